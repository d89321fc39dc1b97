// Package status writes an assessment in the API's terms, and reads back from
// them what must outlive the process. It does no I/O. Nothing that it writes
// depends on when a reading was taken, so status changes only when a fact does.
package status

import (
	"fmt"
	"slices"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/assess"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Bounds on what status repeats.
const (
	namesInMessage = 5
	longestName    = 64
	longestReason  = 400
	longestMessage = 2000
	mostHeld       = 10
	mostAbandoned  = 20
)

// Progress is the state of a fabric's rollout.
type Progress struct {
	rollout.State
	// Retrying is the passing fault that the wave is waiting out, if any.
	Retrying string
}

// Fabric returns the status that follows old.
func Fabric(old v1alpha1.IsisFabricStatus, a *assess.Assessment, progress Progress, abandoned []string) v1alpha1.IsisFabricStatus {
	tally := Tally(a)
	applied, managed := applied(a)
	status := v1alpha1.IsisFabricStatus{
		ObservedGeneration:   a.Spec.Revision.Generation,
		LastHandledReconcile: a.Spec.Revision.Request,
		Conditions:           slices.Clone(old.Conditions),
		Supported:            fmt.Sprintf("%d/%d", tally.Supported, tally.Total()),
		Applied:              fmt.Sprintf("%d/%d", applied, managed),
		Membership:           v1alpha1.MembershipLSDB,
		Scopes:               scopes(a),
		Held:                 held(a),
		Rollout:              rolloutStatus(progress.State),
		Abandoned:            abandoned[:min(len(abandoned), mostAbandoned)],
	}
	if a.Spec.Policy.DeclaredMembership {
		status.Membership = v1alpha1.MembershipDeclared
	}
	for _, r := range a.Routers {
		if r.Transport == assess.TransportPlaintext || r.Transport == assess.TransportUnverified || r.Transport == assess.TransportRSAKeyExchange {
			status.InsecureRouters++
		}
	}
	c := conditions{&status.Conditions, status.ObservedGeneration, a.Now}
	c.setReadiness(readiness(a, progress, status))
	c.set(v1alpha1.ConditionSupported, supported(a, tally))
	c.set(v1alpha1.ConditionExposed, exposed(a))
	c.set(v1alpha1.ConditionTruncating, truncating(a))
	c.set(v1alpha1.ConditionAttestationExpiring, expiring(a))
	return status
}

// Invalid returns old, marked as stalled by a fault in the spec. What old
// remembers is kept, and what it claimed is withdrawn.
func Invalid(fabric *v1alpha1.IsisFabric, fault error, now time.Time) v1alpha1.IsisFabricStatus {
	status := *fabric.Status.DeepCopy()
	status.ObservedGeneration, status.LastHandledReconcile = fabric.Generation, assess.Request(fabric)
	c := conditions{&status.Conditions, fabric.Generation, now}
	c.setReadiness(stalled(v1alpha1.ReasonInvalidSpec, fault.Error()))
	for _, kind := range []string{v1alpha1.ConditionSupported, v1alpha1.ConditionExposed, v1alpha1.ConditionTruncating} {
		c.set(kind, finding{metav1.ConditionUnknown, v1alpha1.ReasonInvalidSpec, "nothing is judged until the spec is mended"})
	}
	return status
}

// ReadAt returns when the scopes that matter were read, and whether all could be.
func ReadAt(a *assess.Assessment) (at time.Time, whole bool) {
	at = a.Now
	for _, s := range relevant(a) {
		if !s.Read {
			return time.Time{}, false
		}
		if s.Reading.At.Before(at) {
			at = s.Reading.At
		}
	}
	return at, true
}

// relevant returns the scopes that are listed, or on which a wish depends.
func relevant(a *assess.Assessment) []*capability.ScopeReport {
	return slices.DeleteFunc(slices.Clone(a.Report.Scopes), func(s *capability.ScopeReport) bool {
		_, listed := a.Intent.Wishes[s.ID]
		return !listed && s.Gated.Empty()
	})
}

// applied counts a router that was never read as managed: it may have a switch.
func applied(a *assess.Assessment) (applied, managed int) {
	for i, p := range a.Plans {
		switch {
		case neverRead(a, i):
			managed++
		case slices.ContainsFunc(p.Decisions, func(d rollout.Decision) bool { return !d.AsWanted() }):
			managed++
		case slices.ContainsFunc(p.Decisions, func(d rollout.Decision) bool { return d.Want != rollout.WantNothing }):
			applied, managed = applied+1, managed+1
		}
	}
	return applied, managed
}

// neverRead overlooks a router that is excluded, as one that was decommissioned is.
func neverRead(a *assess.Assessment, i int) bool {
	r := a.Routers[i]
	_, excluded := a.Spec.Policy.Exclusions[r.ID()]
	return r.State.SystemID.IsZero() && !excluded
}

func held(a *assess.Assessment) []v1alpha1.HeldSwitch {
	var kinds []v1alpha1.HeldSwitch
	for _, p := range a.Plans {
		for _, d := range p.Decisions {
			if d.Hold == "" {
				continue
			}
			kind := v1alpha1.HeldSwitch{Switch: d.Switch.Label(), Hold: string(d.Hold), Reason: text.Printable(d.Why, longestReason)}
			i := slices.IndexFunc(kinds, func(k v1alpha1.HeldSwitch) bool {
				return k.Switch == kind.Switch && k.Hold == kind.Hold && k.Reason == kind.Reason
			})
			if i < 0 && len(kinds) == mostHeld {
				continue
			}
			if i < 0 {
				i, kinds = len(kinds), append(kinds, kind)
			}
			if kinds[i].Count++; len(kinds[i].Routers) < namesInMessage {
				kinds[i].Routers = append(kinds[i].Routers, short(p.Label))
			}
		}
	}
	return kinds
}

func short(name string) string { return text.Printable(name, longestName) }
