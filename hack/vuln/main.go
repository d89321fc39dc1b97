// Command vuln runs govulncheck, and fails if the code can reach a vulnerability in a module.
// One in the standard library is only reported: it depends on the Go that is
// installed, and no change to this repository mends it.
//
//	vuln GOVULNCHECK DATABASE PACKAGE...
package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"slices"
)

func main() {
	if len(os.Args) < 4 {
		fmt.Fprintln(os.Stderr, "usage: vuln GOVULNCHECK DATABASE PACKAGE...")
		os.Exit(2)
	}
	if err := run(os.Stdout, os.Args[1], os.Args[2], os.Args[3:]...); err != nil {
		fmt.Fprintln(os.Stderr, "vuln:", err)
		os.Exit(1)
	}
}

// message is one in the stream of govulncheck -format json.
type message struct {
	OSV     *struct{ ID, Summary string }
	Finding *finding
}

type finding struct {
	OSV          string
	FixedVersion string `json:"fixed_version"`
	// Trace begins at what is vulnerable. It names a function only if that is reached.
	Trace []struct{ Module, Version, Package, Function string }
}

func run(out io.Writer, govulncheck, database string, packages ...string) error {
	cmd := exec.Command(govulncheck, append([]string{"-format=json", "-db=" + database}, packages...)...)
	cmd.Stderr = os.Stderr
	stream, err := cmd.Output()
	if err != nil {
		return fmt.Errorf("running govulncheck: %w", err)
	}
	summaries, reached := map[string]string{}, map[string]finding{}
	for decoder := json.NewDecoder(bytes.NewReader(stream)); decoder.More(); {
		var m message
		switch err := decoder.Decode(&m); {
		case err != nil:
			return fmt.Errorf("reading govulncheck's output: %w", err)
		case m.OSV != nil:
			summaries[m.OSV.ID] = m.OSV.Summary
		case m.Finding != nil && m.Finding.Trace[0].Function != "":
			reached[m.Finding.Trace[0].Module+" "+m.Finding.OSV] = *m.Finding
		}
	}
	if len(summaries) == 0 {
		return fmt.Errorf("%s has no advisory on any module in use, not even an old one, so it cannot be the Go vulnerability database", database)
	}
	return report(out, summaries, reached)
}

func report(out io.Writer, summaries map[string]string, reached map[string]finding) error {
	inModules := 0
	for _, key := range slices.Sorted(maps.Keys(reached)) {
		f := reached[key]
		at, verdict := f.Trace[0], "note"
		if at.Module != "stdlib" && at.Module != "toolchain" {
			verdict = "FAIL"
			inModules++
		}
		fmt.Fprintf(out, "%s %s in %s %s, mended in %s: %s\n", verdict, f.OSV, at.Module, at.Version, cmp.Or(f.FixedVersion, "no version yet"), summaries[f.OSV])
	}
	fmt.Fprintf(out, "Advisories checked: %d. Reachable in modules: %d. Reachable in the standard library, which a newer Go mends: %d.\n",
		len(summaries), inModules, len(reached)-inModules)
	if inModules > 0 {
		return errors.New("move each module that is marked FAIL to its mended version, in go.mod and in hack/controlplane/go.mod alike")
	}
	return nil
}
