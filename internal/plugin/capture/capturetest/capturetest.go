// Package capturetest writes captures, for tests and the sample.
package capturetest

import (
	"encoding/binary"
	"io"
	"slices"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Ethernet returns the 802.3 frame that carries pdu to all intermediate systems.
func Ethernet(pdu []byte) []byte {
	addresses := []byte{0x09, 0x00, 0x2b, 0x00, 0x00, 0x05, 0x02, 0, 0, 0, 0, 1}
	return slices.Concat(binary.BigEndian.AppendUint16(addresses, uint16(3+len(pdu))), []byte{0xfe, 0xfe, 0x03}, pdu)
}

// WriteFrames writes a pcap of the frames, each cut to snapLength. The same
// frames always give the same bytes.
func WriteFrames(w io.Writer, link layers.LinkType, snapLength int, frames [][]byte) error {
	pcap := pcapgo.NewWriter(w)
	if err := pcap.WriteFileHeader(uint32(snapLength), link); err != nil {
		return err
	}
	at := time.Date(2026, time.January, 1, 0, 0, 0, 0, time.UTC)
	for _, frame := range frames {
		at = at.Add(time.Millisecond)
		data := frame[:min(len(frame), snapLength)]
		if err := pcap.WritePacket(gopacket.CaptureInfo{Timestamp: at, CaptureLength: len(data), Length: len(frame)}, data); err != nil {
			return err
		}
	}
	return nil
}

// Write writes an Ethernet pcap of the CSNPs and then the LSPs, as a router
// sends them when an adjacency comes up.
func Write(w io.Writer, lsps []isis.LSP, csnps []isis.CSNP) error {
	var frames [][]byte
	for _, csnp := range csnps {
		frames = append(frames, Ethernet(csnp.Encode()))
	}
	for _, lsp := range lsps {
		frames = append(frames, Ethernet(lsp.Encode()))
	}
	return WriteFrames(w, layers.LinkTypeEthernet, 65535, frames)
}

// CSNPs returns a complete set that lists lsps, which are of one level and
// sorted by ID, as sent by the system of the first.
func CSNPs(lsps []isis.LSP) []isis.CSNP {
	const perPDU = 90
	var csnps []isis.CSNP
	var next uint64
	for listed := range slices.Chunk(lsps, perPDU) {
		csnp := isis.CSNP{Level: lsps[0].Level, Source: lsps[0].ID.System, First: numbered(next), Last: listed[len(listed)-1].ID}
		for _, lsp := range listed {
			const checksumAt = 24
			checksum := binary.BigEndian.Uint16(lsp.Encode()[checksumAt:])
			csnp.Entries = append(csnp.Entries, isis.Summary{ID: lsp.ID, Sequence: lsp.Sequence, Lifetime: lsp.Lifetime, Checksum: checksum})
		}
		next = csnp.Last.Number() + 1
		csnps = append(csnps, csnp)
	}
	csnps[len(csnps)-1].Last = numbered(1<<64 - 1)
	return csnps
}

func numbered(n uint64) isis.LSPID {
	return isis.LSPIDFrom([8]byte(binary.BigEndian.AppendUint64(nil, n)))
}
