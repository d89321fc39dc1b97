package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// statusPage writes how a fabric stands, then why, then what to do.
type statusPage struct {
	page
	explain.Report
	all bool
}

func (p statusPage) write() {
	p.headline(p.Namespace, p.Name, p.Standing)
	if p.Status.ObservedGeneration > 0 {
		p.summary()
		p.gates()
		p.blockers()
		p.alarms()
		p.multiPart()
		p.held()
		p.findings()
	}
	p.next()
}

func (p statusPage) summary() {
	if ready := meta.FindStatusCondition(p.Status.Conditions, v1alpha1.ConditionReady); ready != nil && p.Outcome == explain.OutOfDate {
		p.prose("  ", "All that follows is from before, when it was "+ready.Reason+": "+ready.Message)
	}
	if p.Status.Supported != "" {
		p.line("  routers with support: %s; with their switches as wanted: %s", p.Status.Supported, p.Status.Applied)
	}
	if p.Status.Membership == v1alpha1.MembershipDeclared {
		p.line("  %s a router with no IsisRouter is not noticed", p.warn("membership is Declared:"))
	}
	if n := int(p.Status.InsecureRouters); n > 0 {
		p.line("  %s reached without verified TLS", p.warn(text.Count(n, "router")))
	}
	if len(p.Status.Abandoned) > 0 {
		p.line("  changed and no longer declared: %s", text.List(p.Status.Abandoned, p.most))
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
}

func tally(s v1alpha1.ScopeStatus, g v1alpha1.GateStatus) string {
	facts := []string{fmt.Sprintf("%d supported", g.Supported)}
	for _, c := range []struct {
		count int32
		what  string
	}{{g.Unsupported, "unsupported"}, {g.Unknown, "unknown"}, {s.Missing, "missing"}, {s.Excluded, "excluded"}} {
		if c.count > 0 {
			facts = append(facts, fmt.Sprintf("%d %s", c.count, c.what))
		}
	}
	if !g.Open && g.Unsupported+g.Unknown+s.Missing == 0 {
		facts = append(facts, "held by another scope or a doubtful reading")
	}
	return strings.Join(facts, ", ")
}

func (p statusPage) blockers() {
	var shown int
	for _, s := range p.Status.Scopes {
		total := explain.Blockers(s)
		if total == 0 || s.Problem != "" && len(s.Blockers) == 0 {
			continue
		}
		// A few scopes fill the screen, and Gates has counted the rest.
		if shown++; shown > shownScopes && !p.all {
			continue
		}
		title := fmt.Sprintf("Blockers in %s (%d)", explain.ScopeName(s), total)
		if s.Problem != "" {
			title += ", when it was last read"
		}
		var rows []string
		for _, b := range s.Blockers {
			rows = append(rows, fmt.Sprintf("%s\t%s\t%s\t%s", explain.BlockerName(b), cmp.Or(b.SystemID, "-"), p.verdict(capability.Verdict(b.Verdict)), evidence(b)))
		}
		p.rows(title, total, rows)
	}
	if shown > shownScopes && !p.all {
		p.line("\n... and blockers in %s; --all lists them", text.Count(shown-shownScopes, "more scope"))
	}
}

const shownScopes = 3

func evidence(b v1alpha1.Blocker) string {
	s := b.Reason
	if len(b.Denied) > 0 {
		s += "; denies " + text.List(b.Denied, shownRows)
	}
	if len(b.Codepoints) > 0 && !slices.Equal(b.Codepoints, b.Denied) {
		s += "; lacks " + text.List(b.Codepoints, shownRows)
	}
	if b.Lapsed {
		s += "; had shown support"
	}
	if b.GoneSince != nil {
		s += "; gone since " + b.GoneSince.UTC().Format(time.RFC3339)
	}
	return s
}

func (p statusPage) alarms() {
	for _, kind := range []string{v1alpha1.ConditionExposed, v1alpha1.ConditionTruncating, v1alpha1.ConditionAttestationExpiring} {
		switch c := meta.FindStatusCondition(p.Status.Conditions, kind); {
		case c == nil:
		case c.Status == metav1.ConditionTrue:
			p.line("\n%s (%s)", p.bad(kind), c.Reason)
			p.prose("  ", c.Message)
		case c.Reason == v1alpha1.ReasonNearLimit:
			p.line("\n%s (%s)", p.warn("Perhaps truncating"), c.Reason)
			p.prose("  ", c.Message)
		case kind == v1alpha1.ConditionExposed && c.Status == metav1.ConditionFalse:
			p.line("\n%s %s", p.good("Not exposed:"), c.Message)
		case kind == v1alpha1.ConditionExposed:
			p.line("\n%s (%s)", p.warn("Exposure is unknown"), c.Reason)
		}
	}
}

func (p statusPage) multiPart() {
	var rows []string
	total := 0
	for _, s := range p.Status.Scopes {
		total += int(s.MultiPartCount)
		for _, o := range s.MultiPart {
			row := fmt.Sprintf("%s\t%s\t%s for %s: %s", cmp.Or(o.Hostname, o.SystemID), explain.ScopeName(s), o.Codepoint, o.Key, text.Count(int(o.Parts), "part"))
			if o.AtRisk != "" {
				row += "; " + p.bad("at risk:") + " " + o.AtRisk
			}
			rows = append(rows, row)
		}
	}
	p.rows(fmt.Sprintf("Sent in parts (%d)", total), total, rows)
}

func (p statusPage) held() {
	var rows []string
	for _, h := range p.Status.Held {
		routers := strings.Join(h.Routers, ", ")
		if more := int(h.Count) - len(h.Routers); more > 0 {
			routers += fmt.Sprintf(" and %d more", more)
		}
		rows = append(rows, fmt.Sprintf("%s\t%s\t%s", h.Switch, routers, h.Reason))
	}
	p.rows("Held switches", len(rows), rows)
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
