// Package platform reads and writes IS-IS on each kind of router, behind one
// small interface.
package platform

import (
	"context"
	"errors"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// Driver speaks to one IS-IS instance of one router. It is safe for
// concurrent use.
type Driver interface {
	// Read returns the router's present state. It changes nothing.
	Read(ctx context.Context) (State, error)
	// LSDB returns the database of one level, purges included, for the instance
	// in state. A reply that was only partly understood is an error: a dropped
	// LSP could be the router that blocks.
	LSDB(ctx context.Context, state State, level isis.Level) ([]isis.LSP, error)
	// Plan returns the one Set that takes the router from state to the given
	// positions and leaves every other switch as it is. It does no I/O.
	Plan(state State, want []isis.Switch) ([]gnmiclient.Operation, error)
}

// Target says which driver and IS-IS instance to use. What is empty is discovered.
type Target struct {
	Platform        string
	Instance        string
	NetworkInstance string
}

// State is one reading of a router. Two readings of a router on which nothing
// changed are deeply equal.
type State struct {
	Platform string
	// Software is read anew each time. Its Release is empty if this reading could not get it.
	Software software.Software
	Instance string
	// NetworkInstance is empty on a platform whose instances have unique names.
	NetworkInstance string
	SystemID        isis.SystemID
	// Levels and Areas are sorted.
	Levels []isis.Level
	Areas  []isis.Area
	// Database is how well the router shows its LSDB.
	Database Fidelity
	PICS     isis.PICS
	// Switches is empty on a read-only router. It has those of the levels that
	// the router runs.
	Switches []isis.Switch
	Alarms   []isis.Alarm

	// config is what Plan needs to know of the configuration as it was read.
	config switchConfig
}

// switchConfig is a router's MP-TLV configuration. It holds plain values only,
// so that two readings of it can be compared.
type switchConfig interface {
	// plan returns the Set that makes the changes and no other. after holds
	// all of the router's switches as they are to be.
	plan(changes, after []isis.Switch) ([]gnmiclient.Operation, error)
}

// Fidelity ranks routers as sources of the LSDB; more is better.
type Fidelity uint8

// The fidelities.
const (
	NoDatabase Fidelity = iota
	// DecodedDatabase is a data model's view, which omits things.
	DecodedDatabase
	// RawDatabase is the LSPs' own bytes, wherever the router fills them in.
	RawDatabase
)

// Errors of Open and Read that a person must mend. Each is wrapped with the
// particulars and the fix.
var (
	ErrUnknownPlatform   = errors.New("no driver fits the router")
	ErrNoInstance        = errors.New("IS-IS instance not found")
	ErrAmbiguousInstance = errors.New("the router has several IS-IS instances")
)
