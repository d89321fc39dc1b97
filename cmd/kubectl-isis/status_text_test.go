package main

import (
	"strings"
	"testing"

	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

func TestStatusShowsEachPartInOrderWithTheRiskFirst(t *testing.T) {
	var fabric v1alpha1.IsisFabric
	if err := yaml.UnmarshalStrict([]byte(`{metadata: {namespace: net, name: core, generation: 1}, status: {
		observedGeneration: 1, risk: NearLimit, warnings: [a selector matches nothing], unlistedScopes: 2,
		conditions: [{type: Ready, status: "False", reason: Paused, message: the rollout waits}],
		wait: {reason: Paused, message: r2 has gone quiet, deadline: "2027-01-01T00:10:00Z"},
		rollout: {phase: Soaking, passedOver: [r1 to r9 was flapping]},
		scopes: [
			{level: 2, uncovered: [r2], gates: [{codepoints: ["22"], supported: 3}], nearLimitCount: 1,
				nearLimit: [{hostname: roomy, codepoint: "22", key: a, headroom: 30, sidKind: SID, moreSIDs: 1}]},
			{level: 1, area: "49.0001", alikeCount: 3, alike: ["49.0002"], nearLimitCount: 2,
				nearLimit: [{hostname: tight, codepoint: "135", key: b, headroom: 2}]}]}}`), &fabric); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := (&statusCommand{}).print(&out, &fabric, nil); err != nil {
		t.Fatal(err)
	}
	rest := strings.Join(strings.Fields(out.String()), " ")
	for _, phrase := range []string{
		"IsisFabric net/core: Paused NEAR LIMIT:", "(3) tight TLV 135 for b", "roomy", "30 octets left: room for 1 more SID", "1 more that the status has no room for",
		"the rollout waits", "r2 has gone quiet; if that lasts until 2027-01-01T00:10:00Z", "a selector matches nothing",
		"no fresh copy of the LSDB shows r2 connected", "in 3 more areas: 49.0002 and 2 more", "no room for 2 more areas", "r1 to r9 was flapping",
	} {
		var found bool
		if _, rest, found = strings.Cut(rest, phrase); !found {
			t.Fatalf("%q is missing or out of order in:\n%s", phrase, &out)
		}
	}
}
