package e2e

import (
	"fmt"
	"testing"
	"time"

	corev1 "k8s.io/api/core/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestALegacyRouterThatJoinsIsExposed(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	s.Apply(``)
	s.StartManager()
	s.AwaitReady()
	s.Await(exposed, v1alpha1.ReasonNotExposed)

	s.Add(sim.Spec{Name: "legacy"}, "r1")
	s.Await(exposed, v1alpha1.ReasonCanSend, "legacy")
	s.AwaitEvent(corev1.EventTypeWarning, exposed, "legacy")
	rig.Must(t, s.Network.Link("r2", "r3", sim.LinkSpec{Oversized: true}))
	fabric := s.Await(exposed, v1alpha1.ReasonSending, "legacy", "r2")
	if objects := fabric.Status.Scopes[0].MultiPart; len(objects) != 1 || objects[0].AtRisk == "" {
		t.Errorf("status does not say what the legacy router loses: %+v", objects)
	}
	wantSets(s, 3) // Hold changes nothing

	s.Edit(`whenUnsupported: Disable`)
	s.Await(ready, v1alpha1.ReasonBlocked, "legacy", "stays on at r2")
	wantGenerating(t, routers, "r2")
	s.Edit(`allowTruncation: true`)
	awaitGenerating(t, routers)
	s.Await(exposed, v1alpha1.ReasonNotExposed)
}

func TestARouterThatGoesQuietRaisesNoAlarm(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(4, sim.IOSXR)
	s.Apply(`whenUnsupported: Disable, resyncInterval: 1s`)
	s.StartManager()
	s.AwaitReady()

	routers[3].Stop()
	s.Network.Unlink("r4", "r3")
	s.Network.Unlink("r4", "r1")
	s.Await(supported, v1alpha1.ReasonRouterUnreachable, "r4")
	wantSets(s, 4)
	s.AwaitReady()
	s.Await(exposed, v1alpha1.ReasonBlindSpot, "r4")
}

func TestAnAttestationIsAnnouncedExpiresAndTurnsNothingOff(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IOSXR)
	s.Add(sim.Spec{Name: "silent"}, "r1")
	until := func(d time.Duration) string {
		return fmt.Sprintf(`attestations: [{systemIDs: ["0000.0000.0003"], reason: tested, expires: %q}]`, time.Now().Add(d).UTC().Format(time.RFC3339))
	}
	// No reading is due by the clock, so only the expiry itself can close the gate.
	s.Apply(`interval: 1h, whenUnsupported: Disable, ` + until(time.Hour))
	s.StartManager()
	s.AwaitReady()
	s.Await(v1alpha1.ConditionAttestationExpiring, v1alpha1.ReasonExpiresSoon, "tested")
	s.AwaitEvent(corev1.EventTypeWarning, v1alpha1.ConditionAttestationExpiring, "expires at")

	s.Edit(until(3 * time.Second))
	s.Await(ready, v1alpha1.ReasonBlocked, "silent", "attestation expired")
	s.Edit(`interval: 1s`)
	wantSets(s, 2)
	wantGenerating(t, routers, "r1", "r2")
}

func TestABlockerThatVanishesBlocksAcrossARestart(t *testing.T) {
	s := newSite(t)
	s.Ring(3, sim.IOSXR)
	s.Add(sim.Spec{Name: "legacy"}, "r1")
	s.Apply(``)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "legacy")

	s.Manager.Kill()
	s.Network.Remove("legacy")
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "legacy", "rebooting")
	s.Manager.Kill()
	s.StartManager()
	wantSets(s, 0)

	s.Edit(`forgetAfter: 1s`)
	s.AwaitReady()
}

func TestDeletingAnIsisRouterLeavesItInTheGate(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	routers[2].SetSupport(false)
	s.Apply(``)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "r3")
	s.Run("delete", "isisrouter", "r3")
	wantSets(s, 0)
	s.Await(ready, v1alpha1.ReasonBlocked, "r3")
}
