package survey

import (
	"context"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// patience is how long a pass waits for what it can do without.
const patience = 2 * time.Second

// Settle waits for pending routers for as long as they keep answering, so that
// a start-up is judged once and not router by router. Those that hang stay
// pending. A scope's first raw source gets two call deadlines: without it, a
// slow login would pass for an LSDB that cannot be read.
func (f *Fleet) Settle(ctx context.Context) {
	began := time.Now().UnixNano()
	// Progress does not restart the timer: in a large fabric, some router is always being read.
	timer := time.NewTimer(patience)
	defer timer.Stop()
	for f.anyAwaited() {
		select {
		case <-f.progress:
		case <-timer.C:
			switch silence := time.Since(time.Unix(0, max(began, f.lastAnswer.Load()))); {
			case silence < patience:
				timer.Reset(patience - silence)
			case silence <= 2*f.opts.Client.Timeout && slices.ContainsFunc(f.Scopes(), f.awaitsSource):
				timer.Reset(patience)
			default:
				f.giveUpWaiting()
				return
			}
		case <-ctx.Done():
			return
		}
	}
}

// await says whether Settle is to wait for a router. It is called with f.mu held.
func (f *Fleet) await(s *session, awaited bool) {
	switch awaited = awaited && !s.closed; {
	case awaited && !s.awaited:
		f.waiting++
	case !awaited && s.awaited:
		f.waiting--
	}
	s.awaited = awaited
}

func (f *Fleet) anyAwaited() bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.waiting > 0
}

func (f *Fleet) giveUpWaiting() {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, s := range f.sorted {
		f.await(s, false)
	}
}

// awaitsSource reports whether no raw source can be asked, and a router has yet to be tried.
func (f *Fleet) awaitsSource(scope capability.Extent) bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	pending := false
	for _, d := range scope.Routers {
		if s := f.sessions[d.Name]; s != nil && s.known.Current() && s.known.State.Database == platform.RawDatabase {
			return false
		} else if s != nil && s.known.Pending {
			pending = true
		}
	}
	return pending
}
