package graph

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// WriteDOT writes g for Graphviz. It has no limit of size.
func (g *Graph) WriteDOT(w io.Writer) error {
	out := bufio.NewWriter(w)
	caption := []string{g.Title}
	for _, p := range g.caption() {
		caption = append(caption, p.text)
	}
	caption = append(caption, "solid link: level 2; dashed link: level 1; dashed box: no IsisRouter")
	palette := g.palette()
	fmt.Fprintf(out, "graph isis {\n  label=%s\n  labelloc=t\n  overlap=false\n  node [shape=box]\n", quoteDOT(caption...))
	for _, r := range g.Routers {
		lines, style, outlines := []string{r.Name}, "rounded,filled", 1
		if r.Cause != "" {
			lines = append(lines, r.Cause)
		}
		if r.Halt != "" {
			lines = append(lines, r.Halt.words())
		}
		if r.Mark != Clear {
			lines = append(lines, palette[r.Mark].legend)
		}
		if len(r.Sends) > 0 {
			lines, outlines = append(lines, "sends "+strings.Join(r.Sends, ", ")+" in parts"), 2
		}
		if r.Undeclared {
			style += ",dashed"
		}
		look := palette.of(r)
		fmt.Fprintf(out, "  %s [label=%s, style=%q, color=%q, fillcolor=%q, fontcolor=%q, peripheries=%d]\n",
			quoteDOT(r.ID), quoteDOT(lines...), style, look.stroke, look.fill, look.ink, outlines)
	}
	for _, l := range g.Links {
		style := "solid"
		if l.Level == isis.Level1 {
			style = "dashed"
		}
		if l.Risk != "" {
			style += fmt.Sprintf(", color=%q, penwidth=%d", alarms[l.Risk].fill, strainedWidth)
		}
		fmt.Fprintf(out, "  %s -- %s [style=%s]\n", quoteDOT(l.From), quoteDOT(l.To), style)
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

// Graphviz expands entities and backslash sequences even inside quotes.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", `\n`)

func quoteDOT(lines ...string) string {
	return `"` + dotEscapes.Replace(strings.Join(lines, "\n")) + `"`
}
