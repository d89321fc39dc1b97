package survey

import (
	"fmt"
	"maps"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// site is simulated level-1 routers, and a fleet that reads them over gNMI.
type site struct {
	t *testing.T
	*sim.Network
	targets map[string]Target
}

func newSite(t *testing.T) *site {
	network, err := sim.New(sim.Options{Username: "user", Password: "secret"})
	must(t, err)
	t.Cleanup(network.Close)
	return &site{t, network, map[string]Target{}}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// chain declares the routers of one island.
func (s *site) chain(area isis.Area, names ...string) {
	for i, name := range names {
		r, err := s.Add(sim.Spec{Name: name, Platform: sim.IOSXR, Levels: []isis.Level{isis.Level1}, Area: area})
		must(s.t, err)
		s.targets[name] = Target{Client: gnmiclient.Config{Address: r.Address(), Username: "user", Password: "secret", TLS: gnmiclient.TLS{CA: string(s.CA())}}}
		if i > 0 {
			must(s.t, s.Link(names[i-1], name, sim.LinkSpec{}))
		}
	}
}

func (s *site) fleet() *Fleet {
	fleet := NewFleet(s.t.Context(), Options{Concurrency: 4, Client: gnmiclient.Options{Timeout: time.Hour}}, func() {})
	s.t.Cleanup(fleet.Close)
	fleet.Declare(maps.All(s.targets), Cadence{Resync: 1000 * time.Hour, Retry: time.Hour, Interval: time.Hour}, func(string) platform.State { return platform.State{} })
	for fleet.anyAwaited() {
		<-fleet.progress
	}
	return fleet
}

func all(capability.ScopeID) bool { return true }

func (s *site) sweep(databases *Databases) capability.Reading {
	scopes := databases.fleet.Scopes()
	databases.Sweep(s.t.Context(), scopes, lsdb.Options{}, all)
	return databases.Reading(scopes[0].ID)
}

func TestASourceThatChangedAreaBringsNoMembersFromItsNewOne(t *testing.T) {
	s := newSite(t)
	s.chain("49.0001", "a1", "a2")
	s.chain("49.0002", "moved", "stranger")
	delete(s.targets, "stranger")
	fleet := s.fleet()
	for r := range fleet.Routers() {
		r.State.Areas = []isis.Area{"49.0001"} // as at its last resync
	}

	reading := s.sweep(NewDatabases(fleet))
	if reading.Router(s.Router("a2").SystemID()) == nil {
		t.Fatalf("the area was not read: %s", reading.Problem)
	}
	if reading.Router(s.Router("stranger").SystemID()) != nil {
		t.Error("it holds a router of area 49.0002")
	}
}

func TestEveryIslandGivesTwoCopiesHoweverManyThereAre(t *testing.T) {
	s := newSite(t)
	for i := range 2 * mostFailures {
		s.chain("49.0001", fmt.Sprint("a", i), fmt.Sprint("b", i))
	}
	reading := s.sweep(NewDatabases(s.fleet()))
	for _, r := range s.Routers() {
		if copies := reading.Copies(r.SystemID()); copies != 2 {
			t.Errorf("the island of %s gave %d copies", r.Name(), copies)
		}
	}
}

func TestAScopeThatHangsDelaysNoOtherUnlessItMatters(t *testing.T) {
	s := newSite(t)
	s.chain("49.0001", "a1", "a2")
	s.chain("49.0002", "slow")
	fleet := s.fleet()
	s.Router("slow").Hang(true)
	databases, scopes := NewDatabases(fleet), fleet.Scopes()
	databases.Sweep(t.Context(), scopes, lsdb.Options{}, func(id capability.ScopeID) bool { return id == scopes[0].ID })
	if databases.Reading(scopes[0].ID).Database == nil || databases.Reading(scopes[1].ID).Database != nil {
		t.Error("want the first area read, and the second not yet")
	}
}

func TestOnlySourcesKeepTheirConnections(t *testing.T) {
	s := newSite(t)
	s.chain("49.0001", "r1", "r2", "r3", "r4", "r5")
	fleet := s.fleet()
	sources := s.sweep(NewDatabases(fleet)).Sources
	logins := func(name string) int {
		before := s.Router(name).Calls().Connections
		fleet.Refresh([]string{name})
		return s.Router(name).Calls().Connections - before
	}
	for _, name := range sources {
		if n := logins(name) + logins(name); n != 0 {
			t.Errorf("the source %s was dialed %d more times", name, n)
		}
		delete(s.targets, name)
	}
	for name := range s.targets {
		for logins(name) == 0 { // the hang-up is in the background; the test's time-out ends this if it never comes
			time.Sleep(10 * time.Millisecond)
		}
	}
}

func TestARouterThatRestartedIsReadBeforeItIsSeenAgain(t *testing.T) {
	s := newSite(t)
	s.chain("49.0001", "r1", "r2", "r3")
	fleet := s.fleet()
	databases := NewDatabases(fleet)
	s.sweep(databases)
	must(t, s.Router("r3").SetRelease("7.8.2"))
	s.Refresh()
	s.sweep(databases)
	for r := range fleet.Routers() {
		if r.Name == "r3" && r.State.Software.Release != "7.8.2" {
			t.Errorf("r3 is still taken to run %s", r.State.Software)
		}
	}
}

func TestRoutersAreReadAgainWhenTheirReleaseFirstCounts(t *testing.T) {
	s := newSite(t)
	s.chain("49.0001", "r1", "r2")
	fleet := s.fleet()
	databases := NewDatabases(fleet)
	s.sweep(databases)

	// No LSP changes from here on, as after a restart that the last reading already showed.
	cadence, attested := fleet.pace(), time.Now()
	cadence.EveryLSP = true
	fleet.Declare(maps.All(s.targets), cadence, nil)
	s.sweep(databases)
	anyOld := func() (old bool) {
		for r := range fleet.Routers() {
			old = old || r.ReadAt.Before(attested)
		}
		return old
	}
	for timeout := time.After(time.Minute); anyOld(); {
		select {
		case <-fleet.progress:
		case <-timeout:
			t.Fatal("a release from before the attestation still stands")
		}
	}
}
