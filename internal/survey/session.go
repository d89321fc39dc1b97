package survey

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// Errors that Router.Err may wrap, besides those of gnmiclient and platform.
var (
	ErrIdentity = errors.New("wrong router")
	ErrSettings = errors.New("unusable connection settings")
)

// session is the connection to one router under one Target.
type session struct {
	target Target
	// client and timer are nil if the target is unusable.
	client Connection
	timer  *time.Timer

	// turn is held for a whole reading or write, so that an older reading can
	// never replace a newer one.
	turn chan struct{}

	// The rest is guarded by Fleet.mu.
	driver   platform.Driver
	known    Router
	failures int
	// round is the last in which it was declared.
	round int
	// spread is set once the router has its own place in the resync interval.
	spread, awaited, closed bool
	// due is set from when the timer fires until the next reading begins.
	due bool
	// releaseLost is set while a router that has given its release does not.
	releaseLost bool
	// linger hangs up at keepUntil.
	keepUntil time.Time
	linger    *time.Timer
}

// open is called with f.mu held.
func (f *Fleet) open(name string, target Target, last platform.State) *session {
	if !target.SystemID.IsZero() && target.SystemID != last.SystemID {
		last = platform.State{}
	}
	s := &session{target: target, turn: make(chan struct{}, 1), known: Router{Name: name, State: last, Declared: target.SystemID, Err: target.Unusable}}
	if target.Unusable != nil {
		return s
	}
	client, err := f.opts.Dial(target, f.opts.Client)
	if err != nil {
		s.known.Err = fmt.Errorf("%w: %w", ErrSettings, err)
		return s
	}
	s.client, s.known.Pending = client, true
	f.await(s, true)
	s.timer = time.AfterFunc(0, func() { f.resyncOnTimer(s) })
	return s
}

// close is called with f.mu held.
func (f *Fleet) close(s *session) {
	s.closed = true
	f.await(s, false)
	if s.linger != nil {
		s.linger.Stop()
	}
	if s.client != nil {
		s.timer.Stop()
		go s.client.Close() // saying goodbye to a router that hangs takes seconds
	}
}

// resyncOnTimer lets one reading wait at a time. The timer of a router that hangs
// can be set off faster than its readings fail.
func (f *Fleet) resyncOnTimer(s *session) {
	f.mu.Lock()
	waiting := s.due
	s.due = true
	f.mu.Unlock()
	if !waiting {
		f.resync(s)
	}
}

// resync reads a router from the start: its software, and so its driver, may have changed.
func (f *Fleet) resync(s *session) {
	f.mu.Lock()
	lane, idle := f.healthy, s.closed || s.client == nil
	if s.failures > 0 {
		lane = f.failing
	}
	f.mu.Unlock()
	if idle {
		return
	}
	if release, ok := s.take(f.ctx, lane); ok {
		defer release()
		f.mu.Lock()
		s.due = false
		f.mu.Unlock()
		if _, news := f.read(f.ctx, s, nil); news {
			f.changed()
		}
		f.release(s, func(Cadence) time.Duration { return 0 })
	}
}

// take waits for the router's turn, and then for a place in a lane.
func (s *session) take(ctx context.Context, lane chan struct{}) (release func(), ok bool) {
	s.turn <- struct{}{}
	select {
	case lane <- struct{}{}:
		return func() { <-lane; <-s.turn }, true
	case <-ctx.Done():
		<-s.turn
		return nil, false
	}
}

// read takes one reading, with a driver chosen anew if none is given, and
// reports whether it differs from the last. The caller holds s.turn.
func (f *Fleet) read(ctx context.Context, s *session, driver platform.Driver) (now Router, news bool) {
	var state platform.State
	var err error
	began, forWrite := time.Now(), driver != nil
	if !forWrite {
		driver, err = s.client.Open(ctx)
	}
	if err == nil {
		state, err = driver.Read(ctx)
	}
	if want := s.target.SystemID; err == nil && !want.IsZero() && state.SystemID != want {
		err = fmt.Errorf("%w: %s has system ID %s, not the declared %s; correct spec.address or spec.systemID", ErrIdentity, s.target.Client.Address, state.SystemID, want)
	}

	f.mu.Lock()
	defer f.mu.Unlock()
	before := s.known
	s.known.Pending, s.known.Err, s.known.ReadAt = false, err, began
	f.await(s, false)
	if err != nil {
		s.failures++
	} else {
		s.known.PICSConfirmed = s.driver != nil && state.PICS == before.State.PICS
		s.releaseLost = state.Software.Release == "" && (s.releaseLost || before.State.Software.Release != "")
		s.known.State, s.driver, s.failures = state, driver, 0
		if before.Pending {
			f.lastAnswer.Store(time.Now().UnixNano())
		}
	}
	s.spread = s.spread && !before.Pending && !forWrite
	f.schedule(s)
	select {
	case f.progress <- struct{}{}:
	default:
	}
	denialConfirmed := s.known.PICSConfirmed != before.PICSConfirmed && !s.known.State.PICS.Denied.Empty()
	return s.known, before.Pending || denialConfirmed || !sameError(before.Err, err) || !reflect.DeepEqual(before.State, s.known.State)
}

const firstRetry = 500 * time.Millisecond

// schedule sets the next reading. It is called with f.mu held.
func (f *Fleet) schedule(s *session) {
	if s.closed || s.timer == nil {
		return
	}
	wait := f.cadence.Resync
	switch {
	case s.failures > 0:
		wait = min(firstRetry<<min(s.failures, 16), f.cadence.Retry)
		wait -= rand.N(wait / 2)
		s.spread = false
	case !s.known.PICSConfirmed && !s.known.State.PICS.Denied.Empty(), s.releaseLost:
		// A denial can turn switches off, but only once it is seen twice. A release
		// that could not be read closes the gate until it can.
		wait = min(wait, f.cadence.Retry)
	case !s.spread:
		// Routers that were read together must not stay together.
		wait, s.spread = wait-rand.N(wait), true
	}
	s.timer.Reset(wait)
}
