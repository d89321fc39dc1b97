package main

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"slices"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/client-go/tools/clientcmd"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
)

// bareJob is the work of the bare client. It runs as a process of its own, as
// the operator does, because it keeps a connection to every router and the
// simulator needs the open files for the other ends.
type bareJob struct {
	Kubeconfig, CA   string
	Names, Addresses []string
	// Patch holds the status that the operator wrote.
	Patch json.RawMessage
}

// runBare reads a job from standard input, and writes how long it took.
func runBare(ctx context.Context) error {
	var job bareJob
	if err := json.NewDecoder(os.Stdin).Decode(&job); err != nil {
		return err
	}
	config, err := clientcmd.BuildConfigFromFlags("", job.Kubeconfig)
	if err != nil {
		return err
	}
	config.QPS = -1
	api, err := client.New(config, client.Options{})
	if err != nil {
		return err
	}
	start := time.Now()
	if err := job.rollOut(ctx, api); err != nil {
		return err
	}
	return json.NewEncoder(os.Stdout).Encode(time.Since(start))
}

// rollOut makes the calls that a rollout requires, and judges nothing.
func (job bareJob) rollOut(ctx context.Context, api client.Client) error {
	routers := make([]bareRouter, len(job.Addresses))
	if err := each(0, len(routers), func(i int) error { return routers[i].read(ctx, job.Addresses[i], job.CA) }); err != nil {
		return err
	}
	// The default waves: a canary, and then a quarter at a time.
	for first, size := 0, 1; first < len(routers); first, size = first+size, (len(routers)+3)/4 {
		if _, err := routers[0].driver.LSDB(ctx, routers[0].state, isis.Level2); err != nil {
			return err
		}
		err := each(first, min(first+size, len(routers)), func(i int) error {
			object := &metav1.PartialObjectMetadata{ObjectMeta: metav1.ObjectMeta{Namespace: namespace, Name: job.Names[i]}}
			object.SetGroupVersionKind(v1alpha1.GroupVersion.WithKind("IsisRouter"))
			return errors.Join(routers[i].turnOn(ctx), api.Status().Patch(ctx, object, client.RawPatch(types.MergePatchType, job.Patch)))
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

func (r *bareRouter) read(ctx context.Context, address, ca string) (err error) {
	config := gnmiclient.Config{Address: address, Username: lab.Username, Password: lab.Password, TLS: gnmiclient.TLS{CA: ca}}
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
