package controllers

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/spec"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// pass is one run of a fabric, until there is nothing to do but wait. It carries
// out the planner's steps, and decides none.
type pass struct {
	reconciler *FabricReconciler
	kept       *tracker
	fabric     *v1alpha1.IsisFabric

	spec       *spec.Spec
	declared   declarations
	assessment *rollout.Assessment
	details    []status.Details
	// fresh holds the scopes that were read at the planner's request, until the next write.
	fresh map[capability.ScopeID]bool
	// published is set once every router's status shows the assessment.
	published bool
}

// run returns when the next pass is due, or zero if none is.
func (p *pass) run(ctx context.Context) (time.Time, error) {
	var err error
	if p.spec, err = spec.Parse(p.fabric); err != nil {
		return p.refuse(ctx, err)
	}
	if err := p.gather(ctx); err != nil {
		return time.Time{}, err
	}
	// A first verdict on half an apply would be a false alarm, and fail a sync.
	if applied := p.kept.declaredAt.Add(rollout.ApplyGap); len(p.fabric.Status.Conditions) == 0 && time.Now().Before(applied) {
		return applied, nil
	}
	if err := p.kept.journal.load(p.fabric, slices.Collect(maps.Values(p.declared.routers))); err != nil {
		return p.refuse(ctx, err)
	}
	if err := p.storeFirstRecord(ctx); err != nil {
		return p.failed(ctx, err)
	}
	if p.spec.Revision.Request != p.kept.revision.Request {
		p.kept.fleet.Invalidate()
		p.kept.databases = survey.NewDatabases(p.kept.fleet)
		p.kept.revision = rollout.Revision{Request: p.spec.Revision.Request}
	}
	p.kept.fleet.Settle(ctx)
	scopes := p.scopesToRead()
	if err := rollout.CheckScopes(len(scopes)); err != nil {
		return p.refuse(ctx, err)
	}
	p.keepRead(ctx, scopes)
	p.assess()
	next, err := p.follow(ctx)
	if err != nil {
		return p.failed(ctx, err)
	}
	return next, nil
}

// failed reports a fault that will last, and has any other tried again.
func (p *pass) failed(ctx context.Context, err error) (time.Time, error) {
	if fault, lasting := errors.AsType[unstorable](err); lasting {
		return p.refuse(ctx, fault)
	}
	return time.Time{}, err
}

// follow takes the planner's steps until it rests.
func (p *pass) follow(ctx context.Context) (time.Time, error) {
	for ctx.Err() == nil {
		var err error
		switch step := rollout.Next(p.situation()); step.Action {
		case rollout.Read:
			err = p.readAgain(ctx, step)
		case rollout.Advance:
			p.kept.journal.State = step.State
		case rollout.Send:
			err = p.send(ctx, step)
		case rollout.Rest:
			return p.rest(ctx, step.Until)
		}
		if err != nil {
			return time.Time{}, err
		}
	}
	return time.Time{}, ctx.Err()
}

// evidenceLife is how long a reading may back a Set, on top of the three call
// deadlines that taking it can cost.
const evidenceLife = 30 * time.Second

func (p *pass) situation() rollout.Situation {
	return rollout.Situation{
		Assessment: p.assessment, Now: time.Now(), State: p.kept.journal.State,
		Revision: p.spec.Revision, Pace: p.spec.Pace, Frozen: p.spec.DryRun || p.spec.Suspend,
		Fresh: p.fresh, EvidenceLife: evidenceLife + 3*p.reconciler.opts.Survey.Client.Timeout,
		Patience: p.spec.Patience(), DeclaredAt: p.kept.declaredAt, Flaps: p.kept.flaps,
	}
}

func (p *pass) view() *status.View {
	return &status.View{Situation: p.situation(), DryRun: p.spec.DryRun, Suspend: p.spec.Suspend, Details: p.details, Untraced: p.kept.journal.Untraced}
}

// rest writes what was found, and returns when to look again.
func (p *pass) rest(ctx context.Context, until time.Time) (time.Time, error) {
	next := rollout.Earliest(p.kept.databases.SweptAt().Add(p.spec.Interval), until, p.spec.Policy.NextExpiry(p.assessment.Now))
	budget := publishBudget
	if p.kept.catchingUp {
		if err := p.store(ctx); err != nil { // so that no news waits for the longer budget
			return time.Time{}, err
		}
		budget = min(catchUpBudget, max(budget, time.Until(next)))
	}
	finished, publishErr := p.kept.publisher.publish(ctx, p.view(), p.fabric.UID, p.declared.routers, p.kept.fleet, budget)
	p.published, p.kept.catchingUp = finished && publishErr == nil, !finished
	if err := p.store(ctx); err != nil {
		return time.Time{}, err
	}
	if !finished {
		next = time.Now()
	}
	if p.spec.Intent.Restore {
		deadline, err := p.finishRestore(ctx)
		if err != nil || deadline.IsZero() {
			return time.Time{}, err
		}
		next = rollout.Earliest(next, deadline)
	}
	return next, publishErr
}
