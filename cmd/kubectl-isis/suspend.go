package main

import "github.com/spf13/cobra"

func newSuspendCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "suspend [FABRIC]",
		Short:   "Stop all writes to a fabric's routers",
		Example: "  kubectl isis suspend core",
	}
	return patchVerb{
		patch:    func() string { return `{"spec":{"suspend":true}}` },
		suspends: new(true), done: "suspended", needless: "is already suspended",
		note: "Reading goes on, and a Set already sent is not taken back. " +
			"If Git has spec.suspend: false, or the fabric is synced by replacing it, a sync or Argo CD's self-heal will undo this.",
	}.addTo(cmd)
}
