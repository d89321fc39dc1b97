package listing

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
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

// directory gives every router a system ID: its own if the text shows that
// anywhere, and otherwise one that stands in.
type directory struct {
	ids, madeFor map[identity]isis.SystemID
	real         map[isis.SystemID]bool
	standIns     map[isis.SystemID]string
	made         uint32
}

// identity is a router across the levels of a process.
type identity struct {
	process, name string
	twin          int
}

func (d *directory) idOf(who identity) isis.SystemID {
	if id, known := d.ids[who]; known {
		return id
	}
	who.process = "" // a router has one stand-in, in however many processes
	id, known := d.madeFor[who]
	for !known {
		d.made++
		id = isis.SystemID{0xff, 0xfe}
		binary.BigEndian.PutUint32(id[2:], d.made)
		if known = !d.real[id]; known {
			d.madeFor[who], d.standIns[id] = id, text.Printable(who.name, isis.MaxValue)
		}
	}
	return id
}

// assemble fills in all system IDs, and hands out the LSPs.
func (r *reader) assemble() {
	dir := directory{
		ids: map[identity]isis.SystemID{}, madeFor: map[identity]isis.SystemID{},
		real: map[isis.SystemID]bool{}, standIns: map[isis.SystemID]string{},
	}
	for name := range r.names {
		if id, ok := systemID(name); ok {
			dir.real[id] = true
		}
	}
	for _, db := range r.databases {
		r.findRealIDs(db)
		for _, s := range db.systems {
			if s.hasID {
				dir.ids[identity{db.process, s.name(), s.twin}], dir.real[s.id] = s.id, true
			}
		}
	}
	for _, db := range r.databases {
		for _, s := range db.systems {
			if !s.hasID {
				s.id = dir.idOf(identity{db.process, s.name(), s.twin})
			}
		}
	}
	processes := map[string]int{}
	for _, db := range r.databases {
		if _, known := processes[db.process]; !known {
			processes[db.process] = len(r.out.Processes)
			r.out.Processes = append(r.out.Processes, Process{Name: db.process})
		}
		p := &r.out.Processes[processes[db.process]]
		p.LSPs = r.appendLSPs(slices.Grow(p.LSPs, len(db.records)), db, &dir)
	}
	r.out.StandIns = dir.standIns
}

// findRealIDs takes system IDs from the table of hostnames, and then from the order of the listing.
func (r *reader) findRealIDs(db *database) {
	twins := make(map[string]int, len(db.systems))
	for _, s := range db.systems {
		s.twin = twins[s.name()]
		twins[s.name()]++
	}
	for _, s := range db.systems {
		if ids := r.hostnames[s.name()]; !s.hasID && len(ids) == 1 && twins[s.name()] == 1 {
			s.id, s.hasID = ids[0], true
		}
	}
	if db.dialect == &frr && !db.matchByOrder() {
		r.warn("FRR names LSPs by hostname and neighbors by system ID, and the two could not be matched, so a router may be counted under both: put the output of show isis hostname in the same file")
	}
}

func (r *reader) appendLSPs(lsps []isis.LSP, db *database, dir *directory) []isis.LSP {
	index := newNameIndex(db)
	for _, record := range db.records {
		lsp, s := record.lsp, record.system
		lsp.ID.System = s.id
		for _, m := range record.neighbors {
			id, ok := systemID(m.name)
			if !ok {
				id = r.neighborID(index, s, m, dir)
			}
			copy(lsp.Body[m.at:], id[:])
		}
		if _, bare := systemID(s.name()); !bare && lsp.ID.Number()&0xffff == 0 && !lsp.Purged() {
			lsp.Body = isis.AppendTLV(lsp.Body, isis.TypeHostname, []byte(s.name()[:min(len(s.name()), isis.MaxValue)]))
		}
		lsps = append(lsps, lsp)
	}
	return lsps
}
