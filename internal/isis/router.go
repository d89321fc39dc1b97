package isis

import (
	"encoding/binary"
	"fmt"
)

// The flags of TLV 242 (RFC 7981 section 2).
const (
	capabilityS = 0x01
	capabilityD = 0x02
)

// Leakable reports whether an item of TLV 242 has the S or D bit. It may then
// be a copy of another router's.
func (i Item) Leakable() bool { return i.Fixed[4]&(capabilityS|capabilityD) != 0 }

// NamesRouter reports whether an item of TLV 242 has a usable router ID:
// 0.0.0.0 needs an IPv6 one beside it (RFC 7981 section 3).
func (i Item) NamesRouter() bool {
	for t, err := range i.SubTLVs() {
		if err == nil && t.Type == SubIPv6RouterID && len(t.Value) == 16 {
			return true
		}
	}
	return binary.BigEndian.Uint32(i.Fixed) != 0
}

// AppendAreas appends the addresses in a TLV 1, up to any fault.
func AppendAreas(areas []Area, t TLV) ([]Area, error) {
	for at := 0; at < len(t.Value); {
		n := int(t.Value[at])
		if n == 0 || n > maxAreaOctets || at+1+n > len(t.Value) {
			return areas, &MalformedError{t.Offset + 2 + at, fmt.Sprintf("an area address claims %d octets", n)}
		}
		areas = append(areas, AreaFrom(t.Value[at+1:at+1+n]))
		at += 1 + n
	}
	return areas, nil
}

// Topology is one entry of TLV 229 (RFC 5120 section 7.1).
type Topology struct {
	ID                   uint16
	Overloaded, Attached bool
}

// AppendTopologies appends the entries of a TLV 229, up to any fault.
func AppendTopologies(topologies []Topology, t TLV) ([]Topology, error) {
	for at := 0; at+2 <= len(t.Value); at += 2 {
		v := binary.BigEndian.Uint16(t.Value[at:])
		topologies = append(topologies, Topology{v & topologyMask, v&0x8000 != 0, v&0x4000 != 0})
	}
	if len(t.Value)%2 != 0 {
		return topologies, &MalformedError{t.Offset, "TLV 229 ends inside a topology ID"}
	}
	return topologies, nil
}

// DecodeAlias returns the originating system that a TLV 24 names (RFC 5311 section 4.4).
func DecodeAlias(t TLV) (SystemID, error) {
	if len(t.Value) <= len(SystemID{}) {
		return SystemID{}, &MalformedError{t.Offset, fmt.Sprintf("TLV 24 is too short at %d octets", len(t.Value))}
	}
	return SystemID(t.Value), nil
}

// Instance names one database of a router that runs several (RFC 8202). The
// zero value is the standard instance.
type Instance struct{ ID, Topology uint16 }

// InstanceOf reads TLV 7 from the TLVs of an LSP or CSNP.
func InstanceOf(body []byte) Instance {
	t, ok := FindSound(body, TypeInstance)
	if !ok || len(t.Value) < 2 {
		return Instance{}
	}
	instance := Instance{ID: binary.BigEndian.Uint16(t.Value)}
	if instance.ID != 0 && len(t.Value) >= 4 {
		instance.Topology = binary.BigEndian.Uint16(t.Value[2:])
	}
	return instance
}
