package capability

import (
	"cmp"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Evaluate gathers the facts on every member of every scope.
func Evaluate(snapshot Snapshot) Report {
	ev := newEvaluation(snapshot)
	report := Report{Scopes: make([]*ScopeReport, len(snapshot.Scopes)), byID: make(map[ScopeID]*ScopeReport, len(snapshot.Scopes)), policy: snapshot.Policy}
	report.Unplaced = ev.unplaced()
	ev.anonymous = slices.ContainsFunc(report.Unplaced, func(m *Member) bool { return m.ID.IsZero() })
	for i, scope := range snapshot.Scopes {
		report.Scopes[i] = ev.scope(scope)
		report.byID[scope.ID] = report.Scopes[i]
	}
	report.Memory = ev.next
	report.sumUp()
	return report
}

// evaluation holds the indexes that keep Evaluate linear in routers and scopes.
type evaluation struct {
	Snapshot
	declared map[isis.SystemID]*Declared
	// connected has a bit for each level at which a router has an adjacency now.
	connected map[isis.SystemID]uint8
	// remembered holds each scope's part of Memory.
	remembered map[ScopeID]map[isis.SystemID]*Presence
	// anonymous is set while a declared router has no ID. It may be any router
	// that seems undeclared, and may have a PICS to show.
	anonymous bool
	next      Memory
}

func newEvaluation(snapshot Snapshot) *evaluation {
	ev := &evaluation{
		Snapshot: snapshot, declared: make(map[isis.SystemID]*Declared, len(snapshot.Routers)),
		connected: make(map[isis.SystemID]uint8, len(snapshot.Memory)), remembered: map[ScopeID]map[isis.SystemID]*Presence{},
		next: make(Memory, len(snapshot.Memory)),
	}
	for _, d := range snapshot.Routers {
		if !d.ID.IsZero() {
			ev.declared[d.ID] = worseOf(ev.declared[d.ID], d)
		}
	}
	present := map[ScopeID]ScopeID{}
	for _, s := range snapshot.Scopes {
		for _, name := range s.Names() {
			present[name] = s.ID
		}
		ev.remembered[s.ID] = make(map[isis.SystemID]*Presence, len(s.Routers))
		for _, r := range s.Reading.routers() {
			if !snapshot.Last && len(r.Neighbors) > 0 && s.Reading.Shows(r.ID) {
				ev.connected[r.ID] |= 1 << s.ID.Level
			}
		}
	}
	for id, trace := range snapshot.Memory {
		for i, p := range trace.Scopes {
			if scope, exists := present[p.Scope]; exists {
				ev.remembered[scope][id] = &trace.Scopes[i]
			} else {
				ev.shelve(id, p)
			}
		}
	}
	return ev
}

func (r Reading) routers() []*lsdb.Router {
	if r.Database == nil {
		return nil
	}
	return r.Database.Routers()
}

// unplaced returns the declared routers that were never read and that no LSDB
// shows. Each might run anywhere, with anything behind it.
func (ev *evaluation) unplaced() []*Member {
	var members []*Member
	for _, d := range ev.Routers {
		_, excluded := ev.Policy.Exclusions[d.ID]
		if len(d.Scopes) == 0 && ev.connected[d.ID] == 0 && !excluded && (d.ID.IsZero() || len(ev.declared[d.ID].Scopes) == 0) {
			m := &Member{ID: d.ID, Declared: d}
			m.rule(everything, Unknown, SourceUnreadable, cmp.Or(d.Problem, "it runs at no level"))
			members = append(members, m)
		}
	}
	return members
}

// scope admits the routers of the LSDB, those declared there, and those remembered.
func (ev *evaluation) scope(scope Scope) *ScopeReport {
	inLSDB := scope.Reading.routers()
	s := &ScopeReport{Scope: scope, byID: make(map[isis.SystemID]*Member, len(inLSDB)), Members: make([]*Member, 0, len(inLSDB))}
	s.Problem = ev.whyUnread(scope)
	s.Read, s.standing = s.Problem == "", standing{open: everything, claimed: everything}
	for _, r := range inLSDB {
		ev.admit(s, &Member{ID: r.ID, LSP: r})
	}
	for _, d := range scope.Routers {
		if s.byID[d.ID] == nil {
			ev.admit(s, &Member{ID: d.ID})
		}
	}
	for id, last := range ev.remembered[scope.ID] {
		if s.byID[id] == nil {
			ev.recall(s, id, *last)
		}
	}
	for _, members := range [][]*Member{s.Members, s.Excluded, s.Uncovered} {
		slices.SortFunc(members, func(a, b *Member) int { return a.ID.Compare(b.ID) })
	}
	return s
}

// whyUnread says why nothing is known of who is in the scope, if so.
func (ev *evaluation) whyUnread(scope Scope) string {
	reading := scope.Reading
	switch {
	case len(scope.Routers) == 0 && reading.Database == nil:
		return "no declared router runs there; add an IsisRouter for one"
	case ev.Policy.DeclaredMembership && !slices.ContainsFunc(scope.Routers, (*Declared).Answers):
		return "none of its routers can be read"
	case ev.Policy.DeclaredMembership:
		return ""
	case reading.Database == nil:
		return cmp.Or(reading.Problem, "it has not been read yet")
	}
	for id := range reading.sources {
		if !ev.isolated(reading, id) {
			return ""
		}
	}
	if len(reading.Sources) > 0 {
		return slices.Min(reading.Sources) + " has no adjacency at any level: it is cut off or has just restarted"
	}
	return ""
}

// isolated tells a router that is cut off from one that is merely alone in its area.
func (ev *evaluation) isolated(reading Reading, id isis.SystemID) bool {
	return reading.alone(id) && ev.connected[id] == 0
}

// recall deals with a router that is remembered in a scope and is not seen there.
func (ev *evaluation) recall(s *ScopeReport, id isis.SystemID, last Presence) {
	last.Scope = s.ID
	switch {
	case !s.Read && len(s.Routers) == 0:
		ev.shelve(id, last)
	case !s.Read: // the scope could not be read, so the router may still be there
		ev.remember(id, "", ev.pics(id), last)
	case !ev.moved(id, last) && !last.forgotten(ev.Policy.ForgetAfter, ev.Now):
		ev.admit(s, &Member{ID: id, GoneSince: cmp.Or(last.GoneSince, ev.Now)})
	}
}

// shelve remembers a router of a scope in which no declared router runs any more.
// It is forgotten after forgetAfter, as if it had left, unless its PICS said
// false. Such a router is kept until the scope is read again.
func (ev *evaluation) shelve(id isis.SystemID, last Presence) {
	if !ev.moved(id, last) && (!last.forgotten(ev.Policy.ForgetAfter, ev.Now) || !ev.pics(id).Denied.Empty()) {
		last.GoneSince = cmp.Or(last.GoneSince, ev.Now)
		ev.remember(id, "", ev.pics(id), last)
	}
}

// moved reports whether a router that has left a scope is known to be up, and so is not rebooting.
func (ev *evaluation) moved(id isis.SystemID, last Presence) bool {
	return ev.connected[id]&(1<<last.Scope.Level) != 0 || ev.declared[id].Answers()
}

// admit judges a router, adds it to the scope, and remembers it.
func (ev *evaluation) admit(s *ScopeReport, m *Member) {
	m.Declared, m.Hostname = ev.declared[m.ID], ev.Memory[m.ID].Hostname
	if m.LSP != nil {
		m.Hostname = cmp.Or(m.LSP.Hostname, m.Hostname)
	}
	ev.locate(s, m)
	e := evidence{pics: ev.pics(m.ID), support: lsdb.Hidden, bigTLV: lsdb.Hidden}
	if last := ev.remembered[s.ID][m.ID]; last != nil {
		e.last = *last
	}
	if m.LSP != nil && m.LSP.Complete {
		e.support, e.bigTLV = m.LSP.Support, m.LSP.BigTLV
	}
	m.judge(e, ev.Policy, ev.Now)
	if ev.Last {
		s.add(m, isis.Set{})
		return
	}

	next := m.presence(e, s.Reading.At)
	next.Scope = s.ID
	if m.Declared == nil && ev.anonymous {
		next.refused = isis.Set{}
	}
	ev.remember(m.ID, m.Hostname, e.pics, next)
	var confirmed isis.Set
	if s.Read && s.Reading.At.Sub(next.refusedAt) >= ev.Policy.ConfirmAfter {
		confirmed = next.refused
	}
	s.add(m, confirmed)
}

// locate sets the facts that depend on where the router is.
func (ev *evaluation) locate(s *ScopeReport, m *Member) {
	switch reading := s.Reading; {
	case ev.Policy.DeclaredMembership:
		m.Hears, m.Covered = !m.Gone(), m.Declared.Answers()
	case m.LSP != nil && !ev.isolated(reading, m.ID):
		m.Hears, m.Believed, m.Covered = reading.Hears(m.LSP), reading.Reachable[m.ID], reading.Shows(m.ID)
	}
	live := m.Hears && !ev.Policy.DeclaredMembership || s.mayHideIsland(m)
	exclusion, listed := ev.Policy.Exclusions[m.ID]
	m.Excluded = listed && (exclusion.EvenIfLive || !live)
}

// pics returns what a router's PICS said when it was last read.
func (ev *evaluation) pics(id isis.SystemID) isis.PICS {
	switch d, last := ev.declared[id], ev.Memory[id].PICS; {
	case d.Answers():
		return d.PICS
	case d == nil || d.PICS == isis.PICS{}:
		return last
	default:
		return isis.PICS{Supported: d.PICS.Supported.Union(last.Supported), Denied: d.PICS.Denied.Union(last.Denied)}
	}
}

func (ev *evaluation) remember(id isis.SystemID, hostname string, pics isis.PICS, p Presence) {
	trace := ev.next[id]
	if hostname == "" {
		hostname = cmp.Or(trace.Hostname, ev.Memory[id].Hostname)
	}
	at, _ := slices.BinarySearchFunc(trace.Scopes, p, func(a, b Presence) int { return a.Scope.Compare(b.Scope) })
	ev.next[id] = Trace{hostname, pics, slices.Insert(trace.Scopes, at, p)}
}
