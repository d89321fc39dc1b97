package webpage_test

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/test/browser"
)

var update = flag.Bool("update", false, "write docs/report.png")

// reader is someone who has a page open in Chromium.
type reader struct {
	*browser.Tab
	t *testing.T
}

// open fails the test, at its end, if the page has complained or asked for anything.
func open(t *testing.T, page []byte, scripts bool) reader {
	t.Helper()
	r := reader{browser.Start(t), t}
	r.AllowScripts(scripts)
	url := r.Open("report.html", page)
	t.Cleanup(func() {
		r.Text("h1") // collects the last events
		if len(r.Complaints) > 0 || !slices.Equal(r.Requests, []string{url}) {
			t.Errorf("the page complained of %q, and asked for %q", r.Complaints, r.Requests)
		}
	})
	return r
}

func (r reader) sees(selector string, want ...string) {
	r.t.Helper()
	if got := r.Text(selector); !slices.Equal(got, want) {
		r.t.Errorf("%s shows %q, want %q", selector, got, want)
	}
}

func (r reader) reads(selector string, phrases ...string) {
	r.t.Helper()
	got := strings.Join(r.Text(selector), "\n")
	for _, phrase := range phrases {
		if !strings.Contains(got, phrase) {
			r.t.Errorf("%s lacks %q in %q", selector, phrase, got)
		}
	}
}

func onMap(name string) string { return fmt.Sprintf(`[data-name=%q]`, name) }

// boxOf is where a router is in the window, once the map has been redrawn.
func (r reader) boxOf(name string) browser.Box {
	r.t.Helper()
	r.Until(`!document.querySelector("#sheet").style.transform`)
	return r.Box(onMap(name) + " > rect:last-of-type")
}

func (r reader) near(what string, got, want browser.Point) {
	r.t.Helper()
	if math.Hypot(got.X-want.X, got.Y-want.Y) > 3 {
		r.t.Errorf("%s is at %v, want %v", what, got, want)
	}
}

const sender = "core1.s31" // of carrier(50)

func TestTheMapPansAndZooms(t *testing.T) {
	r := open(t, html(t, carrier(50).page(t)), true)
	whole := r.boxOf(sender)
	at := whole.Middle()

	r.Scroll(at, -480, true)
	r.Until(fmt.Sprintf(`document.querySelector(%q).classList.contains("legible")`, onMap(sender)))
	zoomed := r.boxOf(sender)
	r.near("after a zoom, the router under the pointer", zoomed.Middle(), at)
	if times := zoomed.Width / whole.Width; math.Abs(times-4) > 0.3 {
		t.Errorf("the wheel magnified %.2f times, want 4", times)
	}
	r.sees(onMap(sender)+" text", sender)

	r.Drag(at, browser.Point{X: at.X - 150, Y: at.Y + 60})
	r.near("after a drag, the router", r.boxOf(sender).Middle(), browser.Point{X: at.X - 150, Y: at.Y + 60})
	r.reads("#selected", "Click a router") // a drag is no click
	r.Press("ArrowLeft")
	r.near("after an arrow key, the router", r.boxOf(sender).Middle(), browser.Point{X: at.X - 70, Y: at.Y + 60})

	r.Click(onMap(sender))
	r.reads("#selected", sender+" (0000.0000.00f1); sends its link to core2.s31 in 2 parts", "adjacent to core2.s31, pe6.s31, core2.s41")
	if links := browser.Eval[int](r.Tab, `document.querySelectorAll(".adjacent path").length`); links != 3 {
		t.Errorf("%d of its 3 links are picked out", links)
	}

	r.Click("#fit")
	r.near("after Show all, the router", r.boxOf(sender).Middle(), at)
	r.Click("#zoom-in")
	if times := r.boxOf(sender).Width / whole.Width; math.Abs(times-2) > 0.3 {
		t.Errorf("the button magnified %.2f times, want 2", times)
	}
	r.Click("#zoom-out")
	r.Scroll(at, 200, false)
	r.Until(`scrollY > 0`) // the wheel alone moves the page, and not the map
}

