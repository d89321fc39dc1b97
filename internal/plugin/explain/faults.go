package explain

import (
	"fmt"
	"slices"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// fault is one reason for which some routers are not ready. Its message names the cure.
type fault struct {
	reason, firstMessage string
	routers              []string
}

// Unread counts the IsisRouters that the operator has yet to read as they now are.
func Unread(routers []v1alpha1.IsisRouter) (count int) {
	for _, r := range routers {
		if awaitsReading(r) {
			count++
		}
	}
	return count
}

func awaitsReading(r v1alpha1.IsisRouter) bool {
	ready := meta.FindStatusCondition(r.Status.Conditions, v1alpha1.ConditionReady)
	return r.Status.ObservedGeneration != r.Generation ||
		ready != nil && (ready.Reason == v1alpha1.ReasonReading || ready.Reason == v1alpha1.ReasonFabricNotFound)
}

func faults(routers []v1alpha1.IsisRouter) []fault {
	var all []fault
	for _, r := range routers {
		ready := meta.FindStatusCondition(r.Status.Conditions, v1alpha1.ConditionReady)
		if ready == nil || ready.Status == metav1.ConditionTrue || awaitsReading(r) {
			continue
		}
		i := slices.IndexFunc(all, func(f fault) bool { return f.reason == ready.Reason })
		if i < 0 {
			i, all = len(all), append(all, fault{reason: ready.Reason, firstMessage: ready.Message})
		}
		all[i].routers = append(all[i].routers, r.Name)
	}
	return all
}

func (a *adviser) onRouters(routers []v1alpha1.IsisRouter) {
	if len(routers) == 0 {
		a.add(Advice{Kind: "NoRouters", Command: a.importCommand("routers.csv"),
			Text: "No IsisRouter has spec.fabric: " + a.Name + ", so there is no router to read. Declare them from your inventory, here called routers.csv:"})
	}
	for _, f := range faults(routers) {
		if f.reason == v1alpha1.ReasonWriteFailed && halted(a.IsisFabric) {
			continue // the halt has its own step, with the same command
		}
		a.add(Advice{Kind: f.reason, Command: a.command("reconcile"),
			Text: fmt.Sprintf("Mend IsisRouter %s: %s. Then have it read again:", text.List(f.routers, namesInAdvice), f.firstMessage)})
	}
}
