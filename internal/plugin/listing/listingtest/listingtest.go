// Package listingtest prints LSPs as a router would, for tests and benchmarks.
package listingtest

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"net/netip"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// WriteIOSXR prints level-2 LSPs as "show isis database verbose" does on IOS XR.
// It knows the TLVs that the simulator sends, and leaves out the rest.
func WriteIOSXR(out io.Writer, lsps []isis.LSP) error {
	p := printer{bufio.NewWriter(out), map[isis.SystemID]string{}}
	for _, lsp := range lsps {
		if t, ok := isis.FindSound(lsp.Body, isis.TypeHostname); ok {
			p.hostnames[lsp.ID.System] = string(t.Value)
		}
	}
	p.line("RP/0/RP0/CPU0:r1#show isis database verbose\n\nIS-IS core (Level-2) Link State Database")
	p.line("LSPID                 LSP Seq Num  LSP Checksum  LSP Holdtime/Rcvd  ATT/P/OL")
	for _, lsp := range slices.SortedFunc(slices.Values(lsps), func(a, b isis.LSP) int { return a.ID.Compare(b.ID) }) {
		id := fmt.Sprintf("%s-%02x", p.name(lsp.ID.NodeID), lsp.ID.Fragment)
		p.line("%-21s 0x%08x   0x%04x        %-5d/1200         0/0/0", id, lsp.Sequence, lsp.Checksum, lsp.Lifetime)
		for t, err := range lsp.TLVs() {
			if err == nil {
				err = p.tlv(t)
			}
			if err != nil {
				return err
			}
		}
	}
	p.line("\n Total Level-2 LSP count: %d     Local Level-2 LSP count: 1", len(lsps))
	return p.w.Flush()
}

type printer struct {
	w         *bufio.Writer
	hostnames map[isis.SystemID]string
}

func (p printer) line(format string, args ...any) { fmt.Fprintf(p.w, format+"\n", args...) }

func (p printer) name(id isis.NodeID) string {
	if hostname, ok := p.hostnames[id.System]; ok {
		return fmt.Sprintf("%s.%02x", hostname, id.Pseudonode)
	}
	return id.String()
}

func address(b []byte) netip.Addr {
	addr, _ := netip.AddrFromSlice(b)
	return addr
}

func (p printer) tlv(t isis.TLV) error {
	switch t.Type {
	case isis.TypeAreas:
		p.line("  Area Address:   %s", isis.AreaFrom(t.Value[1:]))
	case isis.TypeHostname:
		p.line("  Hostname:       %s", t.Value)
	}
	items, err := isis.AppendItems(nil, t)
	for _, item := range items {
		switch t.Type {
		case isis.TypeCapability:
			p.line("  Router Cap:     %s D:0 S:0\n    SR Algorithm: \n      Algorithm: 0", address(item.Fixed[:4]))
		case isis.TypeIPv4Prefixes:
			p.line("  Metric: %-10d IP-Extended %s", binary.BigEndian.Uint32(item.Fixed), item.Key())
		case isis.TypeNeighbors:
			neighbor, metric := item.Neighbor()
			p.line("  Metric: %-10d IS-Extended %s", metric, p.name(neighbor))
			for sub, err := range item.SubTLVs() {
				if err != nil {
					return err
				}
				p.linkAttribute(sub.Type, sub.Value)
			}
		}
	}
	return err
}

func (p printer) linkAttribute(typ uint8, v []byte) {
	kbits := func(at int) float32 { return math.Float32frombits(binary.BigEndian.Uint32(v[at:])) * 8 / 1000 }
	uint24 := func(b []byte) int { return int(b[0])<<16 | int(b[1])<<8 | int(b[2]) }
	switch typ {
	case 3:
		p.line("    Affinity: %#x", v)
	case 4:
		p.line("    Local Interface ID: %d, Remote Interface ID: %d", binary.BigEndian.Uint32(v), binary.BigEndian.Uint32(v[4:]))
	case 6:
		p.line("    Interface IP Address: %s", address(v))
	case 8:
		p.line("    Neighbor IP Address: %s", address(v))
	case 9:
		p.line("    Physical BW: %.0f kbits/sec", kbits(0))
	case 10:
		p.line("    Reservable Global pool BW: %.0f kbits/sec", kbits(0))
	case 11:
		p.line("    Global Pool BW Unreserved: ")
		for i := 0; i < 8; i += 2 {
			p.line("      [%d]: %.0f kbits/sec%s[%d]: %.0f kbits/sec", i, kbits(4*i), strings.Repeat(" ", 10), i+1, kbits(4*i+4))
		}
	case 18:
		p.line("    Admin. Weight: %d", uint24(v))
	case 31:
		p.line("    ADJ-SID: F:0 B:0 V:1 L:1 S:0 P:0 weight:%d Adjacency-sid:%d", v[1], uint24(v[2:]))
	case 43:
		p.line("    END.X SID: %s B:0 S:0 P:0 End.X Alg:%d", address(v[5:21]), v[1])
	}
}
