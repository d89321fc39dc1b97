package rollout

import (
	"iter"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Router is a declared router: what was read of it, and what people said of it.
type Router struct {
	capability.Declared
	// ReadAt is when the last attempt to read it began.
	ReadAt time.Time
	// Conflict says who else manages it.
	Conflict string
	// Suspended keeps it from being written. It still counts in the gate.
	Suspended bool
}

// NeverRead reports whether nothing is known of the router's switches.
func (r *Router) NeverRead() bool { return len(r.Levels) == 0 }

func (r *Router) scopesUnder(sw isis.Switch) iter.Seq[capability.ScopeID] {
	return func(yield func(capability.ScopeID) bool) {
		for _, id := range r.Scopes {
			if sw.Controls(id.Level) && !yield(id) {
				return
			}
		}
	}
}

// Plan holds the decisions on one router's switches.
type Plan struct {
	*Router
	// Label is what people call the router.
	Label     string
	Decisions []Decision
}

// Any reports whether any of the router's decisions is such.
func (p Plan) Any(such func(Decision) bool) bool { return slices.ContainsFunc(p.Decisions, such) }

// Moves returns the switches that are to be flipped, in their new positions.
func (p Plan) Moves() []isis.Switch { return p.moves(Decision.Due) }

func (p Plan) moves(keep func(Decision) bool) []isis.Switch {
	var moves []isis.Switch
	for _, d := range p.Decisions {
		if keep(d) {
			moves = append(moves, flipped(d.Switch))
		}
	}
	return moves
}

func (p Plan) decisionOn(sw isis.Switch) (Decision, bool) {
	i := slices.IndexFunc(p.Decisions, func(d Decision) bool { return d.Switch.Is(sw) })
	if i < 0 {
		return Decision{}, false
	}
	return p.Decisions[i], true
}

// progress sorts a wave's moves into those made and those that may be made now.
func (p Plan) progress(moves []isis.Switch) (made, allowed []isis.Switch) {
	for _, move := range moves {
		switch d, ok := p.decisionOn(move); {
		case ok && d.Switch.On == move.On:
			made = append(made, d.Switch)
		case ok && d.Ready():
			allowed = append(allowed, flipped(d.Switch))
		}
	}
	return made, allowed
}

func flipped(sw isis.Switch) isis.Switch {
	sw.On = !sw.On
	return sw
}
