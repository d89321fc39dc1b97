package histories

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// play tells one history: a network, some incidents, and then calm.
func (w *world) play() {
	d := w.dice
	w.step(w.open)
	for range d.between(0, oneOf(d, 3, 6)) {
		w.pause()
		w.step(w.drawIncident)
	}
	if d.percent(5) {
		w.longAbsence()
	}
	if d.percent(10) {
		w.pause()
		w.step(w.deleteFabric)
		for range d.IntN(3) {
			w.pause()
			w.step(w.drawIncident)
		}
	}
	w.pause()
	w.calm()
	if w.settle() && (d.percent(50) || len(w.routers) >= large) {
		w.step(oneOf(d, w.mendEverything, w.vouchForThoseThere))
		w.settle()
	}
	w.step(w.end)
	w.running.Wait()
	time.Sleep(2 * gnmiTimeout) // lets the last calls of a dead process return
}

func (w *world) open() {
	size := w.dice.size()
	c := w.dice.climate(size)
	w.drawNetwork(c, size)
	w.furnish()
	w.drawFabric(c)
	for _, r := range w.routers {
		w.log("%s", r.snapshot())
	}
	w.log("%v", w.circuits)
	w.log("declared: %s", w.declared)
	w.firstSequence = oneOf[uint32](w.dice, 1, 5000, 5000)
	w.converge(time.Now())
	w.remember(time.Now())
	if w.flapper != nil {
		w.flap(w.interval/2 + w.dice.upTo(2*w.interval))
	}
	// Some faults are there from the start, so that they meet the first wave.
	if d := w.dice; d.percent(10) {
		w.failSets()
	} else if r := w.pick(w.declared); d.percent(4) && w.soak > 0 {
		r.setFault = oneOf(d, refuses, isBusy, fallsBack, fallsBack)
		w.log("%s %s every Set", r.name, r.setFault)
	}
	w.startOperator()
}

// furnish makes room for what is kept of each router.
func (w *world) furnish() {
	n := len(w.routers)
	w.isisRouters, w.declaredAt = make([]*v1alpha1.IsisRouter, n), make([]time.Time, n)
	w.shown, w.recorded, w.pass.shown = make([]sight, n), make([]sight, n), make([]sight, n)
	w.lastReading, w.sets = map[scope]time.Time{}, make([]int, n)
}

func (w *world) flap(period time.Duration) {
	w.after(period, func() {
		w.log("the %s flaps", w.flapper)
		w.change(func() { w.flapper.unplugged ^= only(w.flapper.members.last()) })
		w.flap(period)
	})
}

// longAbsence keeps a router away until its LSPs are gone, so that it returns at sequence number 1.
func (w *world) longAbsence() {
	r := oneOf(w.dice, w.routers...)
	power := func(on bool) {
		w.log("%s is powered: %t", r.name, on)
		w.change(func() { r.powered = on })
	}
	w.pause()
	w.step(func() { power(false) })
	time.Sleep(maxAge + zeroAge + w.dice.upTo(time.Minute))
	w.step(func() { power(true) })
}

// pause waits for the next incident. Most waits end just after the operator
// has read or written, because that is where the races are.
func (w *world) pause() {
	d := w.dice
	cue := oneOf(d, nil, nil, w.lsdbRead, w.setSent, w.setSent)
	most, then := d.upTo(oneOf(d, time.Second, w.interval, 3*w.interval)), d.upTo(oneOf(d, 30*time.Millisecond, time.Second, w.soak+time.Second))
	select {
	case <-cue: // an old token
	default:
	}
	select {
	case <-cue:
		time.Sleep(then)
	case <-time.After(most):
	}
}

// calm stops the faults: those that were to end do so now, and the others stay as they are.
func (w *world) calm() {
	w.step(func() {
		w.log("the faults stop")
		w.ambush = nil
		for i, mend := range w.mends {
			if mend.Stop() {
				mend.Reset(time.Duration(i+1) * time.Microsecond)
			}
		}
	})
	time.Sleep(time.Millisecond)
}

// patience is the bound of invariant 5: time for an LSP to age out and for its
// sequence number and a blocker to be forgotten, for a resync, and for the waves.
func (w *world) patience() time.Duration {
	const waves, deadline = 8, 10 * time.Minute
	return 2*maxAge + 5*time.Minute + deadline + w.resync + 3*w.interval + waves*(w.soak+w.interval)
}

