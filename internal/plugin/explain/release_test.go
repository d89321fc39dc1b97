package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// running returns a fabric that is blocked by r1 and up, which run the given "os release".
func running(t *testing.T, spec string, software ...string) (*v1alpha1.IsisFabric, []v1alpha1.IsisRouter) {
	t.Helper()
	var blockers []string
	var routers []v1alpha1.IsisRouter
	for i, runs := range software {
		os, release, _ := strings.Cut(runs, " ")
		blockers = append(blockers, fmt.Sprintf(`{systemID: "0000.0000.%04d", router: r%[1]d, source: NoEvidence}`, i+1))
		routers = append(routers, *overlay[v1alpha1.IsisRouter](t, fmt.Sprintf(
			`{metadata: {name: r%d}, status: {fabricUID: u, systemID: "0000.0000.%04[1]d", software: {os: %q, release: %q}}}`, i+1, os, release)))
	}
	return blocked(t, "spec: {"+spec+"}, "+blockedBy(strings.Join(blockers, ", "))), routers
}

func adviceOf(report Report, kind string) Advice {
	if i := slices.IndexFunc(report.Next, func(a Advice) bool { return a.Kind == kind }); i >= 0 {
		return report.Next[i]
	}
	return Advice{}
}

// offered writes each attestation that is offered as a range or a count of system IDs.
func offered(t *testing.T, report Report) string {
	t.Helper()
	var entries []string
	paste := strings.TrimPrefix(adviceOf(report, "Attest").Paste, "  attestations:\n")
	for _, a := range *overlay[[]v1alpha1.Attestation](t, paste) {
		if a.Software != nil {
			entries = append(entries, a.Software.From+"<"+a.Software.Before)
		} else {
			entries = append(entries, fmt.Sprint(len(a.SystemIDs), " by ID"))
		}
	}
	return strings.Join(entries, ", ")
}

func TestEachReleaseIsToldWhatIsKnownOfIt(t *testing.T) {
	fabric, routers := running(t, ``, "iosxr 24.4.2", "iosxr 7.11.2", "iosxr 7.5.2", "iosxr 7.11.2", "junos 24.4R1", "eos 4.33.1F", "iosxe BLD_1", "sros", "")
	routers[4].Status.Sends = []string{"22"}
	fabric.Status.Scopes[0].Blockers[5].Denied = []string{"22"}
	report := Explain(fabric, routers, now)
	var got []string
	for _, g := range report.Groups {
		got = append(got, fmt.Sprintf("%s x%d: %s", g.Title(), g.Count, g.Known))
	}
	if diff := cmp.Diff([]string{
		"EOS 4.33.1F x1: nothing is public; the PICS of r6 denies support",
		"IOS XE BLD_1 x1: this release cannot be ordered among the others",
		"IOS XR 7.5.2 x1: has no switch, which came in 7.9.1",
		"IOS XR 7.11.2 x2: has the switch",
		"IOS XR 24.4.2 x1: has the switch",
		"Junos 24.4R1 x1: nothing is public; was seen sending parts itself, on r5",
		"SR OS x1: the release could not be read",
		"software not known x1: the release could not be read",
	}, got); diff != "" {
		t.Error(diff)
	}
	if got, want := offered(t, report), "7.5.2<7.5.3, 7.11.2<7.11.3, 24.4.2<24.4.3, 24.4R1<24.4R1-S1, 3 by ID"; got != want {
		t.Errorf("the block has %s, want %s", got, want)
	}
	if text := adviceOf(report, "Attest").Text; !strings.Contains(text, "does not clear r6,") {
		t.Errorf("the denial is not mentioned in %q", text)
	}
	for _, advice := range report.Next {
		if strings.Contains(strings.ToLower(advice.Text), "upgrad") != strings.Contains(advice.Text, "switch: r3 to IOS XR 7.9.1.") {
			t.Errorf("an upgrade is known to help r3 alone, but the advice is %q", advice.Text)
		}
	}
}

func TestTheBlockFitsBesideTheAttestationsThatAreThere(t *testing.T) {
	for room, want := range map[int]string{
		3: "7.9.1<7.9.2, 7.9.2<7.9.3, 7.10.1<7.10.2",
		2: "7.9.2<7.9.3, 2 by ID",
		1: "4 by ID",
		0: "",
	} {
		fabric, routers := running(t, ``, "iosxr 7.9.1", "iosxr 7.9.2", "iosxr 7.9.2", "iosxr 7.10.1")
		fabric.Spec.Attestations = make([]v1alpha1.Attestation, mostAttestations-room)
		if got := offered(t, Explain(fabric, routers, now)); got != want {
			t.Errorf("with room for %d the block has %q, want %q", room, got, want)
		}
	}
}

func TestABlockThatCannotBeCompleteIsWithheldOrSaysSo(t *testing.T) {
	fabric, routers := running(t, ``, "iosxr 7.9.1")
	fabric.Status.Scopes[0].UnnamedBlockers, fabric.Status.Record = 5, []byte("of a later release")
	if text := adviceOf(Explain(fabric, routers, now), "Attest").Text; !strings.Contains(text, "cannot read status.record") {
		t.Errorf("without a record, the advice is %q", text)
	}
	routers[0].Generation = 2
	if next := Explain(fabric, routers, now).Next; len(next) != 1 || next[0].Kind != v1alpha1.ReasonReading {
		t.Errorf("while a router is unread, the advice is %v", next)
	}
}

func TestAHostnameCannotReachTheShell(t *testing.T) {
	fabric := blocked(t, blockedBy(`{systemID: "0000.0000.0007", hostname: "x'; reboot #", source: NoEvidence}`))
	const want = `printf '%s\n' name,address 'router-000000000007,<host:port>' | kubectl isis import - --fabric core -n net | kubectl apply -f -`
	if got := adviceOf(Explain(fabric, oneRouter, now), "Declare").Command; got != want {
		t.Errorf("the command is %s", got)
	}
}
