package e2e

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// quietWrites waits until the last Event is out, and returns the API writes so far.
func quietWrites(s *rig.Site) int {
	s.T.Helper()
	writes := -1
	for range 10 {
		now := s.Metrics().APIWrites()
		if now == writes {
			return writes
		}
		writes = now
		s.AwaitPasses(2)
	}
	s.T.Fatal("the operator keeps writing to the API server")
	return 0
}

func TestASteadyFabricCausesNoWriteThoughLSPsRefresh(t *testing.T) {
	for reason, disturb := range map[string]func(*rig.Site){
		v1alpha1.ReasonConverged:         func(*rig.Site) {},
		v1alpha1.ReasonBlocked:           func(s *rig.Site) { s.Add(sim.Spec{Name: "legacy"}, "r1") },
		v1alpha1.ReasonRouterUnreachable: func(s *rig.Site) { s.Network.Router("r2").Stop() },
	} {
		t.Run(reason, func(t *testing.T) {
			s := newSite(t)
			s.Ring(3, sim.IOSXR)
			for i, platform := range []sim.Platform{sim.SROS, sim.IOSXE, sim.IETF, sim.Junos, sim.IETFDecoded} {
				s.Declare(s.Add(sim.Spec{Name: fmt.Sprint("other", i), Platform: platform, Supports: true}, "r1", "r3"))
			}
			rig.Must(t, s.Network.Link("other0", "r1", sim.LinkSpec{Oversized: true}))
			disturb(s)
			s.Apply(`resyncInterval: 1s`)
			s.StartManager()
			s.Await(ready, reason)

			writes, before := quietWrites(s), s.Network.Calls()
			for range 6 {
				s.Network.Refresh()
				s.AwaitPasses(1)
			}
			after := s.Network.Calls()
			wantEqual(t, "the Sets", after.Sets, before.Sets)
			wantEqual(t, "the connections", after.Connections, before.Connections)
			wantEqual(t, "the API writes", s.Metrics().APIWrites(), writes)
			if writes == 0 || after.LSDBReads == before.LSDBReads {
				t.Errorf("nothing was measured: %d writes in all, %d new reads", writes, after.LSDBReads-before.LSDBReads)
			}
		})
	}
}

func TestCostsDoNotGrowWithTheFabric(t *testing.T) {
	s := newSite(t)
	s.Ring(40, sim.IOSXR)
	s.Apply(``)
	s.StartManager()
	s.AwaitReady()
	writes := quietWrites(s)

	const passes = "controller_runtime_reconcile_total"
	first, reads := s.Metrics().Sum(passes), s.Network.Calls().LSDBReads
	s.AwaitPasses(5)
	reads = s.Network.Calls().LSDBReads - reads
	if intervals := int(s.Metrics().Sum(passes)-first) + 1; reads == 0 || reads > 2*intervals {
		t.Errorf("%d LSDB reads in %d intervals, want 2 in each at most", reads, intervals)
	}

	before := s.Network.Calls()
	s.Patch(s.Router("r7"), `spec: {platform: iosxr}`)
	s.AwaitRouter("r7", v1alpha1.ReasonRead)
	afterEdit := quietWrites(s)
	wantEqual(t, "the API writes for an edit of one IsisRouter", afterEdit-writes, 1)
	wantEqual(t, "the Sets", s.Network.Calls().Sets, before.Sets)

	s.Add(sim.Spec{Name: "legacy"}, "r1")
	s.Await(exposed, v1alpha1.ReasonCanSend)
	// The fabric's status, its neighbor's, and two Events.
	wantEqual(t, "the API writes for a legacy router", quietWrites(s)-afterEdit, 4)
}

func TestStatusIsBoundedAndItsCountsTrue(t *testing.T) {
	const blockers = 600
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	peer := "r1"
	for i := range blockers {
		name := fmt.Sprintf("%04d%s", i, strings.Repeat("\x01", 251))
		s.Add(sim.Spec{Name: name})
		rig.Must(t, s.Network.Link(name, peer, sim.LinkSpec{Oversized: true}))
		peer = name
	}
	s.Apply(``)
	s.StartManager()

	status := s.Await(ready, v1alpha1.ReasonBlocked, fmt.Sprintf("and %d more", blockers-5)).Status
	wantEqual(t, "the unsupported members", status.Scopes[0].Gates[0].Unsupported, blockers)
	wantEqual(t, "the multi-part objects", status.Scopes[0].MultiPartCount, blockers)
	stored, err := json.Marshal(status)
	rig.Must(t, err)
	if len(stored) >= 64<<10 {
		t.Errorf("status takes %d bytes", len(stored))
	}
}

func TestFabricsAreSplitByLabelEachWithItsOwnLease(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(``)
	s.Run("label", "isisfabric", "core", "shard=b")
	elect := []string{"--leader-elect", "--leader-election-namespace=isis-fabric-system"}
	s.StartManager(append(elect, "--fabric-selector=shard=a")...)
	s.AwaitPasses(1)
	wantEqual(t, "the connections made for another's fabric", s.Network.Calls().Connections, 0)
	s.StartManager(append(elect, "--fabric-selector=shard=b")...)
	s.AwaitReady()
}

func TestStatusHoldsStillWhileManySourcesFailAlike(t *testing.T) {
	s := newSite(t)
	s.Ring(24, sim.IOSXR)
	s.Add(sim.Spec{Name: "wordy", Supports: true, Prefixes: 2000}, "r1")
	s.Apply(``)
	s.StartManager("--gnmi-max-reply-size=16Ki")
	s.Await(ready, v1alpha1.ReasonLSDBUnavailable, "limit")
	s.AwaitPasses(2)

	before := s.Fabric().Status.Scopes[0].Problem
	s.AwaitPasses(3)
	wantEqual(t, "the problem", s.Fabric().Status.Scopes[0].Problem, before)
}
