package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"k8s.io/apimachinery/pkg/api/meta"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/client-go/tools/events"
	ctrl "sigs.k8s.io/controller-runtime"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/controllers"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// measurePass times the whole of a pass over a converged fabric, with the API
// server and the routers in memory and no LSDB due.
func measurePass(ctx context.Context, b *bench) error {
	const routers, areas = 10000, 999 // with level 2, the most scopes that a fabric may have
	full, err := timePass(ctx, routers, areas)
	if err != nil {
		return err
	}
	b.report(full <= 250*time.Millisecond, fmt.Sprintf("one pass, %d routers in %d areas", routers, areas), "0.25 s at most", "%.3f s", full.Seconds())
	quarter, errQuarter := timePass(ctx, routers/4, areas/4)
	fewAreas, errFew := timePass(ctx, routers, areas/4)
	if err := errors.Join(errQuarter, errFew); err != nil {
		return err
	}
	both, byAreas := full.Seconds()/quarter.Seconds(), full.Seconds()/fewAreas.Seconds()
	b.report(both <= 6 && byAreas <= 2, "growth of a pass", "linear: 6 and 2 times at most",
		"%.1f times for 4 times the routers and areas, %.1f times for 4 times the areas alone", both, byAreas)
	return nil
}

// timePass returns the median of some passes.
func timePass(ctx context.Context, routers, areas int) (time.Duration, error) {
	network := newMemoryNetwork(routers, areas)
	api := newMemoryAPI(network)
	reconciler := controllers.NewFabricReconciler(api, api, &events.FakeRecorder{}, func(types.NamespacedName) {}, controllers.Options{
		Survey:  survey.Options{Concurrency: concurrency, Client: gnmiclient.Options{Timeout: gnmiclient.DefaultTimeout}, Dial: network.dial},
		Fabrics: labels.Everything(), Leading: func() error { return nil }, Metrics: prometheus.NewRegistry(),
	})
	defer reconciler.Close()
	request := ctrl.Request{NamespacedName: client.ObjectKeyFromObject(&api.fabric)}
	for {
		result, err := reconciler.Reconcile(ctx, request)
		if err != nil {
			return 0, err
		}
		if result.RequeueAfter > time.Minute {
			break
		}
		if err := sleep(ctx, result.RequeueAfter); err != nil {
			return 0, err
		}
	}
	if !meta.IsStatusConditionTrue(api.fabric.Status.Conditions, v1alpha1.ConditionReady) {
		return 0, fmt.Errorf("the fabric is not Ready: %+v", api.fabric.Status.Conditions)
	}

	times, writes := make([]time.Duration, 21), api.writes
	for i := range times {
		start := time.Now()
		if _, err := reconciler.Reconcile(ctx, request); err != nil {
			return 0, err
		}
		times[i] = time.Since(start)
	}
	if api.writes != writes {
		return 0, fmt.Errorf("passes over a converged fabric made %d writes", api.writes-writes)
	}
	slices.Sort(times)
	return times[len(times)/2], nil
}
