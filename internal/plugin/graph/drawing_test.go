package graph

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func drawn(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	var out strings.Builder
	if err := write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// parseSVG returns the kinds of element in a picture, and its pieces of text.
func parseSVG(t *testing.T, svg string) (elements, texts []string) {
	t.Helper()
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return slices.Compact(slices.Sorted(slices.Values(elements))), texts
		} else if err != nil {
			t.Fatalf("%v in:\n%s", err, svg)
		}
		switch token := token.(type) {
		case xml.StartElement:
			elements = append(elements, token.Name.Local)
		case xml.CharData:
			texts = append(texts, string(token))
		}
	}
}

func TestNamesStayText(t *testing.T) {
	b := newBuilder()
	b.router("1", `<script>&"\`).mark(Unsupported, "</title><a>")
	b.router("2", "\x1b[2J\n\xff\uffff%s").send("<b>")
	b.link("1", "2", isis.Level2)
	g := b.graph("]]><c>", NoRisk, []string{"<d>\x00"})

	elements, texts := parseSVG(t, drawn(t, g.WriteSVG))
	if want := []string{"circle", "g", "path", "rect", "svg", "text", "title"}; !slices.Equal(elements, want) {
		t.Errorf("the picture has the elements %v, want %v", elements, want)
	}
	for _, want := range []string{`<script>&"\`, `\x1b[2J\n\xff\uffff%s`, "]]><c>"} {
		if !slices.Contains(texts, want) {
			t.Errorf("no text is %q in %q", want, texts)
		}
	}
	dot := drawn(t, g.WriteDOT)
	for _, want := range []string{`"1" [label="<script>&amp;\"\\\nblocks: Unsupported"`, `label="\\x1b[2J\\n\\xff`, `"1" -- "2"`} {
		if !strings.Contains(dot, want) {
			t.Errorf("no %s in:\n%s", want, dot)
		}
	}
}

func TestEachMarkHasASignAndAKey(t *testing.T) {
	for mark, sign := range map[Mark]string{Unsupported: "!", Unknown: "?", Unstated: "~"} {
		g := shapes(mostDetailed + 1)["ring"]
		if _, texts := parseSVG(t, drawn(t, g.WriteSVG)); slices.Contains(texts, sign) || slices.Contains(texts, looks[mark].legend) {
			t.Errorf("a clear network shows %s", mark)
		}
		g.Routers[3].Mark = mark
		svg := drawn(t, g.WriteSVG)
		if got := strings.Count(svg, ">"+sign+"<"); got != 2 || !strings.Contains(svg, looks[mark].legend) {
			t.Errorf("%s: its sign is drawn %d times, want it on the router and in the legend", mark, got)
		}
	}
}

func TestThePictureIsTheSameEveryTime(t *testing.T) {
	if a, b := shapes(30)["random"], shapes(30)["random"]; drawn(t, a.WriteSVG) != drawn(t, b.WriteSVG) {
		t.Error("two pictures of one network differ")
	}
}

func TestAnEmptyNetworkIsDrawn(t *testing.T) {
	if _, texts := parseSVG(t, drawn(t, network(0, nil).WriteSVG)); !slices.Contains(texts, "0 routers") {
		t.Errorf("the picture says %q", texts)
	}
}

func TestTooLargeANetworkIsRefusedAsSVGOnly(t *testing.T) {
	g := network(MaxRouters+1, func(int) []int { return nil })
	var out strings.Builder
	if err := g.WriteSVG(&out); err == nil || !strings.Contains(err.Error(), "DOT") || out.Len() > 0 {
		t.Errorf("got %v and %d bytes, want a refusal that points to DOT", err, out.Len())
	}
	if got := strings.Count(drawn(t, g.WriteDOT), "peripheries"); got != MaxRouters+1 {
		t.Errorf("the DOT has %d routers", got)
	}
}
