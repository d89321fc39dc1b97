package capability

import (
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Gate is the state of some codepoints, as sent in one scope.
type Gate struct {
	// Closed are the codepoints that must not be turned on.
	Closed isis.Set
	// Blocked leaves out of Closed what only waits for a router that had shown
	// support and cannot be seen now.
	Blocked isis.Set
	// Confirmed are those that may turn a switch off: two readings agree that a
	// router is Unsupported, and not just because its attestation ran out.
	Confirmed isis.Set
	// In is the first scope that blocks, or else the first that is closed.
	In ScopeID
}

// Open reports whether every receiver supports every codepoint.
func (g Gate) Open() bool { return g.Closed.Empty() }

// And returns the gate that needs both g and other.
func (g Gate) And(other Gate) Gate {
	if g.Open() || g.Blocked.Empty() && !other.Blocked.Empty() {
		g.In = other.In
	}
	g.Closed = g.Closed.Union(other.Closed)
	g.Blocked = g.Blocked.Union(other.Blocked)
	g.Confirmed = g.Confirmed.Union(other.Confirmed)
	return g
}

// Gate answers whether codepoints may be turned on in a scope: the scope is
// covered by a fresh reading, and each member is known now to support them.
// Those that are leaked must pass in every other scope too.
func (r Report) Gate(id ScopeID, codepoints isis.Set) Gate {
	own := r.Scope(id)
	if own == nil {
		return Gate{Closed: codepoints, Blocked: codepoints, In: id}
	}
	leaked := Leaked(codepoints)
	beyond := r.everywhere.gate(leaked, id)
	if !beyond.Open() {
		beyond.In = r.culprit(leaked, !beyond.Blocked.Empty())
	}
	return own.gate(codepoints, id).And(beyond)
}

// culprit returns the first scope that blocks leaked codepoints, or only closes their gate.
func (r Report) culprit(leaked isis.Set, blocks bool) ScopeID {
	for _, s := range r.firstToClose {
		if gate := s.gate(leaked, s.ID); !gate.Blocked.Empty() || !blocks && !gate.Open() {
			return s.ID
		}
	}
	return ScopeID{}
}

// Closed returns the codepoints whose gate is closed. It is cheaper than Gate,
// which also finds the scope that is to blame.
func (r Report) Closed(s *ScopeReport, codepoints isis.Set) isis.Set {
	return codepoints.Minus(s.open).Union(Leaked(codepoints).Minus(r.everywhere.open))
}

// standing sums up some routers' facts on every codepoint.
type standing struct {
	// open is what all are known now to support, and claimed what all last claimed.
	open, claimed isis.Set
	// confirmed is what one of them has been Unsupported for in two readings.
	confirmed isis.Set
	// unclaimed is what a router that hears floods has no claim to.
	unclaimed isis.Set
}

func (s standing) and(other standing) standing {
	return standing{
		s.open.Intersect(other.open), s.claimed.Intersect(other.claimed),
		s.confirmed.Union(other.confirmed), s.unclaimed.Union(other.unclaimed),
	}
}

func (s standing) gate(codepoints isis.Set, in ScopeID) Gate {
	return Gate{
		Closed:    codepoints.Minus(s.open),
		Blocked:   codepoints.Minus(s.claimed),
		Confirmed: codepoints.Intersect(s.confirmed),
		In:        in,
	}
}

// leakedTLVs pass between levels unchanged, parts and all.
var leakedTLVs = isis.TLVSet(141, 149, 150, 242, 251)

// Leaked returns those of the codepoints that reach other scopes when sent
// together: the leaked TLVs, and the sub-TLVs that ride in them.
func Leaked(codepoints isis.Set) isis.Set {
	leaked := codepoints.Intersect(leakedTLVs)
	for _, sub := range leakable {
		if codepoints.Overlaps(sub.self) && (sub.parents.Overlaps(leaked) || sub.parents.Minus(leakedTLVs).Empty()) {
			leaked = leaked.Union(sub.self)
		}
	}
	return leaked
}

// rider is a sub-TLV, and the TLVs that can carry it.
type rider struct{ self, parents isis.Set }

// leakable are the sub-TLVs that can ride in a leaked TLV.
var leakable = func() []rider {
	var riders []rider
	for c := range isis.MultiPart().All() {
		if parents := isis.SetOf(c.Parents()...); parents.Overlaps(leakedTLVs) {
			riders = append(riders, rider{isis.SetOf(c), parents})
		}
	}
	return riders
}()
