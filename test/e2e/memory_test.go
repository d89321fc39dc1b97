package e2e

import (
	"fmt"
	"testing"

	corev1 "k8s.io/api/core/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestWhatStatusHadNoRoomForStillBlocksAfterARestart(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	// Status lists denials first, and then goes by system ID.
	var deniers []*sim.Router
	for i := range 22 {
		spec := sim.Spec{Name: fmt.Sprintf("d%02d", i+1), Platform: sim.IETF, Supports: true, GenerationOff: true, Denies: isis.TLVSet(22)}
		deniers = append(deniers, s.Add(spec, "r1"))
	}
	s.Declare(deniers...)
	s.Add(sim.Spec{Name: "legacy"}, "r2")
	s.Apply(`resyncInterval: 1s`)
	s.StartManager()
	rig.Eventually(t, func() error {
		if status := s.Fabric().Status; status.Supported != "2/25" || status.Scopes[0].UnnamedBlockers != 3 {
			return fmt.Errorf("want d21, d22 and legacy to be only counted, got %+v", status.Scopes)
		}
		return nil
	})

	s.Manager.Kill()
	s.Run("delete", "isisrouter", "d22")
	for _, r := range deniers[:21] {
		r.SetDenies(isis.Set{})
	}
	s.Add(sim.Spec{Name: "newcomer", Supports: true}, "r2")
	s.Network.Remove("legacy")
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "d22 (its PICS said false", "legacy (left the network")
	wantSets(s, 0)
}

func TestRestoreReachesAnIsisRouterThatWasMadeAnewWhileTheOperatorWasDown(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	s.Apply(`deletionPolicy: Restore`)
	s.StartManager()
	s.AwaitReady()
	s.Manager.Kill()
	s.Run("delete", "isisrouter", "r3")
	s.Declare(routers[2])
	s.Run("delete", "isisfabric", s.Name, "--wait=false")
	s.StartManager()
	s.AwaitEvent(corev1.EventTypeNormal, "Restored")
	wantGenerating(t, routers)
}

func TestRestoreReachesALevelThatWasLeftAcrossARestart(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	spec := sim.Spec{Name: "abr", SystemID: isis.SystemID{5: 99}, Platform: sim.IOSXR, Levels: bothLevels, Supports: true, GenerationOff: true}
	abr := s.Add(spec, "r1")
	s.Declare(abr)
	s.Apply(`deletionPolicy: Restore, levels: [{level: 2, enable: [22]}, {level: 1, enable: [22]}]`)
	s.StartManager()
	s.AwaitReady()
	config := abr.Config()
	runAt := func(levels ...isis.Level) { // the simulator cannot change a router's levels in place
		s.Network.Remove("abr")
		spec.Levels = levels
		abr = s.Add(spec, "r1")
		rig.Must(t, abr.SetConfig(config))
		s.Patch(s.Router("abr"), fmt.Sprintf("spec: {address: %q}", abr.Address()))
		wantEqual(t, "the number of levels", len(s.AwaitRouter("abr", v1alpha1.ReasonRead).Status.Levels), len(levels))
		s.AwaitPasses(2)
	}
	runAt(isis.Level2)
	s.Manager.Kill()
	s.StartManager()
	runAt(bothLevels...)
	wantEqual(t, "TLV 22 at level 1 before the deletion", abr.Generates(isis.Level1, 22), true)
	deleteFabric(s)
	s.AwaitEvent(corev1.EventTypeNormal, "Restored")
	wantEqual(t, "TLV 22 at level 1", abr.Generates(isis.Level1, 22), false)
}
