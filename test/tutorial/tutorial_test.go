// Package tutorial types the manual's commands as they are written, and
// compares what they print with what the manual shows.
package tutorial

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

func TestTheManualShowsWhatItsCommandsPrint(t *testing.T) {
	for _, page := range []string{"README.md", "docs/tutorial.md"} {
		if len(steps(t, page)) == 0 {
			t.Fatalf("%s has no console block", page)
		}
	}
	exports, cache := startLab(t), t.TempDir()
	// The README goes first, because it shows the lab as it starts.
	for _, s := range append(steps(t, "README.md"), steps(t, "docs/tutorial.md")...) {
		t.Log("$", s.command)
		run := func() error {
			shell := exec.Command("sh", "-c", exports+"\n"+s.command)
			shell.Dir, shell.Env = lab.Path(), append(os.Environ(), "KUBECACHEDIR="+cache)
			out, err := shell.CombinedOutput() // status and check exit with 1 as part of their answer
			if !shows(s.output, string(out)) {
				return errors.Join(fmt.Errorf("%s printed:\n%s\nbut the manual shows:\n%s", s.command, out, s.output), err)
			}
			return nil
		}
		if onlyLooks.MatchString(s.command) {
			rig.Eventually(t, run)
		} else {
			rig.Must(t, run())
		}
	}
}

// onlyLooks matches the commands that a reader would repeat if the operator had not caught up.
var onlyLooks = regexp.MustCompile(`^kubectl (get|isis status|isis plan) `)

// startLab runs what make lab runs, and returns the line that it asks the reader to paste.
func startLab(t *testing.T) (exports string) {
	dir := t.TempDir()
	for _, command := range []string{"manager", "kubectl-isis"} {
		_, err := lab.Build(dir, command)
		rig.Must(t, err)
	}
	if out, err := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-w", "-o", dir, lab.Path("hack", "lab")).CombinedOutput(); err != nil {
		t.Fatalf("building the lab: %v\n%s", err, out)
	}
	serve := exec.Command(filepath.Join(dir, "lab"), "serve")
	serve.Stderr = os.Stderr
	out, err := serve.StdoutPipe()
	rig.Must(t, err)
	rig.Must(t, serve.Start())
	t.Cleanup(func() {
		_ = serve.Process.Signal(os.Interrupt) // it may have ended, which Wait reports
		_, _ = io.Copy(io.Discard, out)
		if err := serve.Wait(); err != nil {
			t.Errorf("the lab ended with %v", err)
		}
	})
	for lines := bufio.NewScanner(out); lines.Scan(); {
		if strings.Contains(lines.Text(), "export KUBECONFIG=") {
			return lines.Text()
		}
	}
	t.Fatal("the lab printed no export line")
	return ""
}
