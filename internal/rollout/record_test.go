package rollout_test

import (
	"slices"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

func TestASwitchGetsItsOriginalOnlyIfASetMayHaveMovedIt(t *testing.T) {
	silent := func(r *rig, result rollout.Result) func(rollout.Write) rollout.Result {
		return func(rollout.Write) rollout.Result { r.router(1).Problem = "down"; return result }
	}
	for name, c := range map[string]struct {
		answer func(*rig) func(rollout.Write) rollout.Result
		want   []rollout.Change
	}{
		"written":                      {func(r *rig) func(rollout.Write) rollout.Result { return r.obey }, []rollout.Change{rollout.Changed}},
		"refused":                      {func(*rig) func(rollout.Write) rollout.Result { return result(rollout.Failed) }, nil},
		"silent before it got a Set":   {func(r *rig) func(rollout.Write) rollout.Result { return silent(r, rollout.Skipped) }, nil},
		"silent just after it got one": {func(r *rig) func(rollout.Write) rollout.Result { return silent(r, rollout.Unsettled) }, []rollout.Change{rollout.Unsure}},
	} {
		r := newRig(t, 2)
		r.answerOnce(1, c.answer(r))
		r.read()
		r.run()
		var got []rollout.Change
		for _, o := range r.Ledger[id(1)].Originals {
			got = append(got, o.Since)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestASetThatWasNeverReadBackKeepsTheFabricFromBeingReady(t *testing.T) {
	r := newRig(t, 2)
	r.answerOnce(1, func(rollout.Write) rollout.Result { r.router(1).Problem = "down"; return rollout.Unsettled })
	r.expect(0, "r1+", rollout.Applying)
	r.wish(set(), set("22"))
	r.Revision.Generation++
	r.expect(0, "", rollout.Soaking)
	if r.expect(soak, "", ""); r.Ready() {
		t.Error("ready, though r1 may be on")
	}
	r.router(1).Problem = ""
	if r.expect(0, "", ""); !r.Ready() {
		t.Error("not ready once r1 reads as off")
	}
}

func TestRestoreNamesAllThatIsNotAsItWas(t *testing.T) {
	const timeout = 10 * time.Minute
	for name, c := range map[string]struct {
		happen func(*rig)
		left   string
		waits  bool
	}{
		"a switch to put back":     {func(*rig) {}, "r1 (neighbor/level-2 is On)", true},
		"a level that it has left": {func(r *rig) { r.router(1).Switches = nil }, "r1 (neighbor/level-2 is not shown by the router)", false},
		"a level that came back": {func(r *rig) {
			switches := r.router(1).Switches
			r.router(1).Switches = []isis.Switch{}
			r.read()
			r.router(1).Switches = switches
		}, "r1 (neighbor/level-2 is On)", true},
		"an IsisRouter that is gone": {func(r *rig) { r.routers = r.routers[1:] }, "r1 (its IsisRouter was deleted)", false},
		"one that is made anew, and not yet read": {func(r *rig) {
			r.router(1).ID, r.router(1).Levels, r.router(1).Switches, r.router(1).Problem, r.router(1).Pending = isis.SystemID{}, nil, nil, "not yet", true
		}, "r1 (its IsisRouter was deleted)", true},
	} {
		r := newRig(t, 2)
		r.router(2).Switches[0].On = true
		r.expect(0, "r1+", rollout.Soaking)
		r.expect(soak, "", "")
		c.happen(r)
		r.intent.Restore = true
		r.read()
		if got := r.Restoration(r.Now, timeout, nil); !slices.Equal(got.Left, []string{c.left}) || got.Until.IsZero() == c.waits {
			t.Errorf("%s: %+v", name, got)
		}
	}
}

func TestRestoreGetsItsSoaksOnTopOfItsTime(t *testing.T) {
	const timeout = 10 * time.Minute
	r := newRig(t, 2)
	r.expect(0, "r1+", rollout.Soaking)
	if got, want := r.Restoration(r.Now, timeout, nil).Until.Sub(r.Now), timeout+2*soak; got != want {
		t.Errorf("with an earlier soak and its own canary's, it tries for %s, want %s", got, want)
	}
}
