package status

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// tally counts distinct routers, each by its worst verdict. An IsisRouter that
// was never read is counted as the undeclared router of that hostname, if there
// is one. The gate makes no such guess.
func (v *View) tally() capability.Tally {
	concern := v.concern()
	verdicts, undeclared := make(map[isis.SystemID]capability.Verdict, len(v.Report.Memory)), map[string]isis.SystemID{}
	for _, s := range v.Report.Scopes {
		codepoints := concern(s)
		if codepoints.Empty() && !v.Matters(s) {
			continue
		}
		for _, m := range s.Members {
			verdict := m.Verdict(codepoints)
			verdicts[m.ID] = cmp.Or(verdicts[m.ID], verdict).Worse(verdict)
			if m.Declared == nil && len(v.Report.Unplaced) > 0 {
				undeclared[strings.ToLower(m.Hostname)] = m.ID
			}
		}
	}
	var tally capability.Tally
	for _, m := range v.Report.Unplaced {
		if id := cmp.Or(m.ID, undeclared[m.Name()]); verdicts[id] != "" {
			verdicts[id] = verdicts[id].Worse(capability.Unknown)
		} else {
			tally.Add(capability.Unknown)
		}
	}
	for _, verdict := range verdicts {
		tally.Add(verdict)
	}
	return tally
}

func (v *View) supported(tally capability.Tally) finding {
	concern := v.concern()
	var unseen, lacking []note
	for _, s := range v.Report.Scopes {
		codepoints := concern(s)
		if codepoints.Empty() && !v.Matters(s) {
			continue
		}
		unseen = append(unseen, v.unseen(s)...)
		if blockers := lackers(s, codepoints); s.Read && len(blockers) > 0 {
			lacking = append(lacking, v.blockedBy(s, codepoints, blockers))
		} else if s.Read && len(s.Uncovered) > 0 && len(s.Unseen()) == 0 && !v.Policy.DeclaredMembership {
			lacking = append(lacking, note{v1alpha1.ReasonBlocked, hiddenBehind(s)})
		}
	}
	if unplaced := v.Report.Unplaced; len(unplaced) > 0 {
		lacking = append(lacking, v.cannotRead(declarations(unplaced)))
	}
	notes := slices.Concat(unseen, lacking)
	switch {
	case tally.Unsupported > 0:
		return finding{metav1.ConditionFalse, v1alpha1.ReasonRoutersUnsupported, join(notes)}
	case len(notes) == 0:
		return finding{metav1.ConditionTrue, v1alpha1.ReasonAllSupported, "every router supports what is wanted, switched on or sent"}
	case notes[0].reason == v1alpha1.ReasonBlocked:
		return finding{metav1.ConditionUnknown, v1alpha1.ReasonRoutersUnknown, join(notes)}
	}
	return finding{metav1.ConditionUnknown, notes[0].reason, join(notes)}
}

func declarations(all []*capability.Member) []*capability.Declared {
	declared := make([]*capability.Declared, len(all))
	for i, m := range all {
		declared[i] = m.Declared
	}
	return declared
}

// lackers returns the members that are not known now to support all the codepoints.
func lackers(s *capability.ScopeReport, codepoints isis.Set) []*capability.Member {
	return where(s.Members, func(m *capability.Member) bool { return m.Verdict(codepoints) != capability.Supported })
}

// worstFirst sorts blockers: those in the way of a wish before those that are
// only exposed, and within each, the surest lack first.
func worstFirst(blockers []*capability.Member, gated, codepoints isis.Set) []*capability.Member {
	var ranks [8][]*capability.Member
	for _, m := range blockers {
		rank := 3
		switch {
		case m.Denied.Overlaps(codepoints):
			rank = 0
		case m.Unsupported.Overlaps(codepoints):
			rank = 1
		case m.Blocks(codepoints):
			rank = 2
		}
		if m.Verdict(gated) == capability.Supported {
			rank += len(ranks) / 2
		}
		ranks[rank] = append(ranks[rank], m)
	}
	return slices.Concat(ranks[:]...)
}

// blockedBy names a scope's first blockers, those with one reason together.
// Since a switch can cover more than is listed, it says what they lack when that
// is not all of the codepoints.
func (v *View) blockedBy(s *capability.ScopeReport, codepoints isis.Set, blockers []*capability.Member) note {
	blockers = worstFirst(blockers, s.Gated, codepoints)
	var reasons []string
	var lacks isis.Set
	names := map[string][]string{}
	for _, m := range blockers[:min(len(blockers), namesInMessage)] {
		reason := m.Worst(codepoints).Reason
		if names[reason] == nil {
			reasons = append(reasons, reason)
		}
		names[reason], lacks = append(names[reason], short(m.Label())), lacks.Union(codepoints.Minus(m.Supported))
	}
	for i, reason := range reasons {
		reasons[i] = fmt.Sprintf("%s (%s)", strings.Join(names[reason], ", "), reason)
	}
	if more := len(blockers) - namesInMessage; more > 0 {
		reasons = append(reasons, fmt.Sprintf("and %d more", more))
	}

	first, verb := blockers[0], "waits for"
	switch {
	case first.Verdict(s.Gated) == capability.Supported:
		verb = "holds"
	case first.Blocks(s.Gated):
		verb = "is blocked by"
	}
	n := note{v1alpha1.ReasonBlocked, fmt.Sprintf("%s %s %s", s.ID, verb, strings.Join(reasons, ", "))}
	if lacks != codepoints {
		n.message += " for " + lacks.String()
	}
	if first.Worst(codepoints).Source == capability.SourceUnreadable {
		n.reason = v.fault(first.Declared)
	}
	return n
}
