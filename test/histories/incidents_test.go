package histories

import (
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// incidents are what can happen in a history, with how often each does.
var incidents = []struct {
	weight int
	happen func(*world)
}{
	{8, (*world).cutLink},
	{6, (*world).losePower},
	{6, (*world).powerOn},
	{4, (*world).replaceRouter},
	{8, (*world).changeRelease},
	{4, (*world).toggleOverload},
	{5, (*world).resizeObject},
	{3, (*world).changePICS},
	{4, (*world).editByHand},
	{10, (*world).loseGNMI},
	{8, (*world).failSets},
	{9, (*world).crashOperator},
	{4, (*world).failAPIWrites},
	{6, (*world).deleteIsisRouters},
	{3, (*world).addIsisRouter},
	{2, (*world).maintainRouter},
	{7, func(w *world) { w.editSpec(w.drawLevels) }},
	{8, (*world).editPolicy},
	{1, (*world).askToReconcile},
}

func (w *world) drawIncident() {
	total := 0
	for _, incident := range incidents {
		total += incident.weight
	}
	n := w.dice.IntN(total)
	for _, incident := range incidents {
		if n -= incident.weight; n < 0 {
			incident.happen(w)
			return
		}
	}
}

// awhile is from a blink to long enough for an LSP to age out.
func (w *world) awhile() time.Duration {
	return w.dice.upTo(oneOf(w.dice, 5*time.Second, time.Minute, w.interval, 3*w.interval, 2*maxAge))
}

// spell makes a change, and mostly undoes it after a while. The rest last for good.
func (w *world) spell(begins, ends string, do, undo func()) {
	w.log("%s", begins)
	w.change(do)
	if lasts := w.awhile(); w.dice.percent(75) {
		w.mendAfter(lasts, func() {
			w.log("%s", ends)
			w.change(undo)
		})
	}
}

// suspect picks a router, with a leaning toward those that lack support, since most can go wrong with them.
func (w *world) suspect(among set) *router {
	if lacking := among & w.those(func(r *router) bool { return !r.modern || !r.denies.Empty() }); w.dice.percent(50) && lacking != 0 {
		among = lacking
	}
	return w.pick(among)
}

func (w *world) powered() set { return w.those(func(r *router) bool { return r.powered }) }

func (w *world) cutLink() {
	if len(w.circuits) == 0 {
		return
	}
	c := oneOf(w.dice, w.circuits...)
	r := w.pick(c.members)
	w.spell(r.name+" leaves the "+c.String(), r.name+" is back on the "+c.String(),
		func() { c.unplugged.put(r.index, true) }, func() { c.unplugged.put(r.index, false) })
}

func (w *world) losePower() {
	r := w.suspect(w.powered())
	w.spell(r.name+" loses power", r.name+" starts", func() { r.powered = false }, func() { r.powered = true })
}

func (w *world) powerOn() {
	if off := w.those(func(r *router) bool { return !r.powered }); off != 0 {
		r := w.pick(off)
		w.log("%s starts", r.name)
		w.change(func() { r.powered = true })
	}
}

// replaceRouter has one router leave as another joins, so that their number stays the same.
func (w *world) replaceRouter() {
	w.losePower()
	w.powerOn()
}

// changeRelease restarts a router on its other release.
func (w *world) changeRelease() {
	r := w.suspect(w.powered())
	w.log("%s restarts to change its release", r.name)
	w.change(func() { r.powered = false })
	w.mendAfter(w.dice.upTo(oneOf(w.dice, 5*time.Second, 5*time.Minute)), func() { w.install(r, !r.modern) })
}

func (w *world) install(r *router, modern bool) {
	w.change(func() { r.powered = false })
	w.change(func() { r.powered, r.modern = true, modern })
	w.log("now %s", r.snapshot())
}

func (w *world) toggleOverload() {
	r := w.pick(0)
	w.spell(r.name+" sets its overload bit", r.name+" clears its overload bit", func() { r.overloaded = true }, func() { r.overloaded = false })
}

func (w *world) resizeObject() {
	r := w.pick(0)
	oversized := oneOf(w.dice, w.dice.oversized(r), w.dice.oversized(r), isis.Set{})
	w.change(func() { r.oversized = oversized })
	w.log("now %s", r.snapshot())
}

func (w *world) changePICS() {
	if r := w.suspect(w.those(func(r *router) bool { return r.pics })); r.pics {
		denies := oneOf(w.dice, w.dice.denial(), isis.Set{})
		w.change(func() { r.denies = denies })
		w.log("now %s", r.snapshot())
	}
}

func (w *world) editByHand() {
	if r := w.pick(w.powered()); len(r.switches) > 0 {
		w.drift(r, r.positions()^1<<oneOf(w.dice, 0, w.dice.IntN(len(r.switches))))
		w.log("by hand, now %s", r.snapshot())
	}
}

func (w *world) loseGNMI() {
	routers, kind := only(w.suspect(w.declared).index), w.dice.outage()
	if w.dice.percent(20) {
		routers |= w.declared & set(w.dice.Uint64()|w.dice.Uint64())
	}
	to := func(o outage) func() {
		return func() {
			for i := range routers.all() {
				w.routers[i].outage = o
			}
		}
	}
	w.spell("gNMI "+string(kind)+" on "+routers.String(), "gNMI is well on "+routers.String(), to(kind), to(answering))
}

func (w *world) failSets() {
	r, fault := w.pick(w.declared), oneOf(w.dice, refuses, isBusy, losesSet, losesAnswer, ignores, fallsBack, fallsBack)
	// A fall after the soak is drift, which is rightly mended for ever.
	if fault != fallsBack || w.soak > 0 {
		w.spell(r.name+" "+string(fault)+" Sets from now on", r.name+" obeys again", func() { r.setFault = fault }, func() { r.setFault = obeys })
	}
}

func (w *world) crashOperator() {
	d := w.dice
	downtime := d.upTo(oneOf(d, time.Second, time.Minute, 2*maxAge))
	if d.percent(30) {
		w.crash("now", downtime)
	} else {
		w.ambush = &ambush{oneOf(d, afterSet, afterSet, beforeAPIWrite, afterAPIWrite), d.IntN(3), downtime}
	}
}

func (w *world) failAPIWrites() {
	land := w.dice.percent(30)
	w.log("writes to the API server fail; they are stored all the same: %t", land)
	w.change(func() { w.failing, w.writesLand = true, land })
	w.mendAfter(w.dice.upTo(oneOf(w.dice, time.Second, 40*time.Second)), func() {
		w.log("the API server is well")
		w.change(func() { w.failing = false })
	})
}

// deleteIsisRouters deletes one, or those of a whole area.
func (w *world) deleteIsisRouters() {
	r := w.suspect(w.declared)
	routers := only(r.index)
	if w.dice.percent(25) {
		routers = w.members(r.scope(isis.Level1))
	}
	w.undeclare(routers & w.declared)
}

func (w *world) addIsisRouter() {
	r := w.pick(w.powered() &^ w.declared)
	if w.flapper == nil || r.index != w.flapper.members.last() {
		w.log("the IsisRouter %s is created anew", r.name)
		if w.declared.has(r.index) {
			w.undeclare(only(r.index))
		}
		w.apply(func() { w.declare(r) })
	}
}

func (w *world) maintainRouter() {
	r := w.pick(w.declared)
	w.suspendRouter(r, true)
	w.mendAfter(w.awhile(), func() { w.suspendRouter(r, false) })
}

func (w *world) editPolicy() {
	d := w.dice
	w.editSpec(func(spec *v1alpha1.IsisFabricSpec) {
		switch d.IntN(10) {
		case 0, 1, 2:
			spec.Attestations = w.drawAttestations()
		case 3:
			spec.Attestations = nil
		case 4, 5:
			spec.Exclusions = append(spec.Exclusions, exclusionOf(w.suspect(w.those(func(r *router) bool { return !w.namedInExclusion(r) })), d.percent(70)))
		case 6:
			if keep := min(len(spec.Exclusions), 1); w.flapper != nil {
				spec.Exclusions = slices.Clip(spec.Exclusions[:keep])
			} else {
				spec.Exclusions = nil
			}
		case 7:
			spec.WhenUnsupported = oneOf(d, v1alpha1.WhenUnsupportedHold, v1alpha1.WhenUnsupportedDisable)
			spec.AllowTruncation = d.percent(20)
		default:
			spec.Suspend = d.percent(70)
			spec.DryRun = !spec.Suspend
			w.mendAfter(w.awhile(), func() {
				w.editSpec(func(spec *v1alpha1.IsisFabricSpec) { spec.Suspend, spec.DryRun = false, false })
			})
		}
	})
}
