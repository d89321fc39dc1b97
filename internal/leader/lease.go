// Package leader tells whether this process may still act as the leader.
//
// Leader election ends a process that fails to renew its lease, but only once
// it notices. A process that was paused wakes up with writes in hand before it
// does, so each write first asks how old the last renewal is.
package leader

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"k8s.io/client-go/tools/leaderelection/resourcelock"
)

// ErrLapsed means that another process may hold the lease by now.
var ErrLapsed = errors.New("the leader's lease was not renewed in time")

// Lease is a lock that remembers when this process last renewed it.
type Lease struct {
	resourcelock.Interface
	// Valid is how long a renewal is trusted. It must be less than the time
	// after which other processes take the lease over.
	Valid time.Duration

	renewed atomic.Pointer[time.Time]
}

// Create implements resourcelock.Interface.
func (l *Lease) Create(ctx context.Context, record resourcelock.LeaderElectionRecord) error {
	return l.store(ctx, record, l.Interface.Create)
}

// Update implements resourcelock.Interface.
func (l *Lease) Update(ctx context.Context, record resourcelock.LeaderElectionRecord) error {
	return l.store(ctx, record, l.Interface.Update)
}

func (l *Lease) store(ctx context.Context, record resourcelock.LeaderElectionRecord, write func(context.Context, resourcelock.LeaderElectionRecord) error) error {
	// Other processes count the lease from when they see the record. That is after this
	// moment, so counting from here errs on the safe side.
	started := time.Now()
	if record.HolderIdentity != l.Identity() {
		l.renewed.Store(nil)
		return write(ctx, record)
	}
	if err := write(ctx, record); err != nil {
		return err
	}
	l.renewed.Store(&started)
	return nil
}

// Held returns ErrLapsed unless the lease is surely still this process's.
func (l *Lease) Held() error {
	if renewed := l.renewed.Load(); renewed == nil || time.Since(*renewed) >= l.Valid {
		return ErrLapsed
	}
	return nil
}
