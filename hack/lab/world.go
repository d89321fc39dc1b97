package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// world is a cluster, the operator and a simulated network.
type world struct {
	*lab.Cluster
	network *sim.Network
	manager *lab.Manager
	// steps are commands for a person to try.
	steps string
}

// beside returns the path of a file in this program's directory, where make
// puts the manager and the plugin.
func beside(name string) string {
	self, err := os.Executable()
	if err != nil {
		return name
	}
	return filepath.Join(filepath.Dir(self), name)
}

// within starts a world, plays in it, and leaves nothing behind.
func within(ctx context.Context, n network, play func(context.Context, *world) error) (err error) {
	say("Starting etcd, kube-apiserver, the operator and %s, all on loopback.", n.summary)
	w := &world{}
	if w.network, err = sim.New(sim.Options{Username: lab.Username, Password: lab.Password}); err != nil {
		return err
	}
	defer w.network.Close()
	if w.Cluster, err = lab.StartCluster(); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, w.Stop()) }()
	operator, err := w.Install()
	if err != nil {
		return err
	}
	if w.manager, err = w.StartManager(beside("manager"), operator); err != nil {
		return err
	}
	defer w.manager.Kill()
	for _, secret := range lab.Secrets(metav1.NamespaceDefault, w.network) {
		if err := w.Client.Create(ctx, secret); err != nil {
			return err
		}
	}
	if w.steps, err = n.prepare(w); err != nil {
		return err
	}
	return play(ctx, w)
}

func say(format string, args ...any) { fmt.Printf("\n# "+format+"\n", args...) }

// show runs kubectl as a person would, from the top of the checkout.
func (w *world) show(stdin io.Reader, args ...string) error {
	fmt.Println("\n$ kubectl", strings.Join(args, " "))
	cmd := w.Command(filepath.Join(lab.Assets(), "kubectl"), args...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = lab.Path(), stdin, os.Stdout, os.Stderr
	return cmd.Run()
}

// await hands each new version of Ready to watch, until it has the reason.
func (w *world) await(ctx context.Context, reason string, watch func(metav1.Condition)) error {
	ctx, cancel := context.WithTimeout(ctx, 2*time.Minute)
	defer cancel()
	var last metav1.Condition
	for last.Reason != reason {
		var fabric v1alpha1.IsisFabric
		if err := w.Client.Get(ctx, client.ObjectKey{Namespace: metav1.NamespaceDefault, Name: "core"}, &fabric); err != nil {
			return fmt.Errorf("waiting for %s, last seen %q: %w", reason, last.Message, err)
		}
		if ready := meta.FindStatusCondition(fabric.Status.Conditions, v1alpha1.ConditionReady); ready != nil && ready.Message != last.Message {
			last = *ready
			watch(last)
		}
		select {
		case <-w.manager.Exited():
			return errors.New("the operator ended:\n" + w.manager.Log())
		case <-time.After(100 * time.Millisecond):
		}
	}
	return nil
}
