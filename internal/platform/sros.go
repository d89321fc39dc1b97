package platform

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform/schema"
)

// srosBase is the router's own routing instance. Any other name is a VPRN service.
const srosBase = "Base"

var srlgGroup = group{"srlg", isis.TLVSet(138, 238)}

var srosPlatform = platform{
	name:     "sros",
	modules:  []string{"nokia-state", "nokia-conf"},
	database: RawDatabase,
	groups:   []group{neighborGroup, srlgGroup},
	cli:      srosCLI,
	caveat:   "On SR OS every gNMI Set also saves the configuration, unless auto-config-save is turned off for gNMI.",
	open: func(client *gnmiclient.Client, models gnmiclient.Models) dialect {
		return sros{client, srosOffer(models)}
	},
}

// srosOffer reads a version that is a release, such as 26.3.R1, or a revision.
func srosOffer(models gnmiclient.Models) offer {
	var major, minor int
	if _, err := fmt.Sscanf(models["nokia-conf"], "%d.%d.", &major, &minor); err != nil {
		// An older release can have a later revision.
		return min(maybeOffered, offeredSince(models, "nokia-conf", "2026-03-11"))
	}
	if major < 26 {
		return notOffered
	}
	return offered
}

type sros struct {
	client   *gnmiclient.Client
	switches offer
}

// srosInstance places an instance in the configure and state trees. It is also
// the switchConfig, since each switch is a leaf of its own.
type srosInstance struct{ network, number string }

func (in srosInstance) in(tree string) gnmiclient.Path {
	path := gnmiclient.Root("").To(tree, "router").Key("router-name", srosBase)
	if in.network != srosBase {
		path = gnmiclient.Root("").To(tree, "service", "vprn").Key("service-name", in.network)
	}
	return path.To("isis").Key("isis-instance", in.number)
}

func (in srosInstance) areas() gnmiclient.Path { return in.in("configure").To("area-address") }

func (in srosInstance) levels() gnmiclient.Path { return in.in("configure").To("level-capability") }

func (in srosInstance) switches() gnmiclient.Path { return in.in("configure").To("multi-part-tlv") }

func (in srosInstance) counters() gnmiclient.Path { return in.in("state").To("multi-part-tlv") }

// isSROSInstance reports whether name is 0 to 127, as the router would spell it.
func isSROSInstance(name string) bool {
	number, err := strconv.ParseUint(name, 10, 7)
	return err == nil && strconv.FormatUint(number, 10) == name
}

func (s sros) instances(ctx context.Context, target Target) ([]instance, error) {
	place := srosInstance{cmp.Or(target.NetworkInstance, srosBase), target.Instance}
	if place.number != "" && !isSROSInstance(place.number) {
		return nil, nil // the router would refuse the key
	}
	list := place.in("state")
	query := gnmiclient.Query{
		Data:     gnmiclient.AllData,
		Required: []gnmiclient.Path{list.To("oper-system-id")},
		Optional: []gnmiclient.Path{place.areas(), place.levels(), list.To("l1-state"), list.To("l2-state")},
	}
	if s.switches == offered {
		query.Optional = append(query.Optional, place.switches(), place.counters())
	}
	tree, err := readWithRelease(ctx, s.client, query, srosRelease)
	return withReply(instancesIn(tree.At(list), "isis-instance", place.network, "oper-system-id"), tree), err
}

// srosLevels turns to the state when the configuration is silent, because
// apply-groups can set the levels without the leaf showing it.
func srosLevels(configured, state gnmiclient.Node) ([]isis.Level, error) {
	var running []isis.Level
	for _, level := range []isis.Level{isis.Level1, isis.Level2} {
		if word := state.Child("l" + levelKey(level) + "-state").Text(); word != "" && word != "off" {
			running = append(running, level)
		}
	}
	if configured.Blank() && len(running) > 0 {
		return running, nil
	}
	return levelWords{one: "1", two: "2", both: "1/2"}.parse(configured)
}

