package audit

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// findRouter returns the router that a person named, or nil if they named none.
// A system ID or NET counts first, then a hostname, then one in another case.
func findRouter(scopes []*scope, name string) (*isis.SystemID, error) {
	if name = strings.TrimSpace(name); name == "" {
		return nil, nil
	}
	id, isID := systemIn(name)
	for _, matches := range []func(*lsdb.Router) bool{
		func(r *lsdb.Router) bool { return isID && r.ID == id },
		func(r *lsdb.Router) bool { return r.Hostname == name },
		func(r *lsdb.Router) bool { return strings.EqualFold(r.Hostname, name) },
	} {
		switch found := routersWhere(scopes, matches); len(found) {
		case 0:
		case 1:
			return &found[0], nil
		default:
			ids := make([]string, len(found))
			for i, id := range found {
				ids[i] = id.String()
			}
			return nil, fmt.Errorf("several routers are called %.80q: give the system ID, one of %s", name, text.List(ids, 5))
		}
	}
	return nil, fmt.Errorf("no router with an LSP is called %.80q: give a hostname, or a system ID such as 0000.0000.0007", name)
}

// systemIn reads a system ID from any of the forms in which routers print one.
func systemIn(s string) (isis.SystemID, bool) {
	if id, err := isis.ParseSystemID(s); err == nil {
		return id, true
	}
	if id, err := isis.ParseNodeID(s); err == nil {
		return id.System, true
	}
	if id, err := isis.ParseLSPID(s); err == nil && strings.Contains(s, "-") {
		return id.System, true
	}
	_, id, err := isis.ParseNET(s)
	return id, err == nil
}

func routersWhere(scopes []*scope, matches func(*lsdb.Router) bool) []isis.SystemID {
	found := map[isis.SystemID]bool{}
	for _, s := range scopes {
		for _, r := range s.database.Routers() {
			if hasLSP(r) && matches(r) {
				found[r.ID] = true
			}
		}
	}
	return slices.SortedFunc(maps.Keys(found), isis.SystemID.Compare)
}

func hasLSP(r *lsdb.Router) bool { return r != nil && r.Fragments > 0 }
