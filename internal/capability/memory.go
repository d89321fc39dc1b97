package capability

import (
	"maps"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Memory is what one evaluation tells the next, of every router that was seen.
// Its exported fields must be stored, so that they outlive the process. Losing
// the rest only delays turning a switch off.
type Memory map[isis.SystemID]Trace

// Trace is what is remembered of one router.
type Trace struct {
	Hostname string
	// PICS stands until the router itself says otherwise. Neither an outage nor
	// deleting its IsisRouter ends a denial.
	PICS isis.PICS
	// Scopes are in the order of ScopeID.Compare.
	Scopes []Presence
}

// Presence is what a router last showed in one scope.
type Presence struct {
	Scope ScopeID
	// Advertised and BigTLV say what its LSP held when that could last be seen.
	Advertised, BigTLV bool
	// Vouched are all its claims when it was last there. They speak for it once it has left.
	Vouched isis.Set
	// GoneSince is zero while the router is there.
	GoneSince time.Time

	// refused is what it has been Unsupported for in every reading since refusedAt.
	refused   isis.Set
	refusedAt time.Time
}

// Equal reports whether two memories would be stored alike.
func (m Memory) Equal(other Memory) bool {
	return maps.EqualFunc(m, other, func(a, b Trace) bool {
		return a.Hostname == b.Hostname && a.PICS == b.PICS && slices.EqualFunc(a.Scopes, b.Scopes, func(a, b Presence) bool {
			return a.Scope == b.Scope && a.Advertised == b.Advertised && a.BigTLV == b.BigTLV && a.Vouched == b.Vouched && a.GoneSince.Equal(b.GoneSince)
		})
	})
}

// Unwatched returns the scopes in which a router that lacks support for a leaked
// TLV is still remembered, though no declared router runs there any more.
// Deleting a scope's last IsisRouter must not free what leaks into it.
func (m Memory) Unwatched(watched func(ScopeID) bool, policy Policy, now time.Time) []ScopeID {
	var scopes []ScopeID
	for id, trace := range m {
		for _, p := range trace.Scopes {
			if !watched(p.Scope) && !p.forgotten(policy.ForgetAfter, now) && trace.blocksLeaks(id, p, policy, now) {
				scopes = append(scopes, p.Scope)
			}
		}
	}
	slices.SortFunc(scopes, ScopeID.Compare)
	return slices.Compact(scopes)
}

// blocksLeaks reports whether a router in an unwatched scope lacks support for a
// leaked TLV. It may well be live, so a plain exclusion does not release it. An
// attestation does, and so does an exclusion with evenIfLive.
func (t Trace) blocksLeaks(id isis.SystemID, p Presence, policy Policy, now time.Time) bool {
	m := Member{ID: id, Claims: p.Vouched}
	m.ruleOnAttestations(policy.Attestations, now)
	return !policy.Exclusions[id].EvenIfLive && !leakedTLVs.Minus(m.Claims.Minus(t.PICS.Denied)).Empty()
}

// forgotten reports whether a router that is no longer seen has been gone for forgetAfter.
func (p Presence) forgotten(forgetAfter time.Duration, now time.Time) bool {
	return forgetAfter == 0 || !p.GoneSince.IsZero() && now.Sub(p.GoneSince) >= forgetAfter
}

// presence returns what to remember of a member that has just been judged.
func (m *Member) presence(e evidence, readAt time.Time) Presence {
	p := e.last
	p.GoneSince = m.GoneSince
	if m.Gone() {
		p.refused = isis.Set{}
		return p
	}
	if e.support != lsdb.Hidden {
		p.Advertised = e.support == lsdb.Advertised
	}
	if e.bigTLV != lsdb.Hidden {
		p.BigTLV = e.bigTLV == lsdb.Advertised
	}
	refused := m.refused()
	if p.refused.Empty() || !refused.Minus(p.refused).Empty() {
		p.refusedAt = readAt
	}
	p.Vouched, p.refused = m.Claims, refused
	return p
}

// refused is the part of Unsupported that could turn a switch off. An attestation
// that merely ran out does not, nor does a PICS that was read only once.
func (m *Member) refused() isis.Set {
	codepoints := m.Unsupported.Minus(m.expired.Minus(m.Denied))
	if !m.Declared.Answers() || !m.Declared.PICSConfirmed {
		codepoints = codepoints.Minus(m.Denied)
	}
	return codepoints
}
