package listing

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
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

// decode unpacks r if it is gzipped, and turns UTF-16 into UTF-8.
func decode(r io.Reader, limits limits) (io.Reader, error) {
	packed := &counter{r: r}
	stream := bufio.NewReader(packed)
	if magic, _ := stream.Peek(2); string(magic) == "\x1f\x8b" { // a failure comes back with the next read
		unpacked, err := gzip.NewReader(stream)
		if err != nil {
			return nil, err
		}
		stream = bufio.NewReader(unpacked)
	}
	start, _ := stream.Peek(4)
	text := &meter{counter{r: stream}, packed, limits}
	zeroAt := func(i int) bool {
		return len(start) == 4 && start[i] == 0 && start[i+2] == 0 && start[1-i] != 0 && start[3-i] != 0
	}
	switch {
	case bytes.HasPrefix(start, []byte("\xff\xfe")), zeroAt(1):
		return transform.NewReader(text, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder()), nil
	case bytes.HasPrefix(start, []byte("\xfe\xff")), zeroAt(0):
		return transform.NewReader(text, unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder()), nil
	}
	return text, nil
}

// counter counts the bytes that pass through it, and repeats its first error.
type counter struct {
	r   io.Reader
	n   int64
	err error
}

func (c *counter) Read(p []byte) (n int, err error) {
	if c.err == nil {
		n, c.err = c.r.Read(p)
		c.n += int64(n)
	}
	return n, c.err
}

// meter stops a stream at its limits.
type meter struct {
	unpacked counter
	packed   *counter
	limits   limits
}

func (m *meter) Read(p []byte) (int, error) {
	switch n := m.unpacked.n; {
	case n > m.limits.text:
		return 0, tooLarge("it is over the limit of %d MiB; keep only the listing of the database", m.limits.text>>20)
	case n > m.limits.expansion*m.packed.n+blockSize:
		return 0, tooLarge("it unpacks to over %d times its size; if it is a real listing, gunzip it first", m.limits.expansion)
	}
	return m.unpacked.Read(p)
}
