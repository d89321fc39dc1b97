package survey

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// scopeReader reads one scope's LSDB, again and again.
type scopeReader struct {
	// turn is held for a whole reading, and guards rotation and followsLSPs.
	turn     chan struct{}
	rotation rotation
	// followsLSPs is set if the last reading took every new LSP for a sign of a restart.
	followsLSPs bool

	// The rest is guarded by Databases.mu.
	last capability.Reading
	// offered are the sources that there were, if the last reading left a gap.
	offered []source
	// queued is set while a reading that nobody waits for is under way.
	queued bool
}

// large is the number of routers past which a scope's sources are asked one after
// the other. Such an LSDB is tens of megabytes, and gRPC holds it three times over.
const large = 4000

// read asks routers, round by round, until each one that can be asked is covered
// by a fresh copy, and by a second where its island has another source.
func (r *scopeReader) read(ctx context.Context, fleet *Fleet, scope capability.Extent, sources []source, last capability.Reading, opts lsdb.Options) capability.Reading {
	at, untried := time.Now(), r.rotation.order(sources, last)
	atOnce := fleet.opts.Concurrency
	if len(scope.Routers) > large || last.Database != nil && len(last.Database.Routers()) > large {
		atOnce = 1
	}
	var reading capability.Reading
	var copies []capability.Copy
	for size := 2; len(copies)-len(reading.Sources) < mostFailures; size = max(len(copies), 2) {
		var batch []source
		if batch, untried = choose(untried, reading, min(size, max(len(reading.Sources), mostFailures-len(copies)))); len(batch) == 0 {
			break
		}
		copies = append(copies, fleet.fetch(ctx, batch, scope.ID.Level, atOnce)...)
		reading = capability.Combine(copies, scope.Routers, last, opts, at)
	}
	r.rotation.learn(reading, copies)
	return reading
}

func noSource(scope capability.Extent, anySilent bool) string {
	if anySilent {
		return "no router there that shows an LSDB answers"
	}
	names := make([]string, len(scope.Routers))
	for i, d := range scope.Routers {
		names[i] = d.Name
	}
	return "none of " + text.List(names, 3) + " shows an LSDB; declare a router that does, or set membership: Declared"
}

// fetch asks the sources, so many at once.
func (f *Fleet) fetch(ctx context.Context, sources []source, level isis.Level, atOnce int) []capability.Copy {
	copies, lane := make([]capability.Copy, len(sources)), make(chan struct{}, atOnce)
	var wg sync.WaitGroup
	for i, from := range sources {
		lane <- struct{}{}
		wg.Go(func() {
			defer func() { <-lane }()
			if copies[i] = f.copyFrom(ctx, from, level); copies[i].Problem != "" {
				f.hasten(from.name)
			}
		})
	}
	wg.Wait()
	return copies
}

func (f *Fleet) copyFrom(ctx context.Context, from source, level isis.Level) capability.Copy {
	c := capability.Copy{Name: from.name, ID: from.id}
	if ctx.Err() != nil {
		c.Problem = context.Cause(ctx).Error()
		return c
	}
	s, driver := f.use(from.name)
	if driver == nil {
		c.Problem = "it has not been read yet"
		return c
	}
	defer f.release(s, keptAsSource)
	f.mu.Lock()
	state := s.known.State
	f.mu.Unlock()
	switch lsps, err := driver.LSDB(ctx, state, level); {
	case err != nil && ctx.Err() != nil:
		c.Problem = context.Cause(ctx).Error()
	case err != nil:
		c.Problem = err.Error()
	case level == isis.Level1 && leftArea(from.id, state.Areas, lsps):
		c.Problem = "its own LSP puts it in another area than it was last read to be in"
	default:
		c.LSPs = lsps
		f.lastCopy.Store(time.Now().UnixNano())
	}
	return c
}

// leftArea reports whether a source has changed area since it was read. Its
// copy would then pass for an island, and bring in another area's blockers.
func leftArea(id isis.SystemID, known []isis.Area, lsps []isis.LSP) bool {
	own := slices.IndexFunc(lsps, func(lsp isis.LSP) bool { return lsp.ID == isis.LSPID{NodeID: isis.NodeID{System: id}} })
	if own < 0 || len(known) == 0 {
		return false
	}
	areas := lsdb.Areas(&lsps[own])
	return len(areas) > 0 && !slices.ContainsFunc(areas, func(a isis.Area) bool { return slices.Contains(known, a) })
}
