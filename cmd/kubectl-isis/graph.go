package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
)

var (
	graphFormats      = []string{"svg", "dot", string(formatJSON), string(formatYAML)}
	captureExtensions = []string{".pcap", ".pcapng", ".cap", ".gz", ".txt", ".log"}
)

type graphCommand struct {
	kube   kubeFlags
	audit  auditFlags
	output string
}

func newGraphCommand() *cobra.Command {
	var c graphCommand
	cmd := &cobra.Command{
		Use:   "graph FABRIC | FILE | -",
		Short: "Draw the topology, with blockers and multi-part senders marked",
		Long: `Draw a fabric, or the network in a file, as SVG on standard output. The file is
a packet capture, or the text of show isis database.

The argument is a file if it is -, has a slash, or ends in .pcap, .pcapng, .cap,
.gz, .txt or .log. A file needs no cluster.`,
		Example: `  kubectl isis graph core > core.svg
  kubectl isis graph isis.pcap -o dot | sfdp -Tpdf > isis.pdf`,
		RunE: func(cmd *cobra.Command, args []string) error { return c.run(cmd, args[0]) },
	}
	c.kube.addTo(cmd)
	c.audit.addTo(cmd)
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) != 1:
			return errors.New("give one fabric or one capture file")
		case strings.Contains(args[0], "://"):
			return errors.New("graph draws a fabric or a capture file; to read a router, use kubectl isis check")
		case isCapture(args[0]):
			return nil
		}
		return oneFabric(cmd, args)
	}
	cmd.ValidArgsFunction = func(cmd *cobra.Command, args []string, prefix string) ([]string, cobra.ShellCompDirective) {
		names, _ := c.kube.completeFabric(cmd, args, prefix)
		return names, cobra.ShellCompDirectiveDefault // files, when no fabric fits
	}
	cmd.Flags().StringVarP(&c.output, "output", "o", "svg", "the `format`: svg, dot, json or yaml")
	_ = cmd.RegisterFlagCompletionFunc("output", cobra.FixedCompletions(graphFormats, cobra.ShellCompDirectiveNoFileComp)) // the flag is there
	return cmd
}

// isCapture goes by the name alone, so that a stray file cannot stand in for a fabric.
func isCapture(arg string) bool {
	if kind, _, ok := strings.Cut(arg, "/"); ok {
		return !isFabricKind(kind)
	}
	return !isObjectName(arg) || slices.Contains(captureExtensions, filepath.Ext(arg))
}

func (c *graphCommand) run(cmd *cobra.Command, source string) error {
	output := format(strings.ToLower(c.output))
	if !slices.Contains(graphFormats, string(output)) {
		return fmt.Errorf("there is no format %.40q: write svg, dot, json or yaml", c.output)
	}
	g, err := c.read(cmd, source)
	if err != nil {
		return err
	}
	for _, note := range g.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), note)
	}
	draw := g.WriteSVG
	if output == "dot" {
		draw = g.WriteDOT
	}
	return output.print(cmd.OutOrStdout(), g, draw)
}

func (c *graphCommand) read(cmd *cobra.Command, source string) (*graph.Graph, error) {
	if isCapture(source) {
		report, err := c.audit.auditFile(source, cmd.InOrStdin())
		if err != nil {
			return nil, err
		}
		return graph.FromAudit(sourceTitle(source, report), report), nil
	}
	if slices.ContainsFunc([]string{"from", "big-tlv-container", "big-tlv-capability"}, cmd.Flags().Changed) {
		return nil, fmt.Errorf("--from and the Big-TLV flags are for a capture; if %s is one, write ./%[1]s", source)
	}
	fabric, routers, err := c.kube.read(cmd.Context(), source)
	if err == nil {
		return graph.FromFabric(fabric, routers), nil
	}
	if info, statErr := os.Stat(source); statErr == nil && !info.IsDir() {
		return nil, fmt.Errorf("%w\nTo draw the file of that name, write ./%s", err, source)
	}
	return nil, err
}
