package rollout

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// RevertWindow is how long a halted rollout keeps trying to revert its wave. For
// as long past the soak, a revert may truncate, since it only brings back what
// the router advertised minutes before.
const RevertWindow = 10 * time.Minute

// revert puts the failed wave's switches back. It does so for a router that
// something else manages too: it only takes back what this fabric did.
func (s Situation) revert() Step {
	halted := s.State.Phase == Halted
	if s.Frozen || halted && s.Now.After(s.State.Since.Add(RevertWindow)) {
		return Step{}
	}
	var writes []Write
	left := s.NotReverted(s.State)
	for _, e := range left {
		p, declared := s.Plan(e.ID)
		if !declared || p.Silent() {
			continue
		}
		made, _ := p.progress(e.Moves)
		// A router is reverted whole or not at all, so that it ends in a state it has had.
		if back := s.undo(p, made); len(back) == len(made) && e.Reverts < MaxTries && !p.Suspended {
			writes = append(writes, Write{p, back, "revert of a failed wave: " + s.State.Failure})
		}
	}
	// If the first try does not get through, the rollout halts, so that people
	// hear of it. The revert is tried again from there.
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
