package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// auditPage writes a report for a person: the verdict first, then why.
type auditPage struct{ page }

func (p auditPage) write(report *audit.Report) {
	p.conclusion(report)
	scopes := slices.Clone(report.Scopes)
	slices.SortStableFunc(scopes, func(a, b audit.Scope) int { return cmp.Compare(scopeUrgency(b), scopeUrgency(a)) })
	for _, s := range scopes[:min(len(scopes), p.most)] {
		p.scope(s)
	}
	if len(scopes) > p.most {
		p.line("\n... and %s; --all lists them", text.Count(len(scopes)-p.most, "more scope"))
	}
	if len(report.Warnings) > 0 {
		p.line("")
	}
	listSome(p.page, "", report.Warnings, func(warning string) { p.line("%s %s", p.warn("Warning:"), warning) })
}

func scopeUrgency(s audit.Scope) int {
	switch {
	case !s.Open:
		return 2
	case s.BigTLV != nil && !s.BigTLV.Open:
		return 1
	}
	return 0
}

func (p auditPage) conclusion(report *audit.Report) {
	var blocked []string
	for _, s := range report.Scopes {
		if !s.Open {
			blocked = append(blocked, s.Name())
		}
	}
	switch {
	case report.Open:
		p.line("%s every router supports multi-part TLVs.", p.good("OPEN:"))
	case len(blocked) == 0:
		p.line("%s every router supports multi-part TLVs, but Big-TLV is not safe to send.", p.bad("BLOCKED:"))
	default:
		p.line("%s multi-part TLVs are not safe to send in %s.", p.bad("BLOCKED:"), text.List(blocked, 3))
	}
}

func (p auditPage) scope(s audit.Scope) {
	p.line("\n%s: %s", p.bold(s.Name()), p.gate(s.Open, s.Counts))
	if s.Open && !s.LeakedOpen {
		p.line("  TLVs %s leak between levels, so they wait for the scopes that are blocked.", leakedTLVs())
	}
	p.blockers("Blockers", s.Routers, func(r audit.Router) audit.Ruling { return r.Ruling })
	if s.BigTLV != nil {
		p.line("\n  %s: %s", p.bold("Big-TLV"), p.gate(s.BigTLV.Open, s.BigTLV.Counts))
		p.blockers("Big-TLV blockers", s.Routers, func(r audit.Router) audit.Ruling { return *r.BigTLV })
	}
	p.multiPart(s)
	p.findings(s.Findings)
}

func (p auditPage) gate(open bool, c audit.Counts) string {
	state := p.bad("blocked")
	if open {
		state = p.good("open")
	}
	summary := fmt.Sprintf("%s, %d of %s supported", state, c.Supported, text.Count(c.Total(), "router"))
	if c.Unsupported > 0 {
		summary += fmt.Sprintf(", %d unsupported", c.Unsupported)
	}
	if c.Unknown > 0 {
		summary += fmt.Sprintf(", %d unknown", c.Unknown)
	}
	return summary
}

func (p auditPage) heading(title string, rows int) {
	if rows > 0 {
		p.line("\n  %s (%d)", p.bold(title), rows)
	}
}

func (p auditPage) blockers(title string, routers []audit.Router, rulingOf func(audit.Router) audit.Ruling) {
	var blockers []audit.Router
	for _, verdict := range []capability.Verdict{capability.Unsupported, capability.Unknown} {
		for _, r := range routers {
			if rulingOf(r).Verdict == verdict {
				blockers = append(blockers, r)
			}
		}
	}
	p.heading(title, len(blockers))
	listSome(p.page, "    ", blockers, func(r audit.Router) {
		ruling := rulingOf(r)
		p.line("    %s\t%s\t%s\t%s", text.Printable(cmp.Or(r.Hostname, "-"), labelWidth), r.SystemID, p.verdict(ruling.Verdict), ruling.Reason)
	})
}

func (p auditPage) multiPart(s audit.Scope) {
	p.heading("Already multi-part", len(s.MultiPart))
	listSome(p.page, "    ", s.MultiPart, func(o audit.Object) {
		what, open, loser := "TLV "+o.Codepoint+" for", s.Open, "a receiver that keeps only the first part"
		if o.Codepoint == isis.BigTLV.String() {
			what, open, loser = "a Big-TLV for", s.BigTLV.Open, "a receiver without support"
		} else if strings.Contains(o.Codepoint, "/") {
			what = "sub-" + what
		}
		p.line("    %s\t%s %s: %s, %d octets", text.Printable(o.Label(), labelWidth), what, o.Key, text.Count(o.Parts, "part"), o.Octets)
		if !open && len(o.Lost) > 0 {
			p.line("    \t%s %s: %s", loser, p.bad("loses"), text.List(o.Lost, p.most))
		}
	})
}

// findings lists the first of each kind before the second of any, so that a
// common kind cannot crowd out a rare one.
func (p auditPage) findings(findings []audit.Finding) {
	type ranked struct {
		audit.Finding
		rank int
	}
	rows := make([]ranked, len(findings))
	seen := map[lsdb.FindingKind]int{}
	for i, f := range findings {
		rows[i] = ranked{f, seen[f.Kind]}
		seen[f.Kind]++
	}
	if len(rows) > p.most {
		slices.SortStableFunc(rows, func(a, b ranked) int { return cmp.Compare(a.rank, b.rank) })
	}
	p.heading("Findings", len(rows))
	listSome(p.page, "    ", rows, func(f ranked) {
		p.line("    %s\t%s\t%s", text.Printable(f.Label(), labelWidth), f.Kind, f.Message)
	})
}

func leakedTLVs() isis.Set {
	var leaked isis.Set
	for c := range capability.Leaked(isis.MultiPart()).All() {
		if c.Registry == isis.RegistryTLV {
			leaked = leaked.With(c)
		}
	}
	return leaked
}
