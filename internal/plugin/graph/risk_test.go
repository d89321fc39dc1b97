package graph

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// legacyRing has n routers, none of which has shown support.
func legacyRing(n int) *builder {
	b := newBuilder()
	for i := range n {
		b.router(ringID(i), fmt.Sprint("r", i)).mark(Unsupported, "silent")
		b.link(ringID(i), ringID((i+1)%n), isis.Level2)
	}
	return b
}

func ringID(i int) string { return fmt.Sprintf("%04d", i) }

func ringLink(from, to int) object {
	return object{sender: ringID(from), farEnd: ringID(to), level: isis.Level2, codepoint: "22"}
}

func TestOnlyTheSenderAndItsLinkAreRed(t *testing.T) {
	for _, n := range []int{8, 60} {
		b := legacyRing(n)
		b.sentInParts(ringLink(5, 4), 2)
		b.nearLimit(ringLink(4, 5), 3)
		g := b.graph("test", Sending, nil)
		picture := drawn(t, g.WriteMap)
		if strings.Contains(picture, looks[Unsupported].fill) || strings.Contains(picture, looks[Unsupported].stroke) {
			t.Errorf("of %d routers that are all alike, some are drawn as blockers", n)
		}
		red := alarms[Sending]
		if got := strings.Count(picture, fmt.Sprintf(`rx="5" fill=%q`, red.fill)); got != 1 {
			t.Errorf("%d of %d routers are red", got, n)
		}
		if strained := slices.DeleteFunc(slices.Clone(g.Links), func(l Link) bool { return l.Risk == "" }); !slices.Equal(strained, []Link{{"0004", "0005", 2, Sending}}) {
			t.Errorf("the links with a risk are %v", strained)
		}
		_, texts := parseSVG(t, drawn(t, g.WriteSVG))
		texts = slices.DeleteFunc(texts, func(s string) bool { return s == "\n" })
		if first := texts[2]; !strings.HasPrefix(first, "At risk now. r5 sends") {
			t.Errorf("under the title comes %q", first)
		}
		if flagged := slices.Contains(texts, "r5 sends its link to r4 in 2 parts"); flagged != (n > mostDetailed) {
			t.Errorf("among %d routers the sender is flagged: %t", n, flagged)
		}
		if dot, want := drawn(t, g.WriteDOT), `"0004" -- "0005" [style=solid, color="#cf222e"`; !strings.Contains(dot, want) {
			t.Errorf("no %s in:\n%s", want, dot)
		}
	}
}

func TestALinkIsMarkedOnlyWhereItIsDrawn(t *testing.T) {
	b := legacyRing(8)
	lan, otherLevel := ringLink(1, 2), ringLink(2, 3)
	lan.lan, otherLevel.level = true, isis.Level1
	for _, o := range []object{lan, otherLevel, ringLink(3, 7)} {
		b.sentInParts(o, 2)
	}
	g := b.graph("test", Sending, nil)
	if len(g.Links) != 8 || slices.ContainsFunc(g.Links, func(l Link) bool { return l.Risk != "" }) {
		t.Errorf("the links are %v", g.Links)
	}
	if got := g.Routers[1].Cause; got != "sends its link to the LAN of r2 in 2 parts" {
		t.Errorf("the cause is %q", got)
	}
}

func TestFlagsStayInThePictureAndOffEachOther(t *testing.T) {
	b := legacyRing(100)
	for i := 99; i > 0; i -= 3 {
		b.nearLimit(ringLink(i, i-1), 100-i)
	}
	d, err := b.graph("test", NearLimit, nil).draw()
	if err != nil {
		t.Fatal(err)
	}
	flags := d.flags()
	if len(flags) != mostRings || flags[0].text != "r99 has 1 octet left in its link to r98" || flags[0].label == (box{}) {
		t.Fatalf("the first of %d flags is %+v, want the fullest link with a label", len(flags), flags[0])
	}
	var labels []box
	for _, f := range slices.DeleteFunc(flags, func(f flag) bool { return f.label == box{} }) {
		x, y := d.onScreen(f.router)
		l := box{x + f.label.x, y + f.label.y, f.label.width, f.label.height}
		if l.x < l.width/2 || l.y < l.height/2 || float64(l.x+l.width/2)*d.shrink > float64(d.width) || slices.ContainsFunc(labels, l.overlaps) {
			t.Errorf("the label %v is outside the picture, or on one of %v", l, labels)
		}
		labels = append(labels, l)
	}
}

func TestTheOneBlockerOfALargeNetworkIsFlagged(t *testing.T) {
	g := shapes(60)["ring"]
	g.Routers[7].Mark = Unsupported
	if _, texts := parseSVG(t, drawn(t, g.WriteSVG)); !slices.Contains(texts, "r7 has not shown support") {
		t.Errorf("the picture says %q", texts)
	}
}
