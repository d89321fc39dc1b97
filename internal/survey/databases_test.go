package survey

import (
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestASourceThatChangedAreaBringsNoMembersFromItsNewOne(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	network, err := sim.New(sim.Options{Username: "user", Password: "secret"})
	must(err)
	t.Cleanup(network.Close)
	targets := map[string]Target{}
	for name, area := range map[string]isis.Area{"a1": "49.0001", "a2": "49.0001", "moved": "49.0002", "stranger": "49.0002"} {
		r, err := network.Add(sim.Spec{Name: name, Platform: sim.IOSXR, Levels: []isis.Level{isis.Level1}, Area: area})
		must(err)
		targets[name] = Target{Client: gnmiclient.Config{Address: r.Address(), Username: "user", Password: "secret", TLS: gnmiclient.TLS{CA: string(network.CA())}}}
	}
	must(network.Link("a1", "a2", sim.LinkSpec{}))
	must(network.Link("moved", "stranger", sim.LinkSpec{}))
	delete(targets, "stranger")

	fleet := NewFleet(t.Context(), Options{Concurrency: 4}, func() {})
	t.Cleanup(fleet.Close)
	fleet.Declare(targets, Cadence{Resync: time.Hour, Retry: time.Hour}, func(string) platform.State { return platform.State{} })
	fleet.Refresh(func(Router) bool { return true })
	routers := fleet.Routers()
	must(routers[2].Err)
	routers[2].State.Areas = []isis.Area{"49.0001"} // as at its last resync

	var databases Databases
	scopes := Scopes(routers)
	databases.Read(t.Context(), fleet, scopes, lsdb.Options{})
	reading := databases.Reading(scopes[0].ID)
	if reading.Router(network.Router("a2").SystemID()) == nil {
		t.Fatalf("%s was not read: %s", scopes[0].ID, reading.Problem)
	}
	if reading.Router(network.Router("stranger").SystemID()) != nil {
		t.Errorf("%s holds a router of area 49.0002", scopes[0].ID)
	}
}
