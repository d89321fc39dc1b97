package lsdb_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

const linkKey = "0000.0000.0002.00 local 10.0.0.1"

var localAddress = TLV(6, Hex("0a000001"))

// link is one part of r1's link to r2, in a TLV of the given type.
func link(typ uint8, metric uint32, subs ...[]byte) []byte {
	return TLV(typ, Neighbor(Node(2, 0), metric, localAddress, slices.Concat(subs...)))
}

// filler is an unassigned sub-TLV of so many octets in all.
func filler(typ uint8, octets int) []byte { return TLV(typ, make([]byte, octets-2)) }

func endX(n byte, subs ...[]byte) []byte {
	return TLV(43, Hex("00 00 00 0005 20010db8 00000000 00000000 000000"), []byte{n}, Counted(subs...))
}

func teMetric(n byte) []byte { return TLV(18, []byte{0, 0, n}) }

func objects(r *lsdb.Router) []string {
	var all []string
	for _, o := range r.MultiPart {
		all = append(all, fmt.Sprintf("%s %s x%d", o.Codepoint, o.Key, o.Parts))
	}
	return all
}

func attributes(o lsdb.Object) []string {
	var all []string
	for _, a := range o.Attributes {
		all = append(all, fmt.Sprintf("%s=%x", a.Name, a.Value))
	}
	return all
}

