package lsdb

import (
	"bytes"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// overriddenSubs applies RFC 5311 section 6.4 to the parts of a TLV 23 or 223:
// it returns the sub-TLVs to ignore because TLV 22 or 222 has them for that link.
func (rd *reader) overriddenSubs(parts []*part) map[uint8][]byte {
	first := parts[0]
	if !first.addsAttributes() {
		return nil
	}
	rival := first.Type - 1
	key := append([]byte{rival}, first.key[1:]...)
	search := func(key []byte) []*part {
		at, _ := slices.BinarySearchFunc(rd.byKey, key, func(p *part, key []byte) int { return bytes.Compare(p.key, key) })
		return rd.byKey[at:]
	}
	if subject := key[:len(first.subject)]; len(search(subject)) == 0 || !bytes.Equal(search(subject)[0].subject, subject) {
		rd.report(KindExtendedLSP, "TLV %d describes %s, which no TLV %d lists; it makes no adjacency", first.Type, first.Key(), rival)
		return nil
	}
	if !bytes.Equal(rd.overridesFor, key) { // parallel links ask again with the same key
		rd.overridesFor, rd.overrides = key, singleValuedSubs(search(key), key)
	}
	for _, p := range parts {
		for t, err := range p.SubTLVs() {
			if value, ok := rd.overrides[t.Type]; ok && err == nil && !bytes.Equal(value, t.Value) {
				rd.report(KindConflict, "TLVs %d and %d for %s disagree on %s; TLV %d is used (RFC 5311 section 6.4)",
					rival, first.Type, first.Key(), describe(isis.Codepoint{Registry: isis.RegistryNeighbor, Value: t.Type}), rival)
			}
		}
	}
	return rd.overrides
}

// singleValuedSubs returns the first value of each sub-TLV that may not repeat. It
// reads parts from the start, for as long as they have the key.
func singleValuedSubs(parts []*part, key []byte) map[uint8][]byte {
	values := map[uint8][]byte{}
	for _, p := range parts {
		if !bytes.Equal(p.key, key) {
			break
		}
		for t, err := range p.SubTLVs() {
			_, repetition, _ := p.SubItem(t)
			if _, have := values[t.Type]; err == nil && !have && repetition == isis.Forbidden && !p.Identifies(t.Type) {
				values[t.Type] = t.Value
			}
		}
	}
	return values
}
