package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// dueRouters returns r1 to r7, last first, each due to turn a switch on unless changes says otherwise.
func dueRouters(t *testing.T, changes map[int]string) []v1alpha1.IsisRouter {
	t.Helper()
	var routers []v1alpha1.IsisRouter
	for i := 7; i > 0; i-- {
		due := fmt.Sprintf(`{metadata: {name: r%d, labels: {name: r%[1]d}}, status: {fabricUID: u, systemID: "0000.0000.000%[1]d", levels: [2], plannedChange: [{op: update}],
			switches: [{name: neighbor/level-2, covers: ["22"], state: "Off", wanted: "On"}]}}`, i)
		routers = append(routers, *overlay[v1alpha1.IsisRouter](t, due, "{status: {"+changes[i]+"}}"))
	}
	return routers
}

// sketch writes a plan on one line. A canary has a star, and a router that is turned off a minus.
func sketch(plan Plan) string {
	names := func(changes []Change) (s string) {
		for _, c := range changes {
			s += " " + strings.Repeat("-", len(c.TurnOff)) + c.Router
		}
		return s
	}
	var parts []string
	for _, w := range plan.Waves {
		parts = append(parts, fmt.Sprint(w.Number, map[bool]string{true: "*"}[w.Canary], w.Phase, names(w.Routers)))
	}
	if len(plan.Waiting) > 0 {
		parts = append(parts, "waiting"+names(plan.Waiting))
	}
	for _, h := range plan.Held {
		parts = append(parts, h.Reason+" "+strings.Join(h.Routers, " "))
	}
	return strings.Join(parts, ", ")
}

