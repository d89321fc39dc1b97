package histories

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// world is everything in one history but the operator's own memory.
type world struct {
	// mu guards all of the world. Nothing sleeps while it holds it.
	mu sync.Mutex
	network
	cluster
	knowledge
	tally

	dice  dice
	began time.Time
	// The fabric's timers stay the same throughout a history.
	interval, resync, soak, forgetAfter time.Duration
	// flapper is the link of an excluded router that never stops flapping, or nil.
	flapper *circuit
	// overlooked are the routers that are sure not to be declared at first.
	overlooked set

	operator *process
	running  sync.WaitGroup
	ambush   *ambush
	// mends are the ends of faults that have yet to come.
	mends []*time.Timer
	// These get a token when the operator has done what they are named for.
	lsdbRead, setSent, passEnded chan struct{}

	// past holds the network after each change, oldest first.
	past []moment
	// harmed says that something has happened for which a wave may be halted.
	harmed bool
	// drifted are the routers on which something other than the operator has moved a switch.
	drifted set
	// unalarmed gives, for each router, since when it has heard parts that it
	// lacks support for while Exposed is False.
	unalarmed map[int]time.Time
	// writes has what the operator did to each switch that it has changed.
	writes map[switchID]*write

	trace     []entry
	violation *violation
	over      bool
}

func newWorld(seed uint64) *world {
	return &world{
		dice: dice{rand.New(rand.NewPCG(seed, 9885))}, began: time.Now(),
		lsdbRead: make(chan struct{}, 1), setSent: make(chan struct{}, 1), passEnded: make(chan struct{}, 1),
		unalarmed: map[int]time.Time{}, writes: map[switchID]*write{},
	}
}

// moment is the network from one change until the next.
type moment struct {
	since                       time.Time
	reach                       [3][]set
	advertising, modern, bigTLV set
	// asked are the routers that are declared and answer.
	declared, asked set
	denies          []isis.Set
	parts           [3][]isis.Set
}

func (w *world) now() *moment { return &w.past[len(w.past)-1] }

// throughout reports whether something has held at every moment since a time.
func (w *world) throughout(since time.Time, holds func(*moment) bool) bool {
	for i := len(w.past) - 1; i >= 0; i-- {
		if !holds(&w.past[i]) {
			return false
		}
		// A change at the very instant of a reading may have come after it.
		if w.past[i].since.Before(since) {
			break
		}
	}
	return true
}

// change makes any change to the network or the cluster, and lets it take effect.
func (w *world) change(f func()) {
	now := time.Now()
	w.refresh(now)
	w.watchExposure()
	before := w.adjacencies()
	f()
	w.converge(now)
	for i, up := range w.adjacencies() {
		w.harmed = w.harmed || w.circuits[i] != w.flapper && !before[i].within(up)
	}
	w.remember(now)
	w.watchExposure()
}

func (w *world) adjacencies() []set {
	all := make([]set, len(w.circuits))
	for i, c := range w.circuits {
		all[i] = w.adjacent(c)
	}
	return all
}

func (w *world) remember(now time.Time) {
	m := moment{
		since: now, reach: w.reach, declared: w.declared,
		advertising: w.those((*router).advertises),
		modern:      w.those(func(r *router) bool { return r.modern }),
		bigTLV:      w.those(func(r *router) bool { return r.bigTLV }),
		asked:       w.those((*router).answers) & w.declared,
		denies:      make([]isis.Set, len(w.routers)),
	}
	for _, level := range levels {
		m.parts[level] = make([]isis.Set, len(w.routers))
	}
	for i, r := range w.routers {
		m.denies[i] = r.statement().Denied
		for _, level := range r.levels {
			if own := w.own(level, i); own != nil {
				m.parts[level][i] = own.parts
			}
		}
	}
	w.past = append(w.past, m)
	w.reviseKnowledge()
}

// after runs f under the lock once the time has passed, unless the history is over by then.
func (w *world) after(wait time.Duration, f func()) *time.Timer {
	return time.AfterFunc(wait, func() { w.step(f) })
}

