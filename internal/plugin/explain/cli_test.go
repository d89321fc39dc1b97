package explain

import (
	"slices"
	"strings"
	"testing"
)

func TestThePlanShowsTheCLIAndWhatElseASetDoes(t *testing.T) {
	const xe = `platform: iosxe, instance: core`
	plan := PlanOf(blocked(t, `spec: {rollout: {canary: 9}}`), dueRouters(t, map[int]string{
		1: xe, 2: xe, 3: `platform: ietf`, 4: `platform: sros, plannedChange: [], switches: [{state: "On"}]`,
	}))
	routers := plan.Waves[0].Routers
	want := []string{"router isis core", " no multi-part-tlv disable level-2"}
	if cli := routers[0].CLI; cli == nil || !slices.Equal(cli.Lines, want) || !cli.Inferred || routers[2].CLI != nil {
		t.Errorf("the commands are %+v on IOS XE, and %+v on a platform with none", cli, routers[2].CLI)
	}
	if len(plan.Caveats) != 1 || !strings.Contains(plan.Caveats[0], "IOS XE every gNMI Set also saves") {
		t.Errorf("the caveats are %q", plan.Caveats)
	}
}
