package histories

import (
	"fmt"
	"iter"
	"math/bits"
	"slices"
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/isis/isistest"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// set has one bit for each router, which is why a network has at most 64.
type set uint64

func only(i int) set            { return 1 << i }
func (s set) has(i int) bool    { return s&only(i) != 0 }
func (s set) count() int        { return bits.OnesCount64(uint64(s)) }
func (s set) first() int        { return bits.TrailingZeros64(uint64(s)) }
func (s set) last() int         { return bits.Len64(uint64(s)) - 1 }
func (s set) meets(t set) bool  { return s&t != 0 }
func (s set) within(t set) bool { return s&^t == 0 }

func (s *set) put(i int, in bool) {
	if *s &^= only(i); in {
		*s |= only(i)
	}
}

func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for s != 0 && yield(s.first()) {
			s &= s - 1
		}
	}
}

func (s set) String() string {
	var names []string
	for i := range s.all() {
		names = append(names, nameOf(i))
	}
	return strings.Join(names, " ")
}

func nameOf(i int) string { return fmt.Sprintf("r%02d", i+1) }

var (
	levels = []isis.Level{isis.Level1, isis.Level2}

	linkTLV, topologyLinkTLV = isis.TopLevel(22), isis.TopLevel(222)
	prefixTLV, srlgTLV       = isis.TopLevel(135), isis.TopLevel(138)
	// capabilityTLV is the one here that leaks from one level into the other.
	capabilityTLV = isis.TopLevel(242)
	// codepoints are those that histories speak of. Switches cover others too.
	codepoints = []isis.Codepoint{linkTLV, topologyLinkTLV, prefixTLV, srlgTLV, capabilityTLV, isis.BigTLV}
)

// view is how a router shows its LSDB.
type view int

const (
	rawView view = iota
	// decodedView loses parts and the numbers of pseudonodes, as OpenConfig does.
	decodedView
	// hidingView loses the sub-TLVs of TLV 242 as well.
	hidingView
	noView
)

// model is a kind of router.
type model struct {
	os, driver string
	// older and newer are its two releases. They are empty where the release cannot be read.
	older, newer string
	view         view
	// switches are offered once for each level, unless they are for bothLevels.
	switches   []isis.Switch
	bothLevels bool
	pics       bool
}

var (
	neighborSwitch = isis.Switch{Name: "neighbor", Covers: isis.TLVSet(22, 23, 222, 223)}
	ciscoSwitches  = []isis.Switch{
		neighborSwitch,
		{Name: "prefix", Covers: isis.TLVSet(27, 135, 235, 236, 237)},
		{Name: "router-capability", Covers: isis.TLVSet(242)},
	}

	iosxr = &model{os: "iosxr", driver: "iosxr", older: "7.5.2", newer: "7.11.1", switches: ciscoSwitches}
	iosxe = &model{os: "iosxe", driver: "iosxe", older: "17.9.4", newer: "17.13.1", view: noView, switches: ciscoSwitches}
	sros  = &model{os: "sros", driver: "sros", older: "24.10.R1", newer: "26.3.R1", bothLevels: true, switches: []isis.Switch{neighborSwitch, {Name: "srlg", Covers: isis.TLVSet(138, 238)}}}
	junos = &model{os: "junos", driver: "openconfig", older: "23.2R1", newer: "24.4R1", view: decodedView}
	eos   = &model{os: "eos", driver: "openconfig", older: "4.30.1F", newer: "4.33.1F", view: hidingView}
	ietf  = &model{os: "ietf", driver: "ietf", pics: true, switches: []isis.Switch{
		{Name: "22", Covers: isis.TLVSet(22)},
		{Name: "135", Covers: isis.TLVSet(135)},
		{Name: "242", Covers: isis.TLVSet(242)},
		{Name: "big-tlv", Covers: isis.SetOf(isis.BigTLV)},
	}}
)

// outage is what is wrong with a router's gNMI.
type outage string

const (
	answering outage = ""
	closed    outage = "refuses connections"
	hanging   outage = "hangs"
	lsdbFails outage = "fails to show its LSDB"
	lsdbHangs outage = "hangs on its LSDB"
)

// setFault is what a router does with a Set.
type setFault string

const (
	obeys       setFault = ""
	refuses     setFault = "refuses"
	isBusy      setFault = "is too busy for"
	losesSet    setFault = "never gets"
	losesAnswer setFault = "loses its answer to"
	ignores     setFault = "accepts and ignores"
	fallsBack   setFault = "falls back after"
)

