package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Group is the blockers that run one release.
type Group struct {
	// OS and Release are absent where they could not be read.
	OS      string `json:"os,omitempty"`
	Release string `json:"release,omitempty"`
	// Undeclared is set on the group of the routers that have no IsisRouter.
	Undeclared bool     `json:"undeclared,omitempty"`
	Count      int      `json:"count"`
	Routers    []string `json:"routers"`
	// HasSwitch is set if the release has the multi-part switch, and
	// SwitchSince is the first release of the OS that does.
	HasSwitch   bool   `json:"hasSwitch,omitempty"`
	SwitchSince string `json:"switchSince,omitempty"`
	// SeenSending are the routers of this release that send parts themselves.
	SeenSending []string `json:"seenSending,omitempty"`
	// Denying are those of Routers whose PICS says that they cannot receive parts.
	Denying []string `json:"denying,omitempty"`
	// Known says all that in words.
	Known string `json:"known"`
}

// Title is the group as a person reads it: IOS XR 7.9.2.
func (g Group) Title() string {
	switch {
	case g.Undeclared:
		return "not declared"
	case g.OS == "":
		return "software not known"
	}
	return strings.TrimSpace(software.OS(g.OS).Title() + " " + g.Release)
}

// groups sorts the blockers by OS and release, with the undeclared last. A
// router that had shown support and only went quiet is in none.
func (c *census) groups() []Group {
	type key struct {
		runs       software.Software
		undeclared bool
	}
	members, senders := map[key][]Culprit{}, map[software.Software][]string{}
	for _, r := range c.culprits {
		if k := (key{r.runs, r.undeclared()}); !r.Lapsed {
			members[k] = append(members[k], r)
		}
	}
	for i, r := range c.routers {
		if runs := softwareOf(&c.routers[i]); runs.Release != "" && len(r.Status.Sends) > 0 {
			senders[runs] = append(senders[runs], cmp.Or(r.Status.Hostname, r.Name))
		}
	}
	groups := []Group{}
	for k, culprits := range members {
		public := software.Known(k.runs)
		g := Group{
			OS: string(k.runs.OS), Release: k.runs.Release, Undeclared: k.undeclared, Count: len(culprits), Routers: names(culprits),
			HasSwitch: public.Fact == software.HasSwitch, SwitchSince: public.Since.String(),
			SeenSending: senders[k.runs], Denying: names(those(culprits, Culprit.denies)),
		}
		g.Known = g.known()
		groups = append(groups, g)
	}
	slices.SortFunc(groups, func(a, b Group) int {
		return cmp.Or(cmp.Compare(a.rank(), b.rank()), cmp.Compare(a.OS, b.OS), compareReleases(a.software(), b.software()))
	})
	return groups
}

func (g Group) software() software.Software {
	return software.Software{OS: software.OS(g.OS), Release: g.Release}
}

func (g Group) rank() int {
	switch {
	case g.Undeclared:
		return 2
	case g.OS == "":
		return 1
	}
	return 0
}

// compareReleases goes by the spelling where two releases have no order.
func compareReleases(a, b software.Software) int {
	first, _ := a.Parsed()
	second, _ := b.Parsed()
	order, _ := first.Compare(second)
	return cmp.Or(order, cmp.Compare(a.Release, b.Release))
}

func (g Group) known() string {
	var facts []string
	switch _, ordered := g.software().Parsed(); {
	case g.Undeclared:
		facts = append(facts, "without an IsisRouter, the release cannot be read")
	case g.Release == "":
		facts = append(facts, "the release could not be read")
	case !ordered:
		facts = append(facts, "this release cannot be ordered among the others")
	case g.HasSwitch:
		facts = append(facts, "has the switch")
	case g.SwitchSince != "":
		facts = append(facts, "has no switch, which came in "+g.SwitchSince)
	default:
		facts = append(facts, "nothing is public")
	}
	if len(g.SeenSending) > 0 {
		facts = append(facts, "was seen sending parts itself, on "+text.List(g.SeenSending, 2))
	}
	if len(g.Denying) > 0 {
		facts = append(facts, "the PICS of "+text.List(g.Denying, 2)+" denies support")
	}
	return strings.Join(facts, "; ")
}
