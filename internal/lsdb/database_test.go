package lsdb_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

func TestMain(m *testing.M) { RunSeeded(m) }

func read(lsps ...isis.LSP) *lsdb.Database { return lsdb.New(lsps, lsdb.Options{}) }

// withPeer reads r1, which has the given TLVs and fragments, beside its neighbor r2.
func withPeer(tlvs []byte, more ...isis.LSP) (*lsdb.Database, *lsdb.Router) {
	db := read(append(more, Router(1, tlvs), Router(2, Links(1)))...)
	return db, db.Router(System(1))
}

func edited(lsp isis.LSP, edit func(*isis.LSP)) isis.LSP {
	edit(&lsp)
	return lsp
}

func refreshed(lsp isis.LSP) isis.LSP {
	return edited(lsp, func(l *isis.LSP) { l.Sequence++ })
}

func purged(lsp isis.LSP) isis.LSP {
	return edited(lsp, func(l *isis.LSP) { l.Lifetime, l.Body = 0, nil })
}

func corrupt(lsp isis.LSP) isis.LSP { return edited(lsp, func(l *isis.LSP) { l.BadChecksum = true }) }

func overloaded(lsp isis.LSP) isis.LSP {
	return edited(lsp, func(l *isis.LSP) { l.Flags |= isis.FlagOverload })
}

// wantFindings requires exactly the given findings, each as "Kind: part of its message".
func wantFindings(t *testing.T, db *lsdb.Database, want ...string) {
	t.Helper()
	left := slices.Clone(db.Findings())
	for _, w := range want {
		kind, words, _ := strings.Cut(w, ": ")
		at := slices.IndexFunc(left, func(f lsdb.Finding) bool { return string(f.Kind) == kind && strings.Contains(f.Message, words) })
		if at < 0 {
			t.Errorf("missing finding %q", w)
			continue
		}
		left = slices.Delete(left, at, at+1)
	}
	for _, f := range left {
		t.Errorf("unexpected finding %s: %s", f.Kind, f.Message)
	}
}

