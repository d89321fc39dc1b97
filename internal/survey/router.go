package survey

import (
	"cmp"
	"errors"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Router is what is known of a router at one moment.
type Router struct {
	Name string
	// State is from the last reading that worked. It is zero if none has.
	State platform.State
	// Declared is the system ID that it must have, if one was given.
	Declared isis.SystemID
	// Err is why the last reading failed, and ReadAt is when that reading began.
	Err    error
	ReadAt time.Time
	// Pending is set until the router has been tried under its present Target.
	Pending bool
	// PICSConfirmed is set when the last two readings gave the same PICS.
	PICSConfirmed bool
}

// Current reports whether State is from the latest attempt.
func (r *Router) Current() bool { return !r.Pending && r.Err == nil }

// ID returns the router's system ID as far as it is known.
func (r *Router) ID() isis.SystemID { return cmp.Or(r.Declared, r.State.SystemID) }

// Facts returns the router as the gate takes it.
func (r *Router) Facts() capability.Declared {
	const longest = 400
	d := capability.Declared{
		Name: r.Name, ID: r.ID(), Levels: r.State.Levels, Areas: r.State.Areas, Software: r.State.Software,
		Switches: r.State.Switches, PICS: r.State.PICS, PICSConfirmed: r.PICSConfirmed, Pending: r.Pending,
	}
	if r.Pending {
		d.Problem = "it has not been read yet"
	} else if r.Err != nil {
		d.Problem, d.Impostor = text.Printable(r.Err.Error(), longest), errors.Is(r.Err, ErrIdentity)
	}
	return d
}
