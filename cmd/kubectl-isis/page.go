package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
)

const (
	// shownRows keeps the report on a huge network to a screen or two for each scope.
	shownRows = 10
	// labelWidth is where a name is cut, and proseWidth where sentences wrap.
	labelWidth = 64
	proseWidth = 100
)

// page is text for a person, with tabs between columns.
type page struct {
	*tabwriter.Writer
	palette
	// most is how many rows of one kind are listed.
	most int
}

// printPage has write fill a page, and returns the first error of writing it to w.
func printPage(w io.Writer, all bool, write func(page)) error {
	buffered := bufio.NewWriter(w)
	p := page{tabwriter.NewWriter(buffered, 0, 0, 2, ' ', 0), paletteFor(w), shownRows}
	if all {
		p.most = math.MaxInt
	}
	write(p)
	return cmp.Or(p.Flush(), buffered.Flush())
}

// line leaves errors to Flush, which reports the first.
func (p page) line(format string, args ...any) { fmt.Fprintf(p, format+"\n", args...) }

// listSome shows the first few rows, and counts the rest.
func listSome[T any](p page, indent string, rows []T, show func(T)) {
	for _, row := range rows[:min(len(rows), p.most)] {
		show(row)
	}
	if len(rows) > p.most {
		p.line("%s... and %d more; --all lists them", indent, len(rows)-p.most)
	}
}

// prose wraps s, after a lead that stands in the first line's indent.
func (p page) prose(lead, s string) {
	indent, line := strings.Repeat(" ", len(lead)), ""
	for word := range strings.FieldsSeq(s) {
		if line != "" && len(indent)+utf8.RuneCountInString(line+word) > proseWidth {
			p.line("%s%s", lead, strings.TrimSpace(line))
			lead, line = indent, ""
		}
		line += word + " "
	}
	p.line("%s%s", lead, strings.TrimSpace(line))
}

func (p page) headline(namespace, name string, s explain.Standing) {
	p.line("%s %s", p.bold("IsisFabric "+namespace+"/"+name+":"), p.standing(s))
	p.prose("  ", s.Message)
}

func (p palette) standing(s explain.Standing) string {
	switch s.Outcome {
	case explain.Ready:
		return p.good(string(explain.Ready))
	case explain.NeedsPerson:
		return p.bad(s.Reason)
	}
	return p.warn(s.Reason)
}
