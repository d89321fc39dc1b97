package rollout_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

var (
	id, set        = gatetest.ID, gatetest.Set
	backbone, area = gatetest.Backbone, gatetest.Area
	neighbor       = isis.Switch{Name: "neighbor", Level: isis.Level2, Covers: set("22", "23", "222", "223")}
)

const (
	soak     = 30 * time.Second
	patience = 10 * time.Minute
)

// rig is a chain of level-2 routers, each with a neighbor switch that is off and
// wanted on, and a stand-in for the controller.
type rig struct {
	t *testing.T
	gatetest.Network
	rollout.Situation
	intent  rollout.Intent
	policy  capability.Policy
	routers []rollout.Router
	record  rollout.Record
	// source is the router that gives the LSDB, or 0 if none does.
	source int
	// level1 is the LSDB of the area, for routers that run there too.
	level1 gatetest.Network
	// asked are the scopes that the planner had read.
	asked []capability.ScopeID
	// answer says how a router takes a Set. It may call obey.
	answer func(w rollout.Write) rollout.Result
}

func newRig(t *testing.T, routers int) *rig {
	r := &rig{t: t, Network: gatetest.Chain(1, routers), source: 1, policy: capability.Policy{ConfirmAfter: soak}}
	r.Now, r.Pace, r.Revision.Generation, r.answer = gatetest.Start, rollout.Pace{Canary: 1, Batch: 2, Soak: soak}, 1, r.obey
	r.Patience, r.EvidenceLife = patience, time.Minute
	r.wish(set("22"), set())
	for n := 1; n <= routers; n++ {
		r.routers = append(r.routers, rollout.Router{Declared: capability.Declared{
			Name: gatetest.Name(n), ID: id(n), Levels: []isis.Level{isis.Level2}, Areas: []isis.Area{area.Area}, Switches: []isis.Switch{neighbor},
		}})
	}
	return r
}

func (r *rig) router(n int) *rollout.Router { return &r.routers[n-1] }

func (r *rig) wish(enable, disable isis.Set) {
	r.intent.Levels = []rollout.Level{{ScopeID: backbone, Wish: rollout.Wish{Enable: enable, Disable: disable}}}
}

// wantOff starts with every switch on, and asks for them to be off.
func (r *rig) wantOff() {
	r.allOn()
	r.wish(set(), set("22"))
}

func (r *rig) allOn() {
	for _, router := range r.routers {
		router.Switches[0].On = true
	}
}

// joinArea has the first router run level 1 too, next to router 20.
func (r *rig) joinArea(legacy bool) {
	r.level1 = gatetest.Network{}
	r.level1.Link(1, 20)
	r.level1[20].Legacy, r.router(1).Levels = legacy, []isis.Level{isis.Level1, isis.Level2}
}

func (r *rig) obey(w rollout.Write) rollout.Result {
	switches := r.routers[slices.IndexFunc(r.routers, func(router rollout.Router) bool { return router.ID == w.Plan.ID })].Switches
	for _, move := range w.Moves {
		switches[slices.IndexFunc(switches, move.Is)].On = move.On
	}
	return rollout.Written
}

// answerOnce has one router take its next Set in some other way.
func (r *rig) answerOnce(n int, answer func(rollout.Write) rollout.Result) {
	r.answer = func(w rollout.Write) rollout.Result {
		if w.Plan.ID != id(n) {
			return r.obey(w)
		}
		r.answer = r.obey
		return answer(w)
	}
}

func result(result rollout.Result) func(rollout.Write) rollout.Result {
	return func(rollout.Write) rollout.Result { return result }
}

func (r *rig) reading(scope capability.ScopeID) capability.Reading {
	switch {
	case scope == backbone && r.source != 0:
		return r.Read(r.source, r.Now)
	case scope == area && r.level1 != nil:
		return r.level1.Read(1, r.Now)
	}
	return capability.Reading{At: r.Now, Problem: "down"}
}

// read reads everything, and has it judged.
func (r *rig) read() {
	routers := slices.Clone(r.routers)
	for i := range routers {
		routers[i].Switches, routers[i].ReadAt = slices.Clone(routers[i].Switches), r.Now
	}
	r.record.State = r.State
	r.Assessment = rollout.Assess(rollout.Snapshot{Now: r.Now, Intent: r.intent, Policy: r.policy, Routers: routers, Reading: r.reading, Record: r.record})
	r.record.Memory, r.record.Ledger, r.Flaps = r.Report.Memory, r.Ledger, r.Flaps.Noting(r.Assessment, r.State)
}

// decision reads, and returns what is decided on a router's first switch.
func (r *rig) decision(n int) rollout.Decision {
	r.read()
	return r.Plans[n-1].Decisions[0]
}

// run takes steps until the planner rests, and returns the Sets as "r1+ r2-".
func (r *rig) run() string {
	var sets []string
	r.Fresh = map[capability.ScopeID]bool{}
	for range 100 {
		switch step := rollout.Next(r.Situation); step.Action {
		case rollout.Read:
			r.read()
			for _, scope := range step.Scopes {
				r.Fresh[scope], r.asked = true, append(r.asked, scope)
			}
		case rollout.Advance:
			r.State = step.State
		case rollout.Send:
			var outcomes []rollout.Outcome
			for _, w := range step.Writes {
				sets = append(sets, w.Plan.Name+map[bool]string{true: "+", false: "-"}[w.Moves[0].On])
				outcomes = append(outcomes, rollout.Outcome{ID: w.Plan.ID, Result: r.answer(w), Why: w.Plan.Name + " said no"})
			}
			r.Fresh, r.State = map[capability.ScopeID]bool{}, step.State.After(outcomes, r.Now)
			r.read()
		case rollout.Rest:
			return strings.Join(sets, " ")
		}
	}
	r.t.Fatalf("the planner never rests: %+v", r.State)
	return ""
}

// expect lets time pass, reads, runs, and checks the Sets and the phase.
func (r *rig) expect(after time.Duration, sets string, phase rollout.Phase) {
	r.t.Helper()
	r.Now = r.Now.Add(after)
	r.read()
	if got := r.run(); got != sets || r.State.Phase != phase {
		r.t.Fatalf("sent %q and came to %+v; want %q and phase %q", got, r.State, sets, phase)
	}
}

func (r *rig) wantFailure(phrase string) {
	r.t.Helper()
	if !strings.Contains(r.State.Failure, phrase) {
		r.t.Errorf("the failure is %q, want %q", r.State.Failure, phrase)
	}
}
