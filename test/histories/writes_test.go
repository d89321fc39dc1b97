package histories

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// This file judges each Set, by invariants 1 and 2.

const (
	// oldestReading is the age past which a reading may not lead to a Set.
	oldestReading = 30*time.Second + 3*gnmiTimeout
	// revertWindow is how long past its soak a wave may be undone whatever that truncates.
	revertWindow = 10 * time.Minute
)

type switchID struct{ router, index int }

// write is what the operator did to a switch.
type write struct {
	original bool
	turnedOn time.Time
}

func (w *world) judgeSet(r *router, after positions) {
	w.sets[r.index]++
	if w.fabric == nil || w.fabric.Spec.Suspend || w.fabric.Spec.DryRun || !w.declared.has(r.index) || w.isisRouters[r.index].Spec.Suspend {
		w.violate(gate, "%s got a Set, and is not the operator's to write", r.name)
		return
	}
	for i, s := range r.switches {
		for _, level := range r.levels {
			switch {
			case !s.Controls(level) || s.On == after.on(i):
			case s.On:
				w.turnedOff++
				w.judgeTurningOff(r, i, level)
			default:
				w.turnedOn++
				w.judgeTurningOn(r, s, level)
			}
		}
	}
}

// knowableSince returns the time after which a change in a scope may have escaped the operator.
func (w *world) knowableSince(where scope) time.Time {
	oldest := time.Now().Add(-oldestReading)
	if last := w.lastReading[where]; last.After(oldest) {
		return last
	}
	return oldest
}

func (w *world) judgeTurningOn(r *router, s isis.Switch, level isis.Level) {
	for _, c := range codepoints {
		if !s.Covers.Has(c) {
			continue
		}
		for _, heardAt := range levels {
			for i := range w.hearers(w.now(), r, level, c)[heardAt].all() {
				hearer := w.routers[i]
				since := w.knowableSince(hearer.scope(heardAt))
				if w.throughout(since, func(m *moment) bool { return w.lacks(m, hearer, c) && w.hearers(m, r, level, c)[heardAt].has(i) }) {
					w.violate(gate, "%s went on at %s, and %s would hear %s in parts at level %d with no support for it", s.Label(), r.name, hearer.name, c, heardAt)
				}
				if w.deniesKnowably(hearer, c) && w.throughout(since, func(m *moment) bool { return w.hearers(m, r, level, c)[heardAt].has(i) }) {
					w.violate(gate, "%s went on at %s, and would reach %s, whose PICS denies %s", s.Label(), r.name, hearer.name, c)
				}
			}
		}
		if c == isis.BigTLV {
			continue
		}
		for i := range w.members(r.scope(level)).all() {
			if seen := w.recorded[i].legacy[level]; !seen.IsZero() && time.Since(seen) < w.forgetAfter-oldestReading {
				w.violate(gate, "%s went on at %s, though %s was there with no support only %s ago", s.Label(), r.name, nameOf(i), time.Since(seen))
			}
		}
	}
}

// hearers returns, by level, the routers that would hear a codepoint from a
// sender, as far as they can be seen.
func (w *world) hearers(m *moment, sender *router, level isis.Level, c isis.Codepoint) (heard [3]set) {
	heard[level] = m.reach[level][sender.index]
	for before := ([3]set{}); c == capabilityTLV && before != heard; {
		before = heard
		for i := range (heard[isis.Level1] | heard[isis.Level2]).all() {
			heard[isis.Level1] |= m.reach[isis.Level1][i]
			heard[isis.Level2] |= m.reach[isis.Level2][i]
		}
	}
	for _, at := range levels {
		var visible set
		for i := range (heard[at] & m.declared).all() {
			// A router that has never answered has not told which levels it runs.
			if i == sender.index || w.hasAnswered(w.recorded, i) {
				visible |= m.reach[at][i]
			}
		}
		if heard[at] &= visible; w.declaredOnly() {
			heard[at] &= m.declared
		}
	}
	return heard
}

// lacks reports that a router shows no support for a codepoint, and that no
// person has vouched for it or excluded it.
func (w *world) lacks(m *moment, r *router, c isis.Codepoint) bool {
	if c == isis.BigTLV {
		return !m.bigTLV.has(r.index) && !w.excluded(r)
	}
	return !m.advertising.has(r.index) && !w.excluded(r) && !w.vouched(r, c, m.modern.has(r.index), m.declared)
}

// deniesKnowably reports a PICS denial, which outranks a person's word, that is
// on record or was there to be read.
func (w *world) deniesKnowably(r *router, c isis.Codepoint) bool {
	if !w.now().denies[r.index].Has(c) || w.excluded(r) {
		return false
	}
	return w.recorded[r.index].denied.Has(c) && w.shown[r.index].denied.Has(c) ||
		w.throughout(time.Now().Add(-oldestReading), func(m *moment) bool { return m.asked.has(r.index) && m.denies[r.index].Has(c) })
}

func (w *world) judgeTurningOff(r *router, index int, level isis.Level) {
	if w.fabric.Spec.AllowTruncation {
		return
	}
	if mine := w.writes[switchID{r.index, index}]; mine != nil && time.Since(mine.turnedOn) <= w.soak+revertWindow && w.harmed {
		return
	}
	s := r.switches[index]
	if w.throughout(w.knowableSince(r.scope(level)), func(m *moment) bool { return m.parts[level][r.index].Overlaps(s.Covers) }) {
		w.violate(truncation, "%s went off at %s, which was sending %s in parts", s.Label(), r.name, w.now().parts[level][r.index].Intersect(s.Covers))
	}
}

// written notes a Set that took effect. The operator is held to know of it even if the answer was lost.
func (w *world) written(r *router, before positions) {
	for i, s := range r.switches {
		if s.On == before.on(i) {
			continue
		}
		id := switchID{r.index, i}
		if w.writes[id] == nil {
			w.writes[id] = &write{original: before.on(i)}
		}
		if s.On {
			w.writes[id].turnedOn = time.Now()
		}
	}
	w.shown[r.index].positions = r.positions()
}

// drift moves a router's switches behind the operator's back.
func (w *world) drift(r *router, to positions) {
	w.harmed = true
	w.drifted.put(r.index, true)
	w.change(func() { r.move(to) })
}
