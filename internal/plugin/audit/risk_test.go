package audit_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
)

// prefixOf is one TLV 135 for 10.0.0.0/8 of so many octets, told from others by sub.
func prefixOf(sub uint8, octets int) []byte {
	return TLV(135, Hex("0000000a 48 0a"), Counted(TLV(sub, make([]byte, octets-9))))
}

var (
	inParts     = slices.Concat(prefixOf(200, 200), prefixOf(201, 200))
	almostFull  = prefixOf(200, 240)
	leakedParts = slices.Concat(TLV(242, Hex("0a000001 01"), TLV(200, make([]byte, 200))), TLV(242, Hex("0a000001 01"), TLV(201, make([]byte, 200))))
)

func with(lsp isis.LSP, tlvs ...[]byte) isis.LSP {
	lsp.Body = slices.Concat(lsp.Body, slices.Concat(tlvs...))
	return lsp
}

func legacy(n int, neighbors ...int) isis.LSP { return Router(n, Links(neighbors...)) }

// risks gives each scope's risk, and the routers that run one.
func risks(report *audit.Report) string {
	var scopes []string
	for _, s := range report.Scopes {
		line := string(s.Risk)
		for _, r := range s.Routers {
			if r.Risk != "" {
				line += fmt.Sprint(" ", r.LSDB.ID[5])
			}
		}
		scopes = append(scopes, line)
	}
	return strings.Join(scopes, "; ")
}

// listingNoMore has each system send a full set of CSNPs that names no further LSP.
func listingNoMore(lsps []isis.LSP) []isis.CSNP {
	var csnps []isis.CSNP
	for i, lsp := range lsps {
		csnp := capturetest.CSNPs(lsps[i : i+1])[0]
		csnp.Instance, csnp.Entries = isis.InstanceOf(lsp.Body), nil
		csnps = append(csnps, csnp)
	}
	return csnps
}

func TestRisk(t *testing.T) {
	sender := with(upgraded(1, 2), inParts)
	overloaded, decoded, purge := upgraded(2, 1, 3), legacy(2, 1), Fragment(2, 0)
	overloaded.Flags, decoded.Omits, purge.Lifetime = isis.FlagOverload, isis.OmitsBytes|isis.OmitsCapabilities, 0
	costly := func(n int) []byte { return TLV(22, Neighbor(Node(n, 0), isis.MaxLinkMetric)) }
	toLAN := TLV(22, Neighbor(Node(1, 1), 10))
	legacyArea := level1(Router(5))
	for name, c := range map[string]struct {
		lsps []isis.LSP
		want string
	}{
		"nobody sends":              {[]isis.LSP{legacy(1, 2), legacy(2, 1)}, "None"},
		"parts reach a legacy one":  {[]isis.LSP{sender, legacy(2, 1)}, "Sending 2"},
		"all have shown support":    {[]isis.LSP{with(sender, Links(2)), with(upgraded(2, 1), almostFull)}, "None"},
		"only the sender has not":   {[]isis.LSP{with(legacy(1, 2), inParts), upgraded(2, 1)}, "None"},
		"two legacy senders":        {[]isis.LSP{with(legacy(1, 2), inParts), with(legacy(2, 1), inParts)}, "Sending 1 2"},
		"near the limit":            {[]isis.LSP{with(upgraded(1, 2), almostFull), legacy(2, 1)}, "NearLimit 2"},
		"behind an overloaded one":  {[]isis.LSP{sender, overloaded, legacy(3, 2)}, "Sending 3"},
		"behind the maximum metric": {[]isis.LSP{sender, with(upgraded(2, 1), costly(3)), Router(3, costly(2))}, "Sending 3"},
		"in another topology":       {[]isis.LSP{sender, upgraded(2, 1, 3), Router(3, TLV(222, Hex("0002"), Neighbor(Node(2, 0), 1)))}, "Sending 3"},
		"one-way adjacency":         {[]isis.LSP{sender, upgraded(2, 1), legacy(3, 2)}, "None"},
		"a stale pair":              {[]isis.LSP{sender, upgraded(2, 1, 3), upgraded(3, 2), legacy(8, 9), legacy(9, 8)}, "None"},
		"a sender that is cut off":  {[]isis.LSP{sender, legacy(3, 4), legacy(4, 3), upgraded(2)}, "Sending 3 4"},
		"a smaller island":          {[]isis.LSP{sender, legacy(2, 1), upgraded(3, 4), upgraded(4, 3, 5), upgraded(5, 4)}, "Sending 2"},
		"a neighbor with no LSP":    {[]isis.LSP{sender}, "Sending 2"},
		"a neighbor that purged":    {[]isis.LSP{sender, purge}, "None"},
		"a LAN with no LSP":         {[]isis.LSP{Router(1, inParts, toLAN), Router(2, toLAN)}, "Sending 2"},
		"which may hide a sender":   {[]isis.LSP{Router(1, toLAN), Router(2, toLAN)}, "Unknown"},
		"so may a missing LSP":      {[]isis.LSP{legacy(1, 2)}, "Unknown"},
		"so may a malformed TLV":    {[]isis.LSP{with(legacy(1, 2), TLV(135, Hex("00"))), legacy(2, 1)}, "Unknown"},
		"but not to any harm":       {[]isis.LSP{with(upgraded(1, 2), TLV(135, Hex("00"))), upgraded(2, 1)}, "None"},
		"a decoded source":          {[]isis.LSP{legacy(1, 2), decoded}, "Unknown"},
		"unknown may be sending":    {[]isis.LSP{with(upgraded(1, 2), almostFull), decoded}, "Unknown 2"},
		"seen parts are certain":    {[]isis.LSP{sender, decoded}, "Sending 2"},
		"a prefix stays in scope":   {[]isis.LSP{sender, upgraded(2, 1), legacyArea}, "None; None"},
		"a leaked TLV does not":     {[]isis.LSP{with(upgraded(1), leakedParts), legacyArea}, "Sending; Sending 5"},
		"but stays in its instance": {[]isis.LSP{with(upgraded(1), leakedParts), inInstance("0001 0000", Router(5))}, "None; None"},
		"and spares its sender":     {[]isis.LSP{with(Router(5), leakedParts), legacyArea}, "None; None"},
	} {
		t.Run(name, func(t *testing.T) {
			report := run(t, audit.Input{LSPs: c.lsps, CSNPs: listingNoMore(c.lsps)}, audit.Options{})
			if got := risks(report); got != c.want || !strings.HasPrefix(c.want, string(report.Risk)) {
				t.Errorf("got %s (%s in all), want %s", got, report.Risk, c.want)
			}
			if listed := len(report.Sending()) > 0; listed != (report.Risk == audit.RiskSending) {
				t.Errorf("the risk is %s, and the senders are %+v", report.Risk, report.Sending())
			}
		})
	}
}

