package explain

import (
	"cmp"
	"slices"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// changeOf sorts a router's switches into those that move and those that are held.
func changeOf(fabric *v1alpha1.IsisFabric, r *v1alpha1.IsisRouter) (change Change, held []v1alpha1.SwitchStatus) {
	change = Change{
		Router: r.Name, SystemID: r.Status.SystemID, Platform: r.Status.Platform,
		Set: append([]v1alpha1.Operation{}, r.Status.PlannedChange...),
	}
	var waits []string
	for _, sw := range r.Status.Switches {
		switch {
		case !moves(fabric, r, sw):
			if sw.Reason != "" {
				held = append(held, sw)
			}
			continue
		case isOn(sw):
			change.TurnOff = append(change.TurnOff, sw.Name)
			change.retreats = change.retreats || sw.Wanted == sw.State
		default:
			change.TurnOn = append(change.TurnOn, sw.Name)
		}
		waits = append(waits, pause(fabric, r, sw))
	}
	if len(waits) > 0 && !slices.Contains(waits, "") {
		change.Waits = waits[0]
	}
	return change, held
}

func isOn(sw v1alpha1.SwitchStatus) bool { return sw.State == string(rollout.WantOn) }

func moves(fabric *v1alpha1.IsisFabric, r *v1alpha1.IsisRouter, sw v1alpha1.SwitchStatus) bool {
	if sw.Reason == "" {
		return sw.Wanted != "" && sw.Wanted != sw.State
	}
	if sw.Reason == rollout.WhySuspended {
		return true
	}
	// Under whenUnsupported: Disable a switch moves against its wish, with a reason.
	return sw.Wanted == sw.State && len(r.Status.PlannedChange) > 0 &&
		!slices.ContainsFunc(fabric.Status.Held, func(h v1alpha1.HeldSwitch) bool { return h.Switch == sw.Name && h.Reason == sw.Reason })
}

// pause says what a move waits for, if anything. A router's status does not
// tell, and the fabric's names only the first few routers that wait.
func pause(fabric *v1alpha1.IsisFabric, r *v1alpha1.IsisRouter, sw v1alpha1.SwitchStatus) string {
	if r.Spec.Suspend {
		return rollout.WhySuspended
	}
	// A router that refused a Set, or that is managed twice, still answers, and takes its turn in a wave.
	if ready := meta.FindStatusCondition(r.Status.Conditions, v1alpha1.ConditionReady); ready != nil && ready.Status != metav1.ConditionTrue &&
		ready.Reason != v1alpha1.ReasonWriteFailed && ready.Reason != v1alpha1.ReasonManagedTwice {
		return ready.Message
	}
	for _, h := range fabric.Status.Held {
		if h.Hold == string(rollout.HoldPaused) && h.Switch == sw.Name && slices.Contains(h.Routers, cmp.Or(r.Status.Hostname, r.Name)) {
			return h.Reason
		}
	}
	for _, level := range r.Status.Levels {
		if isOn(sw) || !isis.SwitchLabeled(sw.Name).Controls(isis.Level(level)) {
			continue
		}
		scope := ScopeOf(fabric, r, level)
		for _, gate := range scope.Gates {
			if !gate.Open && known(gate.Codepoints).Overlaps(known(sw.Covers)) {
				return "the gate of " + ScopeName(scope) + " is closed for now"
			}
		}
	}
	return ""
}
