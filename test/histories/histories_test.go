package histories

import (
	"flag"
	"fmt"
	"runtime/debug"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/bubble"
)

var (
	count    = flag.Uint64("histories", 1000, "How many histories to play.")
	first    = flag.Uint64("first", 1, "The number of the first history to play.")
	replay   = flag.Uint64("history", 0, "Play only this history, and show its trace.")
	failures = flag.Int("failures", 1, "Stop after so many failed histories. Only the first shows its trace.")
)

// tally counts what happened in a history.
type tally struct {
	passes, turnedOn, turnedOff, halts, restored int
	// sets counts those that each router got.
	sets     []int
	outcomes []string
}

func playHistory(t *testing.T, number uint64) (w *world) {
	bubble.Test(t, func(*testing.T) {
		w = newWorld(number)
		w.play()
	})
	return w
}

func TestHistories(t *testing.T) {
	if *replay != 0 {
		w := playHistory(t, *replay)
		if t.Log("\n" + w.story()); w.violation != nil {
			t.Fail()
		}
		return
	}
	// Little stays alive from one history to the next, so the collector would run all the time.
	defer debug.SetGCPercent(debug.SetGCPercent(1600))
	totals, failed := map[string]int{}, 0
	for n := *first; n < *first+*count && failed < *failures; n++ {
		w := playHistory(t, n)
		w.addTo(totals)
		if v := w.violation; v != nil {
			story := ""
			if failed++; failed == 1 {
				story = fmt.Sprintf("\nTo play it alone: go test ./test/histories -run TestHistories -history %d\n%s", n, w.story())
			}
			t.Errorf("history %d breaks invariant %s: %s%s", n, v.invariant, v.what, story)
		}
		if n%10_000 == 0 {
			t.Logf("played up to history %d", n)
		}
	}
	t.Log(totals)
	if failed > 0 || *count < 1000 {
		return
	}
	// An operator that did nothing, or histories in which it never could, would break no invariant.
	for _, kind := range []string{"turned on", "turned off", "halts", "restored", v1alpha1.ReasonConverged, v1alpha1.ReasonBlocked, v1alpha1.ReasonWouldTruncate} {
		if totals[kind] < int(*count/200) {
			t.Errorf("the histories are too tame: %q counts only %d", kind, totals[kind])
		}
	}
}

func (t *tally) addTo(totals map[string]int) {
	totals["histories"]++
	totals["passes"] += t.passes
	totals["turned on"] += t.turnedOn
	totals["turned off"] += t.turnedOff
	totals["halts"] += t.halts
	totals["restored"] += t.restored
	for _, outcome := range t.outcomes {
		totals[outcome]++
	}
}
