package controllers

import (
	"slices"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// sameRouterStatus is equality.Semantic.DeepEqual without the reflection, which
// would be half the cost of a pass over a large fabric.
func sameRouterStatus(a, b *v1alpha1.IsisRouterStatus) bool {
	return a.ObservedGeneration == b.ObservedGeneration && a.FabricUID == b.FabricUID &&
		a.SystemID == b.SystemID && a.Hostname == b.Hostname && a.Platform == b.Platform && a.Software == b.Software &&
		a.Instance == b.Instance && a.Transport == b.Transport && a.Support == b.Support && a.Generation == b.Generation && a.Fragments == b.Fragments &&
		slices.Equal(a.Levels, b.Levels) && slices.Equal(a.Areas, b.Areas) && slices.Equal(a.Sends, b.Sends) &&
		slices.Equal(a.Neighbors, b.Neighbors) && slices.Equal(a.PlannedChange, b.PlannedChange) &&
		slices.EqualFunc(a.Conditions, b.Conditions, sameCondition) &&
		slices.EqualFunc(a.Evidence, b.Evidence, sameEvidence) && slices.EqualFunc(a.Switches, b.Switches, sameSwitch)
}

func sameCondition(a, b metav1.Condition) bool {
	sameTime := a.LastTransitionTime.Equal(&b.LastTransitionTime)
	a.LastTransitionTime = b.LastTransitionTime
	return sameTime && a == b
}

func sameEvidence(a, b v1alpha1.Evidence) bool {
	return a.Level == b.Level && a.Verdict == b.Verdict && a.Source == b.Source && a.Reason == b.Reason && slices.Equal(a.Codepoints, b.Codepoints)
}

func sameSwitch(a, b v1alpha1.SwitchStatus) bool {
	return a.Name == b.Name && a.State == b.State && a.Wanted == b.Wanted && a.Original == b.Original && a.Reason == b.Reason && slices.Equal(a.Covers, b.Covers)
}
