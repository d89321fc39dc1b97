package platform

import (
	"context"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// srLinuxCallsPerMinute is the default rate-limit of SR Linux's gRPC server.
const srLinuxCallsPerMinute = 60

var openconfigPlatform = platform{
	name:     "openconfig",
	aliases:  []software.OS{software.Junos, software.JunosEvolved, software.EOS, software.SRLinux},
	modules:  []string{"openconfig-isis", "openconfig-network-instance"},
	database: DecodedDatabase,
	open: func(client *gnmiclient.Client, models gnmiclient.Models) dialect {
		os := systemOf(models, "").os
		return openconfig{client, os == software.EOS || os == software.SRLinux}
	},
}

// openconfig is read-only: the model has no switch.
type openconfig struct {
	client *gnmiclient.Client
	// getsRelease is set if the release can be asked for in the same Get as IS-IS.
	getsRelease bool
}

func ocNetwork(name string) gnmiclient.Path {
	return gnmiclient.Root("openconfig").To("network-instances", "network-instance").Key("name", name)
}

func ocRoot(network, name string) gnmiclient.Path {
	return ocNetwork(network).To("protocols", "protocol").Key("identifier", "ISIS").Key("name", name).To("isis")
}

func ocDatabase(state State, level isis.Level) gnmiclient.Path {
	return ocRoot(state.NetworkInstance, state.Instance).To("levels", "level").Key("level-number", levelKey(level)).To("link-state-database")
}

func ocState(path gnmiclient.Path) gnmiclient.Query {
	return gnmiclient.Query{Data: gnmiclient.StateData, Required: []gnmiclient.Path{path}, OrSubscribe: true}
}

func (o openconfig) instances(ctx context.Context, target Target) (found []instance, err error) {
	global := ocRoot(target.NetworkInstance, target.Instance).To("global")
	var tree gnmiclient.Node
	if query := ocState(global.To("state")); o.getsRelease {
		tree, err = readWithRelease(ctx, o.client, query, ocRelease)
	} else {
		tree, err = o.client.Read(ctx, query)
	}
	found = withReply(ocInstances(tree, target, "state"), tree)
	if err != nil && !gnmiclient.Unsupported(err) || slices.ContainsFunc(found, hasNET) {
		return found, err
	}

	// Junos before 23.2R1 has no NET in its state.
	config, configErr := o.client.Read(ctx, gnmiclient.Query{Data: gnmiclient.ConfigData, Required: []gnmiclient.Path{global.To("config")}})
	if configErr != nil && !gnmiclient.Unsupported(configErr) {
		return nil, configErr
	}
	if configured := ocInstances(config, target, "config"); slices.ContainsFunc(configured, hasNET) {
		return withReply(configured, tree), nil
	}
	return found, err
}

// ocInstances lists the instances that have something in global/state, or in global/config.
func ocInstances(tree gnmiclient.Node, target Target, container string) []instance {
	var found []instance
	for _, network := range tree.At(ocNetwork(target.NetworkInstance)).Entries("name") {
		found = append(found, instancesIn(network.Child("protocols", "protocol"), "name", network.Child("name").Text(), "isis", "global", container)...)
	}
	return found
}

func hasNET(in instance) bool { return !in.node.Child("net").Blank() }

// explainOldJunos replaces the advice to configure IS-IS, which on such a router may well be running.
func explainOldJunos(notFound error, runs software.Software) error {
	const needed = "23.2R1"
	_, known := runs.Parsed()
	switch {
	case releases(runs.OS, needed, "").Fits(runs):
		return notFound
	case !known:
		return fmt.Errorf("%w; if IS-IS is running, check the release: Junos shows its NET over gNMI only from %s", notFound, needed)
	}
	return fmt.Errorf("%w: %s %s shows no NET over gNMI, which needs %s or later; upgrade the router, or delete its IsisRouter: it is still found in the other routers' LSDB",
		ErrNoInstance, runs.OS.Title(), runs.Release, needed)
}

func (openconfig) describe(_ context.Context, in instance, state *State) (err error) {
	if err := state.identifyByNETs(in.node.Child("net").Texts()); err != nil {
		return err
	}
	state.Levels, err = levelWords{one: "LEVEL_1", two: "LEVEL_2", both: "LEVEL_1_2"}.parse(in.node.Child("level-capability"))
	return err
}

func (o openconfig) lsdb(ctx context.Context, state State, level isis.Level) ([]isis.LSP, error) {
	path := ocDatabase(state, level)
	tree, err := o.client.Read(ctx, ocState(path))
	if err != nil {
		return nil, err
	}
	return openconfigLSPs(tree.At(path).Child("lsp"), level)
}
