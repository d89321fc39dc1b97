package histories

import (
	"math/bits"
	"slices"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// This file judges what status says, by invariants 3 and 4.

// watchExposure is called on both sides of every change that bears on it, and after each pass.
func (w *world) watchExposure() {
	for i, since := range w.unalarmed {
		if late := time.Since(since); late > 2*w.interval {
			w.violate(exposure, "%s has heard parts that it lacks support for since %s, and Exposed has been False all the while", nameOf(i), since.Sub(w.began))
		}
	}
	var exposed set
	if w.operator != nil && !w.operator.dead && !w.failing && w.condition(v1alpha1.ConditionExposed).Status == metav1.ConditionFalse {
		exposed = w.exposed()
	}
	for i := range w.unalarmed {
		if !exposed.has(i) {
			delete(w.unalarmed, i)
		}
	}
	for i := range exposed.all() {
		if _, known := w.unalarmed[i]; !known {
			w.unalarmed[i] = time.Now()
		}
	}
}

// exposed returns the routers that hear parts and lack support for them.
func (w *world) exposed() (exposed set) {
	m := w.now()
	for _, level := range levels {
		for sender, parts := range m.parts[level] {
			island := m.reach[level][sender]
			if parts.Empty() || !island.meets(m.declared) {
				continue
			}
			for _, c := range codepoints {
				// Big-TLV containers cannot be told without their codepoints.
				if !parts.Has(c) || c == isis.BigTLV && w.fabric.Spec.BigTLVCodepoints == nil {
					continue
				}
				for i := range (island &^ only(sender) &^ exposed).all() {
					exposed.put(i, w.lacksVisibly(w.routers[i], c))
				}
			}
		}
	}
	return exposed
}

// lacksVisibly counts what only the router itself can tell once it has told it.
func (w *world) lacksVisibly(r *router, c isis.Codepoint) bool {
	m, shown := w.now(), w.shown[r.index]
	unseenDowngrade := shown.modern && !m.asked.has(r.index) && w.vouched(r, c, true, m.declared)
	return w.lacks(m, r, c) && !unseenDowngrade || m.denies[r.index].Has(c) && shown.denied.Has(c) && !w.excluded(r)
}

func (w *world) judgeReady() {
	if !w.claims(v1alpha1.ConditionReady) || w.fabric.DeletionTimestamp != nil {
		return
	}
	if entry, found := w.unmatchedEntry(w.pass.declared | w.declared); found && entry.Enable != nil {
		w.violate(readiness, "Ready, though no declared router runs level %d %s", entry.Level, entry.Area)
	}
	for i := range (w.declared & w.pass.declared).all() {
		r := w.routers[i]
		if wrong := w.misplaced(r, r.positions()) &^ w.unseenDrift(r); wrong != 0 && !w.writtenOff(r) {
			s := r.switches[bits.TrailingZeros16(uint16(wrong))]
			w.violate(readiness, "Ready, though %s is %s on %s", s.Label(), s.Position(), r.name)
		}
	}
}

// writtenOff reports an excluded router that has never answered, as one that was decommissioned.
func (w *world) writtenOff(r *router) bool {
	return w.namedInExclusion(r) && !w.hasAnswered(w.pass.shown, r.index)
}

// unseenDrift returns the switches that were as wanted when last shown, unless
// the router should have been read again by now.
func (w *world) unseenDrift(r *router) (excused positions) {
	due := time.Now().Add(-w.resync - oldestReading)
	if w.shown[r.index].read.Before(due) && w.operator.started.Before(due) && w.throughout(due, func(m *moment) bool { return m.asked.has(r.index) }) {
		return 0
	}
	for _, s := range []sight{w.pass.shown[r.index], w.shown[r.index]} {
		if !s.read.IsZero() && w.drifted.has(r.index) {
			excused |= ^w.misplaced(r, s.positions)
		}
	}
	return excused
}

// unmatchedEntry finds an entry of levels that is about none of the routers.
func (w *world) unmatchedEntry(routers set) (v1alpha1.Level, bool) {
	scopes := w.scopes(routers)
	for _, entry := range w.fabric.Spec.Levels {
		if !slices.ContainsFunc(scopes, func(s scope) bool { return matches(entry, s) }) {
			return entry, true
		}
	}
	return v1alpha1.Level{}, false
}

// judgeRestored holds the Event of that name to the standard of Ready.
func (w *world) judgeRestored() {
	w.restored++
	for id, mine := range w.writes {
		r := w.routers[id.router]
		if s := r.switches[id.index]; s.On != mine.original && !w.drifted.has(r.index) {
			w.violate(readiness, "Restored, though %s is still %s on %s", s.Label(), s.Position(), r.name)
		}
	}
}
