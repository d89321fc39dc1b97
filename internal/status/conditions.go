package status

import (
	"slices"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// finding is a condition without its type. The zero finding removes the condition.
type finding struct {
	status          metav1.ConditionStatus
	reason, message string
}

// conditions edits a list in place, moving a timestamp only with its status.
type conditions struct {
	list       *[]metav1.Condition
	generation int64
	now        time.Time
}

func (c conditions) set(kind string, f finding) {
	if f.status == "" {
		*c.list = slices.DeleteFunc(*c.list, func(old metav1.Condition) bool { return old.Type == kind })
		return
	}
	meta.SetStatusCondition(c.list, metav1.Condition{
		Type: kind, Status: f.status, Reason: f.reason, Message: text.Printable(f.message, longestMessage),
		ObservedGeneration: c.generation, LastTransitionTime: metav1.NewTime(c.now).Rfc3339Copy(),
	})
}

// standing is Ready, with which of Reconciling and Stalled explains it, if either.
type standing struct {
	finding
	explainedBy string
}

func ready(reason, message string) standing {
	return standing{finding: finding{metav1.ConditionTrue, reason, message}}
}

func idle(reason, message string) standing {
	return standing{finding: finding{metav1.ConditionFalse, reason, message}}
}

func reconciling(reason, message string) standing {
	return standing{idle(reason, message).finding, v1alpha1.ConditionReconciling}
}

func stalled(reason, message string) standing {
	return standing{idle(reason, message).finding, v1alpha1.ConditionStalled}
}

func (c conditions) setReadiness(s standing) {
	c.set(v1alpha1.ConditionReady, s.finding)
	for _, kind := range []string{v1alpha1.ConditionReconciling, v1alpha1.ConditionStalled} {
		var f finding
		if kind == s.explainedBy {
			f = finding{metav1.ConditionTrue, s.reason, s.message}
		}
		c.set(kind, f)
	}
}
