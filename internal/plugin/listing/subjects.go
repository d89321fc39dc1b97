package listing

import (
	"encoding/binary"
	"net/netip"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// link opens an entry for the neighbor that s starts with.
func (r *reader) link(s string, topology uint16, metric uint32) bool {
	name, id, _, ok := cutSuffix(s, false)
	if ok = ok && metric <= isis.MaxLinkMetric; ok {
		e := r.startIn(topology, linkEntry, isis.TypeNeighbors, isis.TypeMTNeighbors)
		e.addNeighbor(name, id.Pseudonode)
		e.fixed = append(e.fixed, uint8(metric>>16), uint8(metric>>8), uint8(metric))
	}
	return ok
}

const narrowMetricMask, unsupportedMetric = 0x3f, 0x80

func (r *reader) narrowLink(s string, metric uint32) bool {
	name, id, _, ok := cutSuffix(s, false)
	if ok {
		e := r.start(noEntry, isis.TypeNarrowNeighbors)
		e.fixed = append(e.fixed, 0, uint8(min(metric, narrowMetricMask)), unsupportedMetric, unsupportedMetric, unsupportedMetric)
		e.addNeighbor(name, id.Pseudonode)
		r.lsp.shown-- // the first octet is the TLV's, which many entries share
	}
	return ok
}

// prefix opens an entry for the IPv4 or IPv6 prefix that s starts with.
func (r *reader) prefix(s string, topology uint16, metric uint32, down bool) bool {
	s, _ = word(s)
	p, err := netip.ParsePrefix(s)
	if err != nil {
		return false
	}
	var flags uint8
	if down {
		flags = 0x80
	}
	var e *entry
	if p.Addr().Is4() {
		e = r.startIn(topology, prefixEntry, isis.TypeIPv4Prefixes, tlvMTIPv4Prefixes)
		e.flagsAt, e.subsFlag = len(e.fixed)+4, 0x40
		e.fixed = append(binary.BigEndian.AppendUint32(e.fixed, metric), flags|uint8(p.Bits()))
	} else {
		e = r.startIn(topology, prefixEntry, tlvIPv6Prefixes, tlvMTIPv6Prefixes)
		e.flagsAt, e.subsFlag = len(e.fixed)+4, 0x20
		e.fixed = append(binary.BigEndian.AppendUint32(e.fixed, metric), flags, uint8(p.Bits()))
	}
	e.fixed = appendSignificant(e.fixed, p)
	return true
}

func appendSignificant(b []byte, p netip.Prefix) []byte {
	return appendAddress(b, p.Addr())[:len(b)+(p.Bits()+7)/8]
}

func appendAddress(b []byte, addr netip.Addr) []byte {
	octets := addr.As16()
	return append(b, octets[16-addr.BitLen()/8:]...)
}

// narrowPrefix reads "10.0.0.0/24" or "10.0.0.0 255.255.255.0".
func (r *reader) narrowPrefix(s string, metric uint32) bool {
	first, rest := word(s)
	second, _ := word(rest)
	var addr, mask netip.Addr
	if p, err := netip.ParsePrefix(first); err == nil && p.Addr().Is4() {
		ones := netip.PrefixFrom(netip.AddrFrom4([4]byte{255, 255, 255, 255}), p.Bits())
		addr, mask = p.Addr(), ones.Masked().Addr()
	} else {
		addr, _ = netip.ParseAddr(first) // Is4 fails for what does not parse
		mask, _ = netip.ParseAddr(second)
	}
	if !addr.Is4() || !mask.Is4() {
		return false
	}
	e := r.start(noEntry, tlvNarrowPrefixes)
	e.fixed = append(e.fixed, uint8(min(metric, narrowMetricMask)), unsupportedMetric, unsupportedMetric, unsupportedMetric)
	e.fixed = appendAddress(appendAddress(e.fixed, addr), mask)
	return true
}

// locator opens an entry for the SRv6 locator that s starts with, and reads what else s says of it.
func (r *reader) locator(s string, topology uint16) bool {
	first, rest := word(s)
	p, err := netip.ParsePrefix(first)
	if err != nil || !p.Addr().Is6() {
		return false
	}
	e := r.start(prefixEntry, isis.TypeLocator)
	e.fixed = append(binary.BigEndian.AppendUint16(e.fixed, topology), 0, 0, 0, 0, 0, 0, uint8(p.Bits()))
	e.fixed = appendSignificant(e.fixed, p)
	return locatorSettings(r, rest)
}

func locatorSettings(r *reader, s string) bool {
	if r.entry.typ != isis.TypeLocator {
		return false
	}
	metric, _ := numberAfter(s, "Metric:")
	algorithm, _ := numberAfter(s, "Algorithm:")
	binary.BigEndian.PutUint32(r.entry.fixed[2:], metric)
	r.entry.fixed[7] = uint8(algorithm)
	return true
}

// The flags of TLV 242.
const flagS, flagD = 0x01, 0x02

// capability opens a TLV 242 with the router ID that s starts with.
func (r *reader) capability(s string, flags uint8) bool {
	first, rest := word(s)
	id, err := netip.ParseAddr(first)
	if err != nil || !id.Is4() {
		return false
	}
	if strings.Contains(rest, "S:1") {
		flags |= flagS
	}
	if strings.Contains(rest, "D:1") {
		flags |= flagD
	}
	e := r.start(capabilityEntry, isis.TypeCapability)
	e.fixed = append(appendAddress(e.fixed, id), flags)
	return true
}
