package survey

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Databases holds the last LSDB reading of each scope. Scopes that nobody waits
// for are read in the background, so that a slow one delays nothing else.
type Databases struct {
	fleet *Fleet
	// Readings that are waited for queue apart from those that are not.
	urgent, background chan struct{}

	mu     sync.Mutex
	scopes map[capability.ScopeID]*scopeReader
	// sweptAt is when every scope was last started on, and askedAt when any was.
	sweptAt, askedAt time.Time
}

// NewDatabases returns databases of which nothing has been read.
func NewDatabases(fleet *Fleet) *Databases {
	lanes := max(fleet.opts.Concurrency/2, 1)
	return &Databases{fleet: fleet, urgent: make(chan struct{}, lanes), background: make(chan struct{}, lanes), scopes: map[capability.ScopeID]*scopeReader{}}
}

// Reading returns a scope's last reading, unless that is too old to tell of the present.
func (d *Databases) Reading(id capability.ScopeID) capability.Reading {
	life := 2*d.fleet.pace().Interval + time.Minute
	d.mu.Lock()
	defer d.mu.Unlock()
	r := d.scopes[id]
	switch {
	case r == nil:
		return capability.Reading{At: d.askedAt}
	case r.queued && r.last.Database != nil && time.Since(r.last.At) > life:
		return r.last.Failed(r.last.At, fmt.Sprintf("its routers are so slow that the last reading is over %s old", life))
	}
	return r.last
}

// SweptAt returns when the last sweep began.
func (d *Databases) SweptAt() time.Time {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.sweptAt
}

// Sweep reads all the scopes that there are, and forgets any other. It waits for
// those that matter, and only briefly for the rest.
func (d *Databases) Sweep(ctx context.Context, scopes []capability.Extent, opts lsdb.Options, matters func(capability.ScopeID) bool) {
	d.mu.Lock()
	kept := make(map[capability.ScopeID]*scopeReader, len(scopes))
	for _, s := range scopes {
		if r := d.scopes[s.ID]; r != nil {
			kept[s.ID] = r
		}
	}
	d.scopes, d.sweptAt = kept, time.Now()
	d.mu.Unlock()
	d.Read(ctx, scopes, opts, matters)
}

// Gaps returns the scopes that are worth reading before the next sweep: those
// that are new, and those not seen whole for which there are now other sources.
func (d *Databases) Gaps(scopes []capability.Extent) []capability.Extent {
	return slices.DeleteFunc(slices.Clone(scopes), func(scope capability.Extent) bool {
		sources, _ := d.fleet.sourcesOf(scope)
		d.mu.Lock()
		defer d.mu.Unlock()
		r := d.scopes[scope.ID]
		return r != nil && (r.queued || !leavesGap(r.last, sources) || slices.Equal(r.offered, sources))
	})
}

func leavesGap(reading capability.Reading, sources []source) bool {
	return reading.Database == nil || slices.ContainsFunc(sources, func(s source) bool { return reading.Copies(s.id) == 0 })
}

// Read reads some scopes side by side, and waits as Sweep does.
func (d *Databases) Read(ctx context.Context, scopes []capability.Extent, opts lsdb.Options, matters func(capability.ScopeID) bool) {
	ctx, cancel := d.fleet.whileCopiesArrive(ctx)
	defer cancel()
	var awaited, others sync.WaitGroup
	anyOthers := false
	d.mu.Lock()
	d.askedAt = time.Now()
	for _, scope := range scopes {
		r := d.scopes[scope.ID]
		if r == nil {
			r = &scopeReader{turn: make(chan struct{}, 1)}
			d.scopes[scope.ID] = r
		}
		if matters(scope.ID) {
			awaited.Go(func() { d.read(ctx, d.urgent, r, scope, opts) })
		} else if !r.queued {
			r.queued, anyOthers = true, true
			others.Go(func() { d.read(d.fleet.ctx, d.background, r, scope, opts) })
		}
	}
	d.mu.Unlock()

	done, late := make(chan struct{}), make(chan struct{})
	if anyOthers {
		go func() {
			others.Wait()
			select {
			case done <- struct{}{}:
			case <-late:
				d.fleet.changed()
			}
		}()
		select {
		case <-done:
		case <-time.After(patience):
		case <-ctx.Done():
		}
		close(late)
	}
	awaited.Wait()
}

func (d *Databases) read(ctx context.Context, lane chan struct{}, r *scopeReader, scope capability.Extent, opts lsdb.Options) {
	lane <- struct{}{}
	defer func() { <-lane }()
	r.turn <- struct{}{}
	defer func() { <-r.turn }()

	d.mu.Lock()
	last := r.last
	d.mu.Unlock()
	sources, anySilent := d.fleet.sourcesOf(scope)
	reading := last.Failed(time.Now(), noSource(scope, anySilent))
	if len(sources) > 0 {
		reading = r.read(ctx, d.fleet, scope, sources, last, opts)
	}
	r.followRestarts(d.fleet, scope, reading, last)

	d.mu.Lock()
	defer d.mu.Unlock()
	r.last, r.offered, r.queued = reading, nil, r.queued && lane != d.background
	if leavesGap(reading, sources) {
		r.offered = sources
	}
}

// followRestarts reads routers again, so that one which is back is not seen with
// the release that it had before.
func (r *scopeReader) followRestarts(fleet *Fleet, scope capability.Extent, reading, last capability.Reading) {
	var restarted []string
	everyLSP := fleet.pace().EveryLSP
	for _, router := range scope.Routers {
		switch {
		case reading.Restarted(router.ID, last) || everyLSP && reading.Reissued(router.ID, last):
			restarted = append(restarted, router.Name)
		case everyLSP && !r.followsLSPs:
			// It may have restarted between its own last reading and this one, unnoticed.
			fleet.hasten(router.Name)
		}
	}
	r.followsLSPs = everyLSP
	fleet.Refresh(restarted)
}