func (s sros) describe(ctx context.Context, in instance, state *State) (err error) {
	place, tree := srosInstance{in.network, in.name}, in.reply
	if err := state.identify(tree.At(place.in("state")).Child("oper-system-id").Text(), tree.At(place.areas()).Texts()); err != nil {
		return err
	}
	if state.Levels, err = srosLevels(tree.At(place.levels()), tree.At(place.in("state"))); err != nil || s.switches == notOffered {
		return err
	}
	if s.switches == maybeOffered {
		tree, err = s.client.Read(ctx, gnmiclient.Query{Data: gnmiclient.AllData, Optional: []gnmiclient.Path{place.switches(), place.counters()}, Witness: place.areas()})
		if s.switches.excuses(err) {
			return nil
		} else if err != nil {
			return err
		}
	}
	var leaves schema.SROS
	if err := schema.Bind(tree.At(place.switches()), &leaves); err != nil {
		return misread("multi-part-tlv configuration", err)
	}
	state.Switches = []isis.Switch{neighborGroup.at(isis.BothLevels, leaves.GetNeighbor()), srlgGroup.at(isis.BothLevels, leaves.GetSrlg())}
	state.config = place
	state.Alarms, err = srosAlarms(tree.At(place.counters()).Child("statistics", "tlv"))
	return err
}

func srosAlarms(list gnmiclient.Node) ([]isis.Alarm, error) {
	var alarms []isis.Alarm
	for _, entry := range list.Entries("tlv-type", "level-number") {
		tlv, tlvErr := entry.Child("tlv-type").Uint(32)
		level, levelErr := entry.Child("level-number").Uint(8)
		originated, originatedErr := numberOr(entry.Child("mp-tlv-originated"), 64, 0)
		truncated, truncatedErr := numberOr(entry.Child("mp-tlv-truncated"), 64, 0)
		if err := cmp.Or(tlvErr, levelErr, originatedErr, truncatedErr); err != nil {
			return nil, misread("multi-part-tlv counters", err)
		}
		if tlv <= math.MaxUint8 {
			alarms = append(alarms, isis.Alarm{Level: isis.Level(level), Codepoint: isis.TopLevel(uint8(tlv)), Originated: originated, Truncated: truncated})
		}
	}
	return alarms, nil
}

// plan writes true and does not delete, because apply-groups could supply a false.
func (in srosInstance) plan(changes, after []isis.Switch) ([]gnmiclient.Operation, error) {
	var leaves schema.SROS
	for _, c := range changes {
		if c.Name == srlgGroup.name {
			leaves.Srlg = &c.On
		} else {
			leaves.Neighbor = &c.On
		}
	}
	operation, err := update(in.switches(), &leaves)
	operation.LeavesDefaults = !slices.ContainsFunc(after, func(s isis.Switch) bool { return !s.On })
	return []gnmiclient.Operation{operation}, err
}

func (s sros) lsdb(ctx context.Context, state State, level isis.Level) ([]isis.LSP, error) {
	// SR OS documents leaving out all the keys of a list, but not some, so both levels are read.
	path := srosInstance{state.NetworkInstance, state.Instance}.in("state").To("database")
	tree, err := s.client.Read(ctx, gnmiclient.Query{Data: gnmiclient.StateData, Required: []gnmiclient.Path{path}})
	if err != nil {
		return nil, err
	}
	return eachLSP(tree.At(path.Key("level-number", levelKey(level))), level, func(entry gnmiclient.Node, _ isis.LSP) (isis.LSP, error) {
		lsp, err := wholePDU(entry.Child("value"), entry.Child("lifetime-remain"))
		// lifetime-remain then counts down to the purge's own removal.
		if entry.Child("zero-rtl").Text() == "true" {
			lsp.Lifetime, lsp.BadChecksum = 0, false
		}
		return lsp, err
	})
}
