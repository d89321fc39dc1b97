package lsdb_test

import (
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// FuzzDatabase reads three bodies as LSPs whose headers come from shape.
func FuzzDatabase(f *testing.F) {
	f.Add(Router(1, toExtended(2), link(22, 10, endX(1))).Body, extended(2, link(23, 10, teMetric(1))).Body, Support(), uint32(0x040100))
	f.Add(TLV(25, exampleParent, exampleSlow), TLV(25, exampleParent, exampleFast), LAN(1, 1, 2).Body, uint32(0x080400))
	f.Add(TLV(252, Hex("00 160000 000b 0001"), Neighbor(Node(2, 0), 1)), Links(1), TLV(229, Hex("8002")), uint32(0x040100))
	for _, s := range splittables() {
		if s.unit != nil {
			f.Add(TLV(s.typ, s.wrap(s.unit(1))), TLV(s.typ, s.wrap(s.unit(2))), Links(1), uint32(0x010400))
		}
	}
	f.Fuzz(func(t *testing.T, a, b, c []byte, shape uint32) {
		var lsps []isis.LSP
		for i, body := range [][]byte{a, b, c} {
			bits := uint8(shape >> (8 * i))
			lsp := Fragment(1+int(bits&3), bits>>2&1, body)
			lsp.ID.Pseudonode, lsp.Flags, lsp.Cut, lsp.Sequence = bits>>3&1, bits>>2&isis.FlagOverload, bits&0x20 != 0, uint32(bits>>7)
			if bits&0x40 != 0 {
				lsp.Omits = isis.OmitsBytes | isis.Omission(shape>>24&0x0f)
			}
			lsps = append(lsps, lsp)
		}
		db := lsdb.New(lsps, withBigTLV)
		for id := range db.Reachable(db.LargestGroup()...) {
			if db.Router(id) == nil {
				t.Fatalf("%s is reachable and no member", id)
			}
		}
		var printed []string
		for _, finding := range db.Findings() {
			printed = append(printed, finding.Message)
		}
		for _, r := range db.Routers() {
			printed = append(append(printed, r.Hostname), objects(r)...)
		}
		if all := strings.Join(printed, " "); strings.ContainsFunc(all, unicode.IsControl) || strings.Contains(all, "(PANIC=") {
			t.Fatalf("not fit to print: %q", all)
		}
		others := slices.Clone(lsps)
		others[0].Body, others[1].Flags = b, ^lsps[1].Flags
		after := withBigTLV
		after.Previous = lsdb.New(others, withBigTLV)
		wantSame(t, lsdb.New(lsps, after), db)
		reversed := slices.Clone(lsps)
		slices.Reverse(reversed)
		if diff := cmp.Diff(db.Routers(), lsdb.New(reversed, withBigTLV).Routers(), cmp.AllowUnexported(isis.Set{})); diff != "" {
			t.Fatalf("the order of arrival matters:\n%s", diff)
		}
	})
}
