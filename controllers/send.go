package controllers

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
	ctrl "sigs.k8s.io/controller-runtime"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

var errWaveFailed = errors.New("another router of the wave failed")

// send stores the step's state, and then makes its writes.
func (p *pass) send(ctx context.Context, step rollout.Step) error {
	journal := &p.kept.journal
	before := journal.State
	journal.State = step.State
	if err := p.store(ctx); err != nil {
		journal.State = before // nothing was sent
		return err
	}
	p.announceWave(before, step.State)
	outcomes := p.writeAll(ctx, step)
	if ctx.Err() != nil {
		return ctx.Err() // shutting down is no failure of the wave
	}
	p.fresh, journal.State = nil, step.State.After(outcomes, time.Now())
	p.assess()
	if journal.State.Phase == rollout.Reverting {
		return p.store(ctx) // the routers may not show the failure a second time
	}
	return nil
}

// writeAll makes the writes side by side. A wave starts no more once one has failed.
func (p *pass) writeAll(ctx context.Context, step rollout.Step) []rollout.Outcome {
	outcomes := make([]rollout.Outcome, len(step.Writes))
	var failed atomic.Bool
	stillAllowed := func(router string) error {
		if failed.Load() && step.State.Phase == rollout.Applying {
			return errWaveFailed
		}
		return p.mayWrite(ctx, router, step.Until)
	}
	var group errgroup.Group
	group.SetLimit(p.reconciler.opts.Survey.Concurrency)
	for i, w := range step.Writes {
		group.Go(func() error {
			if outcomes[i] = p.write(ctx, w, step.State.Wave, stillAllowed); outcomes[i].Result == rollout.Failed {
				failed.Store(true)
			}
			return nil
		})
	}
	_ = group.Wait() // the faults are in outcomes
	return outcomes
}

func (p *pass) write(ctx context.Context, w rollout.Write, wave int, stillAllowed func(router string) error) rollout.Outcome {
	if err := stillAllowed(w.Plan.Name); err != nil {
		return outcomeOf(w, &survey.WriteError{Cause: err})
	}
	log := ctrl.LoggerFrom(ctx).WithValues("router", w.Plan.Name, "systemID", w.Plan.ID.String(), "wave", wave)
	fault := p.kept.fleet.Write(ctx, &w.Plan.Declared, w.Moves, func(operations []gnmiclient.Operation) error {
		if err := stillAllowed(w.Plan.Name); err != nil {
			return err
		}
		// Logged first, so that not even a crash leaves a write without its line.
		log.Info("Writing to router", auditFields(w, operations)...)
		return nil
	})
	if fault != nil && (fault.Sent || fault.Final) {
		log.Info("Router did not confirm the change", "cause", fault.Error())
	}
	return outcomeOf(w, fault)
}

func outcomeOf(w rollout.Write, fault *survey.WriteError) rollout.Outcome {
	if fault == nil {
		return rollout.Outcome{ID: w.Plan.ID, Result: rollout.Written}
	}
	outcome := rollout.Outcome{ID: w.Plan.ID, Result: rollout.Skipped, Why: w.Plan.Label + ": " + fault.Error()}
	if fault.Final {
		outcome.Result = rollout.Failed
	} else if fault.Sent {
		outcome.Result = rollout.Unsettled
	}
	return outcome
}

func auditFields(w rollout.Write, operations []gnmiclient.Operation) []any {
	before, after := map[string]string{}, map[string]string{}
	for _, move := range w.Moves {
		before[move.Label()], after[move.Label()] = isis.Switch{On: !move.On}.Position(), move.Position()
	}
	var paths, set []string
	for _, op := range operations {
		paths, set = append(paths, op.PathString()), append(set, op.String())
	}
	return []any{"path", paths, "before", before, "after", after, "set", set, "evidence", w.Evidence}
}

// mayWrite is the last check before each Set, for what can change within a wave.
func (p *pass) mayWrite(ctx context.Context, router string, until time.Time) error {
	if err := errors.Join(ctx.Err(), p.reconciler.opts.Leading()); err != nil {
		return err
	}
	if !time.Now().Before(until) {
		return errors.New("the Set was not sent, because the reading that allowed it is too old or an attestation has just expired")
	}
	return cmp.Or(p.unedited(ctx, p.fabric, &v1alpha1.IsisFabric{}), p.unedited(ctx, p.declared.routers[router], &v1alpha1.IsisRouter{}))
}

// unedited fetches an object into cached, and fails if it is gone or its spec is newer than was planned on.
func (p *pass) unedited(ctx context.Context, planned, cached client.Object) error {
	if err := p.reconciler.client.Get(ctx, client.ObjectKeyFromObject(planned), cached, client.UnsafeDisableDeepCopy); err != nil {
		return err
	}
	if cached.GetUID() != planned.GetUID() || cached.GetGeneration() > planned.GetGeneration() {
		return fmt.Errorf("%s has just been edited", planned.GetName())
	}
	return nil
}
