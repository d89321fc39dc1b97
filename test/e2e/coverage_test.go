package e2e

import (
	"fmt"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestAnAttestationDoesNotSpeakForTheIslandBehindItsRouter(t *testing.T) {
	s := newSite(t)
	xr := s.Add(sim.Spec{Name: "xr", Platform: sim.IOSXR, Levels: bothLevels, Supports: true, GenerationOff: true})
	xe := s.Add(sim.Spec{Name: "xe", Platform: sim.IOSXE, Levels: bothLevels, GenerationOff: true}) // shows no LSDB
	rig.Must(t, s.Network.Link("xr", "xe", sim.LinkSpec{Level: isis.Level2}))
	s.Add(sim.Spec{Name: "ce", Levels: level1, Supports: true}, "xr")
	s.Add(sim.Spec{Name: "legacy", Levels: level1}, "xe")
	s.Declare(xr, xe)
	s.Apply(fmt.Sprintf(`levels: [{level: 2, enable: [242]}], attestations: [{systemIDs: [%q], reason: tested}]`, xe.SystemID()))
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonLSDBUnavailable, "part of level 1 area 49.0001 cannot be seen", "xe")
	s.Await(exposed, v1alpha1.ReasonBlindSpot, "xe")
	wantSets(s, 0)
}

func TestTheLastOfManyIslandsIsReadBeforeTheGateOpens(t *testing.T) {
	s := newSite(t)
	var routers []*sim.Router
	for i := range 24 {
		routers = append(routers, s.Add(sim.Spec{Name: fmt.Sprintf("r%02d", i+1), Platform: sim.IOSXR, Levels: bothLevels, Supports: true, GenerationOff: true}))
		if i > 0 {
			rig.Must(t, s.Network.Link(routers[i-1].Name(), routers[i].Name(), sim.LinkSpec{Level: isis.Level2}))
		}
	}
	s.Declare(routers...)
	legacy := s.Add(sim.Spec{Name: "legacy", Levels: level1}, "r24")
	s.Apply(`levels: [{level: 2, enable: [242]}], attestations: [{selector: {}, reason: tested}], rollout: {batchSize: 23}`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "legacy")
	wantSets(s, 0)
	legacy.SetSupport(true)
	wantEqual(t, "applied", s.AwaitReady().Status.Applied, "24/24")
}

func TestLosingGNMIToAnExposedRouterDoesNotClearTheAlarm(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(4, sim.IOSXR)
	rig.Must(t, s.Network.Link("r1", "r2", sim.LinkSpec{Oversized: true}))
	routers[0].SetGeneration(isis.Level2, 22, true)
	routers[3].SetSupport(false)
	s.Apply(`resyncInterval: 1s`)
	s.StartManager()
	s.Await(exposed, v1alpha1.ReasonSending, "r4")
	routers[3].Stop()
	s.AwaitRouter("r4", v1alpha1.ReasonRouterUnreachable)
	s.AwaitPasses(2)
	s.Await(exposed, v1alpha1.ReasonSending, "r4")
}
