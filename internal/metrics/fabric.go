// Package metrics exports a fabric's state to Prometheus. No label holds a
// router's name, so the number of series does not grow with the network.
package metrics

import (
	"strconv"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"google.golang.org/grpc/codes"
	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/utils/ptr"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
)

func describe(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc("isisfabric_"+name, help, labels, nil)
}

var (
	ready      = describe("ready", "1 if the fabric's Ready condition is True.")
	exposed    = describe("exposed", "1 if a router can send, or is sending, parts that another does not support.")
	sending    = describe("sending", "1 if parts reach a router that has not shown support.")
	couldSend  = describe("could_send", "1 if parts are switched on that would reach a router that has not shown support.")
	blind      = describe("exposure_unknown", "1 if not everything could be seen, so that a 0 in sending or could_send proves nothing.")
	senders    = describe("senders", "Routers whose parts reach a router that has not shown support.")
	headroom   = describe("least_headroom_octets", "Octets left in the fullest TLV that reaches a router that has not shown support. Absent if none is close to the limit.")
	unreadable = describe("unreadable_routers", "Declared routers that could not be read.")
	expiry     = describe("next_attestation_expiry_timestamp_seconds", "When the next attestation runs out. Absent if none will.")
	truncating = describe("truncating", "1 if a router needs or receives parts while they are off.")
	halted     = describe("rollout_halted", "1 if a wave failed and the rollout waits for a person.")
	wave       = describe("rollout_wave", "The number of the present wave, or 0 with no rollout.")
	progress   = describe("rollout_routers", "Routers of the present rollout.", "state")
	routers    = describe("routers", "Routers by their worst verdict on what is wanted, switched on or sent.", "verdict")
	gateOpen   = describe("gate_open", "1 if the codepoint may be turned on in the scope.", "level", "area", "codepoint")
	age        = describe("reading_age_seconds", "Time since every scope that matters was last read.")
	interval   = describe("reading_interval_seconds", "The fabric's spec.interval.")
)

// Fabric is the collector of one fabric's metrics.
type Fabric struct {
	registry prometheus.Registerer
	calls    *prometheus.CounterVec
	latency  *prometheus.HistogramVec

	mu       sync.Mutex
	status   v1alpha1.IsisFabricStatus
	figures  status.Figures
	readAt   time.Time
	interval time.Duration
}

// Register starts exporting a fabric's metrics.
func Register(registry prometheus.Registerer, namespace, name string) *Fabric {
	f := &Fabric{
		registry: prometheus.WrapRegistererWith(prometheus.Labels{"namespace": namespace, "fabric": name}, registry),
		calls: prometheus.NewCounterVec(prometheus.CounterOpts{
			Name: "isisfabric_gnmi_calls_total", Help: "gNMI calls, by method and gRPC status code.",
		}, []string{"method", "code"}),
		latency: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Name: "isisfabric_gnmi_call_duration_seconds", Help: "The time that gNMI calls took.", Buckets: prometheus.ExponentialBuckets(0.005, 3, 9),
		}, []string{"method"}),
		figures: status.Figures{LeastHeadroom: -1}, readAt: time.Now(), interval: v1alpha1.DefaultInterval,
	}
	f.registry.MustRegister(f)
	return f
}

// Unregister removes every series of the fabric.
func (f *Fabric) Unregister() { f.registry.Unregister(f) }

// ObserveCall counts one gNMI call.
func (f *Fabric) ObserveCall(method string, code codes.Code, took time.Duration) {
	f.calls.WithLabelValues(method, code.String()).Inc()
	f.latency.WithLabelValues(method).Observe(took.Seconds())
}

// ShowStatus exports the conditions and the rollout of a status.
func (f *Fabric) ShowStatus(s v1alpha1.IsisFabricStatus) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.status = s
}

// ShowFigures exports the figures of an assessment, and the interval between readings.
func (f *Fabric) ShowFigures(figures status.Figures, interval time.Duration) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.figures, f.interval = figures, interval; !figures.ReadAt.IsZero() {
		f.readAt = figures.ReadAt
	}
}

// Describe implements prometheus.Collector.
func (f *Fabric) Describe(out chan<- *prometheus.Desc) {
	for _, d := range []*prometheus.Desc{ready, exposed, sending, couldSend, blind, senders, headroom, unreadable, expiry, truncating, halted, wave, progress, routers, gateOpen, age, interval} {
		out <- d
	}
	f.calls.Describe(out)
	f.latency.Describe(out)
}

// Collect implements prometheus.Collector.
func (f *Fabric) Collect(out chan<- prometheus.Metric) {
	f.calls.Collect(out)
	f.latency.Collect(out)
	f.mu.Lock()
	defer f.mu.Unlock()
	gauge := func(d *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(d, prometheus.GaugeValue, value, labels...)
	}
	conditions, rollout := f.status.Conditions, ptr.Deref(f.status.Rollout, v1alpha1.RolloutStatus{})
	gauge(ready, oneIf(meta.IsStatusConditionTrue(conditions, v1alpha1.ConditionReady)))
	gauge(exposed, oneIf(meta.IsStatusConditionTrue(conditions, v1alpha1.ConditionExposed)))
	gauge(truncating, oneIf(meta.IsStatusConditionTrue(conditions, v1alpha1.ConditionTruncating)))
	gauge(halted, oneIf(rollout.Failure != ""))
	gauge(wave, float64(rollout.Wave))
	gauge(progress, float64(rollout.Done), "done")
	gauge(progress, float64(rollout.Total-rollout.Done), "pending")
	gauge(routers, float64(f.figures.Routers.Supported), string(capability.Supported))
	gauge(routers, float64(f.figures.Routers.Unsupported), string(capability.Unsupported))
	gauge(routers, float64(f.figures.Routers.Unknown), string(capability.Unknown))
	gauge(age, time.Since(f.readAt).Seconds())
	gauge(interval, f.interval.Seconds())
	gauge(sending, oneIf(f.figures.Senders > 0))
	gauge(couldSend, oneIf(f.figures.CouldSend))
	gauge(blind, oneIf(exposureUnknown(f.status)))
	gauge(senders, float64(f.figures.Senders))
	gauge(unreadable, float64(f.figures.Unreadable))
	if f.figures.LeastHeadroom >= 0 {
		gauge(headroom, float64(f.figures.LeastHeadroom))
	}
	if next := f.figures.NextExpiry; !next.IsZero() {
		gauge(expiry, float64(next.Unix()))
	}
	for _, gate := range f.figures.Gates {
		for c := range gate.Gated.All() {
			gauge(gateOpen, oneIf(!gate.Closed.Has(c)), strconv.Itoa(int(gate.Scope.Level)), string(gate.Scope.Area), c.String())
		}
	}
}

// exposureUnknown also holds before the first reading, and where a switch is seen
// to be on but the database cannot show whether parts are sent.
func exposureUnknown(s v1alpha1.IsisFabricStatus) bool {
	exposed := meta.FindStatusCondition(s.Conditions, v1alpha1.ConditionExposed)
	return exposed == nil || exposed.Status == metav1.ConditionUnknown || s.Risk == v1alpha1.RiskUnknown
}

func oneIf(b bool) float64 {
	if b {
		return 1
	}
	return 0
}
