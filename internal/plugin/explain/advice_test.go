package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

var now = time.Date(2027, 1, 1, 12, 30, 0, 0, time.UTC)

// overlay decodes each YAML document over the last.
func overlay[T any](t *testing.T, documents ...string) *T {
	t.Helper()
	var object T
	for _, document := range documents {
		if err := yaml.UnmarshalStrict([]byte(document), &object); err != nil {
			t.Fatalf("%v in:\n%s", err, document)
		}
	}
	return &object
}

// blocked is a fabric with a current status, changed by a YAML mapping without its braces.
func blocked(t *testing.T, members string) *v1alpha1.IsisFabric {
	t.Helper()
	return overlay[v1alpha1.IsisFabric](t, `{metadata: {namespace: net, name: core, generation: 1, uid: u},
		status: {observedGeneration: 1, conditions: [{type: Ready, status: "False", reason: Blocked}]}}`, "{"+members+"}")
}

func blockedBy(blockers string) string {
	return `status: {scopes: [{level: 2, gates: [{codepoints: ["22", neighbor/43]}], blockers: [` + blockers + `]}]}`
}

var oneRouter = []v1alpha1.IsisRouter{{}}

func TestEachObstacleGetsItsOwnAdvice(t *testing.T) {
	const id = `systemID: "0000.0000.0007", router: r7, `
	for name, c := range map[string]struct{ fabric, want string }{
		"no evidence":       {blockedBy(`{` + id + `source: NoEvidence}`), "Attest"},
		"hidden":            {blockedBy(`{` + id + `source: Hidden}`), "Hidden Attest"},
		"PICS false":        {blockedBy(`{` + id + `source: PICS, denied: ["22"]}`), "Denied"},
		"Big-TLV alone":     {blockedBy(`{` + id + `source: NoEvidence, codepoints: [big-tlv]}`), "BigTLV"},
		"Big-TLV and parts": {blockedBy(`{` + id + `source: NoEvidence, codepoints: ["22", big-tlv]}`), "BigTLV Attest"},
		"vanished":          {blockedBy(`{` + id + `source: Vanished}`), "Exclude"},
		"went quiet":        {blockedBy(`{` + id + `source: Unreachable, lapsed: true}`), "Quiet"},
		"not a system ID":   {blockedBy(`{systemID: "x\"y", source: NoEvidence}`), ""},
		"PICS false elsewhere": {`status: {scopes: [{level: 2, blockers: [{` + id + `source: PICS, denied: ["25"]}]},
			{level: 1, blockers: [{` + id + `verdict: Unsupported, source: NoEvidence, codepoints: ["22"]}]}]}`, "Denied"},
		"unread LSDB":   {`status: {scopes: [{level: 2, problem: gone, gates: [{codepoints: ["22"]}], blockers: [{` + id + `source: NoEvidence}]}]}`, "LSDBUnavailable"},
		"undeclared":    {blockedBy(`{systemID: "0000.0000.0007", source: NoEvidence}`), "Declare Attest"},
		"only watched":  {`status: {scopes: [{level: 2, blockers: [{` + id + `source: NoEvidence}]}]}`, ""},
		"stale":         {`metadata: {generation: 2}, ` + blockedBy(`{`+id+`source: NoEvidence}`), "Stale"},
		"halted":        {`status: {rollout: {phase: Halted}}`, "RolloutHalted"},
		"held":          {`status: {held: [{hold: Contradiction}, {hold: WouldTruncate}]}`, "ContradictoryWishes WouldTruncate"},
		"braked":        {`spec: {suspend: true, dryRun: true}`, "Suspended DryRun"},
		"invalid":       {`status: {conditions: [{type: Ready, reason: InvalidSpec}]}`, "InvalidSpec"},
		"ready, alarms": {`status: {conditions: [{type: Ready, status: "True"}, {type: Exposed, status: "True"}, {type: Truncating, status: "True"}]}`, "Exposed Truncating"},
	} {
		var kinds []string
		for _, advice := range Explain(blocked(t, c.fabric), oneRouter, now).Next {
			kinds = append(kinds, advice.Kind)
		}
		if got := strings.Join(kinds, " "); got != c.want {
			t.Errorf("%s: the advice is %q, want %q", name, got, c.want)
		}
	}
}

func TestARefusedSetIsAdvisedOnOnce(t *testing.T) {
	refused := overlay[v1alpha1.IsisRouter](t, `{status: {conditions: [{type: Ready, status: "False", reason: WriteFailed}]}}`)
	next := Explain(blocked(t, `status: {rollout: {phase: Halted}}`), []v1alpha1.IsisRouter{*refused}, now).Next
	if len(next) != 1 || next[0].Kind != v1alpha1.ReasonRolloutHalted {
		t.Errorf("the advice is %+v, want only that on the halt", next)
	}
}

