package e2e

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestASwitchThatFallsBackDuringItsSoakHaltsTheRollout(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	s.Apply(`rollout: {soak: 1h}`)
	s.StartManager()
	since := s.Await(ready, v1alpha1.ReasonRollingOut, "soaking on r1").Status.Rollout.Since
	routers[0].SetGeneration(isis.Level2, 22, false)
	s.Edit(fmt.Sprintf(`rollout: {soak: %ds}`, time.Since(since.Time)/time.Second+1)) // so that it ends just after that
	s.Await(ready, v1alpha1.ReasonRolloutHalted, "on r1 fell back to Off")
	wantSets(s, 1)
}

func TestAStubThatFlappedBeforeAWaveDoesNotHaltIt(t *testing.T) {
	s := newSite(t)
	s.Ring(3, sim.IOSXR)
	stub := s.Add(sim.Spec{Name: "stub", Supports: true}, "r1")
	s.Apply(`dryRun: true, rollout: {soak: 1h}`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonDryRun)
	s.Network.Unlink("stub", "r1")
	s.Await(supported, v1alpha1.ReasonRoutersUnknown, "stub")
	rig.Must(t, s.Network.Link("stub", "r1", sim.LinkSpec{}))
	s.Edit(`dryRun: false`)
	wave := s.Await(ready, v1alpha1.ReasonRollingOut, "soaking on r1").Status.Rollout
	wantEqual(t, "what was passed over", strings.Join(wave.PassedOver, "; "), "r1 to stub in level 2, which flapped shortly before the wave")

	s.Network.Unlink("stub", "r1")
	s.Await(supported, v1alpha1.ReasonRoutersUnknown, "stub")
	s.Await(ready, v1alpha1.ReasonRollingOut, "soaking on r1")
	s.Edit(fmt.Sprintf(`rollout: {soak: 0s}, exclusions: [{systemID: %q, reason: flaps}]`, stub.SystemID()))
	s.AwaitReady()
	wantSets(s, 3)
}

func TestDisableProtectsANewcomerWhileTheRolloutIsHalted(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	routers[2].OnSet(func() sim.SetFault { return sim.Refuse })
	s.Apply(`whenUnsupported: Disable, rollout: {batchSize: 1, soak: 0s}`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonRolloutHalted, "r3")
	wantGenerating(t, routers, "r1", "r2")
	s.AwaitRouter("r3", v1alpha1.ReasonWriteFailed)
	s.Add(sim.Spec{Name: "legacy"}, "r1")
	awaitGenerating(t, routers)
	s.Await(exposed, v1alpha1.ReasonNotExposed)
	s.Await(ready, v1alpha1.ReasonRolloutHalted, "r3")
}

func TestARivalInAnotherNamespaceDoesNotStopARevert(t *testing.T) {
	s := newSite(t)
	other := rig.Shared.NewSite(t)
	routers := s.Ring(4, sim.IOSXR)
	s.Apply(`rollout: {soak: 1h}`)
	s.StartManagerAs(s.Operator, "--namespaces="+s.Namespace+","+other.Namespace)
	s.Await(ready, v1alpha1.ReasonRollingOut, "soaking on r1")
	other.Apply(`dryRun: true, connection: {credentialsSecret: none}`)
	other.Create(lab.Router(other.Namespace, other.Name, routers[0]))
	s.AwaitRouter("r1", v1alpha1.ReasonManagedTwice)
	s.Network.Unlink("r1", "r2")
	s.Await(ready, v1alpha1.ReasonRolloutHalted, "the wave was reverted")
	wantGenerating(t, routers)
}
