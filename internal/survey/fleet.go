// Package survey does a fabric's I/O with its routers. It keeps the last
// reading of each, reads the LSDB from a few, and makes writes.
// It decides nothing.
package survey

import (
	"cmp"
	"context"
	"iter"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// Options are the same for every fabric.
type Options struct {
	Client gnmiclient.Options
	// Concurrency is how many routers of one fabric are read or written at once.
	Concurrency int
	// Dial is nil, which means gNMI, except in simulations.
	Dial Dialer
}

// Target says how to reach a router. A router whose Target is unchanged keeps
// its connection.
type Target struct {
	Client   gnmiclient.Config
	Platform platform.Target
	// SystemID, if set, is what the router must report.
	SystemID isis.SystemID
	// Unusable says why the router cannot be dialed, such as a missing Secret.
	Unusable error
}

// Cadence says how often routers are read.
type Cadence struct {
	// Resync is the time between readings of a healthy router.
	Resync time.Duration
	// Retry is the longest wait before a router that failed is tried again.
	Retry time.Duration
	// Interval is the time between readings of the LSDB, and Soak how long a
	// router that was written is watched. They say which connections are worth keeping.
	Interval, Soak time.Duration
	// EveryLSP has a router read again whenever it issues an LSP, and not only on
	// clear signs of a restart. That is worth it where its release is evidence.
	EveryLSP bool
}

// Fleet keeps the routers of one fabric read, in the background.
type Fleet struct {
	ctx     context.Context
	stop    context.CancelFunc
	opts    Options
	changed func()
	// Routers that are failing queue apart, so that those which hang cannot
	// crowd out those which answer.
	healthy, failing chan struct{}
	// lastAnswer is when a pending router last answered, in Unix nanoseconds.
	lastAnswer atomic.Int64
	// lastCopy is when a router last sent its LSDB, likewise.
	lastCopy atomic.Int64
	// progress is signaled whenever a router has been tried.
	progress chan struct{}

	mu       sync.Mutex
	cadence  Cadence
	sessions map[string]*session
	// sorted holds the sessions in order of name, and waiting counts those that Settle waits for.
	sorted  []*session
	waiting int
	// round counts the calls of Declare.
	round int
}

// NewFleet returns an empty fleet that works until ctx ends or it is closed.
// It calls changed, which must not block, when a reading brings news.
func NewFleet(ctx context.Context, opts Options, changed func()) *Fleet {
	ctx, stop := context.WithCancel(ctx)
	if opts.Dial == nil {
		opts.Dial = dialGNMI
	}
	return &Fleet{
		ctx: ctx, stop: stop, opts: opts, changed: changed,
		healthy:  make(chan struct{}, opts.Concurrency),
		failing:  make(chan struct{}, opts.Concurrency),
		progress: make(chan struct{}, 1),
		sessions: map[string]*session{},
	}
}

// Close hangs up on every router.
func (f *Fleet) Close() {
	f.stop()
	f.Declare(maps.All(map[string]Target{}), Cadence{}, nil)
}

// Declare sets the routers, and reports whether any is new to this fleet.
// Recall supplies what an earlier process knew of those.
func (f *Fleet) Declare(targets iter.Seq2[string, Target], cadence Cadence, recall func(name string) platform.State) (added bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	retime, changed := f.cadence.Resync != cadence.Resync || f.cadence.Retry != cadence.Retry, false
	f.cadence = cadence
	f.round++
	for name, target := range targets {
		switch old := f.sessions[name]; {
		case old == nil:
			f.sessions[name], added = f.open(name, target, recall(name)), true
		case !old.target.equal(target):
			f.close(old)
			f.sessions[name], changed = f.open(name, target, old.known.State), true
		case retime && !old.known.Pending:
			old.spread = false
			f.schedule(old)
		}
		f.sessions[name].round = f.round
	}
	for name, s := range f.sessions {
		if s.round != f.round {
			f.close(s)
			delete(f.sessions, name)
			changed = true
		}
	}
	if added || changed {
		f.sorted = slices.SortedFunc(maps.Values(f.sessions), func(a, b *session) int { return cmp.Compare(a.known.Name, b.known.Name) })
	}
	return added
}

func (t Target) equal(other Target) bool {
	return t.Client == other.Client && t.Platform == other.Platform && t.SystemID == other.SystemID && sameError(t.Unusable, other.Unusable)
}

func sameError(a, b error) bool {
	return (a == nil) == (b == nil) && (a == nil || a.Error() == b.Error())
}

// Routers yields what is known of each router, in order of name. The loop must
// not call the fleet.
func (f *Fleet) Routers() iter.Seq[*Router] {
	return func(yield func(*Router) bool) {
		f.mu.Lock()
		defer f.mu.Unlock()
		for _, s := range f.sorted {
			if !yield(&s.known) {
				return
			}
		}
	}
}

// Scopes returns the scopes in which the routers were last known to run.
func (f *Fleet) Scopes() []capability.Extent {
	var declared []*capability.Declared
	for r := range f.Routers() {
		declared = append(declared, &capability.Declared{Name: r.Name, ID: r.ID(), Levels: r.State.Levels, Areas: r.State.Areas})
	}
	return capability.Group(declared)
}

// Invalidate has every router read again now, whatever back-off it is in.
func (f *Fleet) Invalidate() {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, s := range f.sorted {
		if s.client != nil {
			s.client.RetryNow()
			s.known.Pending = true
			f.await(s, true)
			s.timer.Reset(0)
		}
	}
}

// Refresh reads those of the routers again that answer, and waits for that. The
// others are tried again now, in the background.
func (f *Fleet) Refresh(names []string) {
	var wg sync.WaitGroup
	f.mu.Lock()
	for _, name := range names {
		switch s := f.sessions[name]; {
		case s == nil || s.client == nil:
		case s.known.Current():
			wg.Go(func() { f.resync(s) })
		case !s.known.Pending:
			s.timer.Reset(0)
		}
	}
	f.mu.Unlock()
	wg.Wait()
}

func (f *Fleet) pace() Cadence {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.cadence
}

// hasten has a router read again now, in the background.
func (f *Fleet) hasten(name string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if s := f.sessions[name]; s != nil && s.timer != nil {
		s.timer.Reset(0)
	}
}

// use returns a router's session and driver, or nil if it was never read under its present Target.
func (f *Fleet) use(name string) (*session, platform.Driver) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if s := f.sessions[name]; s != nil {
		return s, s.driver
	}
	return nil, nil
}
