package survey

import (
	"fmt"
	"slices"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// read is a reading that worked.
var read = capability.Reading{Database: lsdb.New(nil, lsdb.Options{})}

func rawSources(n int) []source {
	sources := make([]source, n)
	for i := range sources {
		sources[i] = source{fmt.Sprintf("r%02d", i), isis.SystemID{5: byte(i + 1)}, true}
	}
	return sources
}

func namesOf(sources []source) (names []string) {
	for _, s := range sources {
		names = append(names, s.name)
	}
	return names
}

func TestEverySourceGetsItsTurnBesideTheSteadyOne(t *testing.T) {
	for n := 2; n <= 20; n++ {
		r, sources, second := rotation{steady: "r00"}, rawSources(n), map[string]bool{}
		for range n - 1 {
			order := namesOf(r.order(sources, read))
			if order[0] != "r00" || !slices.Equal(slices.Sorted(slices.Values(order)), namesOf(sources)) {
				t.Fatalf("the order of %d sources is %v", n, order)
			}
			second[order[1]] = true
		}
		if len(second) != n-1 {
			t.Errorf("of %d sources, only %v came second", n, second)
		}
	}
}

func TestOneSiteNeverSuppliesAllTheFirstSources(t *testing.T) {
	r, sources := rotation{steady: "r00"}, rawSources(100)
	for range sources {
		if first := namesOf(r.order(sources, read)[:3]); slices.Max(first) < "r10" {
			t.Fatalf("the first sources are %v", first)
		}
	}
}

func TestRawSourcesComeFirst(t *testing.T) {
	r, sources := rotation{steady: "r00"}, rawSources(2)
	sources[0].raw = false
	if got, want := namesOf(r.order(sources, read)), []string{"r01", "r00"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