func (w *world) step(f func()) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if !w.over {
		f()
	}
}

// mendAfter ends a fault after a time, or when the faults stop if that is sooner.
func (w *world) mendAfter(wait time.Duration, mend func()) {
	w.mends = append(w.mends, w.after(wait, mend))
}

// publish stores what the operator wrote to the fabric.
func (w *world) publish(fabric *v1alpha1.IsisFabric) {
	w.watchExposure()
	for _, kind := range []string{v1alpha1.ConditionReady, v1alpha1.ConditionStalled, v1alpha1.ConditionExposed} {
		was, is := w.condition(kind), meta.FindStatusCondition(fabric.Status.Conditions, kind)
		if is != nil && (is.Status != was.Status || is.Message != was.Message) {
			w.log("    %s is %s, %s: %s", kind, is.Status, is.Reason, is.Message)
		}
	}
	halted := w.stalledFor(v1alpha1.ReasonRolloutHalted)
	if w.storeFabric(fabric); w.fabric == nil {
		w.log("the fabric is gone")
		return
	}
	if !halted && w.stalledFor(v1alpha1.ReasonRolloutHalted) {
		w.judgeHalt()
	}
	w.watchExposure()
	w.judgeReady()
}

func (w *world) condition(kind string) metav1.Condition {
	if w.fabric != nil {
		if c := meta.FindStatusCondition(w.fabric.Status.Conditions, kind); c != nil {
			return *c
		}
	}
	return metav1.Condition{}
}

// claims reports whether a condition is True of the present spec, as kubectl wait would take it.
func (w *world) claims(kind string) bool {
	c := w.condition(kind)
	return c.Status == metav1.ConditionTrue && c.ObservedGeneration == w.fabric.Generation
}

func (w *world) stalledFor(reason string) bool {
	c := w.condition(v1alpha1.ConditionStalled)
	return c.Status == metav1.ConditionTrue && c.Reason == reason
}

// entry is one line of the trace. It is formatted only if the trace is shown,
// so its arguments must not change afterwards.
type entry struct {
	at     time.Duration
	format string
	args   []any
}

func (w *world) log(format string, args ...any) {
	if w.violation == nil {
		w.trace = append(w.trace, entry{time.Since(w.began), format, args})
	}
}

func (w *world) story() string {
	var b strings.Builder
	for _, e := range w.trace {
		fmt.Fprintf(&b, "%12s  %s\n", e.at.Round(time.Millisecond), fmt.Sprintf(e.format, e.args...))
	}
	return b.String()
}

// invariant names one of the five that the package's comment states.
type invariant string

const (
	gate        invariant = "1, the gate"
	truncation  invariant = "2, truncation"
	exposure    invariant = "3, Exposed"
	readiness   invariant = "4, Ready"
	convergence invariant = "5, convergence"
)

type violation struct {
	invariant invariant
	what      string
}

// violate ends the history at its first violation.
func (w *world) violate(broken invariant, format string, args ...any) {
	if w.violation != nil {
		return
	}
	what := fmt.Sprintf(format, args...)
	w.log("VIOLATION of invariant %s: %s", broken, what)
	w.violation = &violation{broken, what}
	w.end()
}

func (w *world) end() {
	w.over = true
	if w.operator != nil {
		w.operator.kill()
	}
	signal(w.passEnded)
}

// dice draws a history. Only the goroutine that tells the history uses them,
// so that the draw does not depend on how the operator was scheduled.
type dice struct{ *rand.Rand }

func (d dice) percent(p int) bool       { return d.IntN(100) < p }
func (d dice) between(low, top int) int { return low + d.IntN(top-low+1) }

// upTo returns a time that is never round, and so never that of one of the operator's timers.
func (d dice) upTo(most time.Duration) time.Duration {
	return time.Duration(d.Int64N(int64(most))) | 1
}

func oneOf[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

// pick returns one of some routers, or any router if there are none.
func (w *world) pick(among set) *router {
	if among == 0 {
		return oneOf(w.dice, w.routers...)
	}
	return w.routers[oneOf(w.dice, slices.Collect(among.all())...)]
}
