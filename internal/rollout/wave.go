package rollout

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
)

// apply writes what the wave still lacks and the gate still allows.
func (s Situation) apply() Step {
	current := s.State.Revision == s.Revision && !s.Frozen
	var writes []Write
	var touched []Entry
	var spent []string
	for _, e := range s.State.Entries {
		p, declared := s.Plan(e.ID)
		if !declared || p.Silent() {
			// One that was sent nothing is left to a later wave, and holds nothing up.
			if e.Tries > 0 {
				touched = append(touched, e)
			}
			continue
		}
		made, allowed := p.progress(e.Moves)
		switch {
		case len(allowed) == 0 || !current:
		case e.Tries < MaxTries:
			writes = append(writes, Write{p, allowed, s.evidence(p, allowed)})
		default:
			spent = append(spent, fmt.Sprintf("%s is still not as wanted after %d Sets", p.Label, e.Tries))
		}
		if len(made) > 0 && e.Tries > 0 {
			e.Moves = made
			touched = append(touched, e)
		}
	}

	state := s.State
	state.Entries = touched
	switch harm := s.harm(touched); {
	case harm != "":
		return advance(state.harmed(harm, s.Now))
	case len(spent) > 0:
		return advance(state.harmed(summary(spent), s.Now))
	case len(writes) > 0:
		return s.send(writes)
	case s.unconfirmed(touched) != "" && current && !s.givesWay():
		return s.rest() // the Set may be why the router stopped answering, so the next wave must wait
	case len(touched) == 0:
		return advance(state.between(0, s.Now))
	}
	state.Phase, state.Since, state.Retry = Soaking, s.Now, Retry{}
	return advance(state)
}

// soak watches the wave, and passes it on readings taken after the soak's end.
func (s Situation) soak() Step {
	entries, end := s.State.Entries, s.State.Since.Add(s.Pace.Soak)
	if harm := summary([]string{s.harm(entries), s.fellBack(entries)}); harm != "" {
		return advance(s.State.harmed(harm, s.Now))
	}
	if s.Now.Before(end) {
		return Step{Until: end}
	}
	read := Step{Action: Read}
	for _, e := range entries {
		p, declared := s.Plan(e.ID)
		if !declared {
			continue
		}
		if s.Pace.Soak > 0 && p.Answers() && p.ReadAt.Before(end) {
			read.Routers = append(read.Routers, p.Name)
		}
		for _, scope := range s.scopesOf(p, e.Moves) {
			if (!s.Fresh[scope.ID] || scope.Reading.At.Before(end)) && !slices.Contains(read.Scopes, scope.ID) {
				read.Scopes = append(read.Scopes, scope.ID)
			}
		}
	}
	switch {
	case len(read.Scopes)+len(read.Routers) > 0:
		return read
	case s.unjudged(entries) == "":
		return advance(s.State.between(len(entries), s.Now))
	case s.State.Revision != s.Revision || s.givesWay():
		// The wave proved nothing, so what follows starts with a new canary.
		return advance(State{Halt: s.State.Halt})
	}
	return s.rest()
}

// givesWay reports whether an overdue wave must end, so that whenUnsupported:
// Disable can turn switches off.
func (s Situation) givesWay() bool {
	return s.Wait().Overdue(s.Now) && slices.ContainsFunc(s.Plans, func(p Plan) bool { return p.Any(Decision.retreats) })
}

// fellBack names the switches of the wave that did not hold.
func (s Situation) fellBack(entries []Entry) string {
	var faults []string
	for _, e := range entries {
		p, declared := s.Plan(e.ID)
		for _, move := range e.Moves {
			if d, there := p.decisionOn(move); declared && there && p.Answers() && d.Switch.On != move.On {
				faults = append(faults, fmt.Sprintf("%s on %s fell back to %s during its soak", move.Label(), p.Label, d.Switch.Position()))
			}
		}
	}
	return summary(faults)
}

// unconfirmed names a router of the wave whose switches cannot be read.
func (s Situation) unconfirmed(entries []Entry) string {
	// After a restart, a router that has yet to give its system ID may be one of the wave.
	anonymous := slices.IndexFunc(s.Plans, func(p Plan) bool { return p.ID.IsZero() })
	for _, e := range entries {
		p, declared := s.Plan(e.ID)
		if !declared && anonymous >= 0 {
			p, declared = s.Plans[anonymous], true
		}
		if declared && p.Silent() && e.Tries > 0 {
			return p.Label + " cannot be read: " + p.Problem
		}
	}
	return ""
}

// unjudged says why the wave's health cannot be told, if so. A router whose
// IsisRouter was deleted will never be read again, so it is not waited for.
func (s Situation) unjudged(entries []Entry) string {
	for _, e := range entries {
		p, declared := s.Plan(e.ID)
		if !declared {
			continue
		}
		for _, scope := range s.scopesOf(p, e.Moves) {
			if why := uncovered(scope, p); why != "" {
				return why
			}
		}
	}
	return s.unconfirmed(entries)
}

func uncovered(scope *capability.ScopeReport, p Plan) string {
	switch {
	case !scope.Read:
		return fmt.Sprintf("%s cannot be read: %s", scope.ID, scope.Problem)
	case !scope.Member(p.ID).Covered && p.Answers():
		return fmt.Sprintf("no fresh copy of the LSDB of %s shows %s", scope.ID, p.Label)
	}
	return ""
}
