package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/cluster"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

type statusCommand struct {
	kube       kubeFlags
	output     format
	all, watch bool
	timeout    time.Duration
}

func newStatusCommand() *cobra.Command {
	var c statusCommand
	cmd := &cobra.Command{
		Use:   "status FABRIC",
		Short: "Show a fabric's gates and blockers, and what to do next",
		Long: `Show a fabric's gates, the routers that block them, and what to do next.

With --watch, follow the waves until the operator has nothing more to do. It then
exits 0 when the fabric is Ready, 1 when it needs a person, and 2 when it could not tell.`,
		Example: `  kubectl isis status core
  kubectl apply -f fabric.yaml && kubectl isis status core --watch --timeout 30m`,
		RunE: func(cmd *cobra.Command, args []string) error { return c.run(cmd, args[0]) },
	}
	c.kube.addTo(cmd)
	c.output.addTo(cmd, formatHTML)
	cmd.Flags().BoolVar(&c.all, "all", false, "list all that the status holds, findings included")
	cmd.Flags().BoolVarP(&c.watch, "watch", "w", false, "follow the fabric until it is Ready or needs a person")
	cmd.Flags().DurationVar(&c.timeout, "timeout", 0, "with --watch, give up after this long, such as 30m (default: never)")
	return cmd
}

func (c *statusCommand) run(cmd *cobra.Command, name string) error {
	switch {
	case c.timeout < 0:
		return errors.New("--timeout cannot be negative: write a time such as 30m, or 0 for never")
	case c.watch:
		return c.runWatch(cmd, name)
	case c.timeout > 0:
		return errors.New("--timeout is for --watch; --request-timeout bounds a single request")
	}
	fabric, routers, err := c.kube.read(cmd.Context(), name)
	if err != nil {
		return err
	}
	return c.print(cmd.OutOrStdout(), fabric, routers)
}

func (c *statusCommand) print(w io.Writer, fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter) error {
	if c.output == formatHTML {
		return printFabricHTML(w, fabric, routers)
	}
	report := explain.Explain(fabric, routers, time.Now())
	return c.output.print(w, report, func(w io.Writer) error {
		return printPage(w, c.all, func(p page) { statusPage{p, report, c.all}.write() })
	})
}

func (c *statusCommand) runWatch(cmd *cobra.Command, name string) error {
	ctx := cmd.Context()
	if c.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, c.timeout)
		defer cancel()
	}
	client, err := c.kube.connect()
	if err != nil {
		return err
	}
	log := progressLog{w: cmd.OutOrStdout()}
	if c.output != formatText {
		log.w = cmd.ErrOrStderr()
	}
	fabric, err := client.Follow(ctx, name, cluster.Follower{
		Changed:     log.note,
		Interrupted: func(err error) { warnOfOutage(cmd.ErrOrStderr(), err) },
	})
	if err != nil && ctx.Err() != nil {
		return fmt.Errorf("timed out after %s: %s", c.timeout, log.lastKnown())
	} else if err != nil {
		return err
	}
	routers, err := client.Routers(cmd.Context(), name)
	if err != nil {
		return err
	}
	if log.last.Outcome != "" {
		fmt.Fprintln(log.w)
	}
	if err := c.print(cmd.OutOrStdout(), fabric, routers); err != nil || explain.StandingOf(fabric).Outcome == explain.Ready {
		return err
	}
	return exitBlocked
}

// progressLog writes a line for each step of a fabric that has not come to rest.
type progressLog struct {
	w    io.Writer
	last explain.Standing
}

func (l *progressLog) note(fabric *v1alpha1.IsisFabric) (atRest bool) {
	s := explain.StandingOf(fabric)
	if s.Outcome == explain.Ready || s.Outcome == explain.NeedsPerson {
		return true
	}
	if s != l.last {
		fmt.Fprintf(l.w, "%s  %s: %s\n", time.Now().Format(time.TimeOnly), paletteFor(l.w).standing(s), s.Message)
	}
	l.last = s
	return false
}

func (l *progressLog) lastKnown() string {
	if l.last.Outcome == "" {
		return "the cluster did not answer"
	}
	return l.last.Message
}

func warnOfOutage(w io.Writer, err error) {
	cause, _, _ := strings.Cut(err.Error(), "\n")
	fmt.Fprintf(w, "%s  lost the watch, and will keep trying: %s\n", time.Now().Format(time.TimeOnly), text.Printable(cause, 400))
}
