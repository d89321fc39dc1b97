package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"time"

	"k8s.io/apimachinery/pkg/util/wait"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// rollOut times the operator from its start, with everything applied, and then
// a bare client on a second backbone like the first. The bare client writes each
// router's status, so the operator's time runs until it has done that too.
func rollOut(limit float64) step {
	return func(ctx context.Context, s *site) error {
		start := time.Now()
		if err := converge(ctx, s); err != nil {
			return err
		}
		ready := time.Since(start)
		written, err := s.awaitStatuses(ctx)
		if err != nil {
			return err
		}
		operator := time.Since(start)
		if sets := s.network.Calls().Sets; sets != s.routers {
			return fmt.Errorf("the fabric is Ready after %d Sets", sets)
		}
		s.afterward = func() error {
			bare, err := timeBare(ctx, s.backbone, written)
			if err != nil {
				return fmt.Errorf("the bare client: %w", err)
			}
			ratio := operator.Seconds() / bare.Seconds()
			s.report(ratio <= limit, "rollout, "+s.size(), fmt.Sprintf("%g times a bare client at most", limit),
				"%.1f s against %.1f s, %.2f times; the fabric was Ready after %.1f s", operator.Seconds(), bare.Seconds(), ratio, ready.Seconds())
			return nil
		}
		return nil
	}
}

// awaitStatuses waits for the status of the router that is last by name, as statuses are written in that order.
func (s *site) awaitStatuses(ctx context.Context) (v1alpha1.IsisRouterStatus, error) {
	last := ""
	for _, r := range s.network.Routers() {
		last = max(last, r.Name())
	}
	var router v1alpha1.IsisRouter
	err := wait.PollUntilContextTimeout(ctx, 200*time.Millisecond, 15*time.Minute, true, func(ctx context.Context) (bool, error) {
		err := s.Client.Get(ctx, client.ObjectKey{Namespace: namespace, Name: last}, &router)
		return router.Status.Generation == "On", err
	})
	return router.Status, err
}

func timeBare(ctx context.Context, shape backbone, status v1alpha1.IsisRouterStatus) (took time.Duration, err error) {
	patch, err := json.Marshal(map[string]v1alpha1.IsisRouterStatus{"status": status})
	if err != nil {
		return 0, err
	}
	shape.oneConnection = true
	err = onBackbone(shape, func(ctx context.Context, s *site) error {
		job := bareJob{Kubeconfig: s.Kubeconfig, CA: string(s.network.CA()), Patch: patch}
		for _, r := range s.network.Routers() {
			job.Names, job.Addresses = append(job.Names, r.Name()), append(job.Addresses, r.Address())
		}
		input, err := json.Marshal(job)
		if err != nil {
			return err
		}
		bare := exec.CommandContext(ctx, "/proc/self/exe", "-bare")
		bare.Stdin, bare.Stderr = bytes.NewReader(input), os.Stderr
		output, err := bare.Output()
		if err != nil {
			return err
		}
		return json.Unmarshal(output, &took)
	})(ctx, nil)
	return took, err
}
