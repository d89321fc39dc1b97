package listing

import (
	"bufio"
	"bytes"
	"io"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/unpack"
)

// HeadSize is how much of a file IsText needs to see.
const HeadSize = 4096

// IsText reports whether a file that starts with head is text, gzipped or not.
func IsText(head []byte) bool {
	decoded, err := decode(bytes.NewReader(head), defaultLimits)
	if err != nil {
		return false
	}
	start, _ := io.ReadAll(io.LimitReader(decoded, 256)) // head may end anywhere
	odd := 0
	for _, c := range start {
		if c < '\a' || c > '\r' && c < ' ' && c != escape {
			odd++
		}
	}
	// The header of any capture is full of zeros. A terminal's log may have a few.
	return len(start) > 0 && odd*32 <= len(start)
}

// decode unpacks r if it is gzipped, and turns UTF-16 or UTF-32 into UTF-8.
func decode(r io.Reader, limits limits) (io.Reader, error) {
	stream, err := unpack.Open(r)
	if err != nil {
		return nil, err
	}
	text := bufio.NewReader(meter{stream, limits})
	start, _ := text.Peek(4) // a failure comes back with the next read
	if wide := unpack.WideEncoding(start); wide != nil {
		return wide.NewDecoder().Reader(text), nil
	}
	return text, nil
}
