package rollout

import (
	"slices"
	"time"
)

// MaxWave bounds a wave, whose routers are all named in the stored state.
const MaxWave = 500

// Pace says how a rollout is cut into waves.
type Pace struct {
	// Canary is how many routers go first.
	Canary int
	// Selects, if set, says which routers those are, and Selected how many of them at most.
	Selects  func(labels map[string]string) bool
	Selected int
	// Batch is the size of each later wave: a count, or with Percent a share of
	// all the routers to change, rounded up.
	Batch   int
	Percent bool
	Soak    time.Duration
}

// IsCanary reports whether the wave that follows so many changed routers is a canary.
func (p Pace) IsCanary(done int) bool { return done < p.Canary && (p.Selects == nil || done == 0) }

// WaveSize returns how many routers the next wave takes, when done of total
// have been changed. It is at least one, and may be more than are left.
func (p Pace) WaveSize(done, total int) int {
	size := p.Batch
	switch {
	case p.IsCanary(done):
		size = p.Canary - done
	case p.Percent:
		size = (total*p.Batch + 99) / 100
	}
	return min(max(size, 1), MaxWave)
}

// Take returns the routers of the next wave, from those that are ready for one.
// If none of the chosen canaries needs a change, the first by name stand in.
func Take[R any](p Pace, done, total int, ready []R, labels func(R) map[string]string) []R {
	if p.IsCanary(done) && p.Selects != nil {
		if chosen := slices.DeleteFunc(slices.Clone(ready), func(r R) bool { return !p.Selects(labels(r)) }); len(chosen) > 0 {
			return chosen[:min(len(chosen), p.Selected, MaxWave)]
		}
	}
	return ready[:min(len(ready), p.WaveSize(done, total))]
}
