package main

import (
	"context"
	"errors"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// restart kills the operator of a converged fabric, and watches every version of
// the fabric until its successor has read the network and then read it again.
func restart(ctx context.Context, s *site) error {
	memory, err := s.memory()
	if err != nil {
		return err
	}
	s.earlierPeak = memory.VmHWM
	versions, err := s.Client.Watch(ctx, &v1alpha1.IsisFabricList{}, client.InNamespace(namespace))
	if err != nil {
		return err
	}
	defer versions.Stop()
	counted := make(chan [2]int, 1)
	go func() {
		var seen, gaps int
		for event := range versions.ResultChan() {
			if fabric, ok := event.Object.(*v1alpha1.IsisFabric); ok {
				if seen++; !meta.IsStatusConditionPresentAndEqual(fabric.Status.Conditions, v1alpha1.ConditionReady, metav1.ConditionTrue) {
					gaps++
				}
			}
		}
		counted <- [2]int{seen, gaps}
	}()

	s.manager.Kill()
	if err := errors.Join(s.startManager(), s.afterReading(ctx), s.afterReading(ctx)); err != nil {
		return err
	}
	versions.Stop()
	count := <-counted
	writes, gaps := count[0]-1, count[1] // a watch begins with the present version
	s.report(gaps == 0 && writes >= 0, "a restart, "+s.size(), "no gap in Ready", "%d gaps, %d writes of the fabric's status", gaps, writes)
	return nil
}
