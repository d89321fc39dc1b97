package listing_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
)

// xr is a listing of IOS XR in which router a has a link to b, and then more.
func xr(more string) string {
	return `a#show isis database verbose
IS-IS 1 (Level-2) Link State Database
a.00-00 0x0000000a 0x1234 900 /1200 0/0/0
  Hostname: a
  Metric: 10 IS-Extended b.00
    Interface IP Address: 10.0.0.1
` + more + `b.00-00 0x0000000a 0x1234 900 /1200 0/0/0
  Hostname: b
  Metric: 10 IS-Extended a.00
 Total Level-2 LSP count: 2
`
}

func endXSIDs(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "    END.X SID: 2001:db8::%x B:0 S:0 P:0 uA Alg:0\n", i)
	}
	return b.String()
}

func TestRiskIsNoGreenerThanTheTextAllows(t *testing.T) {
	const prefix = "  Metric: 10 IP-Extended 10.0.0.0/24\n"
	quiet := xr("")
	detail := edit(t, quiet, "verbose", "detail", "    Interface IP Address: 10.0.0.1\n", "")
	eos := edit(t, sample(t, "eos"), "198.51.100.1\n      Reach", "198.51.100.9\n      Reach")
	junos := edit(t, sample(t, "junos"), "len: 240\n      IP address: 198.51.100.1", "len: 240\n      IP address: 198.51.100.9")
	frr := edit(t, sample(t, "frr"), "(es): 198.51.100.1", "(es): 198.51.100.9")
	for name, c := range map[string]struct {
		text string
		want audit.Risk
	}{
		"nothing":                             {quiet, audit.RiskNone},
		"a link with room":                    {xr(endXSIDs(8)), audit.RiskNone},
		"a link that is almost full":          {xr(endXSIDs(9)), audit.RiskNearLimit},
		"a link that cannot fit":              {xr(endXSIDs(10)), audit.RiskSending},
		"the same without an identifier":      {edit(t, xr(endXSIDs(11)), "    Interface IP Address: 10.0.0.1\n", ""), audit.RiskSending},
		"SRLGs that cannot fit":               {xr("  MPLS SRLG: b.00\n    SRLGs:\n" + srlgs(60)), audit.RiskSending},
		"parallel links":                      {xr("  Metric: 10 IS-Extended b.00\n    Interface IP Address: 10.0.1.1\n"), audit.RiskNone},
		"a link that is listed twice":         {xr("  Metric: 10 IS-Extended b.00\n    Interface IP Address: 10.0.0.1\n"), audit.RiskSending},
		"a prefix that is only repeated":      {xr(prefix + prefix), audit.RiskNone},
		"a prefix with a tag in each part":    {xr(prefix + "    Admin. Tag: 1\n" + prefix + "    Admin. Tag: 2\n"), audit.RiskSending},
		"two leaked TLVs 242 without an ID":   {xr(strings.Repeat("  Router Cap: 0.0.0.0 D:0 S:1\n", 2)), audit.RiskUnknown},
		"the detail form":                     {detail, audit.RiskUnknown},
		"the detail form, a neighbor twice":   {edit(t, detail, "b.00\n", "b.00\n  Metric: 10 IS-Extended b.00\n"), audit.RiskUnknown},
		"the verbose form with no attributes": {edit(t, detail, "detail", "verbose"), audit.RiskNone},
		"an unknown attribute":                {xr("    Novel Attribute: 1\n"), audit.RiskUnknown},
		"attributes of an unknown TLV":        {xr("  Novel TLV: b.00\n" + endXSIDs(10)), audit.RiskUnknown},
		"an undecoded TLV marked N":           {xr("  TLV 14: Length: 2\n"), audit.RiskNone},
		"an undecoded TLV marked Y":           {xr("  TLV 25: Length: 200\n"), audit.RiskUnknown},
		"lengths stated by internal":          {xr("    SubTLV code:6 length:4\n    SubTLV code:200 length:220\n"), audit.RiskNearLimit},
		"a filter":                            {edit(t, quiet, "verbose", "verbose | exclude SID"), audit.RiskUnknown},
		"no count at the end":                 {edit(t, quiet, " Total Level-2 LSP count: 2\n", ""), audit.RiskUnknown},
		"fewer LSPs than the count":           {edit(t, quiet, "count: 2", "count: 3"), audit.RiskUnknown},
		"a garbled LSP ID line":               {edit(t, quiet, "b.00-00 0x0000000a", "b.00-00 0x"), audit.RiskUnknown},
		"a lost LSP ID line":                  {xr("  Hostname: c\n  Metric: 10 IS-Extended b.00\n    Interface IP Address: 10.0.0.1\n"), audit.RiskUnknown},
		"a log message in the middle":         {xr("RP/0/RP0/CPU0:Mar  3 10:15:43.001 CET: ifmgr[1]: %PKT_INFRA-LINK-3-UPDOWN : up\n" + endXSIDs(9)), audit.RiskNearLimit},
		"EOS hides much of an LSP":            {eos, audit.RiskUnknown},
		"EOS hides little of it":              {edit(t, eos, " 520 ", " 200 "), audit.RiskNone},
		"EOS stops at a pager":                {edit(t, eos, " 520 ", " 200 ", "length: 0\ncore-1#\n", "length: 0\n --More-- "), audit.RiskUnknown},
		"EOS, a pager that was quit":          {edit(t, eos, " 520 ", " 200 ", "length: 0\ncore-1#", "length: 0\n --More-- "+strings.Repeat("\b", 10)+"\ncore-1#"), audit.RiskUnknown},
		"EOS, a line like a prompt":           {edit(t, eos, " 520 ", " 200 ", "      SRv6 Locator", "      Min->Max: 1\n      SRv6 Locator"), audit.RiskUnknown},
		"Junos, a pager at the very end":      {edit(t, junos, "{master}", "---(more 100%)---"), audit.RiskNearLimit},
		"Junos states a length":               {junos, audit.RiskNearLimit},
		"which covers an unknown attribute":   {edit(t, junos, "100.9\n", "100.9\n      Novel: 1\n"), audit.RiskNearLimit},
		"Junos, links in an unknown TLV":      {edit(t, sample(t, "junos"), "Extended IS Reachability TLV, Type: 22, Length: 40", "MT IS Reachability TLV, Type: 222, Length: 42"), audit.RiskUnknown},
		"Junos detail":                        {"IS-IS level 2 link-state database:\na.00-00 Sequence: 0x1, Checksum: 0x1, Lifetime: 9 secs\n IP prefix: 10.0.0.0/8 Metric: 1 Internal Up\n", audit.RiskUnknown},
		"FRR shows all of an LSP":             {frr, audit.RiskNone},
		"FRR hides much of it":                {edit(t, frr, " 160 ", " 420 "), audit.RiskUnknown},
	} {
		t.Run(name, func(t *testing.T) {
			if report := check(t, c.text); report.Risk != c.want {
				t.Errorf("got %s from %q with %q, want %s", report.Risk, senders(report), report.Scopes[0].BlindSpots, c.want)
			}
		})
	}
}

