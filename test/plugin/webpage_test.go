package plugin

import (
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestThePageAndThePictureShowAHaltedWave(t *testing.T) {
	s := newSite(t)
	s.Ring(3, sim.IOSXR)[1].OnSet(func() sim.SetFault { return sim.Refuse })
	s.Apply(``)
	s.StartManager()
	onCall := viewer(s)

	page := onCall.isis("status", "core", "-w", "-o", "html").exits(1, "The rollout has halted", "r2: the router refused the Set", "<td>IOS XR ")
	if !strings.HasPrefix(page, "<!DOCTYPE html>") {
		t.Errorf("the progress of the watch is in the page: %.200s", page)
	}
	onCall.isis("graph", "core").exits(0, "The rollout halted in wave 2", "wave failed")
	g := decode[graph.Graph](t, onCall.isis("graph", "core", "-o", "json").exits(0))
	if marked := slices.DeleteFunc(g.Routers, func(r graph.Router) bool { return r.Halt == "" }); len(marked) != 1 || marked[0].Name != "r2" {
		t.Errorf("the halt marks %+v, want r2", marked)
	}
}

func TestThePageAndThePictureShowASenderThatIsNotDeclared(t *testing.T) {
	s := newSite(t)
	s.Ring(3, sim.IOSXR)
	for _, spec := range []sim.Spec{{Name: "legacy"}, {Name: "<i>sender", Platform: sim.IOSXR}} {
		_, err := s.Network.Add(spec)
		rig.Must(t, err)
	}
	rig.Must(t, s.Network.Link("r1", "legacy", sim.LinkSpec{}))
	rig.Must(t, s.Network.Link("<i>sender", "legacy", sim.LinkSpec{Oversized: true}))
	s.Apply(``)
	s.StartManager()
	s.Await(v1alpha1.ConditionExposed, v1alpha1.ReasonSending)
	onCall := viewer(s)

	onCall.isis("status", "core", "-o", "html").exits(0, "<title>At risk now", "&lt;i&gt;sender (0000.0000.0005); sends its link to legacy in 2 parts", "SRv6 End.X SID")
	g := decode[graph.Graph](t, onCall.isis("graph", "core", "-o", "json").exits(0))
	strained := slices.DeleteFunc(g.Links, func(l graph.Link) bool { return l.Risk == "" })
	if want := []graph.Link{{From: "0000.0000.0004", To: "0000.0000.0005", Level: 2, Risk: graph.Sending}}; g.Risk != graph.Sending || !slices.Equal(strained, want) {
		t.Errorf("the risk is %s, on the links %+v", g.Risk, strained)
	}
}
