package platform_test

import (
	"errors"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestEachReleaseIsReadWithTheSwitchesThatItHas(t *testing.T) {
	for _, c := range []struct {
		platform      sim.Platform
		release, want string
		switches      int
	}{
		{sim.IOSXR, "7.3.2", "iosxr 7.3.2", 0},
		{sim.IOSXR, "7.3.5", "iosxr 7.3.5", 0},
		{sim.IOSXR, "7.8.2", "iosxr 7.8.2", 0},
		{sim.IOSXR, "7.9.1", "iosxr 7.9.1", 3},
		{sim.IOSXR, "24.2.11", "iosxr 24.2.11", 3},
		{sim.IOSXR, "24.4.2-golden", "iosxr 24.4.2", 3},
		{sim.IOSXR, "golden\x1b", `iosxr golden\x1b`, 3},
		{sim.IOSXE, "17.12.4", "iosxe 17.12.4", 0},
		{sim.IOSXE, "17.13.1a", "iosxe 17.13.1a", 3},
		{sim.IOSXE, "BLD_POLARIS_DEV", "iosxe BLD_POLARIS_DEV", 3},
		{sim.SROS, "25.10.R4", "sros 25.10.R4", 0},
		{sim.SROS, "26.3.R1", "sros 26.3.R1", 2},
		{sim.Junos, "21.4R3-S3", "junos 21.4R3-S3", 0},
		{sim.JunosEvolved, "23.4R2-S2", "junos-evolved 23.4R2-S2-EVO", 0},
		{sim.EOS, "4.29.2F", "eos 4.29.2F", 0},
		{sim.EOS, "4.33.1.1F", "eos 4.33.1.1F", 0},
		{sim.SRLinux, "24.10.1", "srlinux 24.10.1", 0},
	} {
		for _, quirks := range []sim.Quirks{{}, {UnknownPathNotFound: true}} {
			l := newLab(t, sim.Spec{Platform: c.platform, Release: c.release, Quirks: quirks})
			if state := l.read(); state.Software.String() != c.want || len(state.Switches) != c.switches {
				t.Errorf("read %q with %d switches, want %q with %d", state.Software, len(state.Switches), c.want, c.switches)
			}
		}
	}
}

func TestTheSameDriverSeesADowngrade(t *testing.T) {
	for kind, older := range map[sim.Platform]string{
		sim.IOSXRClassic: "7.8.2", sim.IOSXE: "17.9.4", sim.Junos: "23.4R1", sim.EOS: "4.31.6M", sim.SRLinux: "24.3.2",
	} {
		l := newLab(t, sim.Spec{Platform: kind})
		l.read()
		check(t, l.router.SetRelease(older))
		_, _ = l.client.Capabilities(t.Context()) // it may find the old connection gone
		if state := l.read(); state.Software.Release != older || len(state.Switches) > 0 {
			t.Errorf("after a downgrade to %s, read %+v", older, state)
		}
	}
}

// failRelease makes every Get that names the release fail with the stored code, unless that is OK.
func failRelease(t *testing.T, spec sim.Spec, code *atomic.Uint32) *lab {
	t.Helper()
	target, _ := relay(t, spec)
	forward := target.OnGet
	target.OnGet = func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
		if err := status.Error(codes.Code(code.Load()), "injected"); err != nil && strings.Contains(request.String(), "version") {
			return nil, err
		}
		return forward(request)
	}
	return scripted(t, target)
}

func TestAReleaseThatCannotBeReadIsEmptyAndFailsNothing(t *testing.T) {
	for _, kind := range []sim.Platform{sim.IOSXR, sim.IOSXE, sim.SROS, sim.EOS, sim.SRLinux} {
		for _, failure := range []codes.Code{codes.PermissionDenied, codes.Internal, codes.Unavailable, codes.DeadlineExceeded, codes.NotFound, codes.Unimplemented} {
			var code atomic.Uint32
			l := failRelease(t, sim.Spec{Platform: kind}, &code)
			before := l.read()
			code.Store(uint32(failure))
			during := l.read()
			code.Store(uint32(codes.OK))
			if during.Software.Release != "" || during.Software.OS != before.Software.OS || !slices.Equal(during.Switches, before.Switches) {
				t.Errorf("%s under %s is read as %+v", before.Software, failure, during)
			}
			if after := l.read().Software; after != before.Software || after.Release == "" {
				t.Errorf("%s after %s is read as %s", before.Software, failure, after)
			}
		}
	}
}

func TestAnOldCiscoWithoutAReadableReleaseStillShowsNoSwitches(t *testing.T) {
	var code atomic.Uint32
	code.Store(uint32(codes.PermissionDenied))
	for _, spec := range []sim.Spec{
		{Platform: sim.IOSXR, Release: "7.8.2"},
		{Platform: sim.IOSXR, Release: "7.8.2", Quirks: sim.Quirks{UnknownPathNotFound: true}},
		{Platform: sim.IOSXR, Release: "7.3.5", Quirks: sim.Quirks{UnknownPathNotFound: true}},
		{Platform: sim.IOSXE, Release: "17.12.4"},
	} {
		if state := failRelease(t, spec, &code).read(); len(state.Switches) > 0 {
			t.Errorf("%s shows %v", spec.Release, state.Switches)
		}
	}
}

func TestAnOldJunosIsReadFromItsConfigurationOrToldWhatItNeeds(t *testing.T) {
	l := newLab(t, sim.Spec{Platform: sim.Junos, Release: "22.4R3"})
	if state := l.read(); state.SystemID != l.router.SystemID() || len(l.level2()) == 0 {
		t.Errorf("read %+v", state)
	}
	l = newLab(t, sim.Spec{Platform: sim.Junos, Release: "22.4R3", Quirks: sim.Quirks{HideOpenConfigConfig: true}})
	_, err := l.driver.Read(t.Context())
	if wantError(t, err, "Junos 22.4R3 shows no NET over gNMI, which needs 23.2R1"); !errors.Is(err, platform.ErrNoInstance) || strings.Contains(err.Error(), "configure") {
		t.Errorf("got %v", err)
	}
}

func TestARouterThatDoesNotNameItsLevelsIsReadAsItRuns(t *testing.T) {
	for _, kind := range []sim.Platform{sim.SROS, sim.Junos, sim.EOS, sim.SRLinux, sim.IETF} {
		for _, levels := range [][]isis.Level{{isis.Level1}, {isis.Level2}, bothLevels} {
			l := newLab(t, sim.Spec{Platform: kind, Levels: levels, Quirks: sim.Quirks{HideLevels: true}})
			state := l.read()
			if !slices.Equal(state.Levels, levels) || slices.ContainsFunc(state.Switches, func(s isis.Switch) bool { return !slices.ContainsFunc(levels, s.Controls) }) {
				t.Errorf("platform %d at %v is read as %+v", kind, levels, state)
			}
		}
	}
}

func TestAVendorsNameChoosesTheOpenConfigDriver(t *testing.T) {
	for name, kind := range map[string]sim.Platform{"junos": sim.Junos, "junos-evolved": sim.JunosEvolved, "eos": sim.EOS, "srlinux": sim.SRLinux} {
		l := newLab(t, sim.Spec{Platform: kind})
		// The router's own word on what it runs counts for more than a wrong name.
		for _, named := range []string{name, "eos"} {
			if state := l.aim(platform.Target{Platform: named}).read(); state.Platform != "openconfig" || string(state.Software.OS) != name {
				t.Errorf("%s, named %s, is read as %+v", name, named, state)
			}
		}
	}
}
