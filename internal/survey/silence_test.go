package survey

import (
	"context"
	"fmt"
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/bubble"
)

const callDeadline = 10 * time.Second

// slowRouter is alone in its area, and takes a while to send its LSDB.
type slowRouter struct {
	Connection
	platform.Driver
	number int
	takes  time.Duration
}

func (r slowRouter) Open(context.Context) (platform.Driver, error) { return r, nil }
func (slowRouter) HangUp()                                         {}
func (slowRouter) Close() error                                    { return nil }

func (r slowRouter) Read(context.Context) (platform.State, error) {
	return platform.State{
		SystemID: gatetest.ID(r.number), Database: platform.RawDatabase,
		Levels: []isis.Level{isis.Level1}, Areas: []isis.Area{isis.Area(fmt.Sprintf("49.%04d", r.number))},
	}, nil
}

func (r slowRouter) LSDB(ctx context.Context, _ platform.State, _ isis.Level) ([]isis.LSP, error) {
	ctx, cancel := context.WithTimeout(ctx, callDeadline)
	defer cancel()
	select {
	case <-time.After(r.takes):
		return gatetest.Chain(r.number, r.number).From(r.number).LSPs, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// sweepSlowAreas returns how long a sweep of 200 areas took, and the problems of those that were not read.
func sweepSlowAreas(t *testing.T, takes time.Duration) (took time.Duration, problems []string) {
	routers, targets := map[string]slowRouter{}, map[string]Target{}
	for n := 1; n <= 200; n++ {
		name := gatetest.Name(n)
		routers[name], targets[name] = slowRouter{number: n, takes: takes}, Target{Client: gnmiclient.Config{Address: name}}
	}
	dial := func(target Target, _ gnmiclient.Options) (Connection, error) {
		return routers[target.Client.Address], nil
	}
	fleet := NewFleet(t.Context(), Options{Concurrency: 4, Client: gnmiclient.Options{Timeout: callDeadline}, Dial: dial}, func() {})
	defer fleet.Close()
	fleet.Declare(maps.All(targets), Cadence{Resync: time.Hour, Retry: time.Hour, Interval: time.Hour}, func(string) platform.State { return platform.State{} })
	fleet.Settle(t.Context())

	databases, scopes, start := NewDatabases(fleet), fleet.Scopes(), time.Now()
	databases.Sweep(t.Context(), scopes, lsdb.Options{}, all)
	for _, scope := range scopes {
		if reading := databases.Reading(scope.ID); reading.Database == nil {
			problems = append(problems, reading.Problem)
		}
	}
	return time.Since(start), problems
}

func TestASweepEndsSoonWhenTheManagementNetworkGoesSilent(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		took, problems := sweepSlowAreas(t, time.Hour)
		if took > time.Minute || len(problems) != 200 || !strings.Contains(strings.Join(problems, " "), "check the management network") {
			t.Errorf("after %s, %d areas are unread: %q", took, len(problems), problems)
		}
	})
}

func TestASlowSweepGoesOnWhileCopiesArrive(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		if took, problems := sweepSlowAreas(t, callDeadline/2); took <= time.Minute || len(problems) > 0 {
			t.Errorf("after %s, these areas are unread: %q", took, problems)
		}
	})
}
