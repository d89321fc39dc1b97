package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// statusPage writes the risk, then how the fabric stands and why, then what to do.
type statusPage struct {
	page
	explain.Report
	all bool
}

func (p statusPage) write() {
	p.line("%s %s", p.bold("IsisFabric "+p.Namespace+"/"+p.Name+":"), p.standing(p.Standing))
	if p.Outcome == explain.OutOfDate {
		p.staleness()
	}
	if p.Status.ObservedGeneration > 0 {
		p.risk()
		p.summary()
		p.warnings()
		p.gates()
		p.releases()
		p.blockers()
		p.alarms()
		p.held()
		p.passedOver()
		p.findings()
	}
	p.next()
}

func (p statusPage) staleness() {
	p.prose("  ", p.Message)
	if ready := meta.FindStatusCondition(p.Status.Conditions, v1alpha1.ConditionReady); ready != nil {
		p.prose("  ", "All that follows is from before, when it was "+ready.Reason+": "+ready.Message)
	}
}

// exposedLead is how Ready's message repeats the risk, for those who see nothing else.
var exposedLead = regexp.MustCompile(`^EXPOSED: [^;]*; (likewise in [^;]*; )?`)

func (p statusPage) summary() {
	p.line("\n%s", p.bold("State"))
	if p.Outcome != explain.OutOfDate {
		p.prose("  ", exposedLead.ReplaceAllString(p.Message, ""))
	}
	if wait := p.Status.Wait; wait != nil {
		p.prose("  ", fmt.Sprintf("waiting (%s): %s; if that lasts until %s, it needs a person", wait.Reason, wait.Message, wait.Deadline.UTC().Format(time.RFC3339)))
	}
	if p.Status.Supported != "" {
		p.line("  routers that have shown support: %s; with their switches as wanted: %s", p.Status.Supported, p.Status.Applied)
	}
	if p.Attested > 0 {
		// Undeclared routers are not counted, nor those whose own status lags behind the fabric's.
		p.line("  the support of at least %s rests on an attestation", text.Count(p.Attested, "router"))
	}
	if p.Status.Membership == v1alpha1.MembershipDeclared {
		p.line("  %s a router with no IsisRouter is not noticed", p.warn("membership is Declared:"))
	}
	if n := int(p.Status.InsecureRouters); n > 0 {
		p.line("  %s reached without secure TLS", p.warn(text.Count(n, "router")))
	}
	if len(p.Status.Abandoned) > 0 {
		p.line("  changed and no longer declared: %s", text.List(p.Status.Abandoned, p.most))
	}
}

func (p statusPage) warnings() {
	if len(p.Status.Warnings) > 0 {
		p.line("\n%s", p.warn("Warnings"))
	}
	for _, warning := range p.Status.Warnings {
		p.prose("  - ", warning)
	}
}

// rows lists the first few of total rows under a title, and counts the rest.
func (p statusPage) rows(title string, total int, rows []string) {
	if total == 0 {
		return
	}
	p.line("\n%s", p.bold(title))
	listSome(p.page, "  ", rows, func(row string) { p.line("  %s", row) })
	if total > len(rows) {
		p.line("  ... and %d more that the status has no room for", total-len(rows))
	}
}

func (p statusPage) gates() {
	var closed, open, idle []string
	for _, s := range p.Status.Scopes {
		name := explain.ScopeName(s)
		switch {
		case s.Problem != "":
			closed = append(closed, fmt.Sprintf("%s\t%s\t%s", name, p.bad("unread"), s.Problem))
			continue
		case len(s.Gates) == 0:
			idle = append(idle, fmt.Sprintf("%s\t%s\tnothing is enabled; %s", name, p.bold("-"), text.Count(int(s.Members), "router")))
		}
		for _, g := range s.Gates {
			facts := fmt.Sprintf("%s\t%s", text.List(g.Codepoints, p.most), tally(s, g))
			if g.Open {
				open = append(open, name+"\t"+p.good("open")+"\t"+facts)
			} else {
				closed = append(closed, name+"\t"+p.bad("closed")+"\t"+facts)
			}
		}
	}
	rows := slices.Concat(closed, open, idle)
	p.rows("Gates", len(rows), rows)
	var notes []string
	for _, s := range p.Status.Scopes {
		if len(s.Uncovered) > 0 {
			notes = append(notes, fmt.Sprintf("In %s, no fresh copy of the LSDB shows %s connected, so other routers may be hidden there.", explain.ScopeName(s), strings.Join(s.Uncovered, ", ")))
		}
		if s.AlikeCount > 0 {
			notes = append(notes, fmt.Sprintf("The gates and the risk of %s are the same in %s: %s.", explain.ScopeName(s),
				text.Count(int(s.AlikeCount), "more area"), someOf(s.Alike[:min(len(s.Alike), p.most)], s.AlikeCount)))
		}
	}
	listSome(p.page, "  ", notes, func(note string) { p.prose("  ", note) })
	if n := int(p.Status.UnlistedScopes); n > 0 {
		p.line("  The status has no room for %s.", text.Count(n, "more area"))
	}
}