func wantEqual[T any](t interface {
	Helper()
	Errorf(string, ...any)
}, got []T, want ...T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestPartsJoinAcrossFragments(t *testing.T) {
	db, r := withPeer(link(22, 10, filler(200, 200)), Fragment(1, 7, link(22, 10, endX(1), endX(2), teMetric(5))))
	wantFindings(t, db)
	wantEqual(t, objects(r), "22 "+linkKey+" x2")
	wantEqual(t, r.MultiPart[0].Lost, "TE Default metric (sub-TLV 18)", "2 x SRv6 End.X SID (sub-TLV 43)")
	if r.MultiPart[0].Octets != 11+6+200+2*24+5 || r.Sends != isis.TLVSet(22) || r.Adjacencies != 1 {
		t.Errorf("%+v", r)
	}
}

func TestRepeatsThatAreNotParts(t *testing.T) {
	other := TLV(22, Neighbor(Node(2, 0), 10, TLV(6, Hex("0a000003"))))
	bare := func(subs ...[]byte) []byte { return TLV(22, Neighbor(Node(2, 0), 10, subs...)) }
	srlg := func(mask string) []byte {
		return TLV(238, Node(2, 0), Hex("0100"+mask), Counted(localAddress), Hex("00000001"))
	}
	for name, c := range map[string]struct {
		tlvs     [][]byte
		findings []string
		maySend  bool
	}{
		"parallel links":          {tlvs: [][]byte{link(22, 10), other}},
		"unnamed parallel links":  {tlvs: [][]byte{bare(), bare()}},
		"each with its Adj-SID":   {tlvs: [][]byte{bare(TLV(31, Hex("3000 000001"))), bare(TLV(31, Hex("3000 000002")))}},
		"a prefix twice":          {tlvs: [][]byte{TLV(135, prefixes(9)), TLV(135, prefixes(1))}},
		"a locator ten times":     {tlvs: [][]byte{slices.Repeat(TLV(27, Hex("0000 00000000 00 80 20 20010db8"), Counted(filler(200, 40))), 10)}},
		"a link, then less of it": {tlvs: [][]byte{link(22, 10, endX(1), teMetric(1)), link(22, 10, teMetric(1))}},
		"the same MSD twice":      {tlvs: [][]byte{Capability(TLV(23, Hex("010a")), TLV(23, Hex("010a")))}},
		"the same SRLG twice":     {tlvs: [][]byte{srlg("80"), srlg("80")}},
		"unnamed, too big to fit": {[][]byte{bare(filler(200, 150)), bare(filler(201, 150))}, []string{"AmbiguousRepeat: may be its parts"}, true},
		"a leaked TLV 242":        {tlvs: [][]byte{Support(), TLV(242, Hex("0a000009 01"))}},
		"other applications":      {tlvs: [][]byte{srlg("80"), srlg("40")}},
		"several Adj-SIDs":        {tlvs: [][]byte{link(22, 10, TLV(31, Hex("3000 000001")), TLV(31, Hex("3000 000002")))}},
		"counted sub-TLVs":        {[][]byte{link(22, 10, filler(21, 38), filler(21, 40))}, []string{"AmbiguousRepeat: counted and not joined"}, false},
	} {
		t.Run(name, func(t *testing.T) {
			db, r := withPeer(slices.Concat(c.tlvs...))
			wantFindings(t, db, c.findings...)
			if wantEqual(t, objects(r)); r.MaySend.Empty() == c.maySend {
				t.Errorf("may send %q", r.MaySend)
			}
		})
	}
}

func TestFirstOccurrenceInTheLowestFragmentWins(t *testing.T) {
	db, r := withPeer(nil, Fragment(1, 2, link(22, 30, teMetric(3))), Fragment(1, 1, link(22, 10, teMetric(1)), link(22, 10, teMetric(2))))
	wantFindings(t, db,
		"Conflict: metric 10 in LSP 0000.0000.0001.00-01, metric 30 in LSP 0000.0000.0001.00-02; the first is used",
		"Conflict: 0x000001 in LSP 0000.0000.0001.00-01, 0x000002 in",
		"NeedlessSplit: 3 parts")
	wantEqual(t, attributes(r.MultiPart[0]), "TE Default metric (sub-TLV 18)=000001")
}

func TestOwnRFCsOverruleTheFirstOccurrence(t *testing.T) {
	locator := func(algorithm string) []byte {
		return TLV(27, Hex("0000 0000000a 00"+algorithm+"20 20010db8"), Counted(filler(200, 130), TLV(201, Hex(algorithm))))
	}
	db, r := withPeer(append(locator("00"), locator("80")...))
	wantFindings(t, db, "Conflict: all are ignored (RFC 9352 section 7.2)")
	wantEqual(t, attributes(r.MultiPart[0]))

	db, r = withPeer(append(link(22, 10, TLV(20, Hex("0100")), TLV(20, Hex("0200"))), link(22, 10, teMetric(1))...))
	wantFindings(t, db, "ForbiddenRepeat: every copy is ignored (RFC 5307)", "NeedlessSplit: ")
	wantEqual(t, attributes(r.MultiPart[0]), "TE Default metric (sub-TLV 18)=000001")
}

func TestFindings(t *testing.T) {
	ipv6SRLG := TLV(139, Node(2, 0), make([]byte, 17), Hex("00000001"))
	for name, c := range map[string]struct {
		tlvs [][]byte
		want []string
	}{
		"sub-TLV cut across parts": {[][]byte{link(22, 10, filler(200, 230), Hex("0b20 0000")), link(22, 10, filler(201, 30))}, []string{"SubTLVCutAcrossParts: offset 286"}},
		"hostname twice":           {[][]byte{TLV(137, []byte("again"))}, []string{"ForbiddenRepeat: Dynamic Name (TLV 137)"}},
		"TLV 139 twice for a link": {[][]byte{ipv6SRLG, ipv6SRLG}, []string{"ForbiddenRepeat: IPv6 SRLG (TLV 139)"}},
		"sub-TLV marked N twice":   {[][]byte{link(22, 10, teMetric(1), teMetric(1))}, []string{"ForbiddenRepeat: appears 2 times"}},
		"split at 255 octets":      {[][]byte{link(22, 10, filler(200, 119)), link(22, 10, filler(201, 119))}, []string{"NeedlessSplit: its 255 octets fit one"}},
		"split at 256 octets":      {[][]byte{link(22, 10, filler(200, 119)), link(22, 10, filler(201, 120))}, nil},
		"headroom of 31":           {[][]byte{link(22, 10, filler(200, 207))}, []string{"NearLimit: takes 224 of 255 octets: its headroom is 31"}},
		"headroom of 32":           {[][]byte{link(22, 10, filler(200, 206))}, nil},
		"a prefix near the limit":  {[][]byte{TLV(135, Hex("0000000a 48 0a"), Counted(filler(200, 217)))}, []string{"NearLimit: TLV 135 for 10.0.0.0/8 takes 224"}},
		"a prefix at two metrics":  {[][]byte{TLV(135, Hex("0000000a 08 0a")), TLV(135, Hex("00000014 08 0a"))}, []string{"Conflict: metric 20"}},
		"a prefix's sub-TLV twice": {[][]byte{TLV(135, Hex("0000000a 48 0a"), Counted(TLV(4, []byte{0}), TLV(4, []byte{1})))}, []string{"Conflict: (sub-TLV 4)"}},
		"a TLV full of entries":    {[][]byte{TLV(135, prefixes(28))}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			db, _ := withPeer(slices.Concat(c.tlvs...))
			wantFindings(t, db, c.want...)
		})
	}
}

