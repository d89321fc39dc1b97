package graph

import (
	"fmt"
	"html"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// strainedWidth is that of a link with a risk, in pixels on the screen.
const strainedWidth = 5

// drawing is a graph that has been laid out.
type drawing struct {
	*Graph
	boxes         []box
	width, height int
	// shrink is how many times it is larger than a screen, and at least 1. What
	// must stand out is drawn that much larger.
	shrink float64
}

func (g *Graph) draw() (drawing, error) {
	if len(g.Routers) > MaxRouters || len(g.Links) > MaxLinks {
		return drawing{}, fmt.Errorf("%d routers and %d links are too many to draw: the limits are %d and %d; DOT and JSON have none",
			len(g.Routers), len(g.Links), MaxRouters, MaxLinks)
	}
	boxes, width, height := g.boxes()
	shrink := max(float64(width)/(screenWidth-2*margin), float64(height)/(screenHeight-2*margin), 1)
	border := int(margin * shrink)
	// A narrow network is centered in enough room for its flags.
	side := max(border, (int(leastWidth*shrink)-width)/2)
	for i := range boxes {
		boxes[i].x, boxes[i].y = boxes[i].x+side, boxes[i].y+border
	}
	return drawing{g, boxes, width + 2*side, height + 2*border, shrink}, nil
}

// network draws in layers, so that nothing ordinary covers what has an alarm.
// The classes and data attributes are for the script of a web page.
func (c canvas) network(d drawing) {
	curves, palette := d.curves(), d.palette()
	// The more links there are to a router, the more they recede.
	opacity := max(min(1.2*float64(len(d.Routers))/float64(len(d.Links)+1), 1), 0.2)
	index := d.index()
	for _, level := range []isis.Level{isis.Level1, isis.Level2} {
		c.printf(`<g class="links" fill="none" stroke-opacity="%.2f" %s>`, opacity, levelStyle(level))
		for i, l := range d.Links {
			if l.Level == level {
				c.curve(curves[i], fmt.Sprintf(`data-ends="%s %s"`, Anchor(index[l.From]), Anchor(index[l.To])))
			}
		}
		c.printf("</g>")
	}
	routers := func(withAlarm bool) {
		c.printf(`<g class="routers" text-anchor="middle" stroke-width="%.1f">`, max(d.shrink/4, 1))
		for i, r := range d.Routers {
			if _, raised := r.alarm(); raised == withAlarm {
				c.namedRouter(d, i, palette.of(r))
			}
		}
		c.printf("</g>")
	}
	routers(false)
	c.printf(`<g class="strained" fill="none">`)
	for _, risk := range []Risk{NearLimit, Sending} {
		for i, l := range d.Links {
			if l.Risk == risk {
				c.curve(curves[i].outside(d.boxes[index[l.From]], d.boxes[index[l.To]]), strainedStyle(risk, d.shrink))
			}
		}
	}
	c.printf("</g>")
	routers(true)
	c.flags(d)
}

// curves returns the course of each link.
func (d drawing) curves() []curve {
	index, curves := d.index(), make([]curve, len(d.Links))
	var inTheWay obstacles
	if len(d.Links) <= mostRouted && len(d.Routers) <= mostRouted {
		inTheWay = newObstacles(d.boxes)
	}
	for i, l := range d.Links {
		from, to := d.boxes[index[l.From]], d.boxes[index[l.To]]
		var bow, shift float64
		if inTheWay != nil {
			bow = inTheWay.bow(from, to)
		}
		// Two routers that are adjacent at both levels get two lines, side by side.
		if i > 0 && sameEnds(l, d.Links[i-1]) {
			shift = 3
		} else if i+1 < len(d.Links) && sameEnds(l, d.Links[i+1]) {
			shift = -3
		}
		curves[i] = bowed(from, to, bow, shift)
	}
	return curves
}

func levelStyle(level isis.Level) string {
	if level == isis.Level1 {
		return `stroke="` + faintInk + `" stroke-width="1.2" stroke-dasharray="5 4"`
	}
	return `stroke="` + faintInk + `" stroke-width="1.8"`
}

func strainedStyle(risk Risk, shrink float64) string {
	return fmt.Sprintf(`stroke="%s" stroke-width="%.1f" stroke-linecap="round"`, alarms[risk].fill, strainedWidth*shrink)
}

func (c canvas) curve(path curve, attributes string) {
	c.printf(`<path d="M%.0f %.0fQ%.0f %.0f %.0f %.0f" %s/>`,
		real(path.from), imag(path.from), real(path.control), imag(path.control), real(path.to), imag(path.to), attributes)
}

func (c canvas) namedRouter(d drawing, i int, look look) {
	r, b := d.Routers[i], d.boxes[i]
	c.printf(`<g id="%s" data-name="%s" data-id="%s" data-at="%d %d"><title>%s</title>`,
		Anchor(i), html.EscapeString(r.Name), html.EscapeString(r.ID), b.x, b.y, html.EscapeString(r.describe()))
	c.router(r, look, b)
	baseline := b.y + 5
	if detail := r.detail(look); len(d.Routers) <= mostDetailed && detail != "" {
		baseline = b.y - 2
		c.text(b.x, b.y+13, detailSize, look.ink, "", detail)
	}
	c.text(b.x, baseline, nameSize, look.ink, "", shorten(r.Name))
	c.printf("</g>")
}

// router draws a box with its marks, and no name.
func (c canvas) router(r Router, look look, b box) {
	left, top := b.x-b.width/2, b.y-b.height/2
	outline := ""
	if r.Mark.blocks() && look.sign != "" {
		outline = ` stroke-width="2.5"`
	}
	if r.Undeclared {
		outline += ` stroke-dasharray="5 3"`
	}
	const rect = `<rect x="%d" y="%d" width="%d" height="%d" rx="5" fill="%s" stroke="%s"%s/>`
	if len(r.Sends) > 0 || r.Risk == Sending {
		fill, stroke := "#b6e3ff", senderInk
		if r.Risk == Sending {
			fill, stroke = "#ffc1bc", look.stroke
		}
		for _, offset := range []int{8, 4} {
			c.printf(rect, left+offset, top+offset, b.width, b.height, fill, stroke, ` stroke-width="1.5"`)
		}
	}
	c.printf(rect, left, top, b.width, b.height, look.fill, look.stroke, outline)
	if look.sign != "" {
		c.printf(`<circle cx="%d" cy="%d" r="8" fill="%s"/>`, left, top, look.stroke)
		c.text(left, top+4, 12, white, `text-anchor="middle" `+bold, look.sign)
	}
}
