package e2e

import (
	"fmt"
	"syscall"
	"testing"

	coordinationv1 "k8s.io/api/coordination/v1"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestKilledInMidWaveTheSuccessorStillSoaks(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(4, sim.IOSXR)
	held, release := holdAfterSet(t, routers[0])
	s.Apply(`rollout: {soak: 1h}, deletionPolicy: Restore`)
	s.StartManager("--gnmi-timeout=5m")
	awaitClosed(t, "the canary's Set", held)
	s.Manager.Kill()
	release()

	s.StartManager()
	s.Await(ready, v1alpha1.ReasonRollingOut, "wave 1 is soaking on r1")
	s.Manager.Kill()
	s.StartManager()
	wantSets(s, 1)

	s.Edit(`rollout: {soak: 0s}`)
	s.AwaitReady()
	wantSets(s, 4)
	// What the canary was before the crash has survived it.
	s.Run("delete", "isisfabric", "core", "--timeout=2m")
	wantGenerating(t, routers)
}

func TestTheSuccessorSeesHarmDoneBeforeTheCrash(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(4, sim.IOSXR)
	held, release := holdAfterSet(t, routers[0])
	s.Apply(``)
	s.StartManager("--gnmi-timeout=5m")
	awaitClosed(t, "the canary's Set", held)
	s.Manager.Kill()
	release()
	s.Network.Unlink("r1", "r2")

	s.StartManager()
	s.Await(ready, v1alpha1.ReasonRolloutHalted, "r1 lost its adjacency to r2", "the wave was reverted")
	wantGenerating(t, routers)
}

func TestTheSuccessorDoesNotWriteOnOldEvidence(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(4, sim.IOSXR)
	held, release := holdAfterSet(t, routers[0])
	s.Apply(`rollout: {canary: 4}`)
	s.StartManager("--gnmi-timeout=5m", "--gnmi-concurrency=1")
	awaitClosed(t, "the wave's first Set", held)
	s.Manager.Kill()
	release()
	s.Add(sim.Spec{Name: "legacy"}, "r3")

	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "legacy")
	wantSets(s, 1)
}

func TestADeposedLeaderStopsWriting(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(4, sim.IOSXR)
	held, release := holdAfterSet(t, routers[0])
	s.Apply(`rollout: {canary: 4}`)
	elect := []string{
		"--leader-elect", "--leader-election-namespace=" + lab.OperatorNamespace, "--leader-election-id=" + s.Namespace,
		"--leader-elect-lease-duration=12s", "--gnmi-timeout=5m", "--gnmi-concurrency=1",
	}
	first := s.StartManager(elect...)
	awaitClosed(t, "the wave's first Set", held)
	holder := leaseHolder(s)

	// The leader is paused with three writes in hand, and its successor finds the gate closed.
	rig.Must(t, first.Process.Signal(syscall.SIGSTOP))
	release()
	legacy := s.Add(sim.Spec{Name: "legacy"}, "r3")
	s.StartManager(elect...)
	s.Await(ready, v1alpha1.ReasonBlocked, "legacy")
	if leaseHolder(s) == holder {
		t.Fatal("the second manager acted without the lease")
	}
	rig.Must(t, first.Process.Signal(syscall.SIGCONT))
	awaitClosed(t, "the deposed leader's exit", first.Exited())
	wantSets(s, 1)

	legacy.SetSupport(true)
	s.AwaitReady()
	wantSets(s, 4)
}

func leaseHolder(s *rig.Site) string {
	s.T.Helper()
	var lease coordinationv1.Lease
	rig.Must(s.T, s.Client.Get(s.T.Context(), client.ObjectKey{Namespace: lab.OperatorNamespace, Name: s.Namespace}, &lease))
	return *lease.Spec.HolderIdentity
}

func TestARolloutWaitsOutAnAPIServerRestart(t *testing.T) {
	t.Parallel()
	own, err := rig.Start()
	rig.Must(t, err)
	t.Cleanup(func() { rig.Must(t, own.Stop()) })
	s := own.NewSite(t)
	routers := s.Ring(4, sim.IOSXR)
	held, release := holdAfterSet(t, routers[0])
	s.Apply(``)
	s.StartManager("--gnmi-timeout=5m")
	awaitClosed(t, "the canary's Set", held)

	rig.Must(t, own.StopAPIServer())
	release()
	rig.Eventually(t, func() error {
		if failed := s.Metrics().Sum("controller_runtime_reconcile_errors_total"); failed < 3 {
			return fmt.Errorf("only %v passes have met the outage", failed)
		}
		return nil
	})
	wantGenerating(t, routers, "r1") // no wave begins that is not on record

	rig.Must(t, own.StartAPIServer())
	s.AwaitReady()
	wantSets(s, 4)
}
