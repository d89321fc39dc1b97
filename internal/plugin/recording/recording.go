// Package recording saves the gNMI exchange with a router in a file that is fit
// to share, and replays it through the same drivers.
package recording

import (
	"context"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/probe"
	"github.com/isisfabric/isis-fabric-operator/internal/version"
)

// Recording is one reading of a router, without its secrets.
type Recording struct {
	Made time.Time
	// By is the version of the program that recorded.
	By     string
	Target platform.Target
	// Warnings are those that the report gave about the connection.
	Warnings []string
	// Facts is what was read from the live router, which a replay should find again.
	Facts []string

	exchanges []gnmiclient.Exchange
}

// New makes a recording of the calls on tape, which led to reading.
func New(tape *gnmiclient.Tape, target platform.Target, reading probe.Reading) *Recording {
	r := &Recording{Made: time.Now(), By: version.String(), Target: target, Facts: Facts(reading)}
	for _, x := range tape.Exchanges() {
		r.exchanges = append(r.exchanges, redact(x, &tape.Trail))
	}
	return r
}

// Replay reads the recorded router with today's drivers. It dials nothing.
func (r *Recording) Replay(ctx context.Context) probe.Reading {
	client, err := gnmiclient.Replay(r.exchanges)
	if err != nil {
		return probe.Reading{Err: err}
	}
	defer client.Close()
	return probe.Read(ctx, client, r.Target)
}

// Missed returns the facts that were read from the live router and are not in
// replayed. A driver that has learned to read more misses none.
func (r *Recording) Missed(replayed probe.Reading) []string {
	found := Facts(replayed)
	return slices.DeleteFunc(slices.Clone(r.Facts), func(fact string) bool { return slices.Contains(found, fact) })
}
