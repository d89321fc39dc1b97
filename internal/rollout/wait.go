package rollout

import (
	"cmp"
	"slices"
	"time"
)

// Wait is what a rollout is waiting for. It is zero if that is nothing, or only a person.
type Wait struct {
	Reason WaitReason
	Why    string
	// Deadline is when a person is called. The rollout still goes on by itself if it can.
	Deadline time.Time
}

// WaitReason is a kind of Wait.
type WaitReason string

// The reasons for a wait.
const (
	// WaitReading: IsisRouters are still being applied, or have yet to be tried.
	WaitReading WaitReason = "Reading"
	// WaitPaused: a change is due, and a router that it depends on has gone quiet.
	WaitPaused WaitReason = "Paused"
	// WaitCanary: the routers that are to go first cannot.
	WaitCanary WaitReason = "Canary"
	// WaitWriting: a Set of the wave has yet to be made or confirmed.
	WaitWriting WaitReason = "Writing"
	// WaitSoak: the wave is being watched, or its health cannot be told.
	WaitSoak WaitReason = "Soak"
)

// Overdue reports whether the wait has passed its deadline.
func (w Wait) Overdue(now time.Time) bool { return w.Reason != "" && !now.Before(w.Deadline) }

// Wait returns what the rollout is waiting for.
func (s Situation) Wait() Wait {
	state := s.State
	switch state.Phase {
	case Applying:
		return Wait{WaitWriting, cmp.Or(s.unconfirmed(state.Entries), state.Retry.Why, "the wave's Sets are being sent"), state.Since.Add(s.Patience)}
	case Soaking:
		end, why := state.Since.Add(s.Pace.Soak), "the wave is being watched"
		if !s.Now.Before(end) {
			why = cmp.Or(s.unjudged(state.Entries), why)
		}
		return Wait{WaitSoak, why, end.Add(s.Patience)}
	case Reverting, Halted:
		return Wait{}
	}
	wait := s.hindrance()
	if wait.Reason != "" {
		wait.Deadline = cmp.Or(state.PausedSince, s.Now).Add(s.Patience)
	}
	return wait
}

// hindrance says what keeps the next wave from starting, or the fabric from being judged.
func (s Situation) hindrance() Wait {
	if i := slices.IndexFunc(s.Plans, func(p Plan) bool { return p.Pending && !s.Settled(p) }); i >= 0 {
		return Wait{Reason: WaitReading, Why: s.Plans[i].Label + " has not been read yet"}
	}
	if s.Frozen {
		return Wait{}
	}
	if slices.ContainsFunc(s.Plans, func(p Plan) bool { return p.Any(Decision.Ready) }) {
		if why := s.canaryProblem(0); why != "" {
			return Wait{Reason: WaitCanary, Why: why}
		}
		return Wait{Reason: WaitReading, Why: "IsisRouters are still being applied"}
	}
	for _, p := range s.Plans {
		if i := slices.IndexFunc(p.Decisions, Decision.Paused); i >= 0 {
			return Wait{Reason: WaitPaused, Why: p.Label + ": " + p.Decisions[i].Why}
		}
	}
	return Wait{}
}

// pause notes when a wait between waves begins or ends, and then rests.
func (s Situation) pause() Step {
	state := s.State
	switch waiting := s.hindrance().Reason != ""; {
	case waiting && state.PausedSince.IsZero():
		state.PausedSince = s.Now
		return advance(state)
	case !waiting && !state.PausedSince.IsZero():
		state.PausedSince = time.Time{}
		return advance(state)
	}
	step := s.rest()
	if s.applyIsUnderWay() && !state.PausedSince.IsZero() {
		step.Until = Earliest(step.Until, s.DeclaredAt.Add(ApplyGap))
	}
	return step
}

// rest wakes at the deadline, if that is still to come.
func (s Situation) rest() Step {
	if wait := s.Wait(); !wait.Overdue(s.Now) {
		return Step{Until: wait.Deadline}
	}
	return Step{}
}
