package histories

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/go-logr/logr"
	"github.com/prometheus/client_golang/prometheus"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/runtime"
	"k8s.io/apimachinery/pkg/types"
	ctrl "sigs.k8s.io/controller-runtime"

	"github.com/isisfabric/isis-fabric-operator/controllers"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// These are the manager's own settings.
const (
	debounce       = 100 * time.Millisecond
	longestRetry   = 5 * time.Second
	restoreTimeout = 10 * time.Minute
)

// process is one run of the operator, from its start to its crash: the real
// reconciler behind a work queue for one fabric. Its fields are guarded by the
// world's lock.
type process struct {
	*world
	started time.Time
	dead    bool
	cancel  context.CancelFunc

	queued chan struct{}
	timer  *time.Timer
	// due is when the timer fires, if that is still to come.
	due time.Time
}

func (w *world) startOperator() {
	w.log("the operator starts")
	ctx, cancel := context.WithCancel(logr.NewContext(context.Background(), logr.Discard()))
	p := &process{world: w, started: time.Now(), cancel: cancel, queued: make(chan struct{}, 1)}
	p.timer = time.AfterFunc(0, func() { signal(p.queued) })
	w.operator = p
	w.running.Go(func() { p.work(ctx) })
}

// kill ends the process wherever it is. Nothing that it still does has any effect.
func (p *process) kill() {
	p.dead = true
	p.cancel()
	p.timer.Stop()
}

// enqueue asks for a pass. Like client-go's queue, it keeps the earlier of two times.
func (p *process) enqueue(wait time.Duration) {
	now := time.Now()
	if at := now.Add(wait); !p.dead && (!p.due.After(now) || at.Before(p.due)) {
		if aboutToFire := p.timer.Reset(wait) && !p.due.After(now); aboutToFire {
			signal(p.queued)
		}
		p.due = at
	}
}

func (p *process) wake(types.NamespacedName) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.enqueue(debounce)
}

func (p *process) work(ctx context.Context) {
	api := apiClient{p: p}
	reconciler := controllers.NewFabricReconciler(api, api, p, p.wake, controllers.Options{
		Survey:  survey.Options{Client: gnmiclient.Options{Timeout: gnmiTimeout}, Concurrency: 64, Dial: p.dial},
		Fabrics: labels.Everything(), RestoreTimeout: restoreTimeout,
		Leading: func() error { return nil },
		Metrics: noMetrics{},
	})
	defer reconciler.Close()
	defer func() {
		if panicked := recover(); panicked != nil {
			p.locked(func() { p.violate(convergence, "the operator panicked: %v\n%s", panicked, debug.Stack()) })
		}
	}()
	for retry := debounce; ; {
		select {
		case <-ctx.Done():
			return
		case <-p.queued:
		}
		p.locked(p.beginPass)
		result, err := reconciler.Reconcile(ctx, ctrl.Request{NamespacedName: fabricKey})
		p.locked(func() {
			switch {
			case err != nil:
				p.enqueue(retry)
				retry = min(2*retry, longestRetry)
			case result.RequeueAfter > 0:
				p.enqueue(result.RequeueAfter)
				fallthrough
			default:
				retry = debounce
			}
			p.endPass(err)
		})
	}
}

// Eventf makes the process its own event recorder.
func (p *process) Eventf(_, _ runtime.Object, _, reason, _, note string, args ...any) {
	p.locked(func() {
		p.log("Event %s: %s", reason, fmt.Sprintf(note, args...))
		if reason == "Restored" {
			p.judgeRestored()
		}
	})
}

// locked runs f under the world's lock, unless the process is dead.
func (p *process) locked(f func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.dead {
		f()
	}
}

// crashPoint is a place at which a crash can lie in wait.
type crashPoint string

const (
	afterSet       crashPoint = "just after a Set"
	beforeAPIWrite crashPoint = "just before a write to the API server"
	afterAPIWrite  crashPoint = "just after a write to the API server"
)

// ambush is a crash that waits for the operator to pass a point so many times.
type ambush struct {
	at       crashPoint
	skip     int
	downtime time.Duration
}

func (p *process) passCrashPoint(point crashPoint) {
	if a := p.ambush; a != nil && a.at == point && !p.dead {
		if a.skip--; a.skip < 0 {
			p.ambush = nil
			p.crash(string(point), a.downtime)
		}
	}
}

func (w *world) crash(where string, downtime time.Duration) {
	if w.operator.dead {
		return
	}
	w.log("the operator crashes %s", where)
	w.watchExposure()
	w.operator.kill()
	w.forgetUnrecorded()
	w.watchExposure()
	w.mendAfter(downtime, w.startOperator)
}

type noMetrics struct{}

func (noMetrics) Register(prometheus.Collector) error  { return nil }
func (noMetrics) MustRegister(...prometheus.Collector) {}
func (noMetrics) Unregister(prometheus.Collector) bool { return true }

// signal leaves a token in a channel of size one, and never waits.
func signal(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}
