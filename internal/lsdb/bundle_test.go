package lsdb_test

import (
	"slices"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
)

// The example of RFC 8668's appendix. It states the lengths as 64 and 46, which
// leave out each descriptor's own length octet.
var (
	exampleParent = Hex("123412341234 00 80 0604c0000201")
	exampleSlow   = Hex("19 02 11111111 11112222 0904 4cee6b28 2908 3001 011111 011112")
	exampleFast   = Hex("19 02 11113333 11114444 0904 4e9502f9 2908 3001 011113 011114")
	exampleSecond = Hex("123412341234 00 80 0604c0000202  20 03 22221111 22222222 22223333 0904 4e9502f9 290b 3001 022221 022222 022223")
)

func TestExampleOfRFC8668Decodes(t *testing.T) {
	first := slices.Concat(exampleParent, exampleSlow, exampleFast)
	db := read(Router(1, TLV(25, first), TLV(25, exampleSecond)))
	wantFindings(t, db)
	wantEqual(t, objects(db.Router(System(1))))

	var members []uint32
	for _, value := range [][]byte{first, exampleSecond} {
		items, err := isis.AppendItems(nil, isis.TLV{Type: 25, Value: value})
		if err != nil {
			t.Fatal(err)
		}
		descriptors, _ := items[0].Descriptors()
		for _, d := range descriptors {
			members = append(members, d.Members...)
		}
	}
	wantEqual(t, []int{len(first), len(exampleSecond)}, 66, 47)
	wantEqual(t, members, 0x11111111, 0x11112222, 0x11113333, 0x11114444, 0x22221111, 0x22222222, 0x22223333)
}

func TestEachBundleMemberGetsItsOwnAttributes(t *testing.T) {
	r := read(Router(1, TLV(25, exampleParent, exampleSlow), TLV(25, exampleParent, exampleFast))).Router(System(1))
	wantEqual(t, objects(r), "25 1234.1234.1234.00 local 192.0.2.1 x2")
	wantEqual(t, r.MultiPart[0].Lost, "2 x bundle member")
	got := attributes(r.MultiPart[0])
	for _, want := range []string{
		"member 0x11112222: Maximum link bandwidth (sub-TLV 9)=4cee6b28",
		"member 0x11113333: Maximum link bandwidth (sub-TLV 9)=4e9502f9",
		"member 0x11111111: L2 Bundle Member Adj-SID (sub-TLV 41) flags 0x30 weight 1: SID=011111",
		"member 0x11114444: L2 Bundle Member Adj-SID (sub-TLV 41) flags 0x30 weight 1: SID=011114",
	} {
		if !slices.Contains(got, want) {
			t.Errorf("%q is not in %q", want, got)
		}
	}
}

func TestRulesOfBundleDescriptors(t *testing.T) {
	one, two, delay := Hex("01 00000001"), Hex("02 00000001 00000002"), TLV(33, Hex("00000001"))
	for name, c := range map[string]struct {
		descriptor [][]byte
		attributes int
		findings   []string
	}{
		"shared":           {[][]byte{two, teMetric(1)}, 2, nil},
		"shared twice":     {[][]byte{two, teMetric(1), teMetric(1)}, 0, []string{"Bundle: offset 67", "Bundle: offset 72"}},
		"not allowed":      {[][]byte{one, TLV(28, Hex("0005dc"))}, 0, []string{"Bundle: MTU (sub-TLV 28) is not allowed"}},
		"delay of one":     {[][]byte{one, delay}, 1, nil},
		"delay of two":     {[][]byte{two, delay}, 0, []string{"Bundle: cannot be shared"}},
		"indexes":          {[][]byte{two, TLV(41, Hex("0001 00000001 00000002"))}, 4, nil},
		"LAN labels":       {[][]byte{two, TLV(42, Hex("000000000003 3001 000001 000002"))}, 4, nil},
		"too few labels":   {[][]byte{two, TLV(41, Hex("3001 000001"))}, 0, []string{"Bundle: one label or index for each"}},
		"V without L":      {[][]byte{one, TLV(41, Hex("2001 000001"))}, 0, []string{"Bundle: one label or index for each"}},
		"too many members": {[][]byte{Hex("03 00000001")}, 0, []string{"MalformedTLV: claims 3 members"}},
	} {
		t.Run(name, func(t *testing.T) {
			parent := append(Node(2, 0), 0)
			db := read(Router(1, TLV(25, parent), TLV(25, parent, Counted(c.descriptor...))))
			wantFindings(t, db, append(c.findings, "NeedlessSplit: ")...)
			own := 0
			for _, a := range db.Router(System(1)).MultiPart[0].Attributes {
				if a.Name != "bundle member" {
					own++
				}
			}
			if own != c.attributes {
				t.Errorf("%d attributes, want %d", own, c.attributes)
			}
		})
	}
}

func TestBundleSubTLVsOutOfPlaceAreReported(t *testing.T) {
	db, _ := withPeer(link(22, 10, TLV(41, Hex("3001 000001"))))
	wantFindings(t, db, "Bundle: belongs in TLV 25 only")
	db, _ = withPeer(TLV(25, Node(2, 0), Hex("80"), teMetric(1)))
	wantFindings(t, db, "Bundle: calls for sub-TLV 4, 6 or 12, not 18")
}

func TestSharedAttributesCannotMultiplyWithoutBound(t *testing.T) {
	var shared []byte
	for typ := range uint8(50) {
		shared = append(shared, TLV(100+typ)...)
	}
	var body []byte
	for part := range uint8(200) {
		members := []byte{30}
		for n := range uint8(30) {
			members = append(members, 0, 0, part, n)
		}
		body = append(body, TLV(25, Node(2, 0), Hex("00"), Counted(members, shared))...)
	}
	db := read(Router(1, body))
	wantFindings(t, db, "Bundle: past the limit of 262144", "Bundle: left out")
	if o := db.Router(System(1)).MultiPart[0]; o.Parts != 200 || len(o.Attributes) > 270_000 || o.Lost[0] != "5970 x bundle member" {
		t.Errorf("%d parts, %d attributes, lost %q", o.Parts, len(o.Attributes), o.Lost)
	}
}
