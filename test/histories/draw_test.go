package histories

import (
	"fmt"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// climate is what a history's network is like on the whole. Traits that are
// drawn for each router alone would give nearly every network a blocker, and
// few rollouts would ever start. The numbers are percentages of the routers.
type climate struct {
	models                                     []*model
	legacy, silent, denying, bigTLV            int
	onByDefault, oversized                     int
	undeclared, poweredOff, overloaded, ailing int
	// dark is the share of sites that no LSDB shows: their border routers have
	// none to give, and the routers behind those are not declared.
	dark int
}

func (d dice) climate(size int) climate {
	c := climate{
		models: oneOf(d, []*model{iosxr}, []*model{ietf}, []*model{iosxr, iosxe}, []*model{iosxr, sros, ietf},
			[]*model{iosxr, iosxr, iosxe, sros, junos, eos, ietf}, []*model{iosxr, iosxe, junos, eos}),
		legacy:      oneOf(d, 0, 0, 0, 0, 15, 15, 40),
		silent:      oneOf(d, 0, 0, 0, 0, 50, 100),
		denying:     oneOf(d, 0, 0, 0, 25),
		bigTLV:      oneOf(d, 0, 80, 100, 100),
		onByDefault: oneOf(d, 0, 0, 0, 50, 100),
		oversized:   oneOf(d, 0, 30, 60),
		undeclared:  oneOf(d, 0, 0, 20, 50),
		poweredOff:  oneOf(d, 0, 0, 0, 20),
		overloaded:  oneOf(d, 0, 0, 0, 0, 0, 25),
		ailing:      oneOf(d, 0, 0, 0, 0, 0, 0, 0, 20),
	}
	// In a large network any trouble is sure to strike, so most have none, or just one kind.
	if size >= large && d.percent(70) {
		return oneOf(d, climate{models: []*model{iosxr}}, climate{models: []*model{iosxr}, legacy: 90}, climate{models: []*model{ietf}, denying: 5})
	}
	if size >= 4 && d.percent(8) {
		return climate{models: []*model{iosxr}, silent: 100, oversized: c.oversized, onByDefault: c.onByDefault, dark: 40}
	}
	// Parts are already being sent, as they are by default, and some router may lack support.
	if d.percent(12) {
		return climate{models: c.models, legacy: 25, onByDefault: 100, oversized: 60, undeclared: oneOf(d, 0, 60), overloaded: oneOf(d, 0, 50)}
	}
	return c
}

const large = 25

func (d dice) size() int {
	switch n := d.IntN(1000); {
	case n < 800:
		return d.between(2, 5)
	case n < 970:
		return d.between(6, 10)
	case n < 992:
		return d.between(11, large-1)
	}
	return d.between(large, 59) // one more may be added, to flap
}

func (w *world) drawNetwork(c climate, size int) {
	d := w.dice
	switch n := d.IntN(10); {
	case c.dark > 0 || size >= 40:
		w.drawSites(c, size)
	case n < 4:
		w.wire(isis.Level2, w.addRouters(c, size, areaNumber(1), isis.Level2))
	case n < 5:
		w.wire(isis.Level1, w.addRouters(c, size, areaNumber(1), isis.Level1))
	default:
		w.drawSites(c, size)
	}
	if d.percent(4) {
		host := w.pick(0)
		stub := w.addRouters(c, 1, host.area, host.levels[0])
		w.flapper = &circuit{level: host.levels[0], members: stub | only(host.index)}
		w.circuits = append(w.circuits, w.flapper)
	}
	w.start()
}

func areaNumber(n int) isis.Area { return isis.Area(fmt.Sprintf("49.%04d", n)) }

// drawSites hangs level-1 sites on a backbone. Sites that draw the same area
// address are islands of one area.
func (w *world) drawSites(c climate, size int) {
	d := w.dice
	areas, widest := oneOf(d, 1, 1, 2, 1000), oneOf(d, 2, 2, 4)
	backbone := w.addRouters(c, d.IntN(min(size-1, 3)), areaNumber(0), isis.Level2)
	for site := 0; len(w.routers) < size; site++ {
		area, routers := areaNumber(1+site%areas), min(d.between(1, widest), size-len(w.routers))
		atBorder, inside, dark := c, c, d.percent(c.dark)
		if dark {
			atBorder.models, inside.legacy = []*model{iosxe}, 70
		}
		borders := w.addRouters(atBorder, min(oneOf(d, 1, 1, 1, 2), routers), area, levels...)
		others := w.addRouters(inside, routers-borders.count(), area, isis.Level1)
		if dark {
			w.overlooked |= others
		}
		w.wire(isis.Level1, borders|others)
		backbone |= borders
	}
	w.wire(isis.Level2, backbone)
}

// wire connects routers as a tree, of which a part may be a LAN, and adds a few more links.
func (w *world) wire(level isis.Level, routers set) {
	d := w.dice
	var wired set
	if routers.count() > 1 && d.percent(25) {
		for wired.count() < 2 || wired != routers && d.percent(60) {
			wired.put(w.pick(routers&^wired).index, true)
		}
		w.circuits = append(w.circuits, &circuit{level: level, members: wired, pseudonode: uint8(len(w.circuits) + 1)})
	}
	linked := map[set]bool{}
	for i := range (routers &^ wired).all() {
		for range oneOf(d, 1, 1, 2) {
			if pair := only(i) | only(w.pick(wired).index); wired != 0 && !linked[pair] {
				linked[pair] = true
				w.circuits = append(w.circuits, &circuit{level: level, members: pair})
			}
		}
		wired.put(i, true)
	}
}

func (w *world) addRouters(c climate, count int, area isis.Area, runs ...isis.Level) (added set) {
	d := w.dice
	for range count {
		r := newRouter(len(w.routers), oneOf(d, c.models...), area, runs...)
		r.modern, r.announces, r.bigTLV = !d.percent(c.legacy), r.pics || !d.percent(c.silent), d.percent(c.bigTLV)
		r.powered, r.overloaded, r.twoFragments = !d.percent(c.poweredOff), d.percent(c.overloaded), d.percent(20)
		r.latency = oneOf(d, 10*time.Millisecond, 10*time.Millisecond, 40*time.Millisecond)
		if d.percent(2) {
			r.latency = 3 * time.Second
		}
		if r.pics && d.percent(c.denying) {
			r.denies = d.denial()
		}
		if d.percent(c.oversized) {
			r.oversized = d.oversized(r)
		}
		if d.percent(c.onByDefault) {
			r.move(^positions(0))
		}
		if d.percent(c.ailing) {
			r.outage = d.outage()
		}
		w.routers = append(w.routers, r)
		added.put(r.index, true)
	}
	return added
}

func (d dice) denial() isis.Set {
	return isis.SetOf(oneOf(d, linkTLV, linkTLV, topologyLinkTLV, prefixTLV, capabilityTLV))
}

func (d dice) oversized(r *router) isis.Set {
	if r.pics && d.percent(30) {
		return isis.SetOf(isis.BigTLV)
	}
	return isis.SetOf(oneOf(d, linkTLV, linkTLV, linkTLV, prefixTLV, capabilityTLV))
}

func (d dice) outage() outage { return oneOf(d, closed, closed, closed, hanging, lsdbFails, lsdbHangs) }
