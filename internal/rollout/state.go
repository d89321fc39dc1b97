package rollout

import (
	"cmp"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Phase is where a rollout stands.
type Phase string

// The phases. With no rollout under way the phase is empty.
const (
	// Applying: the wave is on record, and its routers may or may not be written.
	Applying Phase = "Applying"
	// Soaking: every router of the wave reads back as wanted.
	Soaking Phase = "Soaking"
	// Waiting: the last wave was healthy, and the next has not begun.
	Waiting Phase = "Waiting"
	// Reverting: the wave failed, and no attempt to undo it has been made.
	Reverting Phase = "Reverting"
	// Halted: nothing new is written until the Revision changes.
	Halted Phase = "Halted"
)

// Revision identifies what people last asked for.
type Revision struct {
	Generation int64
	// Request is the value of the annotation that asks for another try.
	Request string
}

// State is where a rollout stands. A successor can go on from it and the routers alone.
type State struct {
	Phase    Phase
	Revision Revision
	// Wave counts from 1, the canary.
	Wave int
	// Done of Total routers have been changed and have soaked.
	Done, Total int
	// Entries are the wave's routers; once halted, those not yet reverted.
	Entries []Entry
	// Watched are the adjacencies that the wave must keep. PassedOver names the
	// first few that it need not, and why.
	Watched    []Watch
	PassedOver []string
	// Started is when the wave was recorded, Since when its phase began.
	Started, Since time.Time
	// PausedSince is when work became due that no wave can take yet.
	PausedSince time.Time
	Retry       Retry

	Failure string
	// Refusals are the routers that did not take their Set. Harmful is set if
	// turning switches off did harm. Until a person acts, neither is repeated.
	Refusals []Refusal
	Harmful  bool
	// Halt is the halted rollout that this one interrupts, to turn switches off
	// for a router that has not shown support. It is in force again afterwards.
	Halt *State
}

// Entry is one router's part in a wave.
type Entry struct {
	ID isis.SystemID
	// Moves are switches in their new positions; each was the opposite before.
	// Only name, level and position are stored.
	Moves  []isis.Switch
	Before Surroundings
	// Tries and Reverts count the Sets that may have been sent to make the moves, and to undo them.
	Tries, Reverts int
}

// Refusal says why a router did not take a Set.
type Refusal struct {
	ID  isis.SystemID
	Why string
}

// Refusal returns why a router did not take its Set, if it did not.
func (s State) Refusal(id isis.SystemID) string {
	if i := slices.IndexFunc(s.Refusals, func(r Refusal) bool { return r.ID == id }); i >= 0 {
		return s.Refusals[i].Why
	}
	return ""
}

// Shown returns the rollout that people must know of: a halt, even while it is interrupted.
func (s State) Shown() State {
	if s.Halt != nil {
		return *s.Halt
	}
	return s
}

// MaxTries bounds the Sets that one wave sends to one router, and those that revert it.
const MaxTries = 10

// Retry paces writes after a passing fault.
type Retry struct {
	Setbacks int
	At       time.Time
	Why      string
}

// Result is how a write to one router ended.
type Result int

// The results.
const (
	// Skipped: nothing was sent.
	Skipped Result = iota
	// Written: the router reads back as asked.
	Written
	// Unsettled: a passing fault. The next reading of the router tells what happened.
	Unsettled
	// Failed: the router refused, or reads back otherwise.
	Failed
)

// Outcome reports on one Write.
type Outcome struct {
	ID     isis.SystemID
	Result Result
	// Why names the router and the cause, unless it was Written.
	Why string
}

// RevertFailed joins, in State.Failure, the cause of a halt to the faults of its revert.
const RevertFailed = "; the revert failed too: "

// sending returns the state to store before the writes are made.
func (s State) sending(writes []Write) State {
	written := make(map[isis.SystemID]bool, len(writes))
	for _, w := range writes {
		written[w.Plan.ID] = true
	}
	s.Entries = slices.Clone(s.Entries)
	for i := range s.Entries {
		if e := &s.Entries[i]; written[e.ID] {
			*s.counter(e)++
		}
	}
	return s
}

func (s State) counter(e *Entry) *int {
	if s.Phase == Applying {
		return &e.Tries
	}
	return &e.Reverts
}

// After returns the state once the writes of a Step have been tried. A router
// stays in the wave until a reading shows what became of it.
func (s State) After(outcomes []Outcome, now time.Time) State {
	byID := make(map[isis.SystemID]Outcome, len(outcomes))
	for _, o := range outcomes {
		byID[o.ID] = o
	}
	var failures []string
	var setback string
	s.Entries = slices.Clone(s.Entries)
	for i := range s.Entries {
		e := &s.Entries[i]
		o, tried := byID[e.ID]
		switch {
		case !tried || o.Result == Written:
		case o.Result == Skipped:
			*s.counter(e)--
			setback = cmp.Or(setback, o.Why)
		case o.Result == Unsettled && *s.counter(e) < MaxTries:
			setback = o.Why
		default:
			failures, *s.counter(e) = append(failures, o.Why), MaxTries
			s.Refusals = append(slices.Clip(s.Refusals), Refusal{e.ID, summary([]string{o.Why})})
		}
	}
	s.Retry = s.Retry.after(setback, now)
	switch {
	case len(failures) == 0:
	case s.Phase == Applying:
		return s.failed(summary(failures), now)
	default:
		s.Failure = text.Printable(s.Failure+RevertFailed+summary(failures), longestFailure)
	}
	return s
}

func (r Retry) after(setback string, now time.Time) Retry {
	const first, longest = 500 * time.Millisecond, 30 * time.Second
	if setback == "" {
		return Retry{}
	}
	return Retry{r.Setbacks + 1, now.Add(min(first<<min(r.Setbacks, 16), longest)), summary([]string{setback})}
}

func (e Entry) turnsOff() bool {
	return slices.ContainsFunc(e.Moves, func(sw isis.Switch) bool { return !sw.On })
}

// failed starts the revert, which does not wait.
func (s State) failed(why string, now time.Time) State {
	s.Phase, s.Failure, s.Since, s.Retry = Reverting, why, now, Retry{}
	return s
}

// harmed is failed, for a wave whose Sets were accepted.
func (s State) harmed(why string, now time.Time) State {
	s.Harmful = slices.ContainsFunc(s.Entries, Entry.turnsOff)
	return s.failed(why, now)
}

func (s State) halted(revision Revision, now time.Time) State {
	switch {
	case s.Halt != nil:
		halt := *s.Halt
		halt.Failure = text.Printable(halt.Failure+"; turning switches off failed too: "+s.Failure, longestFailure)
		halt.Refusals, halt.Harmful = slices.Concat(halt.Refusals, s.Refusals), s.Harmful
		return halt
	case s.Phase != Halted:
		s.Phase, s.Revision, s.Since, s.Watched = Halted, revision, now, nil
	}
	return s
}

// between returns the state after a wave in which so many routers were changed.
func (s State) between(changed int, now time.Time) State {
	if changed == 0 {
		s.Wave--
	}
	return State{Phase: Waiting, Revision: s.Revision, Wave: s.Wave, Done: s.Done + changed, Total: s.Total, Since: now, Halt: s.Halt}
}

const longestFailure = 1500

// summary joins the first few distinct faults.
func summary(faults []string) string {
	const most, longest = 3, 300
	printable := make([]string, len(faults))
	for i, f := range faults {
		printable[i] = text.Printable(f, longest)
	}
	return text.Clauses(printable, most)
}
