package status

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"k8s.io/apimachinery/pkg/types"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

const mostNeighbors = 64

// Routers makes the statuses of a fabric's routers. They share their lists of
// codepoints, which must not be changed.
type Routers struct {
	view      *View
	fabricUID types.UID
	spellings map[isis.Set][]string
	releases  map[software.Software]v1alpha1.Software
}

// Routers returns a maker of router statuses.
func (v *View) Routers(fabricUID types.UID) Routers {
	return Routers{v, fabricUID, map[isis.Set][]string{}, map[software.Software]v1alpha1.Software{}}
}

func (rs Routers) spell(codepoints isis.Set) []string {
	names, known := rs.spellings[codepoints]
	if !known {
		names = codepoints.Strings()
		rs.spellings[codepoints] = names
	}
	return names
}

// Status returns the status that follows old for the router of the i-th plan.
// It holds nothing of other routers but its neighbors' names, so news of one
// does not rewrite them all.
func (rs Routers) Status(i int, old v1alpha1.IsisRouterStatus, generation int64, planned []v1alpha1.Operation) v1alpha1.IsisRouterStatus {
	v := rs.view
	p, details := v.Plans[i], v.Details[i]
	status := v1alpha1.IsisRouterStatus{
		ObservedGeneration: generation, FabricUID: rs.fabricUID, Conditions: slices.Clone(old.Conditions),
		Platform: details.Platform, Instance: text.Printable(details.Instance, longestReason), Transport: details.Transport,
		Software: rs.softwareStatus(p.Software), PlannedChange: planned,
	}
	if !p.NeverRead() {
		status.SystemID, status.Generation = p.ID.String(), summarize(p)
	}
	for _, level := range p.Levels {
		status.Levels = append(status.Levels, int32(level))
	}
	for _, area := range p.Areas {
		status.Areas = append(status.Areas, string(area))
	}
	account := v.Ledger[p.ID]
	status.Switches = slices.Grow(status.Switches, len(p.Decisions))
	for _, d := range p.Decisions {
		status.Switches = append(status.Switches, rs.switchStatus(d, account))
	}
	rs.describeInScopes(&status, p)
	conditions{&status.Conditions, generation, v.Now}.setReadiness(v.routerStanding(p, details))
	return status
}

func (v *View) routerStanding(p rollout.Plan, details Details) standing {
	switch refusal := v.State.Shown().Refusal(p.ID); {
	case details.Fault == v1alpha1.ReasonReading, details.Fault == v1alpha1.ReasonRouterUnreachable:
		return reconciling(details.Fault, p.Problem)
	case details.Fault != "":
		return stalled(details.Fault, p.Problem)
	case p.Conflict != "":
		return stalled(v1alpha1.ReasonManagedTwice, p.Conflict)
	case refusal != "":
		return stalled(v1alpha1.ReasonWriteFailed, "the rollout is halted because of "+refusal)
	case p.Suspended:
		return ready(v1alpha1.ReasonRead, "the router answers; it is suspended, so it is not written")
	}
	return ready(v1alpha1.ReasonRead, "the router answers")
}

// Orphan returns the status of a router whose fabric does not exist.
func Orphan(router *v1alpha1.IsisRouter, now time.Time) v1alpha1.IsisRouterStatus {
	status := v1alpha1.IsisRouterStatus{ObservedGeneration: router.Generation, Conditions: slices.Clone(router.Status.Conditions)}
	conditions{&status.Conditions, router.Generation, now}.setReadiness(stalled(v1alpha1.ReasonFabricNotFound,
		fmt.Sprintf("there is no IsisFabric %s in this namespace: create it, or correct spec.fabric", router.Spec.Fabric)))
	return status
}

