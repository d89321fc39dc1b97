package install

import (
	"encoding/json"
	"fmt"
	"image"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// dashboard is the part of Grafana's JSON model that the tests look at.
type dashboard struct {
	Templating struct {
		List []struct{ Type, Query string }
	}
	Panels []struct {
		ID          int
		Title       string
		GridPos     struct{ X, Y, W, H int }
		Targets     []struct{ Expr string }
		FieldConfig struct {
			Defaults struct {
				Mappings []struct {
					Options map[string]struct{ Text string }
				}
			}
		}
	}
}

// readDashboard fills in the variables, as Grafana would for one fabric.
func readDashboard(t *testing.T, namespace, fabric string) (d dashboard) {
	t.Helper()
	variables := strings.NewReplacer("$namespace", namespace, "$fabric", fabric, "$__rate_interval", "1m")
	rig.Must(t, json.Unmarshal([]byte(variables.Replace(read(t, "config", "grafana", "dashboard.json"))), &d))
	return d
}

var labelValues = regexp.MustCompile(`^label_values\((.*), (\w+)\)$`)

// queries returns all that the dashboard asks Prometheus.
func (d dashboard) queries() (all []string) {
	for _, variable := range d.Templating.List {
		if variable.Type == "query" {
			all = append(all, labelValues.ReplaceAllString(variable.Query, `count by ($2) ($1) unless on ($2) vector(1)`))
		}
	}
	for _, panel := range d.Panels {
		for _, target := range panel.Targets {
			all = append(all, target.Expr)
		}
	}
	return all
}

// awaitRisk waits until the first panel shows the word.
func (d dashboard) awaitRisk(p prometheus, word string) {
	p.t.Helper()
	panel := d.Panels[0]
	p.awaitThat(panel.Targets[0].Expr, word, func(got []string) bool {
		return len(got) == 1 && panel.FieldConfig.Defaults.Mappings[0].Options[got[0]].Text == word
	})
}

func TestThePanelsFitGrafanasGrid(t *testing.T) {
	const columns = 24
	taken := map[int]image.Rectangle{}
	for _, panel := range readDashboard(t, "", "").Panels {
		at := panel.GridPos
		place := image.Rect(at.X, at.Y, at.X+at.W, at.Y+at.H)
		for id, other := range taken {
			if id == panel.ID || other.Overlaps(place) {
				t.Errorf("%s has the ID or the place of panel %d", panel.Title, id)
			}
		}
		if taken[panel.ID] = place; place.Empty() || place.Max.X > columns {
			t.Errorf("%s is at %v, which is not on the grid", panel.Title, place)
		}
	}
}

// An alert counts as raised once it is pending. How long each then waits is tested with promtool.
func TestARealPrometheusRaisesEveryAlertAndFillsEveryPanel(t *testing.T) {
	if _, err := exec.LookPath("prometheus"); err != nil {
		t.Skip("prometheus is not installed")
	}
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	expires := time.Now().Add(48 * time.Hour).UTC()
	s.Apply(fmt.Sprintf(`attestations: [{systemIDs: [%s], reason: tested, expires: %q}]`, routers[0].SystemID(), expires.Format(time.RFC3339)))

	// A second fabric, whose only router is down, grows stale meanwhile.
	dark := *s
	dark.Name = "dark"
	down := s.Add(sim.Spec{Name: "down", Platform: sim.IOSXR})
	dark.Declare(down)
	down.Stop()
	dark.Apply(``)

	manager := s.StartManagerAs(s.Kubeconfig, "--namespaces="+s.Namespace, "--leader-elect", "--leader-election-namespace="+s.Namespace, "--leader-elect-lease-duration=2m")
	p, board := startPrometheus(t, manager), readDashboard(t, s.Namespace, s.Name)
	raised := map[string]bool{}
	awaitAlert := func(name, fabric string) {
		t.Helper()
		p.awaitData(fmt.Sprintf(`ALERTS{alertname=%q, fabric=%q}`, name, fabric))
		raised[name] = true
	}

	s.AwaitReady()
	board.awaitRisk(p, "None")
	awaitAlert("IsisFabricAttestationExpiring", s.Name)
	p.await(`isisfabric_next_attestation_expiry_timestamp_seconds`, fmt.Sprint(expires.Unix()))
	p.await(`ALERTS{fabric!="dark", alertname!="IsisFabricAttestationExpiring"}`)

	s.Add(sim.Spec{Name: "legacy"}, "r1")
	board.awaitRisk(p, "Could send")
	awaitAlert("IsisFabricExposed", s.Name)
	p.await(`ALERTS{severity="critical"}`)

	// With its switch off, r3 fills one TLV to the brim and drops the rest.
	routers[2].SetGeneration(isis.Level2, 22, false)
	rig.Must(t, s.Network.Link("r3", "r2", sim.LinkSpec{Oversized: true}))
	board.awaitRisk(p, "Near the limit")

	for _, sender := range []string{"r1", "r2"} {
		rig.Must(t, s.Network.Link(sender, "r3", sim.LinkSpec{Oversized: true}))
	}
	board.awaitRisk(p, "Sending")
	awaitAlert("IsisFabricSending", s.Name)
	p.await(`isisfabric_senders{fabric="core"}`, "2")
	for _, query := range board.queries() {
		p.awaitData(query)
	}

	// The operator reads r3's switch again, finds it off, and is refused.
	routers[2].OnSet(func() sim.SetFault { return sim.Refuse })
	s.Network.Router("legacy").SetSupport(true)
	s.Patch(s.Fabric(), "metadata: {annotations: {"+v1alpha1.ReconcileAnnotation+": now}}")
	awaitAlert("IsisFabricRolloutHalted", s.Name)
	awaitAlert("IsisFabricTruncating", s.Name)
	p.await(`ALERTS{severity="critical"}`)

	readDashboard(t, s.Namespace, dark.Name).awaitRisk(p, "Unknown")
	p.await(`sort(isisfabric_unreadable_routers)`, "0", "1")
	awaitAlert("IsisFabricExposureUnknown", dark.Name)
	awaitAlert("IsisFabricStale", dark.Name)

	manager.Kill()
	awaitAlert("IsisFabricOperatorDown", "")
	for _, a := range alerts(t) {
		wantSame(t, a.Name+" was raised", raised[a.Name], true)
	}
}
