package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// memoryNetwork holds routers by address. Each runs both levels, with three
// switches at each, which is the most work for a pass.
type memoryNetwork map[string]*memoryRouter

func newMemoryNetwork(routers, areas int) memoryNetwork {
	network, backbone := memoryNetwork{}, gatetest.Chain(1, routers).From(1).LSPs
	for a := range areas {
		first, last := a*routers/areas+1, (a+1)*routers/areas
		area := gatetest.Chain(first, last).From(first).LSPs
		for n := first; n <= last; n++ {
			state := platform.State{
				Platform: "iosxr", Instance: "core", SystemID: gatetest.ID(n), Database: platform.RawDatabase,
				Levels: []isis.Level{isis.Level1, isis.Level2}, Areas: []isis.Area{isis.Area(fmt.Sprintf("49.%04d", a))},
			}
			for _, level := range state.Levels {
				state.Switches = append(state.Switches,
					isis.Switch{Name: "neighbor", Level: level, Covers: isis.TLVSet(22, 23, 222, 223), On: true},
					isis.Switch{Name: "prefix", Level: level, Covers: isis.TLVSet(27, 135, 235, 236, 237), On: true},
					isis.Switch{Name: "router-capability", Level: level, Covers: isis.TLVSet(242), On: true})
			}
			network[gatetest.Name(n)] = &memoryRouter{state, map[isis.Level][]isis.LSP{isis.Level1: area, isis.Level2: backbone}}
		}
	}
	return network
}

func (n memoryNetwork) dial(target survey.Target, _ gnmiclient.Options) (survey.Connection, error) {
	return n[target.Client.Address], nil
}

// memoryRouter is both the connection to a router and its driver.
type memoryRouter struct {
	state platform.State
	lsps  map[isis.Level][]isis.LSP
}

var errConverged = errors.New("a converged router was asked to change")

func (r *memoryRouter) Open(context.Context) (platform.Driver, error)     { return r, nil }
func (r *memoryRouter) Read(context.Context) (platform.State, error)      { return r.state, nil }
func (r *memoryRouter) Set(context.Context, []gnmiclient.Operation) error { return errConverged }
func (r *memoryRouter) RetryNow()                                         {}
func (r *memoryRouter) HangUp()                                           {}
func (r *memoryRouter) Close() error                                      { return nil }

func (r *memoryRouter) LSDB(_ context.Context, _ platform.State, level isis.Level) ([]isis.LSP, error) {
	return r.lsps[level], nil
}

func (r *memoryRouter) Plan(platform.State, []isis.Switch) ([]gnmiclient.Operation, error) {
	return nil, errConverged
}
