package listing

import (
	"encoding/binary"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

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
