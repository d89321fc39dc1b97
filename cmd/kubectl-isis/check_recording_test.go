package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestCheckShowsTheRouterAsItWasRead(t *testing.T) {
	n := newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR, Instance: "co\x1bre", Levels: []isis.Level{isis.Level1, isis.Level2}, GenerationOff: true}, "r2")
	runCheck("", n.url, "--ca", n.ca).expect(t, exitOK, "Platform   iosxr", `Instance   co\x1bre`, "Levels     1, 2", "Areas      49.0001",
		"Off at level 1: neighbor, prefix, router-capability", "Off at level 2: neighbor, prefix, router-capability")

	// IOS XE has no database to judge, and has switches all the same.
	n = newLiveNetwork(t, sim.Spec{Platform: sim.IOSXE}, "r2")
	r := runCheck("", n.url, "--ca", n.ca, "-o", "json")
	var report struct{ Router audit.Identity }
	if err := json.Unmarshal([]byte(r.stdout), &report); err != nil || r.code != exitFailed || report.Router.Database != "None" || len(report.Router.Switches) != 3 {
		t.Fatalf("%v: %+v", err, r)
	}
	if s := report.Router.Switches[0]; s.Name != "neighbor" || s.Level != isis.Level2 || !s.On || !slices.Contains(s.Codepoints, "22") {
		t.Errorf("the first switch is %+v", s)
	}
	if r := runCheck("", n.url, "--ca", n.ca, "--manifests"); r.stdout != "" {
		t.Errorf("in place of manifests: %s", r.stdout)
	}
	if r := runCheck("", sampleCapture, "-o", "json"); strings.Contains(r.stdout, `"router"`) {
		t.Error("a capture is no router")
	}
}

func TestARecordingReplaysToTheSameReportOrFailure(t *testing.T) {
	n := newLiveNetwork(t, sim.Spec{Platform: sim.SROS, OtherInstances: []string{"1"}}, "r2", "r3")
	n.Router("r3").SetSupport(false)
	path := filepath.Join(t.TempDir(), "hub.gnmi")
	for _, c := range []struct {
		flags []string
		code  exitCode
		words string
	}{
		{[]string{"--insecure-skip-verify", "--instance", "0"}, exitBlocked, "identity was not checked"},
		{[]string{"--ca", n.ca}, exitFailed, "several IS-IS instances"},
		{nil, exitFailed, "not signed by a trusted CA"},
		{[]string{"--ca", n.ca, "--username", "stranger"}, exitFailed, "refused the login"},
		{[]string{"--ca", n.ca, "--instance", "7"}, exitFailed, "has no instance"},
	} {
		for _, output := range []string{"-otext", "-ojson"} {
			live := runCheck("", append(c.flags, n.url, "--record", path, output)...)
			saved, err := os.ReadFile(path)
			if err != nil || live.code != c.code || !strings.Contains(live.stderr, "Recorded in") || strings.Contains(live.stderr, "Warning") || strings.Contains(string(saved), checkPassword) {
				t.Fatalf("%v: %v: %+v", c.flags, err, live)
			}
			calls := n.Calls()
			for _, replayed := range []checkResult{runCheck("", path, output), runCheck(string(saved), "-", output)} {
				if replayed.code != c.code || replayed.stdout != live.stdout || !strings.Contains(replayed.stdout+replayed.stderr, c.words) || !strings.Contains(replayed.stderr, "Replaying") {
					t.Errorf("%v: live %+v\nreplayed %+v", c.flags, live, replayed)
				}
			}
			if n.Calls() != calls {
				t.Error("a replay reached the router")
			}
		}
	}
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("others can read the recording: %v, %v", info, err)
	}
}

func TestRecordRefusesABadPlaceBeforeItAsksTheRouter(t *testing.T) {
	n := newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR}, "r2")
	for path, want := range map[string]string{
		n.ca: "is not a recording", t.TempDir(): "is not a recording", "-": "name of a file", "": "name of a file",
		filepath.Join(t.TempDir(), "missing", "r1.gnmi"): "cannot write",
	} {
		runCheck("", n.url, "--ca", n.ca, "--record", path).expect(t, exitFailed, want)
	}
	runCheck("", sampleCapture, "--record", "r1.gnmi").expect(t, exitFailed, "for a live router")
	if got := n.Calls().Connections; got != 0 {
		t.Errorf("%d connections were made", got)
	}
}
