package rollout_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

func TestARefusalRevertsItsWaveAndHaltsUntilAPersonActs(t *testing.T) {
	for name, act := range map[string]func(*rig){
		"a new spec":     func(r *rig) { r.Revision.Generation++ },
		"the annotation": func(r *rig) { r.Revision.Request = "again" },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 4)
			r.answerOnce(3, result(rollout.Failed))
			r.expect(0, "r1+", rollout.Soaking)
			r.expect(soak, "r2+ r3+ r2-", rollout.Halted)
			if r.State.Failure != "r3 said no" || len(r.State.Entries) > 0 {
				t.Errorf("%+v", r.State)
			}
			r.expect(24*time.Hour, "", rollout.Halted)
			act(r)
			r.expect(0, "r2+", rollout.Soaking)
		})
	}
}

func TestWhatHarmsAWave(t *testing.T) {
	for name, c := range map[string]struct {
		happen  func(*rig)
		failure string
	}{
		"its own adjacency":        {func(r *rig) { r.Drop(1, 9) }, "r1 lost its adjacency to r9"},
		"a neighbor's":             {func(r *rig) { r.Drop(2, 3) }, "r2 lost its adjacency to r3"},
		"a loss beside a gain":     {func(r *rig) { r.Drop(2, 3); r.Link(2, 4) }, "r2 lost its adjacency to r3"},
		"the router itself":        {func(r *rig) { r.Drop(2, 1); r.Drop(9, 1); r.source = 2 }, "r1 lost its adjacency to r2"},
		"all that its source had":  {func(r *rig) { r.Drop(1, 2); r.Drop(1, 9) }, "r1 lost its adjacency to r2"},
		"a switch that falls back": {func(r *rig) { r.router(1).Switches[0].On = false }, "neighbor/level-2 on r1 fell back to Off"},
		"its own, by count":        {func(r *rig) { r.Drop(1, 9); r.State.Watched = nil }, "r1 is down to 1 of 2"},
		"a neighbor's, by count":   {func(r *rig) { r.Drop(2, 3); r.State.Watched = nil }, "a neighbor of r1 lost"},

		"not one further off":         {func(r *rig) { r.Drop(3, 4) }, ""},
		"not an LSDB that is unread":  {func(r *rig) { r.source = 0 }, ""},
		"not an LSP that is missing":  {func(r *rig) { delete(r.Network, 9) }, ""},
		"not deleting its IsisRouter": {func(r *rig) { r.routers = nil }, ""},
		"not a change to Declared":    {func(r *rig) { r.policy.DeclaredMembership = true }, ""},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 4)
			r.Link(1, 9)
			r.expect(0, "r1+", rollout.Soaking)
			if c.happen(r); c.failure == "" {
				r.expect(time.Second, "", rollout.Soaking)
				return
			}
			revert := "r1-"
			if !r.router(1).Switches[0].On {
				revert = ""
			}
			r.expect(time.Second, revert, rollout.Halted)
			r.wantFailure(c.failure)
		})
	}
}

func TestAnUnsteadyAdjacencyIsPassedOver(t *testing.T) {
	for why, arrange := range map[string]func(*rig){
		"r1 to r9 in level 2, which is excluded": func(r *rig) {
			r.policy.Exclusions = map[isis.SystemID]capability.Exclusion{id(9): {}}
		},
		"r1 to r9 in level 2, which flapped shortly before the wave": func(r *rig) {
			r.read()
			r.Remove(9)
			r.read()
			r.Link(1, 9)
		},
	} {
		r := newRig(t, 3)
		r.Link(1, 9)
		arrange(r)
		if r.expect(0, "r1+", rollout.Soaking); !slices.Equal(r.State.PassedOver, []string{why}) {
			t.Errorf("passed over %q, want %q", r.State.PassedOver, why)
		}
		r.Remove(9)
		r.expect(soak, "r2+ r3+", rollout.Soaking)
	}
}

func TestHarmThatAWaveDidIsNotTakenForAFlap(t *testing.T) {
	r := newRig(t, 3)
	for range 2 {
		r.expect(0, "r1+", rollout.Soaking)
		r.Remove(3)
		r.expect(time.Second, "r1-", rollout.Halted)
		r.Link(2, 3)
		r.Revision.Generation++
	}
}

func TestASoakThatCannotBeJudgedIsOverdueAndWaitsForAReadingOrAPerson(t *testing.T) {
	for name, spoil := range map[string]func(*rig){
		"level 2 cannot be read": func(r *rig) { r.source = 0 },
		"r1 cannot be read":      func(r *rig) { r.router(1).Problem = "down" },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 3)
			r.expect(0, "r1+", rollout.Soaking)
			spoil(r)
			if r.expect(soak+patience, "", rollout.Soaking); !r.Wait().Overdue(r.Now) || !strings.Contains(r.Wait().Why, name) {
				t.Errorf("it waits for %+v", r.Wait())
			}
			r.Revision.Request = "go on"
			r.expect(time.Second, "", "")
		})
	}
}

