package main

import (
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
)

func TestCheckWritesAPageAndKeepsItsExitCode(t *testing.T) {
	runCheck("", sampleCapture, "-o", " HTML").expect(t, exitBlocked,
		"<title>At risk now: Capture sample.pcap</title>", "sends its link to core-mad in 2 parts", "edge-mad, which has not shown support", "</html>")
	runCheck("", "gnmi://127.0.0.1:1", "--manifests", "-o", "html").expect(t, exitFailed, "leave out -o html")
	runCheck("", sampleCapture, "-o", "htm").expect(t, exitFailed, "write json, yaml, html or text")
}

func TestThePageOfATextSaysWhatTheTextHides(t *testing.T) {
	runCheck("", "../../internal/plugin/listing/testdata/iosxe.txt", "-o", "html").expect(t, exitBlocked,
		"At risk now: Listing iosxe.txt", "so sizes are estimates", "It hides system IDs", `data-id="hostname/`, `">about `)
}

func TestOtherVerbsHaveNoPage(t *testing.T) {
	var stdout, stderr strings.Builder
	code := run([]string{"codepoints", "-o", "html"}, nil, &stdout, &stderr)
	checkResult{code, stdout.String(), stderr.String()}.expect(t, exitFailed, "write json, yaml or text")
}

func TestATitleTellsNoFolderAndNoUser(t *testing.T) {
	for source, want := range map[string]string{
		"/home/someone/isis.pcap":           "Capture isis.pcap",
		"-":                                 "Capture from standard input",
		"gnmi://audit@r1.example.net:57400": "Database of r1.example.net",
		"gnmi://audit:secret@[bad":          "Database of a router",
	} {
		if got := sourceTitle(source, &audit.Report{}); got != want {
			t.Errorf("the title of %s is %q, want %q", source, got, want)
		}
	}
}
