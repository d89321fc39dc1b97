package histories

import (
	"testing"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/bubble"
)

// newChain returns three routers in a row, of which only the first is declared.
// TLV 22 is wanted, all support it, and no operator runs: a test plays its part.
func newChain() *world {
	w := newWorld(0)
	w.interval, w.resync, w.forgetAfter = time.Minute, 10*time.Minute, 24*time.Hour
	w.addRouters(climate{models: []*model{iosxr}}, 3, areaNumber(1), isis.Level2)
	w.circuits = []*circuit{{level: isis.Level2, members: 0b011}, {level: isis.Level2, members: 0b110}}
	w.start()
	w.furnish()
	w.fabric = &v1alpha1.IsisFabric{Spec: v1alpha1.IsisFabricSpec{Levels: []v1alpha1.Level{{Level: 2}}}}
	w.fabric.Spec.Levels[0].Enable = listOf(22)
	w.declare(w.routers[0])
	w.operator = &process{world: w, started: time.Now(), cancel: func() {}, timer: time.NewTimer(time.Hour)}
	w.converge(time.Now())
	w.remember(time.Now())
	w.beginPass()
	w.say(v1alpha1.ConditionReady, metav1.ConditionFalse, v1alpha1.ReasonReading)
	return w
}

// read makes a pass that reads the first router and its LSDB, a second after what came before.
func (w *world) read() {
	time.Sleep(time.Second)
	w.showedState(w.routers[0])
	w.beginPass()
	w.showedLSDB(w.routers[0], isis.Level2)
	w.endPass(nil)
}

func (w *world) say(kind string, status metav1.ConditionStatus, reason string) {
	fabric := w.fabric.DeepCopy()
	meta.SetStatusCondition(&fabric.Status.Conditions, metav1.Condition{Type: kind, Status: status, Reason: reason})
	w.publish(fabric)
}

func TestEachInvariantCanBeBroken(t *testing.T) {
	turnOn := func(w *world) { w.judgeSet(w.routers[0], 1) }
	turnOff := func(w *world) { w.judgeSet(w.routers[0], 0) }
	read := (*world).read
	downgrade := func(w *world) { w.install(w.routers[2], false) }
	leave := func(w *world) { w.change(func() { w.routers[2].powered = false }) }
	vouch := func(w *world) {
		w.change(func() { w.fabric.Spec.Attestations = []v1alpha1.Attestation{{SystemIDs: w.systemIDs(0b100)}} })
	}
	sendParts := func(w *world) {
		w.change(func() { w.routers[0].oversized, w.routers[0].switches[0].On = isis.SetOf(linkTLV), true })
	}
	wait := func(d time.Duration) func(*world) {
		return func(w *world) {
			time.Sleep(d)
			w.watchExposure()
		}
	}
	notExposed := func(w *world) { w.say(v1alpha1.ConditionExposed, metav1.ConditionFalse, "") }
	ready := func(w *world) { w.say(v1alpha1.ConditionReady, metav1.ConditionTrue, "") }
	drift := func(w *world) { w.drift(w.routers[0], 0) }
	stall := func(reason string) func(*world) {
		return func(w *world) { w.say(v1alpha1.ConditionStalled, metav1.ConditionTrue, reason) }
	}
	settle := func(w *world) { w.settle() }

	type steps = []func(*world)
	for name, test := range map[string]struct {
		steps  steps
		breaks invariant
	}{
		"on beside a legacy router":         {steps{downgrade, read, turnOn}, gate},
		"on, and a person vouched":          {steps{downgrade, vouch, read, turnOn}, ""},
		"on, downgraded after the reading":  {steps{read, downgrade, turnOn}, ""},
		"on, with a reading too old":        {steps{read, downgrade, wait(2 * time.Minute), turnOn}, gate},
		"on after a legacy router left":     {steps{downgrade, read, leave, wait(time.Hour), read, turnOn}, gate},
		"on after it was forgotten":         {steps{downgrade, read, leave, wait(25 * time.Hour), read, turnOn}, ""},
		"off under parts":                   {steps{sendParts, read, turnOff}, truncation},
		"off, grown after the reading":      {steps{read, sendParts, turnOff}, ""},
		"not exposed for too long":          {steps{notExposed, downgrade, sendParts, wait(121 * time.Second)}, exposure},
		"not exposed for two intervals":     {steps{notExposed, downgrade, sendParts, wait(2 * time.Minute)}, ""},
		"Ready with a switch off":           {steps{read, ready}, readiness},
		"Ready over drift not yet seen":     {steps{sendParts, read, drift, ready}, ""},
		"Ready over drift that was seen":    {steps{sendParts, read, drift, ready, read}, readiness},
		"Ready over drift never looked for": {steps{sendParts, read, drift, wait(time.Hour), ready}, readiness},
		"never settled":                     {steps{read, settle}, convergence},
		"Blocked by nobody":                 {steps{read, stall(v1alpha1.ReasonBlocked), settle}, convergence},
		"Blocked by a legacy router":        {steps{downgrade, read, stall(v1alpha1.ReasonBlocked), settle}, ""},
		"halted with no harm done":          {steps{read, stall(v1alpha1.ReasonRolloutHalted)}, convergence},
	} {
		t.Run(name, func(t *testing.T) {
			bubble.Test(t, func(t *testing.T) {
				w := newChain()
				for _, step := range test.steps {
					step(w)
				}
				var broken invariant
				if w.violation != nil {
					broken = w.violation.invariant
				}
				if broken != test.breaks {
					t.Errorf("broke invariant %q, and should have broken %q:\n%s", broken, test.breaks, w.story())
				}
			})
		})
	}
}

func TestAnLSPOutlivesItsRouterAndThenItsSequenceStartsOver(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		w := newChain()
		far := w.routers[2]
		expect := func(when string, sequence uint32, live bool) {
			t.Helper()
			var got isis.LSP
			for _, lsp := range w.database(w.routers[0], isis.Level2, time.Now()) {
				if lsp.ID.System == far.id {
					got = lsp
				}
			}
			if got.Sequence != sequence || got.Purged() == live {
				t.Errorf("%s: sequence %d, lifetime %d", when, got.Sequence, got.Lifetime)
			}
		}
		time.Sleep(2 * refreshEvery)
		expect("after two refreshes", 3, true)
		w.install(far, true)
		expect("after a quick restart", 4, true)
		w.change(func() { far.powered = false })
		time.Sleep(maxAge - time.Second)
		expect("while ageing", 4, true)
		time.Sleep(2 * time.Second)
		expect("once purged", 4, false)
		time.Sleep(zeroAge)
		expect("once gone", 0, false)
		w.change(func() { far.powered = true })
		expect("after a slow restart", 1, true)
	})
}
