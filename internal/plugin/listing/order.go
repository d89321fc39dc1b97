package listing

import (
	"maps"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// matchByOrder serves a listing whose LSPs have hostnames and whose neighbors
// have system IDs. LSPs are listed in the order of their IDs, so the nameless
// neighbors, sorted, are the routers without an ID. That is believed only if
// there are as many of each, and both ends of every link then agree.
func (db *database) matchByOrder() bool {
	unclaimed, linked := map[isis.SystemID]bool{}, map[*system]bool{}
	for _, record := range db.records {
		for _, m := range record.neighbors {
			if id, ok := systemID(m.name); ok {
				unclaimed[id], linked[record.system] = true, true
			}
		}
	}
	var unknown []*system
	for _, s := range db.systems {
		if s.hasID {
			delete(unclaimed, s.id)
		} else if linked[s] {
			unknown = append(unknown, s)
		}
	}
	if len(unknown) == 0 || len(unknown) != len(unclaimed) {
		return len(unknown) == 0 || len(unclaimed) == 0
	}
	for i, id := range slices.SortedFunc(maps.Keys(unclaimed), isis.SystemID.Compare) {
		unknown[i].id = id
	}
	agreed := db.linksAreTwoWay()
	for _, s := range unknown {
		s.hasID = agreed
	}
	return agreed
}

func (db *database) linksAreTwoWay() bool {
	links := map[[2]isis.NodeID]bool{}
	for _, record := range db.records {
		from := isis.NodeID{System: record.system.id, Pseudonode: record.lsp.ID.Pseudonode}
		for _, m := range record.neighbors {
			if id, ok := systemID(m.name); ok {
				links[[2]isis.NodeID{from, {System: id, Pseudonode: record.lsp.Body[m.at+len(id)]}}] = true
			}
		}
	}
	for link := range links {
		if link[0] == link[1] || !links[[2]isis.NodeID{link[1], link[0]}] {
			return false
		}
	}
	return true
}
