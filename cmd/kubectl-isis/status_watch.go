package main

import (
	"context"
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

// recheckRouters is how often a watch looks whether new IsisRouters have been read.
const recheckRouters = 2 * time.Second

func (c *statusCommand) runWatch(cmd *cobra.Command, client *cluster.Client, name string) error {
	ctx := cmd.Context()
	if c.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, c.timeout)
		defer cancel()
	}
	log := progressLog{w: cmd.OutOrStdout()}
	if c.output != formatText {
		log.w = cmd.ErrOrStderr()
	}
	fabric, routers, err := log.follow(ctx, client, name, func(err error) { warnOfOutage(cmd.ErrOrStderr(), err) })
	if err != nil && ctx.Err() != nil {
		return fmt.Errorf("timed out after %s: %s", c.timeout, log.lastKnown())
	} else if err != nil {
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

// follow waits until the fabric is at rest and its routers have been read. A new
// IsisRouter does not make the fabric's status stale, so that alone would not show it.
func (l *progressLog) follow(ctx context.Context, client *cluster.Client, name string, interrupted func(error)) (*v1alpha1.IsisFabric, []v1alpha1.IsisRouter, error) {
	name, err := client.Choose(ctx, name)
	if err != nil {
		return nil, nil, err
	}
	for waited := false; ; {
		fabric, err := client.Follow(ctx, name, cluster.Follower{Changed: l.note, Interrupted: interrupted})
		if err != nil {
			return nil, nil, err
		}
		routers, err := client.Routers(ctx, name)
		unread := explain.Unread(routers)
		// The fabric's status is written after the routers', so it gets one more turn.
		if err != nil || unread == 0 && !waited || explain.StandingOf(fabric).Reason == v1alpha1.ReasonInvalidSpec {
			return fabric, routers, err
		}
		if waited = unread > 0; waited {
			l.step(explain.Standing{Outcome: explain.InProgress, Reason: v1alpha1.ReasonReading, Message: "the operator has yet to read " + text.Count(unread, "IsisRouter")})
		}
		select {
		case <-ctx.Done():
			return nil, nil, ctx.Err()
		case <-time.After(recheckRouters):
		}
	}
}

// progressLog writes a line for each step of a fabric that has not come to rest.
type progressLog struct {
	w    io.Writer
	last explain.Standing
}

func (l *progressLog) note(fabric *v1alpha1.IsisFabric) (atRest bool) {
	s := explain.StandingOf(fabric)
	if s.Outcome == explain.Ready || s.Outcome == explain.NeedsPerson {
		if !fabric.Status.RoutersLag {
			return true
		}
		s = explain.Standing{Outcome: explain.InProgress, Reason: v1alpha1.ReasonReading, Message: "the operator is still writing the statuses of the IsisRouters"}
	}
	l.step(s)
	return false
}

func (l *progressLog) step(s explain.Standing) {
	if s != l.last {
		fmt.Fprintf(l.w, "%s  %s: %s\n", time.Now().Format(time.TimeOnly), paletteFor(l.w).standing(s), s.Message)
	}
	l.last = s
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
