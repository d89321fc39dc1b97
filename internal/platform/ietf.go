package platform

import (
	"context"
	"slices"
	"strconv"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform/schema"
)

// ietfGroups has a switch for each top-level TLV that can be multi-part in an
// LSP, and one for Big-TLV.
var ietfGroups = func() []group {
	onlyOutsideLSPs := isis.TLVSet(21, 143, 148)
	var groups []group
	for c := range isis.MultiPart().Minus(onlyOutsideLSPs).With(isis.BigTLV).All() {
		if c.Registry == isis.RegistryTLV || c == isis.BigTLV {
			groups = append(groups, group{c.String(), isis.SetOf(c)})
		}
	}
	return groups
}()

var ietfPlatform = platform{
	name:     "ietf",
	modules:  []string{"ietf-isis"},
	database: RawDatabase,
	groups:   ietfGroups,
	open: func(client *gnmiclient.Client, models gnmiclient.Models) dialect {
		return ietf{client, models.Has(ownModule)}
	},
}

type ietf struct {
	client *gnmiclient.Client
	// hasSwitches is set if the router implements the project's own module.
	hasSwitches bool
}

// ietfInstance is an instance's name. It is also the switchConfig, since each
// switch is a leaf of its own.
type ietfInstance string

func (in ietfInstance) protocol() gnmiclient.Path {
	return gnmiclient.Root("").To("ietf-routing:routing", "control-plane-protocols", "control-plane-protocol").
		Key("type", "ietf-isis:isis").Key("name", string(in))
}

func (in ietfInstance) root() gnmiclient.Path { return in.protocol().To("ietf-isis:isis") }

func (in ietfInstance) switches() gnmiclient.Path { return in.root().To(ownModule + ":multi-part-tlv") }

func (i ietf) instances(ctx context.Context, target Target) ([]instance, error) {
	in := ietfInstance(target.Instance)
	query := gnmiclient.Query{
		Data:     gnmiclient.AllData,
		Required: []gnmiclient.Path{in.root().To("system-id")},
		Optional: []gnmiclient.Path{in.root().To("area-address"), in.root().To("level-type")},
	}
	if i.hasSwitches {
		query.Optional = append(query.Optional, in.switches())
	}
	tree, err := i.client.Read(ctx, query)
	if gnmiclient.Unsupported(err) && i.runsNone(ctx, in) {
		return nil, nil
	}
	return instancesIn(tree.At(in.protocol()), "name", "", "isis"), err
}

// runsNone reports whether the router's state shows that it runs no such instance.
// Until holo is first configured, it refuses every request for configuration.
func (i ietf) runsNone(ctx context.Context, in ietfInstance) bool {
	levels := in.root().To("database", "levels", "level")
	tree, err := i.client.Read(ctx, gnmiclient.Query{Data: gnmiclient.StateData, Optional: []gnmiclient.Path{levels}})
	return err == nil && tree.At(levels).Blank()
}

func (i ietf) describe(_ context.Context, in instance, state *State) (err error) {
	if err := state.identify(in.node.Child("system-id").Text(), in.node.Child("area-address").Texts()); err != nil {
		return err
	}
	words := levelWords{one: "level-1", two: "level-2", both: "level-all"}
	if state.Levels, err = words.parse(in.node.Child("level-type")); err != nil || !i.hasSwitches {
		return err
	}
	var config schema.IETF
	if err := schema.Bind(in.node.Child("multi-part-tlv"), &config); err != nil {
		return misread("multi-part-tlv configuration", err)
	}
	state.Switches = make([]isis.Switch, 0, len(state.Levels)*len(ietfGroups))
	for _, level := range state.Levels {
		var on isis.Set
		if entry := config.Level[uint8(level)]; entry != nil {
			on = ietfEnabled(entry)
			for tlv, a := range entry.Alarm {
				state.Alarms = append(state.Alarms, isis.Alarm{
					Level: level, Codepoint: isis.TopLevel(tlv),
					Originated: a.GetOriginated(), Truncated: a.GetTruncated(), Received: a.GetReceived(),
				})
			}
		}
		for _, g := range ietfGroups {
			state.Switches = append(state.Switches, g.at(level, g.covers.Overlaps(on)))
		}
	}
	state.config = ietfInstance(in.name)
	return nil
}

func ietfEnabled(level *schema.IETFLevel) isis.Set {
	var on isis.Set
	for tlv, entry := range level.Tlv {
		if entry.GetEnabled() {
			on = on.With(isis.TopLevel(tlv))
		}
	}
	if level.BigTlv.GetEnabled() {
		on = on.With(isis.BigTLV)
	}
	return on
}

func (in ietfInstance) plan(changes, after []isis.Switch) ([]gnmiclient.Operation, error) {
	operations := make([]gnmiclient.Operation, len(changes))
	for i, c := range changes {
		level := in.switches().To("level").Key("level", levelKey(c.Level))
		node := level.To("tlv").Key("type", c.Name)
		if c.Covers.Has(isis.BigTLV) {
			node = level.To("big-tlv")
		}
		operations[i] = gnmiclient.Operation{Kind: gnmiclient.Update, Path: node.To("enabled"), Value: strconv.FormatBool(c.On)}
	}
	return inSetOrder(operations, !slices.ContainsFunc(after, func(s isis.Switch) bool { return s.On })), nil
}

func (i ietf) lsdb(ctx context.Context, state State, level isis.Level) ([]isis.LSP, error) {
	path := ietfInstance(state.Instance).root().To("database", "levels").Key("level", levelKey(level))
	tree, err := i.client.Read(ctx, gnmiclient.Query{Data: gnmiclient.StateData, Required: []gnmiclient.Path{path}})
	if err != nil {
		return nil, err
	}
	return ietfLSPs(tree.At(path).Child("lsp"), level)
}
