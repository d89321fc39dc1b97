package capture

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
)

const (
	bufferSize = 64 << 10
	// maxSnapLength is libpcap's. A file's own word is not believed: it sizes a buffer.
	maxSnapLength = 256 << 10
)

// packet is valid until the next one is read.
type packet struct {
	link layers.LinkType
	data []byte
	// snapped is set if the packet was longer on the wire.
	snapped bool
}

// file yields the packets of either format.
type file struct {
	meter *meter
	read  func() (packet, error)
}

func open(r io.Reader, limits limits) (*file, error) {
	m, err := unpack(r, limits)
	if err != nil {
		return nil, err
	}
	stream := bufio.NewReaderSize(m, bufferSize)
	magic, err := stream.Peek(4)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, badHeader(err)
	}
	f := &file{meter: m}
	switch string(magic) {
	case "\xd4\xc3\xb2\xa1", "\xa1\xb2\xc3\xd4", "\x4d\x3c\xb2\xa1", "\xa1\xb2\x3c\x4d":
		f.read, err = openPcap(stream)
	case "\x0a\x0d\x0d\x0a":
		f.read, err = openPcapng(stream, limits)
	default:
		return nil, fmt.Errorf("%w: %s", ErrUnusable, identify(magic))
	}
	if err != nil {
		return nil, badHeader(err)
	}
	return f, nil
}

func unpack(r io.Reader, limits limits) (*meter, error) {
	packed := &counter{r: r}
	stream := bufio.NewReaderSize(packed, bufferSize)
	magic, err := stream.Peek(len(gzipMagic))
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	m := &meter{unpacked: counter{r: stream}, packed: packed, limits: limits}
	if string(magic) == gzipMagic {
		if m.unpacked.r, err = gzip.NewReader(stream); err != nil {
			return nil, badHeader(err)
		}
	}
	return m, nil
}

func badHeader(err error) error {
	switch {
	case errors.Is(err, ErrTooLarge):
		return err
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("%w: it is cut short inside its header", ErrUnusable)
	}
	return fmt.Errorf("%w: its header is damaged (%s)", ErrUnusable, quote(err))
}

// next returns io.EOF only at a clean end.
func (f *file) next() (packet, error) {
	p, err := f.read()
	if err != nil && f.meter.err != nil {
		err = f.meter.err
	}
	f.meter.mark = f.meter.unpacked.n
	return p, err
}

func openPcap(stream io.Reader) (func() (packet, error), error) {
	r, err := pcapgo.NewReader(stream)
	if err != nil {
		return nil, err
	}
	r.SetSnaplen(maxSnapLength)
	return func() (packet, error) {
		data, info, err := r.ZeroCopyReadPacketData()
		if errors.Is(err, io.EOF) && info.CaptureLength > 0 {
			err = io.ErrUnexpectedEOF // the file ends right after a packet's header
		}
		return packet{r.LinkType(), data, info.CaptureLength < info.Length}, err
	}, nil
}

func openPcapng(stream io.Reader, limits limits) (func() (packet, error), error) {
	r, err := pcapgo.NewNgReader(stream, pcapgo.NgReaderOptions{WantMixedLinkType: true})
	if err != nil {
		return nil, err
	}
	return func() (packet, error) {
		data, info, err := r.ZeroCopyReadPacketData()
		if err != nil {
			return packet{}, err
		}
		if r.NInterfaces()+r.NNames() > limits.records {
			return packet{}, tooLarge("it describes over %d interfaces and names; convert it with editcap -F pcap", limits.records)
		}
		link, _ := info.AncillaryData[0].(layers.LinkType)
		return packet{link, data, info.CaptureLength < info.Length}, nil
	}, nil
}

const gzipMagic = "\x1f\x8b"

// lookalikes are what people pass for a capture, by how they start.
var lookalikes = []struct{ magic, what string }{
	{gzipMagic, "it is gzipped twice: gunzip it once"},
	{"PK\x03\x04", "it is a zip archive: unpack it first"},
	{"\x28\xb5\x2f\xfd", "it is packed with zstd: unpack it first"},
	{"\xfd7zX", "it is packed with xz: unpack it first"},
	{"BZh", "it is packed with bzip2: unpack it first"},
	{"\x04\x22\x4d\x18", "it is packed with lz4: unpack it first"},
	{"\xff\xfe", "it is UTF-16 text, as PowerShell's > makes of a capture: write it with -w FILE, or copy it in binary mode"},
}

func identify(start []byte) string {
	if len(start) == 0 {
		return "it is empty"
	}
	for _, l := range lookalikes {
		if bytes.HasPrefix(start, []byte(l.magic)) {
			return l.what
		}
	}
	return "it is neither pcap nor pcapng"
}
