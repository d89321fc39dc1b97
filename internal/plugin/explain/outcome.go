// Package explain turns the statuses of a fabric and its routers into what a
// person asks of them: how it stands, what to do next, and what is about to
// be written. It does no I/O, and expects their text to be printable.
package explain

import (
	"fmt"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/spec"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Outcome is how a fabric stands, in a word.
type Outcome string

// The outcomes.
const (
	// Ready: every switch is as wanted.
	Ready Outcome = "Ready"
	// NeedsPerson: the operator can get no further alone.
	NeedsPerson Outcome = "NeedsPerson"
	// InProgress: the operator is reading, writing or waiting.
	InProgress Outcome = "InProgress"
	// OutOfDate: the status does not describe what was last asked for.
	OutOfDate Outcome = "Stale"
)

// Stale says why a fabric's status cannot be believed, if so.
func Stale(fabric *v1alpha1.IsisFabric) string {
	status, request := fabric.Status, spec.Request(fabric)
	switch {
	case status.ObservedGeneration <= 0:
		return "no operator has seen this fabric"
	case status.ObservedGeneration != fabric.Generation:
		return fmt.Sprintf("the status is of generation %d, and the spec is at %d", status.ObservedGeneration, fabric.Generation)
	case text.Printable(request, 4096) != text.Printable(status.LastHandledReconcile, 4096):
		return "the operator has not yet handled the request to reconcile"
	}
	return ""
}

// Standing is an Outcome with its reason and message.
type Standing struct {
	Outcome Outcome `json:"outcome"`
	Reason  string  `json:"reason"`
	Message string  `json:"message"`
}

// StandingOf never takes a stale status for an answer.
func StandingOf(fabric *v1alpha1.IsisFabric) Standing {
	conditions := fabric.Status.Conditions
	ready := meta.FindStatusCondition(conditions, v1alpha1.ConditionReady)
	if stale := Stale(fabric); stale != "" {
		return Standing{OutOfDate, string(OutOfDate), stale}
	}
	if ready == nil {
		return Standing{OutOfDate, string(OutOfDate), "the status has no Ready condition"}
	}
	outcome := NeedsPerson
	switch {
	case ready.Status == metav1.ConditionTrue:
		outcome = Ready
	case meta.IsStatusConditionTrue(conditions, v1alpha1.ConditionReconciling):
		outcome = InProgress
	// How the revert ends is part of what a person must know.
	case phase(fabric) == rollout.Reverting && !fabric.Spec.Suspend && !fabric.Spec.DryRun:
		outcome = InProgress
	}
	return Standing{outcome, ready.Reason, ready.Message}
}

func phase(fabric *v1alpha1.IsisFabric) rollout.Phase {
	if fabric.Status.Rollout == nil {
		return ""
	}
	return rollout.Phase(fabric.Status.Rollout.Phase)
}

func halted(fabric *v1alpha1.IsisFabric) bool {
	return phase(fabric) == rollout.Halted || phase(fabric) == rollout.Reverting
}
