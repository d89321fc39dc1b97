package histories

import (
	"maps"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// scope is level 2, or all that share one level-1 area address.
type scope struct {
	level isis.Level
	area  isis.Area
}

func (r *router) scope(level isis.Level) scope {
	if level == isis.Level2 {
		return scope{level: level}
	}
	return scope{level, r.area}
}

// sight is what the operator has been shown of one router. It says what the
// operator could know, and nothing of what it made of that.
type sight struct {
	// read is when the router last answered for itself, and gave the next three.
	read      time.Time
	positions positions
	denied    isis.Set
	modern    bool
	// legacy is, by level, when it was last shown connected and with no claim
	// to support anything, while the spec enabled something there.
	legacy [3]time.Time
}

// knowledge bounds the invariants by what could be known.
type knowledge struct {
	// shown is what the present process has been shown, or was left on record.
	// recorded is the part of it that a pass has had every chance to store.
	shown, recorded []sight
	// lastReading is when the last reading of each scope began.
	lastReading map[scope]time.Time
	// doubted are the routers whose support may at some time not have shown in the LSDB.
	doubted set
	pass    pass
}

// pass is the operator's present or last call of Reconcile.
type pass struct {
	began    time.Time
	shown    []sight
	declared set
	// spoiled says that one of its writes to the API server failed.
	spoiled bool
}

// mostPasses is far more than any history needs.
const mostPasses = 20_000

func (w *world) beginPass() {
	w.pass = pass{began: time.Now(), shown: append(w.pass.shown[:0], w.shown...), declared: w.declared}
	if w.passes++; w.passes > mostPasses {
		w.violate(convergence, "the operator has made %d passes", mostPasses)
	}
}

func (w *world) endPass(err error) {
	if err == nil && !w.pass.spoiled && w.condition(v1alpha1.ConditionReady).Status != "" {
		for i := range (w.pass.declared & w.declared).all() {
			w.recorded[i] = w.pass.shown[i]
		}
		for i := range w.recorded {
			w.recorded[i].legacy = w.shown[i].legacy
		}
		w.judgeReady()
	}
	w.watchExposure()
	signal(w.passEnded)
}

// hasAnswered reports whether a router has been read under its present IsisRouter.
func (w *world) hasAnswered(sights []sight, i int) bool {
	return !sights[i].read.Before(w.declaredAt[i])
}

func (w *world) forgetUnrecorded() { copy(w.shown, w.recorded) }

func (w *world) showedState(r *router) {
	s := &w.shown[r.index]
	s.read, s.positions, s.denied, s.modern = time.Now(), r.positions(), r.statement().Denied, r.modern
	w.watchExposure()
}

func (w *world) showedLSDB(source *router, level isis.Level) {
	where := source.scope(level)
	if w.lastReading[where].Before(w.pass.began) {
		w.lastReading[where] = time.Now()
		w.log("    %s shows its level-%d LSDB", source.name, level)
	}
	alone := w.reach[level][source.index].count() < 2
	if w.fabric == nil || alone || source.view != rawView || w.wishFor(where).enable.Minus(isis.SetOf(isis.BigTLV)).Empty() {
		return
	}
	for i := range (w.reach[level][source.index] &^ w.now().advertising).all() {
		if r := w.routers[i]; !w.spokenFor(r) {
			w.shown[i].legacy[level] = time.Now()
		}
	}
}

// reviseKnowledge drops, after a change, what the operator need no longer remember.
func (w *world) reviseKnowledge() {
	if w.fabric == nil {
		return
	}
	seen := w.seen(isis.Level1) | w.seen(isis.Level2)
	for i, r := range w.routers {
		released := r.advertises() || w.spokenFor(r)
		forgettable := w.namedInExclusion(r) || !seen.has(i) && w.forgetAfter < 24*time.Hour
		for _, s := range []*sight{&w.shown[i], &w.recorded[i], &w.pass.shown[i]} {
			if released {
				s.legacy = [3]time.Time{}
			}
			if forgettable {
				s.denied = isis.Set{}
			}
		}
		for _, level := range r.levels {
			w.doubted.put(i, w.doubted.has(i) || w.reach[level][i] != 0 && w.mayNotShowSupport(r, level))
		}
	}
}

// seen returns the routers that share an island with a declared one.
func (w *world) seen(level isis.Level) (s set) {
	for i := range w.declared.all() {
		s |= w.reach[level][i]
	}
	return s
}

// scopes returns those in which some of the routers run.
func (w *world) scopes(routers set) []scope {
	found := map[scope]bool{}
	for i := range routers.all() {
		for _, level := range w.routers[i].levels {
			found[w.routers[i].scope(level)] = true
		}
	}
	return slices.Collect(maps.Keys(found))
}

// members returns all the routers that are configured to run in a scope.
func (w *world) members(where scope) set {
	return w.those(func(r *router) bool { return r.runs(where.level) && r.scope(where.level) == where })
}
