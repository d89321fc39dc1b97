package capture

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
)

var (
	sample    = Router(1, Support(), Links(2))
	addresses = Hex("09002b000005 020000000001")
	llc       = Hex("fefe03")
)

func pcapOf(t testing.TB, link layers.LinkType, snapLength int, frames ...[]byte) []byte {
	var b bytes.Buffer
	if err := capturetest.WriteFrames(&b, link, snapLength, frames); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func ethernetOf(t testing.TB, pdus ...[]byte) []byte {
	for i, pdu := range pdus {
		pdus[i] = capturetest.Ethernet(pdu)
	}
	return pcapOf(t, layers.LinkTypeEthernet, 65535, pdus...)
}

// pcapngOf has r1's LSP on Ethernet, r2's on Cisco HDLC, and a packet of raw IP.
func pcapngOf(t testing.TB) []byte {
	var b bytes.Buffer
	w, err := pcapgo.NewNgWriter(&b, layers.LinkTypeEthernet)
	for _, link := range []layers.LinkType{layers.LinkTypeC_HDLC, layers.LinkTypeRaw} {
		_, addErr := w.AddInterface(pcapgo.NgInterface{LinkType: link})
		err = errors.Join(err, addErr)
	}
	for i, frame := range [][]byte{capturetest.Ethernet(sample.Encode()), append(Hex("8f00fefe"), Router(2).Encode()...), {0x45}} {
		err = errors.Join(err, w.WritePacket(gopacket.CaptureInfo{InterfaceIndex: i, CaptureLength: len(frame), Length: len(frame)}, frame))
	}
	if err := errors.Join(err, w.Flush()); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func gzipped(t testing.TB, file []byte) []byte {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	if _, err := w.Write(file); errors.Join(err, w.Close()) != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func mustRead(t *testing.T, file []byte, lsps int, warnings ...string) *Capture {
	t.Helper()
	c, err := Read(iotest.HalfReader(bytes.NewReader(file)))
	if err != nil {
		t.Fatal(err)
	}
	if len(c.LSPs) != lsps || !slices.EqualFunc(c.Warnings, warnings, strings.Contains) {
		t.Fatalf("%d LSPs and warnings %q, want %d and %q", len(c.LSPs), c.Warnings, lsps, warnings)
	}
	return c
}

func TestEveryFileFormatIsRead(t *testing.T) {
	pcap := ethernetOf(t, sample.Encode())
	mustRead(t, gzipped(t, pcap), 1)
	mustRead(t, append(Hex("4d3cb2a1"), pcap[4:]...), 1)
	length := binary.BigEndian.AppendUint32(nil, uint32(len(pcap)-40))
	mustRead(t, slices.Concat(Hex("a1b2c3d4 00020004 0000000000000000 0000ffff 00000001 0000000000000000"), length, length, pcap[40:]), 1)
	mustRead(t, pcapngOf(t), 2, "link type 101 (Raw)")
	mustRead(t, gzipped(t, pcapngOf(t)), 2, "link type 101")
}

func TestRepeatsAreKeptOnce(t *testing.T) {
	older, newer := sample, sample
	older.Lifetime, newer.Sequence = 5, 2
	csnp := func(lsp isis.LSP) []byte { return capturetest.CSNPs([]isis.LSP{lsp})[0].Encode() }
	c := mustRead(t, ethernetOf(t, sample.Encode(), older.Encode(), newer.Encode(), csnp(sample), csnp(older), csnp(newer)), 2)
	if len(c.CSNPs) != 2 {
		t.Errorf("%d CSNPs", len(c.CSNPs))
	}
}

func TestCaptureCutAnywhereGivesWhatItHas(t *testing.T) {
	whole := len(ethernetOf(t, sample.Encode()))
	file := ethernetOf(t, sample.Encode(), Router(2).Encode())
	for n := whole + 1; n < len(file); n++ {
		mustRead(t, file[:n], 1, "cut short after 1 packet")
	}
	ng, packed := pcapngOf(t), gzipped(t, file)
	mustRead(t, ng[:len(ng)-3], 2, "cut short after 2 packets")
	mustRead(t, packed[:len(packed)-3], 2, "cut short after 2 packets")
	mustRead(t, append(file, bytes.Repeat([]byte{0x7f}, 40)...), 2, "damaged after 2 packets")
}

func TestSmallSnapLengthWarnsOnlyIfItCutsWhatCounts(t *testing.T) {
	hello := capturetest.Ethernet(append(Hex("831b0100 10"), make([]byte, 1400)...))
	frame := capturetest.Ethernet(sample.Encode())
	mustRead(t, pcapOf(t, 1, 200, hello, frame), 1)
	if c := mustRead(t, pcapOf(t, 1, 54, hello, frame), 1, "snap length of 54 cut 1 IS-IS packet short"); !c.LSPs[0].Cut {
		t.Error("the LSP is not marked as cut")
	}
}

func TestMalformedHeaderIsLeftOut(t *testing.T) {
	bad := Router(2).Encode()
	bad[3] = 8
	mustRead(t, ethernetOf(t, sample.Encode(), bad), 1, "packet 2, offset 3: system IDs of 8 octets")
}

func TestUnusableFileIsExplained(t *testing.T) {
	pcap := ethernetOf(t, sample.Encode())
	for want, file := range map[string][]byte{
		"it is empty":                 nil,
		"neither pcap nor pcapng":     []byte("IS-IS Level-2 link-state database"),
		"zip archive":                 []byte("PK\x03\x04...."),
		"UTF-16":                      []byte("\xff\xfe\xd4\x00"),
		"gzipped twice":               gzipped(t, gzipped(t, pcap)),
		"cut short inside its header": pcap[:10],
		"its header is damaged":       append(Hex("1f8b"), pcap...),
		"holds no packets":            pcap[:24],
		"though 1 of them are IS-IS":  ethernetOf(t, Hex("831b0100 10")),
		"link type 9 (PPP)":           pcapOf(t, layers.LinkTypePPP, 100, Hex("ff030023")),
		"link type 60000":             pcapOf(t, 60000, 100, Hex("00")),
		"snap length of 30":           pcapOf(t, 1, 30, capturetest.Ethernet(sample.Encode())),
		"no LSP in 1 packet":          pcapOf(t, 1, 200, slices.Concat(addresses, Hex("0800"), llc, sample.Encode())),
	} {
		if _, err := Read(bytes.NewReader(file)); !errors.Is(err, ErrUnusable) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

type zeros struct{}

func (zeros) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}

func TestInputPastALimitIsRefused(t *testing.T) {
	small := limits{file: 4 << 20, block: 256 << 10, expansion: 400, records: 2, kept: 100}
	pcap, ng := ethernetOf(t, sample.Encode()), pcapngOf(t)
	hugePacket := Hex("06000000 ffffff7f 00000000 0000000000000000 0000ff7f 0000ff7f")
	endless := func(start ...[]byte) io.Reader {
		return io.MultiReader(bytes.NewReader(slices.Concat(start...)), zeros{})
	}
	roomy := small
	roomy.records = 10
	for _, c := range []struct {
		want   string
		file   io.Reader
		limits limits
	}{
		{"over the limit of 4 MiB", endless(pcap), small},
		{"over 400 times its size", bytes.NewReader(gzipped(t, append(pcap, make([]byte, 3<<20)...))), limits{1 << 30, 1 << 17, 400, 9, 999}},
		{"without a whole packet", endless(ng, hugePacket), roomy},
		{"over 2 interfaces", bytes.NewReader(ng), small},
		{"over 2 different LSPs", bytes.NewReader(ethernetOf(t, Router(1).Encode(), Router(2).Encode(), Router(3).Encode())), small},
		{"MiB of them", bytes.NewReader(ethernetOf(t, Router(1, TLV(8, make([]byte, 200))).Encode())), small},
	} {
		if _, err := read(c.file, c.limits); !errors.Is(err, ErrTooLarge) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(ethernetOf(f, sample.Encode(), capturetest.CSNPs([]isis.LSP{sample})[0].Encode()))
	f.Add(pcapngOf(f))
	f.Add(gzipped(f, pcapngOf(f)))
	f.Fuzz(func(t *testing.T, file []byte) {
		c, err := Read(bytes.NewReader(file))
		if err == nil && len(c.LSPs) == 0 || err != nil && !errors.Is(err, ErrUnusable) && !errors.Is(err, ErrTooLarge) {
			t.Fatalf("%+v, %v", c, err)
		}
	})
}
