package install

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// prometheus is a real one that scrapes an operator and evaluates the alerts.
type prometheus struct {
	t       *testing.T
	address string
}

func startPrometheus(t *testing.T, manager *lab.Manager) prometheus {
	t.Helper()
	address, err := lab.FreeAddress()
	rig.Must(t, err)
	dir := dirWithRules(t)
	config := fmt.Sprintf(`
global: {scrape_interval: 1s, evaluation_interval: 1s}
rule_files: [rules.yaml]
scrape_configs:
  - {job_name: isis-fabric-operator-metrics, honor_labels: true, static_configs: [{targets: [%q]}]}
`, manager.MetricsAddress())
	rig.Must(t, os.WriteFile(filepath.Join(dir, "prometheus.yaml"), []byte(config), 0o600))
	var log strings.Builder
	cmd := exec.CommandContext(t.Context(), "prometheus", "--config.file=prometheus.yaml", "--storage.tsdb.path=data", "--web.listen-address="+address)
	cmd.Dir, cmd.Stderr = dir, &log
	rig.Must(t, cmd.Start())
	t.Cleanup(func() {
		if _ = cmd.Wait(); t.Failed() { // the end of the test has killed it
			t.Logf("Prometheus' log:\n%s", &log)
		}
	})
	return prometheus{t, address}
}

// query returns the values that an expression has now.
func (p prometheus) query(expr string) ([]string, error) {
	reply, err := http.PostForm("http://"+p.address+"/api/v1/query", url.Values{"query": {expr}})
	if err != nil {
		return nil, err
	}
	defer reply.Body.Close()
	var answer struct {
		Error string `json:"error"`
		Data  struct {
			Result []struct {
				Value [2]json.RawMessage `json:"value"`
			} `json:"result"`
		} `json:"data"`
	}
	if err := json.NewDecoder(reply.Body).Decode(&answer); err != nil {
		return nil, err
	}
	if answer.Error != "" {
		p.t.Fatalf("%s: %s", expr, answer.Error)
	}
	var values []string
	for _, sample := range answer.Data.Result {
		values = append(values, strings.Trim(string(sample.Value[1]), `"`))
	}
	return values, nil
}

// await waits until an expression has just these values.
func (p prometheus) await(expr string, want ...string) {
	p.t.Helper()
	p.awaitThat(expr, fmt.Sprint(want), func(got []string) bool { return slices.Equal(got, want) })
}

// awaitData waits until an expression gives a number.
func (p prometheus) awaitData(expr string) {
	p.t.Helper()
	p.awaitThat(expr, "a number", func(got []string) bool {
		return slices.ContainsFunc(got, func(value string) bool { return value != "NaN" })
	})
}

func (p prometheus) awaitThat(expr, wanted string, holds func([]string) bool) {
	p.t.Helper()
	rig.Eventually(p.t, func() error {
		got, err := p.query(expr)
		if err == nil && !holds(got) {
			err = fmt.Errorf("%s gives %v, want %s", expr, got, wanted)
		}
		return err
	})
}
