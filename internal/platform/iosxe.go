package platform

import (
	"context"
	"errors"
	"slices"

	"github.com/openconfig/ygot/ygot"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform/schema"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

const (
	xeModule = "Cisco-IOS-XE-isis"
	// xeUntagged names the instance that has no area tag, as the router's show commands do.
	xeUntagged = "null"
)

var iosxePlatform = platform{
	name: "iosxe",
	// It serves its configuration models without listing them.
	modules:  []string{"Cisco-IOS-XE-*"},
	database: NoDatabase,
	groups:   ciscoGroups,
	cli:      xeCLI,
	caveat:   "On IOS XE every gNMI Set also saves the whole running configuration to the startup configuration, with any unsaved changes that others have made.",
	open: func(client *gnmiclient.Client, models gnmiclient.Models) dialect {
		if !models.Has(xeModule) {
			return iosxe{client, maybeOffered}
		}
		return iosxe{client, offeredSince(models, xeModule, "2023-11-01")}
	},
}

var (
	xeWithoutSwitches = releases(software.IOSXE, "16.1.1", "17.13.1")
	xeWithSwitches    = releases(software.IOSXE, "17.13.1", "")
)

type iosxe struct {
	client   *gnmiclient.Client
	switches offer
}

// instances reads each instance whole. Asked for apart, every node that is at
// its default would cost a call of its own.
func (x iosxe) instances(ctx context.Context, target Target) ([]instance, error) {
	query := gnmiclient.Query{Data: gnmiclient.AllData, Required: []gnmiclient.Path{xeModel{target.Instance}.root()}}
	untagged := xeModel{xeUntagged}.root()
	if target.Instance == "" {
		query.Required = append(query.Required, untagged)
	}
	tree, err := readWithRelease(ctx, x.client, query, xeRelease)
	found := instancesIn(tree.At(xeModel{}.root()), "area-tag", "")
	if slices.ContainsFunc(found, func(in instance) bool { return in.name == xeUntagged }) {
		return nil, errors.New(`an IS-IS instance has the area tag "null", which stands for the untagged one: give it another tag`)
	}
	found = append(found, instance{name: xeUntagged, node: tree.At(untagged)})
	return slices.DeleteFunc(withReply(found, tree), func(in instance) bool { return in.node.Child("net").Blank() }), err
}

func (x iosxe) describe(ctx context.Context, in instance, state *State) (err error) {
	var nets []string
	for _, net := range in.node.Child("net").Entries("tag") {
		nets = append(nets, net.Child("tag").Text())
	}
	if err := state.identifyByNETs(nets); err != nil {
		return err
	}
	words := levelWords{one: "level-1", two: "level-2-only", both: "level-1-2"}
	switches := x.switches.unless(xeWithoutSwitches, state.Software)
	if state.Levels, err = words.parse(in.node.Child("is-type", "levels")); err != nil || switches == notOffered {
		return err
	}
	if switches == offered || xeWithSwitches.Fits(state.Software) {
		return state.setCiscoSwitches(xeModel{in.name}, in.node.Child("multi-part-tlv"))
	}
	if err := readCisco(ctx, x.client, xeModel{in.name}, state); !switches.excuses(err) {
		return err
	}
	return nil
}

func (iosxe) lsdb(context.Context, State, isis.Level) ([]isis.LSP, error) {
	return nil, errors.New("IOS XE shows no LSDB over gNMI: read it from a router of another platform, or set membership: Declared")
}

// xeModel is the ciscoModel of IOS XE 17.13.1 and later. It has no node for both levels.
type xeModel struct{ tag string }

var xeLevels = map[isis.Level]string{isis.Level1: "level-1", isis.Level2: "level-2"}

func (m xeModel) root() gnmiclient.Path {
	router := gnmiclient.Root("rfc7951").To("Cisco-IOS-XE-native:native", "router")
	if m.tag == xeUntagged {
		return router.To(xeModule + ":isis")
	}
	return router.To(xeModule+":isis-container", "isis").Key("area-tag", m.tag)
}

func (m xeModel) container() gnmiclient.Path { return m.root().To("multi-part-tlv") }

func (m xeModel) witness() gnmiclient.Path { return m.root().To("net") }

func (m xeModel) node(level isis.Level) gnmiclient.Path {
	return m.container().To("disable").Key("levels", xeLevels[level])
}

func (xeModel) decode(container gnmiclient.Node) (disableNodes, error) {
	var config schema.XE
	if err := schema.Bind(container, &config); err != nil {
		return nil, err
	}
	nodes := disableNodes{}
	for key, d := range config.Disable {
		level, err := ciscoLevel(key, xeLevels)
		if err != nil {
			return nil, err
		}
		nodes[level] = groupsOf(d.Neighbor, d.Prefix, d.RouterCapability)
	}
	return nodes, nil
}

func (m xeModel) rewrite(level isis.Level, has, want groupSet) ([]gnmiclient.Operation, error) {
	key := xeLevels[level]
	entry, err := update(m.container(), &schema.XE{Disable: map[string]*schema.XELevel{key: {
		Levels:           &key,
		Neighbor:         schema.YANGEmpty(want[0]),
		Prefix:           schema.YANGEmpty(want[1]),
		RouterCapability: schema.YANGEmpty(want[2]),
	}}}, &ygot.RFC7951JSONConfig{AppendModuleName: true})
	return append(dropLeaves(m.node(level), [3]string{"neighbor", "prefix", "router-capability"}, has, want), entry), err
}
