package audit_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
)

// upgraded is a router with sub-TLV 30 and links to the given routers.
func upgraded(n int, neighbors ...int) isis.LSP { return Router(n, Support(), Links(neighbors...)) }

// inArea is a level-1 router with sub-TLV 30, in areas separated by spaces.
func inArea(areas string, n int, neighbors ...int) isis.LSP {
	return level1(Fragment(n, 0, Areas(strings.Fields(areas)...), Support(), Links(neighbors...)))
}

func level1(lsp isis.LSP) isis.LSP {
	lsp.Level = isis.Level1
	return lsp
}

func inInstance(tlv7 string, lsp isis.LSP) isis.LSP {
	lsp.Body = append(TLV(7, Hex(tlv7)), lsp.Body...)
	return lsp
}

func run(t *testing.T, in audit.Input, opts audit.Options) *audit.Report {
	t.Helper()
	report, err := audit.Run(in, opts)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// summary lists each scope's routers by number: - is Unsupported, ? is Unknown.
func summary(report *audit.Report) string {
	var scopes []string
	for _, s := range report.Scopes {
		line := s.Name() + map[bool]string{true: " open:", false: " closed:"}[s.Open]
		for _, r := range s.Routers {
			line += fmt.Sprintf(" %d%s", r.LSDB.ID[5], map[string]string{"Unsupported": "-", "Unknown": "?"}[string(r.Verdict)])
		}
		scopes = append(scopes, line)
	}
	return strings.Join(scopes, "; ")
}

func TestScopesAreKeptApart(t *testing.T) {
	purge := level1(Fragment(7, 0))
	purge.Lifetime = 0
	moved := inArea("49.0002", 1)
	moved.Sequence++
	for want, in := range map[string]audit.Input{
		"level 2 open: 1 2; level 1 area 49.0001 closed: 1-": {LSPs: []isis.LSP{level1(Router(1)), upgraded(1, 2), upgraded(2, 1)}},
		"level 2 open: 1":              {LSPs: []isis.LSP{upgraded(1), purge}},
		"level 1 area 49.0002 open: 1": {LSPs: []isis.LSP{moved, inArea("49.0001", 1)}},
		"level 2 closed: 1-; level 2 of instance 1 open: 1; level 2 of instance 1 topology 2 open: 1": {
			LSPs: []isis.LSP{inInstance("0001 0002", upgraded(1)), Router(1), inInstance("0001 0000", upgraded(1))},
		},
		"level 1 area 49.0001 open: 1 2 3; level 1 area 49.0002 open: 4": {
			LSPs: []isis.LSP{inArea("49.0003", 1, 2), inArea("49.0003 49.0001", 2, 1, 3), inArea("49.0001", 3, 2), inArea("49.0002", 4)},
		},
		"level 1 area 49.0001 open: 1; level 1 area 49.0002 closed: 2 3? 4?": {
			LSPs: []isis.LSP{inArea("49.0001", 1), inArea("49.0002", 2, 3), level1(Fragment(3, 1, Links(4)))},
		},
		"level 1 area 49.0001 open: 1; level 1 area 49.0002 closed: 2 9?": {
			LSPs:  []isis.LSP{inArea("49.0001", 1), inArea("49.0002", 2)},
			CSNPs: capturetest.CSNPs([]isis.LSP{inArea("49.0002", 2), inArea("49.0002", 9)}),
		},
		"level 1 (area unknown) closed: 9?; level 1 area 49.0001 closed: 1; level 1 area 49.0002 closed: 2": {
			LSPs: []isis.LSP{inArea("49.0001", 1), inArea("49.0002", 2), level1(Fragment(9, 1))},
		},
		"level 2 open: 1; level 1 (area unknown) closed: 1?": {LSPs: []isis.LSP{upgraded(1)}, CSNPs: capturetest.CSNPs([]isis.LSP{level1(Router(1))})},
		"level 2 closed: 1 2?":                               {LSPs: []isis.LSP{upgraded(1, 2)}},
	} {
		for range 2 {
			report := run(t, in, audit.Options{})
			if got := summary(report); got != want || report.Open == strings.Contains(want, "closed") {
				t.Errorf("got  %s (open: %t)\nwant %s", got, report.Open, want)
			}
			slices.Reverse(in.LSPs)
		}
	}
}

func TestLeakedTLVsWaitForEveryScopeOfTheirInstance(t *testing.T) {
	s := run(t, audit.Input{LSPs: []isis.LSP{upgraded(1), level1(Router(1)), inInstance("0001 0000", upgraded(1))}}, audit.Options{}).Scopes
	if !s[0].Open || s[0].LeakedOpen || !s[2].LeakedOpen {
		t.Errorf("%+v", s)
	}
}

func TestReachabilityIsTakenFromTheNamedRouter(t *testing.T) {
	in := audit.Input{LSPs: []isis.LSP{upgraded(1, 2), upgraded(2, 1), upgraded(10)}}
	if got := summary(run(t, in, audit.Options{})); got != "level 2 closed: 1 2 10?" {
		t.Errorf("from the largest group: %s", got)
	}
	for _, from := range []string{"r10", " R10\r\n", "0000.0000.000A", "00000000000a", "0000.0000.000a.00", "0000.0000.000a.00-00", "49.0001.0000.0000.000a.00"} {
		if got := summary(run(t, in, audit.Options{From: from})); got != "level 2 closed: 1? 2? 10" {
			t.Errorf("from %q: %s", from, got)
		}
	}
	in.LSPs = append(in.LSPs, Fragment(4, 0, TLV(137, []byte("r1")), Links(5)))
	for from, want := range map[string]string{"r1": "one of 0000.0000.0001, 0000.0000.0004", "r7": "no router", "0000.0000.0005": "no router with an LSP"} {
		if _, err := audit.Run(in, audit.Options{From: from}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("from %q: %v", from, err)
		}
	}
}

func TestOnlyACompleteSetOfCSNPsVouchesForACapture(t *testing.T) {
	lsps := []isis.LSP{upgraded(1)}
	for i := range uint8(200) {
		lsps = append(lsps, Fragment(1, 1+i))
	}
	all := capturetest.CSNPs(lsps)
	cut := slices.Clone(all)
	cut[1].Cut = true
	for _, c := range []struct {
		csnps []isis.CSNP
		want  []string
	}{
		{all, nil}, {nil, []string{"no CSNP"}},
		{all[1:], []string{"only part"}}, {all[:2], []string{"only part"}}, {[]isis.CSNP{all[0], all[2]}, []string{"only part"}}, {cut, []string{"only part"}},
	} {
		if got := run(t, audit.Input{LSPs: lsps, CSNPs: c.csnps}, audit.Options{}).Warnings; !slices.EqualFunc(got, c.want, strings.Contains) {
			t.Errorf("with %d CSNPs: %q, want %q", len(c.csnps), got, c.want)
		}
	}
}

func TestNothingLiveIsAnError(t *testing.T) {
	purge, corrupt := upgraded(1), upgraded(1)
	purge.Lifetime, corrupt.BadChecksum = 0, true
	for _, lsps := range [][]isis.LSP{nil, {purge}, {corrupt}, {upgraded(1), purge}} {
		if _, err := audit.Run(audit.Input{LSPs: lsps}, audit.Options{}); !errors.Is(err, audit.ErrNoLiveLSP) {
			t.Errorf("%d LSPs: %v", len(lsps), err)
		}
	}
}

func TestTooManyScopesAreRefused(t *testing.T) {
	var in audit.Input
	for n := range audit.MaxScopes + 1 {
		in.LSPs = append(in.LSPs, inArea(fmt.Sprintf("49.%04x", n), n+1))
	}
	if _, err := audit.Run(in, audit.Options{}); err == nil || !strings.Contains(err.Error(), "over 4096") {
		t.Errorf("got %v", err)
	}
}

func TestBigTLVHasAGateOfItsOwn(t *testing.T) {
	opts := audit.Options{BigTLV: &isis.BigTLVCodepoints{Container: 252, Capability: 251}}
	for _, multiPart := range []bool{true, false} {
		lsp := map[bool]isis.LSP{true: upgraded(1), false: Router(1, Capability(TLV(251, []byte{0})))}[multiPart]
		report := run(t, audit.Input{LSPs: []isis.LSP{lsp}}, opts)
		if s := report.Scopes[0]; report.Open || s.Open != multiPart || s.BigTLV.Open == multiPart {
			t.Errorf("with multi-part support %t: %+v", multiPart, s)
		}
	}
}

func TestLiveSource(t *testing.T) {
	source := &audit.Source{ID: System(1), Areas: []isis.Area{"49.0001"}, PICS: isis.PICS{Denied: isis.TLVSet(25)}}
	report := run(t, audit.Input{Source: source, LSPs: []isis.LSP{upgraded(1, 2), Fragment(2, 0, Areas("49.0002"), Support(), Links(1))}}, audit.Options{})
	if got := summary(report); got != "level 2 closed: 1- 2" || !slices.EqualFunc(report.Warnings, []string{"in other areas"}, strings.Contains) {
		t.Errorf("%s, %q", got, report.Warnings)
	}
	if _, err := audit.Run(audit.Input{Source: source, LSPs: []isis.LSP{upgraded(1)}}, audit.Options{}); err == nil || !strings.Contains(err.Error(), "no adjacency") {
		t.Errorf("alone: %v", err)
	}
}

func TestJSONKeepsItsContract(t *testing.T) {
	lsps := []isis.LSP{Router(3)}
	got, err := json.Marshal(run(t, audit.Input{LSPs: lsps, CSNPs: capturetest.CSNPs(lsps)}, audit.Options{}))
	want := `{"risk":"None","open":false,"scopes":[{"level":2,"area":"","instance":0,"risk":"None","blindSpots":[],"open":false,"leakedOpen":false,` +
		`"counts":{"supported":0,"unsupported":1,"unknown":0},` +
		`"routers":[{"systemID":"0000.0000.0003","hostname":"r3","verdict":"Unsupported","source":"NoEvidence","reason":"does not advertise sub-TLV 30","fragments":1}],` +
		`"multiPart":[],"findings":[],"nearLimit":[]}],"warnings":[]}`
	if err != nil || string(got) != want {
		t.Errorf("got  %s, %v\nwant %s", got, err, want)
	}
}

func TestStreamedJSONIsTheSame(t *testing.T) {
	lsps := []isis.LSP{Fragment(1, 0, TLV(137, []byte(`"routers":[`)), Links(2, 3)), level1(Router(1)), inInstance("0001 0000", upgraded(1, 2))}
	report := run(t, audit.Input{LSPs: lsps}, audit.Options{})
	var got strings.Builder
	want, err := json.Marshal(report)
	if err := errors.Join(err, report.StreamJSON(&got)); err != nil || strings.ReplaceAll(got.String(), "\n", "") != string(want) {
		t.Errorf("got  %s, %v\nwant %s", &got, err, want)
	}
}

// FuzzAudit requires that no scope is open while it holds a router that is not Supported.
func FuzzAudit(f *testing.F) {
	f.Add(inArea("49.0001", 1, 2).Body, inArea("49.0002", 2, 1).Body, uint8(0))
	f.Add(inInstance("0001 0002", upgraded(1, 3)).Body, upgraded(2, 1).Body, uint8(3))
	f.Fuzz(func(t *testing.T, a, b []byte, levels uint8) {
		lsps := []isis.LSP{Fragment(1, 0, a), Fragment(2, 0, b), Router(3, Links(1))}
		for i := range lsps {
			lsps[i].Level = isis.Level1 + isis.Level(levels>>i&1)
		}
		report := run(t, audit.Input{LSPs: lsps, CSNPs: capturetest.CSNPs(lsps[:2])}, audit.Options{})
		for _, s := range report.Scopes {
			if s.Open && (s.Counts.Supported != len(s.Routers) || len(s.Routers) == 0) {
				t.Fatalf("open: %s", summary(report))
			}
		}
	})
}