func srlgs(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "      [%d]: %d\n", i, 100+i)
	}
	return b.String()
}

func TestSupportIsUnknownUnlessTheTextShowsIt(t *testing.T) {
	const capabilityTLV = "  TLV code:242 length:7\n    Router Cap: 10.0.0.1 D:0 S:0\n      SubTLV code:30 length:0\n"
	for more, want := range map[string]capability.Verdict{
		"":                                   capability.Unknown,
		capabilityTLV:                        capability.Supported,
		edit(t, capabilityTLV, "S:0", "S:1"): capability.Unknown,
		edit(t, capabilityTLV, "length:0", "length:1"): capability.Unknown,
		"    SubTLV code:30 length:0\n":                capability.Unknown, // of a link
	} {
		routers := check(t, xr(more)).Scopes[0].Routers
		if routers[0].Verdict != want || routers[1].Verdict != capability.Unknown {
			t.Errorf("with %q got %s and %s, want %s and Unknown", more, routers[0].Verdict, routers[1].Verdict, want)
		}
	}
}

func TestOfTheFindingsAboutValuesOnlyThoseThatTheTextShowsRemain(t *testing.T) {
	link := "  Metric: 20 IS-Extended b.00\n    Interface IP Address: 10.0.0.1\n    Physical BW: 1\n    Physical BW: 1\n"
	findings := check(t, xr(link)).Scopes[0].Findings
	if len(findings) != 1 || !strings.Contains(findings[0].Message, "metric 10 in LSP a.00-00, metric 20") {
		t.Errorf("got %v", findings)
	}
}

func TestLinesThatAreNotUnderstoodAreCountedAndNeverQuoted(t *testing.T) {
	report := check(t, xr("  Key: sesame\n    of: sesame\n"))
	const want = "left out 2 lines of 12 as not understood, starting with line 7, 8"
	if !slices.Contains(report.Warnings, want) || strings.Contains(fmt.Sprint(report.Warnings), "sesame") || report.Text.NotUnderstood != 2 {
		t.Errorf("got %q", report.Warnings)
	}
}

func TestTheNewestAndFullestListingOfALogCounts(t *testing.T) {
	brief := "a#show isis database\nIS-IS 1 (Level-2) Link State Database\na.00-00 0x0000000f 0x1234 900 0/0/0\n Total Level-2 LSP count: 1\n"
	sending := xr(endXSIDs(10))
	detail := edit(t, xr(""), "verbose", "detail", "    Interface IP Address: 10.0.0.1\n", "")
	for text, want := range map[string]audit.Risk{
		sending + brief + detail:                        audit.RiskSending,
		sending + sending:                               audit.RiskSending,
		sending + edit(t, xr(""), "0000a", "0000b"):     audit.RiskNone,
		"a#show clock\nIt is early\n" + detail + xr(""): audit.RiskNone,
	} {
		if report := check(t, text); report.Risk != want || len(report.Scopes) != 1 || len(report.Scopes[0].Routers) != 2 {
			t.Errorf("got %s in %d scopes, want %s from\n%s", report.Risk, len(report.Scopes), want, text)
		}
	}
}
