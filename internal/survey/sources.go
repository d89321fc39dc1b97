package survey

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// mostFailures bounds the routers that fail to give a fresh copy in one reading.
// There is no bound on those that do: each covers an island.
const mostFailures = 20

// source is a router that can be asked for its LSDB.
type source struct {
	name string
	id   isis.SystemID
	raw  bool
}

// sourcesOf returns the routers of a scope that can be asked, one for each
// system ID, and reports whether any other router there cannot be read.
func (f *Fleet) sourcesOf(scope capability.Extent) (sources []source, anySilent bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	seen := make(map[isis.SystemID]bool, len(scope.Routers))
	for _, d := range scope.Routers {
		switch s := f.sessions[d.Name]; {
		case s == nil || !s.known.Current():
			anySilent = true
		case s.known.State.Database != platform.NoDatabase && !seen[d.ID]:
			sources, seen[d.ID] = append(sources, source{d.Name, d.ID, s.known.State.Database == platform.RawDatabase}), true
		}
	}
	return sources, anySilent
}

// rotation chooses a scope's sources. One is steady, so that what is reported
// does not flicker between platforms. The other is a different router each time,
// so that two stale sources cannot vouch for each other for long.
type rotation struct {
	steady string
	turn   int
}

// order returns the sources in the order in which to ask them.
func (r *rotation) order(sources []source, last capability.Reading) []source {
	// While nothing works, the order holds still, and so does the message.
	if last.Database != nil || len(sources) > mostFailures {
		r.turn++
	}
	rank := func(s source) int {
		if s.raw {
			return 0
		}
		return 1
	}
	sources = scatter(sources)
	slices.SortStableFunc(sources, func(a, b source) int { return cmp.Compare(rank(a), rank(b)) })
	if i := slices.IndexFunc(sources, func(s source) bool { return s.name == r.steady }); i >= 0 && sources[i].raw == sources[0].raw {
		steady := sources[i]
		return append([]source{steady}, rotate(slices.Delete(sources, i, i+1), r.turn)...)
	}
	if sources = rotate(sources, r.turn); len(sources) > 0 {
		r.steady = sources[0].name
	}
	return sources
}

// scatter puts routers that are next to each other by name far apart: they
// tend to share a site, and to fail together.
func scatter(sources []source) []source {
	width := bits.Len(uint(len(sources)))
	scattered := make([]source, 0, len(sources))
	for i := range uint(1) << width {
		if at := bits.Reverse(i) >> (bits.UintSize - width); at < uint(len(sources)) {
			scattered = append(scattered, sources[at])
		}
	}
	return scattered
}

// rotate turns the best kind of sorted sources by so many places.
func rotate(sources []source, turn int) []source {
	best := 0
	for best < len(sources) && sources[best].raw == sources[0].raw {
		best++
	}
	if best == 0 {
		return sources
	}
	return slices.Concat(sources[turn%best:best], sources[:turn%best], sources[best:])
}

// choose takes from untried whom to ask next: a second router in each island
// that has given one copy, and up to so many that no copy covers yet.
func choose(untried []source, reading capability.Reading, uncovered int) (batch, rest []source) {
	seconded := map[lsdb.Island]bool{}
	rest = slices.DeleteFunc(untried, func(s source) bool {
		switch copies := reading.Copies(s.id); {
		case copies == 0 && uncovered > 0:
			uncovered--
		case copies == 1 && !seconded[reading.Router(s.id).Island]:
			seconded[reading.Router(s.id).Island] = true
		default:
			return false
		}
		batch = append(batch, s)
		return true
	})
	return batch, rest
}

// learn makes the source whose copy omitted least the steady one. If all failed,
// the steady one stays, since status names it and must not change at each reading.
func (r *rotation) learn(reading capability.Reading, copies []capability.Copy) {
	fewest := -1
	for _, c := range copies {
		if len(c.LSPs) == 0 {
			continue
		}
		if omitted := bits.OnesCount8(uint8(c.LSPs[0].Omits)); (fewest < 0 || omitted < fewest) && slices.Contains(reading.Sources, c.Name) {
			r.steady, fewest = c.Name, omitted
		}
	}
}
