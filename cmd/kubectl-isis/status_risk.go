package main

import (
	"cmp"
	"fmt"
	"slices"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// risk answers "am I at risk now?" in the words of check, and then lists what the answer rests on.
func (p statusPage) risk() {
	p.line("")
	p.riskLine(audit.Risk(p.Status.Risk), "the operator cannot see everything that is sent, or everyone that it reaches.")
	switch exposed := meta.FindStatusCondition(p.Status.Conditions, v1alpha1.ConditionExposed); {
	case exposed == nil:
	case exposed.Status == metav1.ConditionTrue:
		p.prose("  ", p.bad("Exposed:")+" "+exposed.Message)
	case exposed.Status == metav1.ConditionFalse:
		p.prose("  ", p.good("Not exposed:")+" "+exposed.Message)
	default:
		p.prose("  ", p.warn("Exposure is unknown:")+" "+exposed.Message)
	}
	p.sentInParts()
	p.nearLimit()
}

func (p statusPage) sentInParts() {
	var atRisk, others []string
	total := 0
	for _, s := range p.Status.Scopes {
		total += int(s.MultiPartCount)
		for _, o := range s.MultiPart {
			row := fmt.Sprintf("%s\t%s\n  \t%s in %s, %s", cmp.Or(o.Hostname, o.SystemID), p.subject(o.Codepoint, o.Key, o.FarEnd),
				text.Count(int(o.Parts), "part"), explain.ScopeName(s), text.Count(int(o.Octets), "octet"))
			if o.AtRisk == "" {
				others = append(others, row)
			} else {
				atRisk = append(atRisk, fmt.Sprintf("%s\n  \ta receiver that keeps only the first part %s: %s", row, p.bad("loses"), o.AtRisk))
			}
		}
	}
	p.rows(fmt.Sprintf("Sent in parts (%d)", total), total, append(atRisk, others...))
}

func (p statusPage) nearLimit() {
	type crowded struct {
		v1alpha1.CrowdedObject
		scope string
	}
	var all []crowded
	total := 0
	for _, s := range p.Status.Scopes {
		total += int(s.NearLimitCount)
		for _, o := range s.NearLimit {
			all = append(all, crowded{o, explain.ScopeName(s)})
		}
	}
	slices.SortStableFunc(all, func(a, b crowded) int { return cmp.Compare(a.Headroom, b.Headroom) })
	var rows []string
	for _, o := range all {
		room := roomText(&audit.Room{Kind: o.SIDKind, SIDs: int(o.MoreSIDs)})
		rows = append(rows, fmt.Sprintf("%s\t%s\n  \tin %s it has %s left%s", cmp.Or(o.Hostname, o.SystemID), p.subject(o.Codepoint, o.Key, o.FarEnd),
			o.scope, text.Count(int(o.Headroom), "octet"), room))
	}
	p.rows(fmt.Sprintf("Near the limit of 255 octets (%d)", total), total, rows)
}

func (p statusPage) subject(codepoint, key, farEnd string) string {
	return subjectText(audit.Subject{Codepoint: codepoint, Key: key, Neighbor: &audit.System{Hostname: p.Hostnames[farEnd]}})
}
