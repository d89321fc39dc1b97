package lsdb

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// part is an item with where it was found.
type part struct {
	isis.Item
	lsp *isis.LSP
	// order is its place by precedence: the original set, then extended sets by
	// system ID, each by fragment and then by offset.
	order int
	// key starts with subject.
	key, subject []byte
	// within is, for a sub-TLV, which of its parent's parts holds it.
	within   int
	topLevel bool
	// repeated marks a neighbor or prefix that another item names too.
	repeated bool
	// repetition is, for a sub-TLV, what a repeat of it means.
	repetition isis.Repetition
	// unreachable marks an extended LSP that routers do not use.
	unreachable bool
	// big marks an item that was joined from Big-TLV containers.
	big bool
}

// setKey gives p its key, which lasts while its node is being read.
func (s *scratch) setKey(p *part) {
	start := len(s.keys)
	s.keys = p.AppendSubject(s.keys)
	p.subject = s.keys[start:]
	s.keys = p.AppendIdentifiers(s.keys)
	p.key = s.keys[start:]
}

// setSubject gives p the first half of its key, which tells most items apart.
func (s *scratch) setSubject(p *part) {
	start := len(s.keys)
	s.keys = p.AppendSubject(s.keys)
	p.subject, p.key = s.keys[start:], s.keys[start:]
}

// sortParts fills byKey. It spares most nodes the search for link identifiers,
// which matter only where two items are about one neighbor.
func (s *scratch) sortParts() {
	s.byKey = s.byKey[:0]
	for i := range s.parts {
		s.byKey = append(s.byKey, &s.parts[i])
	}
	sortByKey(s.byKey)
	hasAttributes := slices.ContainsFunc(s.byKey, (*part).addsAttributes)
	for related := range runs(s.byKey, sameSubject) {
		if len(related) > 1 || hasAttributes {
			for _, p := range related {
				s.setKey(p)
			}
			sortByKey(related)
		}
	}
}

// addsAttributes reports whether p describes a link that a TLV 22 or 222 lists.
func (p *part) addsAttributes() bool {
	return p.Type == isis.TypeNeighborAttributes || p.Type == isis.TypeMTAttributes
}

// sortByKey brings the parts of each object together, in order of precedence.
func sortByKey(parts []*part) {
	slices.SortFunc(parts, func(a, b *part) int {
		if c := bytes.Compare(a.key, b.key); c != 0 {
			return c
		}
		return cmp.Compare(a.order, b.order)
	})
}

func sameKey(a, b *part) bool     { return bytes.Equal(a.key, b.key) }
func sameSubject(a, b *part) bool { return bytes.Equal(a.subject, b.subject) }
