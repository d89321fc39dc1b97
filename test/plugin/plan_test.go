package plugin

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// waves maps the number of a wave to its system IDs, sorted.
type waves map[int][]string

func planned(plan explain.Plan) waves {
	all := waves{}
	for _, wave := range plan.Waves {
		for _, r := range wave.Routers {
			all[wave.Number] = append(all[wave.Number], r.SystemID)
		}
		slices.Sort(all[wave.Number])
	}
	return all
}

// recordWaves returns a function that waits for the fabric to converge, and gives the waves on the way.
func recordWaves(s *rig.Site) func() waves {
	watcher, err := s.Client.Watch(s.T.Context(), &v1alpha1.IsisFabricList{}, client.InNamespace(s.Namespace))
	rig.Must(s.T, err)
	return func() waves {
		defer watcher.Stop()
		all, last := waves{}, s.AwaitReady().ResourceVersion
		for event := range watcher.ResultChan() {
			fabric := event.Object.(*v1alpha1.IsisFabric)
			if rollout := fabric.Status.Rollout; rollout != nil && len(rollout.Changes) > 0 {
				var ids []string
				for _, change := range rollout.Changes {
					for _, r := range change.Routers {
						ids = append(ids, r.SystemID)
					}
				}
				all[int(rollout.Wave)] = slices.Sorted(slices.Values(ids))
			}
			if fabric.ResourceVersion == last {
				break
			}
		}
		return all
	}
}

func TestThePlanIsWhatThenHappens(t *testing.T) {
	s := newSite(t)
	s.ApplyExample()
	s.Edit(`dryRun: true, rollout: {soak: 0s}`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked)
	reviewer := viewer(s)
	reviewer.isis("plan", "core").exits(0, "No router is to be written", "neighbor/level-2 abr1, abr2, core1 the gate is closed")

	s.Network.Router(lab.Legacy).SetSupport(true)
	s.Await(ready, v1alpha1.ReasonDryRun)
	reviewer.isis("status", "core", "-w").exits(1, "remove spec.dryRun")
	reviewer.isis("plan", "core").exits(0, "Wave 1 (canary): 1 router", "abr1 (iosxr): turn on", "Wave 3: 2 routers",
		"as CLI (inferred", "no multi-part-tlv disable level 2", "saves the whole running configuration")
	plan := decode[explain.Plan](t, reviewer.isis("plan", "core", "-o", "json").exits(0))

	happened := recordWaves(s)
	s.Edit(`dryRun: false`)
	if diff := cmp.Diff(planned(plan), happened()); diff != "" {
		t.Errorf("the waves (-planned +happened):\n%s", diff)
	}
	for _, wave := range plan.Waves {
		for _, change := range wave.Routers {
			wantWritten(s, change)
		}
	}
	reviewer.isis("plan", "core").exits(0, "No router is to be written")
}

func TestThePlanShowsTheChosenCanaryAndSuspendedRouters(t *testing.T) {
	s := newSite(t)
	s.Ring(7, sim.IOSXR)
	s.Patch(s.Router("r5"), `metadata: {labels: {canary: "yes"}}, spec: {suspend: true}`)
	s.Patch(s.Router("r1"), `spec: {suspend: true}`)
	s.Apply(`dryRun: true, rollout: {soak: 0s, batchSize: 30%, canarySelector: {matchLabels: {canary: "yes"}}}`)
	s.StartManager()
	reviewer := viewer(s)
	reviewer.isis("status", "-w").exits(1, "r1, r5 its IsisRouter has spec.suspend")
	reviewer.isis("plan").exits(0, "No router is to be written", "r5 (iosxr): turn on neighbor/level-2; waits: its IsisRouter has spec.suspend",
		"r2 (iosxr): turn on neighbor/level-2; waits: the canary r5 goes first")

	s.Patch(s.Router("r5"), `spec: {suspend: false}`)
	reviewer.isis("status", "-w").exits(1)
	reviewer.isis("plan").exits(0, "Wave 1 (canary): 1 router, then a soak of 0s r5", "Wave 2: 3 routers", "Waiting: 1 router r1")
	plan := decode[explain.Plan](t, reviewer.isis("plan", "-o", "json").exits(0))

	happened := recordWaves(s)
	s.Edit(`dryRun: false`)
	s.Await(ready, v1alpha1.ReasonSuspended, "all that is left")
	reviewer.isis("status").exits(0, "Remove spec.suspend from IsisRouter r1")
	s.Patch(s.Router("r1"), `spec: {suspend: false}`)
	want, got := planned(plan), happened()
	maps.DeleteFunc(got, func(_ int, ids []string) bool { return slices.Equal(ids, []string{"0000.0000.0001"}) })
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("the waves (-planned +happened):\n%s", diff)
	}
}

// wantWritten finds a planned Set in the operator's record of its writes.
func wantWritten(s *rig.Site, change explain.Change) {
	s.T.Helper()
	var want []string
	for _, op := range change.Set {
		want = append(want, strings.TrimSpace(op.Op+" "+op.Path+" "+op.Value))
	}
	for line := range strings.Lines(s.Manager.Log()) {
		var write struct {
			Router string
			Set    []string
		}
		if json.Unmarshal([]byte(line), &write) == nil && write.Router == change.Router && len(want) > 0 && slices.Equal(write.Set, want) {
			return
		}
	}
	s.T.Errorf("%s did not get %q", change.Router, want)
}

func TestAPlanInTheMiddleOfARolloutGoesOnFromIt(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(7, sim.IOSXR)
	arrived, resume := make(chan struct{}, 1), make(chan struct{})
	routers[1].AfterSet(func() {
		routers[1].AfterSet(nil)
		arrived <- struct{}{}
		select {
		case <-resume:
		case <-t.Context().Done():
		}
	})
	reviewer, happened := viewer(s), recordWaves(s)
	reviewer.isis("version").exits(0) // built before the Set is held
	s.Apply(`rollout: {soak: 1s}`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonRollingOut, "wave 2")
	<-arrived
	plan := decode[explain.Plan](t, reviewer.isis("plan", "core", "-o", "json").exits(0))
	close(resume)

	rest := happened()
	delete(rest, 1)
	if diff := cmp.Diff(planned(plan), rest); diff != "" {
		t.Errorf("the waves (-planned +happened):\n%s", diff)
	}
}