// router is what is true of one router.
type router struct {
	*model
	index  int
	name   string
	id     isis.SystemID
	specID v1alpha1.SystemID
	levels []isis.Level
	area   isis.Area

	powered, overloaded bool
	// modern says that it runs the newer of its two releases.
	modern bool
	// announces says that its newer release sends sub-TLV 30.
	announces bool
	bigTLV    bool
	// denies is what its PICS says false for on the newer release.
	denies isis.Set
	// oversized are the codepoints under which it has more than 255 octets to say.
	oversized isis.Set
	switches  []isis.Switch
	// twoFragments puts its TLV 242 in fragment 1.
	twoFragments bool

	latency  time.Duration
	outage   outage
	setFault setFault
}

func newRouter(index int, m *model, area isis.Area, runs ...isis.Level) *router {
	r := &router{model: m, index: index, name: nameOf(index), id: isistest.System(index + 1), levels: runs, area: area, powered: true}
	r.specID = v1alpha1.SystemID(r.id.String())
	if m.bothLevels {
		runs = []isis.Level{isis.BothLevels}
	}
	for _, level := range runs {
		for _, s := range m.switches {
			s.Level = level
			r.switches = append(r.switches, s)
		}
	}
	return r
}

func (r *router) runs(level isis.Level) bool { return slices.Contains(r.levels, level) }
func (r *router) advertises() bool           { return r.modern && r.announces }
func (r *router) answers() bool              { return r.powered && r.outage != closed && r.outage != hanging }
func (r *router) showsLSDB() bool            { return r.powered && r.outage == answering && r.view != noView }

func (r *router) statement() isis.PICS {
	switch {
	case !r.pics:
		return isis.PICS{}
	case !r.modern:
		return isis.PICS{Denied: isis.MultiPart()}
	}
	return isis.PICS{Supported: isis.MultiPart().Minus(r.denies), Denied: r.denies}
}

// parts returns the codepoints that it sends in parts. With no switch to stop
// it, a router on the newer release sends whatever needs them.
func (r *router) parts(level isis.Level) isis.Set {
	if len(r.switches) == 0 && r.modern {
		return r.oversized
	}
	var on isis.Set
	for _, s := range r.switches {
		if s.On && s.Controls(level) {
			on = on.Union(s.Covers)
		}
	}
	return r.oversized.Intersect(on)
}

// positions has a bit for each switch that is on.
type positions uint16

func (p positions) on(i int) bool { return p&(1<<i) != 0 }

func (r *router) positions() (p positions) {
	for i, s := range r.switches {
		if s.On {
			p |= 1 << i
		}
	}
	return p
}

func (r *router) software() software.Software {
	switch {
	case r.newer == "":
		return software.Software{}
	case r.modern:
		return software.Software{OS: software.OS(r.os), Release: r.newer}
	}
	return software.Software{OS: software.OS(r.os), Release: r.older}
}

func (r *router) state() platform.State {
	return platform.State{
		Platform: r.driver, Instance: "core", SystemID: r.id, Software: r.software(),
		Levels: r.levels, Areas: []isis.Area{r.area},
		Database: [...]platform.Fidelity{platform.RawDatabase, platform.DecodedDatabase, platform.DecodedDatabase, platform.NoDatabase}[r.view],
		PICS:     r.statement(), Switches: slices.Clone(r.switches),
	}
}

// snapshot returns a copy, for the trace.
func (r *router) snapshot() *router {
	copied := *r
	copied.switches = slices.Clone(r.switches)
	return &copied
}

func (r *router) String() string {
	var on []string
	for _, s := range r.switches {
		if s.On {
			on = append(on, s.Label())
		}
	}
	text := fmt.Sprintf("%s: %s, levels %v, area %s", r.name, r.os, r.levels, r.area)
	for _, trait := range []struct {
		holds bool
		words string
	}{
		{!r.powered, "powered off"}, {r.overloaded, "overloaded"}, {!r.modern, "old release"},
		{r.advertises(), "sub-TLV 30"}, {r.bigTLV, "Big-TLV"},
		{!r.denies.Empty(), "denies " + r.denies.String()},
		{!r.oversized.Empty(), "oversized " + r.oversized.String()},
		{len(on) > 0, "on: " + strings.Join(on, " ")},
		{r.outage != answering, string(r.outage)}, {r.setFault != obeys, string(r.setFault) + " Sets"},
	} {
		if trait.holds {
			text += "; " + trait.words
		}
	}
	return text
}
