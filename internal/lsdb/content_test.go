package lsdb_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

func wantSame(t *testing.T, got, want *lsdb.Database) {
	t.Helper()
	if diff := cmp.Diff(want.Routers(), got.Routers(), cmp.AllowUnexported(isis.Set{})) + cmp.Diff(want.Findings(), got.Findings()); diff != "" {
		t.Fatalf("(-want +got)\n%s", diff)
	}
}

func ring(routers int) []isis.LSP {
	lsps := make([]isis.LSP, routers)
	for i := range lsps {
		lsps[i] = Router(i+1, Support(), Links((i+1)%routers+1, (i+routers-1)%routers+1), TLV(135, prefixes(20)))
	}
	return lsps
}

func TestAPreviousReadingNeverChangesTheResult(t *testing.T) {
	sender := Router(1, Links(3), link(22, 10, endX(1)), link(22, 10, endX(2)), TLV(252, Hex("00")))
	steady := []isis.LSP{Router(2, Links(1)), Router(3, Links(1))}
	lan := edited(LAN(1, 1, 2), func(l *isis.LSP) { l.Body = slices.Concat(l.Body, link(22, 0, endX(1)), link(22, 0, endX(2))) })
	states := [][]isis.LSP{
		nil, {sender}, {refreshed(sender)}, {overloaded(sender)}, {purged(sender)}, {corrupt(sender)}, {Router(1, Links(2))},
		{edited(sender, func(l *isis.LSP) { l.Cut = true })},
		{edited(sender, func(l *isis.LSP) { l.Omits = isis.OmitsBytes })},
		{edited(sender, func(l *isis.LSP) { l.ID.Fragment = 1 })},
		{sender, Fragment(1, 1, Support())}, {sender, lan},
		{sender, extended(9, Support())}, {sender, extended(9, Links(7))},
		{Router(1, TLV(25, exampleParent, exampleSlow), TLV(25, exampleParent, exampleFast))},
	}
	for _, before := range states {
		previous := read(slices.Concat(before, steady)...)
		for _, now := range states {
			for _, opts := range []lsdb.Options{{}, withBigTLV} {
				lsps := slices.Concat(now, steady)
				want := lsdb.New(lsps, opts)
				opts.Previous = previous
				wantSame(t, lsdb.New(lsps, opts), want)
			}
		}
		wantSame(t, previous, read(slices.Concat(before, steady)...))
	}
}

func TestOnlyChangedRoutersAreDecodedAgain(t *testing.T) {
	lsps := ring(1000) // enough for several workers
	previous := read(lsps...)
	for i := range lsps {
		lsps[i] = refreshed(lsps[i])
	}
	lsps[700].Body = append(lsps[700].Body, Links(5)...)
	db := lsdb.New(lsps, lsdb.Options{Previous: previous})
	wantSame(t, db, read(lsps...))
	for i, r := range db.Routers() {
		if shared := &r.Areas[0] == &previous.Routers()[i].Areas[0]; shared == (i == 700) {
			t.Errorf("router %d: taken over: %t", i+1, shared)
		}
	}
}

func TestADatabaseOutlivesTheBytesThatItWasReadFrom(t *testing.T) {
	build := func() isis.LSP { return Router(1, link(22, 10, teMetric(1)), link(22, 10, endX(2))) }
	lsp := build()
	db := read(lsp)
	clear(lsp.Body)
	wantSame(t, db, read(build()))
}
