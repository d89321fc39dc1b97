package status

import (
	"cmp"
	"fmt"
	"slices"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// sight is what can and cannot be seen of the risk in one scope.
type sight struct {
	blind []capability.BlindSpot
	// crowded are the objects near the limit that reach a router with no claim to them.
	crowded []lsdb.Crowded
	risk    v1alpha1.Risk
}

// sights are in step with the report's scopes.
func (v *View) sights() []sight {
	sights := make([]sight, len(v.Report.Scopes))
	for i, s := range v.Report.Scopes {
		seen := sight{blind: v.Report.BlindSpotsIn(s), crowded: v.crowded(s), risk: v1alpha1.RiskNone}
		switch {
		case !v.Report.AtRisk(s, s.Sent).Empty():
			seen.risk = v1alpha1.RiskSending
		case slices.ContainsFunc(seen.blind, func(spot capability.BlindSpot) bool { return spot.Hidden != capability.HiddenSwitches }):
			seen.risk = v1alpha1.RiskUnknown
		case len(seen.crowded) > 0:
			seen.risk = v1alpha1.RiskNearLimit
		}
		sights[i] = seen
	}
	return sights
}

func (v *View) crowded(s *capability.ScopeReport) []lsdb.Crowded {
	if s.Reading.Database == nil {
		return nil
	}
	return where(s.Reading.Database.NearLimit(), func(c lsdb.Crowded) bool { return v.endangers(s, c.Subject) })
}

// endangers reports whether an object's parts would reach a router with no claim to them.
func (v *View) endangers(s *capability.ScopeReport, object lsdb.Subject) bool {
	return s.Member(object.Sender).Hears && !v.Report.AtRisk(s, isis.SetOf(object.Codepoint)).Empty()
}

// Unknown may hide Sending, so it ranks above NearLimit, which says that nobody sends.
var risksInOrder = []v1alpha1.Risk{v1alpha1.RiskNone, v1alpha1.RiskNearLimit, v1alpha1.RiskUnknown, v1alpha1.RiskSending}

func (v *View) worstRisk(sights []sight) v1alpha1.Risk {
	worst := 0
	if len(v.Report.Unplaced) > 0 {
		worst = slices.Index(risksInOrder, v1alpha1.RiskUnknown)
	}
	for _, seen := range sights {
		worst = max(worst, slices.Index(risksInOrder, seen.risk))
	}
	return risksInOrder[worst]
}

// exposed looks at every codepoint, managed or not: most platforms generate by default.
func (v *View) exposed(sights []sight) finding {
	sending, couldSend := v.Report.Exposed()
	switch {
	case len(sending) > 0:
		return finding{metav1.ConditionTrue, v1alpha1.ReasonSending, join([]note{{message: v.sending(2)}, {message: v.couldSend(couldSend, 1)}})}
	case len(couldSend) > 0:
		return finding{metav1.ConditionTrue, v1alpha1.ReasonCanSend, v.couldSend(couldSend, 3)}
	}
	var blind []note
	for _, seen := range sights {
		for _, spot := range seen.blind {
			blind = append(blind, v.blindSpot(spot))
		}
	}
	if unplaced := v.Report.Unplaced; len(unplaced) > 0 {
		blind = append(blind, v.cannotRead(declarations(unplaced)))
	}
	if len(blind) > 0 {
		return finding{metav1.ConditionUnknown, blind[0].reason, join(blind)}
	}
	message := "no router sends, or is switched on to send, parts that another has not shown support for"
	if excluded := v.excludedReceivers(); len(excluded) > 0 {
		message = "only excluded routers are exposed: " + join(excluded)
	}
	return finding{metav1.ConditionFalse, v1alpha1.ReasonNotExposed, message}
}

// sending describes the first few scopes in which parts reach routers that have not shown support.
func (v *View) sending(most int) string {
	scopes, _ := v.Report.Exposed()
	return describe(scopes, most, func(s *capability.ScopeReport) string {
		codepoints := v.Report.AtRisk(s, s.Sent)
		return fmt.Sprintf("parts of %s from %s in %s reach %s", codepoints, members(senders(s, codepoints)), s.ID, v.receivers(s, codepoints))
	})
}

func (v *View) couldSend(scopes []*capability.ScopeReport, most int) string {
	return describe(scopes, most, func(s *capability.ScopeReport) string {
		codepoints := v.Report.AtRisk(s, s.On).Minus(s.Sent)
		return fmt.Sprintf("parts of %s are switched on at %s in %s, and would reach %s", codepoints, switchedAt(s, codepoints, true), s.ID, v.receivers(s, codepoints))
	})
}

func describe(scopes []*capability.ScopeReport, most int, one func(*capability.ScopeReport) string) string {
	var clauses []string
	for _, s := range scopes[:min(len(scopes), most)] {
		clauses = append(clauses, one(s))
	}
	if more := len(scopes) - most; more > 0 {
		clauses = append(clauses, "likewise in "+text.Count(more, "more area"))
	}
	return text.Clauses(clauses, most+1)
}

func (v *View) receivers(s *capability.ScopeReport, codepoints isis.Set) string {
	all := slices.Collect(v.Report.Receivers(s, codepoints))
	if !slices.ContainsFunc(all, func(m *capability.Member) bool { return !m.Denied.Overlaps(codepoints) }) {
		return members(all) + ", whose PICS says that they cannot be received"
	}
	return fmt.Sprintf("%s, which %s not shown support", members(all), hasOrHave(len(all)))
}

func senders(s *capability.ScopeReport, codepoints isis.Set) []*capability.Member {
	sends := func(m *capability.Member) bool { return m.Hears && m.LSP != nil && m.LSP.Sends.Overlaps(codepoints) }
	return append(where(s.Members, sends), where(s.Excluded, sends)...)
}

// switchedAt names the first few routers that have any of the codepoints switched on, or off.
func switchedAt(s *capability.ScopeReport, codepoints isis.Set, on bool) string {
	routers := where(s.Routers, func(d *capability.Declared) bool { return d.Covered(s.ID.Level, on).Overlaps(codepoints) })
	return list(routers, func(d *capability.Declared) string { return s.Member(d.ID).Label() })
}

// excludedReceivers names the routers that a person took out of the gate, and that parts reach all the same.
func (v *View) excludedReceivers() []note {
	var notes []note
	for _, s := range v.Report.Scopes {
		if reached := where(s.Excluded, func(m *capability.Member) bool { return m.Hears && m.Blocks(s.InUse) }); len(reached) > 0 {
			notes = append(notes, note{message: fmt.Sprintf("parts still reach %s in %s, excluded without having shown support", members(reached), s.ID)})
		}
	}
	return notes
}

func (v *View) blindSpot(spot capability.BlindSpot) note {
	s, names := spot.Scope, members(spot.Routers)
	n := note{reason: v1alpha1.ReasonBlindSpot}
	switch spot.Hidden {
	case capability.HiddenScope:
		return v.unseen(s)[0]
	case capability.HiddenUndeclared:
		n.message = "with membership: Declared no LSDB is read, so neither undeclared routers nor what is sent can be seen"
	case capability.HiddenBehind:
		n.message = hiddenBehind(s)
	case capability.HiddenClaims:
		n.message = fmt.Sprintf("the support of %s in %s cannot be seen now (%s)", names, s.ID, spot.Routers[0].Worst(cmp.Or(s.InUse, isis.MultiPart())).Reason)
	case capability.HiddenSwitches:
		n.message = fmt.Sprintf("the switches of %s cannot be read, and a router in %s has not shown support", names, s.ID)
	case capability.HiddenSenders:
		n.message = fmt.Sprintf("the LSDB of %s as it was read cannot show whether parts are sent by %s, and a router has not shown support", s.ID, names)
	}
	return n
}

func hiddenBehind(s *capability.ScopeReport) string {
	return fmt.Sprintf("no fresh copy of the LSDB of %s shows %s connected, so other routers may be hidden there", s.ID, members(s.Uncovered))
}
