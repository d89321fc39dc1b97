package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

func newReconcileCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "reconcile FABRIC",
		Short:   "Have everything read again now, and a halted rollout retried",
		Example: "  kubectl isis reconcile core && kubectl isis status core --watch",
	}
	patch := func() string {
		return fmt.Sprintf(`{"metadata":{"annotations":{%q:%q}}}`, v1alpha1.ReconcileAnnotation, time.Now().UTC().Format(time.RFC3339Nano))
	}
	return patchVerb{
		patch: patch, done: "will be read again", leadsToWrites: true,
		note: "A halted rollout is retried. kubectl isis status --watch waits for the result.",
	}.addTo(cmd)
}
