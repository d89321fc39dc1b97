package e2e

import (
	"testing"

	corev1 "k8s.io/api/core/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func deleteFabric(s *rig.Site) {
	s.T.Helper()
	s.Run("delete", "isisfabric", s.Name, "--timeout=2m")
}

func TestOrphanLeavesTheRoutersAndNeedsNoOperator(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IOSXR)
	s.Apply(`deletionPolicy: Restore`)
	s.StartManager()
	s.AwaitReady()
	s.Edit(`deletionPolicy: Orphan`)
	s.AwaitReady()
	s.Manager.Kill()
	deleteFabric(s)
	wantGenerating(t, routers, "r1", "r2")
}

func TestRestorePutsBackWhatEachSwitchWas(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	routers[1].SetGeneration(isis.Level2, 22, true)
	routers[2].SetGeneration(isis.Level2, 135, true)
	s.Apply(`deletionPolicy: Restore, levels: [{level: 2, enable: [22], disable: [135]}]`)
	s.StartManager()
	s.AwaitReady()
	wantEqual(t, "TLV 135 at r3", routers[2].Generates(isis.Level2, 135), false)

	s.Manager.Kill()
	s.StartManager()
	deleteFabric(s)
	s.AwaitEvent(corev1.EventTypeNormal, "Restored")
	wantGenerating(t, routers, "r2")
	wantEqual(t, "TLV 135 at r3", routers[2].Generates(isis.Level2, 135), true)
}

func TestRestoreGivesUpAndListsWhatIsLeft(t *testing.T) {
	for name, c := range map[string]struct {
		hinder func(*rig.Site)
		left   string
	}{
		"the router is down":          {func(s *rig.Site) { s.Network.Router("r3").Stop() }, "r3 ("},
		"the Secret went first":       {func(s *rig.Site) { s.Run("delete", "secret", "login") }, "r3 ("},
		"the IsisRouter went first":   {func(s *rig.Site) { s.Run("delete", "isisrouter", "r3") }, "r3 (its IsisRouter was deleted)"},
		"every IsisRouter went first": {func(s *rig.Site) { s.Run("delete", "isisrouters", "--all") }, "r3 (its IsisRouter was deleted)"},
		"it would truncate": {func(s *rig.Site) {
			rig.Must(s.T, s.Network.Link("r3", "r1", sim.LinkSpec{Oversized: true}))
		}, "r3 (neighbor/level-2 is On: it sends 22 in parts)"},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			routers := s.Ring(3, sim.IOSXR)
			s.Apply(`deletionPolicy: Restore`)
			s.StartManager("--restore-timeout=4s")
			s.AwaitReady()
			c.hinder(s)
			s.AwaitPasses(2)
			deleteFabric(s)
			s.AwaitEvent(corev1.EventTypeWarning, "RestoreIncomplete", c.left)
			wantGenerating(t, routers[2:], "r3")
		})
	}
}

func TestRestoreTurnsNothingOnThroughAClosedGate(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IOSXR)
	routers[0].SetGeneration(isis.Level2, 22, true)
	s.Add(sim.Spec{Name: "legacy"}, "r1")
	s.Apply(`deletionPolicy: Restore, levels: [{level: 2, disable: [22]}]`)
	s.StartManager("--restore-timeout=4s")
	s.Await(ready, v1alpha1.ReasonConverged)
	deleteFabric(s)
	s.AwaitEvent(corev1.EventTypeWarning, "RestoreIncomplete", "r1", "gate is closed")
	wantGenerating(t, routers)
}

func TestRestoreFollowsARenamedIsisRouter(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	s.Apply(`deletionPolicy: Restore`)
	s.StartManager()
	s.AwaitReady()

	s.Run("delete", "isisrouter", "r3")
	s.AwaitPasses(2)
	renamed := lab.Router(s.Namespace, s.Name, routers[2])
	renamed.Name = "renamed"
	s.Create(renamed)
	s.AwaitRouter("renamed", v1alpha1.ReasonRead)
	s.AwaitPasses(2)
	if abandoned := s.Fabric().Status.Abandoned; len(abandoned) > 0 {
		t.Fatalf("status calls %v abandoned", abandoned)
	}
	deleteFabric(s)
	s.AwaitEvent(corev1.EventTypeNormal, "Restored")
	wantGenerating(t, routers)
}
