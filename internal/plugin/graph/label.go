package graph

import (
	"slices"
	"strings"

	"golang.org/x/text/width"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// longestLabel is in characters. A router's tooltip has its whole name.
const longestLabel = 24

// shorten cuts from the middle, since hostnames differ at either end.
func shorten(s string) string {
	runes := []rune(s)
	if len(runes) <= longestLabel {
		return s
	}
	return string(slices.Concat(runes[:longestLabel*2/3], []rune("…"), runes[len(runes)-longestLabel/3+1:]))
}

// textWidth is that of s, in pixels, in any common monospace font of that size.
func textWidth(s string, size int) int {
	columns := 0
	for _, r := range s {
		columns++
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			columns++
		}
	}
	return (columns*size*61 + 99) / 100
}

// detail is the line under a router's name: the fact that matters most.
func (r Router) detail(look look) string {
	switch {
	case r.Risk == Sending:
		return "sends parts"
	case r.Halt == NotReverted:
		return "not reverted"
	case r.Halt != "":
		return "wave failed"
	case r.Risk == NearLimit:
		return "near the limit"
	case r.Mark.blocks() && look.sign != "":
		return string(r.Mark)
	case len(r.Sends) > 0:
		return shorten("sends " + text.List(r.Sends, 2))
	}
	return shorten(r.Platform)
}

// wrap breaks s at spaces into lines of at most width pixels. A longer word gets a line of its own.
func wrap(s string, size, width int) (lines []string) {
	for word := range strings.FieldsSeq(s) {
		if last := len(lines) - 1; last >= 0 && textWidth(lines[last]+" "+word, size) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