func TestASoakWhoseIsisRoutersWereDeletedEnds(t *testing.T) {
	r := newRig(t, 3)
	r.expect(0, "r1+", rollout.Soaking)
	r.routers = nil
	r.expect(soak, "", "")
}

func TestDisableActsWhileHaltedAndTheHaltStays(t *testing.T) {
	r := newRig(t, 4)
	r.intent.DisableUnsupported, r.Pace.Soak = true, 0
	r.answerOnce(4, result(rollout.Failed))
	r.expect(0, "r1+ r2+ r3+ r4+", rollout.Halted)
	r.Link(4, 9)
	r.Network[9].Legacy, r.router(3).Conflict = true, "twice"
	r.answerOnce(1, result(rollout.Failed))
	r.expect(0, "", rollout.Halted)
	r.expect(soak, "r1- r2- r3-", rollout.Halted)
	r.wantFailure("r4 said no; turning switches off failed too: r1 said no")
	r.Network[9].Legacy = false
	r.expect(time.Hour, "", rollout.Halted)
}

func TestTurningOffStopsOnceItHasDoneHarm(t *testing.T) {
	r := newRig(t, 4)
	r.allOn()
	r.intent.DisableUnsupported, r.Network[4].Legacy = true, true
	r.Link(1, 9)
	r.expect(0, "", "")
	r.expect(soak, "r1-", rollout.Soaking)
	r.Remove(9)
	r.expect(time.Second, "", rollout.Halted)
	r.expect(time.Hour, "", rollout.Halted)
}

func TestAConflictDoesNotStopARevert(t *testing.T) {
	r := newRig(t, 3)
	r.expect(0, "r1+", rollout.Soaking)
	r.router(1).Conflict = "twice"
	r.Drop(2, 3)
	r.expect(time.Second, "r1-", rollout.Halted)
}

func TestARevertTruncatesOnlyWithinItsWindow(t *testing.T) {
	for name, c := range map[string]struct {
		after   time.Duration
		arrange func(*rig)
		sets    string
	}{
		"just inside":                {soak + rollout.RevertWindow - 1, func(r *rig) { r.Oversize(1, 2) }, "r1-"},
		"just outside":               {soak + rollout.RevertWindow, func(r *rig) { r.Oversize(1, 2) }, ""},
		"outside, with nothing sent": {time.Hour, func(*rig) {}, "r1-"},
		"outside, by the old LSP of a router that is cut off": {time.Hour, func(r *rig) {
			r.Link(3, 4)
			r.source = 3
		}, ""},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 3)
			r.expect(0, "r1+", rollout.Soaking)
			r.Drop(2, 3)
			c.arrange(r)
			if r.expect(c.after, c.sets, rollout.Halted); (len(r.State.Entries) == 1) != (c.sets == "") {
				t.Errorf("named as not reverted: %+v", r.State.Entries)
			}
		})
	}
}

func TestARevertTurnsNothingOnThroughAClosedGate(t *testing.T) {
	r := newRig(t, 3)
	r.wantOff()
	r.expect(0, "r1-", rollout.Soaking)
	r.Drop(2, 3)
	r.expect(time.Second, "", rollout.Halted)
	r.Link(2, 3)
	r.expect(time.Minute, "r1+", rollout.Halted)
}

func TestAHaltedRolloutStopsTryingToRevert(t *testing.T) {
	for after, sets := range map[time.Duration]string{rollout.RevertWindow: "r1-", rollout.RevertWindow + 1: ""} {
		r := newRig(t, 3)
		r.expect(0, "r1+", rollout.Soaking)
		r.Drop(2, 3)
		r.router(1).Problem = "down"
		r.expect(time.Second, "", rollout.Halted)
		r.router(1).Problem = ""
		r.expect(after, sets, rollout.Halted)
	}
}

func TestARefusedRevertIsReportedAndNotRepeated(t *testing.T) {
	r := newRig(t, 3)
	r.expect(0, "r1+", rollout.Soaking)
	r.Drop(2, 3)
	r.answer = result(rollout.Failed)
	r.expect(time.Second, "r1-", rollout.Halted)
	if r.expect(time.Second, "", rollout.Halted); !strings.HasSuffix(r.State.Failure, rollout.RevertFailed+"r1 said no") {
		t.Errorf("failure %q", r.State.Failure)
	}
}

func TestASetThatACrashKeptFromBeingSentIsNoFallBack(t *testing.T) {
	r := newRig(t, 2)
	r.source = 2
	r.State = rollout.State{
		Phase: rollout.Applying, Revision: r.Revision, Wave: 1, Total: 2, Started: r.Now, Since: r.Now, Watched: []rollout.Watch{},
		Entries: []rollout.Entry{{ID: id(1), Moves: []isis.Switch{{Name: neighbor.Name, Level: neighbor.Level, On: true}}, Tries: 1}},
	}
	slow := *r.router(1)
	r.router(1).Declared = capability.Declared{Name: slow.Name, Pending: true, Problem: "it has not been read yet"}
	r.expect(0, "", rollout.Applying)
	*r.router(1) = slow
	r.expect(time.Second, "r1+", rollout.Soaking)
}
