package rollout

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Positions holds each router's switches as they were last seen.
type Positions map[isis.SystemID][]isis.Switch

// Drift describes the managed switches that someone else has moved out of place
// since they were last seen, and returns the positions to compare with next.
func (last Positions) Drift(a *Assessment, state State) (notes []string, next Positions) {
	next = make(Positions, len(a.Plans))
	for _, p := range a.Plans {
		next[p.ID] = p.Switches
		for _, d := range p.Decisions {
			if d.AsWanted() {
				continue
			}
			if was, seen := d.Switch.In(last[p.ID]); seen && was.On != d.Switch.On && !state.moves(p.ID, d.Switch) {
				notes = append(notes, fmt.Sprintf("%s on %s is now %s", d.Switch.Label(), p.Label, d.Switch.Position()))
			}
		}
	}
	return notes, next
}

func (s State) moves(id isis.SystemID, sw isis.Switch) bool {
	return slices.ContainsFunc(s.Entries, func(e Entry) bool { return e.ID == id && slices.ContainsFunc(e.Moves, sw.Is) })
}
