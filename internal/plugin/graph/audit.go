package graph

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
)

// FromAudit returns every router of every scope of an audit.
func FromAudit(title string, report *audit.Report) *Graph {
	b := newBuilder()
	for _, s := range report.Scopes {
		for _, member := range s.Routers {
			r := b.router(member.SystemID, member.Hostname)
			for _, ruling := range []*audit.Ruling{&member.Ruling, member.BigTLV} {
				if ruling != nil && ruling.Verdict != capability.Supported {
					r.mark(Mark(ruling.Verdict), ruling.Reason)
				}
			}
			r.send(member.LSDB.Sends.Strings()...)
			for _, neighbor := range member.LSDB.Neighbors {
				b.link(r.ID, s.SystemID(neighbor), s.Level)
			}
		}
	}
	for _, o := range report.Sending() {
		b.sentInParts(auditObject(o.Subject), o.Parts)
	}
	for _, o := range report.NearLimit() {
		b.nearLimit(auditObject(o.Subject), o.Headroom)
	}
	var notes []string
	if i := slices.IndexFunc(report.Scopes, func(s audit.Scope) bool { return len(s.BlindSpots) > 0 }); i >= 0 {
		notes = append(notes, fmt.Sprintf("In %s, %s.", report.Scopes[i].Name(), report.Scopes[i].BlindSpots[0]))
	}
	if len(report.Warnings) > 0 {
		notes = append(notes, fmt.Sprintf("It may be incomplete: kubectl isis check has warnings (%d).", len(report.Warnings)))
	}
	return b.graph(title, Risk(report.Risk), notes)
}

func auditObject(s audit.Subject) object {
	o := object{sender: s.SystemID, lan: s.LAN, level: s.Level, codepoint: s.Codepoint, estimated: s.Estimated}
	if s.Neighbor != nil {
		o.farEnd = s.Neighbor.SystemID
	}
	return o
}
