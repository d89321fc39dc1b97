package gnmiclient

import (
	"errors"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/test/bubble"
)

// These run on synctest's clock, so the pauses are exact and take no time.

func idleClient(t *testing.T) *Client {
	t.Helper()
	c, err := New(Config{Address: "127.0.0.1:1"}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// pause returns how long the next call is held back.
func pause(t *testing.T, c *Client) time.Duration {
	t.Helper()
	start := time.Now()
	for {
		switch err := c.awaitTurn(t.Context()); {
		case err == nil:
			return time.Since(start)
		case !errors.Is(err, errLogin):
			t.Fatal(err)
		}
		time.Sleep(10 * time.Millisecond)
	}
}

func TestPausesDoubleWithJitterUpToALimit(t *testing.T) {
	for failure, limits := range map[*fault][2]time.Duration{
		errLost:     {50 * time.Millisecond, time.Second},
		errRationed: {50 * time.Millisecond, time.Second},
		errLogin:    {30 * time.Second, 10 * time.Minute},
	} {
		bubble.Test(t, func(t *testing.T) {
			c, seen := idleClient(t), map[time.Duration]bool{}
			for i := range 10 {
				c.learn(methodGet, failure)
				c.learn(methodGet, failure) // a call that was under way with it
				got, want := pause(t, c), min(limits[0]<<i, limits[1])
				if got < want*4/5 || got > want*6/5+10*time.Millisecond {
					t.Fatalf("%s: pause %d is %v, want about %v", failure.kind, i, got, want)
				}
				seen[got] = true
			}
			if len(seen) <= 6 {
				t.Errorf("%s: the pauses have no jitter: %v", failure.kind, seen)
			}
			c.learn(methodGet, nil)
			c.learn(methodGet, failure)
			if got := pause(t, c); got > 2*limits[0] {
				t.Errorf("%s: after a success the pause is %v", failure.kind, got)
			}
		})
	}
}

func TestCapabilitiesProveNoLogin(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		c := idleClient(t)
		for range 3 {
			pause(t, c)
			c.learn(methodCapabilities, nil)
			c.learn(methodGet, errLogin)
		}
		if got := pause(t, c); got < 90*time.Second {
			t.Errorf("after three refusals the pause is only %v", got)
		}
	})
}

func TestARationHoldsInEveryMinute(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		const limit = 60
		c := idleClient(t)
		calls := []time.Time{time.Now()} // the one that showed which router it is
		for i := range 400 {
			c.Ration(limit) // as each new Open does
			if i == 200 {
				time.Sleep(time.Hour)
			}
			pause(t, c)
			calls = append(calls, time.Now())
		}
		for i, at := range calls[limit:] {
			if took := at.Sub(calls[i]); took <= time.Minute {
				t.Fatalf("calls %d to %d were made within %v", i, i+limit, took)
			}
		}
	})
}
