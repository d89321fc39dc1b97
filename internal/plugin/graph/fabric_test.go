package graph

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

func TestAFabricIsDrawnAsFarAsItsStatusesTell(t *testing.T) {
	var in struct {
		Fabric  v1alpha1.IsisFabric
		Routers []v1alpha1.IsisRouter
	}
	err := yaml.UnmarshalStrict([]byte(`
fabric:
  metadata: {namespace: net, name: core, generation: 3}
  status:
    observedGeneration: 2
    supported: 1/9
    scopes:
      - level: 2
        members: 8
        gates: [{codepoints: ["22"], unsupported: 5}]
        unnamedBlockers: 3
        blockers:
          - {systemID: far, hostname: far-away, verdict: Unsupported, reason: silent}
          - {router: dead, verdict: Unknown, reason: refused}
      - {level: 1, area: "49.0001"}
routers:
  - metadata: {name: a}
    status:
      systemID: A
      sends: ["22"]
      evidence: [{level: 2, verdict: Unsupported, reason: its own status says so}]
      neighbors: [{level: 2, systemID: next, hostname: next-door}, {level: 1, systemID: B}]
  - metadata: {name: b}
    status:
      systemID: B
      evidence: [{level: 1, verdict: Unsupported, reason: nothing is gated here}]
      neighbors: [{level: 1, systemID: A}]
  - metadata: {name: dead}
`), &in)
	if err != nil {
		t.Fatal(err)
	}
	want := &Graph{
		Title: "IsisFabric net/core",
		Risk:  UnknownRisk,
		Notes: []string{
			"Stale: the status is of generation 2, and the spec is at 3.",
			"Not drawn: at least 4 routers beyond the declared ones' neighbors.",
		},
		Routers: []Router{
			{ID: "A", Name: "a", Mark: Unsupported, Reason: "its own status says so", Sends: []string{"22"}},
			{ID: "B", Name: "b", Mark: Clear},
			{ID: "far", Name: "far-away", Mark: Unsupported, Reason: "silent", Undeclared: true},
			{ID: "isisrouter/dead", Name: "dead", Mark: Unknown, Reason: "refused"},
			{ID: "next", Name: "next-door", Mark: Unstated, Undeclared: true},
		},
		Links: []Link{{"A", "B", 1, ""}, {"A", "next", 2, ""}},
	}
	if diff := cmp.Diff(want, FromFabric(&in.Fabric, in.Routers)); diff != "" {
		t.Error(diff)
	}
	if got := want.summary(); got != "5 routers; blocked by a, far-away, dead; 1 more may block; parts sent by a" {
		t.Errorf("the caption is %q", got)
	}
}

func TestAnAreaThatTheStatusFoldsAwayIsNotDrawnClear(t *testing.T) {
	fabric := &v1alpha1.IsisFabric{}
	fabric.Status.Scopes = []v1alpha1.ScopeStatus{
		{Level: 1, Area: "49.0001", AlikeCount: 2, Alike: []string{"49.0002"}, Gates: []v1alpha1.GateStatus{{Unsupported: 1}}, Blockers: []v1alpha1.Blocker{{SystemID: "Z"}}},
		{Level: 1, Area: "49.0011", AlikeCount: 1, Alike: []string{"49.0012"}, Gates: []v1alpha1.GateStatus{{Open: true}}},
	}
	for area, want := range map[string][2]Mark{"49.0002": {Unsupported, Unstated}, "49.0003": {Unsupported, Unstated}, "49.0012": {Clear, Clear}} {
		status := v1alpha1.IsisRouterStatus{SystemID: "A", Areas: []string{area}, Neighbors: []v1alpha1.Neighbor{{Level: 1, SystemID: "B"}}}
		if want[0] != Clear {
			status.Evidence = []v1alpha1.Evidence{{Level: 1, Ruling: v1alpha1.Ruling{Verdict: v1alpha1.Unsupported}}}
		}
		g := FromFabric(fabric, []v1alpha1.IsisRouter{{Status: status}})
		if got := [2]Mark{g.Routers[0].Mark, g.Routers[1].Mark}; got != want {
			t.Errorf("in area %s a router and its undeclared neighbor are %v, want %v", area, got, want)
		}
	}
}
