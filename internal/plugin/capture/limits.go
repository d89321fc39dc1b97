package capture

import (
	"errors"
	"fmt"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/unpack"
)

// ErrTooLarge is behind the refusal of input that is past a limit.
var ErrTooLarge = errors.New("the capture is too large")

type limits struct {
	// file bounds the whole capture, once unpacked, and block the bytes from one packet to the next.
	file, block int64
	// expansion bounds how many times gzip may multiply the bytes past the first block.
	expansion int64
	// records bounds the LSPs and CSNPs kept, and pcapng's interfaces and names.
	records int
	// kept bounds the bytes of the LSPs and CSNPs kept.
	kept int
}

// defaultLimits leave room for a network of 100,000 routers. The expansion allows
// for a capture of padded hellos, which gzip packs better than anything else.
var defaultLimits = limits{file: 4 << 30, block: 16 << 20, expansion: 400, records: 2_000_000, kept: 1 << 30}

func tooLarge(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrTooLarge, fmt.Sprintf(format, args...))
}

// meter stops a stream at its limits, before anything is allocated for the excess.
type meter struct {
	stream *unpack.Stream
	limits limits
	// mark is where the last packet ended.
	mark int64
	// err is kept because the pcap reader may replace it with an error of its own.
	err error
}

func (m *meter) Read(p []byte) (int, error) {
	switch n := m.stream.Unpacked(); {
	case n > m.limits.file:
		m.err = tooLarge("it is over the limit of %d MiB; keep only IS-IS, with tshark -r FILE -Y isis -w NEW", m.limits.file>>20)
	case n-m.limits.block > m.limits.expansion*m.stream.Packed():
		m.err = tooLarge("it unpacks to over %d times its size; if it is a real capture, gunzip it first", m.limits.expansion)
	case n-m.mark > m.limits.block:
		m.err = tooLarge("it runs for over %d MiB without a whole packet; mend it with editcap", m.limits.block>>20)
	}
	if m.err != nil {
		return 0, m.err
	}
	return m.stream.Read(p)
}
