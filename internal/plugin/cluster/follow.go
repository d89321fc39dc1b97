package cluster

import (
	"context"
	"errors"
	"fmt"
	"time"

	apierrors "k8s.io/apimachinery/pkg/api/errors"
	"k8s.io/apimachinery/pkg/fields"
	"k8s.io/apimachinery/pkg/watch"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

const (
	retryAfter = time.Second
	// mostRefusals rides out an API server that has restarted, and refuses
	// everyone until it has loaded its roles and CRDs.
	mostRefusals = 15
)

// Follower is told what becomes of a fabric.
type Follower struct {
	// Changed gets the fabric at once and after each change, at times twice.
	// It returns whether to stop.
	Changed func(*v1alpha1.IsisFabric) (done bool)
	// Interrupted is called once for each outage.
	Interrupted func(error)
}

var errDeleted = errors.New("was deleted")

// Follow returns the fabric at which f was done. It outlasts dropped watches
// and outages, until ctx ends.
func (c *Client) Follow(ctx context.Context, name string, f Follower) (*v1alpha1.IsisFabric, error) {
	if fabric, err := c.Fabric(ctx, name); err != nil || f.Changed(fabric) {
		return fabric, err
	}
	everWatched, interrupted, refusals := false, false, 0
	for {
		fabric, err := c.followOnce(ctx, name, f, func() { everWatched, interrupted, refusals = true, false, 0 })
		switch {
		case fabric != nil:
			return fabric, nil
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case errors.Is(err, errDeleted):
			return nil, fmt.Errorf("IsisFabric %s %w", name, err)
		case apierrors.IsForbidden(err) || apierrors.IsUnauthorized(err) || apierrors.IsNotFound(err):
			if refusals++; !everWatched || refusals > mostRefusals {
				return nil, c.explain(err)
			}
		case err != nil && !interrupted:
			interrupted = true
			f.Interrupted(c.explain(err))
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(retryAfter):
		}
	}
}

// followOnce lists the fabric and watches from there, so that no change is
// missed. It returns nothing if the watch merely ended.
func (c *Client) followOnce(ctx context.Context, name string, f Follower, watching func()) (*v1alpha1.IsisFabric, error) {
	selector := fields.OneTermEqualSelector("metadata.name", name).String()
	done := func(fabric *v1alpha1.IsisFabric) bool {
		makePrintable(&fabric.Status)
		return f.Changed(fabric)
	}
	var list v1alpha1.IsisFabricList
	switch err := c.get(fabrics).Param("fieldSelector", selector).Do(ctx).Into(&list); {
	case err != nil:
		return nil, err
	case len(list.Items) == 0:
		return nil, errDeleted
	case done(&list.Items[0]):
		return &list.Items[0], nil
	}
	watcher, err := c.get(fabrics).Param("fieldSelector", selector).Param("resourceVersion", list.ResourceVersion).Param("watch", "true").Watch(ctx)
	if err != nil {
		return nil, err
	}
	defer watcher.Stop()
	watching()
	for event := range watcher.ResultChan() {
		switch fabric, ok := event.Object.(*v1alpha1.IsisFabric); {
		case !ok:
			return nil, nil // an error, such as a version that is too old: listing again mends it
		case event.Type == watch.Deleted:
			return nil, errDeleted
		case done(fabric):
			return fabric, nil
		}
	}
	return nil, nil
}
