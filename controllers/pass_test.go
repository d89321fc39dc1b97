package controllers

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"k8s.io/apimachinery/pkg/api/meta"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/client-go/tools/events"
	ctrl "sigs.k8s.io/controller-runtime"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
	"github.com/isisfabric/isis-fabric-operator/test/bubble"
)

// oneFabric is an API server that holds a fabric and its routers.
type oneFabric struct {
	client.Client
	fabric  v1alpha1.IsisFabric
	routers []v1alpha1.IsisRouter
}

func (api *oneFabric) Get(_ context.Context, _ client.ObjectKey, into client.Object, _ ...client.GetOption) error {
	api.fabric.DeepCopyInto(into.(*v1alpha1.IsisFabric))
	return nil
}

func (api *oneFabric) List(_ context.Context, into client.ObjectList, _ ...client.ListOption) error {
	if list, ok := into.(*v1alpha1.IsisRouterList); ok {
		list.Items = api.routers
	}
	return nil
}

func (api *oneFabric) Status() client.SubResourceWriter { return fabricStatus{fabric: &api.fabric} }

type fabricStatus struct {
	client.SubResourceWriter
	fabric *v1alpha1.IsisFabric
}

func (s fabricStatus) Update(_ context.Context, from client.Object, _ ...client.SubResourceUpdateOption) error {
	from.(*v1alpha1.IsisFabric).DeepCopyInto(s.fabric)
	return nil
}

// Patch writes a router's status as slowly as a busy API server does.
func (fabricStatus) Patch(_ context.Context, router client.Object, _ client.Patch, _ ...client.SubResourcePatchOption) error {
	time.Sleep(publishBudget)
	router.SetResourceVersion("2")
	return nil
}

// downRouter never answers, and counts how often its back-off is ended.
type downRouter struct {
	survey.Connection
	retries atomic.Int32
}

func (*downRouter) Open(context.Context) (platform.Driver, error) { return nil, errors.New("down") }
func (r *downRouter) RetryNow()                                   { r.retries.Add(1) }
func (*downRouter) HangUp()                                       {}
func (*downRouter) Close() error                                  { return nil }

func reconcilerOf(api *oneFabric, down *downRouter) *FabricReconciler {
	return NewFabricReconciler(api, api, &events.FakeRecorder{}, func(types.NamespacedName) {}, Options{
		Survey:  survey.Options{Concurrency: 4, Dial: func(survey.Target, gnmiclient.Options) (survey.Connection, error) { return down, nil }},
		Fabrics: labels.Everything(), Metrics: prometheus.NewRegistry(),
	})
}

func TestTheFabricSaysWhileItsRoutersLagBehindIt(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		api := &oneFabric{routers: make([]v1alpha1.IsisRouter, 5*publishers)}
		api.fabric.Name = "core"
		for i := range api.routers {
			r := &api.routers[i]
			r.Name, r.Spec.Fabric, r.ResourceVersion = fmt.Sprint("r", i), "core", "1"
		}
		reconciler := reconcilerOf(api, &downRouter{})
		defer reconciler.Close()
		var lags []bool
		for range 8 {
			if _, err := reconciler.Reconcile(t.Context(), ctrl.Request{NamespacedName: client.ObjectKeyFromObject(&api.fabric)}); err != nil {
				t.Fatal(err)
			}
			if len(api.fabric.Status.Conditions) > 0 {
				lags = append(lags, api.fabric.Status.RoutersLag)
			}
			time.Sleep(rollout.ApplyGap)
		}
		if !slices.Equal(slices.Compact(lags), []bool{true, false}) {
			t.Errorf("routersLag went %v, want true and then false", lags)
		}
	})
}

// Each reading that a request causes wakes the fabric, so a request that was
// carried out on every pass would have the routers read without end.
func TestAReconcileRequestIsCarriedOutOnceThoughTheFabricCannotBeRun(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		const routers = rollout.MaxScopes + 1
		api, down := &oneFabric{routers: make([]v1alpha1.IsisRouter, routers)}, &downRouter{}
		api.fabric.Name = "core"
		for i := range api.routers {
			r := &api.routers[i]
			r.Name, r.Spec.Fabric = fmt.Sprint("r", i), "core"
			r.Status.SystemID = isis.SystemID{0: 1, 4: byte(i >> 8), 5: byte(i)}.String()
			r.Status.Levels, r.Status.Areas = []int32{1}, []string{fmt.Sprintf("49.%04d", i)}
		}
		reconciler := reconcilerOf(api, down)
		defer reconciler.Close()
		for range 4 {
			if _, err := reconciler.Reconcile(t.Context(), ctrl.Request{NamespacedName: client.ObjectKeyFromObject(&api.fabric)}); err != nil {
				t.Fatal(err)
			}
			api.fabric.Annotations = map[string]string{v1alpha1.ReconcileAnnotation: "again"}
			time.Sleep(rollout.ApplyGap)
		}
		if c := meta.FindStatusCondition(api.fabric.Status.Conditions, v1alpha1.ConditionStalled); c == nil || c.Reason != v1alpha1.ReasonInvalidSpec {
			t.Fatalf("want the fabric refused for its many areas, got %v", c)
		}
		if got := down.retries.Load(); got != routers {
			t.Errorf("%d routers had their back-off ended %d times", routers, got)
		}
	})
}
