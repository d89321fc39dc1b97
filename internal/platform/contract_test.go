package platform_test

import (
	"maps"
	"reflect"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// personality is a kind of simulated router, and what its driver must make of it.
type personality struct {
	name string
	spec sim.Spec

	driver, instance, network string
	software                  string
	database                  platform.Fidelity
	// hides is set if its LSDB cannot show sub-TLV 30.
	hides bool
	// switches is how many it has when it runs both levels.
	switches int
	// calls is how many one Read takes.
	calls        int
	pics, alarms bool
}

var personalities = []personality{
	{name: "IOS XR", spec: sim.Spec{Platform: sim.IOSXR}, driver: "iosxr", instance: "core", database: platform.RawDatabase, switches: 6, calls: 3, software: "iosxr 24.4.2"},
	{name: "IOS XR classic", spec: sim.Spec{Platform: sim.IOSXRClassic}, driver: "iosxr", instance: "core", database: platform.RawDatabase, switches: 6, calls: 3, software: "iosxr 7.11.2"},
	{name: "IOS XE untagged", spec: sim.Spec{Platform: sim.IOSXE}, driver: "iosxe", instance: "null", switches: 6, calls: 1, software: "iosxe 17.15.1a"},
	{name: "IOS XE tagged", spec: sim.Spec{Platform: sim.IOSXE, Instance: "core"}, driver: "iosxe", instance: "core", switches: 6, calls: 1, software: "iosxe 17.15.1a"},
	{name: "SR OS", spec: sim.Spec{Platform: sim.SROS}, driver: "sros", instance: "0", network: "Base", database: platform.RawDatabase, switches: 2, alarms: true, calls: 1, software: "sros 26.3.R2"},
	{name: "Junos", spec: sim.Spec{Platform: sim.Junos}, driver: "openconfig", instance: "core", network: "DEFAULT", database: platform.DecodedDatabase, calls: 2, software: "junos 24.4R1"},
	{name: "EOS", spec: sim.Spec{Platform: sim.EOS}, driver: "openconfig", instance: "core", network: "default", database: platform.DecodedDatabase, hides: true, calls: 1, software: "eos 4.34.2F"},
	{name: "SR Linux", spec: sim.Spec{Platform: sim.SRLinux}, driver: "openconfig", instance: "core", network: "DEFAULT", database: platform.DecodedDatabase, hides: true, calls: 1, software: "srlinux 25.3.2"},
	{name: "ietf", spec: sim.Spec{Platform: sim.IETF}, driver: "ietf", instance: "core", database: platform.RawDatabase, switches: 2 * len(platform.Switchable()["ietf"].Strings()), pics: true, alarms: true, calls: 3},
	{name: "ietf read-only", spec: sim.Spec{Platform: sim.IETFReadOnly}, driver: "ietf", instance: "core", database: platform.RawDatabase, calls: 1},
	{name: "ietf decoded", spec: sim.Spec{Platform: sim.IETFDecoded}, driver: "ietf", instance: "core", database: platform.RawDatabase, calls: 1},
}

func (p personality) showsBytes() bool {
	return p.database == platform.RawDatabase && p.spec.Platform != sim.IETFDecoded
}

func eachPersonality(t *testing.T, test func(*testing.T, personality)) {
	for _, p := range personalities {
		t.Run(p.name, func(t *testing.T) { test(t, p) })
	}
}

var quirks = map[string]sim.Quirks{
	"none":                 {},
	"leaf by leaf":         {LeafByLeaf: true},
	"prefix":               {Prefix: true},
	"unqualified":          {Unqualified: true},
	"quoted numbers":       {QuotedNumbers: true},
	"bare numbers":         {BareNumbers: true},
	"unknown fields":       {UnknownFields: true},
	"wrapped entries":      {WrapEntries: true},
	"bare without value":   {BareWithoutValue: true},
	"hidden capabilities":  {HideCapabilities: true},
	"NotFound":             {Absent: sim.AbsentNotFound},
	"elements not found":   {Absent: sim.AbsentElementsNotFound},
	"empty value":          {Absent: sim.AbsentEmptyValue},
	"no update":            {Absent: sim.AbsentNoUpdate},
	"plain hex":            {LSPText: sim.PlainHex},
	"base64":               {LSPText: sim.Base64},
	"empty read after Set": {EmptyReadsAfterSet: 1},
	"odd documents":        {Prefix: true, Unqualified: true, QuotedNumbers: true, UnknownFields: true, WrapEntries: true, Absent: sim.AbsentEmptyValue},
	"odd leaves":           {LeafByLeaf: true, Prefix: true, Unqualified: true, QuotedNumbers: true, BareWithoutValue: true, Absent: sim.AbsentNotFound},
}

func TestEveryDriverKeepsTheContractUnderEveryQuirk(t *testing.T) {
	eachPersonality(t, func(t *testing.T, p personality) {
		for name, q := range quirks {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				spec := p.spec
				spec.Levels, spec.Area, spec.Quirks = bothLevels, "49.00ab", q
				spec.SystemID = isis.SystemID{0x19, 0x20, 0, 0, 0x2a, 0xbc}
				spec.Supports, spec.GenerationOff, spec.Denies, spec.Prefixes = true, true, isis.TLVSet(25, 138), 3
				l := newLab(t, spec)
				surround(t, l.network, spec.Area)

				checkIdentity(t, l, p, spec)
				for _, level := range bothLevels {
					checkLSDB(t, l, p, level, !p.showsBytes() && (p.hides || q.HideCapabilities))
				}
				checkSwitches(t, l, p)
			})
		}
	})
}

