package rollout_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

func TestWaveSizes(t *testing.T) {
	for _, c := range []struct {
		pace              rollout.Pace
		done, total, want int
	}{
		{rollout.Pace{Canary: 2, Batch: 5}, 0, 10, 2},
		{rollout.Pace{Canary: 2, Batch: 5}, 1, 10, 1},
		{rollout.Pace{Canary: 2, Batch: 5}, 2, 10, 5},
		{rollout.Pace{Batch: 25, Percent: true}, 0, 10, 3},
		{rollout.Pace{Batch: 25, Percent: true}, 6, 8, 2},
		{rollout.Pace{}, 0, 10, 1},
		{rollout.Pace{Batch: 100, Percent: true}, 0, 5000, 500},
		{rollout.Pace{Canary: 900}, 0, 5000, 500},
	} {
		if got := c.pace.WaveSize(c.done, c.total); got != c.want {
			t.Errorf("%+v with %d of %d done: %d, want %d", c.pace, c.done, c.total, got, c.want)
		}
	}
}

func TestACanaryThenBatchesEachSoaked(t *testing.T) {
	r := newRig(t, 4)
	r.expect(0, "r1+", rollout.Soaking)
	r.expect(soak-1, "", rollout.Soaking)
	r.expect(1, "r2+ r3+", rollout.Soaking)
	r.expect(soak, "r4+", rollout.Soaking)
	r.expect(soak, "", "")
}

func TestAWaveBeginsAndIsSentOnlyOnAFreshReading(t *testing.T) {
	r := newRig(t, 2)
	r.read()
	for _, want := range []rollout.Action{rollout.Advance, rollout.Send} {
		if r.Fresh = nil; rollout.Next(r.Situation).Action != rollout.Read {
			t.Fatalf("in phase %q it acts on an old reading", r.State.Phase)
		}
		r.Fresh = map[capability.ScopeID]bool{backbone: true}
		step := rollout.Next(r.Situation)
		if r.State = step.State; step.Action != want {
			t.Fatalf("%+v, want action %d", step, want)
		}
		if want != rollout.Send {
			continue
		}
		if !strings.Contains(step.Writes[0].Evidence, "level 2 read from r1 at 2026-01-01T00:00:00Z; all 2 members") {
			t.Errorf("evidence: %s", step.Writes[0].Evidence)
		}
		if step.State.Entries[0].Tries != 1 || !step.Until.Equal(r.Now.Add(r.EvidenceLife)) {
			t.Errorf("the Set is not on record beforehand, or its evidence lasts until %s", step.Until)
		}
	}
}

func TestOnlyTheScopesThatAMoveNeedsAreReadForIt(t *testing.T) {
	for codepoint, needsArea := range map[string]bool{"22": false, "242": true} {
		r := newRig(t, 2)
		r.joinArea(false)
		r.wish(set(codepoint), set())
		r.router(1).Switches[0].Covers = set(codepoint)
		if r.expect(0, "r1+", rollout.Soaking); slices.Contains(r.asked, area) != needsArea {
			t.Errorf("for %s it read %v", codepoint, r.asked)
		}
	}
}

func TestAnAreaThatNobodyWantsDoesNotHoldUpASoak(t *testing.T) {
	r := newRig(t, 2)
	r.joinArea(false)
	r.expect(0, "r1+", rollout.Soaking)
	r.level1 = nil
	r.expect(soak, "r2+", rollout.Soaking)
}

func TestANewIsisRouterDelaysTheNextWaveButNoRevert(t *testing.T) {
	r := newRig(t, 3)
	r.DeclaredAt = r.Now
	r.expect(rollout.ApplyGap-1, "", "")
	r.expect(1, "r1+", rollout.Soaking)
	r.DeclaredAt = r.Now
	r.Drop(2, 3)
	r.expect(0, "r1-", rollout.Halted)
}

func TestTheCanaryIsChosenByItsLabels(t *testing.T) {
	for name, c := range map[string]struct {
		arrange func(*rig)
		sets    string
		wait    string
	}{
		"all that are chosen":     {func(*rig) {}, "r3+ r4+", ""},
		"no more than the count":  {func(r *rig) { r.Pace.Selected = 1 }, "r3+", ""},
		"none needs a change":     {func(r *rig) { r.router(3).Switches[0].On, r.router(4).Switches[0].On = true, true }, "r1+", ""},
		"they cannot be written":  {func(r *rig) { r.router(3).Suspended, r.router(4).Suspended = true, true }, "", "the canary r3 cannot be written"},
		"the selector has a typo": {func(r *rig) { r.router(3).Labels, r.router(4).Labels = nil, nil }, "", "matches no IsisRouter"},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 4)
			r.Pace.Selects, r.Pace.Selected = func(labels map[string]string) bool { return labels["site"] == "lab" }, rollout.MaxWave
			r.router(3).Labels, r.router(4).Labels = map[string]string{"site": "lab"}, map[string]string{"site": "lab"}
			c.arrange(r)
			r.read()
			if sets := r.run(); sets != c.sets || !strings.Contains(r.Wait().Why, c.wait) {
				t.Errorf("sent %q, and waits for %+v", sets, r.Wait())
			}
		})
	}
}

func TestASuspendedRouterIsNotWrittenAndStillBlocks(t *testing.T) {
	r := newRig(t, 3)
	r.router(1).Suspended, r.Network[1].Legacy = true, true
	r.expect(0, "", "")
	r.Network[1].Legacy = false
	r.expect(0, "r2+", rollout.Soaking)
	r.expect(soak, "r3+", rollout.Soaking)
	r.expect(soak, "", rollout.Waiting)
}

