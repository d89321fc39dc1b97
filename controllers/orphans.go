package controllers

import (
	"context"
	"time"

	"k8s.io/apimachinery/pkg/types"
	ctrl "sigs.k8s.io/controller-runtime"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
)

// orphanGrace lets routers be applied just ahead of their fabric without remark.
const orphanGrace = 5 * time.Second

// markOrphans tells the routers of a fabric that does not exist.
func (r *FabricReconciler) markOrphans(ctx context.Context, fabric types.NamespacedName) (ctrl.Result, error) {
	var routers v1alpha1.IsisRouterList
	if err := r.client.List(ctx, &routers, client.InNamespace(fabric.Namespace), client.UnsafeDisableDeepCopy); err != nil {
		return ctrl.Result{}, err
	}
	var result ctrl.Result
	deadline := time.Now().Add(publishBudget)
	for i := range routers.Items {
		router := &routers.Items[i]
		if fabricKey(router) != fabric {
			continue
		}
		next := status.Orphan(router, time.Now())
		switch {
		case sameRouterStatus(&router.Status, &next):
		case time.Since(router.CreationTimestamp.Time) < orphanGrace || time.Now().After(deadline):
			result.RequeueAfter = time.Second
		default:
			if _, err := patchRouterStatus(ctx, r.client, router, next); err != nil {
				return ctrl.Result{}, err
			}
		}
	}
	return result, nil
}
