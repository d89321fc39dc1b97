package platform

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"net/netip"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	tlvAreas          = 1
	tlvNarrowNeighbor = 2
	tlvNeighbor       = 22
	tlvAlias          = 24
	tlvHostname       = 137
	tlvMTNeighbor     = 222
	tlvTopologies     = 229
	tlvCapability     = 242
	subTLVMultiPart   = 30

	// defaultMetric stands in for one that is not shown. It leaves the link usable.
	defaultMetric = 10
)

// unshownRouterID stands in where a model leaves the router ID out of TLV 242.
// Zero would say that the router has none, and void the TLV.
var unshownRouterID = netip.AddrFrom4([4]byte{255, 255, 255, 255})

// rebuilder turns a data model's view of LSPs back into TLVs, so that all
// sources are judged by one reader. Its first error sticks.
type rebuilder struct {
	lsp isis.LSP
	err error
	// sawMultiPart is set once any LSP has shown sub-TLV 30.
	sawMultiPart bool
}

// start begins an LSP from the leaves of its header, any of which may be absent.
func (r *rebuilder) start(lsp isis.LSP, sequence, lifetime, checksum gnmiclient.Node) {
	r.lsp = lsp
	r.lsp.Omits = isis.OmitsBytes | isis.OmitsCapabilities
	if sequence.Blank() {
		r.lsp.Omits |= isis.OmitsSequence
	}
	r.lsp.Sequence = uint32(r.number(sequence, 32, 0))
	r.lsp.Lifetime = uint16(r.number(lifetime, 16, unknownLifetime))
	if sum, err := checksum.Uint(16); err == nil { // nothing depends on it
		r.lsp.Checksum = uint16(sum)
	}
	r.lsp.Flags = 0x01 // the IS type
	if lsp.Level == isis.Level2 {
		r.lsp.Flags = 0x03
	}
}

// finish clears OmitsCapabilities if the source has proved that it can show sub-TLV 30.
func (r *rebuilder) finish(lsps []isis.LSP) {
	if r.sawMultiPart {
		for i := range lsps {
			lsps[i].Omits &^= isis.OmitsCapabilities
		}
	}
}

func (r *rebuilder) fail(err error) { r.err = cmp.Or(r.err, err) }

func (r *rebuilder) number(leaf gnmiclient.Node, bits int, absent uint64) uint64 {
	value, err := numberOr(leaf, bits, absent)
	r.fail(err)
	return value
}

// bits adds up the flags that a leaf-list of identities names.
func bits[T uint8 | uint16](list gnmiclient.Node, values map[string]T) (flags T) {
	for _, name := range list.Texts() {
		flags |= values[gnmiclient.LocalName(name)]
	}
	return flags
}

func (r *rebuilder) tlv(typ uint8, value []byte) {
	if len(value) > isis.MaxValue {
		r.fail(fmt.Errorf("a TLV %d has more than %d octets", typ, isis.MaxValue))
		return
	}
	r.lsp.Body = isis.AppendTLV(r.lsp.Body, typ, value)
}

func (r *rebuilder) areas(list gnmiclient.Node) {
	for _, text := range list.Texts() {
		area, err := isis.ParseArea(text)
		r.fail(err)
		r.tlv(tlvAreas, append([]byte{uint8(len(area.Bytes()))}, area.Bytes()...))
	}
}

func (r *rebuilder) hostname(name string) {
	if name != "" {
		r.tlv(tlvHostname, []byte(name[:min(len(name), isis.MaxValue)]))
	}
}

func (r *rebuilder) topology(id gnmiclient.Node, flags uint16) {
	r.tlv(tlvTopologies, binary.BigEndian.AppendUint16(nil, flags|uint16(r.number(id, 12, 0))))
}

// nodeID reads a neighbor, with or without its pseudonode number.
func (r *rebuilder) nodeID(leaf gnmiclient.Node) []byte {
	if system, err := isis.ParseSystemID(leaf.Text()); err == nil {
		return append(system[:], 0)
	}
	id, err := isis.ParseNodeID(leaf.Text())
	r.fail(err)
	return append(id.System[:], id.Pseudonode)
}

// links adds a link to the neighbor for each of its instances, or one if it
// shows none. metricAt leads from an instance to its metric.
func (r *rebuilder) links(typ uint8, topology, id gnmiclient.Node, instances []gnmiclient.Node, metricAt ...string) {
	if len(instances) == 0 {
		instances = []gnmiclient.Node{{}}
	}
	neighbor := r.nodeID(id)
	for _, in := range instances {
		metric := r.number(in.Child(metricAt...), 24, defaultMetric)
		if typ == tlvNarrowNeighbor {
			const most, unsupported = 0x3f, 0x80
			r.tlv(typ, append([]byte{0, uint8(min(metric, most)), unsupported, unsupported, unsupported}, neighbor...))
			continue
		}
		var value []byte
		if typ == tlvMTNeighbor {
			value = binary.BigEndian.AppendUint16(value, uint16(r.number(topology, 12, 0)))
		}
		// The metric has three octets; the fourth says that no sub-TLV follows.
		r.tlv(typ, binary.BigEndian.AppendUint32(append(value, neighbor...), uint32(metric)<<8))
	}
}

// undecoded is a TLV or sub-TLV for which the model has no nodes.
type undecoded struct {
	typ    uint8
	value  []byte
	length int
}

// undecoded reads the type, length and value leaves under n.
func (r *rebuilder) undecoded(typ, n gnmiclient.Node, decode func(string) ([]byte, error)) undecoded {
	number, err := typ.Uint(16)
	r.fail(err)
	u := undecoded{typ: uint8(number)}
	if number > 255 {
		r.fail(fmt.Errorf("%d is not a TLV type", number))
	}
	if u.value, err = decode(n.Child("value").Text()); err != nil {
		r.fail(fmt.Errorf("the value of type %d is not well encoded", number))
	}
	u.length = int(r.number(n.Child("length"), 8, uint64(len(u.value))))
	return u
}

// HoldsKey reports whether a TLV is Authentication (ISO 10589), or its forerunner in RFC 1195.
func HoldsKey(tlvType uint8) bool { return tlvType == 10 || tlvType == 133 }

// keep adds a top-level TLV that is shown whole, unless it holds a key. A
// recording leaves those out, and must replay to the same LSP.
func (r *rebuilder) keep(u undecoded) {
	if u.length == len(u.value) && !HoldsKey(u.typ) {
		r.tlv(u.typ, u.value)
	}
}

// capability adds TLV 242, in parts if need be. A sub-TLV whose value is not
// shown keeps its length, which decides whether sub-TLV 30 counts.
func (r *rebuilder) capability(routerID netip.Addr, flags uint8, subTLVs []undecoded) {
	head := append(routerID.AsSlice(), flags)
	value := slices.Clone(head)
	for _, sub := range subTLVs {
		r.sawMultiPart = r.sawMultiPart || sub.typ == subTLVMultiPart
		length := max(sub.length, len(sub.value))
		if len(value)+2+length > isis.MaxValue {
			r.tlv(tlvCapability, value)
			value = slices.Clone(head)
		}
		value = append(append(value, sub.typ, uint8(length)), sub.value...)
		value = append(value, make([]byte, length-len(sub.value))...)
	}
	r.tlv(tlvCapability, value)
}
