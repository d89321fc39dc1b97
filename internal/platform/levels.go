package platform

import (
	"context"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// levelGuesser is a dialect that assumes both levels when a router does not
// say which it runs. That can be wrong: SR Linux defaults to level 2 alone.
type levelGuesser interface {
	guessedLevels(in instance) bool
	// lspQuery asks, in one Required path, for a small part of one LSP.
	lspQuery(state State, level isis.Level, id string) gnmiclient.Query
}

func (openconfig) guessedLevels(in instance) bool { return in.node.Child("level-capability").Blank() }

func (openconfig) lspQuery(state State, level isis.Level, id string) gnmiclient.Query {
	return ocState(ocDatabase(state, level).To("lsp").Key("lsp-id", id).To("state"))
}

func (ietf) guessedLevels(in instance) bool { return in.node.Child("level-type").Blank() }

func (ietf) lspQuery(state State, level isis.Level, id string) gnmiclient.Query {
	lsp := ietfInstance(state.Instance).root().To("database", "levels").Key("level", levelKey(level)).To("lsp").Key("lsp-id", id)
	return gnmiclient.Query{Data: gnmiclient.StateData, Required: []gnmiclient.Path{lsp.To("sequence")}}
}

// checkGuessedLevels drops a guessed level at which the router has no LSP of its
// own. If it has one at neither, nothing was learned, and both levels stay.
func (d *driver) checkGuessedLevels(ctx context.Context, in instance, state *State) error {
	guesser, ok := d.dialect.(levelGuesser)
	if !ok || !guesser.guessedLevels(in) {
		return nil
	}
	// A key is text, and routers differ in the case of their hex digits.
	own := state.SystemID.String() + ".00-00"
	for _, id := range slices.Compact([]string{own, strings.ToUpper(own)}) {
		var running []isis.Level
		for _, level := range state.Levels {
			query := guesser.lspQuery(*state, level, id)
			tree, err := d.client.Read(ctx, query)
			if err != nil && !gnmiclient.Unsupported(err) {
				return err
			}
			if !tree.At(query.Required[0]).Blank() {
				running = append(running, level)
			}
		}
		if len(running) > 0 {
			state.Levels = running
			state.Switches = slices.DeleteFunc(state.Switches, func(s isis.Switch) bool { return !slices.ContainsFunc(running, s.Controls) })
			break
		}
	}
	return nil
}
