package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// auditPage writes a report for a person: the risk first, then the gate.
type auditPage struct{ page }

func (p auditPage) write(report *audit.Report) {
	p.risk(report)
	p.line("")
	p.conclusion(report)
	scopes := slices.Clone(report.Scopes)
	slices.SortStableFunc(scopes, func(a, b audit.Scope) int {
		return cmp.Or(b.Risk.Compare(a.Risk), cmp.Compare(scopeUrgency(b), scopeUrgency(a)))
	})
	for _, s := range scopes[:min(len(scopes), p.most)] {
		p.scope(s)
	}
	if len(scopes) > p.most {
		p.line("\n... and %s; --all lists them", text.Count(len(scopes)-p.most, "more scope"))
	}
	p.identity("\n", report.Router)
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
	p.gate("\n", "Blockers", s.Name(), audit.Gate{Open: s.Open, Counts: s.Counts}, s.Routers, func(r *audit.Router) audit.Ruling { return r.Ruling })
	if s.Open && !s.LeakedOpen {
		p.line("  TLVs %s leak between levels, so they wait for the scopes that are blocked.", leakedTLVs())
	}
	if s.BigTLV != nil {
		p.gate("\n  ", "Big-TLV blockers", "Big-TLV", *s.BigTLV, s.Routers, func(r *audit.Router) audit.Ruling { return *r.BigTLV })
	}
	p.multiPart(s)
	p.findings(s)
}

// gate takes one line where every router is alike, and else lists those in the way.
func (p auditPage) gate(lead, title, name string, gate audit.Gate, routers []audit.Router, rulingOf func(*audit.Router) audit.Ruling) {
	var blockers []*audit.Router
	for _, verdict := range []capability.Verdict{capability.Unsupported, capability.Unknown} {
		for i := range routers {
			if rulingOf(&routers[i]).Verdict == verdict {
				blockers = append(blockers, &routers[i])
			}
		}
	}
	summary := lead + p.bold(name) + ": " + p.tally(gate.Open, gate.Counts)
	alike := len(blockers) > 1 && len(blockers) == len(routers) &&
		!slices.ContainsFunc(blockers, func(r *audit.Router) bool { return rulingOf(r) != rulingOf(blockers[0]) })
	if alike && !p.listsAll() {
		p.line("%s, all for one reason: %s", summary, rulingOf(blockers[0]).Reason)
		return
	}
	p.line("%s", summary)
	p.heading(title, len(blockers))
	listSome(p.page, "    ", blockers, func(r *audit.Router) {
		ruling := rulingOf(r)
		p.line("    %s\t%s\t%s\t%s", text.Printable(cmp.Or(r.Hostname, "-"), labelWidth), r.SystemID, p.verdict(ruling.Verdict), ruling.Reason)
	})
}

func (p auditPage) listsAll() bool { return p.most > shownRows }

func (p auditPage) tally(open bool, c audit.Counts) string {
	state := p.bad("blocked")
	if open {
		state = p.good("open")
	}
	summary := fmt.Sprintf("%s, %d of %s supported", state, c.Supported, text.Count(c.Total(), "router"))
	if c.Unsupported > 0 {
		summary += fmt.Sprintf(", %d %s", c.Unsupported, explain.NotShown(c.Unsupported))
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

// multiPart lists the objects that the risk has not listed.
func (p auditPage) multiPart(s audit.Scope) {
	harmless := slices.DeleteFunc(slices.Clone(s.MultiPart), func(o audit.Object) bool { return o.Receivers > 0 })
	slices.SortStableFunc(harmless, func(a, b audit.Object) int { return lsdb.CompareHarm(*a.LSDB, *b.LSDB) })
	p.heading("Already multi-part, and heard only by routers that have shown support", len(harmless))
	listSome(p.page, "    ", harmless, p.object)
}

// findings lists the first of each kind before the second of any, so that a
// common kind cannot crowd out a rare one.
func (p auditPage) findings(s audit.Scope) {
	findings := s.Findings
	if !p.listsAll() && !slices.ContainsFunc(s.NearLimit, func(o audit.Crowded) bool { return o.Receivers == 0 }) {
		// The risk has listed them all.
		findings = slices.DeleteFunc(slices.Clone(findings), func(f audit.Finding) bool { return f.Kind == lsdb.KindNearLimit })
	}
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
