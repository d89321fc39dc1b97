// Package controllers runs each fabric: gather, decide, act, write status. The
// deciding is done elsewhere, by packages capability and rollout.
package controllers

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	apierrors "k8s.io/apimachinery/pkg/api/errors"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/client-go/tools/events"
	ctrl "sigs.k8s.io/controller-runtime"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// Options configure the reconciler.
type Options struct {
	Survey survey.Options
	// Fabrics selects, by label, the fabrics that this process runs.
	Fabrics labels.Selector
	// RestoreTimeout is how long deletionPolicy Restore tries, besides its soaks.
	RestoreTimeout time.Duration
	// Leading returns an error if this process may have lost its lease.
	Leading func() error
	Metrics prometheus.Registerer
}

// FabricReconciler reconciles an IsisFabric together with its IsisRouters.
type FabricReconciler struct {
	opts   Options
	client client.Client
	// live reads past the cache. A fabric's status holds its record, and
	// acting on an old copy of it could repeat or skip a step.
	live     client.Reader
	recorder events.EventRecorder
	wake     func(types.NamespacedName)

	mu       sync.Mutex
	trackers map[types.NamespacedName]*tracker
}

// NewFabricReconciler returns a reconciler that reads through cached, except for
// the fabric itself, and calls wake when a router brings news for a fabric.
func NewFabricReconciler(cached client.Client, live client.Reader, recorder events.EventRecorder, wake func(types.NamespacedName), opts Options) *FabricReconciler {
	return &FabricReconciler{opts: opts, client: cached, live: live, recorder: recorder, wake: wake, trackers: map[types.NamespacedName]*tracker{}}
}

// Close hangs up on the routers of every fabric.
func (r *FabricReconciler) Close() {
	r.mu.Lock()
	keys := slices.Collect(maps.Keys(r.trackers))
	r.mu.Unlock()
	for _, key := range keys {
		r.forget(key)
	}
}

// +kubebuilder:rbac:groups=isisfabric.io,resources=isisfabrics,verbs=get;list;watch;patch
// +kubebuilder:rbac:groups=isisfabric.io,resources=isisfabrics/status,verbs=update
// +kubebuilder:rbac:groups=isisfabric.io,resources=isisrouters,verbs=list;watch
// +kubebuilder:rbac:groups=isisfabric.io,resources=isisrouters/status,verbs=patch
// +kubebuilder:rbac:groups="",resources=secrets,verbs=list;watch
// +kubebuilder:rbac:groups=events.k8s.io,resources=events,verbs=create;patch

// Reconcile makes one pass over a fabric.
func (r *FabricReconciler) Reconcile(ctx context.Context, req ctrl.Request) (ctrl.Result, error) {
	fabric := &v1alpha1.IsisFabric{}
	switch err := r.live.Get(ctx, req.NamespacedName, fabric); {
	case apierrors.IsNotFound(err):
		r.forget(req.NamespacedName)
		return r.markOrphans(ctx, req.NamespacedName)
	case err != nil:
		return ctrl.Result{}, err
	case !r.opts.Fabrics.Matches(labels.Set(fabric.Labels)):
		r.forget(req.NamespacedName)
		return ctrl.Result{}, nil
	}

	next, err := r.reconcileFabric(ctx, fabric)
	if apierrors.IsConflict(err) {
		// Someone edited the fabric under us. That is how a new spec stops a
		// rollout before its next wave: start over from what they wrote.
		return ctrl.Result{RequeueAfter: debounce}, nil
	}
	if err != nil || next.IsZero() {
		return ctrl.Result{}, client.IgnoreNotFound(err)
	}
	return ctrl.Result{RequeueAfter: max(time.Until(next), time.Millisecond)}, nil
}

// reconcileFabric returns when the next pass is due, or zero if none is.
func (r *FabricReconciler) reconcileFabric(ctx context.Context, fabric *v1alpha1.IsisFabric) (time.Time, error) {
	if err := r.holdForRestore(ctx, fabric, fabric.Spec.DeletionPolicy == v1alpha1.DeletionRestore); err != nil {
		return time.Time{}, err
	}
	if !fabric.DeletionTimestamp.IsZero() && !heldForRestore(fabric) {
		r.forget(client.ObjectKeyFromObject(fabric))
		return time.Time{}, nil
	}
	p := &pass{reconciler: r, kept: r.track(ctx, fabric), fabric: fabric}
	return p.run(ctx)
}
