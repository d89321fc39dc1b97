package rollout

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Snapshot is all that an assessment depends on.
type Snapshot struct {
	Now    time.Time
	Intent Intent
	Policy capability.Policy
	// Routers are in order of name, which is the order in which waves take them.
	Routers []Router
	// Reading returns the last reading of a scope in which a declared router runs.
	Reading func(capability.ScopeID) capability.Reading
	Record  Record
}

// Assessment is a fabric, judged.
type Assessment struct {
	Now    time.Time
	Intent Intent
	Policy capability.Policy
	Report capability.Report
	// Wishes has an entry for each scope that spec.levels lists.
	Wishes map[capability.ScopeID]Wish
	// Plans are in step with the snapshot's routers.
	Plans []Plan
	// Ledger goes into the next record, as Report.Memory does.
	Ledger Ledger

	byID map[isis.SystemID]int
}

// MaxScopes bounds the areas of one fabric, each of which is read every interval.
const MaxScopes = 1000

// CheckScopes refuses a fabric with more than MaxScopes.
func CheckScopes(scopes int) error {
	if scopes > MaxScopes {
		return fmt.Errorf("the routers run in %d scopes and the limit is %d: check for routers that run level 1 needlessly, each in an area of its own", scopes, MaxScopes)
	}
	return nil
}

// Assess puts a snapshot through the gate, and decides on every switch. The
// assessment keeps the snapshot's routers.
func Assess(in Snapshot) *Assessment {
	a := &Assessment{
		Now: in.Now, Intent: in.Intent, Policy: in.Policy, Wishes: map[capability.ScopeID]Wish{},
		Plans: make([]Plan, len(in.Routers)), byID: make(map[isis.SystemID]int, len(in.Routers)),
	}
	declared := make([]*capability.Declared, len(in.Routers))
	for i := range in.Routers {
		r := &in.Routers[i]
		a.Plans[i].Router, declared[i] = r, &r.Declared
		// Of two declarations of one router, the first that answers speaks for it.
		if first, twice := a.byID[r.ID]; !twice || r.Answers() && !in.Routers[first].Answers() {
			a.byID[r.ID] = i
		}
	}
	delete(a.byID, isis.SystemID{})
	a.Ledger = in.Record.Ledger.noting(a, in.Record.State)

	scopes := a.scopes(capability.Group(declared), in)
	ds := demands{a.Wishes, map[kind]*demand{}}
	a.want(ds)
	a.gate(scopes)
	a.Report = capability.Evaluate(capability.Snapshot{Now: in.Now, Policy: in.Policy, Routers: declared, Scopes: scopes, Memory: in.Record.Memory})
	for _, d := range ds.byKind {
		d.meet(a.Report)
	}
	for i := range a.Plans {
		p := &a.Plans[i]
		p.Label = cmp.Or(a.Report.Memory[p.ID].Hostname, p.Name)
		for j := range p.Decisions {
			p.Decisions[j].settle(a.Intent, p.Router, a.Report)
		}
	}
	return a
}

// Plan returns the plan of the declared router with that system ID.
func (a *Assessment) Plan(id isis.SystemID) (Plan, bool) {
	i, declared := a.byID[id]
	if !declared {
		return Plan{}, false
	}
	return a.Plans[i], true
}

// scopes returns those in which declared routers run, and those that are listed
// or known to exist without one. The latter cannot be read, so their gates are closed.
func (a *Assessment) scopes(extents []capability.Extent, in Snapshot) []capability.Scope {
	scopes, known := make([]capability.Scope, 0, len(extents)), map[capability.ScopeID]bool{}
	add := func(e capability.Extent, reading capability.Reading) {
		scopes = append(scopes, capability.Scope{Extent: e, Reading: reading})
		for _, name := range e.Names() {
			known[name] = true
		}
	}
	addUnread := func(id capability.ScopeID) {
		if !known[id] {
			add(capability.Extent{ID: id, Areas: []isis.Area{id.Area}}, capability.Reading{})
		}
	}
	for _, e := range extents {
		add(e, in.Reading(e.ID))
	}
	for _, l := range a.Intent.Levels {
		if l.Area != "" || !slices.ContainsFunc(extents, func(e capability.Extent) bool { return e.ID.Level == l.Level }) {
			addUnread(l.ScopeID)
		}
	}
	for _, s := range scopes {
		if wish, listed := a.Intent.wishFor(s.Extent); listed {
			a.Wishes[s.ID] = wish
		}
	}

	for _, id := range in.Record.Memory.Unwatched(func(id capability.ScopeID) bool { return known[id] }, in.Policy, in.Now) {
		addUnread(id)
	}
	if !known[capability.Backbone] && slices.ContainsFunc(scopes, attached) {
		addUnread(capability.Backbone)
	}
	slices.SortFunc(scopes, func(a, b capability.Scope) int { return a.ID.Compare(b.ID) })
	return scopes
}

// attached reports whether a level-1 router says that there is a level 2.
func attached(s capability.Scope) bool {
	return s.Reading.Database != nil && slices.ContainsFunc(s.Reading.Database.Routers(), func(r *lsdb.Router) bool { return r.Attached })
}

// want says where each switch should be.
func (a *Assessment) want(ds demands) {
	for i := range a.Plans {
		p := &a.Plans[i]
		account := a.Ledger[p.ID]
		if p.Silent() {
			p.Switches = account.overlay(p.Switches)
		}
		p.Decisions = make([]Decision, len(p.Switches))
		for j, sw := range p.Switches {
			d := ds.on(p.Router, sw)
			original, written := account.Original(sw)
			p.Decisions[j] = Decision{Switch: sw, Want: d.want(a.Intent.Restore, original, written), demand: d, unsure: original.Since == Unsure}
		}
	}
}

// gate gives each scope the codepoints whose gate matters there: those listed,
// their siblings under a wanted switch, and those that another scope leaks.
func (a *Assessment) gate(scopes []capability.Scope) {
	gated, counted := map[capability.ScopeID]isis.Set{}, map[*demand]bool{}
	for id, wish := range a.Wishes {
		if !a.Intent.Restore {
			gated[id] = wish.Enable
		}
	}
	for _, p := range a.Plans {
		for _, d := range p.Decisions {
			if d.Want != WantOn || counted[d.demand] {
				continue
			}
			counted[d.demand] = true
			for _, n := range d.demand.needs {
				gated[n.scope] = gated[n.scope].Union(n.codepoints)
			}
		}
	}
	var leaked isis.Set
	for _, codepoints := range gated {
		leaked = leaked.Union(capability.Leaked(codepoints))
	}
	for i := range scopes {
		scopes[i].Gated = gated[scopes[i].ID].Union(leaked)
	}
}
