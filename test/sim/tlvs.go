package sim

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Top-level TLVs.
const (
	tlvAreas           = 1
	tlvNarrowNeighbors = 2
	tlvNeighbors       = 22
	tlvProtocols       = 129
	tlvRouterID        = 134
	tlvPrefixes        = 135
	tlvHostname        = 137
	tlvCapability      = 242
)

// Sub-TLVs of TLV 22.
const (
	subAdminGroup          = 3
	subLinkIdentifiers     = 4
	subLocalAddress        = 6
	subRemoteAddress       = 8
	subMaxBandwidth        = 9
	subReservableBandwidth = 10
	subUnreservedBandwidth = 11
	subTEMetric            = 18
	subAdjacencySID        = 31
	subEndXSID             = 43
)

// Sub-TLVs of TLV 242.
const (
	subSRAlgorithms = 19
	subMultiPart    = 30
)

// Where addresses are numbered from.
const (
	prefixBase   = 10 << 24
	linkBase     = 100<<24 | 64<<16
	routerIDBase = 172<<24 | 16<<16
)

const (
	linkMetric = 10
	// neighborHeader is the neighbor ID, the metric and the length of the sub-TLVs.
	neighborHeader = 11
	// maxPiece is the most of a Big-TLV that one container carries.
	maxPiece = 246
)

func be32(v uint32) []byte { return binary.BigEndian.AppendUint32(nil, v) }

func (r *Router) routerID() []byte { return be32(routerIDBase + r.serial) }

func (r *Router) identityTLVs() []byte {
	const ipv4 = 0xcc
	area := r.spec.Area.Bytes()
	b := isis.AppendTLV(nil, tlvAreas, append([]byte{byte(len(area))}, area...))
	b = isis.AppendTLV(b, tlvProtocols, []byte{ipv4})
	b = isis.AppendTLV(b, tlvHostname, []byte(r.spec.Name))
	return isis.AppendTLV(b, tlvRouterID, r.routerID())
}

func (r *Router) capabilityTLV() []byte {
	value := isis.AppendTLV(append(r.routerID(), 0), subSRAlgorithms, []byte{0})
	if r.supports {
		value = isis.AppendTLV(value, subMultiPart, nil)
	}
	if r.spec.BigTLV {
		value = isis.AppendTLV(value, r.network.options.BigTLV.Capability, []byte{0})
	}
	return isis.AppendTLV(nil, tlvCapability, value)
}

func (r *Router) prefixTLVs() []byte {
	const length = 30
	entries := make([][]byte, r.spec.Prefixes)
	for i := range entries {
		entries[i] = binary.BigEndian.AppendUint32([]byte{0, 0, 0, linkMetric, length}, prefixBase+4*(r.firstPrefix+uint32(i)))
	}
	return pack(tlvPrefixes, entries)
}

// neighborTLVs describes the speaker's links, and counts the alarms that raises.
func (s *speaker) neighborTLVs() []byte {
	var entries [][]byte
	var containers []byte
	s.inParts = 0
	for _, l := range s.lans {
		entries = append(entries, neighborEntry(l.id(), linkMetric, nil))
	}
	for _, l := range s.links {
		peer := isis.NodeID{System: l.peer.router.SystemID()}
		key, attributes := l.key(), l.attributes()
		if !l.oversized {
			entries = append(entries, neighborEntry(peer, linkMetric, slices.Concat(key, slices.Concat(attributes...))))
			continue
		}
		if codepoints := s.router.network.options.BigTLV; codepoints != nil && s.router.generatesBigTLV(s.level) {
			containers = append(containers, bigTLV(codepoints.Container, uint16(l.end), peer, slices.Insert(attributes, 0, key))...)
			continue
		}
		parts := batch(attributes, isis.MaxValue-neighborHeader-len(key))
		if s.router.generates(s.level, tlvNeighbors) {
			s.inParts++
			s.alarms.originated++
		} else {
			parts = parts[:1]
			s.alarms.truncated++
		}
		for _, part := range parts {
			entries = append(entries, neighborEntry(peer, linkMetric, slices.Concat(key, part)))
		}
	}
	return append(pack(tlvNeighbors, entries), containers...)
}

