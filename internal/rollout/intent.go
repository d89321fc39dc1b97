// Package rollout is the planner. From verdicts and switches it decides what
// each switch should be, and from a rollout's state, what to do next. It does
// no I/O and reads no clock.
package rollout

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Intent is what people asked for.
type Intent struct {
	Levels []Level
	// DisableUnsupported turns a wanted switch off while a receiver is Unsupported.
	DisableUnsupported bool
	AllowTruncation    bool
	// Restore sends every switch back to its original. The wishes then only say
	// which sub-TLVs are gated.
	Restore bool
}

// Level is one entry of spec.levels. With no area it holds for all of its level.
type Level struct {
	capability.ScopeID
	Wish
}

// Wish lists the codepoints to turn on and off in one scope.
type Wish struct {
	Enable, Disable isis.Set
}

// wishFor merges the entries that apply to a scope. One for its area overrides
// the one for all areas.
func (i Intent) wishFor(scope capability.Extent) (wish Wish, listed bool) {
	var general, own Wish
	for _, l := range i.Levels {
		switch {
		case l.Level != scope.ID.Level || l.Area != "" && !slices.Contains(scope.Areas, l.Area):
			continue
		case l.Area == "":
			general = l.Wish
		default:
			own = Wish{Enable: own.Enable.Union(l.Enable), Disable: own.Disable.Union(l.Disable)}
		}
		listed = true
	}
	return Wish{
		Enable:  general.Enable.Minus(own.Disable).Union(own.Enable),
		Disable: general.Disable.Minus(own.Enable).Union(own.Disable),
	}, listed
}

// Want is the position that a switch should have.
type Want string

// The wants. A switch that nobody listed is left alone.
const (
	WantNothing Want = ""
	WantOn      Want = "On"
	WantOff     Want = "Off"
	// WantBoth is a contradiction: one switch covers an enabled and a disabled codepoint.
	WantBoth Want = "Contradictory"
)

// Served returns the enabled codepoints that need a switch with these covers to
// be on. A sub-TLV needs the switches of its enabled parent TLVs. If none is
// enabled, it needs only that of its usual parent, so that little is turned on.
func (w Wish) Served(covers isis.Set) isis.Set {
	served := w.Enable.Intersect(covers)
	for c := range w.Enable.Intersect(subTLVs).All() {
		parents := c.Parents()
		carriers := isis.SetOf(parents...).Intersect(w.Enable)
		if carriers.Empty() {
			carriers = isis.SetOf(parents[0])
		}
		if carriers.Overlaps(covers) {
			served = served.With(c)
		}
	}
	return served
}

// under returns those of listed that a switch over covers lets out: the TLVs
// themselves, and every sub-TLV that one of them can carry.
func under(covers, listed isis.Set) isis.Set {
	found := listed.Intersect(covers)
	for c := range listed.Intersect(subTLVs).All() {
		if isis.SetOf(c.Parents()...).Overlaps(covers) {
			found = found.With(c)
		}
	}
	return found
}

var subTLVs = func() isis.Set {
	var s isis.Set
	for c := range isis.MultiPart().All() {
		if len(c.Parents()) > 0 {
			s = s.With(c)
		}
	}
	return s
}()
