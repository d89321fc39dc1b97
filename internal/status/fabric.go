package status

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/spec"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

const (
	mostHeld      = 10
	mostAbandoned = 20
	// mostBytes keeps the status, its record aside, under 64 KiB.
	mostBytes = 62 << 10
)

// Fabric returns the status that follows old, without its record, and the figures for the metrics.
func (v *View) Fabric(old v1alpha1.IsisFabricStatus) (v1alpha1.IsisFabricStatus, Figures) {
	figures := v.figures()
	applied, managed := v.applied()
	abandoned := v.Abandoned(v.Untraced)
	status := v1alpha1.IsisFabricStatus{
		ObservedGeneration:   v.Revision.Generation,
		LastHandledReconcile: v.Revision.Request,
		Conditions:           slices.Clone(old.Conditions),
		Supported:            fmt.Sprintf("%d/%d", figures.Routers.Supported, figures.Routers.Total()),
		Applied:              fmt.Sprintf("%d/%d", applied, managed),
		Membership:           v1alpha1.MembershipLSDB,
		InsecureRouters:      int32(v.insecure()),
		Warnings:             v.warnings(),
		Held:                 v.held(),
		Rollout:              rolloutStatus(v.State.Shown()),
		Abandoned:            abandoned[:min(len(abandoned), mostAbandoned)],
	}
	if v.Policy.DeclaredMembership {
		status.Membership = v1alpha1.MembershipDeclared
	}
	wait := v.Wait()
	if wait.Reason != "" {
		status.Wait = &v1alpha1.Wait{Reason: string(wait.Reason), Message: text.Printable(wait.Why, longestReason), Deadline: *timestamp(wait.Deadline)}
	}

	sights := v.sights()
	exposed, readiness := v.exposed(sights), v.readiness(wait)
	if exposed.reason == v1alpha1.ReasonSending {
		readiness.message = "EXPOSED: " + v.sending(1) + "; " + readiness.message
	}
	c := conditions{&status.Conditions, status.ObservedGeneration, v.Now}
	c.setReadiness(readiness)
	c.set(v1alpha1.ConditionSupported, v.supported(figures.Routers))
	c.set(v1alpha1.ConditionExposed, exposed)
	c.set(v1alpha1.ConditionTruncating, v.truncating())
	c.set(v1alpha1.ConditionAttestationExpiring, v.expiring())
	status.Risk = v.worstRisk(sights)
	status.Scopes, status.UnlistedScopes = v.scopes(sights, mostBytes-size(status))
	return status, figures
}

func size[T any](part T) int {
	encoded, _ := json.Marshal(part) // the API's types always encode
	return len(encoded)
}

// fitting returns the first items of a list, as many as fit in so many bytes of JSON.
func fitting[T any](list []T, bytes int) []T {
	bytes -= len("[")
	for i, item := range list {
		if bytes -= size(item) + len(","); bytes < 0 {
			return list[:i]
		}
	}
	return list
}

// Invalid returns the fabric's status, marked as stalled by a fault that keeps it
// from being run. What it remembers is kept, and what it claimed is withdrawn.
func Invalid(fabric *v1alpha1.IsisFabric, fault error, now time.Time) v1alpha1.IsisFabricStatus {
	status := *fabric.Status.DeepCopy()
	status.ObservedGeneration, status.LastHandledReconcile = fabric.Generation, spec.Request(fabric)
	status.Risk, status.Wait, status.Supported, status.Applied = v1alpha1.RiskUnknown, nil, "", ""
	status.RoutersLag = false // nobody is to wait for them: they are not written until the fault is mended
	// Without a record, the scopes are the first release's memory and must stay as they are.
	if len(status.Record) > 0 {
		for i := range status.Scopes {
			status.Scopes[i].Risk, status.Scopes[i].Gates = v1alpha1.RiskUnknown, nil
		}
	}
	c := conditions{&status.Conditions, fabric.Generation, now}
	c.setReadiness(stalled(v1alpha1.ReasonInvalidSpec, fault.Error()))
	for _, kind := range []string{v1alpha1.ConditionSupported, v1alpha1.ConditionExposed, v1alpha1.ConditionTruncating} {
		c.set(kind, finding{metav1.ConditionUnknown, v1alpha1.ReasonInvalidSpec, "nothing is judged until the fault that Ready names is mended"})
	}
	return status
}

// applied counts a router that was never read as managed: it may have a switch.
func (v *View) applied() (applied, managed int) {
	for _, p := range v.Plans {
		switch {
		case v.Unknown(p), p.Any(func(d rollout.Decision) bool { return !d.AsWanted() }):
			managed++
		case p.Any(func(d rollout.Decision) bool { return d.Want != rollout.WantNothing }):
			applied, managed = applied+1, managed+1
		}
	}
	return applied, managed
}

func (v *View) insecure() (routers int) {
	for _, d := range v.Details {
		if d.Transport != TransportTLS && d.Transport != TransportPinned {
			routers++
		}
	}
	return routers
}

func (v *View) held() []v1alpha1.HeldSwitch {
	type key struct {
		name  string
		level isis.Level
		hold  rollout.Hold
		why   string
	}
	var kinds []v1alpha1.HeldSwitch
	index := map[key]int{}
	for _, p := range v.Plans {
		for _, d := range p.Decisions {
			if d.Hold == "" {
				continue
			}
			k := key{d.Switch.Name, d.Switch.Level, d.Hold, d.Why}
			i, listed := index[k]
			if !listed && len(kinds) == mostHeld {
				continue
			}
			if !listed {
				i, index[k] = len(kinds), len(kinds)
				kinds = append(kinds, v1alpha1.HeldSwitch{Switch: d.Switch.Label(), Hold: string(d.Hold), Reason: text.Printable(d.Why, longestReason)})
			}
			if kinds[i].Count++; len(kinds[i].Routers) < namesInMessage {
				kinds[i].Routers = append(kinds[i].Routers, short(p.Label))
			}
		}
	}
	return kinds
}

// timestamp rounds up to the second that the API keeps, so that no wait seems shorter than it is.
func timestamp(t time.Time) *metav1.Time {
	if t.IsZero() {
		return nil
	}
	return &metav1.Time{Time: t.Add(time.Second - 1).Truncate(time.Second)}
}
