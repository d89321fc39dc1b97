package sim

import (
	"maps"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// domain is a connected part of one level: its members hold the same database.
type domain struct {
	members []*speaker
	// stale holds the last LSPs heard from routers that have been cut off.
	stale map[isis.SystemID][]*record
}

// connect makes the speakers adjacent, and so their domains one.
func connect(speakers []*speaker) {
	for _, s := range speakers {
		s.outdated = true
		large, small := speakers[0].domain, s.domain
		if len(large.members) < len(small.members) {
			large, small = small, large
		}
		if large != small {
			large.absorb(small)
		}
	}
}

func (d *domain) absorb(other *domain) {
	for _, s := range other.members {
		s.domain = d
		delete(d.stale, s.router.SystemID())
	}
	d.members = append(d.members, other.members...)
	for id, records := range other.stale {
		live := d.member(other.members[0].router.network, other.members[0].level, id)
		if live == nil && age(records) > age(d.stale[id]) {
			d.keep(id, records)
		}
	}
}

// age orders two copies of one router's LSPs.
func age(records []*record) (sum uint64) {
	for _, rec := range records {
		sum += uint64(rec.Sequence)
	}
	return sum
}

func (d *domain) keep(id isis.SystemID, records []*record) {
	if d.stale == nil {
		d.stale = map[isis.SystemID][]*record{}
	}
	d.stale[id] = records
}

func (d *domain) member(n *Network, level isis.Level, id isis.SystemID) *speaker {
	if r := n.byID[id]; r != nil {
		if s := r.speaker(level); s != nil && s.domain == d {
			return s
		}
	}
	return nil
}

// split gives each connected part of d a domain of its own, which remembers
// the LSPs of the other parts.
func (d *domain) split() {
	for _, start := range d.members {
		if start.domain != d {
			continue
		}
		part := &domain{members: []*speaker{start}, stale: maps.Clone(d.stale)}
		start.domain = part
		for i := 0; i < len(part.members); i++ {
			for peer := range part.members[i].neighbors {
				if peer.domain == d {
					peer.domain = part
					part.members = append(part.members, peer)
				}
			}
		}
		for _, s := range d.members {
			if s.domain != part {
				part.keep(s.router.SystemID(), s.current())
			}
		}
	}
}

// forget drops stale copies of a removed router's LSPs, and of its links.
func (d *domain) forget(removed *speaker, neighbors []*speaker) {
	delete(d.stale, removed.router.SystemID())
	for _, s := range neighbors {
		if id := s.router.SystemID(); d.stale[id] != nil {
			d.stale[id] = s.current()
		}
	}
}

// database returns what r serves at level, by LSP ID.
func (r *Router) database(level isis.Level) []*record {
	s := r.speaker(level)
	if s == nil {
		return nil
	}
	if records, ok := s.standIn(); ok {
		return records
	}
	records := make([]*record, 0, len(s.domain.members))
	for _, member := range s.domain.members {
		records = append(records, member.current()...)
	}
	for _, stale := range s.domain.stale {
		records = append(records, stale...)
	}
	sortRecords(records)
	return records
}

// databaseOf returns one system's part of database, without the cost of the rest.
func (r *Router) databaseOf(level isis.Level, id isis.SystemID) []*record {
	s := r.speaker(level)
	if s == nil {
		return nil
	}
	if records, ok := s.standIn(); ok {
		return slices.DeleteFunc(slices.Clone(records), func(rec *record) bool { return rec.ID.System != id })
	}
	if member := s.domain.member(r.network, level, id); member != nil {
		return member.current()
	}
	return s.domain.stale[id]
}

// standIn returns the database that s serves in place of the live one, if any.
func (s *speaker) standIn() ([]*record, bool) {
	switch r := s.router; {
	case r.amnesic:
		alone := speaker{router: r, level: s.level, outdated: true}
		return alone.current(), true
	case r.frozen != nil:
		return r.frozen[s.level], true
	case r.recorded != nil:
		return r.recorded[s.level], true
	}
	return nil, false
}

func sortRecords(records []*record) {
	slices.SortStableFunc(records, func(a, b *record) int { return a.ID.Compare(b.ID) })
}

// FreezeLSDB makes the router serve its database as it is now, until thawed.
func (r *Router) FreezeLSDB(frozen bool) {
	defer r.lock()()
	if !frozen {
		r.frozen = nil
		return
	}
	r.frozen = map[isis.Level][]*record{isis.Level1: r.database(isis.Level1), isis.Level2: r.database(isis.Level2)}
}

// ForgetLSDB makes the router look just restarted: it serves only its own LSP,
// and no neighbors. The others' view of it does not change.
func (r *Router) ForgetLSDB(forgotten bool) {
	defer r.lock()()
	r.amnesic = forgotten
}

// ServeLSPs makes the router serve these LSPs as its database, at the levels
// that it runs. nil goes back to the simulated one.
func (r *Router) ServeLSPs(lsps []isis.LSP) {
	defer r.lock()()
	if r.recorded = nil; lsps == nil {
		return
	}
	r.recorded = map[isis.Level][]*record{}
	for _, lsp := range lsps {
		r.recorded[lsp.Level] = append(r.recorded[lsp.Level], newRecord(lsp))
	}
	for _, records := range r.recorded {
		sortRecords(records)
	}
}
