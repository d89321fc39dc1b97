package survey

import (
	"context"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// Connection is the way to one router. It connects when it is first used.
type Connection interface {
	// Open finds out what kind of router it is, and returns the driver for it.
	Open(context.Context) (platform.Driver, error)
	Set(context.Context, []gnmiclient.Operation) error
	// RetryNow ends any back-off.
	RetryNow()
	// HangUp frees the router's session. The next call connects again.
	HangUp()
	Close() error
}

// Dialer prepares a Connection, or says what is wrong with the target.
type Dialer func(Target, gnmiclient.Options) (Connection, error)

func dialGNMI(target Target, opts gnmiclient.Options) (Connection, error) {
	client, err := gnmiclient.New(target.Client, opts)
	if err != nil {
		return nil, err
	}
	return gnmiConnection{client, target.Platform}, nil
}

type gnmiConnection struct {
	*gnmiclient.Client
	target platform.Target
}

func (c gnmiConnection) Open(ctx context.Context) (platform.Driver, error) {
	return platform.Open(ctx, c.Client, c.target)
}