func TestSearchFindsOneRouterAmongFiveThousand(t *testing.T) {
	r := open(t, html(t, carrier(625).page(t)), true)
	r.sees("#map .routers text")
	found := func(name string) {
		t.Helper()
		r.near(name, r.boxOf(name).Middle(), r.Box("#map").Middle())
		r.sees(".selected text", name)
		if names := len(r.Text("#map .routers text")); names > 300 {
			t.Errorf("%d names are laid out, which is far more than are in sight", names)
		}
	}
	r.Type("#search", " PE4.s617 ")
	found("pe4.s617")
	r.Type("#search", "0000.0000.1388")
	found("pe6.s625")

	r.Type("#search", "core2.s62")
	r.reads("#matches", "7 routers match")
	r.Press("Enter")
	found("core2.s62")
	r.Press("Enter")
	found("core2.s620")
	r.sees("#matches", "2 of 7")

	r.Type("#search", ".*")
	r.sees("#matches", "No router matches.")
	r.sees(".found")

	r.Click("#headroom a")
	found("pe5.s625")
}

func TestTablesSort(t *testing.T) {
	n := carrier(50)
	n.sids[[2]int{10, 11}], n.sids[[2]int{18, 19}] = 45, 19
	r := open(t, html(t, n.page(t)), true)
	r.sees("#senders td:nth-child(6)", "1113", "489", "369")
	r.Click("#senders th:nth-child(6) button")
	r.sees("#senders td:nth-child(6)", "369", "489", "1113")
	r.Click("#senders th:nth-child(1) button")
	r.Click("#senders th:nth-child(1) button")
	r.sees("#senders td:nth-child(1)", "pe1.s03", "pe1.s02", sender)
	r.sees("#senders th[aria-sort=descending]", "Router")

	r.sees("#headroom td:nth-child(5)", "6", "30")
	r.Click("#headroom th:nth-child(1) button")
	r.sees("#headroom td:nth-child(5)", "30", "6")
}

func TestThePageReadsWithoutScriptsAndOnPaper(t *testing.T) {
	for _, medium := range []string{"no scripts", "paper"} {
		t.Run(medium, func(t *testing.T) {
			r := open(t, html(t, carrier(50).page(t)), medium == "paper")
			if medium == "paper" {
				r.Type("#search", sender) // which zooms in, and hides the flags
				zoomed := r.boxOf(sender)
				browser.Eval[bool](r.Tab, `addEventListener("beforeprint", () => window.printed = document.querySelector("#map svg").getAttribute("viewBox")), true`)
				if pdf, region := r.Print(), browser.Eval[string](r.Tab, "printed"); !bytes.HasPrefix(pdf, []byte("%PDF")) || !strings.HasPrefix(region, "0 0 ") {
					t.Errorf("%d bytes were printed of the region %s, want the whole network", len(pdf), region)
				}
				r.near("after printing, the router", r.boxOf(sender).Middle(), zoomed.Middle())
				r.UsePrintStyle()
			}
			r.reads("main > :first-child", "At risk now", sender+" sends its link to core2.s31 in 2 parts",
				"399 routers that have not shown support", "loses 5 x SRv6 End.X SID")
			r.sees(".flags text", sender+" sends its link to core2.s31 in 2 parts")
			r.reads("#headroom", "the next SRv6 End.X SID will not fit", "room for 1 more SRv6 End.X SID")
			r.reads("#releases", "Has not shown support", "and 390 more")
			r.sees(".controls")
			if names := len(r.Text("#map .routers text")); names != 400 {
				t.Errorf("%d routers of 400 are named", names)
			}
		})
	}
}

