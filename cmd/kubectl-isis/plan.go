package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

func newPlanCommand() *cobra.Command {
	var (
		kube   kubeFlags
		output format
	)
	cmd := &cobra.Command{
		Use:   "plan [FABRIC]",
		Short: "Show the waves, and the exact gNMI change for each router",
		Long: `Show the waves that the operator will run, the gNMI Set that each router gets,
the same change in the vendor's CLI, and the switches that are held. To see it
before anything is written, apply the fabric with spec.dryRun: true.`,
		Example: "  kubectl isis plan core",
		RunE: func(cmd *cobra.Command, args []string) error {
			fabric, routers, err := kube.read(cmd.Context(), fabricName(args))
			if err != nil {
				return err
			}
			plan := explain.PlanOf(fabric, routers)
			return output.print(cmd.OutOrStdout(), plan, func(w io.Writer) error {
				return printPage(w, false, func(p page) { writePlan(p, plan) })
			})
		},
	}
	kube.addTo(cmd)
	output.addTo(cmd)
	return cmd
}

func writePlan(p page, plan explain.Plan) {
	p.headline(plan.Namespace, plan.Name, plan.Standing)
	for _, note := range plan.Notes {
		p.prose("  ", note)
	}
	switch {
	case plan.Outcome == explain.OutOfDate:
		p.line("\n%s", p.warn("What follows is not the plan for the present spec."))
	case len(plan.Waves) == 0 && plan.Reason != v1alpha1.ReasonRollingOut:
		p.line("\nNo router is to be written now.")
	}
	for _, wave := range plan.Waves {
		title, state := fmt.Sprintf("Wave %d", wave.Number), "then a soak of "+plan.Soak
		if wave.Canary {
			title += " (canary)"
		}
		if wave.Phase != "" {
			state = "now " + strings.ToLower(string(wave.Phase))
		}
		p.line("\n%s %s, %s", p.bold(title+":"), text.Count(len(wave.Routers), "router"), state)
		writeChanges(p, wave.Routers)
	}
	if len(plan.Waiting) > 0 {
		p.line("\n%s %s", p.bold("Waiting:"), text.Count(len(plan.Waiting), "router"))
		writeChanges(p, plan.Waiting)
	}
	for _, caveat := range plan.Caveats {
		p.line("")
		p.prose("Note: ", caveat)
	}
	if len(plan.Held) > 0 {
		p.line("\n%s", p.bold("Held switches"))
	}
	for _, h := range plan.Held {
		p.line("  %s\t%s\t%s", h.Switch, text.List(h.Routers, p.most), h.Reason)
	}
}

func writeChanges(p page, changes []explain.Change) {
	for _, c := range changes {
		var facts []string
		if len(c.TurnOn) > 0 {
			facts = append(facts, p.good("turn on")+" "+strings.Join(c.TurnOn, ", "))
		}
		if len(c.TurnOff) > 0 {
			facts = append(facts, p.bad("turn off")+" "+strings.Join(c.TurnOff, ", "))
		}
		if c.Waits != "" {
			facts = append(facts, p.warn("waits:")+" "+c.Waits)
		}
		p.line("  %s (%s): %s", cmp.Or(c.Router, c.SystemID), cmp.Or(c.Platform, "no status yet"), strings.Join(facts, "; "))
		for _, op := range c.Set {
			p.line("    %s %s", op.Op, op.Path)
			if op.Value != "" {
				p.line("      %s", op.Value)
			}
		}
		if c.CLI != nil {
			writeCLI(p, *c.CLI)
		}
	}
}

func writeCLI(p page, cli explain.CLI) {
	if cli.Inferred {
		p.line("    as CLI (%s, not stated by the vendor):", p.warn("inferred"))
	} else {
		p.line("    as CLI:")
	}
	for _, line := range cli.Lines {
		p.line("      %s", line)
	}
}
