package e2e

import (
	"encoding/json"
	"strings"
	"sync/atomic"
	"testing"

	corev1 "k8s.io/api/core/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestWavesGoCanaryFirstAndEachWriteIsLogged(t *testing.T) {
	s := newSite(t)
	s.Ring(5, sim.IOSXR)
	s.Apply(`rollout: {batchSize: 2}`)
	s.StartManager()
	s.AwaitReady()
	for _, wave := range []string{"wave 1: r1", "wave 2: r2, r3", "wave 3: r4, r5"} {
		s.AwaitEvent(corev1.EventTypeNormal, "WaveStarted", wave)
	}

	logged := map[string]int{}
	for line := range strings.Lines(s.Manager.Log()) {
		var entry struct {
			Msg, Router, Evidence string
			Path                  []string
			Before, After         map[string]string
		}
		if json.Unmarshal([]byte(line), &entry) != nil || entry.Msg != "Writing to router" {
			continue
		}
		logged[entry.Router]++
		const moved = "neighbor/level-2"
		if len(entry.Path) == 0 || entry.Before[moved] != "Off" || entry.After[moved] != "On" || !strings.Contains(entry.Evidence, "level 2") {
			t.Errorf("the line lacks a path, before, after or evidence: %s", line)
		}
	}
	for _, r := range s.Network.Routers() {
		wantEqual(t, "the lines and Sets of "+r.Name(), [2]int{logged[r.Name()], r.Calls().Sets}, [2]int{1, 1})
	}
}

func TestDryRunShowsTheChangeAndWritesNothing(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(`dryRun: true`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonDryRun, "2 routers")
	wantSets(s, 0)
	if planned := s.Router("r1").Status.PlannedChange; len(planned) == 0 || !strings.Contains(planned[0].Path, "multi-part-tlv") {
		t.Errorf("the planned change is %+v", planned)
	}
	s.Edit(`dryRun: false`)
	s.AwaitReady()
	wantEqual(t, "the operations still planned", len(s.Router("r1").Status.PlannedChange), 0)
}

func TestARolloutStopsBeforeItsNextWave(t *testing.T) {
	for name, c := range map[string]struct {
		interrupt func(*rig.Site)
		reason    string
	}{
		"a legacy router joins": {func(s *rig.Site) { s.Add(sim.Spec{Name: "legacy"}, "r3") }, v1alpha1.ReasonBlocked},
		"it is suspended":       {func(s *rig.Site) { s.Edit(`suspend: true`) }, v1alpha1.ReasonSuspended},
		"the wish is withdrawn": {func(s *rig.Site) { s.Edit(`levels: [{level: 2}]`) }, v1alpha1.ReasonConverged},
		"it is deleted":         {func(s *rig.Site) { s.Run("delete", "isisfabric", "core") }, ""},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			routers := s.Ring(3, sim.IOSXR)
			held, release := holdAfterSet(t, routers[0])
			// No reading is due by the clock: only the one before each wave can see a change.
			s.Apply(`interval: 1h`)
			manager := s.StartManager("--gnmi-timeout=5m")
			awaitClosed(t, "the canary's Set", held)
			c.interrupt(s)
			release()
			if c.reason == "" {
				s.AwaitRouter("r3", v1alpha1.ReasonFabricNotFound)
			} else {
				s.Await(ready, c.reason)
			}
			rig.Must(t, manager.Stop())
			wantGenerating(t, routers, "r1")
		})
	}
}

