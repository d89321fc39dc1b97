package graph

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// key is one entry of the legend: a link if it has a level, and otherwise a router.
type key struct {
	label  string
	router Router
	level  isis.Level
	x, y   int
}

const sampleWidth = 28

// legend returns a key for each thing that the picture shows, in rows of at most width.
func (g *Graph) legend(width int) (keys []key, height int) {
	const keyHeight, gap = 32, 44
	x, y := 0, keyHeight/2
	add := func(shown bool, k key) {
		if !shown {
			return
		}
		needs := sampleWidth + textWidth(k.label, nameSize) + gap
		if x > 0 && x+needs-gap/2 > width {
			x, y = 0, y+keyHeight
		}
		k.x, k.y = x, y
		keys, x = append(keys, k), x+needs
	}
	for _, m := range []Mark{Unsupported, Unknown, Unstated, Clear} {
		add(slices.ContainsFunc(g.Routers, func(r Router) bool { return r.Mark == m }), key{label: looks[m].legend, router: Router{Mark: m}})
	}
	add(slices.ContainsFunc(g.Routers, func(r Router) bool { return len(r.Sends) > 0 }), key{label: "sends parts", router: Router{Mark: Clear, Sends: []string{""}}})
	add(slices.ContainsFunc(g.Routers, func(r Router) bool { return r.Undeclared }), key{label: "no IsisRouter", router: Router{Mark: Clear, Undeclared: true}})
	for _, level := range []isis.Level{isis.Level2, isis.Level1} {
		add(slices.ContainsFunc(g.Links, func(l Link) bool { return l.Level == level }), key{label: fmt.Sprintf("level %d", level), level: level})
	}
	return keys, y + keyHeight*2/3
}

func (c canvas) key(k key) {
	if k.level != 0 {
		c.link(bowed(box{x: k.x + 4, y: k.y}, box{x: k.x + 4 + sampleWidth, y: k.y}, 0, 0), k.level)
	} else {
		c.router(k.router, box{k.x + 4 + sampleWidth/2, k.y, sampleWidth, 16})
	}
	c.text(k.x+sampleWidth+18, k.y+5, nameSize, ink, "", k.label)
}
