package platform_test

import (
	"fmt"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// backbone returns the one managed router of a network in which each has 8 TE links and 20 prefixes.
func backbone(t testing.TB, source sim.Platform, routers int) *lab {
	t.Helper()
	network := newNetwork(t)
	check(t, sim.Backbone(network, routers, func(i int) sim.Spec {
		if i == 0 {
			return sim.Spec{Name: "dut", Platform: source, Supports: true, Prefixes: 20}
		}
		return sim.Spec{Supports: true, Prefixes: 20}
	}))
	return attach(t, network, "dut")
}

// The simulator runs in this process, so the figures are those of both ends.
func BenchmarkLSDB(b *testing.B) {
	for _, source := range []struct {
		name     string
		platform sim.Platform
		routers  []int
	}{
		{"iosxr", sim.IOSXR, []int{1000, 5000}},
		{"ietf", sim.IETF, []int{1000, 5000}},
		{"sros", sim.SROS, []int{1000}},
		{"ietf-decoded", sim.IETFDecoded, []int{1000}},
		{"openconfig-get", sim.EOS, []int{1000}},
		{"openconfig-subscribe", sim.Junos, []int{1000}},
	} {
		for _, routers := range source.routers {
			b.Run(fmt.Sprintf("%s/%d", source.name, routers), func(b *testing.B) {
				l := backbone(b, source.platform, routers)
				state, want := l.read(), len(l.level2())
				b.ReportAllocs()
				for b.Loop() {
					if got := must(l.driver.LSDB(b.Context(), state, isis.Level2))(b); len(got) != want {
						b.Fatalf("%d LSPs, want %d", len(got), want)
					}
				}
			})
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, p := range personalities {
		if p.spec.Platform == sim.SRLinux { // its calls are rationed
			continue
		}
		b.Run(p.name, func(b *testing.B) {
			spec := p.spec
			spec.GenerationOff = true
			l := newLab(b, spec)
			l.read()
			b.ReportAllocs()
			for b.Loop() {
				l.read()
			}
		})
	}
}
