package controllers

import (
	"context"
	"time"

	corev1 "k8s.io/api/core/v1"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/client-go/util/workqueue"
	ctrl "sigs.k8s.io/controller-runtime"
	"sigs.k8s.io/controller-runtime/pkg/builder"
	"sigs.k8s.io/controller-runtime/pkg/cache"
	"sigs.k8s.io/controller-runtime/pkg/client"
	"sigs.k8s.io/controller-runtime/pkg/controller"
	"sigs.k8s.io/controller-runtime/pkg/event"
	"sigs.k8s.io/controller-runtime/pkg/handler"
	"sigs.k8s.io/controller-runtime/pkg/predicate"
	"sigs.k8s.io/controller-runtime/pkg/source"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

const (
	// workers is high because a pass mostly waits on routers, and one fabric's
	// wait must not be another's.
	workers = 256
	// debounce folds a burst, such as applying a thousand routers, into few passes.
	debounce = 100 * time.Millisecond
	// longestRetry keeps an API server outage from delaying the next reading for long.
	longestRetry = 5 * time.Second
)

type queue = workqueue.TypedRateLimitingInterface[ctrl.Request]

// CacheOptions limits the cache to the namespaces, if any are given, and to
// labeled Secrets: no other is ever held in memory or sent to a router.
func CacheOptions(namespaces []string) cache.Options {
	opts := cache.Options{
		DefaultTransform: slim,
		ByObject: map[client.Object]cache.ByObject{
			&corev1.Secret{}: {Label: labels.SelectorFromSet(labels.Set{v1alpha1.SecretLabel: "true"})},
		},
	}
	if len(namespaces) > 0 {
		opts.DefaultNamespaces = map[string]cache.Config{}
		for _, namespace := range namespaces {
			opts.DefaultNamespaces[namespace] = cache.Config{}
		}
	}
	return opts
}

// slim drops the metadata that is most of a cached object's size.
func slim(in any) (any, error) {
	if object, ok := in.(client.Object); ok {
		object.SetManagedFields(nil)
		delete(object.GetAnnotations(), corev1.LastAppliedConfigAnnotation)
	}
	return in, nil
}

// Setup adds the reconciler to a manager.
func Setup(mgr ctrl.Manager, opts Options) error {
	r := NewFabricReconciler(mgr.GetClient(), mgr.GetAPIReader(), mgr.GetEventRecorder("isis-fabric-operator"), nil, opts)
	edited := predicate.Or(predicate.GenerationChangedPredicate{}, predicate.LabelChangedPredicate{})
	return ctrl.NewControllerManagedBy(mgr).
		For(&v1alpha1.IsisFabric{}, builder.WithPredicates(predicate.Or(edited, predicate.AnnotationChangedPredicate{}))).
		Watches(&v1alpha1.IsisRouter{}, soon(fabricOf), builder.WithPredicates(edited)).
		// A Secret has no generation, so every change to one counts.
		Watches(&corev1.Secret{}, soon(r.fabricsBeside)).
		WatchesRawSource(source.Func(func(_ context.Context, q queue) error {
			r.wake = func(key types.NamespacedName) { q.AddAfter(ctrl.Request{NamespacedName: key}, debounce) }
			return nil
		})).
		WithOptions(controller.Options{
			MaxConcurrentReconciles: workers,
			RateLimiter:             workqueue.NewTypedItemExponentialFailureRateLimiter[ctrl.Request](debounce, longestRetry),
		}).
		Complete(r)
}

// soon queues, after the debounce, the fabrics that an object bears on.
func soon(fabrics func(client.Object) []types.NamespacedName) handler.EventHandler {
	add := func(q queue, objects ...client.Object) {
		for _, object := range objects {
			for _, key := range fabrics(object) {
				q.AddAfter(ctrl.Request{NamespacedName: key}, debounce)
			}
		}
	}
	return handler.Funcs{
		CreateFunc: func(_ context.Context, e event.CreateEvent, q queue) { add(q, e.Object) },
		UpdateFunc: func(_ context.Context, e event.UpdateEvent, q queue) { add(q, e.ObjectOld, e.ObjectNew) },
		DeleteFunc: func(_ context.Context, e event.DeleteEvent, q queue) { add(q, e.Object) },
	}
}

func fabricOf(router client.Object) []types.NamespacedName {
	return []types.NamespacedName{fabricKey(router.(*v1alpha1.IsisRouter))}
}

func fabricKey(router *v1alpha1.IsisRouter) types.NamespacedName {
	return types.NamespacedName{Namespace: router.Namespace, Name: string(router.Spec.Fabric)}
}

func (r *FabricReconciler) fabricsBeside(secret client.Object) []types.NamespacedName {
	r.mu.Lock()
	defer r.mu.Unlock()
	var keys []types.NamespacedName
	for key := range r.trackers {
		if key.Namespace == secret.GetNamespace() {
			keys = append(keys, key)
		}
	}
	return keys
}
