// Package probe reads one router whole, as check does, and changes nothing on it.
package probe

import (
	"context"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// Reading is all that was learned of a router, up to the first failure.
type Reading struct {
	// State is nil if the router could not even be identified.
	State *platform.State
	// LSPs are those of every level, if the platform shows any and Err is nil.
	LSPs []isis.LSP
	Err  error
}

// Read takes the router's state, and its database at each level that it runs.
func Read(ctx context.Context, client *gnmiclient.Client, target platform.Target) Reading {
	driver, err := platform.Open(ctx, client, target)
	if err != nil {
		return Reading{Err: err}
	}
	state, err := driver.Read(ctx)
	if err != nil {
		return Reading{Err: err}
	}
	reading := Reading{State: &state}
	if state.Database == platform.NoDatabase {
		return reading
	}
	for _, level := range state.Levels {
		lsps, err := driver.LSDB(ctx, state, level)
		if err != nil {
			return Reading{State: &state, Err: err}
		}
		reading.LSPs = append(reading.LSPs, lsps...)
	}
	return reading
}
