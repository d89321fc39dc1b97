package graph

import (
	"bufio"
	"fmt"
	"html"
	"io"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// The most that WriteSVG lays out.
const (
	MaxRouters = 10_000
	MaxLinks   = 100_000
)

// mostDetailed is the number of routers up to which each gets a second line.
const mostDetailed = 40

// Sizes, in pixels.
const (
	margin     = 24
	lineHeight = 20
	titleSize  = 16
	nameSize   = 13
	detailSize = 11
)

const (
	ink       = "#1f2328"
	faintInk  = "#59636e"
	senderInk = "#0550ae"
)

// look is how a Mark is drawn. Its sign tells it apart without color.
type look struct{ fill, stroke, sign, legend string }

var looks = map[Mark]look{
	Clear:       {"#f6f8fa", faintInk, "", "does not block"},
	Unstated:    {"#f6f8fa", faintInk, "~", "may block: not in status"},
	Unknown:     {"#fff1b8", "#7d4e00", "?", "blocks: Unknown"},
	Unsupported: {"#ffd8d3", "#b3161f", "!", "blocks: Unsupported"},
}

// box is a rectangle, by its center.
type box struct{ x, y, width, height int }

// canvas leaves errors to Flush, which reports the first.
type canvas struct{ *bufio.Writer }

// WriteSVG draws g on a white card, so that it reads on a dark page too.
func (g *Graph) WriteSVG(w io.Writer) error {
	if len(g.Routers) > MaxRouters || len(g.Links) > MaxLinks {
		return fmt.Errorf("%d routers and %d links are too many to draw: the limits are %d and %d; DOT and JSON have none",
			len(g.Routers), len(g.Links), MaxRouters, MaxLinks)
	}
	caption := append([]string{g.summary()}, g.Notes...)
	boxes, drawnWidth, drawnHeight := g.boxes()
	width := max(drawnWidth, textWidth(g.Title, titleSize), 680)
	for _, line := range caption {
		width = max(width, textWidth(line, nameSize))
	}
	keys, legendHeight := g.legend(width)
	legendTop := margin + (1+len(caption))*lineHeight + 8
	top := legendTop + legendHeight + margin
	pageWidth, pageHeight := width+2*margin, top+drawnHeight+margin

	c := canvas{bufio.NewWriter(w)}
	c.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" role="img" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">`, pageWidth, pageHeight)
	c.printf(`<title>%s: %s</title>`, html.EscapeString(g.Title), html.EscapeString(caption[0]))
	c.printf(`<rect x="0.5" y="0.5" width="%d" height="%d" rx="8" fill="#fff" stroke="#d1d9e0"/>`, pageWidth-1, pageHeight-1)
	c.text(margin, margin+12, titleSize, ink, `font-weight="bold"`, g.Title)
	for i, line := range caption {
		c.text(margin, margin+12+(i+1)*lineHeight, nameSize, faintInk, "", line)
	}
	c.printf(`<g transform="translate(%d %d)">`, margin, legendTop)
	for _, k := range keys {
		c.key(k)
	}
	c.printf(`<path d="M0 %dh%d" stroke="#d1d9e0"/>`, legendHeight, width)
	c.printf("</g>\n"+`<g transform="translate(%d %d)">`, margin+(width-drawnWidth)/2, top)
	c.network(g, boxes)
	c.printf("</g>\n</svg>")
	return c.Flush()
}

// boxes returns where each router is drawn, and the room that all take.
func (g *Graph) boxes() (boxes []box, width, height int) {
	detailed := len(g.Routers) <= mostDetailed
	boxes = make([]box, len(g.Routers))
	widest := 0
	for i, r := range g.Routers {
		boxes[i] = box{width: textWidth(shorten(r.Name), nameSize) + 16, height: 24}
		if detailed {
			boxes[i] = box{width: max(boxes[i].width, textWidth(r.detail(), detailSize)+16, 72), height: 40}
		}
		widest = max(widest, boxes[i].width)
	}
	halfCell, row := max(widest*5/8, widest/2+12), 52
	if detailed {
		halfCell, row = max(halfCell, widest/2+24), 88
	}
	for i, at := range g.layout() {
		b := &boxes[i]
		b.x, b.y = widest/2+at.x*halfCell, b.height/2+at.y*row
		width, height = max(width, b.x+widest/2), max(height, b.y+b.height/2)
	}
	return boxes, width, height
}

func (c canvas) printf(format string, args ...any) { fmt.Fprintf(c, format+"\n", args...) }

func (c canvas) text(x, y, size int, color, attributes, s string) {
	if attributes != "" {
		attributes = " " + attributes
	}
	c.printf(`<text x="%d" y="%d" font-size="%d" fill="%s"%s>%s</text>`, x, y, size, color, attributes, html.EscapeString(s))
}

func (c canvas) network(g *Graph, boxes []box) {
	// The more links there are to a router, the more they recede.
	c.printf(`<g opacity="%.2f">`, max(min(1.5*float64(len(g.Routers))/float64(len(g.Links)+1), 1), 0.25))
	index := g.index()
	var inTheWay obstacles
	if len(g.Links) <= mostRouted && len(g.Routers) <= mostRouted {
		inTheWay = newObstacles(boxes)
	}
	for i, l := range g.Links {
		from, to := boxes[index[l.From]], boxes[index[l.To]]
		var bow, shift float64
		if inTheWay != nil {
			bow = inTheWay.bow(from, to)
		}
		// Two routers that are adjacent at both levels get two lines, side by side.
		if i > 0 && sameEnds(l, g.Links[i-1]) {
			shift = 3
		} else if i+1 < len(g.Links) && sameEnds(l, g.Links[i+1]) {
			shift = -3
		}
		c.link(bowed(from, to, bow, shift), l.Level)
	}
	c.printf("</g>")
	for i, r := range g.Routers {
		b := boxes[i]
		c.printf(`<g text-anchor="middle"><title>%s</title>`, html.EscapeString(r.describe()))
		c.router(r, b)
		baseline := b.y + 5
		if detail := r.detail(); len(g.Routers) <= mostDetailed && detail != "" {
			baseline = b.y - 2
			c.text(b.x, b.y+13, detailSize, looks[r.Mark].stroke, "", detail)
		}
		c.text(b.x, baseline, nameSize, ink, "", shorten(r.Name))
		c.printf("</g>")
	}
}

func (c canvas) link(path curve, level isis.Level) {
	style := `stroke-width="1.8"`
	if level == isis.Level1 {
		style = `stroke-width="1.2" stroke-dasharray="5 4"`
	}
	c.printf(`<path d="M%.0f %.0fQ%.0f %.0f %.0f %.0f" fill="none" stroke="%s" %s/>`,
		real(path.from), imag(path.from), real(path.control), imag(path.control), real(path.to), imag(path.to), faintInk, style)
}

// router draws a box with its marks, and no name.
func (c canvas) router(r Router, b box) {
	look, left, top := looks[r.Mark], b.x-b.width/2, b.y-b.height/2
	outline := `stroke-width="1"`
	if r.Mark.blocks() {
		outline = `stroke-width="2.5"`
	}
	if r.Undeclared {
		outline += ` stroke-dasharray="5 3"`
	}
	const rect = `<rect x="%d" y="%d" width="%d" height="%d" rx="5" fill="%s" stroke="%s" %s/>`
	if len(r.Sends) > 0 {
		for _, offset := range []int{8, 4} {
			c.printf(rect, left+offset, top+offset, b.width, b.height, "#b6e3ff", senderInk, `stroke-width="1.5"`)
		}
	}
	c.printf(rect, left, top, b.width, b.height, look.fill, look.stroke, outline)
	if look.sign != "" {
		c.printf(`<circle cx="%d" cy="%d" r="8" fill="%s"/>`, left, top, look.stroke)
		c.text(left, top+4, 12, "#fff", `text-anchor="middle" font-weight="bold"`, look.sign)
	}
}
