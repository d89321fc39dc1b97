package capture

import (
	"bytes"
	"encoding/binary"

	"github.com/gopacket/gopacket/layers"
)

const (
	linkJuniperEthernet layers.LinkType = 178
	// discriminator starts every IS-IS PDU.
	discriminator = 0x83
)

// pduIn returns what follows the link headers of an IS-IS frame, or nil for any
// other frame. known is false for a link type that is not read.
func pduIn(link layers.LinkType, frame []byte) (pdu []byte, known bool) {
	switch link {
	case layers.LinkTypeEthernet:
		pdu = afterType(frame, 12, 14)
	case layers.LinkTypeLinuxSLL:
		pdu = afterType(frame, 14, 16)
	case layers.LinkTypeLinuxSLL2:
		pdu = afterType(frame, 0, 20)
	case layers.LinkTypeC_HDLC:
		pdu = afterCiscoHDLC(frame)
	case linkJuniperEthernet:
		pdu = afterJuniper(frame)
	default:
		return nil, false
	}
	if len(pdu) == 0 || pdu[0] != discriminator {
		return nil, true
	}
	return pdu, true
}

// afterType follows a type field through any VLAN tags and the LLC header.
func afterType(frame []byte, typeAt, headerLength int) []byte {
	const (
		dot1Q, dot1AD, oldQinQ = 0x8100, 0x88a8, 0x9100
		jumboLLC               = 0x8870
		// osi is what Linux reports on a GRE tunnel, where there is no LLC.
		osi = 0x00fe
		// Below firstType lie the lengths of 802.3, and Linux's own word for LLC.
		firstType = 0x0600
	)
	if len(frame) < headerLength {
		return nil
	}
	typ, rest := binary.BigEndian.Uint16(frame[typeAt:]), frame[headerLength:]
	for (typ == dot1Q || typ == dot1AD || typ == oldQinQ) && len(rest) >= 4 {
		typ, rest = binary.BigEndian.Uint16(rest[2:]), rest[4:]
	}
	pdu, isLLC := bytes.CutPrefix(rest, []byte{0xfe, 0xfe, 0x03})
	if isLLC && (typ < firstType || typ == jumboLLC) || typ == osi {
		return pdu
	}
	return nil
}

func afterCiscoHDLC(frame []byte) []byte {
	if len(frame) < 6 || frame[2] != 0xfe || frame[3] != 0xfe {
		return nil
	}
	// Most routers put one octet of padding first. A PDU's second octet is its
	// header length, which is never the discriminator.
	if frame[5] == discriminator {
		return frame[5:]
	}
	return frame[4:]
}

func afterJuniper(frame []byte) []byte {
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
		return frame[min(start+protocolLength, len(frame)):]
	}
	return afterType(frame[min(start, len(frame)):], 12, 14)
}