func (l *lan) memberTLVs() []byte {
	entries := make([][]byte, len(l.members))
	for i, s := range l.members {
		entries[i] = neighborEntry(isis.NodeID{System: s.router.SystemID()}, 0, nil)
	}
	return pack(tlvNeighbors, entries)
}

func neighborEntry(id isis.NodeID, metric uint8, subTLVs []byte) []byte {
	return slices.Concat(id.System[:], []byte{id.Pseudonode, 0, 0, metric, byte(len(subTLVs))}, subTLVs)
}

// key returns the sub-TLVs that identify the link, which every part repeats.
func (l link) key() []byte {
	b := isis.AppendTLV(make([]byte, 0, 22), subLinkIdentifiers, append(be32(l.end), be32(l.end^1)...))
	b = isis.AppendTLV(b, subLocalAddress, be32(linkBase+l.end))
	return isis.AppendTLV(b, subRemoteAddress, be32(linkBase+(l.end^1)))
}

// trafficEngineering describes a 100 Gbit/s link with nothing reserved.
var trafficEngineering = func() []byte {
	bandwidth := be32(math.Float32bits(100e9 / 8))
	b := isis.AppendTLV(nil, subAdminGroup, be32(1))
	b = isis.AppendTLV(b, subMaxBandwidth, bandwidth)
	b = isis.AppendTLV(b, subReservableBandwidth, bandwidth)
	b = isis.AppendTLV(b, subUnreservedBandwidth, bytes.Repeat(bandwidth, 8))
	return isis.AppendTLV(b, subTEMetric, []byte{0, 0, linkMetric})
}()

// attributes returns the link's other sub-TLVs, in runs that stay together.
func (l link) attributes() [][]byte {
	const localLabel, firstLabel = 0x30, 24000
	label := be32(firstLabel + l.end%1000000)[1:]
	runs := [][]byte{trafficEngineering, isis.AppendTLV(nil, subAdjacencySID, append([]byte{localLabel, 0}, label...))}
	sids := l.endXSIDs
	if l.oversized {
		sids = 10
	}
	// One SRv6 End.X SID for each flexible algorithm.
	const firstAlgorithm, endX = 128, 5
	for i := range byte(sids) {
		sid := slices.Concat([]byte{0x20, 0x01, 0x0d, 0xb8, 0, i}, be32(l.end), make([]byte, 6))
		runs = append(runs, isis.AppendTLV(nil, subEndXSID, slices.Concat([]byte{0, firstAlgorithm + i, 0, 0, endX}, sid, []byte{0})))
	}
	return runs
}

// bigTLV wraps one neighbor in containers. Each piece repeats the neighbor's
// header, as in figure 5 of draft-wang-lsr-isis-big-tlv-02.
func bigTLV(container uint8, identification uint16, peer isis.NodeID, subTLVs [][]byte) []byte {
	header := binary.BigEndian.AppendUint16([]byte{0, tlvNeighbors, 0, 0}, uint16(neighborHeader+len(slices.Concat(subTLVs...))))
	header = binary.BigEndian.AppendUint16(header, identification)
	var b []byte
	for _, piece := range batch(subTLVs, maxPiece-neighborHeader) {
		b = isis.AppendTLV(b, container, slices.Concat(header, neighborEntry(peer, linkMetric, piece)))
	}
	return b
}

// pack puts entries into as few TLVs as keeps their order.
func pack(typ uint8, entries [][]byte) []byte {
	var b []byte
	for _, value := range batch(entries, isis.MaxValue) {
		b = isis.AppendTLV(b, typ, value)
	}
	return b
}

// batch joins items into runs of at most limit octets, splitting no item.
func batch(items [][]byte, limit int) [][]byte {
	var runs [][]byte
	for _, item := range items {
		if len(runs) == 0 || len(runs[len(runs)-1])+len(item) > limit {
			runs = append(runs, make([]byte, 0, limit))
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], item...)
	}
	return runs
}