func prefixes(n int) (entries []byte) {
	for i := range n {
		entries = append(append(entries, Hex("0000000a 20 0a0000")...), byte(i))
	}
	return entries
}

func TestSubTLVsJoinByTheirOwnKeys(t *testing.T) {
	tagged := func(tag string) []byte { return TLV(135, Hex("0000000a 48 0a"), Counted(TLV(1, Hex(tag)))) }
	asla := func(mask string, sub []byte) []byte { return TLV(16, Hex("0100"+mask), sub) }
	for want, c := range map[string]struct {
		tlvs   []byte
		joined []string
	}{
		"neighbor/16 " + linkKey + ", applications 0x80/0x00 x2": {
			link(22, 10, asla("80", teMetric(1)), asla("40", teMetric(2)), asla("80", TLV(3, Hex("00000004")))), []string{"=00000004", "=000001"},
		},
		"neighbor/43 " + linkKey + ", 2001:db8::1 x2": {link(22, 10, endX(1, TLV(1, Hex("20101000"))), endX(2), endX(1, TLV(9))), []string{"=20101000", "sub-TLV 9="}},
		"neighbor/15 " + linkKey + " x2":              {link(22, 10, TLV(15, Hex("010a")), TLV(15, Hex("2905"))), []string{"MSD=010a", "MSD=2905"}},
		"prefix/1 10.0.0.0/8 x2":                      {append(tagged("00000001"), tagged("00000002")...), []string{"tag=00000001", "tag=00000002"}},
		"router-capability/23 router ID 192.0.2.1 x2": {Capability(TLV(23, Hex("010a")), TLV(23, Hex("010a 2905"))), []string{"MSD=010a", "MSD=2905"}},
	} {
		_, r := withPeer(c.tlvs)
		at := slices.Index(objects(r), want)
		if at < 0 || !slices.EqualFunc(attributes(r.MultiPart[at]), c.joined, strings.HasSuffix) {
			t.Errorf("want %s, got %+v", want, r.MultiPart)
		}
	}
}

// splittable is a TLV whose units may go to any of its parts.
type splittable struct {
	typ  uint8
	wrap func(units []byte) []byte
	unit func(n byte) []byte
}