func TestThePlanFollowsTheOperatorsPace(t *testing.T) {
	const (
		written = `plannedChange: [], switches: [{state: "On"}]`
		second  = `wave: 2, done: 1, changes: [{routers: [{systemID: "0000.0000.0002"}, {systemID: "0000.0000.0003"}]}]`
	)
	const suspended = `plannedChange: [], switches: [{state: "Off", reason: its IsisRouter has spec.suspend}]}, spec: {suspend: true`
	canary := func(name string) string {
		return `spec: {rollout: {canarySelector: {matchLabels: {name: ` + name + `}}}}`
	}
	threeWritten := map[int]string{1: written, 2: written, 3: written}
	for name, c := range map[string]struct {
		fabric  string
		routers map[int]string
		want    string
	}{
		"the defaults": {``, nil, "1* r1, 2 r2 r3, 3 r4 r5, 4 r6 r7"},
		"no canary":    {`spec: {rollout: {canary: 0, batchSize: 4}}`, nil, "1 r1 r2 r3 r4, 2 r5 r6 r7"},
		"under way, a share is still of the whole": {
			`status: {rollout: {phase: Soaking, generation: 1, total: 7, ` + second + `}}`, threeWritten, "2Soaking r2 r3, 3 r4 r5, 4 r6 r7"},
		"a new spec has its own canary": {
			`status: {rollout: {phase: Waiting, generation: 0, total: 7, wave: 2, done: 3}}`, threeWritten, "1* r4, 2 r5, 3 r6, 4 r7"},
		"a retry starts afresh": {
			`status: {rollout: {phase: Halted, generation: 1, total: 7, ` + second + `}}`, map[int]string{1: written}, "1* r2, 2 r3 r4, 3 r5 r6, 4 r7"},
		"a retry takes the router that refused": {`status: {rollout: {phase: Halted, generation: 1, total: 7, ` + second + `}}`,
			map[int]string{1: written, 2: `conditions: [{type: Ready, reason: WriteFailed, message: refused}]`}, "1* r2, 2 r3 r4, 3 r5 r6, 4 r7"},
		"quiet routers count, and wait": {
			`status: {held: [{switch: neighbor/level-2, hold: Paused, reason: cut off, routers: [r2]}]}`,
			map[int]string{1: `plannedChange: [], conditions: [{type: Ready, message: refused}]`, 7: written, 6: written}, "1* r3, 2 r4 r5, waiting r1 r2"},
		"a paused gate holds all": {
			`status: {scopes: [{level: 2, gates: [{codepoints: ["22"], open: false}]}]}`, threeWritten, "waiting r4 r5 r6 r7"},
		"a paused gate holds the areas that share its entry": {
			`status: {scopes: [{level: 1, area: "49.0001", alike: ["49.0002"], gates: [{codepoints: ["22"], open: false}]}, {level: 1, area: "49.0003"}]}`,
			map[int]string{7: `levels: [1], areas: ["49.0002"], switches: [{name: neighbor/level-1}]`}, "1* r1, 2 r2 r3, 3 r4 r5, 4 r6, waiting r7"},
		"a suspended router waits, and counts in the share": {`spec: {rollout: {batchSize: 30%}}`, map[int]string{1: suspended},
			"1* r2, 2 r3 r4 r5, 3 r6 r7, waiting r1"},
		"the chosen canaries go first": {`spec: {rollout: {canarySelector: {matchExpressions: [{key: name, operator: In, values: [r4, r6]}]}}}`, nil,
			"1* r4 r6, 2 r1 r2, 3 r3 r5, 4 r7"},
		"all wait for a suspended canary":         {canary("r4"), map[int]string{4: suspended}, "waiting r4 r1 r2 r3 r5 r6 r7"},
		"all wait if no canary is chosen":         {canary("r9"), threeWritten, "waiting r4 r5 r6 r7"},
		"another stands in for a finished canary": {canary("r1"), threeWritten, "1* r4, 2 r5, 3 r6, 4 r7"},
		"protecting a router waits for no canary": {canary("r9"), map[int]string{1: `switches: [{state: "On", reason: retreat}]`}, "1* -r1, 2 r2 r3, 3 r4 r5, 4 r6 r7"},
		"held, retreating and another fabric's": {`spec: {rollout: {canary: 9}}`, map[int]string{
			1: `plannedChange: [], switches: [{reason: closed}]`, 2: `switches: [{state: "On", reason: retreat}]`, 3: `fabricUID: old`,
		}, "1* -r2 r4 r5 r6 r7, closed r1"},
	} {
		if got := sketch(PlanOf(blocked(t, c.fabric), dueRouters(t, c.routers))); got != c.want {
			t.Errorf("%s: the plan is %q, want %q", name, got, c.want)
		}
	}
}

func TestThePlanSaysWhenRoutersLagBehindTheRollout(t *testing.T) {
	plan := PlanOf(blocked(t, `status: {rollout: {phase: Waiting, generation: 1, total: 20, wave: 1, done: 1}}`), dueRouters(t, nil))
	if !slices.ContainsFunc(plan.Notes, func(note string) bool { return strings.Contains(note, "12 more") }) {
		t.Errorf("the notes are %q", plan.Notes)
	}
	plan = PlanOf(blocked(t, `status: {rollout: {phase: Applying, wave: 1, changes: [{routers: [{systemID: "0000.0000.0002"}]}]}}`), oneRouter)
	if len(plan.Waves) != 1 || plan.Waves[0].Routers[0].SystemID != "0000.0000.0002" || len(plan.Notes) != 1 {
		t.Errorf("before any router has a status, the plan is %+v", plan)
	}
}

func TestThePlanSaysWhenRoutersLagBehindANewSpec(t *testing.T) {
	for status, lags := range map[string]bool{"routersLag: true": true, "routersLag: false": false} {
		plan := PlanOf(blocked(t, "status: {"+status+"}"), dueRouters(t, nil))
		if got := strings.Contains(strings.Join(plan.Notes, " "), "not complete"); got != lags {
			t.Errorf("with %s, the notes are %q", status, plan.Notes)
		}
	}
}
