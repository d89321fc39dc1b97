package audit

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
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
		if err == nil {
			foundFrom = true
		} else if opts.From != "" && !errors.Is(err, ErrNoLiveLSP) {
			// The router may be in another process, so this is an error only if none has it.
			noFrom = errors.New(names.replace(err.Error()))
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

// keepToText removes the findings and details that come from the filler with which the
// LSPs were rebuilt, and not from anything that the text shows.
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