// mostSets bounds what one router gets once the faults have stopped. One that
// stays busy is tried ten times, and as often again for the revert.
func mostSets(r *router) int {
	if r.setFault == obeys {
		return 6
	}
	return 24
}

// settle waits for the outcome that invariant 5 promises, and reports whether it is Stalled.
func (w *world) settle() (stalled bool) {
	since, retries := time.Now(), 0
	timeout := time.NewTimer(w.patience())
	w.step(func() { clear(w.sets) })
	for done := false; !done; {
		late := false
		select {
		case <-w.passEnded:
		case <-timeout.C:
			late = true
		}
		done = true
		w.step(func() {
			w.watchExposure()
			w.judgeSets()
			outcome := w.outcome()
			switch {
			case outcome == v1alpha1.ReasonRolloutHalted && retries < 2 && w.those(func(r *router) bool { return r.setFault != obeys }) == 0:
				// What halted it is over, so a retry must not halt without new harm.
				if w.fabric.Status.LastHandledReconcile == w.fabric.Annotations[v1alpha1.ReconcileAnnotation] {
					retries++
					w.askToReconcile()
					timeout.Reset(w.patience())
				}
				done = false
			case outcome != "" && len(w.unalarmed) == 0 && (late || w.fabric == nil || w.readSince(since)):
				w.outcomes = append(w.outcomes, outcome)
				stalled = w.claims(v1alpha1.ConditionStalled)
			case late:
				ready := w.condition(v1alpha1.ConditionReady)
				w.violate(convergence, "%s after the faults stopped, the fabric is neither Ready nor Stalled for a real cause: %s: %s", time.Since(since), ready.Reason, ready.Message)
			default:
				done = false
			}
		})
	}
	return stalled
}

// readSince reports that the last pass had the chance to see the network as it has been since a time.
func (w *world) readSince(since time.Time) bool {
	return w.pass.began.Sub(since) > w.interval || w.lastReading[w.routers[0].scope(w.routers[0].levels[0])].After(since)
}

func (w *world) judgeSets() {
	for i, sets := range w.sets {
		if r := w.routers[i]; sets > mostSets(r) {
			w.violate(convergence, "%s has got %d Sets since the faults stopped", r.name, sets)
		}
	}
}

const deleted = "Deleted"

// outcome returns the reason for which the history may end here, if there is one.
func (w *world) outcome() string {
	switch stalled := w.condition(v1alpha1.ConditionStalled); {
	case w.fabric == nil:
		return deleted
	case w.fabric.DeletionTimestamp != nil:
	case w.claims(v1alpha1.ConditionStalled) && w.realCause(stalled.Reason):
		return stalled.Reason
	case w.claims(v1alpha1.ConditionReady):
		// Drift must have been mended by now, wherever it can be seen.
		if !w.now().asked.meets(w.those(func(r *router) bool { return w.misplaced(r, r.positions()) != 0 })) {
			return v1alpha1.ReasonConverged
		}
	}
	return ""
}

// vouchForThoseThere answers a Stalled fabric with an attestation, which leaves
// out the routers that are off and perhaps one that has just gone.
func (w *world) vouchForThoseThere() {
	if r := w.suspect(w.powered()); w.dice.percent(50) {
		w.log("%s is switched off, and its IsisRouter deleted", r.name)
		w.change(func() { r.powered = false })
		w.undeclare(only(r.index))
	}
	if there := w.powered(); there != 0 {
		w.editSpec(func(spec *v1alpha1.IsisFabricSpec) {
			spec.Attestations = []v1alpha1.Attestation{{SystemIDs: w.systemIDs(there), Reason: "tested"}}
		})
	}
}

// mendEverything mends the network for a Stalled fabric, which must then go on by itself.
func (w *world) mendEverything() {
	w.log("people mend every router and link")
	w.change(func() {
		for _, r := range w.routers {
			r.powered, r.overloaded, r.outage, r.setFault, r.denies = true, false, answering, obeys, isis.Set{}
		}
		for _, c := range w.circuits {
			c.unplugged = 0
		}
	})
	for _, r := range w.routers {
		if !r.modern {
			w.install(r, true)
		}
	}
}
