package gnmiclient_test

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync"
	"testing"
	"time"

	"golang.org/x/net/http2"
	"google.golang.org/grpc/codes"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
)

func TestCallsShareOneConnection(t *testing.T) {
	_, router, config := simulated(t)
	client := dial(t, config, gnmiclient.Options{})
	var calls sync.WaitGroup
	for range 20 {
		calls.Go(func() {
			if err := ping(t, client); err != nil {
				t.Error(err)
			}
		})
	}
	calls.Wait()
	if got := router.Calls(); got.Connections != 1 || got.Capabilities != 20 {
		t.Errorf("the router saw %+v, want 20 calls on 1 connection", got)
	}
	check(t, client.Close())
	wantFault(t, ping(t, client), gnmiclient.FaultOther, "closed by this program")
}

func TestARouterThatComesBackIsFoundAtTheNextCall(t *testing.T) {
	_, router, config := simulated(t)
	client := dial(t, config, gnmiclient.Options{})
	check(t, ping(t, client))
	router.Stop()
	wantFault(t, ping(t, client), gnmiclient.FaultUnreachable, "check the") // lost or refused, whichever is seen first
	wantSteadyFault(t, client, gnmiclient.FaultUnreachable, "connection refused")
	check(t, router.Start())
	check(t, ping(t, client))
}

func TestAHungRouterTimesOutAndIsDialledAnew(t *testing.T) {
	_, router, config := simulated(t)
	var seen []codes.Code
	observe := func(_ string, code codes.Code, _ time.Duration) { seen = append(seen, code) }
	client := dial(t, config, gnmiclient.Options{Timeout: 50 * time.Millisecond, Observe: observe})
	router.Hang(true)
	wantSteadyFault(t, client, gnmiclient.FaultTimeout, "did not answer in time")
	if want := slices.Repeat([]codes.Code{codes.DeadlineExceeded}, 4); !slices.Equal(seen, want) {
		t.Errorf("observed %v, want %v", seen, want)
	}
	// A busy machine can need more than the short timeout for a handshake.
	router.Hang(false)
	for tries := 0; ping(t, client) != nil; tries++ {
		if tries == 200 {
			t.Fatal("the router was never reached again")
		}
	}
	if connections := router.Calls().Connections; connections < 2 {
		t.Errorf("%d connections: the silent one was kept", connections)
	}
}

func TestAPortThatSaysNothingTimesOut(t *testing.T) {
	client := dial(t, gnmiclient.Config{Address: gnmitest.Listen(t).Addr().String()}, gnmiclient.Options{Timeout: 50 * time.Millisecond})
	wantSteadyFault(t, client, gnmiclient.FaultTimeout, "did not answer in time")
}

func TestACanceledCallLeavesAHungRouterAtOnce(t *testing.T) {
	_, router, config := simulated(t)
	router.Hang(true)
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(20*time.Millisecond, cancel)
	if _, err := dial(t, config, gnmiclient.Options{Timeout: time.Hour}).Capabilities(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}

// holo does this when the task that serves a call panics.
func TestAStreamThatTheRouterResetsIsBlamedOnTheRouter(t *testing.T) {
	listener := gnmitest.Listen(t)
	go func() {
		conn, err := listener.Accept()
		if err != nil {
			return
		}
		defer conn.Close()
		framer := http2.NewFramer(conn, conn)
		_, err = io.CopyN(io.Discard, conn, int64(len(http2.ClientPreface)))
		for err = errors.Join(err, framer.WriteSettings()); err == nil; {
			var frame http2.Frame
			if frame, err = framer.ReadFrame(); err == nil && frame.Header().Type == http2.FrameData {
				err = framer.WriteRSTStream(frame.Header().StreamID, http2.ErrCodeCancel)
			}
		}
	}()
	client := dial(t, gnmiclient.Config{Address: listener.Addr().String(), TLS: gnmiclient.TLS{Plaintext: true}}, gnmiclient.Options{})
	wantSteadyFault(t, client, gnmiclient.FaultOther, "the router broke off the Capabilities")
}
