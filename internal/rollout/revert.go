package rollout

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// RevertWindow is how long past its soak a wave counts as the state of minutes
// before, and how long a halted rollout keeps trying to revert it.
const RevertWindow = 10 * time.Minute

// revert puts the failed wave's switches back. It does so for a router that
// something else manages too: it only takes back what this fabric did.
func (s Situation) revert() Step {
	halted := s.State.Phase == Halted
	if s.Frozen || halted && s.Now.After(s.State.Since.Add(RevertWindow)) {
		return Step{}
	}
	var writes []Write
	var left []Entry
	for _, e := range s.State.Entries {
		p, declared := s.Plan(e.ID)
		if e.Tries == 0 {
			continue
		}
		if !declared || p.Silent() {
			left = append(left, e)
			continue
		}
		made, _ := p.progress(e.Moves)
		if len(made) > 0 {
			left = append(left, e)
		}
		// A router is reverted whole or not at all, so that it ends in a state it has had.
		if back := s.undo(p, made); len(back) > 0 && len(back) == len(made) && e.Reverts < MaxTries && !p.Suspended {
			writes = append(writes, Write{p, back, "revert of a failed wave: " + s.State.Failure})
		}
	}
	// After a first setback the halt is made known, and the tries go on under it.
	if len(writes) > 0 && (halted || s.State.Retry.Setbacks == 0) {
		return s.send(writes)
	}
	if halted && len(left) == len(s.State.Entries) {
		return Step{}
	}
	state := s.State
	state.Entries = left
	return advance(state.halted(s.Revision, s.Now))
}

// undo returns the moves that may be taken back. The router need not be
// reachable, since the wave may be what cut it off. But the promise has no
// exception: a switch goes back on only through an open gate.
func (s Situation) undo(p Plan, made []isis.Switch) []isis.Switch {
	recent := s.Now.Before(s.State.Started.Add(s.Pace.Soak + RevertWindow))
	var back []isis.Switch
	for _, sw := range made {
		d, _ := p.decisionOn(sw)
		mayTurnOn := !sw.On && d.demand.gate.Open()
		// The LSP of a router that is cut off does not say what it sends now.
		mayTurnOff := sw.On && (recent || s.Intent.AllowTruncation || p.truncation(sw, s.Report) == "" && d.pause(p.Router, s.Report) == "")
		if mayTurnOn || mayTurnOff {
			back = append(back, flipped(sw))
		}
	}
	return back
}

// NotReverted returns the routers of a failed wave that are still changed, or may be.
func (a *Assessment) NotReverted(state State) []Entry {
	var left []Entry
	for _, e := range state.Entries {
		p, declared := a.Plan(e.ID)
		if made, _ := p.progress(e.Moves); e.Tries > 0 && (!declared || p.Silent() || len(made) > 0) {
			left = append(left, e)
		}
	}
	return left
}
