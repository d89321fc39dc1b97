package controllers

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"
	apierrors "k8s.io/apimachinery/pkg/api/errors"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/apimachinery/pkg/util/resourceversion"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

const (
	// publishers is how many router statuses of one fabric are written at once.
	publishers = 16
	// publishBudget is how long router statuses may hold up the fabric's own.
	publishBudget = time.Second
	// catchUpBudget takes its place while a backlog is being worked off.
	// In a large fabric, a pass every second would take a third of the time.
	catchUpBudget = 5 * time.Second
)

// publication is a router status that was written, and that the cache may not show yet.
type publication struct {
	status          v1alpha1.IsisRouterStatus
	resourceVersion string
}

// publisher writes the statuses of one fabric's routers.
type publisher struct {
	client client.Client
	mu     sync.Mutex
	// written is guarded by mu.
	written map[string]publication
}

// publish writes the statuses that changed, for as long as the budget lasts.
// The budget starts at the first write. If comparing counted too, a busy process
// could use it up on unchanged routers in every pass, and never reach the last.
func (pub *publisher) publish(ctx context.Context, view *status.View, fabric types.UID, objects map[string]*v1alpha1.IsisRouter, fleet *survey.Fleet, budget time.Duration) (finished bool, err error) {
	maps.DeleteFunc(pub.written, func(name string, written publication) bool {
		return objects[name] == nil || caughtUp(objects[name], written)
	})
	var firstWrite time.Time
	var group errgroup.Group
	group.SetLimit(publishers)
	routers := view.Routers(fabric)
	for i, plan := range view.Plans {
		object := objects[plan.Name]
		old := pub.latest(object)
		if plan.Pending && old.ObservedGeneration == object.Generation {
			continue // it is about to be read again, and has no news yet
		}
		next := routers.Status(i, old, object.Generation, plannedChange(fleet, plan))
		if sameRouterStatus(&old, &next) {
			continue
		}
		if firstWrite.IsZero() {
			firstWrite = time.Now()
		} else if time.Since(firstWrite) > budget {
			return false, group.Wait()
		}
		group.Go(func() error { return pub.write(ctx, object, next) })
	}
	return true, group.Wait()
}

func (pub *publisher) latest(object *v1alpha1.IsisRouter) v1alpha1.IsisRouterStatus {
	pub.mu.Lock()
	defer pub.mu.Unlock()
	if written, ahead := pub.written[object.Name]; ahead {
		return written.status
	}
	return object.Status
}

func (pub *publisher) write(ctx context.Context, object *v1alpha1.IsisRouter, next v1alpha1.IsisRouterStatus) error {
	version, err := patchRouterStatus(ctx, pub.client, object, next)
	if version != "" {
		pub.mu.Lock()
		defer pub.mu.Unlock()
		pub.written[object.Name] = publication{next, version}
	}
	return err
}

func plannedChange(fleet *survey.Fleet, plan rollout.Plan) []v1alpha1.Operation {
	moves := plan.Moves()
	if len(moves) == 0 {
		return nil
	}
	operations, _ := fleet.Plan(plan.Name, moves) // one that cannot be read has no plan, and its conditions say why
	var shown []v1alpha1.Operation
	for _, op := range operations {
		shown = append(shown, v1alpha1.Operation{Op: string(op.Kind), Path: op.PathString(), Value: op.Value})
	}
	return shown
}

func caughtUp(cached *v1alpha1.IsisRouter, written publication) bool {
	order, err := resourceversion.CompareResourceVersion(cached.ResourceVersion, written.resourceVersion)
	return err != nil || order >= 0
}

// patchRouterStatus replaces the whole status and returns the new
// resourceVersion, or none if the router is gone.
func patchRouterStatus(ctx context.Context, c client.Client, router *v1alpha1.IsisRouter, next v1alpha1.IsisRouterStatus) (string, error) {
	type operation struct {
		Op    string `json:"op"`
		Path  string `json:"path"`
		Value any    `json:"value"`
	}
	// Naming the UID keeps this off a namesake that was created meanwhile.
	patch, err := json.Marshal([]operation{{"add", "/metadata/uid", router.UID}, {"add", "/status", next}})
	if err != nil {
		return "", err
	}
	target := &metav1.PartialObjectMetadata{ObjectMeta: metav1.ObjectMeta{Namespace: router.Namespace, Name: router.Name}}
	target.SetGroupVersionKind(v1alpha1.GroupVersion.WithKind("IsisRouter"))
	switch err := c.Status().Patch(ctx, target, client.RawPatch(types.JSONPatchType, patch)); {
	case apierrors.IsNotFound(err):
		return "", nil
	case err != nil:
		return "", fmt.Errorf("writing the status of IsisRouter %s: %w", router.Name, err)
	}
	return target.ResourceVersion, nil
}
