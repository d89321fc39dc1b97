package survey

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/bubble"
)

// failingRouter takes so long to fail each reading, and counts them.
type failingRouter struct {
	Connection
	delay time.Duration
	// slowOnce makes every reading after the first fail at once.
	slowOnce bool
	readings atomic.Int32
}

func (r *failingRouter) Open(ctx context.Context) (platform.Driver, error) {
	if first := r.readings.Add(1) == 1; first || !r.slowOnce {
		select {
		case <-time.After(r.delay):
		case <-ctx.Done():
		}
	}
	return nil, errors.New("no answer")
}

func (*failingRouter) HangUp()      {}
func (*failingRouter) Close() error { return nil }

func fleetOf(t *testing.T, retry time.Duration, routers map[string]*failingRouter) *Fleet {
	dial := func(target Target, _ gnmiclient.Options) (Connection, error) {
		return routers[target.Client.Address], nil
	}
	fleet := NewFleet(t.Context(), Options{Concurrency: 4, Client: gnmiclient.Options{Timeout: 10 * time.Second}, Dial: dial}, func() {})
	t.Cleanup(fleet.Close)
	targets := map[string]Target{}
	for name := range routers {
		targets[name] = Target{Client: gnmiclient.Config{Address: name}}
	}
	fleet.Declare(maps.All(targets), Cadence{Resync: time.Hour, Retry: retry}, func(string) platform.State { return platform.State{} })
	return fleet
}

func TestRoutersThatHangDoNotHoldUpAPassWhileOthersAreTried(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		routers := map[string]*failingRouter{"refuses": {}}
		for i := range 3 {
			routers[fmt.Sprint("hangs", i)] = &failingRouter{delay: time.Minute}
		}
		fleet, began := fleetOf(t, time.Second, routers), time.Now()
		fleet.Settle(t.Context())
		if waited := time.Since(began); waited != patience {
			t.Errorf("it waited for %s, want %s", waited, patience)
		}
	})
}

func TestRequestsToReadARouterThatHangsDoNotPileUp(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		router := &failingRouter{delay: time.Hour, slowOnce: true}
		fleet := fleetOf(t, time.Minute, map[string]*failingRouter{"r1": router})
		for range 50 {
			synctest.Wait()
			fleet.hasten("r1")
		}
		synctest.Wait()
		time.Sleep(time.Hour + time.Millisecond)
		if got := router.readings.Load(); got != 2 {
			t.Errorf("%d readings, want the one that hung and one more", got)
		}
	})
}
