package platform_test

import (
	"flag"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

var everyCombination = flag.Bool("every-combination", false, "walk each Cisco configuration through all 63 sets of changes")

// nodes returns every way to write one disable node, the first being not at
// all. A node's members are its key, if it has one, and any of the leaves.
func nodes(key string, leaves ...string) []string {
	all := []string{""}
	for set := range 1 << len(leaves) {
		members := []string{key}
		for i, leaf := range leaves {
			if set&(1<<i) != 0 {
				members = append(members, leaf)
			}
		}
		all = append(all, "{"+commas(members...)+"}")
	}
	return all
}

func commas(items ...string) string {
	return strings.Join(slices.DeleteFunc(items, func(s string) bool { return s == "" }), ",")
}

func unifiedConfigs() (configs []string) {
	leaves := []string{`"neighbor":[null]`, `"prefix-tlvs":[null]`, `"router-capability":[null]`}
	for _, both := range nodes("", leaves...) {
		if both != "" {
			both = `"disable":` + both
		}
		for _, one := range nodes(`"level-number":1`, leaves...) {
			for _, two := range nodes(`"level-number":2`, leaves...) {
				configs = append(configs, "{"+commas(both, `"disable-levels":{"disable-level":[`+commas(one, two)+`]}`)+"}")
			}
		}
	}
	return configs
}

func classicConfigs() (configs []string) {
	leaves := []string{`"neighbor":true`, `"prefix":true`, `"router-capability":true`}
	// A leaf that is false means the same as one that is absent.
	twos := append(nodes(`"level":"level2"`, leaves...), `{"level":"level2","neighbor":false}`, `{"level":"level2","neighbor":true,"prefix":false}`)
	for _, both := range nodes(`"level":"not-set"`, leaves...) {
		for _, one := range nodes(`"level":"level1"`, leaves...) {
			for _, two := range twos {
				configs = append(configs, `{"multi-part-tlv-disable":[`+commas(both, one, two)+`]}`)
			}
		}
	}
	return configs
}

func xeConfigs() (configs []string) {
	leaves := []string{`"neighbor":[null]`, `"prefix":[null]`, `"router-capability":[null]`}
	for _, one := range nodes(`"levels":"level-1"`, leaves...) {
		for _, two := range nodes(`"levels":"level-2"`, leaves...) {
			configs = append(configs, `{"disable":[`+commas(one, two)+`]}`)
		}
	}
	return configs
}

var innermostNode = regexp.MustCompile(`("disable":)?\{[^{}]*\}`)

// bareNodes returns the disable nodes that name no group, and so turn all off.
func bareNodes(config string) []string {
	return slices.DeleteFunc(innermostNode.FindAllString(config, -1), func(node string) bool {
		return node == "{}" || strings.Contains(node, "[null]") || strings.Contains(node, "true")
	})
}

// effect is what the simulator makes of its configuration, at both levels whether it runs them or not.
func effect(router *sim.Router) map[string]bool {
	generates := map[string]bool{}
	for _, level := range bothLevels {
		for group, tlv := range map[string]uint8{"neighbor": 22, "prefix": 135, "router-capability": 242} {
			generates[isis.Switch{Name: group, Level: level}.Label()] = router.Generates(level, tlv)
		}
	}
	return generates
}

func TestEveryCiscoConfigurationTakesEveryChange(t *testing.T) {
	for name, c := range map[string]struct {
		spec    sim.Spec
		configs []string
	}{
		"XR unified":          {sim.Spec{Platform: sim.IOSXR, Levels: bothLevels}, unifiedConfigs()},
		"XR unified, level 2": {sim.Spec{Platform: sim.IOSXR}, unifiedConfigs()},
		"XR classic":          {sim.Spec{Platform: sim.IOSXRClassic, Levels: bothLevels}, classicConfigs()},
		"XE tagged":           {sim.Spec{Platform: sim.IOSXE, Levels: bothLevels, Instance: "core"}, xeConfigs()},
		"XE untagged":         {sim.Spec{Platform: sim.IOSXE, Levels: bothLevels}, xeConfigs()},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c.spec.OtherInstances, c.spec.GenerationOff = []string{"other"}, true
			own := platform.Target{Instance: "core"}
			if c.spec.Platform == sim.IOSXE && c.spec.Instance == "" {
				own.Instance = "null"
			}
			// The writer has a client of its own, which spares the reader the wait that follows a Set.
			reader := newLab(t, c.spec).aim(own)
			writer := attach(t, reader.network, "dut").aim(own)
			other := attach(t, reader.network, "dut").aim(platform.Target{Instance: "other"})
			instances, untouched := reader.router.Instances(), other.read()

			for i, config := range c.configs {
				check(t, reader.router.SetConfig(config))
				state := reader.read()
				checkEffect(t, reader.router, state.Switches)
				// Each switch alone, and in turn one of the combinations.
				for combinations, flips := 1<<len(state.Switches)-1, 1; flips <= combinations; flips++ {
					if *everyCombination || flips&(flips-1) == 0 || flips == 1+i%combinations {
						flip(t, writer, config, state, flips)
					}
				}
			}
			if got := reader.router.Instances(); !slices.Equal(got, instances) {
				t.Errorf("the instances are now %q, not %q", got, instances)
			}
			if !reflect.DeepEqual(other.read(), untouched) {
				t.Error("the other instance changed")
			}
		})
	}
}

// flip turns round the switches whose bits are set, starting from config.
func flip(t *testing.T, l *lab, config string, state platform.State, flips int) {
	t.Helper()
	check(t, l.router.SetConfig(config))
	want, wasBare, sets := effect(l.router), bareNodes(l.router.Config()), l.router.Calls().Sets
	var changes []isis.Switch
	for i, s := range state.Switches {
		if s.On = !s.On; flips&(1<<i) != 0 {
			changes, want[s.Label()] = append(changes, s), s.On
		}
	}
	l.move(state, changes...)

	after := l.router.Config()
	var fault string
	switch got := effect(l.router); {
	case !reflect.DeepEqual(got, want):
		fault = fmt.Sprintf("generates %v, want %v", got, want)
	case l.router.Calls().Sets != sets+1:
		fault = "took more than one Set"
	case slices.ContainsFunc(bareNodes(after), func(node string) bool { return !slices.Contains(wasBare, node) }):
		fault = "has a new bare node"
	default:
		return
	}
	t.Fatalf("from %s, flipping %06b gives %s, which %s", config, flips, after, fault)
}

func TestABareDisableIsSeenUnderEveryQuirk(t *testing.T) {
	for kind, config := range map[sim.Platform]string{
		sim.IOSXR:        `{"disable-levels":{"disable-level":[{"level-number":2}]}}`,
		sim.IOSXRClassic: `{"multi-part-tlv-disable":[{"level":"level2"}]}`,
		sim.IOSXE:        `{"disable":[{"levels":"level-2"}]}`,
	} {
		for name, q := range quirks {
			l := newLab(t, sim.Spec{Platform: kind, Levels: bothLevels, Quirks: q})
			check(t, l.router.SetConfig(config))
			switches := l.read().Switches
			if len(switches) != 6 || slices.ContainsFunc(switches, func(s isis.Switch) bool { return s.On != (s.Level == isis.Level1) }) {
				t.Errorf("%s, %s: read as %v", config, name, switches)
			}
		}
	}
}
