package capture

import (
	"encoding/binary"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
)

// maxNesting bounds the IP headers and MPLS label stacks that are opened in one packet.
const maxNesting = 16

// What gopacket has no name for.
const (
	typeERSPANIII layers.EthernetType = 0x22eb
	// protocolEthernet is how SRv6 carries a pseudowire (RFC 8986).
	protocolEthernet layers.IPProtocol = 143

	portVXLAN, portLinuxVXLAN, portMPLS layers.UDPPort = 4789, 8472, 6635
)

// afterEtherType opens the IP or MPLS packet in b, which may be a tunnel.
func (u *unwrapper) afterEtherType(typ layers.EthernetType, b []byte) []byte {
	var open func(*unwrapper, []byte) []byte
	switch typ {
	case layers.EthernetTypeIPv4:
		open = (*unwrapper).afterIPv4
	case layers.EthernetTypeIPv6:
		open = (*unwrapper).afterIPv6
	case layers.EthernetTypeMPLSUnicast:
		open = (*unwrapper).afterMPLS
	default:
		return nil
	}
	if u.nesting++; u.tooDeep() {
		return nil
	}
	return open(u, b)
}

func (u *unwrapper) tooDeep() bool { return u.nesting > maxNesting }

func (u *unwrapper) afterIPv4(b []byte) []byte {
	var ip layers.IPv4
	if ip.DecodeFromBytes(b, gopacket.NilDecodeFeedback) != nil || ip.FragOffset != 0 {
		return nil
	}
	u.fragmented = u.fragmented || ip.Flags&layers.IPv4MoreFragments != 0
	return u.afterIP(ip.Protocol, ip.Payload)
}

func (u *unwrapper) afterIPv6(b []byte) []byte {
	var ip layers.IPv6
	if ip.DecodeFromBytes(b, gopacket.NilDecodeFeedback) != nil {
		return nil
	}
	next, rest := ip.NextHeader, ip.Payload
	if ip.HopByHop != nil {
		next = ip.HopByHop.NextHeader
	}
	for {
		switch next {
		case layers.IPProtocolIPv6Destination, layers.IPProtocolIPv6Routing:
			var extension layers.IPv6ExtensionSkipper
			if extension.DecodeFromBytes(rest, gopacket.NilDecodeFeedback) != nil {
				return nil
			}
			next, rest = extension.NextHeader, extension.Payload
		case layers.IPProtocolIPv6Fragment:
			const length, offsetShift = 8, 3
			if len(rest) < length || binary.BigEndian.Uint16(rest[2:])>>offsetShift != 0 {
				return nil
			}
			u.fragmented, next, rest = true, layers.IPProtocol(rest[0]), rest[length:]
		default:
			return u.afterIP(next, rest)
		}
	}
}

func (u *unwrapper) afterIP(protocol layers.IPProtocol, b []byte) []byte {
	switch protocol {
	case layers.IPProtocolGRE:
		return u.afterGRE(b)
	case layers.IPProtocolUDP:
		return u.afterUDP(b)
	case protocolEthernet:
		return u.afterEthernet(b)
	default:
		return nil
	}
}

func (u *unwrapper) afterGRE(b []byte) []byte {
	var gre layers.GRE
	if gre.DecodeFromBytes(b, gopacket.NilDecodeFeedback) != nil {
		return nil
	}
	switch gre.Protocol {
	case typeOSI:
		return onlyISIS(gre.Payload)
	case layers.EthernetTypeTransparentEthernetBridging:
		return u.afterEthernet(gre.Payload)
	case layers.EthernetTypeERSPAN:
		if !gre.SeqPresent { // type I has neither a sequence number nor a header
			return u.afterEthernet(gre.Payload)
		}
		var erspan layers.ERSPANII
		if erspan.DecodeFromBytes(gre.Payload, gopacket.NilDecodeFeedback) != nil {
			return nil
		}
		return u.afterEthernet(erspan.Payload)
	case typeERSPANIII:
		return u.afterERSPANIII(gre.Payload)
	default:
		return u.afterEtherType(gre.Protocol, gre.Payload)
	}
}

// afterERSPANIII follows draft-foschiano-erspan-03, for which gopacket has no decoder.
func (u *unwrapper) afterERSPANIII(b []byte) []byte {
	const length, subheaderLength, hasSubheader = 12, 8, 0x01
	if len(b) < length+subheaderLength {
		return nil
	}
	if b[length-1]&hasSubheader != 0 {
		b = b[subheaderLength:]
	}
	return u.afterEthernet(b[length:])
}

func (u *unwrapper) afterUDP(b []byte) []byte {
	var udp layers.UDP
	if udp.DecodeFromBytes(b, gopacket.NilDecodeFeedback) != nil {
		return nil
	}
	switch udp.DstPort {
	case portVXLAN, portLinuxVXLAN:
		var vxlan layers.VXLAN
		if vxlan.DecodeFromBytes(udp.Payload, gopacket.NilDecodeFeedback) != nil {
			return nil
		}
		return u.afterEthernet(vxlan.Payload)
	case portMPLS:
		return u.afterEtherType(layers.EthernetTypeMPLSUnicast, udp.Payload)
	default:
		return nil
	}
}

// afterMPLS has to try each thing that may follow the labels, since nothing says
// which does. The first four bits are no proof: the MAC addresses of IS-IS start
// with zero, just as a pseudowire's control word does.
func (u *unwrapper) afterMPLS(b []byte) []byte {
	const word, bottomOfStack = 4, 0x01
	for bottom := false; !bottom; b = b[word:] {
		if len(b) < 2*word {
			return nil
		}
		bottom = b[2]&bottomOfStack != 0
	}
	var pdu []byte
	switch b[0] >> 4 {
	case 0:
		pdu = u.afterEthernet(b[word:])
	case 4:
		pdu = u.afterEtherType(layers.EthernetTypeIPv4, b)
	case 6:
		pdu = u.afterEtherType(layers.EthernetTypeIPv6, b)
	}
	if pdu != nil {
		return pdu
	}
	return u.afterEthernet(b)
}
