package lsdb

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// container is a piece of a Big-TLV with where it was found.
type container struct {
	isis.Container
	lsp    *isis.LSP
	offset int
}

func (rd *reader) addContainer(lsp *isis.LSP, t isis.TLV) error {
	c, err := isis.DecodeContainer(t)
	if err != nil {
		rd.maySend = rd.maySend.With(isis.BigTLV)
		return err
	}
	rd.containers = append(rd.containers, container{c, lsp, t.Offset})
	return nil
}

// joinContainers puts together the Big-TLVs of one LSP set. What a top-level
// one holds counts like any other TLV.
func (rd *reader) joinContainers() {
	slices.SortStableFunc(rd.containers, func(a, b container) int {
		return cmp.Or(bytes.Compare(a.Types[:], b.Types[:]), cmp.Compare(a.Depth, b.Depth), cmp.Compare(a.Identification, b.Identification))
	})
	for found := range runs(rd.containers, func(a, b container) bool { return a.BigID == b.BigID }) {
		first := found[0]
		pieces := make([]isis.Container, len(found))
		for i, c := range found {
			pieces[i] = c.Container
		}
		object := Object{
			Subject: Subject{Sender: rd.n.router.ID, Codepoint: isis.BigTLV, TLV: first.Types[0], Key: first.String(), Octets: first.Total},
			Parts:   len(found),
		}
		// A receiver without support ignores every container.
		object.Lost = []string{"all of it"}
		value, err := isis.JoinBigTLV(pieces)
		if err != nil {
			rd.report(KindBigTLV, "Big-%s cannot be joined: %v", first, err)
		} else {
			object.Attributes = []Attribute{{Name: "value", Value: bytes.Clone(value)}}
			if first.Depth == 0 {
				rd.items, err = isis.AppendBigItems(rd.items[:0], isis.TLV{Type: first.Types[0], Value: value, Offset: first.offset})
				rd.malformed(first.lsp, first.Types[0], err)
				rd.addParts(first.lsp, true)
			}
		}
		rd.multiPart = append(rd.multiPart, object)
	}
	rd.containers = rd.containers[:0]
}
