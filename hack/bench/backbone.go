package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"
	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/apimachinery/pkg/util/intstr"
	"k8s.io/apimachinery/pkg/util/wait"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const (
	namespace = metav1.NamespaceDefault
	// concurrency is the manager's default.
	concurrency = 64
)

// backbone describes a level 2 of IOS XR routers, each with 8 TE links and 20 prefixes.
type backbone struct {
	// routers are declared and have support; blockers neither are nor have.
	routers, blockers int
	latency           time.Duration
	oneConnection     bool
}

func (b backbone) size() string {
	if b.latency > 0 {
		return fmt.Sprintf("%d routers, %s a call", b.routers, b.latency)
	}
	return fmt.Sprintf("%d routers", b.routers)
}

func (b backbone) build() (*sim.Network, error) {
	network, err := sim.New(sim.Options{Username: lab.Username, Password: lab.Password, Latency: b.latency, OneConnection: b.oneConnection})
	if err != nil {
		return nil, err
	}
	return network, sim.Backbone(network, b.routers+b.blockers, func(i int) sim.Spec {
		if i >= b.routers {
			return sim.Spec{Prefixes: 20}
		}
		return sim.Spec{Platform: sim.IOSXR, Supports: true, GenerationOff: true, Prefixes: 20}
	})
}

// site is a backbone, declared in a cluster of its own.
type site struct {
	*bench
	*lab.Cluster
	backbone
	network  *sim.Network
	operator string
	manager  *lab.Manager
	// earlierPeak is the peak memory of a manager that was replaced.
	earlierPeak uint64
	// afterward runs once the site is closed, with the machine to itself.
	afterward func() error
}

type step func(context.Context, *site) error

// onBackbone takes the steps in turn, on one site.
func onBackbone(shape backbone, steps ...step) func(context.Context, *bench) error {
	return func(ctx context.Context, b *bench) (err error) {
		s := &site{bench: b, backbone: shape}
		if s.Cluster, err = lab.StartCluster(); err != nil {
			return err
		}
		defer func() {
			if err = errors.Join(err, s.close()); err == nil && s.afterward != nil {
				err = s.afterward()
			}
		}()
		if s.operator, err = s.Install(); err != nil {
			return err
		}
		if s.network, err = shape.build(); err != nil {
			return err
		}
		for _, step := range append([]step{declare}, steps...) {
			if err := step(ctx, s); err != nil {
				return err
			}
		}
		return nil
	}
}

func (s *site) close() error {
	if s.manager != nil {
		s.manager.Kill()
	}
	if s.network != nil {
		s.network.Close()
	}
	return s.Stop()
}

func declare(ctx context.Context, s *site) error {
	errs := []error{s.Client.Create(ctx, &v1alpha1.IsisFabric{
		ObjectMeta: metav1.ObjectMeta{Namespace: namespace, Name: "core"},
		Spec: v1alpha1.IsisFabricSpec{
			Levels:     []v1alpha1.Level{{Level: 2, CodepointLists: v1alpha1.CodepointLists{Enable: v1alpha1.Codepoints{intstr.FromInt(22)}}}},
			Connection: v1alpha1.Connection{CredentialsSecret: "login", TLS: v1alpha1.TLS{CASecret: "ca"}},
			Rollout:    v1alpha1.Rollout{Soak: "0s"},
		},
	})}
	for _, secret := range lab.Secrets(namespace, s.network) {
		errs = append(errs, s.Client.Create(ctx, secret))
	}
	routers := s.network.Routers()
	return errors.Join(append(errs, each(0, s.routers, func(i int) error {
		return s.Client.Create(ctx, lab.Router(namespace, "core", routers[i]))
	}))...)
}

// each does a job for every number from first up to last, side by side.
func each(first, last int, do func(int) error) error {
	var group errgroup.Group
	group.SetLimit(concurrency)
	for i := first; i < last; i++ {
		group.Go(func() error { return do(i) })
	}
	return group.Wait()
}

func (s *site) startManager() (err error) {
	s.manager, err = s.StartManager(lab.Path("bin", "manager"), s.operator, "--pprof-bind-address="+s.profiler)
	return err
}

func converge(ctx context.Context, s *site) error {
	if err := s.startManager(); err != nil {
		return err
	}
	_, err := s.await(ctx, v1alpha1.ConditionReady, v1alpha1.ReasonConverged)
	return err
}

// await waits until a condition of the fabric's present generation has the reason.
func (s *site) await(ctx context.Context, condition, reason string) (*v1alpha1.IsisFabric, error) {
	var fabric v1alpha1.IsisFabric
	err := wait.PollUntilContextTimeout(ctx, 200*time.Millisecond, 15*time.Minute, true, func(ctx context.Context) (bool, error) {
		err := s.Client.Get(ctx, client.ObjectKey{Namespace: namespace, Name: "core"}, &fabric)
		c := meta.FindStatusCondition(fabric.Status.Conditions, condition)
		return c != nil && c.Reason == reason && c.ObservedGeneration == fabric.Generation, err
	})
	if err != nil {
		return nil, fmt.Errorf("waiting for %s to be %s, with %+v: %w", condition, reason, fabric.Status.Conditions, err)
	}
	return &fabric, nil
}

// setInterval edits the fabric, and waits until it is Ready again.
func (s *site) setInterval(ctx context.Context, interval time.Duration) error {
	fabric := &v1alpha1.IsisFabric{ObjectMeta: metav1.ObjectMeta{Namespace: namespace, Name: "core"}}
	patch := fmt.Appendf(nil, `{"spec": {"interval": %q, "forgetAfter": "0s"}}`, interval)
	if err := s.Client.Patch(ctx, fabric, client.RawPatch(types.MergePatchType, patch)); err != nil {
		return err
	}
	_, err := s.await(ctx, v1alpha1.ConditionReady, v1alpha1.ReasonConverged)
	return err
}

// join links a new router to the backbone's last.
func (s *site) join(spec sim.Spec) (*sim.Router, error) {
	router, err := s.network.Add(spec)
	if err != nil {
		return nil, err
	}
	return router, s.network.Link(spec.Name, s.network.Routers()[s.routers-1].Name(), sim.LinkSpec{})
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
