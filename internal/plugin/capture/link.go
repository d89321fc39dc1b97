package capture

import (
	"bytes"
	"encoding/binary"

	"github.com/gopacket/gopacket/layers"
)

const (
	linkJuniperEthernet layers.LinkType = 178
	// typeOSI is IS-IS with no LLC header, in GRE and on Linux's GRE interfaces.
	typeOSI layers.EthernetType = 0x00fe
	// discriminator starts every IS-IS PDU.
	discriminator = 0x83
)

// unwrapper takes the headers off one packet. Each of its methods returns the
// IS-IS PDU that follows a header, or nil if there is none.
type unwrapper struct {
	// nesting counts the IP headers and MPLS label stacks that were opened.
	nesting int
	// fragmented is set if the packet is the first fragment of an IP datagram.
	fragmented bool
}

// afterLink returns false for a link type that is not read.
func (u *unwrapper) afterLink(link layers.LinkType, frame []byte) (pdu []byte, known bool) {
	switch link {
	case layers.LinkTypeEthernet:
		return u.afterEthernet(frame), true
	case layers.LinkTypeLinuxSLL:
		return u.afterType(frame, 14, 16), true
	case layers.LinkTypeLinuxSLL2:
		return u.afterType(frame, 0, 20), true
	case layers.LinkTypeC_HDLC:
		return u.afterCiscoHDLC(frame), true
	case linkJuniperEthernet:
		return u.afterJuniper(frame), true
	default:
		return nil, false
	}
}

func onlyISIS(pdu []byte) []byte {
	if len(pdu) == 0 || pdu[0] != discriminator {
		return nil
	}
	return pdu
}

func (u *unwrapper) afterEthernet(frame []byte) []byte { return u.afterType(frame, 12, 14) }

// afterType follows a type field through any VLAN tags and the LLC header.
func (u *unwrapper) afterType(frame []byte, typeAt, headerLength int) []byte {
	const (
		dot1Q, dot1AD, oldQinQ = 0x8100, 0x88a8, 0x9100
		jumboLLC               = 0x8870
		// Below firstType lie the lengths of 802.3, and Linux's own word for LLC.
		firstType = 0x0600
	)
	if len(frame) < headerLength {
		return nil
	}
	typ, rest := etherType(frame[typeAt:]), frame[headerLength:]
	for (typ == dot1Q || typ == dot1AD || typ == oldQinQ) && len(rest) >= 4 {
		typ, rest = etherType(rest[2:]), rest[4:]
	}
	if typ >= firstType && typ != jumboLLC {
		return u.afterEtherType(typ, rest)
	}
	const llc, tagLength = "\xfe\xfe\x03", 4
	if pdu, isLLC := bytes.CutPrefix(rest, []byte(llc)); isLLC || typ == typeOSI && onlyISIS(pdu) != nil {
		return onlyISIS(pdu)
	}
	// Of a frame that arrived with two VLAN tags, Linux's "any" interface reports
	// the innermost type, and yet leaves the inner tag in front of the payload.
	if pdu, isLLC := bytes.CutPrefix(rest[min(tagLength, len(rest)):], []byte(llc)); isLLC {
		return onlyISIS(pdu)
	}
	return nil
}

func etherType(b []byte) layers.EthernetType { return layers.EthernetType(binary.BigEndian.Uint16(b)) }

func (u *unwrapper) afterCiscoHDLC(frame []byte) []byte {
	const osi = 0xfefe
	if len(frame) < 6 {
		return nil
	}
	if typ := etherType(frame[2:]); typ != osi {
		return u.afterEtherType(typ, frame[4:])
	}
	// Most routers put one octet of padding first. A PDU's second octet is its
	// header length, which is never the discriminator.
	if frame[5] == discriminator {
		return frame[5:]
	}
	return onlyISIS(frame[4:])
}

func (u *unwrapper) afterJuniper(frame []byte) []byte {
	const noLayer2, hasExtensions = 0x02, 0x80
	if len(frame) < 6 || string(frame[:3]) != "MGC" {
		return nil
	}
	flags, start := frame[3], 4
	if flags&hasExtensions != 0 {
		start += 2 + int(binary.BigEndian.Uint16(frame[4:]))
	}
	if flags&noLayer2 != 0 {
		const protocolLength = 4
		return onlyISIS(frame[min(start+protocolLength, len(frame)):])
	}
	return u.afterEthernet(frame[min(start, len(frame)):])
}