func TestAPauseHasADeadlineAndEndsByItself(t *testing.T) {
	r := newRig(t, 3)
	r.Drop(2, 3)
	r.router(3).Problem = "down"
	r.expect(0, "", "")
	for _, overdue := range []bool{false, true} {
		if r.expect(patience/2, "", ""); r.Wait().Reason != rollout.WaitPaused || r.Wait().Overdue(r.Now) != overdue {
			t.Fatalf("at %s: %+v", r.Now, r.Wait())
		}
	}
	r.Link(2, 3)
	r.router(3).Problem = ""
	r.expect(0, "r1+", rollout.Soaking)
}

func TestALegacyRouterThatJoinedSinceTheLastReadingStopsTheWave(t *testing.T) {
	r := newRig(t, 3)
	r.read()
	r.Link(3, 4)
	r.Network[4].Legacy = true
	if sets := r.run(); sets != "" || r.State.Phase != "" {
		t.Errorf("sent %q and came to %+v", sets, r.State)
	}
}

func TestASoakPassesOnlyOnAReadingFromAfterItsEnd(t *testing.T) {
	r := newRig(t, 3)
	r.expect(0, "r1+", rollout.Soaking)
	r.Now = r.Now.Add(soak)
	r.Drop(2, 3)
	if sets := r.run(); sets != "r1-" {
		t.Errorf("sent %q", sets)
	}
}

func TestNewWorkGetsANewCanary(t *testing.T) {
	for name, change := range map[string]func(*rig){
		"a new spec": func(r *rig) { r.Revision.Generation++ },
		"drift":      func(r *rig) { r.router(4).Switches[0].On = false },
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 4)
			r.router(4).Switches[0].On = true
			r.expect(0, "r1+", rollout.Soaking)
			change(r)
			r.expect(soak-1, "", rollout.Soaking)
			r.Now = r.Now.Add(1)
			if sets := r.run(); strings.Count(sets, "+") != 1 || r.State.Wave != 1 {
				t.Errorf("sent %q in wave %d", sets, r.State.Wave)
			}
		})
	}
}

func TestFrozenWritesNothing(t *testing.T) {
	r := newRig(t, 3)
	r.Frozen = true
	r.expect(0, "", "")
	r.Frozen = false
	r.expect(0, "r1+", rollout.Soaking)
	r.Frozen = true
	r.Drop(2, 3)
	r.expect(time.Second, "", rollout.Reverting)
	r.Frozen = false
	r.expect(time.Second, "r1-", rollout.Halted)
}

func TestAPassingFaultIsRetriedAfterItsWait(t *testing.T) {
	r := newRig(t, 2)
	r.answerOnce(1, result(rollout.Unsettled))
	r.expect(0, "r1+", rollout.Applying)
	r.expect(500*time.Millisecond-1, "", rollout.Applying)
	r.expect(1, "r1+", rollout.Soaking)
}

func TestTheTriesOfASetAreBounded(t *testing.T) {
	r := newRig(t, 2)
	r.answer = result(rollout.Unsettled)
	for range rollout.MaxTries - 1 {
		r.expect(time.Minute, "r1+", rollout.Applying)
	}
	r.expect(time.Minute, "r1+", rollout.Halted)
	r.expect(time.Hour, "", rollout.Halted)
}

func TestALostReplyIsSettledByReading(t *testing.T) {
	r := newRig(t, 2)
	r.answerOnce(1, func(w rollout.Write) rollout.Result {
		r.obey(w)
		r.router(1).Problem = "down"
		return rollout.Unsettled
	})
	r.expect(0, "r1+", rollout.Applying)
	r.expect(time.Hour, "", rollout.Applying)
	r.router(1).Problem = ""
	r.expect(0, "", rollout.Soaking)
	r.expect(soak, "r2+", rollout.Soaking)
}

func TestASetThatLandsLateStillSoaks(t *testing.T) {
	r := newRig(t, 3)
	r.answerOnce(1, func(rollout.Write) rollout.Result {
		// The retry finds the router changed, and sends nothing.
		r.answerOnce(1, func(w rollout.Write) rollout.Result { r.obey(w); return rollout.Skipped })
		return rollout.Unsettled
	})
	r.expect(0, "r1+", rollout.Applying)
	r.expect(time.Second, "r1+", rollout.Soaking)
}

func TestARouterThatFallsSilentUnwrittenHoldsNothingUp(t *testing.T) {
	r := newRig(t, 3)
	r.wantOff()
	r.answerOnce(1, func(rollout.Write) rollout.Result {
		r.router(1).Problem = "down"
		return rollout.Skipped
	})
	r.expect(0, "r1- r2-", rollout.Soaking)
}

func TestASuccessorWritesOnlyWhatTheWaveLacksAndTheGateAllows(t *testing.T) {
	for want, change := range map[string]func(*rig){
		"r2+": func(*rig) {},
		"":    func(r *rig) { r.Network[3].Legacy = true },
	} {
		r := newRig(t, 3)
		r.read()
		r.Pace.Canary, r.Fresh = 2, map[capability.ScopeID]bool{backbone: true}
		for range 2 { // the wave begins, and is stored with its Sets
			r.State = rollout.Next(r.Situation).State
		}
		r.router(1).Switches[0].On = true
		change(r)
		r.expect(time.Hour, want, rollout.Soaking)
		r.expect(soak-1, "", rollout.Soaking)
	}
}