func TestADryRunOffersThePlanOnlyIfThereMayBeOne(t *testing.T) {
	for ready, offered := range map[string]bool{"True": false, "False": true} {
		fabric := blocked(t, `spec: {dryRun: true}, status: {conditions: [{type: Ready, status: "`+ready+`"}]}`)
		if advice := adviceOf(Explain(fabric, oneRouter, now), v1alpha1.ReasonDryRun); advice.Text == "" || (advice.Command != "") != offered {
			t.Errorf("with Ready %s, the advice is %+v", ready, advice)
		}
	}
}

func pasted(t *testing.T, fabric *v1alpha1.IsisFabric, under string) v1alpha1.IsisFabricSpec {
	t.Helper()
	for _, advice := range Explain(fabric, oneRouter, now).Next {
		under += advice.Paste
	}
	return overlay[v1alpha1.IsisFabric](t, under).Spec
}

func TestWhatIsPastedVouchesForNoMoreThanIsNeeded(t *testing.T) {
	fabric := blocked(t, blockedBy(`{systemID: "0000.0000.0001", source: NoEvidence},
		{systemID: "0000.0000.0002", source: NoEvidence, codepoints: ["22", big-tlv]}, {systemID: "0000.0000.0003", source: Vanished}`))
	for i := range fabric.Status.Scopes[0].Blockers {
		fabric.Status.Scopes[0].Blockers[i].Hostname = "x\n  dryRun: true\r  suspend: true\u2028  allowTruncation: true\u0085\"\xff"
	}
	want := overlay[v1alpha1.IsisFabricSpec](t, `
attestations:
  - {systemIDs: ["0000.0000.0001"], codepoints: [22, neighbor/43], reason: "TODO: the test or change that shows it", expires: "2027-04-01T00:00:00Z"}
  - {systemIDs: ["0000.0000.0002"], codepoints: [22], reason: "TODO: the test or change that shows it", expires: "2027-04-01T00:00:00Z"}
exclusions: [{systemID: "0000.0000.0003", reason: "TODO: why it is gone"}]`)
	if diff := cmp.Diff(*want, pasted(t, fabric, "spec:\n")); diff != "" {
		t.Error(diff)
	}
}

func TestPastingKeepsTheAttestationsThatAreThere(t *testing.T) {
	fabric := blocked(t, `spec: {attestations: [{reason: old}]}, `+blockedBy(``))
	for i := range mostAttested + 1 {
		blocker := v1alpha1.Blocker{SystemID: fmt.Sprintf("0000.0000.%04d", i+1), Ruling: v1alpha1.Ruling{Source: "NoEvidence"}}
		fabric.Status.Scopes[0].Blockers = append(fabric.Status.Scopes[0].Blockers, blocker)
	}
	var sizes []int
	for _, a := range pasted(t, fabric, "spec:\n  attestations:\n    - reason: old\n").Attestations {
		sizes = append(sizes, len(a.SystemIDs))
	}
	if want := []int{0, mostAttested, 1}; !slices.Equal(sizes, want) {
		t.Errorf("the attestations cover %v routers, want %v", sizes, want)
	}
}

func TestBlockersAreCountedPastThoseNamed(t *testing.T) {
	for scope, want := range map[string]int{
		`{blockers: [{}, {}], unnamedBlockers: 30}`:                 32,
		`{blockers: [{}], gates: [{unsupported: 1, unknown: 40}]}`:  41,
		`{blockers: [{}, {}], gates: [{unknown: 1}, {unknown: 1}]}`: 2,
	} {
		if got := Blockers(*overlay[v1alpha1.ScopeStatus](t, scope)); got != want {
			t.Errorf("%s has %d blockers, want %d", scope, got, want)
		}
	}
}

func TestOnlyACurrentStatusIsAnAnswer(t *testing.T) {
	const ready = `conditions: [{type: Ready, status: "True"}]`
	for fabric, want := range map[string]Outcome{
		`status: {` + ready + `}`:                                                                                         Ready,
		`status: {observedGeneration: -1, ` + ready + `}`:                                                                 OutOfDate,
		`metadata: {generation: 2}, status: {` + ready + `}`:                                                              OutOfDate,
		`metadata: {annotations: {isisfabric.io/reconcile: a}}, status: {` + ready + `}`:                                  OutOfDate,
		`metadata: {annotations: {isisfabric.io/reconcile: "a\n"}}, status: {lastHandledReconcile: 'a\n', ` + ready + `}`: Ready,
		`status: {conditions: []}`:                                                                                        OutOfDate,
		`status: {conditions: [{type: Ready}, {type: Reconciling, status: "True"}]}`:                                      InProgress,
		`status: {rollout: {phase: Reverting}}`:                                                                           InProgress,
		`spec: {suspend: true}, status: {rollout: {phase: Reverting}}`:                                                    NeedsPerson,
		`status: {rollout: {phase: Halted}}`:                                                                              NeedsPerson,
	} {
		if got := StandingOf(blocked(t, fabric)).Outcome; got != want {
			t.Errorf("%s is %s, want %s", fabric, got, want)
		}
	}
}
