package explain

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// CLI is a change in the vendor's commands, for a person to review.
type CLI struct {
	Lines []string `json:"lines"`
	// Inferred is set if a line is not in the vendor's documentation.
	Inferred bool `json:"inferred"`
}

// cliOf returns nil if the router has no Set to get, or its platform no commands.
func cliOf(r *v1alpha1.IsisRouter, change Change) *CLI {
	var switches, moves []isis.Switch
	for _, status := range r.Status.Switches {
		sw := isis.SwitchLabeled(status.Name)
		sw.On = status.State == string(rollout.WantOn)
		switches = append(switches, sw)
		if slices.Contains(change.TurnOn, status.Name) || slices.Contains(change.TurnOff, status.Name) {
			sw.On = !sw.On
			moves = append(moves, sw)
		}
	}
	target := platform.Target{Platform: r.Status.Platform, Instance: r.Status.Instance, NetworkInstance: r.Spec.NetworkInstance}
	commands := platform.CLI(target, switches, moves)
	if len(change.Set) == 0 || len(commands.Lines) == 0 {
		return nil
	}
	return new(CLI(commands))
}

func (p *Plan) noteCaveat(change Change) {
	caveat, due := platform.Caveat(change.Platform), len(change.Set) > 0 || change.Waits != ""
	if due && caveat != "" && !slices.Contains(p.Caveats, caveat) {
		p.Caveats = append(p.Caveats, caveat)
	}
}
