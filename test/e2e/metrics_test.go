package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestMetricsFollowTheFabricAndGoWithIt(t *testing.T) {
	s := newSite(t)
	s.Ring(3, sim.IOSXR)
	s.Apply(``)
	s.StartManager()
	s.AwaitReady()
	m := s.Metrics()
	wantEqual(t, "ready", m.Sum("isisfabric_ready", "fabric", "core", "namespace", s.Namespace), 1)
	wantEqual(t, "the gate", m.Sum("isisfabric_gate_open", "level", "2", "codepoint", "22"), 1)
	wantEqual(t, "the Sets", m.Sum("isisfabric_gnmi_calls_total", "method", "Set", "code", "OK"), 3)

	s.Add(sim.Spec{Name: "legacy"}, "r1")
	s.Await(exposed, v1alpha1.ReasonCanSend)
	m = s.Metrics()
	wantEqual(t, "exposed", m.Sum("isisfabric_exposed"), 1)
	wantEqual(t, "the gate", m.Sum("isisfabric_gate_open"), 0)
	wantEqual(t, "the unsupported routers", m.Sum("isisfabric_routers", "verdict", "Unsupported"), 1)

	deleteFabric(s)
	rig.Eventually(t, func() error {
		for name := range s.Metrics() {
			if strings.HasPrefix(name, "isisfabric_") {
				return fmt.Errorf("%s outlives its fabric", name)
			}
		}
		return nil
	})
}
