package rollout

import (
	"fmt"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// demand is what the wishes mean for every switch of one kind.
type demand struct {
	// needs must all pass before the switch is turned on.
	needs []need
	// enabled and disabled are the listed codepoints that go with the switch.
	enabled, disabled isis.Set
	// leaks is set if what the switch lets out reaches every scope.
	leaks bool

	// The rest is set once the gate has been evaluated.
	gate                            capability.Gate
	contradiction, blocked, retreat string
}

// need is a set of codepoints that must pass the gate of a scope.
type need struct {
	scope      capability.ScopeID
	codepoints isis.Set
}

// kind is all that a demand depends on. Thousands of routers share a few.
type kind struct {
	// scopes are indexed by level, less one, and zero where the switch has no say.
	scopes [2]capability.ScopeID
	covers isis.Set
}

// demands works each kind's demand out once.
type demands struct {
	wishes map[capability.ScopeID]Wish
	byKind map[kind]*demand
}

func (ds demands) on(r *Router, sw isis.Switch) *demand {
	k := kind{covers: sw.Covers}
	for id := range r.scopesUnder(sw) {
		k.scopes[id.Level-isis.Level1] = id
	}
	if d := ds.byKind[k]; d != nil {
		return d
	}
	d := &demand{}
	for scope := range r.scopesUnder(sw) {
		wish := ds.wishes[scope]
		codepoints := sw.Covers.Union(under(sw.Covers, wish.Enable))
		d.enabled = d.enabled.Union(wish.Served(sw.Covers))
		d.disabled = d.disabled.Union(under(sw.Covers, wish.Disable))
		d.needs, d.leaks = append(d.needs, need{scope, codepoints}), d.leaks || !capability.Leaked(codepoints).Empty()
	}
	ds.byKind[k] = d
	return d
}

// want returns where the switch should be. To restore it, its original is given.
func (d *demand) want(restore bool, original Original, written bool) Want {
	on, off := !d.enabled.Empty(), !d.disabled.Empty()
	if restore {
		on, off = written && original.On, written && !original.On
	}
	switch {
	case len(d.needs) == 0: // it acts in no scope, so no gate would hold it
		return WantNothing
	case on && off:
		return WantBoth
	case on:
		return WantOn
	case off:
		return WantOff
	}
	return WantNothing
}

// meet puts the demand through the gate.
func (d *demand) meet(report capability.Report) {
	if len(d.needs) == 0 {
		d.gate.Closed = capability.Everything() // no scope has passed it
	}
	for _, n := range d.needs {
		d.gate = d.gate.And(report.Gate(n.scope, n.codepoints))
	}
	if !d.enabled.Empty() && !d.disabled.Empty() {
		d.contradiction = fmt.Sprintf("it covers both %s (enable) and %s (disable)", d.enabled, d.disabled)
	}
	if !d.gate.Blocked.Empty() {
		d.blocked = fmt.Sprintf("the gate is closed for %s in %s", d.gate.Blocked, d.gate.In)
	}
	if !d.gate.Confirmed.Empty() {
		d.retreat = fmt.Sprintf("a router has not shown support for %s", d.gate.Confirmed)
	}
}
