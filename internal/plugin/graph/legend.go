package graph

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// key is one entry of the legend: a link if it has a style, and otherwise a router.
type key struct {
	label  string
	router Router
	look   look
	style  string
	x, y   int
}

const sampleWidth = 28

// keys returns one for each thing that the picture shows, the most urgent first.
func (g *Graph) keys() (keys []key) {
	palette := g.palette()
	router := func(label string, sample Router, like func(Router) bool) {
		if slices.ContainsFunc(g.Routers, like) {
			keys = append(keys, key{label: label, router: sample, look: palette.of(sample)})
		}
	}
	link := func(label, style string, like func(Link) bool) {
		if slices.ContainsFunc(g.Links, like) {
			keys = append(keys, key{label: label, style: style})
		}
	}
	router(alarms[Sending].legend, Router{Risk: Sending}, func(r Router) bool { return r.Risk == Sending })
	link("link sent in parts", strainedStyle(Sending, 1), func(l Link) bool { return l.Risk == Sending })
	router(halted.legend, Router{Halt: NotReverted}, func(r Router) bool { return r.Halt != "" })
	router(alarms[NearLimit].legend, Router{Risk: NearLimit}, func(r Router) bool { return r.Risk == NearLimit })
	link("link near the limit", strainedStyle(NearLimit, 1), func(l Link) bool { return l.Risk == NearLimit })
	for _, m := range []Mark{Unsupported, Unknown, Unstated, Clear} {
		router(palette[m].legend, Router{Mark: m}, func(r Router) bool { return r.Mark == m })
	}
	router("sends parts", Router{Mark: Clear, Sends: []string{""}}, func(r Router) bool { return len(r.Sends) > 0 && r.Risk != Sending })
	router("no IsisRouter", Router{Mark: Clear, Undeclared: true}, func(r Router) bool { return r.Undeclared })
	for _, level := range []isis.Level{isis.Level2, isis.Level1} {
		link(fmt.Sprintf("level %d", level), levelStyle(level), func(l Link) bool { return l.Level == level })
	}
	return keys
}

// legend places the keys in rows of at most width.
func (g *Graph) legend(width int) (keys []key, height int) {
	const keyHeight, gap = 32, 44
	x, y := 0, keyHeight/2
	keys = g.keys()
	for i, k := range keys {
		needs := sampleWidth + textWidth(k.label, nameSize) + gap
		if x > 0 && x+needs-gap/2 > width {
			x, y = 0, y+keyHeight
		}
		keys[i].x, keys[i].y = x, y
		x += needs
	}
	return keys, y + keyHeight*2/3
}

func (c canvas) legend(keys []key) {
	for _, k := range keys {
		if k.style != "" {
			c.curve(bowed(box{x: k.x + 4, y: k.y}, box{x: k.x + 4 + sampleWidth, y: k.y}, 0, 0), k.style)
		} else {
			c.router(k.router, k.look, box{k.x + 4 + sampleWidth/2, k.y, sampleWidth, 16})
		}
		c.text(k.x+sampleWidth+18, k.y+5, nameSize, ink, "", k.label)
	}
}
