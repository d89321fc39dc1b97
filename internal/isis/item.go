package isis

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"iter"
	"slices"
)

const topologyMask = 0x0fff

// Item is what one TLV or sub-TLV says of one object: a neighbor, a prefix, a router's
// capabilities. Some TLVs hold many items. Items of one type with equal keys
// are the parts of a multi-part TLV. The slices alias the TLV's value.
type Item struct {
	Type uint8
	// Topology is zero where the TLV names none.
	Topology uint16
	// Offset and SubsOffset locate Fixed and Subs within the PDU.
	Offset, SubsOffset int
	// Fixed is all that precedes the sub-TLVs and their length octet.
	Fixed []byte
	Subs  []byte
	// List is what follows the sub-TLVs: SRLGs, MAC addresses, bundle descriptors.
	List []byte

	layout *layout
}

// AppendItems appends the items of t to items: none if its type has no known
// layout, or if it names topology 0 where that voids it. With a
// *MalformedError come the items before the fault.
func AppendItems(items []Item, t TLV) ([]Item, error) { return appendItems(items, t, false) }

// appendItems with oversize set ignores the sub-TLV length octet, which cannot
// hold the length of a Big-TLV, and takes sub-TLVs to run to the end.
func appendItems(items []Item, t TLV, oversize bool) ([]Item, error) {
	l := layouts[t.Type]
	if l == nil {
		return items, nil
	}
	if len(t.Value) < l.lead() || len(t.Value) == l.lead() && l.fixed > 0 && l.holdsOneItem() {
		return items, &MalformedError{t.Offset, fmt.Sprintf("TLV %d is too short at %d octets", t.Type, len(t.Value))}
	}
	var topology uint16
	if l.topology != noTopology {
		topology = binary.BigEndian.Uint16(t.Value) & topologyMask
		if topology == 0 && l.topology == nonZeroTopology {
			return items, nil
		}
	}
	for at := l.lead(); at < len(t.Value); {
		item := Item{Type: t.Type, Topology: topology, Offset: t.Offset + 2 + at, layout: l}
		n, fault := l.cut(&item, t.Value[at:], oversize)
		if fault != "" {
			return items, &MalformedError{item.Offset, fmt.Sprintf("an entry of TLV %d %s", t.Type, fault)}
		}
		items = append(items, item)
		at += n
	}
	return items, nil
}

// cut fills in item from the start of b, and returns its length or its fault.
func (l *layout) cut(item *Item, b []byte, oversize bool) (int, string) {
	start := l.fixed
	if start <= len(b) && l.variable != nil {
		more, ok := l.variable(b)
		if !ok {
			return 0, "has a prefix or mask length out of range"
		}
		start += more
	}
	if start > len(b) {
		return 0, "ends inside its fixed part"
	}
	item.Fixed = b[:start:start]
	end := start
	switch l.subsAfter(item.Fixed) {
	case countedSubs:
		if start++; start > len(b) {
			return 0, "lacks its sub-TLV length"
		}
		if end = start + int(b[start-1]); oversize && l.listUnit == 0 {
			end = len(b)
		}
	case oneSub:
		if end += 2; end <= len(b) {
			end += int(b[end-1])
		}
	case subsToEnd:
		end = len(b)
	case noSubs:
	}
	if end > len(b) {
		return 0, fmt.Sprintf("claims %d octets of sub-TLVs and %d remain", end-start, len(b)-start)
	}
	item.Subs, item.SubsOffset = b[start:end:end], item.Offset+start
	if l.listUnit == 0 {
		return end, ""
	}
	if item.List = b[end:]; len(item.List)%l.listUnit != 0 {
		return 0, fmt.Sprintf("ends inside a value of %d octets", l.listUnit)
	}
	return len(b), ""
}

// Encode returns the value of a TLV that holds only i. It can exceed MaxValue.
func (i Item) Encode() []byte {
	l := i.layout
	b := make([]byte, l.lead(), i.Size())
	if l.topology != noTopology {
		binary.BigEndian.PutUint16(b, i.Topology)
	}
	b = append(b, i.Fixed...)
	if l.subsAfter(i.Fixed) == countedSubs {
		b = append(b, uint8(min(len(i.Subs), MaxValue)))
	}
	return append(append(b, i.Subs...), i.List...)
}

// Size returns the length of what Encode returns.
func (i Item) Size() int {
	l := i.layout
	size := l.lead() + len(i.Fixed) + len(i.Subs) + len(i.List)
	if l.subsAfter(i.Fixed) == countedSubs {
		size++
	}
	return size
}

// SubTLVs walks the item's sub-TLVs.
func (i Item) SubTLVs() iter.Seq2[TLV, error] { return Walk(i.Subs, i.SubsOffset) }

// Covers reports whether i has every sub-TLV and list value that other has.
func (i Item) Covers(other Item) bool {
	for t, err := range other.SubTLVs() {
		if err != nil || !i.hasSub(t) {
			return false
		}
	}
	for v := range other.Values() {
		if !i.hasValue(v) {
			return false
		}
	}
	return true
}

func (i Item) hasSub(want TLV) bool {
	for t, err := range i.SubTLVs() {
		if err == nil && t.Type == want.Type && bytes.Equal(t.Value, want.Value) {
			return true
		}
	}
	return false
}

func (i Item) hasValue(want Value) bool {
	for v := range i.Values() {
		if bytes.Equal(v.Bytes, want.Bytes) {
			return true
		}
	}
	return false
}

// SubRegistry returns the registry of the item's sub-TLVs, or "" if it is not
// among ours.
func (i Item) SubRegistry() Registry { return i.layout.registry }

// Value is one element of Item.List.
type Value struct {
	// Name says what it is, such as SRLG.
	Name string
	// Key is the start of Bytes, and tells it from the list's other values.
	Key, Bytes []byte
}

// Values cuts List into its elements. What has no known form is one element.
func (i Item) Values() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		unit := i.layout.listUnit
		if unit <= 1 {
			unit = max(len(i.List), 1)
		}
		for b := range slices.Chunk(i.List, unit) {
			if !yield(Value{i.layout.listName, b[:cmp.Or(i.layout.listKey, unit)], b}) {
				return
			}
		}
	}
}

// Neighbor reads an item of TLV 2, 22, 23, 222 or 223.
func (i Item) Neighbor() (id NodeID, metric uint32) {
	if i.Type == TypeNarrowNeighbors {
		return nodeIDFrom(i.Fixed[4:]), uint32(i.Fixed[0] & 0x3f)
	}
	return nodeIDFrom(i.Fixed), uint24(i.Fixed[7:])
}

// FarEnd returns the router or LAN at the other end, if the top-level item i is about a link.
func (i Item) FarEnd() (NodeID, bool) {
	switch i.Type {
	case TypeNeighbors, TypeNeighborAttributes, TypeMTNeighbors, TypeMTAttributes, TypeBundle, TypeSRLG, TypeApplicationSRLG:
		return nodeIDFrom(i.Fixed), true
	}
	return NodeID{}, false
}

func nodeIDFrom(b []byte) NodeID { return NodeID{SystemID(b[:6]), b[6]} }

func uint24(b []byte) uint32 { return uint32(b[0])<<16 | uint32(b[1])<<8 | uint32(b[2]) }
