package audit

import (
	"maps"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// placement gives each level-1 system the lowest address of its area.
type placement map[isis.SystemID]isis.Area

// areas divides all of level 1 into its areas. What cannot be placed goes to a
// scope with no area.
func (s *scope) areas() []*scope {
	placed, names := placeByAddress(s.lsps)
	if len(names) == 1 {
		s.id.Area = names[0]
		return []*scope{s}
	}
	placed.spread(s.mentions())
	areas := map[isis.Area]*scope{}
	areaOf := func(system isis.SystemID) *scope {
		name := placed[system]
		if areas[name] == nil {
			areas[name] = &scope{instance: s.instance, id: capability.ScopeID{Level: isis.Level1, Area: name}}
		}
		return areas[name]
	}
	for _, lsp := range s.lsps {
		area := areaOf(lsp.ID.System)
		area.lsps = append(area.lsps, lsp)
	}
	for _, csnp := range s.csnps {
		area := areaOf(csnp.Source)
		area.csnps = append(area.csnps, csnp)
	}
	return slices.Collect(maps.Values(areas))
}

// placeByAddress places the systems whose fragment zero is there. Those that
// share any address are in one area, as are those linked through one with several.
func placeByAddress(lsps []isis.LSP) (placed placement, names []isis.Area) {
	addressesOf := areaAddresses(lsps)
	index := map[isis.Area]int{}
	for _, addresses := range addressesOf {
		for _, address := range addresses {
			index[address] = 0
		}
	}
	sorted := slices.Sorted(maps.Keys(index))
	for i, address := range sorted {
		index[address] = i
	}
	sets := lsdb.NewPartition(len(sorted))
	for _, addresses := range addressesOf {
		for _, address := range addresses {
			sets.Join(index[addresses[0]], index[address])
		}
	}
	placed = make(placement, len(addressesOf))
	for system, addresses := range addressesOf {
		placed[system] = sorted[sets.Find(index[addresses[0]])]
	}
	for i, address := range sorted {
		if sets.Find(i) == i {
			names = append(names, address)
		}
	}
	return placed, names
}

// areaAddresses reads each system's newest fragment zero that has any.
func areaAddresses(lsps []isis.LSP) map[isis.SystemID][]isis.Area {
	addressesOf := map[isis.SystemID][]isis.Area{}
	newest := map[isis.SystemID]uint32{}
	for i := range lsps {
		lsp := &lsps[i]
		system := lsp.ID.System
		if lsp.ID.Pseudonode != 0 || lsp.ID.Fragment != 0 || lsp.BadChecksum || lsp.Sequence < newest[system] {
			continue
		}
		if addresses := lsdb.Areas(lsp); len(addresses) > 0 {
			addressesOf[system], newest[system] = addresses, lsp.Sequence
		}
	}
	return addressesOf
}

// mentions ties each system, both ways, to those that its LSPs and CSNPs name.
func (s *scope) mentions() map[isis.SystemID][]isis.SystemID {
	ties := map[isis.SystemID][]isis.SystemID{}
	tie := func(a, b isis.SystemID) { ties[a], ties[b] = append(ties[a], b), append(ties[b], a) }
	for i := range s.lsps {
		for _, neighbor := range lsdb.Neighbors(&s.lsps[i]) {
			tie(s.lsps[i].ID.System, neighbor.System)
		}
	}
	for _, csnp := range s.csnps {
		for _, entry := range csnp.Entries {
			tie(csnp.Source, entry.ID.System)
		}
	}
	return ties
}

// spread places each system that has no address with the nearest one that has.
func (p placement) spread(ties map[isis.SystemID][]isis.SystemID) {
	queue := slices.SortedFunc(maps.Keys(p), isis.SystemID.Compare)
	for i := 0; i < len(queue); i++ {
		for _, other := range ties[queue[i]] {
			if p[other] == "" {
				p[other], queue = p[queue[i]], append(queue, other)
			}
		}
	}
}
