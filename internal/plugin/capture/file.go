package capture

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/unpack"
)

const (
	bufferSize = 64 << 10
	// maxSnapLength is the largest that libpcap allows. The length that a file
	// states is not used, because a buffer of that size would be allocated.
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
	unpacked, err := unpack.Open(r)
	if errors.Is(err, gzip.ErrHeader) || errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, badHeader(err)
	} else if err != nil {
		return nil, err
	}
	m := &meter{stream: unpacked, limits: limits}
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
	f.meter.mark = f.meter.stream.Unpacked()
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