// someOf joins the names that are at hand, and counts the rest of total.
func someOf(names []string, total int32) string {
	switch more := int(total) - len(names); {
	case len(names) == 0:
		return "the status has no room to name them"
	case more > 0:
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), more)
	}
	return strings.Join(names, ", ")
}

func tally(s v1alpha1.ScopeStatus, g v1alpha1.GateStatus) string {
	facts := []string{fmt.Sprintf("%d supported", g.Supported)}
	for _, c := range []struct {
		count int32
		what  string
	}{{g.Unsupported, explain.NotShown(int(g.Unsupported))}, {g.Unknown, "unknown"}, {s.Excluded, "excluded"}} {
		if c.count > 0 {
			facts = append(facts, fmt.Sprintf("%d %s", c.count, c.what))
		}
	}
	if !g.Open && g.Unsupported+g.Unknown == 0 && len(s.Uncovered) == 0 {
		facts = append(facts, "waiting for another level or area, or for a router to be read")
	}
	return strings.Join(facts, ", ")
}

func (p statusPage) alarms() {
	for _, kind := range []string{v1alpha1.ConditionTruncating, v1alpha1.ConditionAttestationExpiring} {
		switch c := meta.FindStatusCondition(p.Status.Conditions, kind); {
		case c == nil:
		case c.Status == metav1.ConditionTrue:
			p.line("\n%s (%s)", p.bad(kind), c.Reason)
			p.prose("  ", c.Message)
		case c.Reason == v1alpha1.ReasonNearLimit:
			p.line("\n%s (%s)", p.warn("Perhaps truncating"), c.Reason)
			p.prose("  ", c.Message)
		}
	}
}

func (p statusPage) held() {
	var rows []string
	for _, h := range p.Status.Held {
		rows = append(rows, fmt.Sprintf("%s\t%s\t%s", h.Switch, someOf(h.Routers, h.Count), h.Reason))
	}
	p.rows("Held switches", len(rows), rows)
}

func (p statusPage) passedOver() {
	if r := p.Status.Rollout; r != nil {
		p.rows("Adjacencies whose loss does not halt this wave", len(r.PassedOver), r.PassedOver)
	}
}

func (p statusPage) findings() {
	var rows []string
	total := 0
	for _, s := range p.Status.Scopes {
		total += int(s.FindingCount)
		for _, f := range s.Findings {
			rows = append(rows, f.SystemID+"\t"+f.Kind+"\t"+f.Message)
		}
	}
	if p.all {
		p.rows(fmt.Sprintf("Findings (%d)", total), total, rows)
	} else if total > 0 {
		p.line("\n%s in the LSDB; --all lists them", text.Count(total, "finding"))
	}
}

func (p statusPage) next() {
	if len(p.Next) > 0 {
		p.line("\n%s", p.bold("Next"))
	}
	for i, advice := range p.Next {
		p.prose(fmt.Sprintf("%2d. ", i+1), advice.Text)
		if advice.Command != "" {
			p.line("      %s", advice.Command)
		}
		if advice.Paste != "" {
			p.line("\n%s", strings.TrimSuffix(advice.Paste, "\n"))
			if i < len(p.Next)-1 {
				p.line("")
			}
		}
	}
}
