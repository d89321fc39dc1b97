package rollout

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Ready answers whether the fabric is as wanted: every scope that matters is
// seen, nobody in it blocks what is wanted there, and every router is settled.
func (a *Assessment) Ready() bool {
	for _, s := range a.Report.Scopes {
		// Gated includes what leaks in, so each scope need only look at its own members.
		blocks := func(m *capability.Member) bool { return m.Blocks(s.Gated) }
		if a.Matters(s) && (!s.Read || len(s.Unseen()) > 0 || slices.ContainsFunc(s.Members, blocks)) {
			return false
		}
	}
	return len(a.Report.Unplaced) == 0 && !slices.ContainsFunc(a.Plans, func(p Plan) bool { return !a.Settled(p) })
}

// Matters reports whether a scope is listed, or a wish depends on it.
func (a *Assessment) Matters(s *capability.ScopeReport) bool {
	_, listed := a.Wishes[s.ID]
	return listed || !s.Gated.Empty()
}

// Settled reports whether the router is this fabric's alone, and all its switches are as wanted.
func (a *Assessment) Settled(p Plan) bool {
	return !a.Unknown(p) && !p.Impostor && p.Conflict == "" && !p.Any(func(d Decision) bool { return !d.AsWanted() || d.Move })
}

// Unknown reports whether the router may have switches that were never read. It
// overlooks one that is excluded, as one that was decommissioned is.
func (a *Assessment) Unknown(p Plan) bool {
	_, excluded := a.Policy.Exclusions[p.ID]
	return p.NeverRead() && !excluded
}

// Unserved returns the codepoints listed for a scope that no router there has a switch for.
func (a *Assessment) Unserved(s *capability.ScopeReport) isis.Set {
	var covers isis.Set
	for _, r := range s.Routers {
		covers = covers.Union(r.Covered(s.ID.Level, true)).Union(r.Covered(s.ID.Level, false))
	}
	wish := a.Wishes[s.ID]
	served := wish.Served(covers).Union(Wish{Enable: wish.Disable}.Served(covers))
	return wish.Enable.Union(wish.Disable).Minus(served)
}
