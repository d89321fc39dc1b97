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

// standing is how a router stands to the gate. The least is the most urgent.
type standing uint8

const (
	notShown standing = iota
	unknown
	unstated
	// notBlocking is all that a status tells of a router that is not declared.
	notBlocking
	attested
	shown
)

func (s standing) String() string {
	return [...]string{
		"Has not shown support", "Support is unknown", "May block: the status has no room to say",
		"Does not block the gate", "Vouched for by an attestation", "Has shown support",
	}[s]
}

// profile is what routers are grouped by, and the reason for one's standing.
type profile struct {
	software software.Software
	standing standing
	reason   string
}

// profileOf returns the profile that a router's mark stands for. A router without a
// mark gets the standing unmarked, which depends on what the source can tell.
func profileOf(r graph.Router, unmarked standing) profile {
	switch r.Mark {
	case graph.Clear:
		return profile{standing: unmarked}
	case graph.Unstated:
		return profile{standing: unstated}
	case graph.Unsupported:
		return profile{standing: notShown, reason: r.Reason}
	}
	return profile{standing: unknown, reason: r.Reason}
}

// groupByRelease puts the most urgent groups first, and then the larger.
func (p *Page) groupByRelease(describe func(graph.Router) profile) {
	var keys []profile
	groups := map[profile]*Release{}
	for _, r := range p.Graph.Routers {
		its := describe(r)
		key := profile{software: its.software, standing: its.standing}
		group := groups[key]
		if group == nil {
			group = &Release{Release: releaseName(its.software), Support: its.standing.String(), Reason: its.reason}
			if its.software.Release != "" {
				group.Known = software.Known(its.software).String()
			}
			keys, groups[key] = append(keys, key), group
		}
		if group.Reason != its.reason {
			group.Reason = "for several reasons"
		}
		group.Routers = append(group.Routers, p.router(r.ID))
	}
	slices.SortStableFunc(keys, func(a, b profile) int {
		return cmp.Or(cmp.Compare(a.standing, b.standing), cmp.Compare(len(groups[b].Routers), len(groups[a].Routers)))
	})
	for _, key := range keys {
		slices.SortStableFunc(groups[key].Routers, func(a, b Router) int { return strings.Compare(a.Name, b.Name) })
		p.Releases = append(p.Releases, *groups[key])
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
