package listing

import (
	"encoding/binary"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// endEntry writes the open entry as one TLV. What cannot fit in one must have
// come in parts that the router joined for display, so it is written in parts.
func (r *reader) endEntry() {
	e := &r.entry
	if e.typ == 0 {
		return
	}
	if e.kind == srlgEntry {
		e.finishSRLG()
	} else {
		e.addHidden(len(r.lsp.body))
	}
	size := e.overhead() + len(e.subs) + len(e.list)
	r.lsp.shown += size
	if e.typ == isis.TypeCapability || e.kind == srlgEntry {
		r.lsp.shown += 2 // it has a TLV to itself
	} else if e.typ >= isis.TypeMTNeighbors && e.typ != tlvIPv6Prefixes || e.typ == isis.TypeLocator {
		r.lsp.shown -= 2 // the topology ID is the TLV's, which many entries share
	}
	// Hidden octets matter only for an entry that still seems to have room. FRR's TLV 242
	// is the exception: however full it is, FRR may be hiding a second one.
	secondIsHidden := e.kind == capabilityEntry && r.lsp.dialect == &frr
	if e.declared == 0 && (size <= isis.MaxValue-lsdb.SafeHeadroom || secondIsHidden) {
		r.lsp.largest = max(r.lsp.largest, size)
	}
	if e.kind == linkEntry && size > isis.MaxValue && len(e.identifiers) == 0 {
		// Parts without a link identifier would pass for parallel links. Zeros say that it is not known.
		e.identifiers = isis.AppendTLV(e.identifiers, subLinkIDs, zeros[:8])
	}
	// A leaked TLV 242 that shows no router ID could be anyone's, so its repeats are no parts.
	anonymous := e.kind == capabilityEntry && e.fixed[4] != 0 && binary.BigEndian.Uint32(e.fixed) == 0 && len(e.identifiers) == 0
	if anonymous || !r.writeParts() {
		r.lsp.lsp.Omits |= isis.OmitsSubTLVs
	}
	e.kind, e.typ, e.indent = noEntry, 0, 0
}

// counted reports whether an octet that holds their length precedes the sub-TLVs.
func (e *entry) counted() bool {
	if e.subsFlag != 0 {
		return len(e.subs) > 0
	}
	return e.kind == linkEntry || e.typ == isis.TypeLocator || e.typ == isis.TypeApplicationSRLG
}

// overhead is the size of what every part repeats.
func (e *entry) overhead() int {
	if e.counted() {
		return len(e.fixed) + 1 + len(e.identifiers)
	}
	return len(e.fixed) + len(e.identifiers)
}

// writeParts reports whether all of the entry could be written.
func (r *reader) writeParts() bool {
	e, d := &r.entry, &r.lsp
	room := isis.MaxValue - e.overhead()
	if len(e.subs) > 0 {
		e.fixed[e.flagsAt] |= e.subsFlag
	}
	for subs, list, first := e.subs, e.list, true; first || len(subs)+len(list) > 0; first = false {
		n := 0
		for n < len(subs) && n+2+int(subs[n+1]) <= room {
			n += 2 + int(subs[n+1])
		}
		values := min(len(list), (room-n)/4*4)
		if room < 0 || !first && n+values == 0 {
			return false
		}
		d.body = append(d.body, e.typ, uint8(e.overhead()+n+values))
		if m := e.neighbor; m.name != "" {
			m.name, m.at = r.intern(m.name), len(d.body)+m.at
			d.neighbors = append(d.neighbors, m)
		}
		if d.body = append(d.body, e.fixed...); e.counted() {
			d.body = append(d.body, uint8(len(e.identifiers)+n))
		}
		d.body = append(append(append(d.body, e.identifiers...), subs[:n]...), list[:values]...)
		subs, list = subs[n:], list[values:]
	}
	return true
}

// addHidden pads the entry with a filler sub-TLV, up to the length that the text
// declares. mark is written into the filler, so that two parts do not look equal and
// count as one.
func (e *entry) addHidden(mark int) {
	if hidden := max(e.declared, e.summed) - len(e.identifiers) - len(e.subs) - 2; hidden >= 0 && hidden <= isis.MaxValue {
		e.subs = isis.AppendTLV(e.subs, HiddenSubTLV, zeros[:hidden])
		copy(e.subs[len(e.subs)-hidden:], []byte{uint8(mark), uint8(mark >> 8)})
	}
}
