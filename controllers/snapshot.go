package controllers

import (
	"errors"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// assess takes a snapshot of all that has been read, has it judged, and keeps
// what the next one needs.
func (p *pass) assess() {
	kept, count := p.kept, len(p.declared.routers)
	routers, details := make([]rollout.Router, 0, count), make([]status.Details, 0, count)
	for r := range kept.fleet.Routers() {
		object := p.declared.routers[r.Name]
		router := rollout.Router{Declared: r.Facts(), ReadAt: r.ReadAt, Suspended: object.Spec.Suspend, Conflict: p.declared.rivals.of(object.Spec, r)}
		router.Labels = object.Labels
		routers, details = append(routers, router), append(details, status.Details{
			Fault: faultOf(r), Platform: r.State.Platform, Instance: r.State.Instance, Alarms: r.State.Alarms,
			Transport: transport(p.fabric.Spec.Connection, object.Spec.Connection),
		})
	}
	markTwins(routers)

	a := rollout.Assess(rollout.Snapshot{
		Now: time.Now(), Intent: p.spec.Intent, Policy: p.spec.Policy, Routers: routers, Reading: kept.databases.Reading, Record: kept.journal.Record,
	})
	p.assessment, p.details = a, details
	kept.journal.Memory, kept.journal.Ledger = a.Report.Memory, a.Ledger
	kept.flaps, kept.optional = kept.flaps.Noting(a, kept.journal.State), map[capability.ScopeID]bool{}
	for _, s := range a.Report.Scopes {
		kept.optional[s.ID] = !a.Matters(s)
	}
	var drift []string
	drift, kept.positions = kept.positions.Drift(a, kept.journal.State)
	p.announceDrift(drift)
}

// faultOf returns the reason why a router cannot be read, if it cannot.
func faultOf(r *survey.Router) string {
	switch err := r.Err; {
	case r.Pending:
		return v1alpha1.ReasonReading
	case err == nil:
		return ""
	case errors.Is(err, errSecret):
		return v1alpha1.ReasonSecretUnavailable
	case errors.Is(err, survey.ErrSettings):
		return v1alpha1.ReasonInvalidSpec
	case errors.Is(err, survey.ErrIdentity):
		return v1alpha1.ReasonIdentityMismatch
	case errors.Is(err, platform.ErrUnknownPlatform):
		return v1alpha1.ReasonUnknownPlatform
	case errors.Is(err, platform.ErrNoInstance), errors.Is(err, platform.ErrAmbiguousInstance):
		return v1alpha1.ReasonInstanceUnclear
	}
	switch fault := gnmiclient.Classify(r.Err); {
	case fault == gnmiclient.FaultLogin:
		return v1alpha1.ReasonLoginRefused
	case fault == gnmiclient.FaultTLS:
		return v1alpha1.ReasonTLSFailed
	case fault.Passing():
		return v1alpha1.ReasonRouterUnreachable
	}
	return v1alpha1.ReasonReadFailed
}
