package listing_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/isis/isistest"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing"
)

// Each sample shows one network: core-1.ams sends its link to edge-2 in two parts.
var dialects = []string{"iosxr", "iosxe", "eos", "junos", "frr"}

func sample(t testing.TB, dialect string) string {
	t.Helper()
	return contents(t, filepath.Join("testdata", dialect+".txt"))
}

func contents(t testing.TB, path string) string {
	t.Helper()
	b, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(b)
}

func read(t *testing.T, text string) *listing.Listing {
	t.Helper()
	l, err := listing.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func check(t *testing.T, text string) *audit.Report {
	t.Helper()
	report, err := audit.RunListing(read(t, text), audit.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// edit replaces the first of each old string by the new one after it.
func edit(t *testing.T, text string, pairs ...string) string {
	t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("the text lacks %q", pair[0])
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	return text
}

// entries lists each entry's TLV, key and size, and fails on any that is malformed.
func entries(t *testing.T, l *listing.Listing) (lines []string) {
	t.Helper()
	for _, p := range l.Processes {
		for _, lsp := range p.LSPs {
			for tlv, err := range lsp.TLVs() {
				items, itemErr := isis.AppendItems(nil, tlv)
				if err != nil || itemErr != nil {
					t.Fatalf("LSP %s is malformed: %v, %v", lsp.ID, err, itemErr)
				}
				for _, item := range items {
					key := item.Key()
					if far, ok := item.FarEnd(); ok && l.StandIns[far.System] != "" {
						key = strings.Replace(key, far.System.String(), l.StandIns[far.System], 1)
					}
					lines = append(lines, fmt.Sprintf("%d %s: %d", item.Type, key, item.Size()))
				}
			}
		}
	}
	return lines
}

func senders(report *audit.Report) (lines []string) {
	for _, o := range report.Sending() {
		lines = append(lines, fmt.Sprintf("%s %s %s in %d", o.Hostname, o.Codepoint, o.Key, o.Parts))
	}
	return lines
}

// The sizes are worked out from the layouts in RFCs 5305, 5307, 5308, 7981, 8667, 9350, 9352 and 9479.
func TestEntriesAreRebuiltWithTheirKeysAndSizes(t *testing.T) {
	const there, back = " local 198.51.100.1 remote 198.51.100.2", " local 198.51.100.2 remote 198.51.100.1"
	for dialect, want := range map[string][]string{
		"iosxr": {
			"242 router ID 192.0.2.1: 26", "22 edge-2.00" + there + ": 94", "128 192.0.2.1/32: 12", "135 192.0.2.1/32: 18",
			"138 edge-2.00 link IDs 8/9: 24", "22 edge-2.00" + there + ": 30", "22 core-1.ams.00" + back + ": 23",
			"237 2001:db8:2::/48 topology 2: 14", "27 2001:db8:2::/48 topology 2: 38",
		},
		"iosxe": {
			"242 router ID 192.0.2.1: 15", "22 edge-2.00" + there + ": 38", "22 edge-2.00" + there + ": 30", "128 192.0.2.1/32: 12",
			"135 192.0.2.1/32: 34", "22 core-1.ams.00" + back + ": 23", "237 2001:db8:2::/48 topology 2: 14", "27 2001:db8:2::/48 topology 2: 38",
		},
		"eos": {
			"22 0000.0000.0002.00" + there + ": 23", "22 0000.0000.0002.00" + there + ": 23", "128 192.0.2.1/32: 12", "135 192.0.2.1/32: 18",
			"242 router ID 192.0.2.1: 20", "238 0000.0000.0002.00 local 198.51.100.1: 21", "22 0000.0000.0001.00" + back + ": 23",
			"237 2001:db8:2::/48 topology 2: 14", "27 2001:db8:2::/48 topology 2: 44",
		},
		"junos": {
			"22 edge-2.00" + there + ": 251", "22 edge-2.00" + there + ": 40", "128 192.0.2.1/32: 12", "135 192.0.2.1/32: 18",
			"242 router ID 192.0.2.1: 9", "22 core-1.ams.00" + back + ": 23", "236 2001:db8:2::/48: 12", "27 2001:db8:2::/48 topology 2: 16",
		},
		"frr": {
			"242 router ID 192.0.2.1: 12", "22 0000.0000.0002.00" + there + ": 33", "22 0000.0000.0002.00" + there + ": 30", "128 192.0.2.1/32: 12",
			"135 192.0.2.1/32: 18", "22 0000.0000.0001.00" + back + ": 23", "237 2001:db8:2::/48 topology 2: 14", "27 2001:db8:2::/48 topology 2: 38",
		},
	} {
		t.Run(dialect, func(t *testing.T) {
			l := read(t, sample(t, dialect))
			if diff := cmp.Diff(want, entries(t, l)); diff != "" {
				t.Error(diff)
			}
			if l.NotUnderstood > 0 || len(l.Warnings) > 0 || len(l.Formats) != 1 {
				t.Errorf("lines %v were not understood, with warnings %q and formats %v", l.FirstNotUnderstood, l.Warnings, l.Formats)
			}
		})
	}
}

func TestEveryDialectShowsTheSender(t *testing.T) {
	const adjSID, hidden = "Adjacency Segment Identifier (sub-TLV 31)", "what the later parts hold and this text does not show"
	lost := map[string][]string{"iosxr": {adjSID}, "iosxe": {adjSID}, "eos": {hidden}, "junos": {adjSID, hidden}, "frr": {adjSID}}
	for _, dialect := range dialects {
		t.Run(dialect, func(t *testing.T) {
			report := check(t, sample(t, dialect))
			sending := report.Sending()
			if report.Risk != audit.RiskSending || len(sending) != 1 {
				t.Fatalf("the risk is %s, from %q", report.Risk, senders(report))
			}
			o := sending[0]
			if o.Hostname != "core-1.ams" || o.Neighbor.Hostname != "edge-2" || o.Parts != 2 || !o.Estimated || !slices.Equal(o.Lost, lost[dialect]) {
				t.Errorf("got %+v", o)
			}
			s := report.Scopes[0]
			if s.Counts != (audit.Counts{Unknown: 2}) || s.Routers[0].LSDB.Adjacencies != 1 || len(s.Findings) > 0 {
				t.Errorf("got %+v, %d adjacencies and the findings %v", s.Counts, s.Routers[0].LSDB.Adjacencies, s.Findings)
			}
		})
	}
}

func TestRecordedListings(t *testing.T) {
	for name, want := range map[string]struct {
		format  string
		risk    audit.Risk
		routers []int
		senders []string
	}{
		"iosxe-genieparser-6":    {"IOS XE verbose", audit.RiskSending, []int{3}, []string{"R1 135 1.1.1.1/32 in 2"}},
		"iosxe-genieparser-10":   {"IOS XE verbose", audit.RiskSending, []int{4}, []string{"pireg-ultra3-10 135 3.3.3.3/32 in 2"}},
		"iosxr-genieparser-srv6": {"IOS XR detail", audit.RiskUnknown, []int{4}, nil},
		"iosxr-n2g":              {"IOS XR verbose", audit.RiskNone, []int{4, 6, 2, 4}, nil},
		"eos-bgplab":             {"EOS detail", audit.RiskUnknown, []int{3}, nil},
		"junos-ttp-templates":    {"Junos extensive", audit.RiskUnknown, []int{2}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			report := check(t, contents(t, isistest.Data(t, "cli/"+name+".txt")[0]))
			var routers []int
			for _, s := range report.Scopes {
				routers = append(routers, len(s.Routers))
			}
			if report.Text.Formats[0].Name != want.format || report.Text.NotUnderstood > 0 || report.Risk != want.risk ||
				!slices.Equal(routers, want.routers) || !slices.Equal(senders(report), want.senders) {
				t.Errorf("got %+v, risk %s, routers %v and senders %q", report.Text, report.Risk, routers, senders(report))
			}
		})
	}
}

// Junos states the length of a link's sub-TLVs, which checks the sizes that the tables give them.
func TestSizesAddUpToWhatJunosStates(t *testing.T) {
	text := contents(t, isistest.Data(t, "cli/junos-ttp-templates.txt")[0])
	if got := entries(t, read(t, edit(t, text, " SubTLV len: 74", "")))[0]; !strings.HasSuffix(got, ": 85") {
		t.Errorf("got %s, and Junos says 85 octets", got)
	}
}

func TestTheSRLGsOfARecordedIOSXRHaveTheLengthsThatItStates(t *testing.T) {
	text := contents(t, isistest.Data(t, "cli/iosxr-verbose-internal.txt")[0])
	l := read(t, edit(t, text, "<..snipped..>", "IS-IS 1 (Level-2) Link State Database\nP7.00-00 0x1 0x1 900 0/0/0"))
	if got, want := entries(t, l), []string{"138 P3.00 link IDs 8/8: 20", "238 P3.00 link IDs 8/8: 26"}; !slices.Equal(got, want) || l.NotUnderstood > 0 {
		t.Errorf("got %q without lines %v, want %q", got, l.FirstNotUnderstood, want)
	}
}
