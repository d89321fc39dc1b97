package capability

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Reading is a scope's LSDB at one moment.
type Reading struct {
	At time.Time
	// Database is nil if no router gave a fresh copy.
	Database *lsdb.Database
	// Problem says why there is no Database, or else why a source gave no fresh copy.
	Problem string
	// Sources names the routers whose copies are in Database.
	Sources []string
	// Reachable holds the routers whose TLV 242 may be believed (RFC 7981).
	Reachable map[isis.SystemID]bool

	sources map[isis.SystemID]bool
	// copies counts the fresh copies from each island.
	copies map[lsdb.Island]int
	marks  marks
}

// ReadingOf returns the reading of a database that was seen from one island.
func ReadingOf(database *lsdb.Database, reachable map[isis.SystemID]bool, seenFrom lsdb.Island) Reading {
	return Reading{Database: database, Reachable: reachable, copies: map[lsdb.Island]int{seenFrom: 1}}
}

// Failed returns the reading that follows r when the scope cannot be read.
func (r Reading) Failed(at time.Time, problem string) Reading {
	return Reading{At: at, Problem: problem, marks: r.marks}
}

// Router returns what the LSDB holds on a router, or nil.
func (r Reading) Router(id isis.SystemID) *lsdb.Router {
	if r.Database == nil {
		return nil
	}
	return r.Database.Router(id)
}

// Copies counts the fresh copies from routers that exchange floods with this one.
func (r Reading) Copies(id isis.SystemID) int {
	if router := r.Router(id); router != nil && router.Complete {
		return r.copies[router.Island]
	}
	return 0
}

// Shows reports whether the router's LSPs here are those that it floods now.
// The LSPs of a router that is cut off linger as they were.
func (r Reading) Shows(id isis.SystemID) bool { return r.Reachable[id] || r.Copies(id) > 0 }

// Hears reports whether floods may reach the router.
func (r Reading) Hears(router *lsdb.Router) bool {
	return r.Reachable[router.ID] || r.copies[router.Island] > 0 || router.Island == lsdb.AnyIsland
}

// alone reports whether the router gave a copy in which it has no adjacency.
func (r Reading) alone(id isis.SystemID) bool {
	router := r.Router(id)
	return r.sources[id] && router != nil && len(router.Neighbors) == 0
}
