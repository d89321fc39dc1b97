package listing

import (
	"cmp"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// neighborID finds the router that an LSP calls by a hostname.
func (r *reader) neighborID(index *nameIndex, from *system, m mention, dir *directory) isis.SystemID {
	candidates := index.byName[m.name]
	switch len(candidates) {
	case 0:
		return dir.idOf(identity{process: index.db.process, name: m.name})
	case 1:
		return candidates[0].id
	}
	if s := index.farEnd(from, m); s != nil {
		return s.id
	}
	r.warn("several routers are listed as %q, and the text does not say which of them each link leads to, so some links may be wrong", text.Printable(m.name, 80))
	return candidates[0].id
}

// nameIndex finds the routers of a database by what their neighbors call them.
type nameIndex struct {
	db     *database
	byName map[string][]*system
	// ends has the owners of the links that start at a router whose name is
	// shared, or nil where several routers have such a link.
	ends map[linkEnd]*system
}

// linkEnd is a link as its owner lists it, with or without its own address.
type linkEnd struct {
	owner, neighbor string
	local           uint64
}

func newNameIndex(db *database) *nameIndex {
	index := &nameIndex{db, make(map[string][]*system, len(db.systems)), map[linkEnd]*system{}}
	for _, s := range db.systems {
		index.byName[s.printed] = append(index.byName[s.printed], s)
		if s.name() != s.printed {
			index.byName[s.name()] = append(index.byName[s.name()], s)
		}
	}
	for _, record := range db.records {
		s := record.system
		if len(index.byName[s.printed]) < 2 {
			continue
		}
		for _, m := range record.neighbors {
			for _, end := range []linkEnd{{s.printed, m.name, m.local}, {s.printed, m.name, 0}} {
				if owner, taken := index.ends[end]; !taken {
					index.ends[end] = s
				} else if owner != s {
					index.ends[end] = nil
				}
			}
		}
	}
	return index
}

// farEnd picks, of the routers that share a name, the one that lists the link back.
func (index *nameIndex) farEnd(from *system, m mention) *system {
	return cmp.Or(index.ends[linkEnd{m.name, from.printed, m.remote}], index.ends[linkEnd{m.name, from.printed, 0}])
}
