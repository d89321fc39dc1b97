package rollout

import (
	"slices"
	"time"
)

// ApplyGap is how long a wave waits after a new IsisRouter has appeared. kubectl
// apply creates them one by one, and the last may be the one that blocks.
const ApplyGap = 2 * time.Second

// begin starts the next wave, if there is one.
func (s Situation) begin() Step {
	if halt := s.State.Halt; halt != nil {
		if step := s.retreat(s.State, *halt); step.Action != Rest {
			return step
		}
		return advance(*halt)
	}
	ready, due := s.writes(Decision.Ready), 0
	for _, p := range s.Plans {
		if p.Any(Decision.Due) {
			due++
		}
	}
	if due == 0 && s.State.Phase != "" {
		return advance(State{})
	}
	state := s.State
	// Work that the last canary did not stand for gets a canary of its own.
	if state.Revision != s.Revision || state.Done+due > state.Total {
		state = State{Revision: s.Revision, Total: due}
	}
	if len(ready) == 0 || s.Frozen || s.applyIsUnderWay() || s.canaryProblem(state.Done) != "" {
		return s.pause()
	}
	return s.start(state, ready)
}

func (s Situation) applyIsUnderWay() bool { return s.Now.Before(s.DeclaredAt.Add(ApplyGap)) }

// writes returns a Write for each router that has such a decision.
func (s Situation) writes(such func(Decision) bool) []Write {
	var writes []Write
	for i, p := range s.Plans {
		if p.Any(such) && s.byID[p.ID] == i {
			writes = append(writes, Write{Plan: p, Moves: p.moves(such)})
		}
	}
	return writes
}

// start makes the next wave of a rollout out of the first of the writes.
func (s Situation) start(state State, ready []Write) Step {
	wave := Take(s.Pace, state.Done, state.Total, ready, func(w Write) map[string]string { return w.Plan.Labels })
	if step := s.onFreshEvidence(Step{Action: Advance}, wave); step.Action != Advance {
		return step
	}
	state.Phase, state.Started, state.Since, state.PausedSince = Applying, s.Now, s.Now, time.Time{}
	state.Wave++
	watch := newWatcher(s)
	for _, w := range wave {
		if len(state.Entries) > 0 && watch.full() {
			break
		}
		watch.around(w)
		state.Entries = append(state.Entries, Entry{ID: w.Plan.ID, Moves: w.Moves, Before: s.surroundings(w.Plan)})
	}
	state.Watched, state.PassedOver = watch.watched, watch.passedOver
	return advance(state)
}

// canaryProblem says why the canaries that a person chose cannot go first, if
// so. Protecting a router does not wait for them.
func (s Situation) canaryProblem(done int) string {
	if !s.Pace.IsCanary(done) || s.Pace.Selects == nil {
		return ""
	}
	problem := "rollout.canarySelector matches no IsisRouter"
	waitsFor := ""
	for _, p := range s.Plans {
		switch selected := s.Pace.Selects(p.Labels); {
		case p.Any(Decision.retreats), selected && p.Any(Decision.Ready):
			return ""
		case selected:
			problem = ""
			if i := slices.IndexFunc(p.Decisions, Decision.Due); i >= 0 && waitsFor == "" {
				waitsFor = "the canary " + p.Label + " cannot be written: " + p.Decisions[i].Why
			}
		}
	}
	return problem + waitsFor
}

// whileHalted does only what makes the network safer, until a person acts.
func (s Situation) whileHalted() Step {
	if s.State.Revision != s.Revision {
		return advance(State{})
	}
	step := s.revert()
	if step.Action != Rest {
		return step
	}
	if retreat := s.retreat(State{}, s.State); retreat.Action != Rest {
		return retreat
	}
	return step
}

// retreat starts a wave that turns switches off under a halt, if one is due.
func (s Situation) retreat(state, halt State) Step {
	ready := slices.DeleteFunc(s.writes(Decision.retreats), func(w Write) bool { return halt.Refusal(w.Plan.ID) != "" })
	if len(ready) == 0 || s.Frozen || halt.Harmful || halt.Revision != s.Revision {
		return Step{}
	}
	if state.Done+len(ready) > state.Total {
		state = State{Revision: s.Revision, Total: len(ready), Halt: &halt}
	}
	return s.start(state, ready)
}
