package isis

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

const (
	containerHeaderLength = 8
	// MaxPiece is the most of a Big-TLV that a sender puts in one container. One
	// more octet would fit, and is accepted, but the draft says "less than 247".
	MaxPiece = 246

	flagT1 = 0x01
	flagT2 = 0x02
)

// BigID is what the containers of one Big-TLV share (draft-wang-lsr-isis-big-tlv-02).
type BigID struct {
	// Depth is 0 for a TLV, 1 for a sub-TLV and 2 for a sub-sub-TLV.
	Depth uint8
	// Types lead from the top-level TLV down to Depth; the rest are zero.
	Types          [3]uint8
	Identification uint16
}

func (id BigID) String() string {
	types := make([]string, 1+id.Depth)
	for i := range types {
		types[i] = strconv.Itoa(int(id.Types[i]))
	}
	return fmt.Sprintf("TLV %s identification %d", strings.Join(types, "/"), id.Identification)
}

// Container is one piece of a Big-TLV.
type Container struct {
	BigID
	// Total is the length of the whole value.
	Total int
	Piece []byte
}

// DecodeContainer reads a container TLV.
func DecodeContainer(t TLV) (Container, error) {
	v := t.Value
	if len(v) < containerHeaderLength {
		return Container{}, &MalformedError{t.Offset, fmt.Sprintf("a Big-TLV container is too short at %d octets", len(v))}
	}
	c := Container{Total: int(binary.BigEndian.Uint16(v[4:])), Piece: v[containerHeaderLength:]}
	switch v[0] & (flagT1 | flagT2) {
	case flagT1:
		c.Depth = 1
	case flagT1 | flagT2:
		c.Depth = 2
	case flagT2:
		return Container{}, &MalformedError{t.Offset, "a Big-TLV container sets T2 without T1"}
	}
	copy(c.Types[:1+c.Depth], v[1:])
	c.Identification = binary.BigEndian.Uint16(v[6:])
	return c, nil
}

// Encode returns the value of the container TLV.
func (c Container) Encode() []byte {
	b := append([]byte{1<<c.Depth - 1}, c.Types[:]...)
	b = binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint16(b, uint16(c.Total)), c.Identification)
	return append(b, c.Piece...)
}

// SplitBigTLV packs a value, given as the entries that must not be cut, into
// as few containers as hold it in order.
func SplitBigTLV(id BigID, entries [][]byte) ([]Container, error) {
	var containers []Container
	total := 0
	for _, entry := range entries {
		if total += len(entry); len(entry) > MaxPiece || total > math.MaxUint16 {
			return nil, fmt.Errorf("%s: an entry may have %d octets and the whole %d", id, MaxPiece, math.MaxUint16)
		}
		if len(containers) == 0 || len(containers[len(containers)-1].Piece)+len(entry) > MaxPiece {
			containers = append(containers, Container{BigID: id})
		}
		last := &containers[len(containers)-1]
		last.Piece = append(last.Piece, entry...)
	}
	for i := range containers {
		containers[i].Total = total
	}
	return containers, nil
}

// JoinBigTLV returns the value that the containers of one Big-TLV carry. Pieces
// have no index, so they must come in the order of their fragments.
func JoinBigTLV(containers []Container) ([]byte, error) {
	first := containers[0]
	carried := 0
	for _, c := range containers {
		if c.Total != first.Total {
			return nil, errors.New("its containers disagree on its length")
		}
		carried += len(c.Piece)
	}
	// The draft's example repeats the neighbor and the metric in each piece, but its text
	// does not ask for that. The stated total length tells which of the two the sender
	// did.
	repeated := 0
	if carried > first.Total {
		repeated = repeatedHeader(containers)
	}
	if carried-repeated*(len(containers)-1) != first.Total {
		return nil, fmt.Errorf("its containers carry %d of %d octets", carried, first.Total)
	}
	value := append(make([]byte, 0, first.Total), first.Piece...)
	for _, c := range containers[1:] {
		value = append(value, c.Piece[repeated:]...)
	}
	return value, nil
}

// repeatedHeader returns the length of the neighbor header that starts every piece, or 0.
func repeatedHeader(containers []Container) int {
	first := containers[0]
	l := layouts[first.Types[0]]
	if first.Depth > 0 || l == nil || l.subs != countedSubs || l.variable != nil {
		return 0
	}
	n := l.lead() + l.fixed
	for _, c := range containers {
		if len(c.Piece) <= n || string(c.Piece[:n]) != string(first.Piece[:n]) {
			return 0
		}
	}
	return n + 1
}

// AppendBigItems is AppendItems for a joined Big-TLV, which is either one item
// with more sub-TLVs than its length octet can count, or many items.
func AppendBigItems(items []Item, t TLV) ([]Item, error) {
	one, err := appendItems(items, t, true)
	if err != nil || len(one) != len(items)+1 {
		return AppendItems(items, t)
	}
	for sub, err := range one[len(items)].SubTLVs() {
		if err != nil || sub.Type == 0 { // no registry assigns 0: this is the next item's ID or metric
			return AppendItems(items, t)
		}
	}
	return one, nil
}

// BigTLVCodepoints are the values in use for the Big-TLV draft, which has none assigned.
type BigTLVCodepoints struct {
	// Container is a top-level TLV; Capability is a sub-TLV of TLV 242.
	Container, Capability uint8
}
