package lsdb_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

func TestTrueOverflowsRankAbovePartsThatFitOne(t *testing.T) {
	msd := func(value string) []byte { return TLV(15, Hex(value)) }
	db := read(
		Router(1, Capability(TLV(23, Hex("0108")), TLV(23, Hex("2903 2a03")))),
		Router(3, link(22, 10, filler(200, 200), msd("0108")), link(22, 10, filler(201, 100), msd("2903"))),
	)
	var got []string
	for _, o := range db.InParts() {
		got = append(got, fmt.Sprintf("r%d %s in %d to r%d, fits: %t", o.Sender[5], o.Codepoint, o.TLV, o.FarEnd.System[5], o.FitsOne))
	}
	wantEqual(t, got, "r3 22 in 22 to r2, fits: false", "r3 neighbor/15 in 22 to r2, fits: false", "r1 router-capability/23 in 242 to r0, fits: true")
}

func TestHeadroomIsCountedInTheSIDsThatAnObjectHas(t *testing.T) {
	db := read(
		Router(1, link(22, 10, filler(200, 201), TLV(31, Hex("3000 000001")))),
		Router(3, link(22, 10, filler(200, 189), endX(1))),
		Router(4, link(22, 10, filler(200, 209))),
		Router(5, Capability(filler(200, 250))),
	)
	var got []string
	for _, c := range db.NearLimit() {
		got = append(got, fmt.Sprintf("r%d has %d: %d x %s", c.Sender[5], c.Headroom(), c.MoreSIDs(), c.NextSID.Name))
	}
	wantEqual(t, got, "r5 has 0: 0 x ", "r3 has 25: 1 x SRv6 End.X SID", "r4 has 29: 0 x SRv6 End.X SID", "r1 has 30: 4 x Adj-SID")
}

func TestALANThatIsListedTwice(t *testing.T) {
	toLAN := func(subs ...[]byte) []byte { return TLV(22, Neighbor(Node(1, 1), 10, subs...)) }
	sids := func(from, to int) (subs []byte) {
		for n := from; n < to; n++ {
			subs = append(subs, TLV(32, Hex("3000"), Node(n, 0), Hex("0001"))...)
		}
		return subs
	}
	db := read(Router(1, toLAN(), toLAN(sids(2, 3))), LAN(1, 1))
	wantFindings(t, db, "AmbiguousRepeat: lists the LAN 0000.0000.0001.01 2 times")
	wantEqual(t, objects(db.Router(System(1))))

	db = read(Router(1, toLAN(sids(2, 20)), toLAN(sids(20, 25))), LAN(1, 1))
	wantFindings(t, db)
	wantEqual(t, objects(db.Router(System(1))), "22 0000.0000.0001.01 x2")
}

func TestSight(t *testing.T) {
	omitting := func(o isis.Omission) isis.LSP { return edited(Router(1), func(l *isis.LSP) { l.Omits = o }) }
	for name, c := range map[string]struct {
		lsp  isis.LSP
		want lsdb.Sight
	}{
		"bytes":         {Router(1), lsdb.PartsShown},
		"a listing":     {omitting(isis.OmitsLengths), lsdb.PartsShown},
		"malformed":     {Router(1, TLV(22, Hex("00"))), lsdb.PartsInDoubt},
		"a missing LSP": {Router(1, Links(2)), lsdb.PartsUnread},
		"a data model":  {omitting(isis.OmitsBytes), lsdb.PartsHidden},
	} {
		if got := read(c.lsp).Sight(); got != c.want {
			t.Errorf("%s: got %d, want %d", name, got, c.want)
		}
	}
}

func TestAnEstimatedSizeAccusesNobodyOfANeedlessSplit(t *testing.T) {
	lsp := Router(1, slices.Concat(link(22, 10, endX(1)), link(22, 10, endX(2))))
	lsp.Omits = isis.OmitsLengths
	db := read(lsp, Router(2, Links(1)))
	if wantFindings(t, db); !db.InParts()[0].Estimated {
		t.Errorf("%+v", db.InParts())
	}
}
