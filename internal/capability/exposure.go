package capability

import (
	"iter"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// AtRisk returns those of the codepoints that, sent in parts in a scope, would
// reach a router that hears floods and has no claim to them.
func (r Report) AtRisk(s *ScopeReport, codepoints isis.Set) isis.Set {
	return codepoints.Intersect(s.unclaimed).Union(Leaked(codepoints).Intersect(r.everywhere.unclaimed))
}

// Exposed answers whether anyone is exposed. It returns the scopes in which
// parts that put a router at risk are sent, and those in which they are only
// switched on. With neither, the answer is no only if no scope has a
// BlindSpot and no router is Unplaced.
func (r Report) Exposed() (sending, couldSend []*ScopeReport) {
	for _, s := range r.Scopes {
		if !r.AtRisk(s, s.Sent).Empty() {
			sending = append(sending, s)
		}
		if !r.AtRisk(s, s.On).Minus(s.Sent).Empty() {
			couldSend = append(couldSend, s)
		}
	}
	return sending, couldSend
}

// Receivers yields, once each, the routers that hear the codepoints as sent in a
// scope and have no claim to them.
func (r Report) Receivers(from *ScopeReport, codepoints isis.Set) iter.Seq[*Member] {
	return func(yield func(*Member) bool) {
		scopes, leaked := []*ScopeReport{from}, Leaked(codepoints)
		if !leaked.Empty() {
			scopes = r.Scopes
		}
		seen := map[isis.SystemID]bool{}
		for _, s := range scopes {
			heard := leaked
			if s == from {
				heard = codepoints
			}
			for _, m := range s.Members {
				if m.Hears && m.Blocks(heard) && !seen[m.ID] {
					seen[m.ID] = true
					if !yield(m) {
						return
					}
				}
			}
		}
	}
}

// Hidden is a kind of thing that could not be seen.
type Hidden uint8

// What a BlindSpot can hide.
const (
	// HiddenScope is a whole scope that was not read.
	HiddenScope Hidden = iota
	// HiddenUndeclared is every router without an IsisRouter, when no LSDB is read.
	HiddenUndeclared
	// HiddenBehind is whatever is behind routers that no fresh copy shows connected.
	HiddenBehind
	// HiddenClaims is the support of routers that are only remembered to have had it.
	HiddenClaims
	// HiddenSwitches is the position of the switches of routers that do not answer.
	HiddenSwitches
	// HiddenSenders is whether routers send parts, which the LSDB as read cannot show.
	HiddenSenders
)

// BlindSpot is something that could hide an exposure.
type BlindSpot struct {
	Hidden  Hidden
	Scope   *ScopeReport
	Routers []*Member
}

// BlindSpotsIn returns the blind spots of one scope. A sender or a switch that
// cannot be seen counts only if some router lacks support for its codepoints. A
// claim that cannot be seen counts only if its codepoints may be sent in parts.
func (r Report) BlindSpotsIn(s *ScopeReport) []BlindSpot {
	switch {
	case !s.Read:
		return []BlindSpot{{Hidden: HiddenScope, Scope: s}}
	case r.policy.DeclaredMembership:
		return []BlindSpot{{Hidden: HiddenUndeclared, Scope: s}}
	}
	possible := isis.MultiPart()
	if r.policy.KnowsBigTLV {
		possible = everything
	}
	harmful, maySend := r.AtRisk(s, possible), s.InUse
	found := map[Hidden][]*Member{HiddenBehind: s.Uncovered}
	for _, m := range slices.Concat(s.Members, s.Excluded) {
		if m.Hears && m.LSP != nil {
			maySend = maySend.Union(m.LSP.MaySend.Intersect(possible))
			if m.LSP.MaySend.Overlaps(harmful) {
				found[HiddenSenders] = append(found[HiddenSenders], m)
			}
		}
		if m.Hears && m.Declared.Silent() && (len(m.Declared.Levels) == 0 && !harmful.Empty() || m.Declared.Covered(s.ID.Level, false).Overlaps(harmful)) {
			found[HiddenSwitches] = append(found[HiddenSwitches], m)
		}
	}
	for _, m := range s.Members {
		if m.Hears && m.Claims.Minus(m.Shown).Overlaps(maySend) {
			found[HiddenClaims] = append(found[HiddenClaims], m)
		}
	}
	var spots []BlindSpot
	for hidden := HiddenBehind; hidden <= HiddenSenders; hidden++ {
		if len(found[hidden]) > 0 {
			spots = append(spots, BlindSpot{hidden, s, found[hidden]})
		}
	}
	return spots
}
