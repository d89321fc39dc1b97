package webpage_test

import (
	"testing"

	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/webpage"
)

type statuses struct {
	Fabric  v1alpha1.IsisFabric
	Routers []v1alpha1.IsisRouter
}

func (s statuses) page() *webpage.Page { return webpage.FromFabric(&s.Fabric, s.Routers, written) }

// haltedFabric also has a sender that is not declared, and more than its status has room for.
func haltedFabric(t *testing.T) (s statuses) {
	t.Helper()
	err := yaml.UnmarshalStrict([]byte(`
fabric:
  metadata: {namespace: net, name: core, generation: 1}
  status:
    observedGeneration: 1
    conditions: [{type: Ready, status: "False", reason: RolloutHalted, message: wave 2 failed}]
    risk: Sending
    rollout:
      phase: Halted
      wave: 2
      failure: "<b>: the router refused the Set"
      changes: [{turnOn: [neighbor/level-2], routers: [{systemID: C}]}]
    scopes:
      - level: 2
        members: 6
        gates: [{codepoints: ["22"], supported: 2, unsupported: 4}]
        multiPartCount: 31
        multiPart:
          - {systemID: A, codepoint: "135", key: 10.0.0.0/8, parts: 3}
          - {systemID: X, hostname: stray, codepoint: "22", key: D.00, farEnd: D, parts: 2, octets: 300, atRisk: 2 x Adj-SID}
        nearLimitCount: 1
        nearLimit: [{systemID: D, codepoint: "22", key: A.01, farEnd: A, headroom: 20, sidKind: LAN-Adj-SID, moreSIDs: 1}]
      - {level: 1, area: "49.0001", alikeCount: 40, problem: no router answers, gates: [{codepoints: ["22"]}]}
routers:
  - metadata: {name: a}
    status: {systemID: A, software: {os: iosxr, release: 7.11.2}, evidence: [{level: 2, verdict: Supported, source: Attestation}]}
  - metadata: {name: b}
    status: {systemID: B, hostname: <b>, software: {os: iosxr, release: 7.9.1}, evidence: [{level: 2, verdict: Supported, source: Advertised}]}
  - metadata: {name: c}
    status: {systemID: C, software: {os: iosxr, release: 7.5.2}, evidence: [{level: 2, verdict: Unsupported}]}
  - metadata: {name: d}
    status: {systemID: D, software: {os: iosxr, release: 7.5.2}, evidence: [{level: 2, verdict: Unsupported}]}
`), &s)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAFabricShowsItsHaltAndItsReleases(t *testing.T) {
	r := open(t, html(t, haltedFabric(t).page()), true)
	r.reads("#risk", "At risk now", "stray sends its link to d in 2 parts", "loses 2 x Adj-SID")
	r.reads("#halt", "Wave 2 failed: <b>: the router refused the Set", "may still have the change: c.")
	r.sees(onMap("<b>")+" text", "wave failed", "<b>")
	r.sees(onMap("c")+" text", "!", "not reverted", "c")
	r.sees(`.strained path[stroke="#cf222e"]`, "")
	r.reads("#gate", "support is shown by 2 of 6 routers", "49.0001, which could not be read, and in 40 more areas like it")
	r.reads("#caveats", "leave out 40 scopes", "no router answers")
	r.sees("#senders td:first-child", "stray", "a")
	r.reads("#senders", "There are 29 more")
	r.reads("#headroom", "its link to the LAN of a", "room for 1 more LAN-Adj-SID")
	r.reads("#next", "kubectl isis reconcile core -n net")

	r.reads("#releases tbody tr:first-child", "IOS XR 7.5.2", "an upgrade to IOS XR 7.9.1", "Has not shown support", "c, d")
	r.reads("#releases tbody tr:nth-child(3)", "IOS XR 7.11.2", "Vouched for")
	r.Click("#releases th button")
	r.sees("#releases td:last-child", "c, d", "<b>", "a", "stray")
}

func TestAStatusThatCannotBeBelievedIsNeverGreen(t *testing.T) {
	s := haltedFabric(t)
	s.Fabric.Status.Rollout, s.Fabric.Status.Risk = nil, v1alpha1.RiskNone
	s.Fabric.Status.Scopes = []v1alpha1.ScopeStatus{{Level: 2, Gates: []v1alpha1.GateStatus{{Open: true}}}}
	says(t, s.page(), "No risk seen", "The gate is open", "Nothing was seen to be sent in parts", "!has halted")

	s.Fabric.Generation++
	says(t, s.page(), "The risk is unknown", "Stale: the status is of generation 1", "cannot rule them out", "!The gate is open")

	s.Fabric.Generation, s.Fabric.Status.Risk = 1, "" // as an older operator writes it
	says(t, s.page(), "The risk is unknown")
	says(t, statuses{}.page(), "The risk is unknown", "no operator has seen this fabric")
}
