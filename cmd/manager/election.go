package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"k8s.io/apimachinery/pkg/util/uuid"
	"k8s.io/client-go/rest"
	"k8s.io/client-go/tools/leaderelection/resourcelock"
	ctrl "sigs.k8s.io/controller-runtime"

	"github.com/isisfabric/isis-fabric-operator/internal/leader"
)

const podNamespaceFile = "/var/run/secrets/kubernetes.io/serviceaccount/namespace"

// elect turns leader election on, with a lease that each write checks.
func elect(config *rest.Config, s *settings, opts *ctrl.Options) error {
	namespace := s.leaseNamespace
	if namespace == "" {
		own, err := os.ReadFile(podNamespaceFile)
		if err != nil {
			return errors.New("outside a pod, --leader-elect needs --leader-election-namespace")
		}
		namespace = strings.TrimSpace(string(own))
	}
	host, err := os.Hostname()
	if err != nil {
		return err
	}
	// These keep Kubernetes' usual proportions: a lease of 15s must be renewed within 10s,
	// with a try every 2s.
	renew, retry := s.leaseDuration*2/3, s.leaseDuration*2/15
	identity := resourcelock.ResourceLockConfig{Identity: host + "_" + string(uuid.NewUUID())}
	lock, err := resourcelock.NewFromKubeconfig(resourcelock.LeasesResourceLock, namespace, s.lease(), identity, config, renew)
	if err != nil {
		return fmt.Errorf("setting up the lease: %w", err)
	}
	lease := &leader.Lease{Interface: lock, Valid: renew}
	s.controller.Leading = lease.Held
	opts.LeaderElection, opts.LeaderElectionID, opts.LeaderElectionResourceLockInterface = true, s.lease(), lease
	opts.LeaseDuration, opts.RenewDeadline, opts.RetryPeriod = &s.leaseDuration, &renew, &retry
	opts.LeaderElectionReleaseOnCancel = true
	return nil
}
