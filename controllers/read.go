package controllers

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

func (p *pass) scopesToRead() []capability.Extent {
	if p.spec.Policy.DeclaredMembership {
		return nil
	}
	return p.kept.fleet.Scopes()
}

// keepRead reads every scope if that is due, and otherwise fills what gaps it can.
func (p *pass) keepRead(ctx context.Context, scopes []capability.Extent) {
	kept := p.kept
	matters := func(id capability.ScopeID) bool { return !kept.optional[id] }
	if kept.revision != p.spec.Revision {
		kept.revision, kept.optional = p.spec.Revision, nil
	} else if !p.sweepIsDue() {
		if gaps := kept.databases.Gaps(scopes); len(gaps) > 0 {
			kept.databases.Read(ctx, gaps, p.spec.LSDB, matters)
		}
		return
	}
	kept.databases.Sweep(ctx, scopes, p.spec.LSDB, matters)
}

func (p *pass) sweepIsDue() bool { return time.Since(p.kept.databases.SweptAt()) >= p.spec.Interval }

// readAgain renews all the evidence behind a write: the declarations, each
// router whose support the LSDB does not speak for, and the LSDB itself.
func (p *pass) readAgain(ctx context.Context, step rollout.Step) error {
	if err := p.gather(ctx); err != nil {
		return err
	}
	kept, needed := p.kept, map[capability.ScopeID]bool{}
	for _, id := range step.Scopes {
		needed[id] = true
	}
	isNeeded := func(id capability.ScopeID) bool { return needed[id] }
	kept.fleet.Settle(ctx)
	kept.fleet.Refresh(slices.Concat(step.Routers, p.assessment.AskedDirectly(needed)))
	if scopes := p.scopesToRead(); p.sweepIsDue() {
		kept.databases.Sweep(ctx, scopes, p.spec.LSDB, isNeeded)
	} else {
		kept.databases.Read(ctx, slices.DeleteFunc(scopes, func(s capability.Extent) bool { return !needed[s.ID] }), p.spec.LSDB, isNeeded)
	}
	p.assess()
	if changed := p.assessment.MayHaveRestarted(needed); len(changed) > 0 {
		kept.fleet.Refresh(changed)
		p.assess()
	}
	maps.Copy(needed, p.fresh)
	p.fresh = needed
	return nil
}
