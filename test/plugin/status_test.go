package plugin

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"sigs.k8s.io/controller-runtime/pkg/client"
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
	s.ApplyExample()
	s.Add(sim.Spec{Name: "x\n  suspend: true #\x1b[2J\xff"}, "core1")
	onCall := viewer(s)
	onCall.isis("status", "core").exits(0, "no operator has seen this fabric", "watches namespace "+s.Namespace)

	s.StartManager()
	screen := onCall.isis("status", "core", "--watch").exits(1,
		"level 2 closed 22, 23, 27, 135, 222, 223, 235, 236, 237 5 supported, 2 have not shown support",
		"old-pe7 0000.0000.0008 does not advertise sub-TLV 30 in level 2, level 1 area 49.0001", "Not exposed", "neighbor/level-2 abr1, abr2, core1 the gate is closed")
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

// paste adds what status offers to the fabric's attestations.
func paste(t *testing.T, u user) {
	t.Helper()
	report := decode[explain.Report](t, u.isis("status", "--watch", "-o", "json").exits(1))
	fabric := u.Fabric()
	i := slices.IndexFunc(report.Next, func(a explain.Advice) bool { return a.Kind == "Attest" })
	if i < 0 {
		t.Fatalf("no attestation is offered in %v", report.Next)
	}
	var offered []v1alpha1.Attestation
	rig.Must(t, yaml.UnmarshalStrict([]byte(strings.TrimPrefix(report.Next[i].Paste, "  attestations:\n")), &offered))
	before := fabric.DeepCopy()
	fabric.Spec.Attestations = append(fabric.Spec.Attestations, offered...)
	rig.Must(t, u.Client.Patch(t.Context(), fabric, client.MergeFrom(before)))
}

func TestOnePasteCoversTheBlockersThatStatusHasNoRoomFor(t *testing.T) {
	s := newSite(t)
	s.Declare(s.Add(sim.Spec{Name: "r1", Platform: sim.IOSXR}))
	for i := range 300 {
		s.Add(sim.Spec{Name: fmt.Sprint("old", i)}, "r1")
	}
	s.Declare(s.Add(sim.Spec{Name: "custom", Platform: sim.IOSXE, Release: "BLD_POLARIS_DEV"}, "r1"))
	s.Apply(`attestations: [{systemIDs: ["0000.0000.0002"], reason: known}, {systemIDs: ["0000.0000.0003"], codepoints: [22], reason: partly}],
		exclusions: [{systemID: "0000.0000.0100", evenIfLive: true, reason: a probe}]`)
	s.StartManager()
	onCall := viewer(s)
	onCall.isis("status", "-w").exits(1, "by release (300)", "not declared 298", "IOS XE BLD_POLARIS_DEV 1 custom this release cannot be ordered",
		"import routers.csv --fabric core -n "+s.Namespace)
	onCall.isis("status", "--all").exits(0, "old299 0000.0000.012d")
	paste(t, onCall)
	onCall.isis("status", "-w").exits(0, "Not exposed", "shown support: 301/301", "is still a placeholder")
}

func TestOnePasteCoversAreasThatAreShownAsOne(t *testing.T) {
	s := newSite(t)
	for i := range 34 {
		area, name := isis.Area(fmt.Sprintf("49.%04d", i+1)), fmt.Sprint("abr", i)
		s.Declare(s.Add(sim.Spec{Name: name, Platform: sim.IOSXR, Area: area, Levels: []isis.Level{isis.Level1, isis.Level2}}))
		s.Add(sim.Spec{Name: fmt.Sprint("old", i), Area: area, Levels: []isis.Level{isis.Level1}}, name)
		if i > 0 {
			rig.Must(t, s.Network.Link(name, "abr0", sim.LinkSpec{}))
		}
	}
	s.Apply(``)
	s.StartManager()
	onCall := viewer(s)
	onCall.isis("status", "-w").exits(1, "are the same in 33 more areas: 49.0002", "by release (68)")
	paste(t, onCall)
	onCall.isis("status", "-w").exits(0, "Not exposed", "shown support: 68/68")
}

func TestThePrintedCommandDeclaresABlocker(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	late := s.Add(sim.Spec{Name: "Late-PE", Platform: sim.EOS, Release: "4.33.1F"}, "r1")
	s.Apply(``)
	s.StartManager()
	admin := user{s, s.Kubeconfig}
	screen := admin.isis("status", "-w", "-n", s.Namespace).exits(1, "not declared 1 Late-PE")
	command := regexp.MustCompile(`printf .*`).FindString(screen)
	path := []string{"PATH=" + filepath.Dir(rig.Program(t, "kubectl-isis")) + ":" + lab.Assets()}
	admin.startProgram("/bin/sh", path, "-c", command).exits(1) // the placeholder is no address
	admin.startProgram("/bin/sh", path, "-c", strings.Replace(command, "<host:port>", late.Address(), 1)).exits(0, "late-pe created")
	admin.isis("status", "-w", "-n", s.Namespace).exits(1, "EOS 4.33.1F 1 Late-PE nothing is public", `{os: eos, from: "4.33.1F", before: "4.33.1.1"}`)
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
