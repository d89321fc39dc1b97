// Package histories runs the whole operator through random histories, and
// judges it by what is true in a simulated network.
//
// A history draws a network of up to 60 routers, a spec, and a few incidents:
// links and routers that fail, upgrades and downgrades, gNMI outages, Sets that
// are refused, lost or undone, edits, deletions, failing writes to the API
// server, and crashes of the operator. Then the faults stop. The real reconciler
// runs on virtual time. Only gNMI, with the platforms' drivers, and the API
// server are faked. Each router holds the LSPs that have really flooded to it,
// and ages them. The judging shares no code with the operator's decisions, and
// of its status reads only the conditions and lastHandledReconcile.
//
// # Invariants
//
//  1. No switch goes on while a router that lacks support, and could have been
//     known of, would hear it, unless a person vouched for it or excluded it.
//     Nor does one go on within forgetAfter of such a router's leaving.
//  2. Nothing is truncated without leave.
//  3. While such a router hears parts, Exposed is not False for longer than two
//     intervals.
//  4. Ready means that every managed switch really is as wanted, apart from
//     drift since the last resync. The Restored Event is held to the same.
//  5. Once the faults stop, the fabric is Ready, or Stalled for a cause that is
//     real, within a bounded time and number of Sets.
//
// # What the invariants allow
//
// A reading and a write are not one step. Invariants 1 and 2 therefore pass over
// what changed after the last reading of its scope began, for one minute at most.
// That includes the deletion of an IsisRouter through which a router was vouched for.
// A router that lacks support must be remembered only if it was seen with a neighbor.
//
// An area or island in which no declared router runs cannot be seen, so its
// routers do not count. A declared router that has never answered has not said
// which levels it runs, so for leaked TLVs it does not make its area visible.
// With membership Declared, invariant 1 counts only the declared routers.
//
// A PICS denial shows only when its router is asked. It counts for invariant 1
// if the router has been declared and answering for a minute, or gave the denial
// before a pass that stored status. It counts for invariant 3 once it was given,
// unless the IsisRouter was deleted before such a pass.
// Likewise, invariant 3 lets an attestation by release stand while its router is
// downgraded and cannot be asked.
//
// Turning a switch off may truncate if the operator turned it on within the last
// soak plus 10 minutes and there has been harm, since that is a revert.
//
// The two intervals of invariant 3 start over after a time in which the operator
// was not running or could not write status.
//
// Invariant 4 does not ask about the switches of an excluded router that has never
// answered.
//
// For invariant 5, a halt is real if any Set failed, any switch drifted or any
// adjacency was lost earlier in the history, near the wave or not. A router in
// the way is real in any scope that the spec depends on, whether or not it is
// the one that the message names. WouldTruncate is real wherever the LSDB cannot
// rule parts out.
//
// # Running
//
// History N is drawn from seed N. The operator's own jitter and the order of its
// goroutines are not drawn, so a failure that depends on them may need -count to
// show again:
//
//	go test ./test/histories -run TestHistories -history 698 -count 20
package histories
