package controllers

import (
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

func TestTwoFabricsMayShareARouterButNoInstance(t *testing.T) {
	const address = "r1.example.net:57400"
	ours := &survey.Router{State: platform.State{SystemID: isis.SystemID{5: 1}, Instance: "core"}}
	for name, c := range map[string]struct {
		instance, network, systemID string
		rival                       bool
	}{
		"one not yet read":             {"", "", "", true},
		"the same instance":            {"core", "", "0000.0000.0001", true},
		"the same, named another way":  {"core", "default", "0000.0000.0001", true},
		"another instance":             {"access", "", "0000.0000.0002", false},
		"a namesake in a customer VRF": {"core", "blue", "0000.0000.0002", false},
	} {
		others := newRivals("")
		others.add(&v1alpha1.IsisRouter{
			Spec:   v1alpha1.IsisRouterSpec{Address: address, NetworkInstance: c.network},
			Status: v1alpha1.IsisRouterStatus{Instance: c.instance, SystemID: c.systemID},
		})
		if got := others.of(v1alpha1.IsisRouterSpec{Address: address}, ours); (got != "") != c.rival {
			t.Errorf("%s: the rival is %q", name, got)
		}
	}
}
