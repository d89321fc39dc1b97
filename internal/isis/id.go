// Package isis holds the IS-IS codepoint registry and turns LSPs and TLVs to
// and from bytes. It knows formats only: what a database means is package lsdb.
package isis

import (
	"cmp"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"strings"
)

// SystemID identifies a router.
type SystemID [6]byte

// ParseSystemID reads twelve hex digits in either case, with or without dots.
func ParseSystemID(s string) (SystemID, error) {
	var id SystemID
	if decodeDotted(id[:], s) {
		return id, nil
	}
	if _, id, err := ParseNET(s); err == nil && strings.HasSuffix(s, ".00") {
		return SystemID{}, fmt.Errorf("%.60q is a NET, which begins with an area: write only its system ID, %s", s, id)
	}
	return SystemID{}, fmt.Errorf("%.40q is not a system ID: write 12 hex digits, as in 0000.0000.0007", s)
}

func (id SystemID) String() string {
	var b [14]byte
	hex.Encode(b[0:], id[0:2])
	hex.Encode(b[5:], id[2:4])
	hex.Encode(b[10:], id[4:6])
	b[4], b[9] = '.', '.'
	return string(b[:])
}

// IsZero reports whether id is unset.
func (id SystemID) IsZero() bool { return id == SystemID{} }

// Compare orders system IDs numerically.
func (id SystemID) Compare(other SystemID) int {
	return LSPID{NodeID: NodeID{System: id}}.Compare(LSPID{NodeID: NodeID{System: other}})
}

// NodeID names a router (pseudonode 0) or a LAN that the router speaks for.
type NodeID struct {
	System     SystemID
	Pseudonode uint8
}

// ParseNodeID reads the form 0000.0000.0001.02.
func ParseNodeID(s string) (NodeID, error) {
	var b [7]byte
	if !decodeDotted(b[:], s) {
		return NodeID{}, fmt.Errorf("%.40q is not a neighbor ID such as 0000.0000.0007.00", s)
	}
	return NodeID{SystemID(b[:6]), b[6]}, nil
}

func (id NodeID) String() string { return fmt.Sprintf("%s.%02x", id.System, id.Pseudonode) }

// LSPID names one fragment of a node's LSP set.
type LSPID struct {
	NodeID
	Fragment uint8
}

// ParseLSPID reads the form 0000.0000.0001.00-0a, with hex in either case.
func ParseLSPID(s string) (LSPID, error) {
	var b [8]byte
	if !decodeDotted(b[:], strings.Replace(s, "-", "", 1)) {
		return LSPID{}, fmt.Errorf("%.40q is not an LSP ID such as 0000.0000.0007.00-00", s)
	}
	return LSPIDFrom(b), nil
}

// LSPIDFrom reads an LSP ID as it is on the wire.
func LSPIDFrom(b [8]byte) LSPID { return LSPID{NodeID{SystemID(b[:6]), b[6]}, b[7]} }

func (id LSPID) String() string { return fmt.Sprintf("%s-%02x", id.NodeID, id.Fragment) }

// Number returns the ID's eight octets as one number, which sorts as IDs do.
func (id LSPID) Number() uint64 {
	return uint64(binary.BigEndian.Uint32(id.System[:]))<<32 | uint64(binary.BigEndian.Uint16(id.System[4:]))<<16 |
		uint64(id.Pseudonode)<<8 | uint64(id.Fragment)
}

// Compare orders LSP IDs as a database lists them.
func (id LSPID) Compare(other LSPID) int { return cmp.Compare(id.Number(), other.Number()) }

// Area is an area address in its usual text form, such as 49.0001.
type Area string

const maxAreaOctets = 13

// AreaFrom formats an area address as it is on the wire.
func AreaFrom(b []byte) Area {
	s := make([]byte, 0, 3*maxAreaOctets)
	for i := range b {
		if i%2 == 1 {
			s = append(s, '.')
		}
		s = hex.AppendEncode(s, b[i:i+1])
	}
	return Area(s)
}

// ParseArea reads 1 to 13 octets of hex in either case, with or without dots.
func ParseArea(s string) (Area, error) {
	b := Area(s).Bytes()
	if len(b) == 0 || len(b) > maxAreaOctets {
		return "", fmt.Errorf("%.40q is not an area address: write 1 to 13 octets of hex, as in 49.0001", s)
	}
	return AreaFrom(b), nil
}

// Bytes returns the wire form of a, or nil if a is not hex.
func (a Area) Bytes() []byte {
	b, err := hex.DecodeString(strings.ReplaceAll(string(a), ".", ""))
	if err != nil {
		return nil
	}
	return b
}

// ParseNET splits a network entity title into its area and system ID.
func ParseNET(s string) (Area, SystemID, error) {
	const tail = len(SystemID{}) + 1 // the system ID and the selector
	b := Area(s).Bytes()
	if len(b) <= tail || len(b) > maxAreaOctets+tail {
		return "", SystemID{}, fmt.Errorf("%.60q is not a NET such as 49.0001.0000.0000.0007.00", s)
	}
	return AreaFrom(b[:len(b)-tail]), SystemID(b[len(b)-tail:]), nil
}

// Level is an IS-IS level.
type Level uint8

// The two levels.
const (
	Level1 Level = 1
	Level2 Level = 2
)

func decodeDotted(dst []byte, s string) bool {
	digits := strings.ReplaceAll(s, ".", "")
	if len(digits) != 2*len(dst) {
		return false
	}
	_, err := hex.Decode(dst, []byte(digits))
	return err == nil
}

func (id LSPID) appendTo(b []byte) []byte {
	return append(append(b, id.System[:]...), id.Pseudonode, id.Fragment)
}
