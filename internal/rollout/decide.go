package rollout

import (
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Hold says why a switch is not moved.
type Hold string

// The holds.
const (
	// HoldBlocked: a receiver has not shown support for all that the switch covers.
	HoldBlocked Hold = "Blocked"
	// HoldContradiction: the switch covers an enabled and a disabled codepoint.
	HoldContradiction Hold = "Contradiction"
	// HoldTruncation: turning it off would cut, or might cut, what the router sends.
	HoldTruncation Hold = "WouldTruncate"
	// HoldConflict: the router is not this fabric's to write.
	HoldConflict Hold = "Conflict"
	// HoldPaused: the move is due, and waits for a router that went quiet.
	HoldPaused Hold = "Paused"
	// HoldSuspended: the move is due, and a person has suspended the router.
	HoldSuspended Hold = "Suspended"
)

// WhySuspended is the Why of HoldSuspended.
const WhySuspended = "its IsisRouter has spec.suspend"

// Decision is what to do with one switch.
type Decision struct {
	// Switch is as it was last read.
	Switch isis.Switch
	Want   Want
	// Move is set when the switch is to be flipped, now or once a pause ends.
	Move bool
	Hold Hold
	// Why explains Hold, or a Move that goes against Want.
	Why string

	demand *demand
	// unsure is set while a Set may have moved the switch since it was read.
	unsure bool
}

// AsWanted reports whether the switch is known to be where people asked for it to be.
func (d Decision) AsWanted() bool {
	return d.Want == WantNothing || !d.unsure && (d.Want == WantOn && d.Switch.On || d.Want == WantOff && !d.Switch.On)
}

// Due reports whether the switch is to be flipped, now or later.
func (d Decision) Due() bool { return d.Move }

// Ready reports whether the switch may be flipped now.
func (d Decision) Ready() bool { return d.Move && d.Hold == "" }

// Paused reports whether the switch waits for something that may pass by itself.
func (d Decision) Paused() bool { return d.Hold == HoldPaused }

// retreats reports whether a switch that is wanted on may now be turned off, to protect a router.
func (d Decision) retreats() bool { return d.Ready() && d.Want == WantOn && d.Switch.On }

// mustGoOff answers whether a switch that is wanted on must go off: two readings
// agree on a router that has not shown support, and people asked for that.
func (d Decision) mustGoOff(intent Intent) bool {
	return d.Want == WantOn && d.Switch.On && intent.DisableUnsupported && !intent.Restore && d.demand.retreat != ""
}

func (d *Decision) settle(intent Intent, r *Router, report capability.Report) {
	retreat := d.mustGoOff(intent)
	switch {
	case d.Want == WantBoth:
		d.hold(HoldContradiction, d.demand.contradiction)
	case d.AsWanted() && !retreat:
	case d.unsure:
		d.hold(HoldPaused, "its last change could not be read back: "+r.Problem)
	case r.Conflict != "" && !retreat: // turning off to protect a router goes ahead even in a conflict
		d.hold(HoldConflict, r.Conflict)
	case !d.Switch.On && d.demand.blocked != "":
		d.hold(HoldBlocked, d.demand.blocked)
	case d.Switch.On && !intent.AllowTruncation && r.truncation(d.Switch, report) != "":
		d.hold(HoldTruncation, r.truncation(d.Switch, report))
	default:
		d.Move = true
		if r.Suspended {
			d.hold(HoldSuspended, WhySuspended)
		} else if why := d.pause(r, report); why != "" {
			d.hold(HoldPaused, why)
		} else if retreat {
			d.Why = d.demand.retreat
		}
	}
}

func (d *Decision) hold(hold Hold, why string) { d.Hold, d.Why = hold, why }

// pause says what a move that is otherwise due must wait for.
func (d *Decision) pause(r *Router, report capability.Report) string {
	if r.Silent() {
		return r.Problem
	}
	for id := range r.scopesUnder(d.Switch) {
		if !report.Scope(id).Member(r.ID).Covered {
			return "it is not reachable in " + id.String()
		}
	}
	if !d.Switch.On && !d.demand.gate.Open() {
		return "a router in " + d.demand.gate.In.String() + " has gone quiet"
	}
	return ""
}

// truncation says why turning sw off could cut what the router advertises.
func (r *Router) truncation(sw isis.Switch, report capability.Report) string {
	for id := range r.scopesUnder(sw) {
		switch lsp := report.Scope(id).Reading.Router(r.ID); {
		case lsp == nil:
			return "no LSDB shows what it sends"
		case !partsUnder(sw.Covers, lsp.Sends).Empty():
			return "it sends " + partsUnder(sw.Covers, lsp.Sends).String() + " in parts"
		case lsp.MaySend.Overlaps(sw.Covers):
			return "the LSDB cannot rule out that it sends parts"
		case sw.Covers.Has(isis.BigTLV) && lsp.BigTLV != lsdb.Advertised:
			return "its Big-TLV containers cannot be seen without the right bigTLVCodepoints"
		}
	}
	return ""
}

// partsUnder returns those of the codepoints sent in parts that depend on a switch.
// If a sub-TLV is in parts and none of its parent TLVs is, it may be in any of them.
func partsUnder(covers, sends isis.Set) isis.Set {
	parts := sends.Intersect(covers)
	for c := range sends.Intersect(subTLVs).All() {
		if parents := isis.SetOf(c.Parents()...); parents.Overlaps(covers) && !parents.Overlaps(sends) {
			parts = parts.With(c)
		}
	}
	return parts
}