// members lists the routers by number: + has sub-TLV 30, ? is incomplete.
func members(db *lsdb.Database) string {
	var words []string
	for _, r := range db.Routers() {
		word := fmt.Sprint(r.ID[5])
		switch {
		case !r.Complete:
			word += "?"
		case r.Support == lsdb.Advertised:
			word += "+"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func TestMembersComeFromTheNewestCopies(t *testing.T) {
	old, upgraded := Router(1), refreshed(Router(1, Support()))
	listed := func(lsp isis.LSP) []isis.Summary {
		return []isis.Summary{{ID: lsp.ID, Sequence: lsp.Sequence, Lifetime: lsp.Lifetime}}
	}
	for name, c := range map[string]struct {
		lsps     []isis.LSP
		listed   []isis.Summary
		want     string
		findings []string
	}{
		"newest wins":             {lsps: []isis.LSP{upgraded, old}, want: "1+"},
		"purge removes":           {lsps: []isis.LSP{old, purged(old), Router(2)}, want: "2"},
		"old purge does not":      {lsps: []isis.LSP{upgraded, purged(old)}, want: "1+"},
		"purged fragment":         {lsps: []isis.LSP{old, Fragment(1, 1, Support()), purged(Fragment(1, 1))}, want: "1"},
		"purged but still named":  {lsps: []isis.LSP{purged(old), Router(2, Links(1))}, want: "1? 2", findings: []string{"MissingLSP: 0000.0000.0001.00-00 was purged"}},
		"no fragment zero":        {lsps: []isis.LSP{Fragment(1, 1, Links())}, want: "1?", findings: []string{"MissingLSP: 0000.0000.0001.00-00"}},
		"a LAN is no router":      {lsps: []isis.LSP{old, Router(2), LAN(1, 1, 2, 3)}, want: "1 2 3?", findings: []string{"MissingLSP: 0000.0000.0003.00-00"}},
		"a LAN's LSP is missing":  {lsps: []isis.LSP{old, Router(2, TLV(22, Neighbor(Node(1, 1), 1)))}, want: "1? 2", findings: []string{"MissingLSP: 0000.0000.0001.01-00, of a LAN that it speaks for, is missing"}},
		"corrupt copy is dropped": {lsps: []isis.LSP{old, corrupt(upgraded)}, want: "1", findings: []string{"BadChecksum: 0000.0000.0001.00-00"}},
		"only a corrupt copy":     {lsps: []isis.LSP{corrupt(upgraded)}, want: "1?", findings: []string{"BadChecksum: "}},
		"corrupt after a purge":   {lsps: []isis.LSP{purged(old), corrupt(upgraded)}, want: "1?", findings: []string{"BadChecksum: "}},
		"cut":                     {lsps: []isis.LSP{edited(upgraded, func(l *isis.LSP) { l.Cut = true })}, want: "1?", findings: []string{"CutLSP: after 46 octets"}},
		"whole beats cut":         {lsps: []isis.LSP{edited(refreshed(old), func(l *isis.LSP) { l.Cut = true }), upgraded}, want: "1+"},
		"twins":                   {lsps: []isis.LSP{old, Router(1, Support())}, want: "1?", findings: []string{"Conflict: equally new"}},
		"CSNP agrees":             {lsps: []isis.LSP{upgraded}, listed: listed(old), want: "1+"},
		"CSNP has a newer copy":   {lsps: []isis.LSP{old}, listed: listed(upgraded), want: "1?", findings: []string{"MissingLSP: a newer copy"}},
		"CSNP has a fragment":     {lsps: []isis.LSP{upgraded}, listed: listed(Fragment(1, 9)), want: "1?", findings: []string{"MissingLSP: 0000.0000.0001.00-09"}},
		"CSNP has a router":       {lsps: []isis.LSP{upgraded}, listed: listed(Router(2)), want: "1+ 2?", findings: []string{"MissingLSP: a CSNP lists"}},
		"CSNP has a purge":        {lsps: []isis.LSP{upgraded}, listed: listed(purged(Router(2))), want: "1+"},
	} {
		t.Run(name, func(t *testing.T) {
			for range 2 {
				db := lsdb.New(c.lsps, lsdb.Options{Listed: c.listed})
				if got := members(db); got != c.want {
					t.Errorf("members %q, want %q", got, c.want)
				}
				wantFindings(t, db, c.findings...)
				slices.Reverse(c.lsps)
			}
		})
	}
}

func TestSubTLV30CountsOnlyAsTheRoutersOwnWord(t *testing.T) {
	ipv6ID := TLV(12, Hex("20010db8 00000000 00000000 00000001"))
	for name, c := range map[string]struct {
		tlv     []byte
		ignored string
	}{
		"plain":                  {tlv: Support()},
		"beside a leaked copy":   {tlv: append(TLV(242, Hex("0a000009 03"), TLV(30)), Support()...)},
		"0.0.0.0 with IPv6 ID":   {tlv: TLV(242, Hex("00000000 00"), TLV(30), ipv6ID)},
		"0.0.0.0 alone":          {TLV(242, Hex("00000000 00"), TLV(30)), "0.0.0.0"},
		"domain-wide":            {TLV(242, Hex("0a000001 01"), TLV(30)), "S or D bit"},
		"leaked down":            {TLV(242, Hex("0a000001 02"), TLV(30)), "S or D bit"},
		"with a value":           {Capability(TLV(30, []byte{1})), "length"},
		"in another TLV's place": {append(Capability(TLV(30, []byte{1})), TLV(144, Hex("0000"), TLV(30))...), "length"},
	} {
		t.Run(name, func(t *testing.T) {
			db := read(Router(1), Fragment(1, 200, c.tlv))
			want, findings := "1+", []string(nil)
			if c.ignored != "" {
				want, findings = "1", []string{"IgnoredCapability: " + c.ignored}
			}
			if got := members(db); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
			wantFindings(t, db, findings...)
		})
	}
}

func TestDecodedSourceHidesAndDoesNotDeny(t *testing.T) {
	r := read(edited(Router(1), func(l *isis.LSP) { l.Omits = isis.OmitsBytes | isis.OmitsCapabilities })).Router(System(1))
	if r.Support != lsdb.Hidden || !r.MaySend.Has(isis.TopLevel(22)) || !r.Sends.Empty() {
		t.Errorf("%+v", r)
	}
}

func TestMalformedTLVIsLocatedAndTheRestCounts(t *testing.T) {
	for want, tlv := range map[string][]byte{
		"offset 29: an entry of TLV 135":         TLV(135, Hex("0000000a 21")),
		"offset 40: type 9 claims 4 octets":      TLV(23, Neighbor(Node(2, 0), 1, Hex("0904 00"))),
		"offset 40: sub-TLV 43 ends inside":      TLV(23, Neighbor(Node(2, 0), 1, TLV(43, Hex("00")))),
		"offset 39: type 1 claims 4 octets":      TLV(126, Hex("0000 0000000a 00 80 00"), Counted(Hex("0104 00"))),
		"offset 27: TLV 24 is too short":         TLV(24, Hex("00")),
		"offset 37: a bundle descriptor claims ": TLV(25, Node(2, 0), Hex("00 09 01")),
	} {
		t.Run(want, func(t *testing.T) {
			db, r := withPeer(nil, Fragment(1, 1, tlv, Support(), Links(2)))
			wantFindings(t, db, "MalformedTLV: LSP 0000.0000.0001.00-01, "+want)
			if r.Support != lsdb.Advertised || len(r.Neighbors) != 1 {
				t.Errorf("the rest was lost: %+v", r)
			}
		})
	}
	db, r := withPeer(append(Support(), 22, 200, 0), Fragment(1, 1, Links(2)))
	wantFindings(t, db, "MalformedTLV: LSP 0000.0000.0001.00-00, offset 46: type 22 claims 200 octets and 1 remain")
	if r.Support != lsdb.Advertised || len(r.Neighbors) != 1 || !r.MaySend.Has(isis.TopLevel(22)) {
		t.Errorf("after an overrun: %+v", r)
	}
}

func TestHostnameIsSafeToPrint(t *testing.T) {
	if got := read(Fragment(1, 0, TLV(137, []byte("a\x1b[2J\n\xff")))).Router(System(1)).Hostname; got != `a\x1b[2J\n\xff` {
		t.Errorf("got %q", got)
	}
}

func TestFindingsOfOneKindAreBounded(t *testing.T) {
	db := read(Router(1, slices.Repeat(TLV(135, Hex("00")), 300)))
	if f := db.Findings(); len(f) != 101 || !strings.Contains(f[100].Message, "left out") {
		t.Errorf("%d findings", len(f))
	}
}
