package rollout

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// onFreshEvidence guards every step that leads to a write. The scopes that the
// writes need are read again, and no others. The step then stands only if the
// same decision is reached, and only for as long as that evidence lasts.
func (s Situation) onFreshEvidence(step Step, writes []Write) Step {
	if s.Now.Before(s.State.Retry.At) {
		return Step{Until: s.State.Retry.At}
	}
	var unread []capability.ScopeID
	oldest := s.Now
	for _, scope := range s.needed(writes) {
		if !s.Fresh[scope.ID] {
			unread = append(unread, scope.ID)
		} else if len(scope.Routers) > 0 && scope.Reading.At.Before(oldest) {
			oldest = scope.Reading.At
		}
	}
	if len(unread) > 0 {
		return Step{Action: Read, Scopes: unread}
	}
	step.Until = Earliest(oldest.Add(s.EvidenceLife), s.Policy.NextExpiry(s.Assessment.Now))
	return step
}

// needed returns the scopes on which the writes depend.
func (s Situation) needed(writes []Write) []*capability.ScopeReport {
	needs := map[capability.ScopeID]bool{}
	for _, w := range writes {
		for _, move := range w.Moves {
			d, _ := w.Plan.decisionOn(move)
			if d.demand.leaks && (move.On || d.retreats()) {
				return s.Report.Scopes
			}
			for _, n := range d.demand.needs {
				needs[n.scope] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(s.Report.Scopes), func(scope *capability.ScopeReport) bool { return !needs[scope.ID] })
}

// evidence says, for the write log, what allows a router's moves.
func (s Situation) evidence(p Plan, moves []isis.Switch) string {
	var grounds []string
	add := func(format string, args ...any) {
		if ground := fmt.Sprintf(format, args...); !slices.Contains(grounds, ground) {
			grounds = append(grounds, ground)
		}
	}
	for _, move := range moves {
		for id := range p.scopesUnder(move) {
			scope := s.Report.Scope(id)
			from := "the declared routers"
			if len(scope.Reading.Sources) > 0 {
				from = text.List(scope.Reading.Sources, 4)
			}
			add("%s read from %s at %s", id, from, scope.Reading.At.UTC().Format(time.RFC3339))
			if move.On {
				add("all %d members of %s support %s", len(scope.Members), id, move.Covers)
			}
		}
		if d, _ := p.decisionOn(move); d.Why != "" {
			add("%s", d.Why)
		}
		if !move.On && p.truncation(move, s.Report) == "" {
			add("it sends no parts of %s", move.Covers)
		} else if !move.On {
			add("allowTruncation is set")
		}
	}
	return strings.Join(grounds, "; ")
}

// AskedDirectly names the routers of the scopes that must be read again before
// each write, since some of their evidence is not in the LSDB.
func (a *Assessment) AskedDirectly(scopes map[capability.ScopeID]bool) []string {
	return a.answering(scopes, func(p Plan, _ capability.ScopeID) bool { return a.Policy.AsksDirectly(&p.Declared) })
}

// MayHaveRestarted names the routers of the scopes that count by their release,
// and that have issued an LSP since that was read. It may be another by now.
func (a *Assessment) MayHaveRestarted(scopes map[capability.ScopeID]bool) []string {
	return a.answering(scopes, func(p Plan, id capability.ScopeID) bool {
		return !a.Policy.DeclaredMembership && a.Policy.VouchesByRelease(&p.Declared) && !a.Report.Scope(id).Reading.UnchangedSince(p.ID, p.ReadAt)
	})
}

func (a *Assessment) answering(scopes map[capability.ScopeID]bool, such func(Plan, capability.ScopeID) bool) []string {
	var names []string
	for _, p := range a.Plans {
		if p.Answers() && slices.ContainsFunc(p.Scopes, func(id capability.ScopeID) bool { return scopes[id] && such(p, id) }) {
			names = append(names, p.Name)
		}
	}
	return names
}
