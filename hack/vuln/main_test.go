package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const govulncheck = "../../bin/tools/govulncheck"

// database holds one made-up advisory, on every version of a function.
func database(t *testing.T, module, path, function string) string {
	dir := t.TempDir()
	advisory := fmt.Sprintf(`{"id": "GO-0000-0001", "modified": "2026-01-01T00:00:00Z", "summary": "made up", "affected": [{
		"package": {"name": %q, "ecosystem": "Go"}, "ranges": [{"type": "SEMVER", "events": [{"introduced": "0"}]}],
		"ecosystem_specific": {"imports": [{"path": %q, "symbols": [%q]}]}}]}`, module, path, function)
	if err := os.WriteFile(filepath.Join(dir, "GO-0000-0001.json"), []byte(advisory), 0o600); err != nil {
		t.Fatal(err)
	}
	return "file://" + dir
}

func TestOnlyAReachableAdvisoryOnAModuleFails(t *testing.T) {
	if _, err := os.Stat(govulncheck); err != nil {
		t.Skip("govulncheck is not built: make vuln builds it")
	}
	const gjson = "github.com/tidwall/gjson"
	for _, c := range []struct {
		module, path, function, want string
		fails                        bool
	}{
		{gjson, gjson, "Valid", "FAIL GO-0000-0001 in " + gjson, true},
		{gjson, gjson, "AddModifier", "Reachable in modules: 0", false},
		{"stdlib", "strconv", "Quote", "note GO-0000-0001 in stdlib", false},
		{"example.com/unused", "example.com/unused", "F", "cannot be the Go vulnerability database", true},
	} {
		var out strings.Builder
		err := run(&out, govulncheck, database(t, c.module, c.path, c.function), "./testdata/probe")
		if (err != nil) != c.fails || !strings.Contains(fmt.Sprint(&out, err), c.want) {
			t.Errorf("%s.%s: want %q, got %v and:\n%s", c.path, c.function, c.want, err, &out)
		}
	}
}
