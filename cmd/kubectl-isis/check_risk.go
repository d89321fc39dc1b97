package main

import (
	"fmt"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// riskLine is the answer to "am I at risk now?" in check and status alike. Only the cause of an unknown risk differs.
func (p page) riskLine(risk audit.Risk, whyUnknown string) {
	switch risk {
	case audit.RiskSending:
		p.line("%s multi-part TLVs reach routers that have not shown support for them.", p.bad("SENDING:"))
	case audit.RiskNearLimit:
		p.line("%s no parts reach a router that has not shown support, but a TLV is almost full.", p.warn("NEAR LIMIT:"))
	case audit.RiskNone:
		p.line("%s no parts reach a router that has not shown support, and none are about to.", p.good("NO RISK SEEN:"))
	default:
		p.line("%s %s", p.warn("RISK UNKNOWN:"), whyUnknown)
	}
}

// risk answers "am I at risk now?", and then lists what the answer rests on.
func (p auditPage) risk(report *audit.Report) {
	sending, nearLimit := report.Sending(), report.NearLimit()
	p.riskLine(report.Risk, "this source cannot show whether anyone sends multi-part TLVs.")
	p.heading("Sent in parts", len(sending))
	listSome(p.page, "    ", sending, func(o audit.Object) {
		p.object(o)
		p.line("    \tin %s it reaches %s", o.Scope, audienceText(o.Audience))
		loser := "a receiver that keeps only the first part"
		if o.Codepoint == isis.BigTLV.String() {
			loser = "a receiver without support"
		}
		if len(o.Lost) > 0 {
			p.line("    \t%s %s: %s", loser, p.bad("loses"), text.List(o.Lost, p.most))
		}
	})
	p.heading("Near the limit of 255 octets", len(nearLimit))
	listSome(p.page, "    ", nearLimit, func(o audit.Crowded) {
		p.line("    %s\t%s: %s", text.Printable(o.Label(), labelWidth), subjectText(o.Subject), sizeText(o.Subject, o.Octets))
		p.line("    \tin %s it has %s left%s", o.Scope, sizeText(o.Subject, o.Headroom), roomText(o.Room))
	})
	var blindSpots []string
	for _, s := range report.Scopes {
		for _, spot := range s.BlindSpots {
			blindSpots = append(blindSpots, s.Name()+": "+spot)
		}
	}
	p.heading("Not seen", len(blindSpots))
	listSome(p.page, "    ", blindSpots, func(spot string) { p.line("    %s", spot) })
}

func (p auditPage) object(o audit.Object) {
	fits := ""
	switch {
	case o.FitsOne && o.Estimated:
		fits = ", which may fit in one"
	case o.FitsOne:
		fits = ", which would fit in one"
	}
	p.line("    %s\t%s: %s, %s%s", text.Printable(o.Label(), labelWidth), subjectText(o.Subject), text.Count(o.Parts, "part"), sizeText(o.Subject, o.Octets), fits)
}

// subjectText names a link by the hostname at its other end, if that is known.
func subjectText(s audit.Subject) string {
	what := "TLV " + s.Codepoint
	if s.Codepoint == isis.BigTLV.String() {
		what = "a Big-TLV"
	} else if strings.Contains(s.Codepoint, "/") {
		what = "sub-" + what
	}
	if n := s.Neighbor; n != nil && n.Hostname != "" {
		link := "the link to"
		if s.LAN {
			link = "the LAN of"
		}
		return fmt.Sprintf("%s for %s %s (%s)", what, link, text.Printable(n.Hostname, labelWidth), s.Key)
	}
	return what + " for " + s.Key
}

func sizeText(s audit.Subject, octets int) string {
	if s.Estimated {
		return "about " + text.Count(octets, "octet")
	}
	return text.Count(octets, "octet")
}

func roomText(room *audit.Room) string {
	switch {
	case room == nil || room.Kind == "":
		return ""
	case room.SIDs == 0:
		return ": the next " + room.Kind + " will not fit"
	}
	return ": room for " + text.Count(room.SIDs, "more "+room.Kind)
}

func audienceText(a audit.Audience) string {
	names := make([]string, len(a.Reaches))
	for i, r := range a.Reaches {
		names[i] = text.Printable(r.Label(), labelWidth)
	}
	list := strings.Join(names, ", ")
	if more := a.Receivers - len(names); more > 0 {
		list += fmt.Sprintf(" and %d more", more)
	}
	if a.Receivers == 1 {
		return list + ", which has not shown support"
	}
	return list + ", which have not shown support"
}
