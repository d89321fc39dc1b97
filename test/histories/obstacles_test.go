package histories

import (
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// This file says which causes of Stalled are real, for invariant 5. Only what
// lasts counts: an LSP that is still ageing out is no cause.

func (w *world) judgeHalt() {
	if w.halts++; !w.harmed {
		w.violate(convergence, "the rollout halted, though no Set failed, no switch moved and no adjacency that counts was lost")
	}
}

// realCause reports whether the network has a cause of the kind that a reason names.
func (w *world) realCause(reason string) bool {
	switch reason {
	case v1alpha1.ReasonRolloutHalted:
		return true // judgeHalt has seen to that
	case v1alpha1.ReasonContradictoryWishes:
		return w.anySwitch(func(_ *router, _ isis.Switch, on, off bool) bool { return on && off })
	case v1alpha1.ReasonWouldTruncate:
		return !w.fabric.Spec.AllowTruncation && w.anySwitch(w.mightTruncate)
	}
	if _, found := w.unmatchedEntry(w.declared &^ w.those(w.namedInExclusion)); found {
		return true
	}
	for i := range w.declared.all() {
		// One that has never answered could run anywhere.
		if r := w.routers[i]; !r.answers() && !w.hasAnswered(w.shown, i) {
			return true
		}
	}
	for where, needed := range w.needs() {
		if w.obstructed(where, needed) {
			return true
		}
	}
	return false
}

func (w *world) anySwitch(fits func(r *router, s isis.Switch, on, off bool) bool) bool {
	for i := range w.declared.all() {
		r := w.routers[i]
		for _, s := range r.switches {
			if on, off := w.wanted(r, s); fits(r, s, on, off) {
				return true
			}
		}
	}
	return false
}

func (w *world) mightTruncate(r *router, s isis.Switch, on, off bool) bool {
	if !s.On || !off && (!on || w.fabric.Spec.WhenUnsupported != v1alpha1.WhenUnsupportedDisable) {
		return false
	}
	// Where the capability is not seen, the spec's codepoints may be wrong and hide containers.
	unsure := w.declaredOnly() || s.Covers.Has(isis.BigTLV) && !r.bigTLV
	return unsure || r.oversized.Overlaps(s.Covers) || slices.ContainsFunc(r.levels, func(level isis.Level) bool {
		return s.Controls(level) && !w.reach[level][r.index].meets(w.sources(rawView))
	})
}

// sources returns the declared routers that show an LSDB at least so well.
func (w *world) sources(worst view) set {
	return w.declared & w.those(func(r *router) bool { return r.showsLSDB() && r.view <= worst })
}

// needs returns the scopes that the spec depends on, and the codepoints that must be supported in each.
func (w *world) needs() map[scope]isis.Set {
	needs := map[scope]isis.Set{}
	for _, where := range w.scopes(w.declared) {
		if slices.ContainsFunc(w.fabric.Spec.Levels, func(entry v1alpha1.Level) bool { return matches(entry, where) }) {
			needs[where] = w.wishFor(where).enable
		}
	}
	w.anySwitch(func(r *router, s isis.Switch, on, off bool) bool {
		for _, level := range r.levels {
			if where := r.scope(level); s.Controls(level) && on {
				needs[where] = needs[where].Union(s.Covers)
			} else if s.Controls(level) && off {
				needs[where] = needs[where].Union(isis.Set{})
			}
		}
		return false
	})
	for _, needed := range needs {
		if needed.Has(capabilityTLV) {
			for _, where := range w.scopes(w.everDeclared) {
				needs[where] = needs[where].With(capabilityTLV)
			}
			break
		}
	}
	return needs
}

// obstructed reports whether a scope cannot be seen whole, or has a router in the way.
func (w *world) obstructed(where scope, needed isis.Set) bool {
	level, seen, sources := where.level, w.seen(where.level), w.sources(hidingView)
	watched := w.members(where).meets(w.declared)
	for i := range w.members(where).all() {
		r := w.routers[i]
		alone := (w.reach[isis.Level1][i] | w.reach[isis.Level2][i]).count() < 2
		if w.declared.has(i) && (r.outage != answering || !r.powered || !w.declaredOnly() && (alone || !w.reach[level][i].meets(sources))) {
			return true
		}
		if w.excluded(r) || w.declaredOnly() && !w.everDeclared.has(i) {
			continue
		}
		there := seen.has(i) && !w.declaredOnly() || w.declared.has(i)
		if !there && (w.forgetAfter < 24*time.Hour || w.namedInExclusion(r) && watched) {
			continue
		}
		for c := range needed.All() {
			if w.inTheWay(r, level, c, there) {
				return true
			}
		}
	}
	return false
}

func (w *world) inTheWay(r *router, level isis.Level, c isis.Codepoint, there bool) bool {
	asked := w.declared.has(r.index) && r.answers()
	everDenied := !w.throughout(w.began, func(m *moment) bool { return !m.denies[r.index].Has(c) })
	switch {
	case asked && r.statement().Denied.Has(c), !asked && everDenied:
		return true
	case w.vouched(r, c, r.modern, w.declared):
		return false
	case !there:
		return w.doubted.has(r.index) || c == isis.BigTLV && !r.bigTLV
	case c == isis.BigTLV:
		return !r.bigTLV || w.declaredOnly() || w.hidden(r, level)
	case w.declaredOnly():
		return !r.pics
	}
	return w.mayNotShowSupport(r, level)
}

func (w *world) mayNotShowSupport(r *router, level isis.Level) bool {
	return !r.advertises() || w.declaredOnly() || w.hidden(r, level)
}

// hidden reports that a router's TLV 242 cannot be seen, or may be one that
// RFC 7981 forbids to believe because an overloaded router is in the way.
func (w *world) hidden(r *router, level isis.Level) bool {
	var overloaded, showing, declared bool
	for i := range w.reach[level][r.index].all() {
		other := w.routers[i]
		overloaded = overloaded || other.overloaded && other != r
		if w.declared.has(i) {
			declared, showing = true, showing || other.showsLSDB() && other.view != hidingView
		}
	}
	return overloaded || declared && !showing
}
