package lsdb

import (
	"bytes"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// joiner applies RFC 9885 section 5 to one top-level object and, in turn, to
// the sub-TLVs in it.
type joiner struct {
	*reader
	top uint8
	// whole describes the top-level object.
	whole Subject
	// overridden has the sub-TLVs that another TLV's take the place of.
	overridden map[uint8][]byte
}

// join returns the attributes of the parts of one object, and records the object if
// there are several parts. roomy is set if the TLV around them is not itself in parts,
// so that a split cannot be blamed on it.
func (j joiner) join(c isis.Codepoint, key string, parts []*part, roomy bool) []attribute {
	usable := j.checkSettings(c, key, parts)
	if repeatsAddNothing(parts) {
		parts = parts[:1]
	}
	firstInner := len(j.multiPart)
	attributes, octets := j.joinContents(key, parts)
	if !usable {
		attributes = nil
	}
	if len(parts) == 1 {
		return attributes
	}
	object := Object{Subject: j.whole, Parts: len(parts), FitsOne: octets <= isis.MaxValue, Lost: lost(attributes)}
	object.Codepoint, object.Key, object.Octets = c, key, octets
	// A sub-TLV that is small in itself has to be split when what holds it overflows.
	for i := firstInner; i < len(j.multiPart) && !object.FitsOne; i++ {
		j.multiPart[i].FitsOne = false
	}
	if c == isis.TopLevel(isis.TypeApplicationSRLG) {
		object.Key += " " + parts[0].Applications().String()
	}
	for _, a := range attributes {
		object.Attributes = append(object.Attributes, Attribute{a.Name, bytes.Clone(a.Value)})
	}
	j.multiPart = append(j.multiPart, object)
	if roomy && object.FitsOne && !object.Estimated {
		j.report(KindNeedlessSplit, "%s for %s is sent in %d parts, though its %d octets fit one (RFC 9885 section 8.2)", describe(c), key, len(parts), octets)
	}
	return attributes
}

// repeatsAddNothing reports that the later parts only say again what the first
// does. Some routers list a prefix or locator once for each reason to have it.
func repeatsAddNothing(parts []*part) bool {
	// Listings leave out so many attributes of a link or a router that its parts can look alike.
	if first := parts[0]; first.topLevel && first.lsp.Omits&isis.OmitsLengths != 0 && first.SubRegistry() != isis.RegistryPrefix {
		return len(parts) == 1
	}
	return !slices.ContainsFunc(parts[1:], func(p *part) bool { return !parts[0].Covers(p.Item) })
}

// checkSettings adds a finding if the parts disagree on a fixed field, such as the
// metric. It returns false if receivers must then ignore the whole object.
func (j joiner) checkSettings(c isis.Codepoint, key string, parts []*part) bool {
	first := parts[0]
	if len(parts) == 1 {
		return true
	}
	settings, outcome := first.Settings(), "the first is used"
	at := slices.IndexFunc(parts, func(p *part) bool { return !bytes.Equal(p.Fixed, first.Fixed) && p.Settings() != settings })
	if at < 0 {
		return true
	}
	usable := true
	switch c {
	case isis.TopLevel(isis.TypeLocator):
		if other := slices.IndexFunc(parts, func(p *part) bool { return p.Algorithm() != first.Algorithm() }); other >= 0 {
			at, outcome, usable = other, "all are ignored (RFC 9352 section 7.2)", false
		}
	case isis.TopLevel(isis.TypeApplicationSRLG), isis.Codepoint{Registry: isis.RegistryNeighbor, Value: 16}:
		outcome = "the L flag counts as set (RFC 9479)"
	}
	j.report(KindConflict, "the parts of %s for %s disagree: %s in LSP %s, %s in LSP %s; %s",
		describe(c), key, settings, first.lsp.ID, parts[at].Settings(), parts[at].lsp.ID, outcome)
	return usable
}

// joinContents returns the sub-TLVs and list values of the parts, and the
// length of one TLV that held them all.
func (j joiner) joinContents(key string, parts []*part) (attributes []attribute, octets int) {
	octets = parts[0].Size()
	var subs []*part
	for i, p := range parts {
		var size int
		if subs, size = j.appendSubs(subs, p, i); i > 0 {
			octets += size + len(p.List)
		}
	}
	sortByKey(subs)
	for same := range runs(subs, sameKey) {
		c := isis.Codepoint{Registry: parts[0].SubRegistry(), Value: same[0].Type}
		attributes = append(attributes, j.joinSubs(c, key, same, len(parts) == 1)...)
	}
	if parts[0].Type == isis.TypeBundle && parts[0].topLevel {
		return append(attributes, j.joinMembers(key, parts)...), octets
	}
	return append(attributes, j.joinValues(key, parts)...), octets
}

// joinValues returns the values of the parts' lists, each once.
func (j joiner) joinValues(key string, parts []*part) []attribute {
	type found struct {
		isis.Value
		part int
	}
	var values []found
	for i, p := range parts {
		for v := range p.Values() {
			values = append(values, found{v, i})
		}
	}
	slices.SortStableFunc(values, func(a, b found) int { return bytes.Compare(a.Key, b.Key) })
	var attributes []attribute
	for same := range runs(values, func(a, b found) bool { return bytes.Equal(a.Key, b.Key) }) {
		first := same[0]
		if at := slices.IndexFunc(same, func(v found) bool { return !bytes.Equal(v.Bytes, first.Bytes) }); at >= 0 {
			j.report(KindConflict, "TLV %d for %s disagrees on an %s: %#x and %#x; the first is used", j.top, key, first.Name, first.Bytes, same[at].Bytes)
		}
		attributes = append(attributes, attribute{Attribute{first.Name, first.Bytes}, first.part, first.Name})
	}
	return attributes
}