func TestAFailedWaveIsRevertedAndStaysHalted(t *testing.T) {
	answer := func(fault sim.SetFault) func(*rig.Site, *sim.Router) {
		return func(_ *rig.Site, r *sim.Router) { r.OnSet(func() sim.SetFault { return fault }) }
	}
	cut := func(a, b string) func(*rig.Site, *sim.Router) {
		return func(s *rig.Site, r *sim.Router) { r.AfterSet(func() { s.Network.Unlink(a, b) }) }
	}
	for name, c := range map[string]struct {
		spoil func(*rig.Site, *sim.Router)
		why   string
	}{
		"a refused Set":                  {answer(sim.Refuse), "r3: the router refused the Set"},
		"a read-back that differs":       {answer(sim.Ignore), "r3: accepted the Set, but"},
		"an adjacency lost at the wave":  {cut("r3", "r4"), "lost its adjacency to r4"},
		"an adjacency lost next to that": {cut("r4", "r5"), "r4 lost its adjacency to r5"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			routers := s.Ring(6, sim.IOSXR)
			c.spoil(s, routers[2])
			s.Apply(`rollout: {batchSize: 2}`)
			s.StartManager()

			s.Await(ready, v1alpha1.ReasonRolloutHalted, "wave 2 failed", c.why, "the wave was reverted")
			s.AwaitEvent(corev1.EventTypeWarning, v1alpha1.ReasonRolloutHalted, c.why)
			if events := s.Run("get", "events"); strings.Contains(events, "not reverted") {
				t.Errorf("a router was named as not reverted:\n%s", events)
			}
			routers[2].OnSet(nil)
			routers[2].AfterSet(nil)
			s.Manager.Kill()
			s.StartManager()
			wantSets(s, s.Network.Calls().Sets)
			wantGenerating(t, routers, "r1")

			retry(s, "once more")
			s.AwaitReady()
			wantEqual(t, "the routers that generate", len(generating(routers)), 6)
		})
	}
}

func TestAPassingFaultIsRetriedAndALostAnswerSettledByReading(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	var tries atomic.Int32
	routers[0].OnSet(func() sim.SetFault {
		if tries.Add(1) <= 2 {
			return sim.Busy
		}
		return sim.Accept
	})
	routers[1].OnSet(func() sim.SetFault { return sim.LoseReply })
	s.Apply(``)
	s.StartManager()
	s.AwaitReady()
	wantGenerating(t, routers, "r1", "r2", "r3")
	wantEqual(t, "the Sets at the router whose answer was lost", routers[1].Calls().Sets, 1)
}

func TestDriftIsAnnouncedAndMendedThroughTheGate(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	other := s.Add(sim.Spec{Name: "other", Supports: true}, "r1")
	s.Apply(`resyncInterval: 1s`)
	s.StartManager()
	s.AwaitReady()

	other.SetSupport(false)
	routers[1].SetGeneration(isis.Level2, 22, false)
	s.AwaitEvent(corev1.EventTypeWarning, "Drift", "r2")
	s.Await(ready, v1alpha1.ReasonBlocked, "other")
	wantSets(s, 3)
	other.SetSupport(true)
	awaitGenerating(t, routers, "r1", "r2", "r3")
}

func TestDisableDoesNotTruncateWithoutLeave(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	rig.Must(t, s.Network.Link("r2", "r3", sim.LinkSpec{Oversized: true}))
	for _, r := range routers {
		r.SetGeneration(isis.Level2, 22, true)
	}
	s.Apply(`levels: [{level: 2, disable: [22]}]`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonWouldTruncate, "r2", "allowTruncation")
	wantGenerating(t, routers, "r2")
	s.Edit(`allowTruncation: true`)
	s.AwaitReady()
	wantGenerating(t, routers)
}

func TestAHaltOutlastsAnEditThatRacesWithIt(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	arrived, labeled := make(chan struct{}), make(chan struct{})
	routers[0].OnSet(func() sim.SetFault {
		routers[0].OnSet(nil)
		close(arrived)
		select {
		case <-labeled:
		case <-t.Context().Done():
		}
		return sim.Refuse
	})
	s.Apply(``)
	s.StartManager("--gnmi-timeout=1h")

	awaitClosed(t, "the canary's Set", arrived)
	s.Patch(s.Fabric(), `metadata: {labels: {team: backbone}}`)
	close(labeled)
	wantSets(s, 1)
	s.Await(ready, v1alpha1.ReasonRolloutHalted, "r1")
}

func TestARouterThatLeavesTheFabricInMidWaveIsNotWritten(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	held, release := holdAfterSet(t, routers[0])
	s.Apply(`rollout: {canary: 0, batchSize: 100%, soak: 0s}`)
	s.StartManager("--gnmi-concurrency=1", "--gnmi-timeout=1h")

	awaitClosed(t, "the first Set", held)
	s.Run("delete", "isisrouter", "r2")
	s.Patch(s.Router("r3"), `spec: {fabric: other}`)
	s.AwaitRouter("r3", v1alpha1.ReasonFabricNotFound) // so the operator has seen both
	release()
	s.AwaitReady()
	wantGenerating(t, routers, "r1")
}
