package listing

import (
	"encoding/binary"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// kind says which sub-TLVs an entry can have.
type kind uint8

const (
	noEntry kind = iota
	linkEntry
	prefixEntry
	capabilityEntry
	srlgEntry
	kinds
)

// entry is the neighbor, prefix or capability whose lines are being read.
type entry struct {
	kind   kind
	typ    uint8
	indent int
	// fixed is what precedes the sub-TLVs, from the topology ID on. identifiers
	// are the sub-TLVs of the key, subs the others, and list what follows them.
	fixed, identifiers, subs, list []byte
	// subsFlag, if not zero, is the bit in fixed[flagsAt] that says that sub-TLVs follow.
	flagsAt  int
	subsFlag uint8
	// last and nested are where the last sub-TLV starts in subs, and the last one inside it, or -1.
	last, nested int
	lastIndent   int
	// declared is the length of all sub-TLVs, if the text states it.
	declared int
	// summed adds up the lengths that single sub-TLVs state, at declaredIndent.
	summed, declaredIndent int
	// neighbor has a name if the entry is about one.
	neighbor mention
}

// start opens an entry.
func (r *reader) start(kind kind, typ uint8) *entry {
	r.endEntry()
	e := &r.entry
	*e = entry{
		kind: kind, typ: typ, indent: r.line.indent, last: -1, nested: -1,
		fixed: e.fixed[:0], identifiers: e.identifiers[:0], subs: e.subs[:0], list: e.list[:0],
	}
	return e
}

// startIn opens an entry of TLV standard or, in another topology, of TLV multi.
func (r *reader) startIn(topology uint16, kind kind, standard, multi uint8) *entry {
	if topology == 0 {
		return r.start(kind, standard)
	}
	e := r.start(kind, multi)
	e.fixed = binary.BigEndian.AppendUint16(e.fixed, topology)
	return e
}

// addNeighbor leaves room for the system ID, which is known once the whole text has been read.
func (e *entry) addNeighbor(name string, pseudonode uint8) {
	e.neighbor = mention{name: name, at: len(e.fixed)}
	e.fixed = append(e.fixed, 0, 0, 0, 0, 0, 0, pseudonode)
}

// add appends a sub-TLV that was printed at the given indentation.
func (e *entry) add(typ uint8, value []byte, indent int) bool {
	e.last, e.nested, e.lastIndent = len(e.subs), -1, indent
	e.subs = isis.AppendTLV(e.subs, typ, value)
	return true
}

func (e *entry) lastIs(typ uint8) bool { return e.last >= 0 && e.subs[e.last] == typ }

// insert puts more into the last sub-TLV, at an offset in its value, if there is room.
func (e *entry) insert(at int, more []byte) bool {
	if e.last < 0 || int(e.subs[e.last+1])+len(more) > isis.MaxValue {
		return false
	}
	e.subs[e.last+1] += uint8(len(more))
	e.subs = slices.Insert(e.subs, e.last+2+at, more...)
	return true
}

// grow appends to the last sub-TLV, and to the one that is open inside it.
func (e *entry) grow(more []byte) bool {
	ok := e.last >= 0 && e.insert(int(e.subs[e.last+1]), more)
	if ok && e.nested >= 0 {
		e.subs[e.nested+1] += uint8(len(more))
	}
	return ok
}

// nest appends a sub-sub-TLV of the given size to the last sub-TLV.
func (e *entry) nest(typ uint8, size int) bool {
	at := len(e.subs)
	if e.nested = -1; !e.grow([]byte{typ, 0}) {
		return false
	}
	e.nested = at
	return e.grow(zeros[:size])
}

var zeros [isis.MaxValue]byte
