// Package survey does a fabric's I/O with its routers. It keeps a connection
// to each and its last reading, reads the LSDB from a few, and makes writes.
// It decides nothing.
package survey

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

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
}

// Router is what is known of a router at one moment.
type Router struct {
	Name string
	// State is from the last reading that worked. It is zero if none has.
	State platform.State
	// Declared is the system ID that it must have, if one was given.
	Declared isis.SystemID
	// Err is why the last reading failed.
	Err error
	// Pending is set until the router has been tried under its present Target.
	Pending bool
	// PICSConfirmed is set when the last two readings gave the same PICS.
	PICSConfirmed bool
}

// Current reports whether State is from the latest attempt.
func (r Router) Current() bool { return !r.Pending && r.Err == nil }

// ID returns the router's system ID as far as it is known.
func (r Router) ID() isis.SystemID { return cmp.Or(r.Declared, r.State.SystemID) }

// Fleet keeps the routers of one fabric read, in the background.
type Fleet struct {
	ctx     context.Context
	stop    context.CancelFunc
	opts    Options
	changed func()
	// Routers that are failing queue apart, so that those which hang cannot
	// crowd out those which answer.
	healthy, failing chan struct{}
	// progress is signaled whenever a router has been tried.
	progress chan struct{}

	mu       sync.Mutex
	cadence  Cadence
	sessions map[string]*session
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
	f.Declare(nil, Cadence{}, nil)
}

// Declare sets the routers, and reports whether any is new to this fleet.
// Recall supplies what an earlier process knew of those.
func (f *Fleet) Declare(targets map[string]Target, cadence Cadence, recall func(name string) platform.State) (added bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	retime := f.cadence != cadence
	f.cadence = cadence
	for name, s := range f.sessions {
		if _, ok := targets[name]; !ok {
			s.close()
			delete(f.sessions, name)
		}
	}
	for name, target := range targets {
		switch old := f.sessions[name]; {
		case old == nil:
			f.sessions[name], added = f.open(name, target, recall(name)), true
		case !old.target.equal(target):
			old.close()
			f.sessions[name] = f.open(name, target, old.known.State)
		case retime && !old.known.Pending:
			old.spread = false
			f.schedule(old)
		}
	}
	return added
}

func (t Target) equal(other Target) bool {
	return t.Client == other.Client && t.Platform == other.Platform && t.SystemID == other.SystemID && sameError(t.Unusable, other.Unusable)
}

func sameError(a, b error) bool {
	return (a == nil) == (b == nil) && (a == nil || a.Error() == b.Error())
}

// Routers returns what is known of each router, in order of name.
func (f *Fleet) Routers() []Router {
	f.mu.Lock()
	routers := make([]Router, 0, len(f.sessions))
	for _, s := range f.sessions {
		routers = append(routers, s.known)
	}
	f.mu.Unlock()
	slices.SortFunc(routers, func(a, b Router) int { return cmp.Compare(a.Name, b.Name) })
	return routers
}

// Invalidate has every router read again now, whatever back-off it is in.
func (f *Fleet) Invalidate() {
	for _, s := range f.selecting(func(Router) bool { return true }) {
		if s.client != nil {
			s.client.RetryNow()
			f.mu.Lock()
			s.known.Pending = true
			s.timer.Reset(0)
			f.mu.Unlock()
		}
	}
}

// patience is how long Settle waits for the next router to answer.
const patience = 2 * time.Second

// Settle waits for pending routers for as long as they keep answering, so that
// a start-up is judged once and not router by router. Those that hang stay
// pending. A scope's first raw source gets two call deadlines: without it, a
// slow login would pass for an LSDB that cannot be read.
func (f *Fleet) Settle(ctx context.Context) {
	limit := time.Now().Add(2 * f.opts.Client.Timeout)
	for f.anyPending() {
		select {
		case <-f.progress:
		case <-time.After(patience):
			if time.Now().After(limit) || !slices.ContainsFunc(Scopes(f.Routers()), Scope.awaitsSource) {
				f.giveUpWaiting()
				return
			}
		case <-ctx.Done():
			return
		}
	}
}

func (f *Fleet) anyPending() bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, s := range f.sessions {
		if s.known.Pending && !s.overdue {
			return true
		}
	}
	return false
}

func (f *Fleet) giveUpWaiting() {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, s := range f.sessions {
		s.overdue = s.known.Pending
	}
}

// Refresh reads the chosen routers again, and waits for that.
func (f *Fleet) Refresh(choose func(Router) bool) {
	var wg sync.WaitGroup
	for _, s := range f.selecting(choose) {
		wg.Go(func() { f.resync(s) })
	}
	wg.Wait()
}

// Hasten has the chosen routers read again now, in the background.
func (f *Fleet) Hasten(choose func(Router) bool) {
	for _, s := range f.selecting(choose) {
		if s.timer != nil {
			s.timer.Reset(0)
		}
	}
}

func (f *Fleet) selecting(choose func(Router) bool) []*session {
	f.mu.Lock()
	defer f.mu.Unlock()
	var chosen []*session
	for _, s := range f.sessions {
		if choose(s.known) {
			chosen = append(chosen, s)
		}
	}
	return chosen
}

func (f *Fleet) session(name string) *session {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.sessions[name]
}
