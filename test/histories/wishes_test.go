package histories

import (
	"slices"
	"time"

	"k8s.io/apimachinery/pkg/util/intstr"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// This file reads the spec as docs/api.md tells a user to read it.

// wish is what the spec asks for in a scope.
type wish struct{ enable, disable isis.Set }

func matches(entry v1alpha1.Level, where scope) bool {
	return entry.Level == int32(where.level) && (entry.Area == "" || entry.Area == string(where.area))
}

func setOf(list v1alpha1.Codepoints) (s isis.Set) {
	for _, c := range list {
		s = s.With(isis.TopLevel(uint8(c.IntVal)))
	}
	return s
}

func listOf(values ...int32) (list v1alpha1.Codepoints) {
	for _, v := range values {
		list = append(list, intstr.FromInt32(v))
	}
	return list
}

// wishFor relies on the entry for all areas being drawn before those for one.
func (w *world) wishFor(where scope) (sum wish) {
	for _, entry := range w.fabric.Spec.Levels {
		if !matches(entry, where) {
			continue
		}
		enable, disable := setOf(entry.Enable), setOf(entry.Disable)
		switch entry.BigTLV {
		case v1alpha1.BigTLVEnabled:
			enable = enable.With(isis.BigTLV)
		case v1alpha1.BigTLVDisabled:
			disable = disable.With(isis.BigTLV)
		}
		sum = wish{sum.enable.Minus(disable).Union(enable), sum.disable.Minus(enable).Union(disable)}
	}
	return sum
}

// wanted says where the spec wants a switch. With neither, it is not managed.
func (w *world) wanted(r *router, s isis.Switch) (on, off bool) {
	for _, level := range r.levels {
		if s.Controls(level) {
			wish := w.wishFor(r.scope(level))
			on, off = on || wish.enable.Overlaps(s.Covers), off || wish.disable.Overlaps(s.Covers)
		}
	}
	return on, off
}

// misplaced returns the managed switches that are not as wanted in the given positions.
func (w *world) misplaced(r *router, at positions) (wrong positions) {
	for i, s := range r.switches {
		if on, off := w.wanted(r, s); on && !at.on(i) || off && at.on(i) {
			wrong |= 1 << i
		}
	}
	return wrong
}

func (w *world) namedInExclusion(r *router) bool {
	return slices.ContainsFunc(w.fabric.Spec.Exclusions, func(e v1alpha1.Exclusion) bool { return e.SystemID == r.specID })
}

// excluded reports an exclusion that holds even while the router hears floods.
func (w *world) excluded(r *router) bool {
	return slices.ContainsFunc(w.fabric.Spec.Exclusions, func(e v1alpha1.Exclusion) bool { return e.EvenIfLive && e.SystemID == r.specID })
}

// vouched reports whether a person's word covers a router on one of its two releases.
func (w *world) vouched(r *router, c isis.Codepoint, modern bool, declared set) bool {
	return c != isis.BigTLV && slices.ContainsFunc(w.fabric.Spec.Attestations, func(a v1alpha1.Attestation) bool {
		return covers(a, r, modern, declared) && (a.Codepoints == nil || setOf(a.Codepoints).Has(c)) && (a.Expires == nil || time.Now().Before(a.Expires.Time))
	})
}

func covers(a v1alpha1.Attestation, r *router, modern bool, declared set) bool {
	if a.Software != nil {
		// Each one that is drawn starts at the newer release, and stands alone.
		return a.Software.OS == r.os && modern && declared.has(r.index)
	}
	// The only selector that is drawn is the empty one.
	return a.Selector != nil && declared.has(r.index) || a.SystemIDs != nil && slices.Contains(a.SystemIDs, r.specID)
}

// spokenFor reports whether the spec has any word on a router, however narrow.
func (w *world) spokenFor(r *router) bool {
	return w.namedInExclusion(r) || slices.ContainsFunc(w.fabric.Spec.Attestations, func(a v1alpha1.Attestation) bool {
		return covers(a, r, r.modern || w.shown[r.index].modern, w.declared)
	})
}

func (w *world) declaredOnly() bool { return w.fabric.Spec.Membership == v1alpha1.MembershipDeclared }
