package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/probe"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// auditReading judges the database of one router, live or replayed.
func auditReading(reading probe.Reading, warnings []string, opts audit.Options) (*audit.Report, error) {
	state := reading.State
	switch {
	case reading.Err != nil:
		return nil, withFlagHint(reading.Err)
	case state.Database == platform.NoDatabase:
		return nil, fmt.Errorf("platform %s shows no link-state database: ask a router of another platform, or check a capture", state.Platform)
	}
	source := &audit.Source{ID: state.SystemID, Areas: state.Areas, PICS: state.PICS}
	report, err := audit.Run(audit.Input{LSPs: reading.LSPs, Source: source, Warnings: warnings}, opts)
	if err == nil {
		report.Router = identityOf(state)
	}
	return report, err
}

// failAfterIdentity returns failure, having shown the router if it got that far.
// IOS XE never gets further, and its switches still want comparing with its CLI.
func (c *checkCommand) failAfterIdentity(w io.Writer, reading probe.Reading, failure error) error {
	if reading.State == nil || c.output == formatHTML {
		return failure
	}
	alone := struct {
		Router *audit.Identity `json:"router"`
	}{identityOf(reading.State)}
	return errors.Join(failure, c.output.print(w, alone, func(w io.Writer) error {
		return printPage(w, c.all, func(p page) { auditPage{p}.identity("", alone.Router) })
	}))
}

func identityOf(state *platform.State) *audit.Identity {
	const longestName = 255
	identity := &audit.Identity{
		Platform: state.Platform, OS: string(state.Software.OS), Release: state.Software.Release,
		Instance: text.Printable(state.Instance, longestName), NetworkInstance: text.Printable(state.NetworkInstance, longestName),
		SystemID: state.SystemID.String(), Levels: []int{}, Areas: append([]isis.Area{}, state.Areas...),
		Database: map[platform.Fidelity]string{platform.NoDatabase: "None", platform.DecodedDatabase: "Decoded", platform.RawDatabase: "Raw"}[state.Database],
		Switches: []audit.Switch{},
	}
	for _, level := range state.Levels {
		identity.Levels = append(identity.Levels, int(level))
	}
	for _, s := range state.Switches {
		identity.Switches = append(identity.Switches, audit.Switch{Name: s.Name, Level: s.Level, On: s.On, Codepoints: s.Covers.Strings()})
	}
	return identity
}

// identity describes the router that was read, if one was.
func (p auditPage) identity(lead string, r *audit.Identity) {
	if r == nil {
		return
	}
	instance := r.Instance
	if r.NetworkInstance != "" {
		instance += " in " + r.NetworkInstance
	}
	p.line("%s%s", lead, p.bold("The router that was read"))
	p.line("  Platform\t%s", r.Platform)
	p.line("  Software\t%s", strings.TrimSpace(software.OS(r.OS).Title()+" "+cmp.Or(r.Release, "(release not shown)")))
	p.line("  Instance\t%s", instance)
	p.line("  System ID\t%s", r.SystemID)
	p.line("  Levels\t%s", listed(r.Levels))
	p.line("  Areas\t%s", cmp.Or(listed(r.Areas), "(none shown)"))
	if len(r.Switches) == 0 {
		p.line("  Switches\tnone that the operator can read or set")
	}
	for _, row := range switchRows(r.Switches) {
		p.line("  Switches\t%s", row)
	}
}

// switchRows has a row for each level and position, since a router can have dozens of switches.
func switchRows(switches []audit.Switch) (rows []string) {
	for level, where := range []string{isis.BothLevels: "both levels", isis.Level1: "level 1", isis.Level2: "level 2"} {
		for _, on := range []bool{true, false} {
			var names []string
			for _, s := range switches {
				if int(s.Level) == level && s.On == on {
					names = append(names, s.Name)
				}
			}
			if len(names) > 0 {
				rows = append(rows, fmt.Sprintf("%s at %s: %s", isis.Switch{On: on}.Position(), where, listed(names)))
			}
		}
	}
	return rows
}

func listed[T any](items []T) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = fmt.Sprint(item)
	}
	return strings.Join(words, ", ")
}
