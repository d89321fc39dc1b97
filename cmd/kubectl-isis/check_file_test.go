package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing"
)

const sampleListing = "../../internal/plugin/listing/testdata/iosxr.txt"

func listingText(t *testing.T, path string) string {
	t.Helper()
	b, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(b)
}

func TestCheckReadsTheTextOfShowISISDatabase(t *testing.T) {
	words := []string{"SENDING", "core-1.ams  TLV 22 for the link to edge-2", "2 parts, about 101 octets", "this text is IOS XR verbose", "It hides system IDs"}
	runCheck("", sampleListing).expect(t, exitBlocked, words...)
	runCheck(listingText(t, sampleListing), "-", "--from", "edge-2").expect(t, exitBlocked, words...)
	runCheck("", sampleListing, "-o", "yaml").expect(t, exitBlocked, "notUnderstood: 0", "estimated: true", "systemID: hostname/edge-2")
	runCheck("", sampleListing, "--manifests").expect(t, exitFailed, "--manifests is for a live router")
}

func TestCheckSaysWhatToRunForTextThatItCannotRead(t *testing.T) {
	for text, cause := range map[string]string{
		"": "it is empty",
		"Rtr Base ISIS Instance 0 Database (detail)\n":                                       "SR OS",
		"IS-IS 1 (Level-2) Link State Database\nr1.00-00 * 0x00000001 0xabcd 900 /* 0/0/0\n": "brief listing",
	} {
		runCheck(text, "-").expect(t, exitFailed, cause, "show isis database verbose", "show isis database extensive", "gnmi://")
	}
	runCheck("\x00\x01\x02\x03", "-").expect(t, exitFailed, "neither pcap nor pcapng", "show isis database", "gnmi://")
}

func TestNoOutputShowsAMadeUpSystemIDOrAKey(t *testing.T) {
	// A missing LSP puts system IDs in reasons and findings too.
	text := strings.Replace(listingText(t, sampleListing), "  MPLS SRLG:", "  Metric: 10 IS-Extended absent.01\n  Metric: 10 IS-Extended absent.00\n  MPLS SRLG:", 1)
	text += listingText(t, filepath.Join(filepath.Dir(sampleListing), "frr.txt"))
	for _, args := range [][]string{
		{"check", "--all"}, {"check", "-o", "json", "--big-tlv-container=252", "--big-tlv-capability=251"},
		{"check", "-o", "html"}, {"graph"}, {"graph", "-o", "dot"}, {"graph", "-o", "json"},
	} {
		var out strings.Builder
		code := run(append(args, "-"), strings.NewReader(text), &out, &out)
		if s := out.String(); code == exitFailed || strings.Contains(s, listing.StandInPrefix) || strings.Contains(s, "not-to-be-printed") || !strings.Contains(s, "absent") {
			t.Errorf("%v printed:\n%s", args, s)
		}
	}
}

func TestGraphDrawsATextFileByItsName(t *testing.T) {
	t.Chdir(filepath.Dir(sampleListing))
	var out strings.Builder
	code := run([]string{"graph", "iosxr.txt", "-o", "dot"}, strings.NewReader(""), &out, &out)
	if code != exitOK || !strings.Contains(out.String(), `"hostname/core-1.ams" -- "hostname/edge-2"`) {
		t.Errorf("exit code %d:\n%s", code, &out)
	}
}
