// Package browser drives a real Chromium for tests, over the DevTools protocol
// on a pair of pipes. The browser can look up no name, so it reaches only loopback.
package browser

import (
	"bufio"
	"encoding/json"
	"os"
	"os/exec"
	"syscall"
	"testing"
	"time"
)

// patience is how long one answer may take on a loaded machine.
const patience = 3 * time.Minute

// Tab is the one tab of a browser. It is not safe for concurrent use.
type Tab struct {
	t       testing.TB
	send    *os.File
	receive *os.File
	replies *bufio.Reader
	session string
	lastID  int

	// Requests are the URLs that the page has asked for, its own among them.
	Requests []string
	// Complaints are its exceptions, dialogs and breaches of its security policy.
	Complaints []string
}

// Start opens a browser that ends with the test. It skips the test if there is no Chromium.
func Start(t testing.TB) *Tab {
	t.Helper()
	program := find(t)
	profile, err := os.MkdirTemp("", "chromium")
	must(t, err)
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--disable-extensions", "--disable-dev-shm-usage", "--hide-scrollbars",
		"--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
		"--remote-debugging-pipe", "--user-data-dir=" + profile,
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // it does not start as root otherwise
	}
	commands, send, err := os.Pipe()
	must(t, err)
	receive, replies, err := os.Pipe()
	must(t, err)
	cmd := exec.Command(program, append(args, "about:blank")...)
	cmd.ExtraFiles, cmd.SysProcAttr = []*os.File{commands, replies}, &syscall.SysProcAttr{Setpgid: true}
	must(t, cmd.Start())
	_, _ = commands.Close(), replies.Close() // the browser has its own copies
	t.Cleanup(func() {
		// Nothing here fails in a way that says anything of the page.
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL)
		_, _, _, _ = cmd.Wait(), send.Close(), receive.Close(), os.RemoveAll(profile)
	})

	tab := &Tab{t: t, send: send, receive: receive, replies: bufio.NewReader(receive)}
	var opened struct{ TargetID, SessionID string }
	tab.call("Target.createTarget", fields{"url": "about:blank"}, &opened)
	tab.call("Target.attachToTarget", fields{"targetId": opened.TargetID, "flatten": true}, &opened)
	tab.session = opened.SessionID
	for _, domain := range []string{"Page", "Network", "Log", "Runtime"} {
		tab.call(domain+".enable", nil, nil)
	}
	tab.Resize(1200, 1000)
	return tab
}

func find(t testing.TB) string {
	t.Helper()
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if program, err := exec.LookPath(name); err == nil {
			return program
		}
	}
	t.Skip("chromium is not on the PATH")
	return ""
}

type fields = map[string]any

// message is a reply, or an event with the parameters that are of interest.
type message struct {
	ID     int
	Method string
	Result json.RawMessage
	Error  *struct{ Message string }
	Params struct {
		Request          struct{ URL string }
		Entry            struct{ Level, Text string }
		ExceptionDetails *exception
		Message          string
	}
}

type exception struct{ Exception struct{ Description string } }

// call runs a command, and notes the events that come before its reply.
func (tab *Tab) call(method string, params fields, result any) {
	tab.t.Helper()
	id := tab.post(method, params)
	m := tab.await(method, func(m message) bool { return m.ID == id })
	if m.Error != nil {
		tab.t.Fatalf("%s: %s", method, m.Error.Message)
	}
	if result != nil {
		must(tab.t, json.Unmarshal(m.Result, result))
	}
}

func (tab *Tab) post(method string, params fields) (id int) {
	tab.t.Helper()
	tab.lastID++
	b, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Method  string `json:"method"`
		Params  fields `json:"params,omitempty"`
		Session string `json:"sessionId,omitempty"`
	}{tab.lastID, method, params, tab.session})
	must(tab.t, err)
	_, err = tab.send.Write(append(b, 0))
	must(tab.t, err)
	return tab.lastID
}

func (tab *Tab) await(what string, wanted func(message) bool) message {
	tab.t.Helper()
	must(tab.t, tab.receive.SetReadDeadline(time.Now().Add(patience)))
	for {
		b, err := tab.replies.ReadBytes(0)
		if err != nil {
			tab.t.Fatalf("Chromium did not answer %s: %v", what, err)
		}
		var m message
		must(tab.t, json.Unmarshal(b[:len(b)-1], &m))
		switch m.Method {
		case "Network.requestWillBeSent":
			tab.Requests = append(tab.Requests, m.Params.Request.URL)
		case "Runtime.exceptionThrown":
			tab.Complaints = append(tab.Complaints, m.Params.ExceptionDetails.Exception.Description)
		case "Log.entryAdded":
			if m.Params.Entry.Level == "error" {
				tab.Complaints = append(tab.Complaints, m.Params.Entry.Text)
			}
		case "Page.javascriptDialogOpening":
			tab.Complaints = append(tab.Complaints, "a dialog opened: "+m.Params.Message)
			tab.post("Page.handleJavaScriptDialog", fields{"accept": false})
		}
		if wanted(m) {
			return m
		}
	}
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
