package rollout

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	// maxWatched bounds the adjacencies that one wave stores. Once it is reached,
	// the wave takes no more routers, and watches no more of their neighbors.
	maxWatched = 16000
	// flapWindow is how long an adjacency that was lost counts as unsteady.
	flapWindow     = 15 * time.Minute
	mostPassedOver = 10
)

// link is an adjacency, named from either end. One from a router to itself
// stands for the router's parallel links.
type link struct {
	scope capability.ScopeID
	a, b  isis.SystemID
}

func linkOf(scope capability.ScopeID, a, b isis.SystemID) link {
	if a.Compare(b) > 0 {
		a, b = b, a
	}
	return link{scope, a, b}
}

// watcher collects the adjacencies at and next to a wave.
type watcher struct {
	Situation
	watched    []Watch
	passedOver []string
	count      int
	seen       map[link]bool
}

func newWatcher(s Situation) *watcher {
	return &watcher{Situation: s, watched: []Watch{}, seen: map[link]bool{}}
}

func (w *watcher) full() bool { return w.count >= maxWatched }

func (w *watcher) around(write Write) {
	id := write.Plan.ID
	for _, scope := range w.scopesOf(write.Plan, write.Moves) {
		if r := scope.Reading.Router(id); r != nil {
			w.watch(scope, id, id)
			for _, neighbor := range r.Neighbors {
				if !w.full() && w.excuse(scope.ID, id, neighbor, id) == "" {
					w.watch(scope, neighbor, id)
				}
			}
		}
	}
}

// watch adds the steady adjacencies of the router at, which is written or next to it.
func (w *watcher) watch(scope *capability.ScopeReport, at, written isis.SystemID) {
	own := link{scope.ID, at, at}
	if w.seen[own] {
		return
	}
	w.seen[own] = true
	watch := watchOf(scope.ID, scope.Reading.Router(at))
	steady := slices.DeleteFunc(slices.Clone(watch.Neighbors), func(peer isis.SystemID) bool {
		why := w.excuse(scope.ID, at, peer, written)
		if l := linkOf(scope.ID, at, peer); why != "" && !w.seen[l] && len(w.passedOver) < mostPassedOver {
			w.passedOver, w.seen[l] = append(w.passedOver, fmt.Sprintf("%s to %s in %s, %s", w.Report.Label(at), w.Report.Label(peer), scope.ID, why)), true
		}
		return why != ""
	})
	if _, flapped := w.Flaps.lostAt[own]; flapped || len(steady) < len(watch.Neighbors) {
		watch.Parallel = 0
	}
	watch.Neighbors = steady
	w.watched, w.count = append(w.watched, watch), w.count+len(steady)
}

// excuse says why an adjacency does not count, if it does not.
func (w *watcher) excuse(scope capability.ScopeID, at, peer, written isis.SystemID) string {
	if _, excluded := w.Policy.Exclusions[peer]; excluded && peer != written {
		return "which is excluded"
	}
	if _, flapped := w.Flaps.lostAt[linkOf(scope, at, peer)]; flapped {
		return "which flapped shortly before the wave"
	}
	return ""
}

// Flaps remembers the adjacencies that were lost lately. A restart forgets
// them, which can only halt a wave that would have passed.
type Flaps struct {
	readings map[capability.ScopeID]capability.Reading
	lostAt   map[link]time.Time
}

// Noting returns the flaps once a new assessment has been seen. What a wave is
// watching does not count: harm that it does must not be excused the next time.
func (f Flaps) Noting(a *Assessment, state State) Flaps {
	next := Flaps{make(map[capability.ScopeID]capability.Reading, len(a.Report.Scopes)), map[link]time.Time{}}
	maps.Copy(next.lostAt, f.lostAt)
	maps.DeleteFunc(next.lostAt, func(_ link, at time.Time) bool { return a.Now.Sub(at) > flapWindow })
	for _, scope := range a.Report.Scopes {
		before, now := f.readings[scope.ID], scope.Reading
		if now.Database == nil {
			next.readings[scope.ID] = before
			continue
		}
		if next.readings[scope.ID] = now; before.Database == nil || before.Database == now.Database {
			continue
		}
		for _, r := range before.Database.Routers() {
			for _, peer := range watchOf(scope.ID, r).lost(now) {
				if len(next.lostAt) < maxWatched && !state.mayHaveHarmed(scope.ID, r.ID, peer) {
					next.lostAt[linkOf(scope.ID, r.ID, peer)] = a.Now
				}
			}
		}
	}
	return next
}

func (s State) mayHaveHarmed(scope capability.ScopeID, a, b isis.SystemID) bool {
	return slices.ContainsFunc(s.Watched, func(w Watch) bool {
		watches := func(at, peer isis.SystemID) bool {
			return w.ID == at && (at == peer && w.Parallel > 0 || slices.Contains(w.Neighbors, peer))
		}
		return w.Scope == scope && (watches(a, b) || watches(b, a))
	})
}
