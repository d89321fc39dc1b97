package rollout

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Watch is the adjacencies that one router had before a wave, and must keep.
type Watch struct {
	Scope     capability.ScopeID
	ID        isis.SystemID
	Neighbors []isis.SystemID
	// Parallel counts its links beyond one for each neighbor.
	Parallel int
}

func watchOf(scope capability.ScopeID, r *lsdb.Router) Watch {
	w := Watch{Scope: scope, ID: r.ID, Neighbors: r.Neighbors}
	if r.Sight != lsdb.PartsHidden { // where parts cannot be seen, they can pass for parallel links
		w.Parallel = r.Adjacencies - len(r.Neighbors)
	}
	return w
}

// lost returns the neighbors that a reading shows the router to have lost. If it
// lost only one of several links to a neighbor, its own ID is returned instead.
// An adjacency that cannot be seen is not lost: the reading must show one end as
// it is now, and the other end's LSP must not merely be missing.
func (w Watch) lost(now capability.Reading) []isis.SystemID {
	var lost []isis.SystemID
	r := now.Router(w.ID)
	if r == nil {
		r = &lsdb.Router{}
	}
	for _, peer := range w.Neighbors {
		_, kept := slices.BinarySearchFunc(r.Neighbors, peer, isis.SystemID.Compare)
		if !kept && (now.Shows(w.ID) && !unread(now, peer) || now.Shows(peer) && !unread(now, w.ID)) {
			lost = append(lost, peer)
		}
	}
	whole := len(lost) == 0 && len(r.Neighbors) >= len(w.Neighbors)
	if whole && now.Shows(w.ID) && r.Sight != lsdb.PartsHidden && watchOf(w.Scope, r).Parallel < w.Parallel {
		lost = append(lost, w.ID)
	}
	return lost
}

func unread(now capability.Reading, id isis.SystemID) bool {
	r := now.Router(id)
	return r != nil && !r.Complete && r.Island != lsdb.NoIsland && now.Hears(r)
}

// harm says which adjacencies were lost at or next to the wave.
func (s Situation) harm(entries []Entry) string {
	if len(entries) == 0 {
		return ""
	}
	if s.State.Watched == nil {
		return s.harmByCount(entries)
	}
	var losses []string
	reported := map[link]bool{}
	for _, w := range s.State.Watched {
		scope := s.Report.Scope(w.Scope)
		if scope == nil {
			continue
		}
		for _, peer := range w.lost(scope.Reading) {
			switch l := linkOf(w.Scope, w.ID, peer); {
			case reported[l]:
			case peer == w.ID:
				losses = append(losses, fmt.Sprintf("%s lost one of several links to a neighbor in %s", s.Report.Label(w.ID), w.Scope))
			default:
				losses, reported[l] = append(losses, fmt.Sprintf("%s lost its adjacency to %s in %s", s.Report.Label(w.ID), s.Report.Label(peer), w.Scope)), true
			}
		}
	}
	return summary(losses)
}

// Surroundings counts a router's adjacencies before its wave, for status.
type Surroundings struct {
	// Own are the router's; Nearby are those of all its neighbors.
	Own, Nearby int
}

func (s Situation) surroundings(p Plan) Surroundings {
	var count Surroundings
	for _, id := range p.Scopes {
		if reading := s.Report.Scope(id).Reading; reading.Shows(p.ID) {
			count.Own += reading.Router(p.ID).Adjacencies
			for _, neighbor := range reading.Router(p.ID).Neighbors {
				count.Nearby += reading.Router(neighbor).Adjacencies
			}
		}
	}
	return count
}

// harmByCount judges a wave that was begun by a release which stored only counts.
func (s Situation) harmByCount(entries []Entry) string {
	var losses []string
	for _, e := range entries {
		p, declared := s.Plan(e.ID)
		if !declared || slices.ContainsFunc(p.Scopes, func(id capability.ScopeID) bool { return s.Report.Scope(id).Reading.Router(p.ID) == nil }) {
			continue
		}
		switch now := s.surroundings(p); {
		case now.Own < e.Before.Own:
			losses = append(losses, fmt.Sprintf("%s is down to %d of %d adjacencies", p.Label, now.Own, e.Before.Own))
		case now.Nearby < e.Before.Nearby:
			losses = append(losses, fmt.Sprintf("a neighbor of %s lost an adjacency", p.Label))
		}
	}
	return summary(losses)
}

// scopesOf returns the scopes in which a router's moves act.
func (s Situation) scopesOf(p Plan, moves []isis.Switch) []*capability.ScopeReport {
	var scopes []*capability.ScopeReport
	for _, id := range p.Scopes {
		if slices.ContainsFunc(moves, func(sw isis.Switch) bool { return sw.Controls(id.Level) }) {
			scopes = append(scopes, s.Report.Scope(id))
		}
	}
	return scopes
}
