package sim

import (
	"encoding/binary"
	"net/netip"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// contents is an LSP as a router that shows no bytes understands it.
type contents struct {
	areas             []any
	hostname          string
	narrow, neighbors []neighbor
	prefixes          []prefix
	capabilities      []capability
	unknown           []isis.TLV
}

type neighbor struct {
	id      isis.NodeID
	metric  uint32
	subTLVs []isis.TLV
}

type prefix struct {
	netip.Prefix
	metric uint32
	down   bool
}

type capability struct {
	routerID    netip.Addr
	flood, down bool
	// unknown are the sub-TLVs that neither OpenConfig nor ietf-isis has a node for.
	unknown []isis.TLV
}

// decode reads what it can: a router skips a malformed TLV too.
func (rec *record) decode() contents {
	var c contents
	for _, t := range wellFormed(rec.Body) {
		switch v := t.Value; t.Type {
		case tlvAreas:
			for ; len(v) > 0 && len(v) > int(v[0]); v = v[1+int(v[0]):] {
				c.areas = append(c.areas, string(isis.AreaFrom(v[1:1+int(v[0])])))
			}
		case tlvHostname:
			c.hostname = string(v)
		case tlvNarrowNeighbors:
			for v = v[min(1, len(v)):]; len(v) >= 11; v = v[11:] {
				c.narrow = append(c.narrow, neighbor{id: nodeID(v[4:]), metric: uint32(v[0] & 0x3f)})
			}
		case tlvNeighbors:
			c.neighbors = append(c.neighbors, decodeNeighbors(v)...)
		case tlvPrefixes:
			c.prefixes = append(c.prefixes, decodePrefixes(v)...)
		case tlvCapability:
			if len(v) >= 5 {
				c.capabilities = append(c.capabilities, decodeCapability(v))
			}
		default:
			if _, assigned := isis.Lookup(isis.TopLevel(t.Type)); !assigned {
				c.unknown = append(c.unknown, t)
			}
		}
	}
	return c
}

func wellFormed(b []byte) []isis.TLV {
	var tlvs []isis.TLV
	for t, err := range isis.Walk(b, 0) {
		if err == nil {
			tlvs = append(tlvs, t)
		}
	}
	return tlvs
}

func nodeID(b []byte) isis.NodeID { return isis.NodeID{System: isis.SystemID(b), Pseudonode: b[6]} }

func decodeNeighbors(v []byte) []neighbor {
	var neighbors []neighbor
	for len(v) >= neighborHeader {
		end := neighborHeader + int(v[neighborHeader-1])
		if end > len(v) {
			break
		}
		metric := binary.BigEndian.Uint32(v[6:]) & 0xffffff
		neighbors = append(neighbors, neighbor{nodeID(v), metric, wellFormed(v[neighborHeader:end])})
		v = v[end:]
	}
	return neighbors
}

func decodePrefixes(v []byte) []prefix {
	const down, hasSubTLVs, lengthMask = 0x80, 0x40, 0x3f
	var prefixes []prefix
	for len(v) >= 5 {
		bits := int(v[4] & lengthMask)
		end := 5 + (bits+7)/8
		if bits > 32 || end > len(v) {
			break
		}
		var address [4]byte
		copy(address[:], v[5:end])
		prefixes = append(prefixes, prefix{netip.PrefixFrom(netip.AddrFrom4(address), bits), binary.BigEndian.Uint32(v), v[4]&down != 0})
		if v[4]&hasSubTLVs != 0 && end < len(v) {
			end += 1 + int(v[end])
		}
		v = v[min(end, len(v)):]
	}
	return prefixes
}

func decodeCapability(v []byte) capability {
	const flood, down, subSRCapability = 0x01, 0x02, 2
	c := capability{routerID: netip.AddrFrom4([4]byte(v)), flood: v[4]&flood != 0, down: v[4]&down != 0}
	for _, t := range wellFormed(v[5:]) {
		if t.Type != subSRCapability && t.Type != subSRAlgorithms {
			c.unknown = append(c.unknown, t)
		}
	}
	return c
}

// address returns the IPv4 address in one of the neighbor's sub-TLVs, or nil.
func (n neighbor) address(subTLV uint8) any {
	for _, t := range n.subTLVs {
		if t.Type == subTLV && len(t.Value) == 4 {
			return []any{netip.AddrFrom4([4]byte(t.Value)).String()}
		}
	}
	return nil
}
