package capability

import (
	"cmp"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Copy is the LSDB as one router holds it.
type Copy struct {
	Name string
	ID   isis.SystemID
	LSPs []isis.LSP
	// Problem says why the router gave no copy when it was asked.
	Problem string
}

// Combine makes the reading that follows last from the copies that are fresh.
// The newest of each LSP wins, so a copy that lags hides nothing that another
// shows, and islands add up. Paths are measured from the declared routers, so
// that they do not depend on which of them were asked.
func Combine(copies []Copy, declared []*Declared, last Reading, opts lsdb.Options, at time.Time) Reading {
	r := Reading{At: at, sources: map[isis.SystemID]bool{}, copies: map[lsdb.Island]int{}}
	var fresh [][]isis.LSP
	for _, c := range copies {
		if problem := c.unfit(last.marks, opts, at); problem != "" {
			r.Problem = cmp.Or(r.Problem, c.Name+": "+problem)
			continue
		}
		fresh, r.Sources, r.sources[c.ID] = append(fresh, c.LSPs), append(r.Sources, c.Name), true
	}
	if len(fresh) == 0 {
		return last.Failed(at, r.Problem)
	}

	lsps := slices.Concat(fresh...)
	opts.Previous = last.Database
	r.Database, r.marks = lsdb.New(lsps, opts), last.marks.after(lsps, r.Problem == "", at)
	var roots []isis.SystemID
	for id := range r.sources {
		if source := r.Router(id); source != nil && source.Complete {
			r.copies[source.Island]++
			roots = append(roots, id)
		}
	}
	for _, d := range declared {
		if r.Copies(d.ID) > 0 {
			roots = append(roots, d.ID)
		}
	}
	r.Reachable = r.Database.Reachable(roots...)
	return r
}

// unfit says why a copy is not fresh, if it is not.
func (c Copy) unfit(seen marks, opts lsdb.Options, at time.Time) string {
	own := isis.LSPID{NodeID: isis.NodeID{System: c.ID}}
	switch {
	case c.Problem != "":
		return c.Problem
	case !slices.ContainsFunc(c.LSPs, func(lsp isis.LSP) bool { return lsp.ID == own && !lsp.Purged() }):
		return "it does not hold its own LSP, and may have just restarted"
	case seen.stale(c, opts, at):
		return "it shows older LSPs than were seen before, so it is stale or has just restarted; if sequence numbers did start over, wait 20 minutes or change the isisfabric.io/reconcile annotation"
	}
	return ""
}
