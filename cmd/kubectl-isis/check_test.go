package main

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
)

const sampleCapture = "../../examples/captures/sample.pcap"

type checkResult struct {
	code           exitCode
	stdout, stderr string
}

func runCheck(stdin string, args ...string) checkResult {
	var stdout, stderr strings.Builder
	code := run(append([]string{"check"}, args...), strings.NewReader(stdin), &stdout, &stderr)
	return checkResult{code, stdout.String(), stderr.String()}
}

// expect requires the words on stderr and nothing on stdout if the check
// failed, and else the other way round. A router that was read is shown either way.
func (r checkResult) expect(t *testing.T, code exitCode, words ...string) {
	t.Helper()
	said, silent := r.stdout, r.stderr
	if code == exitFailed {
		said, silent = silent, said
		silent, _, _ = strings.Cut(silent, "The router that was read")
	}
	if r.code != code || silent != "" || slices.ContainsFunc(words, func(w string) bool { return !strings.Contains(said, w) }) {
		t.Errorf("want exit %d and %q, got exit %d\nstdout: %s\nstderr: %s", code, words, r.code, r.stdout, r.stderr)
	}
}

func captureBytes(t *testing.T, lsps ...isis.LSP) string {
	var b strings.Builder
	if err := capturetest.Write(&b, lsps, nil); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func fileHolding(t *testing.T, content string) string {
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestCheckOfTheSampleReadsAtAGlance(t *testing.T) {
	want := `SENDING: multi-part TLVs reach routers that have not shown support for them.

  Sent in parts (1)
    core-fra  TLV 22 for the link to core-mad (0000.0000.0003.00 link IDs 6/7 local 100.64.0.6 remote 100.64.0.7): 2 parts, 337 octets
              in level 2 it reaches edge-mad, which has not shown support
              a receiver that keeps only the first part loses: 4 x SRv6 End.X SID (sub-TLV 43)

BLOCKED: multi-part TLVs are not safe to send in level 2.

level 2: blocked, 7 of 8 routers supported, 1 has not shown support

  Blockers (1)
    edge-mad  0000.0000.0007  Unsupported  does not advertise sub-TLV 30
`
	if diff := cmp.Diff(checkResult{exitBlocked, want, ""}, runCheck("", sampleCapture), cmp.AllowUnexported(checkResult{})); diff != "" {
		t.Error(diff)
	}
}

func TestCheckExitCodes(t *testing.T) {
	open := captureBytes(t, Router(1, Support(), Links(2)), Router(2, Support(), Links(1)))
	purge := Fragment(1, 0)
	purge.Lifetime = 0
	runCheck(open, "-").expect(t, exitOK, "OPEN", "2 of 2 routers", "Warning: level 2: no CSNP")
	runCheck(open, "-", "--from", "r2", "-o", "YAML").expect(t, exitOK, "open: true")
	runCheck(open[:len(open)-5], "-").expect(t, exitBlocked, "cut short", "0000.0000.0002  Unknown")
	runCheck(open, "-", "--big-tlv-container", "0xFC", "--big-tlv-capability=0251").expect(t, exitBlocked, "Big-TLV is not safe", "2 have not shown support, all for one reason: does not advertise the Big-TLV")
	runCheck(captureBytes(t, purge), "-").expect(t, exitFailed, "standard input: there is no live LSP", "tcpdump")
	runCheck("hello", "-").expect(t, exitFailed, "neither pcap nor pcapng", "tcpdump")
	for want, args := range map[string][]string{
		"give one capture":          {},
		"give one capture file":     {""},
		"mergecap":                  {"a", "b"},
		"unknown flag":              {"-", "--nope"},
		"json, yaml":                {"-", "-o", "xml"},
		`no\x1bne: no such file`:    {"no\x1bne"},
		"name one capture in it":    {t.TempDir()},
		"write gnmi://HOST:PORT":    {"r1.example.net:57400"},
		`is called "r9"`:            {"-", "--from", "r9"},
		"give both":                 {"-", "--big-tlv-container", "252"},
		"assigned to Authenticatio": {"-", "--big-tlv-container", "10"},
		"from 1 to 255":             {"-", "--big-tlv-capability", "256"},
		"--plaintext is for a live": {"-", "--plaintext"},
		"--manifests is for a live": {"-", "--manifests"},
	} {
		runCheck(open, args...).expect(t, exitFailed, want)
	}
}

func TestASourceWithNoVerbIsPointedToCheck(t *testing.T) {
	for _, source := range []string{"isis.pcap", "captures/today", "gnmi://audit:hunter2@127.0.0.1:1"} {
		var out strings.Builder
		code := run([]string{source}, strings.NewReader(""), &out, &out)
		if code != exitFailed || !strings.Contains(out.String(), "kubectl isis check FILE") || strings.Contains(out.String(), "hunter2") {
			t.Errorf("%s: exit %d: %s", source, code, &out)
		}
	}
}

func TestCheckJSONAndYAMLAgree(t *testing.T) {
	var fromJSON, fromYAML audit.Report
	if err := json.Unmarshal([]byte(runCheck("", sampleCapture, "-o", "json").stdout), &fromJSON); err != nil {
		t.Fatal(err)
	}
	if err := yaml.UnmarshalStrict([]byte(runCheck("", sampleCapture, "-oyaml").stdout), &fromYAML); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(fromJSON, fromYAML, cmpopts.IgnoreUnexported(audit.Scope{}, audit.Router{})); diff != "" || len(fromJSON.Scopes[0].Routers) != 8 || fromJSON.Scopes[0].MultiPart[0].Parts != 2 {
		t.Errorf("%s\n%+v", diff, fromJSON)
	}
}

func TestCheckTextIsBoundedUnlessAskedForAll(t *testing.T) {
	var lsps []isis.LSP
	for n := 1; n <= 500; n++ {
		lsps = append(lsps, Router(n, Links(n%500+1, (n+498)%500+1), TLV(135, Hex("00"))))
	}
	file := captureBytes(t, append(lsps, Fragment(500, 1, TLV(137, []byte("again"))))...)
	short := runCheck(file, "-")
	short.expect(t, exitBlocked, "500 have not shown support, all for one reason", "... and 491 more", "ForbiddenRepeat")
	if few, all := strings.Count(short.stdout, "\n"), strings.Count(runCheck(file, "-", "--all").stdout, "\n"); few > 40 || all < 1000 {
		t.Errorf("%d lines, and %d with --all", few, all)
	}
}

func TestCheckPrintsNoControlCharacterAndNoKey(t *testing.T) {
	hostile := Fragment(1, 0, TLV(10, []byte("\x01labtest")), TLV(137, []byte("\x1b[2J\t\r\u202e\xff%s")), TLV(22, Hex("00")))
	requireClean := func(t *testing.T, path string) {
		for _, format := range []string{"text", "json", "yaml"} {
			r := runCheck("", path, "--all", "-o", format)
			out := r.stdout + r.stderr
			if r.code != exitBlocked || strings.ContainsAny(out, "\x1b\t\r\u202e") || strings.Contains(out, "labtest") || strings.Contains(out, hex.EncodeToString([]byte("labtest"))) {
				t.Errorf("%s: exit %d: %q", format, r.code, out)
			}
		}
	}
	requireClean(t, fileHolding(t, captureBytes(t, hostile)))
	t.Run("recorded", func(t *testing.T) {
		path := Data(t, "captures/frr844-lan.pcap")[0]
		if b, err := os.ReadFile(path); err != nil || !bytes.Contains(b, []byte("labtest")) {
			t.Fatalf("the capture has no key to leak: %v", err)
		}
		requireClean(t, path)
	})
}

func TestCheckOfRecordedCaptures(t *testing.T) {
	for _, path := range Data(t, "captures/*") {
		switch name, r := filepath.Base(path), runCheck("", path); {
		case strings.Contains(name, "_poi"), strings.Contains(name, "_sid"):
			r.expect(t, exitFailed, "no live LSP")
		case strings.Contains(name, "with-multipart"):
			r.expect(t, exitBlocked, "x9  0000.0000.0009  Unknown      not reachable", "SENDING", "x9  TLV 22 for", "x9  TLV 242 for")
		default:
			if r.expect(t, exitBlocked); strings.Contains(r.stdout, "Already multi-part") || strings.Contains(r.stdout, "SENDING") || strings.Contains(r.stdout, "Malformed") {
				t.Errorf("%s: %s", name, r.stdout)
			}
		}
	}
}

func FuzzPrintJSON(f *testing.F) {
	f.Add(`{"a":[],"b":{},"c":[{"d":"\"[{,:\\"},[[]],1.5,null],"e":"\n"}`)
	f.Fuzz(func(t *testing.T, document string) {
		var value any
		if json.Unmarshal([]byte(document), &value) != nil {
			return
		}
		value = []any{strings.Repeat("x", 4070), value} // so that it straddles two steps of the indenter
		var got, want bytes.Buffer
		reference := json.NewEncoder(&want)
		reference.SetIndent("", "  ")
		reference.SetEscapeHTML(false)
		if fmt.Sprint(printJSON(&got, value)) != fmt.Sprint(reference.Encode(value)) || got.String() != want.String() {
			t.Errorf("got %s, want %s", &got, &want)
		}
	})
}
