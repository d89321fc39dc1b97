package metrics_test

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"google.golang.org/grpc/codes"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/metrics"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
)

// scrape returns each metric's first value, after show has told the collector what it knows.
func scrape(t *testing.T, show func(*metrics.Fabric)) map[string]float64 {
	t.Helper()
	registry := prometheus.NewPedanticRegistry()
	show(metrics.Register(registry, "network", "core"))
	families, err := registry.Gather()
	if err != nil {
		t.Fatal(err)
	}
	values := map[string]float64{}
	for _, family := range families {
		values[family.GetName()] = family.GetMetric()[0].GetGauge().GetValue()
	}
	return values
}

func TestExposureIsUnknownUnlessAllWasSeen(t *testing.T) {
	judged := func(exposed metav1.ConditionStatus, risk v1alpha1.Risk) v1alpha1.IsisFabricStatus {
		return v1alpha1.IsisFabricStatus{Risk: risk, Conditions: []metav1.Condition{{Type: v1alpha1.ConditionExposed, Status: exposed}}}
	}
	for name, c := range map[string]struct {
		status v1alpha1.IsisFabricStatus
		want   float64
	}{
		"before the first reading":        {v1alpha1.IsisFabricStatus{}, 1},
		"switches that cannot be read":    {judged(metav1.ConditionUnknown, v1alpha1.RiskNone), 1},
		"switched on, with parts unshown": {judged(metav1.ConditionTrue, v1alpha1.RiskUnknown), 1},
		"switched on, and nothing sent":   {judged(metav1.ConditionTrue, v1alpha1.RiskNone), 0},
		"not exposed":                     {judged(metav1.ConditionFalse, v1alpha1.RiskNone), 0},
	} {
		if got := scrape(t, func(f *metrics.Fabric) { f.ShowStatus(c.status) })["isisfabric_exposure_unknown"]; got != c.want {
			t.Errorf("%s: exposure_unknown is %v, want %v", name, got, c.want)
		}
	}
}

func TestNoHeadroomIsNotTheSameAsNothingNearTheLimit(t *testing.T) {
	const headroom, expiry = "isisfabric_least_headroom_octets", "isisfabric_next_attestation_expiry_timestamp_seconds"
	for _, name := range []string{headroom, expiry} {
		if value, exported := scrape(t, func(*metrics.Fabric) {})[name]; exported {
			t.Errorf("%s is %v before anything is known", name, value)
		}
	}
	full := scrape(t, func(f *metrics.Fabric) { f.ShowFigures(status.Figures{LeastHeadroom: 0}, time.Second) })
	if value, exported := full[headroom]; !exported || value != 0 {
		t.Errorf("a full TLV gives %v, want a headroom of 0", full)
	}
}

func TestTheManualListsEveryMetric(t *testing.T) {
	exported := scrape(t, func(f *metrics.Fabric) {
		f.ObserveCall("Get", codes.OK, time.Second)
		f.ShowFigures(status.Figures{NextExpiry: time.Now(), Gates: []status.Gate{{Gated: isis.TLVSet(22)}}}, time.Second)
	})
	page, err := os.ReadFile("../../docs/metrics.md")
	if err != nil {
		t.Fatal(err)
	}
	var listed []string
	for _, row := range regexp.MustCompile("(?m)^\\| `(isisfabric_\\w+)`").FindAllSubmatch(page, -1) {
		listed = append(listed, string(row[1]))
	}
	slices.Sort(listed)
	if want := slices.Sorted(maps.Keys(exported)); !slices.Equal(listed, want) {
		t.Errorf("docs/metrics.md lists %v, want %v", listed, want)
	}
}
