package e2e

import (
	"regexp"
	"testing"

	corev1 "k8s.io/api/core/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestTheExampleIsBlockedAndThenRollsOut(t *testing.T) {
	s := newSite(t)
	s.ApplyExample()
	s.StartManager()

	s.Await(ready, v1alpha1.ReasonBlocked, lab.Legacy)
	s.AwaitEvent(corev1.EventTypeWarning, v1alpha1.ReasonBlocked, lab.Legacy)
	wantSets(s, 0)
	wantTable(t, s.Run("get", "isisfabrics"), `NAME +READY +SUPPORTED +APPLIED +EXPOSED +AGE +MESSAGE`, `core +False +7/8 +0/6 .*blocked by old-pe7`)
	wantTable(t, s.Run("get", "isisrouters"), `NAME +FABRIC +SYSTEM-ID +LEVELS +PLATFORM +SUPPORT +GENERATION`,
		`abr1 +core +0000.0000.0004 +\[1,2\] +iosxr +Supported +Off`, `agg2 .* openconfig +Supported +NoSwitch`)

	s.Network.Router(lab.Legacy).SetSupport(true)
	fabric := s.AwaitReady("no multi-part switch on agg2")
	s.AwaitEvent(corev1.EventTypeNormal, "WaveStarted", "wave 1: abr1")
	wantSets(s, 6)
	wantEqual(t, "supported", fabric.Status.Supported, "8/8")
	wantEqual(t, "applied", fabric.Status.Applied, "6/6")
	wantEqual(t, "multi-part objects at level 2", fabric.Status.Scopes[0].MultiPartCount, 1)
}

func wantTable(t *testing.T, table string, rows ...string) {
	t.Helper()
	for _, row := range rows {
		if !regexp.MustCompile("(?m)^" + row).MatchString(table) {
			t.Errorf("no row matches %q in:\n%s", row, table)
		}
	}
}

func TestABlockedScopeGetsNoSetWhileAnOpenOneRollsOut(t *testing.T) {
	s := newSite(t)
	add := func(name string, levels []isis.Level, area isis.Area, peers ...string) *sim.Router {
		r := s.Add(sim.Spec{Name: name, Platform: sim.IOSXR, Levels: levels, Area: area, Supports: true, GenerationOff: true}, peers...)
		s.Declare(r)
		return r
	}
	east, west := add("east", bothLevels, "49.0001"), add("west", bothLevels, "49.0002", "east")
	eastLeaf, westLeaf := add("east-leaf", level1, "49.0001", "east"), add("west-leaf", level1, "49.0002", "west")
	s.Add(sim.Spec{Name: "legacy", Levels: level1, Area: "49.0002"}, "west-leaf")
	s.Apply(`levels: [{level: 2, enable: [22]}, {level: 1, enable: [22]}]`)
	s.StartManager()

	s.Await(ready, v1alpha1.ReasonBlocked, "level 1 area 49.0002", "legacy")
	wantSets(s, 3)
	wantGenerating(t, []*sim.Router{east, west}, "east", "west")
	wantEqual(t, "level 1 at east-leaf", eastLeaf.Generates(isis.Level1, 22), true)
	wantEqual(t, "level 1 at west", west.Generates(isis.Level1, 22), false)
	wantEqual(t, "the Sets at west-leaf", westLeaf.Calls().Sets, 0)
}

func TestPICSFalseBlocksItsCodepointAlone(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IETF)
	routers[1].SetDenies(isis.TLVSet(25))
	s.Apply(`levels: [{level: 2, enable: [22, 25]}], attestations: [{systemIDs: ["0000.0000.0002"], reason: it will be fine}]`)
	s.StartManager()

	fabric := s.Await(ready, v1alpha1.ReasonBlocked, "r2", "PICS", "25")
	wantEqual(t, "the blocker's source", fabric.Status.Scopes[0].Blockers[0].Source, "PICS")
	wantSets(s, 3)
	wantGenerating(t, routers, "r1", "r2", "r3")
	for _, r := range routers {
		wantEqual(t, "TLV 25 at "+r.Name(), r.Generates(isis.Level2, 25), false)
	}
}

func TestPerCodepointEvidenceRefusesSubTLV30(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IETF)
	s.Add(sim.Spec{Name: "advertiser", Supports: true}, "r1")
	s.Apply(`evidence: PerCodepoint`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "advertiser", "PerCodepoint")
	wantSets(s, 0)

	s.Edit(`exclusions: [{systemID: "000000000003", reason: going soon}]`)
	s.Await(ready, v1alpha1.ReasonBlocked, "advertiser")
	s.Edit(`exclusions: [{systemID: "000000000003", reason: a stub, evenIfLive: true}]`)
	s.AwaitReady()
	wantGenerating(t, routers, "r1", "r2")
}

func TestALeakedTLVMustPassInEveryScope(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IOSXR)
	s.Declare(s.Add(sim.Spec{Name: "abr", Platform: sim.IOSXR, Levels: bothLevels, Supports: true, GenerationOff: true}, "r1"))
	s.Add(sim.Spec{Name: "legacy", Levels: level1}, "abr")
	s.Apply(`levels: [{level: 2, enable: [22, 242]}]`)
	s.StartManager()

	s.Await(ready, v1alpha1.ReasonBlocked, "level 1", "legacy")
	wantGenerating(t, routers, "r1", "r2")
	wantEqual(t, "TLV 242 at r1", routers[0].Generates(isis.Level2, 242), false)
}

func TestBigTLVHasAGateOfItsOwn(t *testing.T) {
	s := newSite(t)
	a := s.Add(sim.Spec{Name: "a", Platform: sim.IETF, Supports: true, BigTLV: true, GenerationOff: true})
	b := s.Add(sim.Spec{Name: "b", Platform: sim.IETF, Supports: true, BigTLV: true, GenerationOff: true}, "a")
	s.Add(sim.Spec{Name: "parts-only", Supports: true}, "b")
	s.Declare(a, b)
	s.Apply(`levels: [{level: 2, enable: [22], bigTLV: Enabled}], bigTLVCodepoints: {container: 252, capability: 251}, forgetAfter: 0s`)
	s.StartManager()

	s.Await(ready, v1alpha1.ReasonBlocked, "parts-only", "Big-TLV")
	wantGenerating(t, []*sim.Router{a, b}, "a", "b")
	wantEqual(t, "Big-TLV at a", a.GeneratesBigTLV(isis.Level2), false)
	s.Network.Remove("parts-only")
	s.AwaitReady()
	wantEqual(t, "Big-TLV at a and b", a.GeneratesBigTLV(isis.Level2) && b.GeneratesBigTLV(isis.Level2), true)
}

func TestAHostnameStaysText(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Add(sim.Spec{Name: "evil\x1b[2J\n%s\xff"}, "r1")
	s.Apply(``)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, `evil\x1b[2J\n%s\xff`)
	s.AwaitEvent(corev1.EventTypeWarning, v1alpha1.ReasonBlocked, `evil\x1b[2J\n%s\xff`)
}

func TestAnUntrustworthySourceOpensNothing(t *testing.T) {
	for name, spoil := range map[string]func(*sim.Router){
		"stale":          func(r *sim.Router) { r.FreezeLSDB(true) },
		"just restarted": func(r *sim.Router) { r.ForgetLSDB(true) },
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			routers := s.Ring(3, sim.IOSXR)
			spoil(routers[0])
			s.Add(sim.Spec{Name: "legacy"}, "r3")
			s.Apply(``)
			s.StartManager()
			s.Await(ready, v1alpha1.ReasonBlocked, "legacy")
			wantSets(s, 0)
		})
	}
}