// surround gives dut neighbors with all that a reader can trip on: parallel
// links, a LAN, a link in parts, many fragments, and a router without support.
func surround(t *testing.T, n *sim.Network, area isis.Area) {
	t.Helper()
	must(n.Add(sim.Spec{Name: "modern", Supports: true, Prefixes: 170}))(t)
	must(n.Add(sim.Spec{Name: "legacy"}))(t)
	must(n.Add(sim.Spec{Name: "capability in fragment one", Supports: true}))(t)
	must(n.Add(sim.Spec{Name: "access", Levels: []isis.Level{isis.Level1}, Area: area}))(t)
	check(t, n.Link("dut", "modern", sim.LinkSpec{}))
	check(t, n.Link("dut", "modern", sim.LinkSpec{}))
	check(t, n.Link("dut", "legacy", sim.LinkSpec{Oversized: true}))
	check(t, n.Link("modern", "legacy", sim.LinkSpec{Oversized: true}))
	check(t, n.LAN(isis.Level2, "capability in fragment one", "modern", "legacy"))
	check(t, n.Link("dut", "access", sim.LinkSpec{}))
}

func checkIdentity(t *testing.T, l *lab, p personality, spec sim.Spec) {
	t.Helper()
	want := platform.State{
		Platform: p.driver, Instance: p.instance, NetworkInstance: p.network, Database: p.database,
		SystemID: spec.SystemID, Levels: spec.Levels, Areas: []isis.Area{spec.Area},
	}
	if p.pics {
		want.PICS = isis.PICS{Supported: isis.MultiPart().Minus(spec.Denies), Denied: spec.Denies}
	}
	got := l.read()
	if diff := cmp.Diff(want, got, cmpopts.IgnoreFields(want, "Switches", "Alarms", "Software", "config"), cmpopts.EquateComparable(isis.Set{})); diff != "" {
		t.Errorf("Read (-want +got):\n%s", diff)
	}
	if got.Software.String() != p.software {
		t.Errorf("it runs %q, want %q", got.Software, p.software)
	}
	var alarms []isis.Alarm
	if p.alarms {
		alarms = []isis.Alarm{{Level: isis.Level2, Codepoint: isis.TopLevel(22), Truncated: 1}}
	}
	if p.pics { // only the project's own module counts the parts that arrive
		alarms[0].Received = 1
	}
	if !slices.Equal(got.Alarms, alarms) {
		t.Errorf("alarms are %+v, want %+v", got.Alarms, alarms)
	}
}

func checkLSDB(t *testing.T, l *lab, p personality, level isis.Level, hidden bool) {
	t.Helper()
	got, err := l.driver.LSDB(t.Context(), l.read(), level)
	if p.database == platform.NoDatabase {
		if err == nil {
			t.Errorf("a router with no LSDB gave %d LSPs and no error", len(got))
		}
		return
	}
	check(t, err)
	truth := l.network.LSPs(level, "dut")
	if p.showsBytes() {
		if diff := cmp.Diff(truth, got); diff != "" {
			t.Errorf("level-%d LSPs (-want +got):\n%s", level, diff)
		}
		return
	}

	var want []lsdb.Router
	for _, r := range lsdb.New(truth, lsdb.Options{}).Routers() {
		shown := lsdb.Router{ID: r.ID, Hostname: r.Hostname, Areas: r.Areas, Attached: r.Attached, Complete: true,
			Support: r.Support, Neighbors: r.Neighbors, Adjacencies: r.Adjacencies, Fragments: r.Fragments, Sight: lsdb.PartsHidden}
		if hidden {
			shown.Support = lsdb.Hidden
		}
		if p.spec.Platform == sim.EOS {
			shown.Hostname, shown.Areas, shown.Attached = "", nil, false
		}
		want = append(want, shown)
	}
	var have []lsdb.Router
	for _, r := range lsdb.New(got, lsdb.Options{}).Routers() {
		if !r.MaySend.Has(isis.TopLevel(22)) {
			t.Errorf("%s: a source without bytes ruled out parts", r.ID)
		}
		have = append(have, *r)
	}
	// MultiPart and Sends must be empty: parallel links are not parts.
	if diff := cmp.Diff(want, have, cmpopts.IgnoreFields(lsdb.Router{}, "MaySend"), cmpopts.EquateEmpty(), cmpopts.EquateComparable(isis.Set{})); diff != "" {
		t.Errorf("level-%d routers (-want +got):\n%s", level, diff)
	}
}

