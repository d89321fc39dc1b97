package lsdb

import (
	"bytes"
	"cmp"
	"math/bits"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// sighting is a copy of an LSP, or a CSNP's word that there is one.
type sighting struct {
	*isis.LSP
	// number is the LSP ID, at hand for sorting.
	number uint64
	listed bool
}

// usable reports whether s can stand for its LSP. A CSNP's entry has no content, so it
// can do so only for a purge, which has none either.
func (s sighting) usable() bool { return !s.BadChecksum && (!s.listed || s.Purged()) }

// collect keeps the newest copy of each LSP and groups them into nodes.
func (b *builder) collect(lsps []isis.LSP) {
	listed := make([]isis.LSP, len(b.options.Listed))
	all := make([]sighting, 0, len(lsps)+len(listed))
	for i := range lsps {
		all = append(all, sighting{&lsps[i], lsps[i].ID.Number(), false})
	}
	for i, s := range b.options.Listed {
		listed[i] = isis.LSP{ID: s.ID, Sequence: s.Sequence, Lifetime: s.Lifetime}
		if s.Sequence != 0 { // zero asks for an LSP and does not vouch for one
			all = append(all, sighting{&listed[i], s.ID.Number(), true})
		}
	}
	slices.SortFunc(all, func(a, b sighting) int { return cmp.Compare(a.number, b.number) })

	b.nodes, b.byNumber = make([]*node, 0, len(lsps)), make(map[uint64]*node, len(lsps))
	for copies := range runs(all, func(a, b sighting) bool { return a.number == b.number }) {
		b.choose(b.node(copies[0].ID.NodeID), copies)
	}
}

// choose gives n the best of the sightings of one LSP.
func (b *builder) choose(n *node, copies []sighting) {
	var best *isis.LSP
	for _, c := range copies {
		if c.usable() && (best == nil || compareCopies(c.LSP, best) > 0) {
			best = c.LSP
		}
	}
	id := copies[0].ID
	var corrupt, newer, rival bool
	for _, c := range copies {
		corrupt = corrupt || c.BadChecksum
		newer = newer || c.listed && !c.usable() && (best == nil || compareAge(c.LSP, best) > 0)
		rival = rival || c.usable() && contradict(c.LSP, best)
	}
	if corrupt {
		b.findings.add(id.System, KindBadChecksum, "a copy of LSP %s has a wrong checksum and was dropped", id)
	}
	switch {
	case newer && best == nil:
		b.findings.add(id.System, KindMissingLSP, "a CSNP lists LSP %s, which is missing", id)
	case newer:
		b.findings.add(id.System, KindMissingLSP, "a CSNP lists a newer copy of LSP %s, which is missing", id)
	}
	if rival {
		b.findings.add(id.System, KindConflict, "two copies of LSP %s are equally new and differ: look for two routers with this system ID", id)
	}
	// Routers drop a corrupt copy too, and keep the one that they had. But if there is no
	// live copy to keep, the corrupt one shows that an LSP exists which could not be read.
	unread := corrupt && (best == nil || best.Purged() && slices.ContainsFunc(copies, func(c sighting) bool { return compareAge(c.LSP, best) > 0 }))
	n.damaged = n.damaged || newer || rival || unread
	switch {
	case best == nil:
	case best.Purged():
		n.purged = n.purged || id.Fragment == 0
	default:
		n.fragments = append(n.fragments, best)
		n.omits |= best.Omits
		if best.Cut {
			n.damaged = true
			b.findings.add(id.System, KindCutLSP, "LSP %s is cut short after %d octets", id, isis.HeaderLength+len(best.Body))
		}
	}
}

// compareAge is positive if a is newer than b. A copy of unknown age is the oldest.
func compareAge(a, b *isis.LSP) int {
	if (a.Omits|b.Omits)&isis.OmitsSequence != 0 {
		return cmp.Compare(b.Omits&isis.OmitsSequence, a.Omits&isis.OmitsSequence)
	}
	return cmp.Compare(a.Sequence, b.Sequence)
}

// compareCopies is positive if a is the better copy. It is a total order, so
// that the order of the input cannot matter.
func compareCopies(a, b *isis.LSP) int {
	if c := compareAge(a, b); c != 0 {
		return c
	}
	purge := compareBool(a.Purged(), b.Purged())
	if a.Omits&isis.OmitsSequence != 0 {
		purge = -purge // a purge that may be the older must not remove a router
	}
	return cmp.Or(
		purge,
		compareBool(b.Cut, a.Cut),
		cmp.Compare(b.Omits&isis.OmitsBytes, a.Omits&isis.OmitsBytes),
		cmp.Compare(bits.OnesCount8(uint8(b.Omits)), bits.OnesCount8(uint8(a.Omits))),
		cmp.Compare(a.Omits, b.Omits),
		cmp.Compare(len(a.Body), len(b.Body)),
		bytes.Compare(a.Body, b.Body),
		cmp.Compare(a.Flags, b.Flags),
	)
}

// contradict reports whether two whole, live copies with one sequence number differ.
func contradict(a, b *isis.LSP) bool {
	whole := func(l *isis.LSP) bool { return l.Omits == 0 && !l.Cut && !l.Purged() }
	return a != b && whole(a) && whole(b) && a.Sequence == b.Sequence && !bytes.Equal(a.Body, b.Body)
}
