package listing

import (
	"cmp"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// system is a router that has LSPs in one database.
type system struct {
	// printed is its name in LSP IDs, which routers cut short, and hostname its TLV 137.
	printed, hostname string
	id                isis.SystemID
	hasID             bool
	// last is the pseudonode and fragment number of its latest LSP.
	last uint64
	// twin counts the systems before it that have the same whole name.
	twin int
}

func (s *system) name() string { return cmp.Or(s.hostname, s.printed) }

// mention is a neighbor as an LSP names it.
type mention struct {
	name string
	// at is where in the LSP's body its system ID belongs.
	at int
	// local and remote are digests of the link's addresses, or zero.
	local, remote uint64
}

// intern returns a copy of a name that does not hold on to the text around it.
func (r *reader) intern(name string) string {
	kept, ok := r.names[name]
	if !ok {
		kept = strings.Clone(name)
		r.names[kept] = kept
	}
	return kept
}

// systemOf finds whose LSP a header starts. A router's LSPs are listed in order,
// so a step back under the same name means another router that shares the name.
func (r *reader) systemOf(h header) *system {
	db := r.database
	position := h.lsp.ID.Number() & 0xffff
	s := db.latest[h.name]
	if s == nil || s.id != h.lsp.ID.System || !h.hasID && position <= s.last {
		s = &system{printed: r.intern(h.name), id: h.lsp.ID.System, hasID: h.hasID}
		db.systems, db.latest[s.printed] = append(db.systems, s), s
	}
	s.last = position
	return s
}