func TestACaptureThatMayLackAFragmentCannotRuleOutParts(t *testing.T) {
	whole := []isis.LSP{with(legacy(1, 2), prefixOf(200, 200)), legacy(2, 1), Fragment(1, 1, prefixOf(201, 200))}
	partial := capturetest.CSNPs(whole[:1])
	partial[0].Last = whole[0].ID
	for name, c := range map[string]struct {
		in   audit.Input
		want audit.Risk
	}{
		"both parts, and no CSNP":    {audit.Input{LSPs: whole}, audit.RiskSending},
		"one part, and no CSNP":      {audit.Input{LSPs: whole[:2]}, audit.RiskUnknown},
		"one part, and some CSNPs":   {audit.Input{LSPs: whole[:2], CSNPs: partial}, audit.RiskUnknown},
		"CSNPs show that it has one": {audit.Input{LSPs: whole[:2], CSNPs: capturetest.CSNPs(whole[:2])}, audit.RiskNone},
	} {
		if got := run(t, c.in, audit.Options{}).Risk; got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestARouterThatOnlyACSNPNamesMayHearAnybody(t *testing.T) {
	lsps := []isis.LSP{with(upgraded(1, 2), inParts), upgraded(2, 1), legacy(3)}
	if got := risks(run(t, audit.Input{LSPs: lsps[:2], CSNPs: capturetest.CSNPs(lsps)}, audit.Options{})); got != "Sending 3" {
		t.Error(got)
	}
}

func TestTheWorstComesFirstAndAudiencesAreBounded(t *testing.T) {
	extra := map[int][]byte{1: slices.Concat(prefixOf(200, 20), prefixOf(201, 20)), 2: inParts, 3: almostFull, 4: prefixOf(200, 250)}
	var lsps []isis.LSP
	for n := 1; n <= 20; n++ {
		lsps = append(lsps, with(legacy(n, n%20+1, (n+18)%20+1), extra[n]))
	}
	report := run(t, audit.Input{LSPs: lsps}, audit.Options{})
	var got []string
	for _, o := range report.Sending() {
		got = append(got, fmt.Sprint(o.Label(), " ", o.FitsOne, o.Receivers, len(o.Reaches), " ", o.Reaches[0].Label()))
	}
	for _, o := range report.NearLimit() {
		got = append(got, fmt.Sprint(o.Label(), " ", o.Headroom, *o.Room))
	}
	if want := []string{"r2 false 19 5 r1", "r1 true 19 5 r2", "r4 5 {0 Prefix-SID 8}", "r3 15 {1 Prefix-SID 8}"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSpilledOctetsInventNoInstanceAndNoAlias(t *testing.T) {
	overrun := TLV(22, Node(2, 0), Hex("00000a ff 0604 0a000001"))
	for _, spilled := range [][]byte{TLV(7, Hex("0104 2010 1000")), TLV(24, Node(2, 0))} {
		report := run(t, audit.Input{LSPs: []isis.LSP{with(legacy(1, 2), overrun, spilled), upgraded(2, 1)}}, audit.Options{})
		if got := summary(report); got != "level 2 closed: 1- 2" {
			t.Errorf("after TLV %d: %s", spilled[0], got)
		}
	}
}

func TestAVerdictNamesTheLSPThatIsMissing(t *testing.T) {
	purge := Fragment(1, 0)
	purge.Lifetime = 0
	for want, lsps := range map[string][]isis.LSP{
		"LSP 0000.0000.0001.01-00, of a LAN that it speaks for, is missing": {Router(1, TLV(22, Neighbor(Node(1, 1), 10)))},
		"LSP 0000.0000.0001.00-00 was purged":                               {purge, legacy(2, 1)},
		"LSP 0000.0000.0001.00-00 is missing":                               {legacy(2, 1)},
	} {
		if got := run(t, audit.Input{LSPs: lsps}, audit.Options{}).Scopes[0].Routers[0].Reason; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
