// Package capability is the gate. From a snapshot of the network it gathers the
// facts on each router, and answers two questions: whether a codepoint may be
// turned on, and whether anyone is exposed. It does no I/O and reads no clock.
package capability

import (
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// Snapshot is all that the gate knows.
type Snapshot struct {
	Now     time.Time
	Policy  Policy
	Routers []*Declared
	Scopes  []Scope
	// Memory is what the last evaluation left.
	Memory Memory
	// Last is set if no evaluation will follow, so that nothing need be remembered.
	Last bool
}

// Scope is what is known of one flooding scope.
type Scope struct {
	Extent
	Reading Reading
	// Gated are the codepoints that someone wants open. Every codepoint is
	// judged, but only a router that lacks one of these blocks a wish.
	Gated isis.Set
}

// Declared is a router that is read directly. While it cannot be read, its
// fields are those of the last reading that worked.
type Declared struct {
	Name   string
	Labels map[string]string
	// ID is zero until the router has been read, unless a person stated it.
	ID isis.SystemID
	// Levels is empty if the router was never read.
	Levels   []isis.Level
	Areas    []isis.Area
	Software software.Software
	Switches []isis.Switch
	PICS     isis.PICS
	// PICSConfirmed is set once two readings in a row gave the same PICS.
	PICSConfirmed bool

	// Problem says why the router could not be read. Empty means that it was.
	Problem string
	// Pending is set, with a Problem, until the router has been tried.
	Pending bool
	// Impostor is set, with a Problem, if another router answers at its address
	// or under its system ID.
	Impostor bool

	// Scopes are those in which it runs, one for each level at most. Group sets them.
	Scopes []ScopeID
}

// Answers reports whether the last attempt to read the router worked. It is
// false for nil, which stands for a router that nobody declared.
func (d *Declared) Answers() bool { return d != nil && d.Problem == "" }

// Silent reports whether the router is declared and cannot be read.
func (d *Declared) Silent() bool { return d != nil && d.Problem != "" }

// Covered returns the codepoints that are switched on, or off, at a level.
func (d *Declared) Covered(level isis.Level, on bool) isis.Set {
	var codepoints isis.Set
	for _, sw := range d.Switches {
		if sw.On == on && sw.Controls(level) {
			codepoints = codepoints.Union(sw.Covers)
		}
	}
	return codepoints
}

// worseOf merges two declarations of one system ID. Usually they are one router
// that was declared twice. If they are two routers, neither's labels, release or
// PICS may speak for the other.
func worseOf(first, second *Declared) *Declared {
	if first == nil {
		return second
	}
	merged := *first
	if merged.Problem == "" {
		merged.Problem, merged.Pending = second.Problem, second.Pending
	}
	if first.Answers() && second.Answers() && (first.Software != second.Software || !slices.Equal(first.Scopes, second.Scopes)) {
		merged.Problem = "IsisRouters " + first.Name + " and " + second.Name + " report this system ID, but differ in release, level or area: give each router its own"
		merged.Impostor = true
	}
	if len(merged.Scopes) == 0 {
		merged.Scopes, merged.Switches = second.Scopes, second.Switches
	}
	merged.PICS = isis.PICS{Supported: first.PICS.Supported.Intersect(second.PICS.Supported), Denied: first.PICS.Denied.Union(second.PICS.Denied)}
	return &merged
}
