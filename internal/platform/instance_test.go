package platform_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestWithSeveralInstancesOneMustBeNamed(t *testing.T) {
	eachPersonality(t, func(t *testing.T, p personality) {
		for _, quirk := range []string{"none", "odd documents", "odd leaves", "no update"} {
			spec := p.spec
			spec.OtherInstances, spec.Quirks = []string{"9"}, quirks[quirk]
			l := newLab(t, spec)
			_, err := l.driver.Read(t.Context())
			if wantError(t, err, "set instance"); !errors.Is(err, platform.ErrAmbiguousInstance) {
				t.Errorf("%s: got %v, want ErrAmbiguousInstance", quirk, err)
			}

			_, err = l.aim(platform.Target{Instance: "99"}).driver.Read(t.Context())
			if wantError(t, err, `but has "`); !errors.Is(err, platform.ErrNoInstance) {
				t.Errorf("%s: got %v, want ErrNoInstance", quirk, err)
			}

			own := l.aim(platform.Target{Instance: p.instance}).read()
			other := l.aim(platform.Target{Instance: "9"}).read()
			if own.SystemID != l.router.SystemID() || other.SystemID == own.SystemID || other.Instance != "9" {
				t.Errorf("%s: read %s as %s and %s as %s", quirk, own.Instance, own.SystemID, other.Instance, other.SystemID)
			}
		}
	})
}

func TestAWriteToOneInstanceLeavesTheOthers(t *testing.T) {
	eachPersonality(t, func(t *testing.T, p personality) {
		if p.switches == 0 {
			t.Skip("read-only")
		}
		spec := p.spec
		spec.OtherInstances, spec.GenerationOff = []string{"9"}, true
		l := newLab(t, spec).aim(platform.Target{Instance: "9"})
		config, instances, state := l.router.Config(), l.router.Instances(), l.read()
		l.move(state, on(state.Switches[0].Label()))
		if !l.read().Switches[0].On || l.router.Config() != config || !slices.Equal(l.router.Instances(), instances) {
			t.Errorf("the router now has the instances %q, and the first has %s", l.router.Instances(), l.router.Config())
		}
		if l.aim(platform.Target{Instance: p.instance}).read().Switches[0].On {
			t.Error("one instance's switch was read as the other's")
		}
	})
}

func TestAnInstanceNameIsOnlyText(t *testing.T) {
	for _, kind := range []sim.Platform{sim.IOSXR, sim.IOSXRClassic, sim.IOSXE, sim.IETF} {
		const name = `a:b/c[d=e] "f"`
		l := newLab(t, sim.Spec{Platform: kind, Instance: name, GenerationOff: true})
		state := l.read()
		l.move(state, on(state.Switches[0].Label()))
		if got := l.read(); got.Instance != name || !got.Switches[0].On || len(l.router.Instances()) != 1 {
			t.Errorf("platform %d: read %q, and the router has %q", kind, got.Instance, l.router.Instances())
		}
		if _, err := l.aim(platform.Target{Instance: "*"}).driver.Read(t.Context()); !errors.Is(err, platform.ErrNoInstance) {
			t.Errorf("platform %d: a wildcard gave %v", kind, err)
		}
	}
}

func TestAVPRNIsReachedAsANetworkInstance(t *testing.T) {
	target := serving("nokia-state", `{
		"state": {"service": {"vprn": [{"service-name": "blue", "isis": [{"isis-instance": 3, "oper-system-id": "0000.0000.0009"}]}]}},
		"configure": {"service": {"vprn": [{"service-name": "blue", "isis": [{"isis-instance": 3, "area-address": ["49.01"], "level-capability": "1"}]}]}}}`)
	target.Models = append(target.Models, &gnmi.ModelData{Name: "nokia-conf", Version: "26.3.R1"})
	l := scripted(t, target)
	_, err := l.driver.Read(t.Context())
	wantError(t, err, "set networkInstance")

	state := l.aim(platform.Target{NetworkInstance: "blue"}).read()
	plan := must(l.driver.Plan(state, []isis.Switch{off("srlg")}))(t)
	const want = `update /configure/service/vprn[service-name=blue]/isis[isis-instance=3]/multi-part-tlv {"srlg":false}`
	if len(plan) != 1 || plan[0].String() != want || !slices.Equal(state.Levels, []isis.Level{isis.Level1}) {
		t.Errorf("read %+v and planned %v", state, plan)
	}
}

func TestThePlatformIsDiscoveredOrNamed(t *testing.T) {
	l := newLab(t, sim.Spec{Platform: sim.IOSXR}).aim(platform.Target{Platform: "openconfig"})
	if state := l.read(); state.Platform != "openconfig" || len(state.Switches) != 0 {
		t.Errorf("read %+v", state)
	}
	_, err := platform.Open(t.Context(), l.client, platform.Target{Platform: "nxos"})
	wantError(t, err, "write one of iosxr, iosxe, sros, ietf, openconfig, junos")

	target := &gnmitest.Target{Models: []*gnmi.ModelData{{Name: "ietf-interfaces"}}}
	if _, err := platform.Open(t.Context(), plaintextClient(t, target), platform.Target{}); !errors.Is(err, platform.ErrUnknownPlatform) {
		t.Errorf("a router without IS-IS models gave %v", err)
	}
}
