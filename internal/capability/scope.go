package capability

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// ScopeID names level 2, or one level-1 area by its lowest address.
type ScopeID struct {
	Level isis.Level
	Area  isis.Area
}

func (id ScopeID) String() string {
	if id.Area == "" {
		return fmt.Sprintf("level %d", id.Level)
	}
	return fmt.Sprintf("level %d area %s", id.Level, id.Area)
}

// Compare puts level 2 first, then the areas in order.
func (id ScopeID) Compare(other ScopeID) int {
	return cmp.Or(cmp.Compare(other.Level, id.Level), cmp.Compare(id.Area, other.Area))
}

// Backbone is level 2.
var Backbone = ScopeID{Level: isis.Level2}

// Extent is a flooding scope and the declared routers that run in it.
type Extent struct {
	ID ScopeID
	// Areas are all the addresses of a level-1 area, sorted.
	Areas   []isis.Area
	Routers []*Declared
}

// Names returns every ScopeID by which the scope may be known: an area's lowest
// address can change, and a person may list any of them.
func (e Extent) Names() []ScopeID {
	names := []ScopeID{e.ID}
	for _, area := range e.Areas {
		if area != e.ID.Area {
			names = append(names, ScopeID{Level: e.ID.Level, Area: area})
		}
	}
	return names
}

// Group sorts routers into scopes, and sets each router's Scopes. Routers that
// share an area address are in one area, as are those linked through a router
// with several addresses.
func Group(routers []*Declared) []Extent {
	backbone := Extent{ID: Backbone}
	sets, firstIn := lsdb.NewPartition(len(routers)), map[isis.Area]int{}
	for i, r := range routers {
		r.Scopes = nil
		if slices.Contains(r.Levels, isis.Level2) {
			backbone.Routers = append(backbone.Routers, r)
		}
		for _, area := range r.level1Areas() {
			if first, seen := firstIn[area]; seen {
				sets.Join(first, i)
			} else {
				firstIn[area] = i
			}
		}
	}

	var extents []Extent
	index := map[int]int{}
	for i, r := range routers {
		areas := r.level1Areas()
		if areas == nil {
			continue
		}
		at, seen := index[sets.Find(i)]
		if !seen {
			at, index[sets.Find(i)], extents = len(extents), len(extents), append(extents, Extent{})
		}
		extents[at].Areas, extents[at].Routers = append(extents[at].Areas, areas...), append(extents[at].Routers, r)
	}
	for i := range extents {
		e := &extents[i]
		slices.Sort(e.Areas)
		e.Areas, e.ID = slices.Compact(e.Areas), ScopeID{Level: isis.Level1, Area: e.Areas[0]}
	}
	if len(backbone.Routers) > 0 {
		extents = append(extents, backbone)
	}
	slices.SortFunc(extents, func(a, b Extent) int { return a.ID.Compare(b.ID) })
	for _, e := range extents {
		for _, r := range e.Routers {
			r.Scopes = append(r.Scopes, e.ID)
		}
	}
	return extents
}

// level1Areas puts a level-1 router that shows no area address in the area with no name.
func (d *Declared) level1Areas() []isis.Area {
	switch {
	case !slices.Contains(d.Levels, isis.Level1):
		return nil
	case len(d.Areas) == 0:
		return []isis.Area{""}
	}
	return d.Areas
}