// softwareStatus parses each release once, since thousands of routers share a few.
func (rs Routers) softwareStatus(s software.Software) v1alpha1.Software {
	status, known := rs.releases[s]
	if known {
		return status
	}
	status = v1alpha1.Software{OS: string(s.OS), Release: s.Release, Summary: s.String()}
	if s.OS != "" && s.Release == "" {
		status.Summary += " (release not read)"
	} else if _, ordered := s.Parsed(); s.Release != "" && !ordered {
		status.Summary += " (cannot be ordered)"
	}
	rs.releases[s] = status
	return status
}

func (rs Routers) describeInScopes(status *v1alpha1.IsisRouterStatus, p rollout.Plan) {
	var sends isis.Set
	var busy, idle capability.Verdict
	for _, id := range p.Scopes {
		s := rs.view.Report.Scope(id)
		m := s.Member(p.ID)
		if !m.Excluded {
			// In a scope where nothing is wanted or in use, say how it would fare.
			codepoints, verdict := s.Gated.Union(s.InUse), &busy
			if codepoints.Empty() {
				codepoints, verdict = isis.MultiPart(), &idle
			}
			*verdict = cmp.Or(*verdict, capability.Supported).Worse(m.Verdict(codepoints))
			status.Evidence = rs.appendEvidence(status.Evidence, m, s)
		}
		if m.LSP == nil {
			continue
		}
		status.Hostname, status.Fragments = cmp.Or(status.Hostname, short(m.LSP.Hostname)), max(status.Fragments, int32(m.LSP.Fragments))
		sends = sends.Union(m.LSP.Sends)
		neighbors := m.LSP.Neighbors[:min(len(m.LSP.Neighbors), mostNeighbors-len(status.Neighbors))]
		status.Neighbors = slices.Grow(status.Neighbors, len(neighbors))
		for _, n := range neighbors {
			status.Neighbors = append(status.Neighbors, v1alpha1.Neighbor{Level: int32(id.Level), SystemID: n.String(), Hostname: short(s.Reading.Router(n).Hostname)})
		}
	}
	status.Support, status.Sends = v1alpha1.Verdict(cmp.Or(busy, idle, capability.Unknown)), rs.spell(sends)
}

// appendEvidence gives the rulings on what is gated, and on what is in use and
// not supported. With nothing gated it gives the one that matters most.
func (rs Routers) appendEvidence(all []v1alpha1.Evidence, m *capability.Member, s *capability.ScopeReport) []v1alpha1.Evidence {
	add := func(r capability.Ruling) {
		shown := ruling(r)
		if r.Codepoints != isis.MultiPart() || !s.Gated.Empty() {
			shown.Codepoints = rs.spell(r.Codepoints)
		}
		all = append(all, v1alpha1.Evidence{Level: int32(s.ID.Level), Ruling: shown})
	}
	if s.Gated.Empty() {
		add(m.Worst(isis.MultiPart()))
		return all
	}
	shown := s.Gated.Union(s.InUse.Minus(m.Supported))
	for _, r := range m.Rulings {
		if r.Codepoints = r.Codepoints.Intersect(shown); !r.Codepoints.Empty() {
			add(r)
		}
	}
	return all
}

func (rs Routers) switchStatus(d rollout.Decision, account rollout.Account) v1alpha1.SwitchStatus {
	status := v1alpha1.SwitchStatus{Name: d.Switch.Label(), Covers: rs.spell(d.Switch.Covers), State: d.Switch.Position(), Wanted: string(d.Want)}
	if original, written := account.Original(d.Switch); written {
		status.Original = original.Switch().Position()
	}
	// A pause is some other router's news; the fabric's status has it.
	if !d.Paused() {
		status.Reason = text.Printable(d.Why, longestReason)
	}
	return status
}

// summarize sums up a router's managed switches in a word.
func summarize(p rollout.Plan) string {
	if len(p.Decisions) == 0 {
		return "NoSwitch"
	}
	summary := ""
	for _, d := range p.Decisions {
		switch position := d.Switch.Position(); {
		case d.Want == rollout.WantNothing:
		case summary == "":
			summary = position
		case summary != position:
			return "Mixed"
		}
	}
	return cmp.Or(summary, "Unmanaged")
}
