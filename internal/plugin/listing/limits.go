package listing

import (
	"fmt"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/unpack"
)

type limits struct {
	// text bounds the whole text, once unpacked, and expansion how many times gzip may multiply it.
	text, expansion int64
	// lsps bounds the LSPs, and body the rebuilt TLVs of one.
	lsps, body int
}

// defaultLimits leave room for a network of 100,000 routers. A real LSP has at most 65,535 octets.
var defaultLimits = limits{text: 2 << 30, expansion: 400, lsps: 2_000_000, body: 256 << 10}

func tooLarge(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrTooLarge, fmt.Sprintf(format, args...))
}

// meter stops a stream at its limits.
type meter struct {
	stream *unpack.Stream
	limits limits
}

func (m meter) Read(p []byte) (int, error) {
	switch n := m.stream.Unpacked(); {
	case n > m.limits.text:
		return 0, tooLarge("it is over the limit of %d MiB; keep only the listing of the database", m.limits.text>>20)
	case n > m.limits.expansion*m.stream.Packed()+blockSize:
		return 0, tooLarge("it unpacks to over %d times its size; if it is a real listing, gunzip it first", m.limits.expansion)
	}
	return m.stream.Read(p)
}
