package graph

import (
	"bufio"
	"fmt"
	"html"
	"io"
)

// The most that is laid out.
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

	// A larger drawing is expected to be seen shrunk to this size.
	screenWidth, screenHeight = 1100, 680
	leastWidth                = 680
)

const font = `font-family="DejaVu Sans Mono, Menlo, Consolas, monospace"`

// box is a rectangle, by its center.
type box struct{ x, y, width, height int }

// canvas leaves errors to Flush, which reports the first.
type canvas struct{ *bufio.Writer }

// paragraph is a part of the caption.
type paragraph struct{ text, color, attributes string }

const bold = `font-weight="bold"`

// caption has the risk first, and then a halt, the gate and what the picture lacks.
func (g *Graph) caption() []paragraph {
	color := ink
	if alarm, raised := alarms[g.Risk]; raised {
		color = alarm.stroke
	}
	caption := []paragraph{{g.Risk.Title() + ". " + g.Headline(), color, bold}}
	if g.Halt != nil {
		caption = append(caption, paragraph{g.Halt.String(), halted.stroke, bold})
	}
	for _, note := range append([]string{g.summary()}, g.Notes...) {
		caption = append(caption, paragraph{note, faintInk, ""})
	}
	return caption
}

// WriteSVG draws g under its caption and legend. It is on a white card, so
// that it reads on a dark page too.
func (g *Graph) WriteSVG(w io.Writer) error {
	d, err := g.draw()
	if err != nil {
		return err
	}
	width := max(int(float64(d.width)/d.shrink), textWidth(g.Title, titleSize), leastWidth)
	var lines []paragraph
	for _, p := range g.caption() {
		for _, line := range wrap(p.text, nameSize, width) {
			lines, width = append(lines, paragraph{line, p.color, p.attributes}), max(width, textWidth(line, nameSize))
		}
	}
	keys, legendHeight := g.legend(width)
	legendTop := margin + (1+len(lines))*lineHeight + 8
	top := legendTop + legendHeight
	pageWidth, pageHeight := width+2*margin, top+int(float64(d.height)/d.shrink)+margin/2
	// A browser magnifies five times at most, and names must be readable by then.
	opened := max(d.shrink/4, 1)

	c := canvas{bufio.NewWriter(w)}
	c.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %d %d" role="img" %s>`,
		opened*float64(pageWidth), opened*float64(pageHeight), pageWidth, pageHeight, font)
	c.printf(`<title>%s: %s; %s</title>`, html.EscapeString(g.Title), g.Risk.Title(), html.EscapeString(g.summary()))
	c.printf(`<rect x="0.5" y="0.5" width="%d" height="%d" rx="8" fill="#fff" stroke="#d1d9e0"/>`, pageWidth-1, pageHeight-1)
	c.text(margin, margin+12, titleSize, ink, bold, g.Title)
	for i, line := range lines {
		c.text(margin, margin+12+(i+1)*lineHeight, nameSize, line.color, line.attributes, line.text)
	}
	c.printf(`<g transform="translate(%d %d)">`, margin, legendTop)
	c.legend(keys)
	c.printf(`<path d="M0 %dh%d" stroke="#d1d9e0"/>`, legendHeight, width)
	c.printf("</g>\n"+`<g transform="translate(%d %d) scale(%.4f)">`, margin+(width-int(float64(d.width)/d.shrink))/2, top, 1/d.shrink)
	c.network(d)
	c.printf("</g>\n</svg>")
	return c.Flush()
}

// WriteMap draws the network alone, as an element of a web page. Router i of
// g.Routers is the element whose id is Anchor(i).
func (g *Graph) WriteMap(w io.Writer) error {
	d, err := g.draw()
	if err != nil {
		return err
	}
	c := canvas{bufio.NewWriter(w)}
	c.printf(`<svg width="%.0f" height="%.0f" viewBox="0 0 %d %d" role="img" aria-label="%s" %s>`,
		float64(d.width)/d.shrink, float64(d.height)/d.shrink, d.width, d.height, html.EscapeString(g.summary()), font)
	c.network(d)
	c.printf("</svg>")
	return c.Flush()
}

// WriteLegend draws the legend alone, as an element of a web page.
func (g *Graph) WriteLegend(w io.Writer) error {
	keys, height := g.legend(screenWidth)
	c := canvas{bufio.NewWriter(w)}
	c.printf(`<svg width="%d" height="%d" viewBox="-6 0 %[1]d %[2]d" %[3]s>`, screenWidth, height, font)
	c.legend(keys)
	c.printf("</svg>")
	return c.Flush()
}

// Anchor is the id, in a picture, of the router that has this index in Routers.
func Anchor(router int) string { return fmt.Sprint("r", router) }

func (c canvas) printf(format string, args ...any) { fmt.Fprintf(c, format+"\n", args...) }

func (c canvas) text(x, y, size int, color, attributes, s string) {
	if attributes != "" {
		attributes = " " + attributes
	}
	c.printf(`<text x="%d" y="%d" font-size="%d" fill="%s"%s>%s</text>`, x, y, size, color, attributes, html.EscapeString(s))
}
