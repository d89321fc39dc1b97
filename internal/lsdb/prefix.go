package lsdb

import (
	"hash/maphash"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// prefixTLVs hold most of the items in any database, and say nothing of routers or links.
var prefixTLVs = [256]bool{128: true, 130: true, 135: true, 235: true, 236: true, 237: true}

var keySeed = maphash.MakeSeed()

// prefixesAreUnremarkable reports that n's prefixes can yield neither an object
// nor a finding, which is far quicker to see than to sort them all. It may
// wrongly say no, if two keys share a hash, and then only time is lost.
func (s *scratch) prefixesAreUnremarkable(n *node) bool {
	if len(n.extensions) > 0 {
		return false
	}
	s.hashes = s.hashes[:0]
	for _, lsp := range n.fragments {
		for t, err := range lsp.TLVs() {
			if prefixTLVs[t.Type] && (err != nil || !s.hashPlainItems(t)) {
				return false
			}
		}
	}
	slices.Sort(s.hashes)
	return len(slices.Compact(s.hashes)) == len(s.hashes)
}

func (s *scratch) hashPlainItems(t isis.TLV) bool {
	var err error
	s.items, err = isis.AppendItems(s.items[:0], t)
	for i := range s.items {
		item := &s.items[i]
		if len(item.Subs) > 0 && (!item.Plain() || isis.MaxValue-item.Size() < SafeHeadroom) {
			return false
		}
		s.keys = item.AppendSubject(s.keys[:0])
		s.hashes = append(s.hashes, maphash.Bytes(keySeed, s.keys))
	}
	return err == nil
}
