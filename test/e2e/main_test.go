// Package e2e tests the manager as a process, with only the rights of
// config/rbac, between a real API server and simulated routers.
package e2e

import (
	"fmt"
	"slices"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestMain(m *testing.M) { rig.Main(m) }

const (
	ready      = v1alpha1.ConditionReady
	supported  = v1alpha1.ConditionSupported
	exposed    = v1alpha1.ConditionExposed
	truncating = v1alpha1.ConditionTruncating
)

var (
	level1     = []isis.Level{isis.Level1}
	bothLevels = []isis.Level{isis.Level1, isis.Level2}
)

func newSite(t *testing.T) *rig.Site {
	t.Helper()
	t.Parallel()
	return rig.Shared.NewSite(t)
}

// generating names the routers that send TLV 22 in parts at level 2.
func generating(routers []*sim.Router) []string {
	var names []string
	for _, r := range routers {
		if r.Generates(isis.Level2, 22) {
			names = append(names, r.Name())
		}
	}
	return names
}

func wantGenerating(t *testing.T, routers []*sim.Router, want ...string) {
	t.Helper()
	if got := generating(routers); !slices.Equal(got, want) {
		t.Fatalf("TLV 22 is on at %v, want %v", got, want)
	}
}

func awaitGenerating(t *testing.T, routers []*sim.Router, want ...string) {
	t.Helper()
	rig.Eventually(t, func() error {
		if got := generating(routers); !slices.Equal(got, want) {
			return fmt.Errorf("TLV 22 is on at %v, want %v", got, want)
		}
		return nil
	})
}

// wantSets lets the operator go round a few more times, and then counts its Sets.
func wantSets(s *rig.Site, want int) {
	s.T.Helper()
	s.AwaitPasses(3)
	if got := s.Network.Calls().Sets; got != want {
		s.T.Fatalf("the routers received %d Sets, want %d", got, want)
	}
}

func wantEqual[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

// holdAfterSet applies a router's next Set and withholds the answer. It closes
// held when it has, and answers once release is called.
func holdAfterSet(t *testing.T, r *sim.Router) (held <-chan struct{}, release func()) {
	t.Helper()
	arrived, resume := make(chan struct{}), make(chan struct{})
	r.AfterSet(func() {
		r.AfterSet(nil)
		close(arrived)
		select {
		case <-resume:
		case <-t.Context().Done():
		}
	})
	return arrived, func() { close(resume) }
}

func awaitClosed(t *testing.T, what string, c <-chan struct{}) {
	t.Helper()
	rig.Eventually(t, func() error {
		select {
		case <-c:
			return nil
		default:
			return fmt.Errorf("no sign of %s", what)
		}
	})
}

func retry(s *rig.Site, token string) {
	s.T.Helper()
	s.Patch(s.Fabric(), fmt.Sprintf("metadata: {annotations: {%s: %q}}", v1alpha1.ReconcileAnnotation, token))
	rig.Eventually(s.T, func() error {
		if got := s.Fabric().Status.LastHandledReconcile; got != token {
			return fmt.Errorf("the last request handled is %q, want %q", got, token)
		}
		return nil
	})
}
