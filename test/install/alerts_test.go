package install

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

type alert struct {
	Name        string            `json:"alert"`
	Expr        string            `json:"expr"`
	Annotations map[string]string `json:"annotations"`
}

func alerts(t testing.TB) []alert {
	t.Helper()
	return only[struct {
		Spec struct {
			Groups []struct {
				Rules []alert `json:"rules"`
			} `json:"groups"`
		} `json:"spec"`
	}](t, read(t, "config", "prometheus", "alerts.yaml"), "PrometheusRule").Spec.Groups[0].Rules
}

// dirWithRules returns a new directory with the alerts in rules.yaml, as a plain rule file.
func dirWithRules(t *testing.T) string {
	t.Helper()
	rules, err := json.Marshal(objects(t, read(t, "config", "prometheus", "alerts.yaml"))[0].Object["spec"])
	rig.Must(t, err)
	dir := t.TempDir()
	rig.Must(t, os.WriteFile(filepath.Join(dir, "rules.yaml"), rules, 0o600))
	return dir
}

func TestAlertsFireWhenTheyShould(t *testing.T) {
	t.Parallel()
	promtool, err := exec.LookPath("promtool")
	if err != nil {
		t.Skip("promtool, of Debian's prometheus package, is not installed")
	}
	dir := dirWithRules(t)
	rig.Must(t, os.WriteFile(filepath.Join(dir, "test.yaml"), []byte(read(t, "test", "install", "testdata", "alerts.yaml")), 0o600))
	runIn(t, dir, `"$1" check rules rules.yaml >&2 && "$1" test rules test.yaml >&2`, promtool)
}

func TestEachAlertIsInTheManualAndItsLinkLeadsToAHeading(t *testing.T) {
	page, runbook := read(t, "docs", "metrics.md"), strings.ToLower(read(t, "docs", "runbook.md"))
	for _, a := range alerts(t) {
		wantPhrases(t, page, "`"+a.Name+"`")
		if link, linked := strings.CutPrefix(a.Annotations["runbook_url"], "docs/"); linked {
			wantPhrases(t, page, "("+link+")")
			wantPhrases(t, runbook, "\n### "+strings.TrimPrefix(link, "runbook.md#")+"\n")
		}
	}
}
