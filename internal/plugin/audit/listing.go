package audit

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Text says how the text of "show isis database" was read.
type Text struct {
	Formats []listing.Format `json:"formats"`
	// Lines counts those that are not blank, and NotUnderstood those that were left out.
	Lines         int `json:"lines"`
	NotUnderstood int `json:"notUnderstood"`
}

// RunListing judges the LSPs that were rebuilt from a text. Each IS-IS process
// in it is a network of its own.
func RunListing(l *listing.Listing, opts Options) (*Report, error) {
	all := &Report{Risk: RiskNone, Open: true, Text: &Text{l.Formats, l.Lines, l.NotUnderstood}, Warnings: listingWarnings(l)}
	names := newStandIns(l.StandIns)
	var noLSP, noFrom error
	foundFrom := false
	for _, p := range l.Processes {
		in := Input{LSPs: p.LSPs, listed: true}
		if len(l.Processes) > 1 {
			in.process = cmp.Or(p.Name, "without a name")
		}
		report, err := Run(in, opts)
		if foundFrom = foundFrom || err == nil; err != nil && opts.From != "" && !errors.Is(err, ErrNoLiveLSP) {
			noFrom = errors.New(names.replace(err.Error())) // unless the router is in another process
			report, err = Run(in, Options{BigTLV: opts.BigTLV})
		}
		switch {
		case errors.Is(err, ErrNoLiveLSP):
			noLSP = err
		case err != nil:
			return nil, err
		case len(all.Scopes)+len(report.Scopes) > MaxScopes:
			return nil, errTooManyScopes
		default:
			all.Risk.raiseTo(report.Risk)
			all.Open = all.Open && report.Open
			all.Scopes, all.Warnings = append(all.Scopes, report.Scopes...), append(all.Warnings, report.Warnings...)
		}
	}
	if !foundFrom {
		return nil, cmp.Or(noFrom, noLSP)
	}
	for i := range all.Scopes {
		all.Scopes[i].keepToText()
		names.hideIn(&all.Scopes[i])
	}
	return all, nil
}

func listingWarnings(l *listing.Listing) []string {
	var warnings []string
	for _, f := range l.Formats {
		warnings = append(warnings, fmt.Sprintf("this text is %s, so sizes are estimates. It hides %s", f.Name, f.Hides))
	}
	if l.NotUnderstood > 0 {
		numbers := make([]string, len(l.FirstNotUnderstood))
		for i, n := range l.FirstNotUnderstood {
			numbers[i] = strconv.Itoa(n)
		}
		warnings = append(warnings, fmt.Sprintf("left out %s of %d as not understood, starting with line %s",
			text.Count(l.NotUnderstood, "line"), l.Lines, strings.Join(numbers, ", ")))
	}
	return append(warnings, l.Warnings...)
}

// keepToText takes out of s what rests on rebuilt octets and not on the text.
func (s *Scope) keepToText() {
	s.Findings = slices.DeleteFunc(s.Findings, func(f Finding) bool {
		switch f.Kind {
		case lsdb.KindForbiddenRepeat, lsdb.KindMalformed:
			return true
		case lsdb.KindConflict: // of the values that parts must agree on, only the metric is read
			return !strings.Contains(f.Message, "disagree: metric")
		}
		return false
	})
	for i := range s.Routers {
		if r := &s.Routers[i]; r.Source == capability.SourceHidden {
			r.Reason = "the text does not show whether it advertises sub-TLV 30"
		}
	}
	hidden := fmt.Sprint("sub-TLV ", listing.HiddenSubTLV)
	for i := range s.MultiPart {
		o := &s.MultiPart[i]
		before := len(o.Lost)
		o.Lost = slices.DeleteFunc(o.Lost, func(lost string) bool { return strings.HasSuffix(lost, hidden) })
		if len(o.Lost) < before || before == 0 {
			o.Lost = append(o.Lost, "what the later parts hold and this text does not show")
		}
	}
}

// standIns has the system IDs that were made up for routers that a text calls
// only by a hostname, with what a report shows in their place.
type standIns map[string]System

func newStandIns(hostnames map[isis.SystemID]string) standIns {
	ids := slices.SortedFunc(maps.Keys(hostnames), isis.SystemID.Compare)
	names, taken := make(standIns, len(ids)), make(map[string]int, len(ids))
	for _, id := range ids {
		key := "hostname/" + hostnames[id]
		if taken[key]++; taken[key] > 1 {
			key = fmt.Sprintf("hostname-%d/%s", taken[key], hostnames[id])
		}
		names[id.String()] = System{SystemID: key, Hostname: hostnames[id]}
	}
	return names
}

// SystemID returns what the report calls a router of s in its systemID fields.
func (s *Scope) SystemID(id isis.SystemID) string {
	written := id.String()
	return cmp.Or(s.standIns[written].SystemID, written)
}

// hideIn takes every made-up system ID out of s.
func (names standIns) hideIn(s *Scope) {
	s.standIns = names
	for i := range s.Routers {
		r := &s.Routers[i]
		names.rename(&r.System)
		if r.Reason = names.replace(r.Reason); r.BigTLV != nil {
			r.BigTLV.Reason = names.replace(r.BigTLV.Reason)
		}
	}
	for i := range s.MultiPart {
		names.hideInSubject(&s.MultiPart[i].Subject)
	}
	for i := range s.NearLimit {
		names.hideInSubject(&s.NearLimit[i].Subject)
	}
	for i := range s.Findings {
		f := &s.Findings[i]
		names.rename(&f.System)
		f.Message = names.replace(f.Message)
	}
	for i, spot := range s.BlindSpots {
		s.BlindSpots[i] = names.replace(spot)
	}
}

func (names standIns) hideInSubject(s *Subject) {
	names.rename(&s.System)
	if s.Key = names.replace(s.Key); s.Neighbor != nil {
		names.rename(s.Neighbor)
	}
	for i := range s.Reaches {
		names.rename(&s.Reaches[i])
	}
}

func (names standIns) rename(s *System) {
	if named, ok := names[s.SystemID]; ok {
		*s = named
	}
}

// replace writes hostnames in place of the made-up system IDs in a message.
func (names standIns) replace(message string) string {
	const length = len("0000.0000.0000")
	var b strings.Builder
	for {
		at := strings.Index(message, listing.StandInPrefix)
		if at < 0 || at+length > len(message) {
			return b.String() + message
		}
		if named, ok := names[message[at:at+length]]; ok {
			b.WriteString(message[:at] + named.Hostname)
			message = message[at+length:]
		} else {
			b.WriteString(message[:at+1])
			message = message[at+1:]
		}
	}
}
