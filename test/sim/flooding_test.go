package sim_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestAnOversizedLinkIsSentInPartsOrTruncated(t *testing.T) {
	for _, platform := range []sim.Platform{sim.IOSXR, sim.IOSXRClassic, sim.IOSXE, sim.SROS, sim.Junos, sim.IETF} {
		n := network(t, sim.Spec{Name: "a", Platform: platform, GenerationOff: true}, sim.Spec{Name: "b"})
		check(t, n.Link("a", "b", sim.LinkSpec{Oversized: true}))
		a := n.Router("a")
		var last isis.LSP
		for i, on := range []bool{false, true, false} {
			a.SetGeneration(isis.Level2, 22, on)
			seen, lsp := database(n, "b").Router(a.SystemID()), n.LSPs(isis.Level2, "b")[0]
			inParts := len(seen.MultiPart) == 1 && seen.MultiPart[0].Parts == 2 && seen.MultiPart[0].Octets > isis.MaxValue
			if inParts != on || !on && len(seen.MultiPart) > 0 || seen.Adjacencies != 1 {
				t.Errorf("platform %d, switch on %t: the neighbor sees %+v", platform, on, seen)
			}
			if i > 0 && (lsp.Sequence <= last.Sequence || len(lsp.Body) > len(last.Body) != on) {
				t.Errorf("platform %d, switch on %t: sequence %d and %d octets, after %d and %d", platform, on, lsp.Sequence, len(lsp.Body), last.Sequence, len(last.Body))
			}
			last = lsp
		}
	}
}

func TestWithBigTLVOnAnOversizedLinkGoesInContainers(t *testing.T) {
	n := network(t, sim.Spec{Name: "a", Platform: sim.IETF, BigTLV: true}, sim.Spec{Name: "b"})
	check(t, n.Link("a", "b", sim.LinkSpec{Oversized: true}))
	check(t, n.Router("a").SetConfig(`{"level":[{"level":2,"big-tlv":{"enabled":true}}]}`))
	if seen := database(n, "b").Routers()[0]; seen.BigTLV != lsdb.Advertised || seen.Sends != isis.SetOf(isis.BigTLV) || seen.Adjacencies != 1 {
		t.Errorf("the neighbor sees %+v", seen)
	}
}

func TestABackboneIsConnectedAndFaultless(t *testing.T) {
	const routers = 50
	n := network(t)
	check(t, sim.Backbone(n, routers, func(i int) sim.Spec { return sim.Spec{Supports: i%2 == 0, Prefixes: 20 * i} }))
	db := database(n, "r0001")
	if reachable := db.Reachable(n.Router("r0001").SystemID()); len(reachable) != routers || len(db.Findings()) > 0 {
		t.Errorf("%d routers are reachable, with the findings %v", len(reachable), db.Findings())
	}
	for i, r := range db.Routers() {
		if r.Adjacencies != 8 || len(r.Neighbors) != 8 || (r.Support == lsdb.Advertised) != (i%2 == 0) {
			t.Errorf("router %d is %+v", i, r)
		}
	}
}

// view lists the routers in a database, with a ! after each that cannot be reached.
func view(n *sim.Network, from string) string {
	db := database(n, from)
	reachable := db.Reachable(n.Router(from).SystemID())
	var names []string
	for _, r := range db.Routers() {
		names = append(names, r.Hostname+map[bool]string{false: "!"}[reachable[r.ID]])
	}
	return strings.Join(names, " ")
}

func TestTheDatabaseFollowsTheTopology(t *testing.T) {
	n := network(t, sim.Spec{Name: "a"}, sim.Spec{Name: "b"}, sim.Spec{Name: "c"}, sim.Spec{Name: "d"})
	link := func() { check(t, n.Link("c", "d", sim.LinkSpec{})) }
	for _, step := range []struct {
		name   string
		change func()
		want   string
	}{
		{"alone", func() {}, "a"},
		{"a LAN", func() { check(t, n.LAN(isis.Level2, "b", "a", "c")) }, "a b c"},
		{"a link", link, "a b c d"},
		{"a cut", func() { n.Unlink("c", "d") }, "a b c d!"},
		{"a mend", link, "a b c d"},
		{"no designated router", func() { n.Remove("b") }, "a c d"},
		{"frozen", func() { n.Router("a").FreezeLSDB(true); n.Remove("d") }, "a c d"},
		{"thawed", func() { n.Router("a").FreezeLSDB(false) }, "a c"},
		{"restarted", func() { n.Router("a").ForgetLSDB(true) }, "a"},
	} {
		if step.change(); view(n, "a") != step.want {
			t.Fatalf("%s: a sees %s, want %s", step.name, view(n, "a"), step.want)
		}
	}
}

func TestARefreshChangesOnlySequenceNumbers(t *testing.T) {
	n := network(t)
	check(t, sim.Backbone(n, 5, nil))
	before := n.LSPs(isis.Level2, "r0001")
	n.Refresh()
	if !slices.EqualFunc(before, n.LSPs(isis.Level2, "r0001"), func(a, b isis.LSP) bool {
		return a.ID == b.ID && b.Sequence == a.Sequence+1 && slices.Equal(a.Body, b.Body)
	}) {
		t.Error("the LSPs differ in more, or less, than their sequence numbers")
	}
}

func TestAnImpossibleNetworkIsRefused(t *testing.T) {
	one := []isis.Level{isis.Level1}
	n := network(t, sim.Spec{Name: "a", Levels: one}, sim.Spec{Name: "b", Levels: one, Area: "49.0002"})
	add := func(spec sim.Spec) error { _, err := n.Add(spec); return err }
	for want, err := range map[string]error{
		"name is taken":   add(sim.Spec{Name: "a"}),
		"0001 is taken":   add(sim.Spec{Name: "c", SystemID: n.Router("a").SystemID()}),
		"not a valid u32": add(sim.Spec{Name: "d", Platform: sim.SROS, Instance: "core"}),
		"another area":    n.Link("a", "b", sim.LinkSpec{}),
		"no router":       n.Link("a", "z", sim.LinkSpec{}),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
