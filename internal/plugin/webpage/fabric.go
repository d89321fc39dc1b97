package webpage

import (
	"fmt"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
)

// FromFabric returns the page of `kubectl isis status`. now dates the advice.
func FromFabric(fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter, now time.Time) *Page {
	report := explain.Explain(fabric, routers, now)
	p := newPage(graph.FromFabric(fabric, routers))
	p.Gate, p.Next = fmt.Sprintf("%s: %s.", report.Reason, report.Message), report.Next
	p.Blind, p.Caveats = p.Graph.Risk == graph.UnknownRisk, firstOf(p.Graph.Notes, mostCaveats)
	p.groupByRelease(nil)
	return p
}
