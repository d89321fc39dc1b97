package status

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// readiness words the answer of Assessment.Ready. It gives the reason that
// matters most, and names all else that is in the way.
func (v *View) readiness(wait rollout.Wait) standing {
	s := v.standing(wait)
	if v.Intent.Restore {
		s.message = "being deleted, restoring: " + s.message
	}
	return s
}

func (v *View) standing(wait rollout.Wait) standing {
	phase := v.State.Shown().Phase
	inWave := !v.Frozen && (phase == rollout.Applying || phase == rollout.Soaking)
	switch {
	case phase == rollout.Reverting || phase == rollout.Halted:
		return stalled(v1alpha1.ReasonRolloutHalted, v.halted())
	case !inWave && v.Ready():
		return ready(v1alpha1.ReasonConverged, v.converged())
	}

	obstacles := v.obstacles()
	leading := func(message string) string { return join(append([]note{{message: message}}, obstacles...)) }
	due := where(v.Plans, func(p rollout.Plan) bool { return p.Any(rollout.Decision.Due) })
	lasting := slices.IndexFunc(obstacles, func(o note) bool { return o.reason != v1alpha1.ReasonReading })
	switch {
	case wait.Overdue(v.Now) && (inWave || lasting < 0):
		return stalled(v1alpha1.ReasonOverdue, leading(v.overdue(wait)))
	case wait.Reason == rollout.WaitCanary:
		return reconciling(v1alpha1.ReasonPaused, leading("the rollout waits: "+wait.Why))
	case inWave || !v.Frozen && slices.ContainsFunc(due, func(p rollout.Plan) bool { return p.Any(rollout.Decision.Ready) }):
		return reconciling(v1alpha1.ReasonRollingOut, leading(v.underWay(len(due))))
	case lasting >= 0:
		return stalled(obstacles[lasting].reason, join(obstacles))
	case len(obstacles) > 0:
		return reconciling(v1alpha1.ReasonReading, join(obstacles))
	case v.Suspend:
		return idle(v1alpha1.ReasonSuspended, "suspended, with "+text.Count(len(due), "router")+" to change")
	case v.DryRun:
		return idle(v1alpha1.ReasonDryRun, "dry run: "+text.Count(len(due), "router")+" would change; see kubectl isis plan")
	case wait.Reason != "":
		return reconciling(v1alpha1.ReasonPaused, "the rollout waits: "+v.waitsFor(wait))
	}
	return idle(v1alpha1.ReasonSuspended, "all that is left to change is suspended: remove spec.suspend from the IsisRouter of "+plans(due))
}

// obstacles returns all that keeps the fabric from being ready and that no wave can mend.
func (v *View) obstacles() []note {
	var unseen, blocked []note
	for _, s := range where(v.Report.Scopes, v.Matters) {
		unseen = append(unseen, v.unseen(s)...)
		if blockers := where(s.Members, func(m *capability.Member) bool { return m.Blocks(s.Gated) }); s.Read && len(blockers) > 0 {
			blocked = append(blocked, v.blockedBy(s, s.Gated, blockers))
		}
	}
	return slices.Concat(unseen, blocked, v.faultyRouters(), v.heldSwitches())
}

// unseen blames a router's fault where that is why there is no LSDB.
func (v *View) unseen(s *capability.ScopeReport) []note {
	if s.Read {
		if hidden := s.Unseen(); len(hidden) > 0 {
			return []note{{v1alpha1.ReasonLSDBUnavailable, fmt.Sprintf(
				"part of %s cannot be seen: no fresh copy of its LSDB shows %s connected; bring up the adjacencies, or declare a router there that shows an LSDB", s.ID, members(hidden))}}
		}
		return nil
	}
	failing := where(s.Routers, (*capability.Declared).Silent)
	if len(s.Routers) == 0 {
		for _, m := range v.Report.Unplaced {
			failing = append(failing, m.Declared)
		}
	}
	if len(failing) > 0 {
		return []note{v.cannotRead(failing)}
	}
	return []note{{v1alpha1.ReasonLSDBUnavailable, fmt.Sprintf("%s cannot be read: %s", s.ID, s.Problem)}}
}

