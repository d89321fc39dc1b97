package lsdb

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// appendSubs appends p's sub-TLVs other than its key, and returns their length.
func (j joiner) appendSubs(subs []*part, p *part, within int) (_ []*part, octets int) {
	linkIDs := 0
	for t, err := range p.SubTLVs() {
		if err != nil && p.repeated && !p.lsp.Cut {
			j.report(KindCutSubTLV, "LSP %s, %v: a sub-TLV of TLV %d for %s is cut at the end of a part, and each part must stand alone (RFC 9885 section 4)",
				p.lsp.ID, err, j.top, p.Key())
			j.maySend = j.maySend.With(isis.TopLevel(j.top))
			return subs, octets + 2 + len(t.Value)
		}
		if err == nil && p.Identifies(t.Type) {
			if t.Type == subLinkIDs {
				if linkIDs++; linkIDs == 2 {
					j.report(KindForbiddenRepeat, "LSP %s, offset %d: sub-TLV 4 repeats within one TLV %d; receivers ignore every copy (RFC 5307)", p.lsp.ID, t.Offset, j.top)
				}
			}
			continue
		}
		octets += 2 + len(t.Value)
		sub := &part{lsp: p.lsp, order: len(subs), within: within}
		if err == nil {
			sub.Item, sub.repetition, err = p.SubItem(t)
		}
		_, overridden := j.overridden[t.Type]
		switch {
		case err != nil:
			j.malformed(p.lsp, j.top, err)
		case p.IsMemberSID(t.Type) && j.top != isis.TypeBundle:
			j.report(KindBundle, "LSP %s, offset %d: sub-TLV %d belongs in TLV 25 only; it is ignored in TLV %d", p.lsp.ID, t.Offset, t.Type, j.top)
		case !overridden || !p.topLevel:
			j.setKey(sub)
			subs = append(subs, sub)
		}
	}
	return subs, octets
}

// Neighbor sub-TLVs of which RFC 5307 has a receiver ignore every copy if one TLV repeats them.
const (
	subLinkIDs    = 4
	subProtection = 20
)

// joinSubs returns the attributes of the sub-TLVs of one object that have one key.
func (j joiner) joinSubs(c isis.Codepoint, parentKey string, same []*part, roomy bool) []attribute {
	first, kind := same[0], describe(c)
	name := strings.TrimSpace(kind + " " + first.Key())
	inner := same[:1]
	switch {
	case first.repetition == isis.Joined:
		inner = same
	case len(same) == 1:
	case first.repetition == isis.Forbidden:
		if !j.checkForbiddenRepeat(c, parentKey, same) {
			return nil
		}
	default:
		if first.repetition == isis.Counted {
			j.countRepeats(c, parentKey, same)
		}
		return distinctValues(name, same)
	}

	var attributes []attribute
	if len(first.Fixed) > 0 || first.Size() == 0 {
		attributes = append(attributes, attribute{Attribute{name, first.Fixed}, first.within, kind})
	}
	if len(inner) == 1 && first.Size() == len(first.Fixed) {
		return attributes
	}
	for _, a := range j.join(c, strings.TrimSuffix(parentKey+", "+first.Key(), ", "), inner, roomy) {
		a.Name, a.part = name+": "+a.Name, inner[a.part].within
		if a.kind += " in " + kind; len(first.Fixed) > 0 && a.part == first.within {
			a.kind = "" // lost or kept with the sub-TLV itself
		}
		attributes = append(attributes, a)
	}
	return attributes
}

// distinctValues keeps one of each different sub-TLV.
func distinctValues(name string, subs []*part) []attribute {
	slices.SortStableFunc(subs, func(a, b *part) int { return bytes.Compare(a.Fixed, b.Fixed) })
	var attributes []attribute
	for equal := range runs(subs, func(a, b *part) bool { return bytes.Equal(a.Fixed, b.Fixed) }) {
		attributes = append(attributes, attribute{Attribute{name, equal[0].Fixed}, equal[0].within, name})
	}
	return attributes
}

// checkForbiddenRepeat adds a finding for a repeat of a sub-TLV marked N. It returns
// whether receivers still use the first copy.
func (j joiner) checkForbiddenRepeat(c isis.Codepoint, key string, same []*part) bool {
	first := same[0]
	if c == (isis.Codepoint{Registry: isis.RegistryNeighbor, Value: subProtection}) {
		for inOnePart := range runs(same, func(a, b *part) bool { return a.within == b.within }) {
			if len(inOnePart) > 1 {
				j.report(KindForbiddenRepeat, "%s repeats within one TLV %d for %s; every copy is ignored (RFC 5307)", describe(c), j.top, key)
				return false
			}
		}
	}
	if at := slices.IndexFunc(same, func(p *part) bool { return !bytes.Equal(p.Fixed, first.Fixed) }); at >= 0 {
		j.report(KindConflict, "TLV %d for %s disagrees on %s: %s in LSP %s, %s in LSP %s; the first is used",
			j.top, key, describe(c), hexText(first.Fixed), first.lsp.ID, hexText(same[at].Fixed), same[at].lsp.ID)
	} else {
		j.report(KindForbiddenRepeat, "%s is marked N and appears %d times in TLV %d for %s", describe(c), len(same), j.top, key)
	}
	return true
}

func hexText(b []byte) string { return cmp.Or(fmt.Sprintf("%#.16x", b), "nothing") }

// countRepeats deals with a sub-TLV marked Y whose key we do not know.
func (j joiner) countRepeats(c isis.Codepoint, key string, same []*part) {
	octets := 0
	for _, p := range same {
		octets += p.Size()
	}
	if octets > isis.MaxValue {
		j.maySend = j.maySend.With(c)
	}
	j.report(KindAmbiguousRepeat, "%s appears %d times, with %d octets, in TLV %d for %s; it is counted and not joined", describe(c), len(same), octets, j.top, key)
}
