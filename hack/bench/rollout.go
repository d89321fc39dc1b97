package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/types"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// rollOut times the operator from its start, with everything applied, to
// Ready, and then a bare client on a second backbone like the first.
func rollOut(ctx context.Context, s *site) error {
	start := time.Now()
	if err := converge(ctx, s); err != nil {
		return err
	}
	operator := time.Since(start)
	if sets := s.network.Calls().Sets; sets != s.routers {
		return fmt.Errorf("the fabric is Ready after %d Sets", sets)
	}

	var written v1alpha1.IsisRouter
	if err := s.Client.Get(ctx, client.ObjectKey{Namespace: namespace, Name: "r0001"}, &written); err != nil {
		return err
	}
	s.afterward = func() error {
		bare, err := timeBare(ctx, s.backbone, written.Status)
		if err != nil {
			return fmt.Errorf("the bare client: %w", err)
		}
		ratio := operator.Seconds() / bare.Seconds()
		s.report(ratio <= 2, "rollout, "+s.size(), "2 times a bare client at most", "%.1f s against %.1f s, %.2f times", operator.Seconds(), bare.Seconds(), ratio)
		return nil
	}
	return nil
}

// timeBare has the bare client patch in the status that the operator wrote.
func timeBare(ctx context.Context, shape backbone, status v1alpha1.IsisRouterStatus) (took time.Duration, err error) {
	patch, err := json.Marshal(map[string]v1alpha1.IsisRouterStatus{"status": status})
	if err != nil {
		return 0, err
	}
	err = onBackbone(shape, func(ctx context.Context, s *site) error {
		start := time.Now()
		defer func() { took = time.Since(start) }()
		return bareRollout(ctx, s, patch)
	})(ctx, nil)
	return took, err
}

// bareRollout makes the calls that a rollout requires, and judges nothing.
func bareRollout(ctx context.Context, s *site, patch []byte) error {
	simulated, ca := s.network.Routers(), string(s.network.CA())
	routers := make([]bareRouter, s.routers)
	defer func() {
		for _, r := range routers {
			if r.client != nil {
				r.client.Close()
			}
		}
	}()
	if err := each(0, len(routers), func(i int) error { return routers[i].read(ctx, simulated[i], ca) }); err != nil {
		return err
	}
	// The default waves: a canary, and then a quarter at a time.
	for first, size := 0, 1; first < len(routers); first, size = first+size, (len(routers)+3)/4 {
		if _, err := routers[0].driver.LSDB(ctx, routers[0].state, isis.Level2); err != nil {
			return err
		}
		err := each(first, min(first+size, len(routers)), func(i int) error {
			object := &metav1.PartialObjectMetadata{ObjectMeta: metav1.ObjectMeta{Namespace: namespace, Name: simulated[i].Name()}}
			object.SetGroupVersionKind(v1alpha1.GroupVersion.WithKind("IsisRouter"))
			return errors.Join(routers[i].turnOn(ctx), s.Client.Status().Patch(ctx, object, client.RawPatch(types.MergePatchType, patch)))
		})
		if err != nil {
			return err
		}
	}
	return nil
}

type bareRouter struct {
	client *gnmiclient.Client
	driver platform.Driver
	state  platform.State
}

func (r *bareRouter) read(ctx context.Context, router *sim.Router, ca string) (err error) {
	config := gnmiclient.Config{Address: router.Address(), Username: lab.Username, Password: lab.Password, TLS: gnmiclient.TLS{CA: ca}}
	if r.client, err = gnmiclient.New(config, gnmiclient.Options{}); err != nil {
		return err
	}
	if r.driver, err = platform.Open(ctx, r.client, platform.Target{}); err != nil {
		return err
	}
	r.state, err = r.driver.Read(ctx)
	return err
}

func (r *bareRouter) turnOn(ctx context.Context) error {
	want := r.state.Switches[slices.IndexFunc(r.state.Switches, func(sw isis.Switch) bool { return sw.Covers.Has(isis.TopLevel(22)) })]
	want.On = true
	operations, err := r.driver.Plan(r.state, []isis.Switch{want})
	if err != nil {
		return err
	}
	if err := r.client.Set(ctx, operations); err != nil {
		return err
	}
	_, err = r.driver.Read(ctx)
	return err
}