func (v *View) cannotRead(routers []*capability.Declared) note {
	first := routers[max(slices.IndexFunc(routers, func(d *capability.Declared) bool { return !d.Pending }), 0)]
	return note{v.fault(first), fmt.Sprintf("cannot read %s: %s", list(routers, func(d *capability.Declared) string { return d.Name }), first.Problem)}
}

// faultyRouters lists those whose switches are unknown or not ours. A router
// that was read before and has merely gone quiet is not among them.
func (v *View) faultyRouters() []note {
	var notes []note
	var unknown []*capability.Declared
	for _, p := range v.Plans {
		switch {
		case p.Impostor:
			notes = append(notes, v.cannotRead([]*capability.Declared{&p.Declared}))
		case v.Unknown(p):
			unknown = append(unknown, &p.Declared)
		case p.Conflict != "":
			notes = append(notes, note{v1alpha1.ReasonManagedTwice, short(p.Label) + ": " + p.Conflict})
		}
	}
	if len(unknown) > 0 {
		notes = slices.Insert(notes, 0, v.cannotRead(unknown))
	}
	return notes
}

func (v *View) heldSwitches() []note {
	var notes []note
	for _, kind := range []struct {
		hold         rollout.Hold
		reason, text string
	}{
		{rollout.HoldContradiction, v1alpha1.ReasonContradictoryWishes, "switch %s is left alone on %s: %s"},
		{rollout.HoldTruncation, v1alpha1.ReasonWouldTruncate, "switch %s stays on at %s: %s; set allowTruncation to turn it off anyway"},
	} {
		isHeld := func(d rollout.Decision) bool { return d.Hold == kind.hold }
		if held := where(v.Plans, func(p rollout.Plan) bool { return p.Any(isHeld) }); len(held) > 0 {
			first := where(held[0].Decisions, isHeld)[0]
			notes = append(notes, note{kind.reason, fmt.Sprintf(kind.text, first.Switch.Label(), plans(held), first.Why)})
		}
	}
	return notes
}

// waitsFor names the routers that went quiet, where they are what a pause waits for.
func (v *View) waitsFor(wait rollout.Wait) string {
	var notes []note
	for _, s := range v.Report.Scopes {
		if wait.Reason != rollout.WaitPaused || s.Gated.Empty() {
			continue
		}
		quiet := where(s.Members, func(m *capability.Member) bool { return m.Verdict(s.Gated) != capability.Supported })
		if len(quiet) > 0 {
			notes = append(notes, v.blockedBy(s, s.Gated, quiet))
		} else if len(s.Uncovered) > 0 {
			notes = append(notes, note{message: fmt.Sprintf("%s waits for %s, which no fresh copy of the LSDB shows connected", s.ID, members(s.Uncovered))})
		}
	}
	if len(notes) == 0 {
		return wait.Why
	}
	return join(notes)
}

func (v *View) overdue(wait rollout.Wait) string {
	remedy := "mend the router, or exclude it if it will not return"
	switch wait.Reason {
	case rollout.WaitWriting, rollout.WaitSoak:
		remedy = "mend the router, or change the " + v1alpha1.ReconcileAnnotation + " annotation to go on with a new canary"
	case rollout.WaitCanary:
		remedy = "mend the canary, or change rollout.canarySelector"
	case rollout.WaitReading:
		remedy = "check the path to the routers, and that nothing keeps creating IsisRouters"
	}
	return fmt.Sprintf("waited for over %s: %s; %s", v.Patience, v.waitsFor(wait), remedy)
}

func (v *View) converged() string {
	notes := []note{{message: "every switch is as wanted"}}
	if v.Policy.DeclaredMembership {
		notes[0].message += ", going by the declared routers alone"
	}
	if insecure := v.insecure(); insecure > 0 {
		notes[0].message += fmt.Sprintf("; %s reached without secure TLS", text.Count(insecure, "router"))
	}
	notes = append(notes, v.excludedReceivers()...)
	if without := where(v.Plans, func(p rollout.Plan) bool { return len(p.Switches) == 0 }); len(without) > 0 {
		notes = append(notes, note{message: "no multi-part switch on " + plans(without)})
	}
	for _, s := range v.Report.Scopes {
		if unserved := v.Unserved(s); !unserved.Empty() {
			notes = append(notes, note{message: fmt.Sprintf("no switch serves %s in %s", unserved, s.ID)})
		}
	}
	return join(notes)
}
