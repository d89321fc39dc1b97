package main

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// releases lists every group, however many: each is a decision for the reader.
func (p statusPage) releases() {
	total := 0
	for _, g := range p.Groups {
		total += g.Count
	}
	if total == 0 {
		return
	}
	p.line("\n%s", p.bold(fmt.Sprintf("Routers that have not shown support, by release (%d)", total)))
	p.line("  RELEASE\tROUTERS\tSUCH AS\tWHAT IS KNOWN")
	for _, g := range p.Groups {
		p.line("  %s\t%d\t%s\t%s", g.Title(), g.Count, g.Routers[0], g.Known)
	}
	if p.manyBlockers() {
		p.line("  ... --all lists each router")
	}
	if slices.ContainsFunc(p.Groups, func(g explain.Group) bool { return g.Release != "" }) {
		p.line("")
		p.prose("  ", `"The switch" is the setting for multi-part TLVs, as found in the vendor's published YANG models. `+
			"A release that has it, or that sends parts, can probably receive them, but no vendor states that. "+
			"A release without it may still receive them.")
	}
}

func (p statusPage) manyBlockers() bool { return len(p.Culprits) > p.most }

// blockers lists routers one by one: all of a few, and of many only those with a reason of their own.
func (p statusPage) blockers() {
	title, shown := "Blockers", p.Culprits
	if p.manyBlockers() {
		title, shown = "Blockers with a further reason", slices.DeleteFunc(slices.Clone(shown), explain.Culprit.Ordinary)
	}
	var rows []string
	for _, c := range shown {
		rows = append(rows, fmt.Sprintf("%s\t%s\t%s\tin %s", explain.BlockerName(c.Blocker), cmp.Or(c.SystemID, "-"), evidence(c), text.List(c.Scopes, 3)))
	}
	p.rows(fmt.Sprintf("%s (%d)", title, len(rows)), len(rows), rows)
}

func evidence(c explain.Culprit) string {
	s := c.Reason
	if len(c.Denied) > 0 {
		s += "; denies " + text.List(c.Denied, shownRows)
	}
	if len(c.Codepoints) > 0 && !slices.Equal(c.Codepoints, c.Denied) {
		s += "; has not shown support for " + text.List(c.Codepoints, shownRows)
	}
	if c.Lapsed {
		s += "; had shown support"
	}
	if c.GoneSince != nil {
		s += "; gone since " + c.GoneSince.UTC().Format(time.RFC3339)
	}
	return s
}
