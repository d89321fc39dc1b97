package lab

import (
	"errors"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"syscall"
	"time"

	dto "github.com/prometheus/client_model/go"
	"github.com/prometheus/common/expfmt"
	"github.com/prometheus/common/model"
)

// Manager is a running operator.
type Manager struct {
	Process *os.Process
	LogFile string

	metricsAddress string
	exited         chan struct{}
	exit           error
}

// StartManager runs the operator with its metrics in plain HTTP on loopback.
// Later flags override those that it sets.
func (c *Cluster) StartManager(program, kubeconfig string, flags ...string) (*Manager, error) {
	log, err := os.CreateTemp(c.Dir, "manager-*.log")
	if err != nil {
		return nil, err
	}
	defer log.Close()
	m := &Manager{LogFile: log.Name(), exited: make(chan struct{})}
	if m.metricsAddress, err = FreeAddress(); err != nil {
		return nil, err
	}
	cmd := exec.Command(program, append([]string{
		"--kubeconfig=" + kubeconfig, "--health-probe-bind-address=0",
		"--metrics-bind-address=" + m.metricsAddress, "--metrics-secure=false",
	}, flags...)...)
	cmd.Stdout, cmd.Stderr = log, log
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	m.Process = cmd.Process
	go func() {
		m.exit = cmd.Wait()
		close(m.exited)
	}()
	return m, nil
}

// Exited is closed once the process has ended.
func (m *Manager) Exited() <-chan struct{} { return m.exited }

// Kill is kill -9.
func (m *Manager) Kill() {
	_ = m.Process.Kill() // fails only if it has ended already
	<-m.exited
}

// Stop ends the operator as a kubelet would, and returns how it exited.
func (m *Manager) Stop() error {
	_ = m.Process.Signal(syscall.SIGTERM) // as in Kill
	return m.Wait()
}

// Wait gives an operator that was sent SIGTERM a kubelet's time to end, and returns how it exited.
func (m *Manager) Wait() error {
	select {
	case <-m.exited:
		return m.exit
	case <-time.After(30 * time.Second):
		m.Kill()
		return errors.New("the manager ignored SIGTERM")
	}
}

// Log returns all that the operator has printed.
func (m *Manager) Log() string {
	log, err := os.ReadFile(m.LogFile)
	if err != nil {
		return err.Error()
	}
	return string(log)
}

// MetricsAddress returns the host and port at which Prometheus can scrape the operator.
func (m *Manager) MetricsAddress() string { return m.metricsAddress }

// Metrics is one scrape.
type Metrics map[string]*dto.MetricFamily

// Scrape reads the operator's metrics.
func (m *Manager) Scrape() (Metrics, error) {
	reply, err := http.Get("http://" + m.metricsAddress + "/metrics")
	if err != nil {
		return nil, fmt.Errorf("scraping the manager: %w", err)
	}
	defer reply.Body.Close()
	parser := expfmt.NewTextParser(model.UTF8Validation)
	return parser.TextToMetricFamilies(reply.Body)
}

// Sum adds up the counters or gauges of one name that have the given labels,
// written as name, value, name, value.
func (m Metrics) Sum(name string, labels ...string) float64 {
	sum := 0.0
	for _, series := range m[name].GetMetric() {
		has := map[string]string{}
		for _, pair := range series.GetLabel() {
			has[pair.GetName()] = pair.GetValue()
		}
		matches := true
		for i := 0; i < len(labels); i += 2 {
			matches = matches && has[labels[i]] == labels[i+1]
		}
		if matches {
			sum += series.GetCounter().GetValue() + series.GetGauge().GetValue()
		}
	}
	return sum
}

// APIWrites counts the requests to the API server that were not reads, those
// that changed nothing included.
func (m Metrics) APIWrites() int {
	const requests = "rest_client_requests_total"
	return int(m.Sum(requests) - m.Sum(requests, "method", http.MethodGet))
}
