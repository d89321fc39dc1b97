package e2e

import (
	"testing"

	"k8s.io/apimachinery/pkg/api/meta"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestARouterWithAnotherSystemIDIsNotWritten(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	s.Patch(s.Router("r2"), `spec: {systemID: "0000.0000.00AA"}`)
	s.Apply(``)
	s.StartManager()

	s.AwaitRouter("r2", v1alpha1.ReasonIdentityMismatch, "0000.0000.0002", "0000.0000.00aa")
	s.Await(ready, v1alpha1.ReasonIdentityMismatch, "r2")
	wantSets(s, 0)
	s.Patch(s.Router("r2"), `spec: {systemID: "000000000002"}`)
	s.AwaitReady()
	wantGenerating(t, routers, "r1", "r2", "r3")
}

func TestARouterThatIsManagedTwiceIsNotWritten(t *testing.T) {
	for name, fabric := range map[string]string{"by two IsisRouters": "core", "by two fabrics": "other"} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			routers := s.Ring(3, sim.IOSXR)
			twin := lab.Router(s.Namespace, fabric, routers[1])
			twin.Name = "twin"
			s.Create(twin)
			if other := *s; fabric != s.Name {
				other.Name = fabric
				other.Apply(``)
			}
			s.Apply(``)
			s.StartManager()

			s.Await(ready, v1alpha1.ReasonManagedTwice, "twin")
			s.AwaitRouter("twin", v1alpha1.ReasonManagedTwice, "r2")
			wantSets(s, 2)
			wantGenerating(t, routers, "r1", "r3")
			rig.Must(t, s.Client.Delete(t.Context(), twin))
			s.AwaitReady()
			wantGenerating(t, routers, "r1", "r2", "r3")
		})
	}
}

func TestSeveralInstancesMustBeToldApart(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	pe := s.Add(sim.Spec{Name: "pe", Platform: sim.IOSXR, Supports: true, GenerationOff: true, OtherInstances: []string{"access"}}, "r1")
	s.Declare(pe)
	s.Apply(``)
	s.StartManager()

	router := s.AwaitRouter("pe", v1alpha1.ReasonInstanceUnclear, "instance", "access", "core")
	s.Patch(router, `spec: {instance: typo}`)
	router = s.AwaitRouter("pe", v1alpha1.ReasonInstanceUnclear, "typo")
	s.Patch(router, `spec: {instance: core}`)
	s.AwaitReady()
	wantGenerating(t, []*sim.Router{pe}, "pe")
	wantEqual(t, "the number of instances", len(pe.Instances()), 2)
}

func TestARouterSaysWhenItsFabricIsMissing(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.StartManager()
	s.AwaitRouter("r1", v1alpha1.ReasonFabricNotFound, "core")
	s.Apply(``)
	s.AwaitRouter("r1", v1alpha1.ReasonRead)
}

func TestARouterThatIsManagedTwiceStallsTheFabricEvenWhileDown(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	other := *s
	other.Name = "other"
	twin := lab.Router(s.Namespace, other.Name, routers[1])
	twin.Name = "twin"
	s.Create(twin)
	other.Apply(``)
	s.Apply(`resyncInterval: 1s`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonManagedTwice, "twin")

	routers[1].Stop()
	s.AwaitRouter("r2", v1alpha1.ReasonRouterUnreachable)
	s.AwaitPasses(4)
	wantEqual(t, "Ready", meta.IsStatusConditionTrue(s.Fabric().Status.Conditions, ready), false)
}
