package lab

import (
	"fmt"
	"net/http"

	dto "github.com/prometheus/client_model/go"
	"github.com/prometheus/common/expfmt"
	"github.com/prometheus/common/model"
)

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
