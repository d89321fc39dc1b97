// Package unpack undoes what people's tools do to a file on its way to the
// plugin: packing it with gzip, and saving it as UTF-16 or UTF-32.
package unpack

import (
	"bufio"
	"compress/gzip"
	"errors"
	"io"
)

// GzipMagic is how a gzipped file starts.
const GzipMagic = "\x1f\x8b"

// Stream reads a file, and unpacks it if it is gzipped. It counts the bytes on
// both sides, so that a caller can refuse a small file that unpacks without end.
type Stream struct{ packed, unpacked counter }

// Open reads enough of r to tell whether it is gzipped.
func Open(r io.Reader) (*Stream, error) {
	s := &Stream{packed: counter{r: r}}
	buffered := bufio.NewReader(&s.packed)
	magic, err := buffered.Peek(len(GzipMagic))
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	s.unpacked.r = buffered
	if string(magic) == GzipMagic {
		if s.unpacked.r, err = gzip.NewReader(buffered); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// Read repeats its first error, so that a caller who peeks ahead cannot lose one.
func (s *Stream) Read(p []byte) (int, error) { return s.unpacked.Read(p) }

// Packed returns how many bytes have been taken from the file.
func (s *Stream) Packed() int64 { return s.packed.n }

// Unpacked returns how many bytes Read has handed out.
func (s *Stream) Unpacked() int64 { return s.unpacked.n }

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
