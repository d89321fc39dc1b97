package capability

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Report holds the facts of one evaluation.
type Report struct {
	// Scopes are in the snapshot's order.
	Scopes []*ScopeReport
	// Unplaced are the declared routers of which it is not known where they run.
	// They close every gate.
	Unplaced []*Member
	// Memory goes into the next snapshot.
	Memory Memory

	policy Policy
	byID   map[ScopeID]*ScopeReport
	// everywhere is what a leaked codepoint meets.
	everywhere standing
	// firstToClose are the scopes that close a codepoint which no earlier scope does.
	firstToClose []*ScopeReport
}

// ScopeReport holds the facts of one scope.
type ScopeReport struct {
	Scope
	// Read is false when the members are not known, and Problem says why.
	Read    bool
	Problem string
	// Members are the routers that the gate depends on, and Excluded those that
	// a person took out of it. Like Uncovered, they are sorted by system ID.
	Members, Excluded []*Member
	// Uncovered are the declared routers that no fresh copy shows connected.
	// Nothing is known of what is behind them, so they close the gate even if
	// they are vouched for.
	Uncovered []*Member
	// Sent are the codepoints that a router here sends in parts, and On those
	// that one has switched on. InUse adds what leaks in from other scopes.
	Sent, On, InUse isis.Set

	byID map[isis.SystemID]*Member
	standing
}

// Scope returns the report on one scope, or nil.
func (r Report) Scope(id ScopeID) *ScopeReport { return r.byID[id] }

// Member returns the router with the given system ID, excluded or not, or nil.
func (s *ScopeReport) Member(id isis.SystemID) *Member { return s.byID[id] }

// Label returns what people call a router: its hostname if it has one.
func (r Report) Label(id isis.SystemID) string {
	for _, p := range r.Memory[id].Scopes {
		if s := r.Scope(p.Scope); s != nil && s.Member(id) != nil {
			return s.Member(id).Label()
		}
	}
	return (&Member{ID: id, Hostname: r.Memory[id].Hostname}).Label()
}

// Unseen returns the uncovered routers that are up and gave no copy, so that a
// part of the scope may be hidden behind them. The others may just be down.
func (s *ScopeReport) Unseen() []*Member {
	return slices.DeleteFunc(slices.Clone(s.Uncovered), func(m *Member) bool { return !s.mayHideIsland(m) })
}

func (s *ScopeReport) mayHideIsland(m *Member) bool {
	return m.Declared.Answers() && !s.Reading.sources[m.ID]
}

// Tally counts the scope's members by their worst verdict on the codepoints.
func (s *ScopeReport) Tally(codepoints isis.Set) Tally {
	var t Tally
	for _, m := range s.Members {
		t.Add(m.Verdict(codepoints))
	}
	return t
}

// add counts a member that has been judged.
func (s *ScopeReport) add(m *Member, confirmed isis.Set) {
	s.byID[m.ID] = m
	if m.Hears && m.LSP != nil {
		s.Sent = s.Sent.Union(m.LSP.Sends)
	}
	if m.Declared != nil && slices.Contains(m.Declared.Scopes, s.ID) {
		s.On = s.On.Union(m.Declared.Covered(s.ID.Level, true))
		if !m.Covered && (!m.Excluded || s.mayHideIsland(m)) {
			s.Uncovered = append(s.Uncovered, m)
		}
	}
	if m.Excluded {
		if !m.Gone() {
			s.Excluded = append(s.Excluded, m)
		}
		return
	}
	if !m.Gone() || m.Blocks(s.Gated) {
		s.Members = append(s.Members, m)
	}
	own := standing{open: m.Supported, claimed: m.Claims, confirmed: confirmed}
	if m.Declared != nil && m.Declared.Pending {
		own.open = isis.Set{} // it may have a PICS that outranks its attestation
	}
	if m.Hears {
		own.unclaimed = everything.Minus(m.Claims)
	}
	s.standing = s.and(own)
}

// sumUp closes the scopes that are not covered, and spreads what leaks.
func (r *Report) sumUp() {
	r.everywhere = standing{open: everything, claimed: everything}
	var leaked isis.Set
	for _, s := range r.Scopes {
		if !s.Read || len(r.Unplaced) > 0 || len(s.Unseen()) > 0 {
			s.open, s.claimed = isis.Set{}, isis.Set{}
		} else if len(s.Uncovered) > 0 && !r.policy.DeclaredMembership {
			s.open = isis.Set{}
		}
		before := r.everywhere
		if r.everywhere = before.and(s.standing); r.everywhere.open != before.open || r.everywhere.claimed != before.claimed {
			r.firstToClose = append(r.firstToClose, s)
		}
		leaked = leaked.Union(Leaked(s.Sent.Union(s.On)))
	}
	for _, s := range r.Scopes {
		s.InUse = s.Sent.Union(s.On).Union(leaked)
	}
}
