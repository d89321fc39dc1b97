package controllers

import (
	"context"
	"slices"
	"time"

	corev1 "k8s.io/api/core/v1"
	ctrl "sigs.k8s.io/controller-runtime"
	"sigs.k8s.io/controller-runtime/pkg/client"
	"sigs.k8s.io/controller-runtime/pkg/controller/controllerutil"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

func heldForRestore(fabric *v1alpha1.IsisFabric) bool {
	return controllerutil.ContainsFinalizer(fabric, v1alpha1.RestoreFinalizer)
}

// holdForRestore adds or removes the finalizer. Only Restore has one, so that
// an Orphan fabric can be deleted even with no operator running.
func (r *FabricReconciler) holdForRestore(ctx context.Context, fabric *v1alpha1.IsisFabric, hold bool) error {
	if hold == heldForRestore(fabric) || hold && !fabric.DeletionTimestamp.IsZero() {
		return nil
	}
	// A patch, since an update would rewrite spec in our spelling.
	patch := client.MergeFromWithOptions(fabric.DeepCopy(), client.MergeFromWithOptimisticLock{})
	if hold {
		controllerutil.AddFinalizer(fabric, v1alpha1.RestoreFinalizer)
	} else {
		controllerutil.RemoveFinalizer(fabric, v1alpha1.RestoreFinalizer)
	}
	return r.client.Patch(ctx, fabric, patch)
}

// finishRestore lets the fabric go if it is restored or out of time, and
// otherwise returns when it will be out of time.
func (p *pass) finishRestore(ctx context.Context) (time.Time, error) {
	from := slices.MaxFunc([]time.Time{p.fabric.DeletionTimestamp.Time, p.kept.started}, time.Time.Compare)
	switch r := p.situation().Restoration(from, p.reconciler.opts.RestoreTimeout, p.kept.journal.Untraced); {
	case !r.Until.IsZero():
		return r.Until, nil
	case len(r.Left) > 0:
		ctrl.LoggerFrom(ctx).Info("Giving up on restoring", "left", r.Left)
		return time.Time{}, p.giveUpRestore(ctx, "not restored: "+text.List(r.Left, 5))
	}
	p.announce(corev1.EventTypeNormal, "Restored", "every switch is as it was before it was first written")
	return time.Time{}, p.reconciler.holdForRestore(ctx, p.fabric, false)
}

func (p *pass) giveUpRestore(ctx context.Context, why string) error {
	p.announce(corev1.EventTypeWarning, "RestoreIncomplete", why)
	return p.reconciler.holdForRestore(ctx, p.fabric, false)
}
