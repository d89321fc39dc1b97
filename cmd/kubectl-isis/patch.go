package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/cluster"
)

// patched is what a verb that changes a fabric did.
type patched struct {
	Name  string          `json:"name"`
	Patch json.RawMessage `json:"patch"`
	// Changed is false if the fabric was already as asked, and the patch was not sent.
	Changed bool `json:"changed"`
}

// patchVerb is a verb that sends one merge patch to a fabric.
type patchVerb struct {
	patch func() string
	// done says what the patch did, and note what follows from it.
	done, note string
	// suspends, if set, is what the patch makes of spec.suspend. needless is said if it is that already.
	suspends *bool
	needless string
	// leadsToWrites has the fabric named even if there is only one, so that a
	// wrong context or namespace cannot start a rollout.
	leadsToWrites bool
}

func (v patchVerb) addTo(cmd *cobra.Command) *cobra.Command {
	var (
		kube   kubeFlags
		output format
	)
	kube.addTo(cmd)
	output.addTo(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		client, err := kube.connect()
		if err != nil {
			return err
		}
		name, err := client.Choose(cmd.Context(), fabricName(args))
		if err != nil {
			return err
		}
		if len(args) == 0 && v.leadsToWrites {
			return fmt.Errorf("this can lead to writes to routers, so name the fabric: %s %s", cmd.CommandPath(), name)
		}
		result, err := v.send(cmd.Context(), client, name)
		if err != nil {
			return err
		}
		return output.print(cmd.OutOrStdout(), result, func(w io.Writer) error {
			return printPage(w, true, func(p page) { v.describe(p, result) })
		})
	}
	return cmd
}

func (v patchVerb) send(ctx context.Context, client *cluster.Client, name string) (patched, error) {
	result := patched{Name: name, Patch: json.RawMessage(v.patch())}
	if v.suspends != nil {
		if suspended, err := client.Suspended(ctx, name); err != nil || suspended == *v.suspends {
			return result, err
		}
	}
	result.Changed = true
	return result, client.Patch(ctx, name, result.Patch)
}

func (v patchVerb) describe(p page, result patched) {
	if !result.Changed {
		p.line("IsisFabric %s %s, so nothing was changed", result.Name, v.needless)
		return
	}
	p.line("IsisFabric %s %s", result.Name, v.done)
	p.prose("", v.note)
}
