package controllers

import (
	"context"
	"time"

	"k8s.io/apimachinery/pkg/types"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/metrics"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/spec"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// tracker is what is kept of one fabric between passes. All that must outlive
// the process is in its journal. Only the fabric's own pass touches it, so it
// needs no lock.
type tracker struct {
	uid       types.UID
	started   time.Time
	fleet     *survey.Fleet
	databases *survey.Databases
	metrics   *metrics.Fabric
	journal   journal
	publisher publisher
	// catchingUp is set if the last pass left router statuses unwritten.
	catchingUp bool

	// revision is the one under which the LSDB was last swept.
	revision rollout.Revision
	// optional holds the scopes that did not matter to the last assessment.
	optional  map[capability.ScopeID]bool
	flaps     rollout.Flaps
	positions rollout.Positions
	// declaredAt is when this process first saw the newest IsisRouter, or else the fabric.
	declaredAt time.Time
}

// track returns the fabric's tracker, which is new if the fabric is.
func (r *FabricReconciler) track(ctx context.Context, fabric *v1alpha1.IsisFabric) *tracker {
	key := client.ObjectKeyFromObject(fabric)
	r.mu.Lock()
	t := r.trackers[key]
	r.mu.Unlock()
	if t != nil && t.uid == fabric.UID {
		return t
	}
	r.forget(key)

	t = &tracker{
		uid: fabric.UID, started: time.Now(), declaredAt: time.Now(),
		metrics:   metrics.Register(r.opts.Metrics, key.Namespace, key.Name),
		publisher: publisher{client: r.client, written: map[string]publication{}},
		revision:  rollout.Revision{Request: spec.Request(fabric)},
		positions: rollout.Positions{},
	}
	opts := r.opts.Survey
	opts.Client.Observe = t.metrics.ObserveCall
	t.fleet = survey.NewFleet(context.WithoutCancel(ctx), opts, func() { r.wake(key) })
	t.databases = survey.NewDatabases(t.fleet)
	r.mu.Lock()
	defer r.mu.Unlock()
	r.trackers[key] = t
	return t
}

// forget hangs up on a fabric's routers and drops its metrics.
func (r *FabricReconciler) forget(key types.NamespacedName) {
	r.mu.Lock()
	t := r.trackers[key]
	delete(r.trackers, key)
	r.mu.Unlock()
	if t != nil {
		t.fleet.Close()
		t.metrics.Unregister()
	}
}
