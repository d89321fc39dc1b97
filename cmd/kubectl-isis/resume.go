package main

import "github.com/spf13/cobra"

func newResumeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "resume FABRIC",
		Short:   "Let a suspended fabric be written again",
		Example: "  kubectl isis resume core",
	}
	return patchVerb{
		// Removing the field, unlike false, leaves the spec as it was before suspend.
		patch:    func() string { return `{"spec":{"suspend":null}}` },
		suspends: new(false), done: "resumed", needless: "is not suspended", leadsToWrites: true,
		note: "If Git has spec.suspend: true, remove it there too, or a sync will suspend the fabric again.",
	}.addTo(cmd)
}
