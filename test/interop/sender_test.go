//go:build interop

package interop

import (
	"encoding/binary"
	"net"
	"slices"
	"syscall"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// sender plays a router that sends parts, which neither holo nor FRR is known to do. It
// speaks just enough IS-IS to keep an adjacency with one real router and flood one LSP to it.
type sender struct {
	peer *node
	link *net.Interface
}

const (
	senderName   = "sender5"
	senderNumber = 5
	senderID     = "0000.0000.0005"
)

// newSender links the test's own namespace to peer.
func newSender(peer *node) sender {
	const device = "to-" + senderName
	ip(peer.t, "link add name %s up type veth peer name %s netns %s", senderName, device, peer.name)
	peer.t.Cleanup(func() { ip(peer.t, "link delete %s", senderName) })
	peer.bringUp(device, "192.0.2.253/30")
	peer.ports = append(peer.ports, port{device: device})
	link, err := net.InterfaceByName(senderName)
	rig.Must(peer.t, err)
	return sender{peer, link}
}

func (s sender) start() { s.flood(s.lsp()) }

// flood sends its hello and an LSP over and over, until the test ends.
func (s sender) flood(lsp isis.LSP) {
	t := s.peer.t
	socket, err := syscall.Socket(syscall.AF_PACKET, syscall.SOCK_RAW|syscall.SOCK_CLOEXEC, 0)
	rig.Must(t, err)
	go func() {
		defer syscall.Close(socket)
		for ; t.Context().Err() == nil; time.Sleep(time.Second / 2) {
			for _, pdu := range [][]byte{s.hello(), lsp.Encode()} {
				// A frame that is lost is sent again.
				_ = syscall.Sendto(socket, s.frame(pdu), 0, &syscall.SockaddrLinklayer{Ifindex: s.link.Index})
			}
		}
	}()
}

func (s sender) frame(pdu []byte) []byte {
	allIntermediateSystems, llc := Hex("09002b000005"), Hex("fefe03")
	return slices.Concat(allIntermediateSystems, s.link.HardwareAddr, binary.BigEndian.AppendUint16(nil, uint16(len(llc)+len(pdu))), llc, pdu)
}

var speaksIPv4 = TLV(129, Hex("cc"))

// hello is a point-to-point hello for level 2 (ISO 10589 section 9.7), with a holding time of 30 seconds.
func (sender) hello() []byte {
	const headerLength = 20
	id := System(senderNumber)
	tlvs := slices.Concat(Areas("49.0005"), speaksIPv4, TLV(132, Hex("c00002fe")))
	return slices.Concat(Hex("8314 0100 1101 0000 02"), id[:], Hex("001e"), binary.BigEndian.AppendUint16(nil, uint16(headerLength+len(tlvs))), Hex("01"), tlvs)
}

// lsp describes the link in two parts, each with the link's identifiers and six SRv6 End.X SIDs.
func (s sender) lsp() isis.LSP {
	part := func(first byte) []byte {
		subTLVs := [][]byte{TLV(4, Hex("00000001 00000002"))}
		for function := first; function < first+6; function++ {
			subTLVs = append(subTLVs, TLV(43, Hex("00 00 00 0005 20010db8 00050000 00000000 000000"), []byte{function, 0}))
		}
		return TLV(22, Neighbor(Node(s.peer.number, 0), 10, subTLVs...))
	}
	return Fragment(senderNumber, 0, TLV(10, []byte("\x01"+isisKey)), Areas("49.0005"), speaksIPv4, TLV(137, []byte(senderName)), part(1), part(7))
}
