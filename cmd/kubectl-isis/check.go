package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
)

type checkCommand struct {
	audit     auditFlags
	router    routerFlags
	output    format
	failOn    failOn
	all       bool
	manifests bool
	address   addressFlag
}

func newCheckCommand() *cobra.Command {
	var c checkCommand
	cmd := &cobra.Command{
		Use:   "check FILE | - | gnmi://HOST:PORT",
		Short: "Audit a packet capture, the text of show isis database or a live network, with no cluster",
		Long: `Tell whether you are at risk now: whether multi-part TLVs reach routers that have
not shown support for them, or soon will. Then tell whether the gate is open,
which it is once every router has shown support.

FILE is a capture (pcap or pcapng), or the text of show isis database in its
detailed form from IOS XR, IOS XE, EOS, Junos or FRR. It may be gzipped; - is
standard input. gnmi://HOST:PORT reads the link-state database of one router,
and changes nothing on it.
--record saves that exchange in a file, and giving that file as FILE replays it.

The password comes from --password-file, else from ` + passwordVariable + `,
else from a prompt.

Exit codes: 0 open, 1 blocked, 2 no answer (bad input, or a router that cannot be read).
With --fail-on, 1 means that risk, a worse one or an unknown one, whatever the gate says.`,
		Example: `  kubectl isis check isis.pcap
  ssh r1 'show isis database verbose' | kubectl isis check -
  kubectl isis check isis.pcapng.gz --from r1 -o json
  kubectl isis check isis.pcap -o html > report.html
  kubectl isis check gnmi://r1.example.net:57400 --username audit --ca ca.crt`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 || args[0] == "" {
				return errors.New("give one capture file, - for standard input, or gnmi://HOST:PORT; mergecap joins several captures")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error { return c.run(cmd, args[0]) },
	}
	c.audit.addTo(cmd)
	c.router.addTo(cmd)
	c.output.addTo(cmd, formatHTML)
	c.failOn.addTo(cmd)
	cmd.Flags().BoolVar(&c.all, "all", false, "list everything, not the first few of each kind")
	cmd.Flags().BoolVar(&c.manifests, "manifests", false, "gnmi: print a starting IsisFabric and IsisRouters instead of the report")
	c.address.addTo(cmd)
	return cmd
}

func (c *checkCommand) run(cmd *cobra.Command, source string) error {
	if err := c.address.validate(c.manifests); err != nil {
		return err
	}
	if strings.Contains(source, "://") {
		return c.runOnRouter(cmd, source)
	}
	if name := c.router.firstGiven(); name != "" || c.manifests {
		return fmt.Errorf("--%s is for a live router: write gnmi://HOST:PORT, or leave it out to check a file", cmp.Or(name, "manifests"))
	}
	if isRecording(cmd, source) {
		return c.replay(cmd, source)
	}
	report, err := c.audit.auditFile(source, cmd.InOrStdin())
	if err != nil {
		return err
	}
	return c.print(cmd.OutOrStdout(), source, report)
}

func (c *checkCommand) runOnRouter(cmd *cobra.Command, url string) error {
	if c.manifests && (c.output == formatJSON || c.output == formatHTML) {
		return fmt.Errorf("--manifests prints YAML, whose comments say what to confirm: leave out -o %s", c.output)
	}
	if c.manifests && c.failOn != "" {
		return errors.New("--manifests prints no report and always exits 0: leave out --fail-on")
	}
	opts, err := c.audit.options()
	if err != nil {
		return err
	}
	config, err := c.router.config(url, cmd.InOrStdin(), cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	reading, err := c.router.read(cmd, config)
	if err != nil {
		return fmt.Errorf("%s: %w", config.Address, err)
	}
	report, err := auditReading(reading, transportWarnings(config.TLS), opts)
	switch {
	case err != nil && c.manifests: // what is printed may be on its way to kubectl apply
		return fmt.Errorf("%s: %w", config.Address, err)
	case err != nil:
		return c.failAfterIdentity(cmd.OutOrStdout(), reading, fmt.Errorf("%s: %w", config.Address, err))
	case c.manifests:
		return starter{report, reading.State.SystemID, config, c.router.target, opts.BigTLV, c.address.Template}.print(cmd.OutOrStdout())
	}
	return c.print(cmd.OutOrStdout(), url, report)
}

func (c *checkCommand) print(w io.Writer, source string, report *audit.Report) error {
	err := c.output.print(w, report, func(w io.Writer) error {
		if c.output == formatHTML {
			return printAuditHTML(w, source, report)
		}
		return printPage(w, c.all, func(p page) { auditPage{p}.write(report) })
	})
	if err == nil && c.failOn.fails(report) {
		return exitBlocked
	}
	return err
}
