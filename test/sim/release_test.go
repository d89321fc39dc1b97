package sim_test

import (
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestEachVendorSpellsItsReleaseItsOwnWay(t *testing.T) {
	const (
		openConfig = "openconfig /system/state/software-version"
		xeVersion  = "rfc7951 /Cisco-IOS-XE-device-hardware-oper:device-hardware-data"
	)
	for _, c := range []struct {
		platform            sim.Platform
		release, path, want string
	}{
		{sim.IOSXR, "7.9.2", "Cisco-IOS-XR-install-oper /install/version", `"label":"7.9.2"`},
		{sim.IOSXE, "17.9.4a", xeVersion, ", Version 17.9.4a, RELEASE"},
		{sim.IOSXE, "BLD_DEV", xeVersion, `"BLD_DEV"`},
		{sim.SROS, "23.10.R6", " /state/system/version/version-number", `"B-23.10.R6"`},
		{sim.EOS, "4.33.1F", openConfig, `"4.33.1F-41757195 (engineering build)"`},
		{sim.EOS, "4.29.2F", openConfig, "Unimplemented"},
		{sim.SRLinux, "24.10.1", " /system/information/version", `"v24.10.1-312-g`},
	} {
		n := network(t, sim.Spec{Name: "a", Platform: c.platform, Release: c.release})
		if got := get(t, connect(t, n), c.path); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want it to hold %s", c.release, got, c.want)
		}
	}
}

func TestAChangeOfReleaseRestartsTheRouterWithThatReleasesModels(t *testing.T) {
	n := network(t, sim.Spec{Name: "a", Platform: sim.IOSXR})
	a := n.Router("a")
	a.SetGeneration(isis.Level2, 22, false)
	for _, step := range []struct{ release, config string }{
		{"25.1.1", `{"disable-levels":{"disable-level":[{"level-number":2,"neighbor":[null]}]}}`},
		{"7.9.2", `{"multi-part-tlv-disable":[{"level":"level2","neighbor":true}]}`},
		{"7.8.2", `{}`},
		{"24.4.2", `{}`},
	} {
		sequence := n.LSPs(isis.Level2, "a")[0].Sequence
		check(t, a.SetRelease(step.release))
		if a.Config() != step.config || n.LSPs(isis.Level2, "a")[0].Sequence <= sequence {
			t.Errorf("%s has the switches %s, want %s and a new LSP", step.release, a.Config(), step.config)
		}
		if got := get(t, connect(t, n), "Cisco-IOS-XR-install-oper /install/version/label"); !strings.Contains(got, step.release) {
			t.Errorf("%s reports %s", step.release, got)
		}
	}
}
