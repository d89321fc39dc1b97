package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
)

// failOn is the least risk that fails a check. When it is empty, the gate decides.
type failOn audit.Risk

func (f *failOn) addTo(cmd *cobra.Command) {
	cmd.Flags().Var(f, "fail-on", "exit 1 by the risk and not by the gate: sending or near-limit; an unknown risk fails both")
	complete := cobra.FixedCompletions([]string{"sending", "near-limit"}, cobra.ShellCompDirectiveNoFileComp)
	_ = cmd.RegisterFlagCompletionFunc("fail-on", complete) // fails only for a flag that is not there
}

func (f *failOn) String() string { return string(*f) }
func (*failOn) Type() string     { return "risk" }

// Set also takes a risk as the report spells it.
func (f *failOn) Set(value string) error {
	switch strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(strings.TrimSpace(value))) {
	case "sending":
		*f = failOn(audit.RiskSending)
	case "nearlimit":
		*f = failOn(audit.RiskNearLimit)
	default:
		return errors.New("write sending or near-limit")
	}
	return nil
}

// fails counts an unknown risk as the worst, since it may hide any other.
func (f *failOn) fails(report *audit.Report) bool {
	if *f == "" {
		return !report.Open
	}
	return report.Risk == audit.RiskUnknown || report.Risk.Compare(audit.Risk(*f)) >= 0
}
