package listing

import (
	"bytes"
	"errors"
	"io"
	"iter"
	"strings"
)

// blockSize is how much text becomes a string at once. A longer line is cut in pieces.
const blockSize = 256 << 10

// line is one line as the router printed it.
type line struct {
	// text has no space at either end. It shares memory with the lines around
	// it, so clone what is to be kept.
	text           string
	number, indent int
	// pager marks a line that held only a pager's prompt.
	pager bool
}

// lines yields the lines that are not blank, without what terminals and loggers add.
func lines(r io.Reader, limits limits) iter.Seq2[line, error] {
	return func(yield func(line, error) bool) {
		decoded, err := decode(r, limits)
		if err != nil {
			yield(line{}, err)
			return
		}
		number := 0
		for block, err := range blocks(decoded) {
			if err != nil {
				yield(line{}, err)
				return
			}
			for whole := range strings.Lines(block) {
				number++
				// A pager wipes its prompt by going back to the start of the line.
				for rest := strings.TrimRight(whole, "\r\n"); rest != ""; {
					var piece string
					piece, rest, _ = strings.Cut(rest, "\r")
					if l := clean(piece, number); (l.text != "" || l.pager) && !yield(l, nil) {
						return
					}
				}
			}
		}
	}
}

// blocks yields the text in large pieces that end where a line does.
func blocks(r io.Reader) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		buffer, held := make([]byte, blockSize), 0
		for {
			var err error
			for held < len(buffer) && err == nil {
				var n int
				n, err = r.Read(buffer[held:])
				held += n
			}
			if err != nil && !errors.Is(err, io.EOF) {
				yield("", err)
				return
			}
			block := buffer[:held]
			if bytes.IndexByte(block, '\n') < 0 { // lines end in CR alone
				copy(block, bytes.ReplaceAll(block, []byte("\r"), []byte("\n")))
			}
			if end := bytes.LastIndexByte(block, '\n'); end >= 0 && err == nil {
				block = block[:end+1]
			}
			if !yield(string(block), nil) || err != nil {
				return
			}
			held = copy(buffer, buffer[len(block):held])
		}
	}
}