func splittables() []splittable {
	after := func(fixed string) func([]byte) []byte {
		return func(b []byte) []byte { return append(Hex(fixed), b...) }
	}
	counted := func(fixed string, key ...byte) func([]byte) []byte {
		return func(b []byte) []byte { return append(Hex(fixed), Counted(key, b)...) }
	}
	sub := func(n byte) []byte { return TLV(100+n, bytes.Repeat([]byte{n}, int(n))) }
	sid := func(n byte) []byte { return endX(n) }
	word := func(n byte) []byte { return []byte{0, 0, 0, n} }
	const peer = "00000000000200"
	return []splittable{
		{7, after("0001"), func(n byte) []byte { return []byte{0, n} }},
		{20, after(""), sub}, {142, after(""), sub}, {144, after("0002"), sub}, {242, after("0a000001 00"), sub},
		{22, counted(peer+"00000a", localAddress...), sid}, {23, counted(peer+"00000a", localAddress...), sub},
		{222, counted("0002"+peer+"00000a", localAddress...), sub}, {223, counted("0002"+peer+"00000a", localAddress...), sid},
		{141, counted("0a000001 00000a 00", localAddress...), sub},
		{25, after(peer + "00"), func(n byte) []byte {
			return Counted([]byte{1}, word(n), teMetric(n), TLV(41, Hex("3001 0000"), []byte{n}))
		}},
		{27, counted("0000 0000000a 00 00 20 20010db8"), sub},
		{135, counted("0000000a 48 0a"), sub}, {235, counted("0002 0000000a 48 0a"), sub},
		{236, counted("0000000a 20 08 20"), sub}, {237, counted("0002 0000000a 20 08 20"), sub},
		{138, after(peer + "01 0a000001 0a000002"), word}, {238, after(peer + "0100 80 06 06040a000001"), word},
		{147, after("0001 05 000a"), func(n byte) []byte { return append(word(n), 0, 0) }},
		{149, after("00 00 0001 08 0a"), sub}, {150, after("0002 00 00 0001 08 0a"), sub},
		{251, after("00 0001"), nil},
	}
}

func TestAnySplitAndOrderOfPartsJoinsToTheSameObject(t *testing.T) {
	for _, s := range splittables() {
		t.Run(fmt.Sprint(s.typ), rapid.MakeCheck(func(t *rapid.T) {
			numbers := rapid.SliceOfNDistinct(rapid.ByteRange(1, 24), 2, 24, rapid.ID).Draw(t, "units")
			unit, most := s.unit, 8
			if unit == nil { // its data has no form that could be cut elsewhere
				unit, most = func(n byte) []byte { return []byte{n} }, 1
			}
			join := func(runs [][]byte, fragment func() uint8) lsdb.Object {
				lsps := []isis.LSP{Router(1), Fragment(1, 1), Fragment(1, 2), Fragment(1, 3)}
				for _, run := range runs {
					var units []byte
					for _, n := range run {
						units = append(units, unit(n)...)
					}
					lsp := &lsps[fragment()]
					lsp.Body = append(lsp.Body, TLV(s.typ, s.wrap(units))...)
				}
				found := read(rapid.Permutation(lsps).Draw(t, "arrival")...).Router(System(1)).MultiPart
				if len(found) != 1 || found[0].Parts != len(runs) || found[0].Codepoint != isis.TopLevel(s.typ) {
					t.Fatalf("%d parts made %+v", len(runs), found)
				}
				return found[0]
			}
			want := join(slices.Collect(slices.Chunk(numbers, 1)), func() uint8 { return 0 })

			var runs [][]byte
			for rest := rapid.Permutation(numbers).Draw(t, "order"); len(rest) > 0; {
				n := rapid.IntRange(1, min(most, len(rest), len(numbers)-1)).Draw(t, "run")
				runs, rest = append(runs, rest[:n]), rest[n:]
			}
			got := join(runs, func() uint8 { return rapid.ByteRange(0, 3).Draw(t, "fragment") })
			wantEqual(t, attributes(got), attributes(want)...)
			if got.Key != want.Key || got.Octets != want.Octets || len(got.Attributes) < len(numbers) {
				t.Errorf("%d units joined to %+v, and to %+v", len(numbers), got, want)
			}
		}))
	}
}
