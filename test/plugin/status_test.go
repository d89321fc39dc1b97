package plugin

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

var printedAttestation = regexp.MustCompile(`(?m)^  attestations:\n(    .*\n)+`)

func TestPastingThePrintedAttestationUnblocksTheExample(t *testing.T) {
	s := newSite(t)
	applyExample(s)
	s.Add(sim.Spec{Name: "x\n  suspend: true #\x1b[2J\xff"}, "core1")
	onCall := viewer(s)
	onCall.isis("status", "core").exits(0, "no operator has seen this fabric", "watches namespace "+s.Namespace)

	s.StartManager()
	screen := onCall.isis("status", "core", "--watch").exits(1,
		"level 2 closed 22, 23, 27, 135, 222, 223, 235, 236, 237 5 supported, 2 unsupported",
		"old-pe7 0000.0000.0008 Unsupported does not advertise sub-TLV 30", "Not exposed", "neighbor/level-2 abr1, abr2, core1 the gate is closed")
	wantPrintable(t, screen)

	manifest, err := os.ReadFile(lab.Path("examples", "core", "fabric.yaml"))
	rig.Must(t, err)
	_, err = s.Kubectl(strings.NewReader(string(manifest)+printedAttestation.FindString(screen)), "apply", "-n", s.Namespace, "-f", "-")
	rig.Must(t, err)
	onCall.isis("status", "core", "--watch").exits(0, "wave 1 is soaking on abr1", "/core: Ready", "Sent in parts (1) core1")
	if !s.Network.Router("core1").Generates(isis.Level2, 22) {
		t.Error("the watch ended before core1 was written")
	}
}

func wantPrintable(t *testing.T, out string) {
	t.Helper()
	if i := strings.IndexFunc(out, func(r rune) bool { return r != '\n' && !unicode.IsPrint(r) }); i >= 0 {
		t.Errorf("the output holds %q", out[i:min(i+20, len(out))])
	}
}

func TestCountsAreTruePastTheBlockersThatStatusNames(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	for i := range 25 {
		s.Add(sim.Spec{Name: fmt.Sprint("old", i)}, "r1")
	}
	s.Apply(``)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked)
	onCall := viewer(s)
	onCall.isis("status", "core").exits(0, "Blockers in level 2 (25)", "and 10 more; --all", "and 5 more that the status has no room for", "20 of 25 in level 2")
	onCall.isis("status", "core", "--all").exits(0, "old19 0000.0000.0016 Unsupported")
}

func TestNoAttestationIsOfferedWhereItCannotHelp(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IETF)
	routers[1].SetDenies(isis.TLVSet(25))
	routers[2].Stop()
	s.Apply(`levels: [{level: 2, enable: [25], bigTLV: Enabled}], bigTLVCodepoints: {container: 252, capability: 251}`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked, "PICS")
	s.AwaitRouter("r3", v1alpha1.ReasonRouterUnreachable)

	onCall := viewer(s)
	var report explain.Report
	rig.Must(t, yaml.UnmarshalStrict([]byte(onCall.isis("status", "core", "-o", "yaml").exits(0)), &report))
	var kinds []string
	for _, advice := range report.Next {
		kinds = append(kinds, advice.Kind+advice.Paste)
	}
	if got, want := strings.Join(kinds, " "), "RouterUnreachable Denied BigTLV"; got != want || report.Outcome != explain.NeedsPerson {
		t.Errorf("the fabric is %s with the advice %q, want %q", report.Outcome, got, want)
	}
	onCall.isis("status", "core").exits(0, "its PICS says false; denies 25")
}

func TestAStatusThatSomeoneElseWroteStaysText(t *testing.T) {
	s := newSite(t)
	s.Apply(``)
	const hostile = `"a\u001b[2J\u009b\u202e\n\tb"`
	s.Run("patch", "isisfabric", "core", "--subresource=status", "--type=merge", "-p", strings.ReplaceAll(`{"status": {
		"observedGeneration": 1, "supported": @, "abandoned": [@], "held": [{"switch": @, "hold": @, "reason": @, "count": 1, "routers": [@]}],
		"conditions": [{"type": "Ready", "status": "False", "reason": "Blocked", "message": @, "lastTransitionTime": "2027-01-01T00:00:00Z"}],
		"scopes": [{"level": 1, "area": @, "members": 1, "gates": [{"codepoints": [@], "open": false, "supported": 0}],
			"blockers": [{"systemID": @, "hostname": @, "verdict": "Unknown", "source": @, "reason": @}]}]}}`, "@", hostile))
	onCall := viewer(s)
	for _, args := range [][]string{{"status", "-w"}, {"status", "-o", "json"}, {"plan"}, {"graph"}, {"graph", "-o", "dot"}} {
		code := 0
		if args[len(args)-1] == "-w" {
			code = 1
		}
		wantPrintable(t, onCall.isis(append(args, "core")...).exits(code, "x1b[2J"))
	}
}
