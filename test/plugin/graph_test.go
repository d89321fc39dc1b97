package plugin

import (
	"flag"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

var update = flag.Bool("update", false, "write docs/topology.svg")

// words leaves out the geometry, which rounds differently on other processors.
func words(svg string) []string { return regexp.MustCompile(`>[^<\n]+<`).FindAllString(svg, -1) }

func TestTheManualsPictureIsOfTheExample(t *testing.T) {
	s := newSite(t)
	s.ApplyExample()
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonBlocked)
	onCall := viewer(s)

	svg := strings.ReplaceAll(onCall.isis("graph", "core").exits(0, "8 routers; blocked by old-pe7"), s.Namespace, "default")
	path := lab.Path("docs", "topology.svg")
	if *update {
		rig.Must(t, os.WriteFile(path, []byte(svg), 0o644))
	}
	saved, err := os.ReadFile(path)
	rig.Must(t, err)
	if diff := cmp.Diff(words(string(saved)), words(svg)); diff != "" {
		t.Errorf("docs/topology.svg is out of date; run this test with -update:\n%s", diff)
	}
	onCall.isis("graph", "core", "-o", "dot").exits(0, `"0000.0000.0005" -- "0000.0000.0008" [style=dashed]`)

	s.Network.Router(lab.Legacy).SetSupport(true)
	s.AwaitReady()
	g := decode[graph.Graph](t, onCall.isis("graph", "core", "-o", "json").exits(0))
	marked := slices.DeleteFunc(g.Routers, func(r graph.Router) bool { return r.Mark == graph.Clear && r.Sends == nil && !r.Undeclared })
	want := []graph.Router{
		{ID: "0000.0000.0001", Name: "core1", Platform: "iosxr", Mark: graph.Clear, Sends: []string{"22"}},
		{ID: "0000.0000.0008", Name: lab.Legacy, Mark: graph.Clear, Undeclared: true},
	}
	if diff := cmp.Diff(want, marked); diff != "" {
		t.Error(diff)
	}
}
