package browser

import (
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"time"
)

// Open saves a page under a file name, as a mail program would, and loads it. It returns the URL.
func (tab *Tab) Open(name string, content []byte) string {
	tab.t.Helper()
	file := url.URL{Scheme: "file", Path: filepath.Join(tab.t.TempDir(), name)}
	must(tab.t, os.WriteFile(file.Path, content, 0o600))
	tab.Requests, tab.Complaints = nil, nil
	tab.call("Page.navigate", fields{"url": file.String()}, nil)
	tab.Until(fmt.Sprintf(`location.href === %q && document.readyState === "complete"`, file.String()))
	return file.String()
}

// Resize sets the size of the window, in pixels.
func (tab *Tab) Resize(width, height int) {
	tab.t.Helper()
	tab.call("Emulation.setDeviceMetricsOverride", fields{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}, nil)
}

// AllowScripts turns the scripts of the pages that are opened next on or off. Eval works either way.
func (tab *Tab) AllowScripts(allowed bool) {
	tab.t.Helper()
	tab.call("Emulation.setScriptExecutionDisabled", fields{"value": !allowed}, nil)
}

// Eval returns the value of a JavaScript expression, or of the promise that it gives.
func Eval[T any](tab *Tab, expression string) (value T) {
	tab.t.Helper()
	var reply struct {
		Result           struct{ Value json.RawMessage }
		ExceptionDetails *exception
	}
	tab.call("Runtime.evaluate", fields{"expression": expression, "returnByValue": true, "awaitPromise": true}, &reply)
	if reply.ExceptionDetails != nil {
		tab.t.Fatalf("%s: %s", expression, reply.ExceptionDetails.Exception.Description)
	}
	if err := json.Unmarshal(reply.Result.Value, &value); err != nil {
		tab.t.Fatalf("%s: %v", expression, err)
	}
	return value
}

// Until waits for an expression to be true.
func (tab *Tab) Until(expression string) {
	tab.t.Helper()
	for deadline := time.Now().Add(patience); !Eval[bool](tab, expression); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			tab.t.Fatalf("still not true: %s", expression)
		}
	}
}

// Text returns what a reader sees of each element that a selector matches.
func (tab *Tab) Text(selector string) []string {
	tab.t.Helper()
	return Eval[[]string](tab, fmt.Sprintf(`[...document.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(e => e.innerText ?? e.textContent)`, selector))
}

// Point is a place in the window.
type Point struct{ X, Y float64 }

// Box is where an element is in the window.
type Box struct{ X, Y, Width, Height float64 }

// Middle returns the center of b.
func (b Box) Middle() Point { return Point{b.X + b.Width/2, b.Y + b.Height/2} }

// Box returns the place of the first element that a selector matches.
func (tab *Tab) Box(selector string) Box {
	tab.t.Helper()
	return Eval[Box](tab, fmt.Sprintf(`document.querySelector(%q).getBoundingClientRect().toJSON()`, selector))
}

func (tab *Tab) mouse(kind string, at Point) {
	tab.t.Helper()
	tab.call("Input.dispatchMouseEvent", fields{"type": kind, "x": at.X, "y": at.Y, "button": "left", "clickCount": 1}, nil)
}

// Click scrolls to an element, and clicks its middle with the mouse.
func (tab *Tab) Click(selector string) {
	tab.t.Helper()
	Eval[bool](tab, fmt.Sprintf(`document.querySelector(%q).scrollIntoView({block: "nearest"}), true`, selector))
	at := tab.Box(selector).Middle()
	tab.mouse("mousePressed", at)
	tab.mouse("mouseReleased", at)
}

// Drag moves the mouse with its button down.
func (tab *Tab) Drag(from, to Point) {
	tab.t.Helper()
	tab.mouse("mousePressed", from)
	tab.mouse("mouseMoved", Point{(from.X + to.X) / 2, (from.Y + to.Y) / 2})
	tab.mouse("mouseMoved", to)
	tab.mouse("mouseReleased", to)
}

// Scroll turns the mouse wheel by so many pixels down, with or without Ctrl.
func (tab *Tab) Scroll(at Point, down float64, ctrl bool) {
	tab.t.Helper()
	event := fields{"type": "mouseWheel", "x": at.X, "y": at.Y, "deltaX": 0, "deltaY": down}
	if ctrl {
		event["modifiers"] = 2
	}
	tab.call("Input.dispatchMouseEvent", event, nil)
}

// Type replaces the text of an input.
func (tab *Tab) Type(selector, text string) {
	tab.t.Helper()
	tab.Click(selector)
	Eval[bool](tab, `document.activeElement.select(), true`)
	tab.call("Input.insertText", fields{"text": text}, nil)
}

// Press presses a key, such as Enter.
func (tab *Tab) Press(key string) {
	tab.t.Helper()
	for _, kind := range []string{"keyDown", "keyUp"} {
		tab.call("Input.dispatchKeyEvent", fields{"type": kind, "key": key}, nil)
	}
}

// Screenshot returns the window as a PNG.
func (tab *Tab) Screenshot() []byte {
	tab.t.Helper()
	var reply struct{ Data []byte }
	tab.call("Page.captureScreenshot", nil, &reply)
	return reply.Data
}

// Print returns the page as a PDF.
func (tab *Tab) Print() []byte {
	tab.t.Helper()
	var reply struct{ Data []byte }
	tab.call("Page.printToPDF", nil, &reply)
	return reply.Data
}

// UsePrintStyle lays the page out as for paper.
func (tab *Tab) UsePrintStyle() {
	tab.t.Helper()
	tab.call("Emulation.setEmulatedMedia", fields{"media": "print"}, nil)
}
