package graph

import (
	"cmp"
	"slices"
)

// A flag points out a router in a large picture: a ring round
// it, and a label beside that. Its sizes are pixels on the screen.
type flag struct {
	router int
	text   string
	look   look
	// label is measured from the router. It is zero if there was no room for one.
	label box
}

const (
	ringRadius = 24
	// More rings or labels would cover the picture. A router that gets no flag still keeps
	// its color.
	mostRings, mostLabels = 24, 5
)

// flags returns the most urgent first.
func (d drawing) flags() []flag {
	if len(d.Routers) <= mostDetailed {
		return nil
	}
	flags := d.urgent()
	var taken []box
	for _, f := range flags {
		x, y := d.onScreen(f.router)
		taken = append(taken, box{x, y, 2 * ringRadius, 2 * ringRadius})
	}
	for i := range flags[:min(len(flags), mostLabels)] {
		if label, found := d.roomFor(flags[i], taken); found {
			taken = append(taken, label)
			x, y := d.onScreen(flags[i].router)
			flags[i].label = box{label.x - x, label.y - y, label.width, label.height}
		}
	}
	return flags
}

// urgent chooses what to flag. Routers that are only near the limit get a flag only if
// there is nothing worse, since they would draw the eye away from it.
func (d drawing) urgent() (flags []flag) {
	flagCauses := func(risk Risk) {
		for _, i := range d.causing(risk) {
			flags = append(flags, flag{router: i, text: shorten(d.Routers[i].Name) + " " + d.Routers[i].Cause, look: alarms[risk]})
		}
	}
	flagCauses(Sending)
	for i, r := range d.Routers {
		if l, _ := r.alarm(); l == halted {
			flags = append(flags, flag{router: i, text: shorten(r.Name) + ": " + r.Halt.words(), look: halted})
		}
	}
	if len(flags) == 0 {
		flagCauses(NearLimit)
	}
	palette := d.palette()
	for i, r := range d.Routers {
		if l := palette.of(r); r.Mark.blocks() && l == looks[r.Mark] { // one of a few blockers
			flags = append(flags, flag{router: i, text: shorten(r.Name) + " has not shown support", look: l})
		}
	}
	return flags[:min(len(flags), mostRings)]
}

func (d drawing) onScreen(router int) (x, y int) {
	return int(float64(d.boxes[router].x) / d.shrink), int(float64(d.boxes[router].y) / d.shrink)
}

// roomFor finds a place for a flag's label, above or below its ring, that is
// inside the picture and covers nothing that is taken.
func (d drawing) roomFor(f flag, taken []box) (box, bool) {
	const height, inset = 24, 8
	x, y := d.onScreen(f.router)
	width := textWidth(f.text, nameSize) + 16
	right, bottom := int(float64(d.width)/d.shrink), int(float64(d.height)/d.shrink)
	up := d.clearSide(f.router)
	for _, away := range []int{ringRadius + height, ringRadius + 2*height + 4, ringRadius + 3*height + 8} {
		for _, side := range []int{up, -up} {
			for _, aside := range []int{0, width/2 - 12, 12 - width/2} {
				label := box{max(min(x+aside, right-width/2-inset), width/2+inset), y + side*away, width, height}
				if label.y >= height/2 && label.y <= bottom-height/2 && !slices.ContainsFunc(taken, label.overlaps) {
					return label, true
				}
			}
		}
	}
	return box{}, false
}

// clearSide is 1 if a label had better go below a router, to leave its strained link in sight, and else -1.
func (d drawing) clearSide(router int) int {
	id := d.Routers[router].ID
	for _, l := range d.Links {
		if l.Risk != "" && (l.From == id || l.To == id) {
			index := d.index()
			middle := (d.boxes[index[l.From]].y + d.boxes[index[l.To]].y) / 2
			return cmp.Or(cmp.Compare(d.boxes[router].y, middle), -1)
		}
	}
	return -1
}

func (b box) overlaps(other box) bool {
	return 2*abs(b.x-other.x) < b.width+other.width && 2*abs(b.y-other.y) < b.height+other.height
}

func (c canvas) flags(d drawing) {
	c.printf(`<g class="flags" text-anchor="middle" %s>`, bold)
	for _, f := range slices.Backward(d.flags()) { // the most urgent on top
		look := f.look
		c.printf(`<g data-for="%s" transform="translate(%d %d) scale(%.3f)">`, Anchor(f.router), d.boxes[f.router].x, d.boxes[f.router].y, d.shrink)
		c.printf(`<circle r="%d" fill="%s" fill-opacity="0.18" stroke="%s" stroke-width="3"/>`, ringRadius, look.fill, look.stroke)
		if l := f.label; l != (box{}) {
			c.printf(`<path d="M0 %dV%d" stroke="%s" stroke-width="2"/>`, ringRadius*cmp.Compare(l.y, 0), l.y, look.stroke)
			c.printf(`<rect x="%d" y="%d" width="%d" height="%d" rx="12" fill="%s" stroke="%s"/>`, l.x-l.width/2, l.y-l.height/2, l.width, l.height, look.fill, look.stroke)
			c.text(l.x, l.y+5, nameSize, look.ink, "", f.text)
		}
		c.printf("</g>")
	}
	c.printf("</g>")
}
