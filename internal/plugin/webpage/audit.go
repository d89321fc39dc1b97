package webpage

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// FromAudit returns the page of `kubectl isis check`.
func FromAudit(title string, report *audit.Report) *Page {
	p := newPage(graph.FromAudit(title, report))
	p.Gate, p.WhereElse = auditGate(report), "The same command with -o json lists them all."
	p.AboutReleases = "A link-state database does not say which release a router runs, so a release is known only for a router that was asked. " +
		"The operator asks every router that is declared to it."
	p.groupByRelease(func(r graph.Router) profile {
		its := profileOf(r, shown)
		if read := report.Router; read != nil && read.SystemID == r.ID {
			its.software = software.Software{OS: software.OS(read.OS), Release: read.Release}
		}
		return its
	})

	// The warnings lead, since they say what holds of the whole source.
	caveats := convert(report.Warnings, func(warning string) string { return "Warning: " + warning + "." })
	var findings []Finding
	var inParts []audit.Object
	var crowded []audit.Crowded
	for _, s := range report.Scopes {
		for _, spot := range s.BlindSpots {
			caveats, p.Blind = append(caveats, fmt.Sprintf("In %s, %s.", s.Name(), spot)), true
		}
		inParts, crowded = append(inParts, s.MultiPart...), append(crowded, s.NearLimit...)
		for _, f := range s.Findings {
			if f.Kind != lsdb.KindNearLimit { // those have a table of their own
				findings = append(findings, Finding{p.router(f.SystemID), string(f.Kind), f.Message})
			}
		}
	}
	p.Caveats, p.Findings = firstOf(caveats, mostCaveats), firstOf(findings, mostRows)

	slices.SortStableFunc(inParts, func(a, b audit.Object) int { return lsdb.CompareHarm(*a.LSDB, *b.LSDB) })
	slices.SortStableFunc(crowded, func(a, b audit.Crowded) int { return cmp.Compare(a.Headroom, b.Headroom) })
	p.list(convert(inParts, p.auditSender), convert(crowded, p.auditCrowded))
	return p
}

func (p *Page) auditObject(s audit.Subject) Object {
	o := Object{
		Router: p.router(s.SystemID), LAN: s.LAN, Key: s.Key, Codepoint: s.Codepoint, Scope: s.Scope,
		AtRisk: s.Receivers > 0, Estimated: s.Estimated,
	}
	if s.Neighbor != nil {
		o.FarEnd = p.router(s.Neighbor.SystemID)
	}
	return o
}

func (p *Page) auditSender(o audit.Object) Sender {
	s := Sender{Object: p.auditObject(o.Subject), Parts: o.Parts, Octets: o.Octets, Lost: strings.Join(o.Lost, ", ")}
	switch {
	case o.Receivers == 1 && len(o.Reaches) == 1:
		s.Reaches = o.Reaches[0].Label() + ", which has not shown support"
	case o.Receivers > 0:
		s.Reaches = text.Count(o.Receivers, "router") + " that have not shown support"
	}
	return s
}

func (p *Page) auditCrowded(o audit.Crowded) Crowded {
	c := Crowded{Object: p.auditObject(o.Subject), Left: o.Headroom}
	if o.Room != nil {
		c.SIDs, c.SID = o.Room.SIDs, o.Room.Kind
	}
	return c
}

func auditGate(report *audit.Report) string {
	var closed []string
	for _, s := range report.Scopes {
		if !s.Open {
			closed = append(closed, closedIn(s.Name(), s.Counts.Supported, s.Counts.Total()))
		} else if s.BigTLV != nil && !s.BigTLV.Open {
			closed = append(closed, "for Big-TLV "+closedIn(s.Name(), s.BigTLV.Counts.Supported, s.BigTLV.Counts.Total()))
		}
	}
	if report.Open {
		return "The gate is open: every router has shown support for multi-part TLVs."
	}
	return gateClosed(closed)
}