func TestHostnamesStayText(t *testing.T) {
	var asked atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { asked.Add(1) }))
	defer server.Close()
	names := []string{
		`</title></text></svg></script><script>alert(1)</script><img src="` + server.URL + `" onerror=alert(2)>`,
		`" onclick="alert(3)" x='`,
		`&lt;b&gt;{{.Policy}}<!--`,
		`javascript:alert(4)//"]`,
		`__proto__`,
	}
	tame, hostile := carrier(6), carrier(6)
	// They go to the sender, the far end of its link, and routers near the limit.
	for i, router := range []int{40, 33, 3, 4, 46} {
		hostile.names[router] = names[i]
	}
	hostile.names[0] = "\x1b[2J\u202egnp.exe\x00"
	const elements = `[...document.querySelectorAll("*")].map(e => e.localName + " " + e.getAttributeNames().filter(a => a != "class")).filter(e => !e.startsWith("path")).sort()`
	want := browser.Eval[[]string](open(t, html(t, tame.page(t)), true).Tab, elements)

	page := hostile.page(t)
	page.Graph.Title = names[0]
	r := open(t, html(t, page), true)
	if diff := cmp.Diff(want, browser.Eval[[]string](r.Tab, elements)); diff != "" {
		t.Errorf("hostnames changed the elements of the page:\n%s", diff)
	}
	r.sees("h1", names[0])
	r.sees("#senders a", names[0], names[1])
	r.reads("#headroom", names[2:]...)
	for _, name := range append(names, `\x1b[2J\u202egnp.exe\x00`) {
		r.Type("#search", name)
		r.reads("#selected", name+" (0000.")
		r.Click(".selected")
	}
	r.Click("#senders th button")
	r.Click("#headroom a")
	if asked.Load() > 0 {
		t.Error("a hostname made the page ask a server")
	}
}

// The policy is the second defense, so this test takes away the first.
func TestThePolicyStopsMarkupThatWasNotEscaped(t *testing.T) {
	var asked atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { asked.Add(1) }))
	defer server.Close()
	markup := fmt.Appendf(nil, `<script>document.title = "ran"</script><img src=%q><style>h1 { display: none }</style><main>`, server.URL)
	page := bytes.Replace(html(t, carrier(1).page(t)), []byte("<main>"), markup, 1)
	tab := browser.Start(t)
	obeyed := func(page []byte) [3]bool {
		// A mail program may change the line ends.
		tab.Open("report.html", bytes.ReplaceAll(page, []byte("\n"), []byte("\r\n")))
		if len(tab.Text("#search")) != 1 {
			t.Errorf("the page's own script or style was refused: %q", tab.Complaints)
		}
		return [3]bool{browser.Eval[bool](tab, `document.title === "ran"`), asked.Load() > 0, len(tab.Text("h1")) == 0}
	}
	if got := obeyed(page); got != [3]bool{} {
		t.Errorf("under the policy, the script, the image and the style took effect: %v", got)
	}
	if got := obeyed(bytes.Replace(page, []byte("Content-Security-Policy"), nil, 1)); got != [3]bool{true, true, true} {
		t.Errorf("the test proves nothing: without the policy, what took effect is %v", got)
	}
}

func TestTheFirstScreenShowsTheSenderAmongFourHundred(t *testing.T) {
	const width, height = 1100, 856
	r := open(t, html(t, carrier(50).page(t)), true)
	r.Resize(width, height)
	r.Click("#fit")
	for selector, least := range map[string]float64{".flags text": 300, ".flags circle": 40, `.strained path[stroke="#cf222e"]`: 8} {
		if b := r.Box(selector); max(b.Width, b.Height) < least || b.X < 0 || b.X+b.Width > width || b.Y+b.Height > height {
			t.Errorf("%s is at %+v, which is small or out of sight", selector, b)
		}
	}
	if *update {
		if err := os.WriteFile("../../../docs/report.png", fewColors(t, r.Screenshot()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
