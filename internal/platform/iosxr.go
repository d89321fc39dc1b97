package platform

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// On IOS XR a module's name is also the origin of its paths.
const (
	xrOperModule    = "Cisco-IOS-XR-clns-isis-oper"
	xrUnifiedModule = "Cisco-IOS-XR-um-router-isis-cfg"
	xrClassicModule = "Cisco-IOS-XR-clns-isis-cfg"
)

var iosxrPlatform = platform{
	name:     "iosxr",
	modules:  []string{xrOperModule},
	database: RawDatabase,
	groups:   ciscoGroups,
	cli:      xrCLI,
	open: func(client *gnmiclient.Client, models gnmiclient.Models) dialect {
		// An older release can have a later revision.
		classic := min(maybeOffered, offeredSince(models, xrClassicModule, "2022-10-26"))
		return iosxr{client, offeredSince(models, xrUnifiedModule, "2024-07-16"), classic, slices.Contains(xr73Revisions, models[xrClassicModule])}
	},
}

// IOS XR answers a path that it lacks as it answers a failure or absent data,
// so it must not be asked for switches that its release cannot have. The ranges
// start at 6.0.0 because a custom image's label, such as 1.0.0, is no release.
var (
	xrWithoutUnified = releases(software.IOSXR, "6.0.0", "24.3.1")
	xrWithoutClassic = releases(software.IOSXR, "6.0.0", "7.9.1")
	// These releases do have switches, so a refusal to show them is a failure.
	xrOnlyClassic = releases(software.IOSXR, "7.9.1", "24.3.1")
)

// xr73Revisions are those of the classic model in 7.3.5 and 7.3.6, which came
// out after 7.9.1 but have no switches.
var xr73Revisions = []string{"2023-03-20", "2023-06-07"}

type iosxr struct {
	client           *gnmiclient.Client
	unified, classic offer
	// looksLike73 stands in for a release that cannot be read.
	looksLike73 bool
}

func xrInstance(name string) gnmiclient.Path {
	return gnmiclient.Root(xrOperModule).To("isis", "instances", "instance").Key("instance-name", name)
}

func (x iosxr) instances(ctx context.Context, target Target) ([]instance, error) {
	list := xrInstance(target.Instance)
	tree, err := x.client.Read(ctx, gnmiclient.Query{Data: gnmiclient.StateData, Required: []gnmiclient.Path{list.To("protocol")}})
	return instancesIn(tree.At(list), "instance-name", "", "protocol"), err
}

func (x iosxr) describe(ctx context.Context, in instance, state *State) (err error) {
	// The active areas are those of the whole level-1 area, not the router's own.
	if err := state.identify(in.node.Child("nsap-system-id").Text(), xrAreas(in.node.Child("manual-area-address"))); err != nil || state.SystemID.IsZero() {
		return err
	}
	words := levelWords{one: "isis-levels-1", two: "isis-levels-2", both: "isis-levels-12", required: true}
	if state.Levels, err = words.parse(in.node.Child("running-levels")); err != nil {
		return err
	}

	// Both models are views of one configuration. The classic one is deprecated.
	var unifiedErr error
	if x.unified.unless(xrWithoutUnified, state.Software) != notOffered {
		if err := readCisco(ctx, x.client, xrUnified{in.name}, state); !gnmiclient.Unsupported(err) {
			return err
		} else if !x.unified.excuses(err) {
			unifiedErr = err
		}
	}
	_, releaseKnown := state.Software.Parsed()
	if x.classic.unless(xrWithoutClassic, state.Software) != notOffered && (releaseKnown || !x.looksLike73) {
		if err := readCisco(ctx, x.client, xrClassic{in.name}, state); !x.classic.excuses(err) || xrOnlyClassic.Fits(state.Software) {
			return err
		}
	}
	return unifiedErr
}

// xrAreas reads a list of entries, which older releases have as a leaf-list.
func xrAreas(list gnmiclient.Node) []string {
	return append(list.Texts(), list.Child("entry").Texts()...)
}

func (x iosxr) lsdb(ctx context.Context, state State, level isis.Level) ([]isis.LSP, error) {
	path := xrInstance(state.Instance).To("levels", "level").Key("level", "level"+levelKey(level)).To("detailed-lsps")
	tree, err := x.client.Read(ctx, gnmiclient.Query{Data: gnmiclient.StateData, Required: []gnmiclient.Path{path}})
	if err != nil {
		return nil, err
	}
	return eachLSP(tree.At(path).Child("detailed-lsp"), level, xrLSP)
}

// xrLSP reads an lsp-body, which starts at the LSP ID and has no lifetime.
func xrLSP(entry gnmiclient.Node, lsp isis.LSP) (isis.LSP, error) {
	header := entry.Child("lsp-header-data")
	lifetime, lifetimeErr := numberOr(header.Child("lsp-holdtime"), 16, unknownLifetime)
	length, lengthErr := numberOr(header.Child("lsp-length"), 16, 0)
	body, bodyErr := octets(entry.Child("lsp-body").Text())
	if err := cmp.Or(lifetimeErr, lengthErr, bodyErr); err != nil {
		return lsp, err
	}
	if header.Child("lsp-active-flag").Text() == "false" {
		lifetime = 0
	}
	switch want := int(length) - isis.IDOffset; {
	case len(body) == 0 && lifetime == 0:
		sequence, err := header.Child("lsp-sequence-number").Uint(32)
		lsp.Sequence = uint32(sequence)
		return lsp, err
	case len(body) == 0:
		return lsp, errors.New("it has no lsp-body")
	case len(body) < want && lifetime != 0:
		return lsp, fmt.Errorf("its lsp-body has %d octets of %d", len(body), want)
	case want > 0:
		body = body[:min(want, len(body))]
	}
	return isis.DecodeLSPFromID(lsp.Level, uint16(lifetime), body)
}
