package platform_test

import (
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

func TestAChangeIsSpelledInTheVendorsCLI(t *testing.T) {
	type switches = []isis.Switch
	cisco := switches{on("neighbor/level-1"), off("neighbor/level-2"), off("prefix/level-2"), on("router-capability/level-2")}
	nokia := switches{off("neighbor"), on("srlg")}
	for _, c := range []struct {
		target     platform.Target
		has, moves switches
		want       string
		inferred   bool
	}{
		{platform.Target{Platform: "iosxr", Instance: "core"}, cisco, switches{on("neighbor/level-2")},
			"router isis core| no multi-part-tlv disable level 2| multi-part-tlv disable prefix-tlvs level 2", true},
		{platform.Target{Platform: "iosxr", Instance: "a\nreload b"}, cisco, switches{on("neighbor/level-2"), on("prefix/level-2")},
			`router isis "a\\nreload b"| no multi-part-tlv disable level 2`, true},
		{platform.Target{Platform: "iosxe", Instance: "null"}, cisco, switches{off("neighbor/level-1")},
			"router isis| multi-part-tlv disable level-1 neighbor", false},
		{platform.Target{Platform: "iosxe", Instance: "core"}, cisco, switches{on("prefix/level-2")},
			"router isis core| no multi-part-tlv disable level-2| multi-part-tlv disable level-2 neighbor", true},
		{platform.Target{Platform: "sros", Instance: "0"}, nokia, switches{on("neighbor"), on("srlg")},
			`/configure router "Base" isis 0 multi-part-tlv neighbor true`, true},
		{platform.Target{Platform: "sros", Instance: "3", NetworkInstance: "blue"}, nokia, switches{off("srlg")},
			`/configure service vprn "blue" isis 3 multi-part-tlv srlg false`, true},
		{platform.Target{Platform: "iosxr", Instance: "core"}, cisco, switches{on("neighbor/level-1")}, "", false},
		{platform.Target{Platform: "ietf"}, switches{off("22/level-2")}, switches{on("22/level-2")}, "", false},
		{platform.Target{}, nokia, switches{on("neighbor")}, "", false},
	} {
		if got := platform.CLI(c.target, c.has, c.moves); strings.Join(got.Lines, "|") != c.want || got.Inferred != c.inferred {
			t.Errorf("%+v: got %+v, want %s", c.target, got, c.want)
		}
	}
}