// checkSwitches opens one switch, then all, then closes one, on a router that starts with all off.
func checkSwitches(t *testing.T, l *lab, p personality) {
	t.Helper()
	state := l.read()
	if len(state.Switches) != p.switches {
		t.Fatalf("the router has %d switches, want %d", len(state.Switches), p.switches)
	}
	if p.switches == 0 {
		if _, err := l.driver.Plan(state, []isis.Switch{on("neighbor/level-2")}); err == nil {
			t.Error("a read-only router was given a plan")
		}
		return
	}
	neighbor := slices.IndexFunc(state.Switches, func(s isis.Switch) bool { return s.Controls(isis.Level2) && s.Covers.Has(isis.TopLevel(22)) })
	for step, isOn := range []func(i int) bool{
		func(int) bool { return false },
		func(i int) bool { return i == neighbor },
		func(int) bool { return true },
		func(i int) bool { return i != neighbor },
	} {
		want := slices.Clone(state.Switches)
		for i := range want {
			want[i].On = isOn(i)
		}
		l.move(state, want...)
		if sets := l.router.Calls().Sets; sets != step {
			t.Fatalf("%d Sets after %d changes", sets, step)
		}
		if state = l.read(); !slices.Equal(state.Switches, want) {
			t.Fatalf("step %d reads back as %v, want %v; the router has %s", step, state.Switches, want, l.router.Config())
		}
		checkEffect(t, l.router, want)
	}
}

// checkEffect holds switches against what the router really does.
func checkEffect(t testing.TB, router *sim.Router, switches []isis.Switch) {
	t.Helper()
	for _, s := range switches {
		for _, level := range bothLevels {
			for c := range s.Covers.All() {
				generates := router.Generates(level, c.Value)
				if c == isis.BigTLV {
					generates = router.GeneratesBigTLV(level)
				}
				if s.Controls(level) && generates != s.On {
					t.Fatalf("%s is %s, but generation of %s at level %d is %t; the router has %s", s.Label(), s.Position(), c, level, generates, router.Config())
				}
			}
		}
	}
}

// A router at its defaults has nothing to show for most paths, and each kind of absence must read alike.
func TestDefaultsAreReadUnderEveryQuirk(t *testing.T) {
	eachPersonality(t, func(t *testing.T, p personality) {
		var plain platform.State
		for i, q := range append([]sim.Quirks{{}}, slices.Collect(maps.Values(quirks))...) {
			spec := p.spec
			spec.Levels, spec.Quirks = bothLevels, q
			l := newLab(t, spec)
			if i == 0 {
				plain = l.read()
				checkEffect(t, l.router, plain.Switches)
			}
			if got := l.read(); !reflect.DeepEqual(got, plain) {
				t.Errorf("under %+v:\ngot  %+v\nwant %+v", q, got, plain)
			}
		}
	})
}

func TestAReadTakesFewCalls(t *testing.T) {
	eachPersonality(t, func(t *testing.T, p personality) {
		spec := p.spec
		spec.GenerationOff = true
		l := newLab(t, spec)
		l.read()
		before := l.router.Calls()
		l.read()
		after := l.router.Calls()
		if calls := after.Gets + after.Subscribes - before.Gets - before.Subscribes; calls != p.calls || after.Connections != 1 {
			t.Errorf("%d calls on %d connections, want %d on 1", calls, after.Connections, p.calls)
		}
	})
}

func TestASingleLevelIsReadAsSuch(t *testing.T) {
	eachPersonality(t, func(t *testing.T, p personality) {
		for i, level := range bothLevels {
			spec := p.spec
			spec.Levels = []isis.Level{level}
			l := newLab(t, spec)
			state, other := l.read(), bothLevels[1-i]
			if !slices.Equal(state.Levels, spec.Levels) {
				t.Errorf("levels are %v, want %v", state.Levels, spec.Levels)
			}
			if slices.ContainsFunc(state.Switches, func(s isis.Switch) bool { return s.Level == other }) {
				t.Errorf("a level-%d router has switches at level %d", level, other)
			}
			if _, err := l.driver.LSDB(t.Context(), state, other); err == nil {
				t.Errorf("a level-%d router gave a level-%d database", level, other)
			}
		}
	})
}
