package rollout

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Situation is all that the next step depends on.
type Situation struct {
	*Assessment
	Now      time.Time
	State    State
	Revision Revision
	Pace     Pace
	// Frozen forbids every write, as under dryRun and suspend.
	Frozen bool

	// Fresh holds the scopes that have just been read, with no write since.
	Fresh map[capability.ScopeID]bool
	// EvidenceLife is how long such a reading may back a Set.
	EvidenceLife time.Duration
	// Patience is how long a wait may last before a person is called.
	Patience time.Duration
	// DeclaredAt is when an IsisRouter last appeared.
	DeclaredAt time.Time
	Flaps      Flaps
}

// Action is a kind of Step.
type Action int

// The actions. After any but Rest, ask for the next step at once.
const (
	// Rest until something changes, or Step.Until if that is set.
	Rest Action = iota
	// Read Step.Scopes again, with all that their verdicts depend on, and Step.Routers.
	Read
	// Advance to Step.State.
	Advance
	// Send Step.Writes, once Step.State has been stored. Start none after
	// Step.Until, and then advance to State.After.
	Send
)

// Step is the one thing to do next.
type Step struct {
	Action  Action
	Until   time.Time
	Scopes  []capability.ScopeID
	Routers []string
	State   State
	Writes  []Write
}

// Write is one Set on one router.
type Write struct {
	Plan Plan
	// Moves are switches in their new positions.
	Moves []isis.Switch
	// Evidence says what allows it.
	Evidence string
}

// Next returns the next step of the rollout.
func Next(s Situation) Step {
	switch s.State.Phase {
	case Applying:
		return s.apply()
	case Soaking:
		return s.soak()
	case Reverting:
		return s.revert()
	case Halted:
		return s.whileHalted()
	}
	return s.begin()
}

func advance(state State) Step { return Step{Action: Advance, State: state} }

func (s Situation) send(writes []Write) Step {
	return s.onFreshEvidence(Step{Action: Send, State: s.State.sending(writes), Writes: writes}, writes)
}

// Earliest returns the earliest of the times that are not zero.
func Earliest(times ...time.Time) time.Time {
	var first time.Time
	for _, t := range times {
		if !t.IsZero() && (first.IsZero() || t.Before(first)) {
			first = t
		}
	}
	return first
}
