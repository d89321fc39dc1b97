package lsdb

import "github.com/isisfabric/isis-fabric-operator/internal/isis"

// readCapabilities looks in every TLV 242 of every fragment.
func (rd *reader) readCapabilities() {
	rd.c.support = rd.advert("sub-TLV 30", isis.SubMultiPartSupport, 0)
	if big := rd.bigTLVCodepoints; big != nil {
		rd.c.bigTLV = rd.advert("the Big-TLV capability", big.Capability, 1)
	}
}

func (rd *reader) advert(name string, sub uint8, length int) Advert {
	var ignored *part
	var why string
	for i := range rd.parts {
		p := &rd.parts[i]
		if p.Type != isis.TypeCapability {
			continue
		}
		for t, err := range p.SubTLVs() {
			if err != nil || t.Type != sub {
				continue
			}
			if ignored, why = p, rd.whyIgnored(p, len(t.Value) == length); why == "" {
				return Advertised
			}
		}
	}
	if ignored != nil {
		rd.report(KindIgnoredCapability, "%s in LSP %s does not count: %s", name, ignored.lsp.ID, why)
	}
	if rd.n.omits&isis.OmitsCapabilities != 0 {
		return Hidden
	}
	return Absent
}

// whyIgnored returns why a capability in p says nothing of the router, or "".
func (rd *reader) whyIgnored(p *part, rightLength bool) string {
	switch {
	case !rightLength:
		return "its length is wrong"
	case p.Leakable():
		return "its TLV 242 has the S or D bit set, so it may be another router's"
	case !p.NamesRouter():
		return "its TLV 242 has router ID 0.0.0.0 and no IPv6 router ID (RFC 7981 section 3)"
	case p.unreachable:
		return "the extended LSP is unreachable (RFC 5311)"
	case !rd.n.hasZero():
		return "fragment zero is missing"
	}
	return ""
}
