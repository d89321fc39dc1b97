package e2e

import (
	"fmt"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestAFabricOfEveryPlatformIsUnblockedByAnAttestation(t *testing.T) {
	s := newSite(t)
	var routers []*sim.Router
	var peers []string
	for i, p := range []struct {
		platform sim.Platform
		driver   string
	}{
		{sim.IOSXR, "iosxr"}, {sim.IOSXRClassic, "iosxr"}, {sim.IOSXE, "iosxe"}, {sim.SROS, "sros"}, {sim.IETF, "ietf"},
		{sim.IETFReadOnly, "ietf"}, {sim.IETFDecoded, "ietf"}, {sim.Junos, "openconfig"}, {sim.EOS, "openconfig"}, {sim.SRLinux, "openconfig"},
	} {
		// As in a real network, none sends sub-TLV 30.
		r := s.Add(sim.Spec{Name: fmt.Sprintf("%s-%d", p.driver, i), Platform: p.platform, GenerationOff: true}, peers...)
		routers, peers = append(routers, r), []string{r.Name()}
		defer func() { wantEqual(t, "the driver of "+r.Name(), s.Router(r.Name()).Status.Platform, p.driver) }()
	}
	s.Declare(routers...)
	s.Apply(`levels: [{level: 2, enable: [22, 25]}]`)
	s.StartManager()
	fabric := s.Await(ready, v1alpha1.ReasonBlocked, "iosxr-0", "and 4 more")
	wantEqual(t, "supported", fabric.Status.Supported, "1/10")
	wantSets(s, 0)

	s.Run("label", "isisrouters", "--all", "tested=yes")
	s.Edit(`attestations: [{selector: {matchLabels: {tested: "yes"}}, reason: change 1182}]`)
	fabric = s.AwaitReady("no multi-part switch on")
	wantEqual(t, "applied", fabric.Status.Applied, "5/5")
	wantGenerating(t, routers, "iosxr-0", "iosxr-1", "iosxe-2", "sros-3", "ietf-4")
	wantSets(s, 5)
	wantEqual(t, "the calls past SR Linux's limit", s.Network.Calls().Throttled, 0)
}

func TestAFabricWithNoLSDBNeedsDeclaredMembership(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IOSXE)
	s.Apply(`attestations: [{selector: {}, reason: tested}]`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonLSDBUnavailable, "membership: Declared")
	wantSets(s, 0)

	s.Edit(`membership: Declared`)
	wantEqual(t, "membership", s.AwaitReady("declared routers alone").Status.Membership, v1alpha1.MembershipDeclared)
	wantGenerating(t, routers, "r1", "r2")
}

func TestASourceThatHidesSubTLV30GivesUnknown(t *testing.T) {
	s := newSite(t)
	hiding := sim.Quirks{HideCapabilities: true}
	s.Declare(s.Add(sim.Spec{Name: "eos", Platform: sim.EOS, Supports: true, Quirks: hiding}), s.Add(sim.Spec{Name: "xe", Platform: sim.IOSXE, Supports: true, GenerationOff: true}, "eos"))
	s.Apply(``)
	s.StartManager()
	s.Await(supported, v1alpha1.ReasonRoutersUnknown, "no LSDB source can show sub-TLV 30")
	wantSets(s, 0)
}

func TestAGroupSwitchWaitsForAllThatItCovers(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IETF)
	routers[0].SetDenies(isis.TLVSet(223))
	cisco := s.Add(sim.Spec{Name: "cisco", Platform: sim.IOSXR, Supports: true, GenerationOff: true}, "r1")
	s.Declare(cisco)
	s.Apply(``)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "r1", "223")
	awaitHeld(s, "neighbor/level-2", "the gate is closed for 223 in level 2")
	wantGenerating(t, append(routers, cisco), "r1", "r2")
}

func TestASwitchForBothLevelsWaitsForBoth(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IOSXR)
	nokia := s.Add(sim.Spec{Name: "nokia", Platform: sim.SROS, Levels: bothLevels, Supports: true, GenerationOff: true}, "r1")
	s.Declare(nokia)
	s.Add(sim.Spec{Name: "legacy", Levels: level1}, "nokia")
	s.Apply(``)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "legacy")
	awaitHeld(s, "neighbor", "the gate is closed for 22, 23, 222, 223 in level 1 area 49.0001")
	wantGenerating(t, append(routers, nokia), "r1", "r2")
}

func awaitHeld(s *rig.Site, label, reason string) {
	s.T.Helper()
	rig.Eventually(s.T, func() error {
		if held := s.Fabric().Status.Held; len(held) != 1 || held[0].Switch != label || held[0].Reason != reason {
			return fmt.Errorf("held is %+v, want %s: %s", held, label, reason)
		}
		return nil
	})
}

func TestContradictoryWishesAreReported(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(`levels: [{level: 2, enable: [22], disable: [222]}]`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonContradictoryWishes, "22 (enable)", "222 (disable)")
	wantSets(s, 0)
}

func TestReadyNamesAWishThatNoSwitchServes(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(`levels: [{level: 2, enable: [22, 25]}]`)
	s.StartManager()
	s.AwaitReady("no switch serves 25")
}

func TestTruncationIsSeenInTheCounters(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.SROS)
	rig.Must(t, s.Network.Link("r1", "r2", sim.LinkSpec{Oversized: true}))
	s.Apply(`dryRun: true`)
	s.StartManager()
	s.Await(truncating, v1alpha1.ReasonNeededWhileDisabled, "r1")
	s.Edit(`dryRun: false`)
	s.AwaitReady()
	s.Await(truncating, v1alpha1.ReasonNoneSeen)
}
