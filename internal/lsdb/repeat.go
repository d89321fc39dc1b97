package lsdb

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// multiPartTLVs is the registry's MP column for top-level TLVs.
var multiPartTLVs = func() (marked [256]bool) {
	for c := range isis.MultiPart().All() {
		marked[c.Value] = marked[c.Value] || c.Registry == isis.RegistryTLV
	}
	return marked
}()

// readObjects decides what each set of items with one key is: one TLV, the
// parts of one, parallel links, or an error.
func (rd *reader) readObjects() {
	// Items that were rebuilt from a data model do not show their parts, and a Big-TLV has
	// none, so both are left out.
	rd.byKey = slices.DeleteFunc(rd.byKey, func(p *part) bool { return p.big || p.lsp.Omits&isis.OmitsBytes != 0 })
	for related := range runs(rd.byKey, sameSubject) {
		for _, p := range related {
			p.repeated = len(related) > 1
		}
		for parts := range runs(related, sameKey) {
			switch typ := parts[0].Type; {
			case !multiPartTLVs[typ]:
				rd.checkUnjoined(parts)
			case len(parts) == 1:
				rd.readObject(parts)
			case mayBeParallel(parts[0]):
				rd.readParallel(parts)
			case typ == isis.TypeApplicationSRLG:
				for _, overlapping := range byApplication(parts) {
					rd.readObject(overlapping)
				}
			default:
				rd.readObject(parts)
			}
		}
	}
}

func (rd *reader) readObject(parts []*part) {
	first := parts[0]
	if headroom := isis.MaxValue - first.Size(); headroom < SafeHeadroom && repeatsAddNothing(parts) {
		crowded := Crowded{rd.subjectOf(first), first.NextSID()}
		crowded.Key = first.Key()
		rd.crowded = append(rd.crowded, crowded)
		rd.report(KindNearLimit, "TLV %d for %s takes %d of 255 octets: its headroom is %d", first.Type, first.Key(), first.Size(), headroom)
	}
	overridden := rd.overriddenSubs(parts)
	if len(parts) == 1 && first.Type != isis.TypeBundle && first.Plain() {
		return
	}
	j := joiner{reader: rd, top: first.Type, whole: rd.subjectOf(first), overridden: overridden}
	j.join(isis.TopLevel(first.Type), first.Key(), parts, true)
}

// checkUnjoined reports faults in the items of a TLV marked N that have one key.
func (rd *reader) checkUnjoined(parts []*part) {
	for _, p := range parts {
		for _, err := range p.SubTLVs() {
			rd.malformed(p.lsp, p.Type, err)
		}
	}
	if len(parts) == 1 {
		return
	}
	const algorithmIPv4, algorithmIPv6, ipv6SRLG = 126, 127, 139
	if p := parts[1]; p.Type == algorithmIPv4 || p.Type == algorithmIPv6 || p.Type == ipv6SRLG {
		rd.report(KindForbiddenRepeat, "LSP %s, offset %d: %s is marked N and may not repeat for %s",
			p.lsp.ID, p.Offset, describe(isis.TopLevel(p.Type)), p.Key())
	}
}

// mayBeParallel reports whether items with p's key may be different links. A
// bundle is not in doubt: it must name its link if that has a parallel one.
func mayBeParallel(p *part) bool {
	return p.SubRegistry() == isis.RegistryNeighbor && p.Type != isis.TypeBundle && !p.NamesLink()
}

// readParallel reads the entries for one neighbor that have no link identifier.
func (rd *reader) readParallel(parts []*part) {
	first := parts[0]
	farEnd, _ := first.FarEnd()
	toLAN, overflows := farEnd.Pseudonode != 0, concatenatedSize(parts) > isis.MaxValue
	switch {
	case repeatsAddNothing(parts):
	case toLAN && overflows: // as RFC 8667 section 2.2.2 has it for LAN Adj-SIDs
		rd.readObject(parts)
		return
	case toLAN:
		rd.report(KindAmbiguousRepeat, "TLV %d in LSP %s lists the LAN %s %d times with no link identifier: the entries fit one TLV together, so they are not taken for parts",
			first.Type, first.lsp.ID.NodeID, first.Key(), len(parts))
	case overflows:
		rd.maySend = rd.maySend.With(isis.TopLevel(first.Type))
		rd.report(KindAmbiguousRepeat, "TLV %d in LSP %s lists %s %d times with no link identifier: they would not fit one TLV together, so they may be its parts",
			first.Type, first.lsp.ID.NodeID, first.Key(), len(parts))
	}
	for i := range parts {
		rd.readObject(parts[i : i+1])
	}
}

// byApplication groups the items of TLV 238 for one link by the applications
// that they share.
func byApplication(parts []*part) [][]*part {
	const anyApplication = 128
	sets := NewPartition(anyApplication + 1)
	lowest := make([]int, len(parts))
	for i, p := range parts {
		masks := p.Applications()
		lowest[i] = anyApplication
		for bit := range anyApplication {
			if [...]uint64{masks.Standard, masks.UserDefined}[bit/64]>>(bit%64)&1 != 0 {
				lowest[i] = min(lowest[i], bit)
				sets.Join(lowest[i], bit)
			}
		}
	}
	groups := make([][]*part, len(sets))
	for i, p := range parts {
		set := sets.Find(lowest[i])
		groups[set] = append(groups[set], p)
	}
	return slices.DeleteFunc(groups, func(g []*part) bool { return g == nil })
}
