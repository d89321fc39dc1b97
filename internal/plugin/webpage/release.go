package webpage

import (
	"cmp"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// Release is the routers that run one release and stand alike to the gate.
type Release struct {
	Release string
	// Known is what is public about the release.
	Known           string
	Support, Reason string
	Routers         []Router
}

// namesInSight is how many routers of a release are named before the reader asks for more.
const namesInSight = 10

// First returns the routers that are always named.
func (r Release) First() []Router { return r.Routers[:min(len(r.Routers), namesInSight)] }

// Rest returns the others.
func (r Release) Rest() []Router { return r.Routers[len(r.First()):] }

var supportWords = map[graph.Mark]string{
	graph.Clear:       "Does not block the gate",
	graph.Unstated:    "May block: the status has no room to say",
	graph.Unknown:     "Support is unknown",
	graph.Unsupported: "Has not shown support",
}

// groupByRelease puts the groups that block first, and then the larger. runs has
// the software of the routers of which it is known, by ID.
func (p *Page) groupByRelease(runs map[string]software.Software) {
	type key struct {
		software software.Software
		mark     graph.Mark
	}
	var keys []key
	groups := map[key]*Release{}
	for _, r := range p.Graph.Routers {
		k := key{runs[r.ID], r.Mark}
		group := groups[k]
		if group == nil {
			group = &Release{Release: releaseName(k.software), Support: supportWords[r.Mark], Reason: r.Reason}
			if k.software.Release != "" {
				group.Known = software.Known(k.software).String()
			}
			keys, groups[k] = append(keys, k), group
		}
		if group.Reason != r.Reason {
			group.Reason = "for several reasons; the map has each router's"
		}
		group.Routers = append(group.Routers, p.router(r.ID))
	}
	urgency := []graph.Mark{graph.Unsupported, graph.Unknown, graph.Unstated, graph.Clear}
	slices.SortStableFunc(keys, func(a, b key) int {
		return cmp.Or(cmp.Compare(slices.Index(urgency, a.mark), slices.Index(urgency, b.mark)), cmp.Compare(len(groups[b].Routers), len(groups[a].Routers)))
	})
	for _, k := range keys {
		slices.SortStableFunc(groups[k].Routers, func(a, b Router) int { return strings.Compare(a.Name, b.Name) })
		p.Releases = append(p.Releases, *groups[k])
	}
}

func releaseName(s software.Software) string {
	switch {
	case s.OS == "":
		return "Not known"
	case s.Release == "":
		return s.OS.Title() + ", release not known"
	}
	return s.OS.Title() + " " + s.Release
}
