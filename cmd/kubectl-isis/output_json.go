package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"io"
	"strings"
)

const jsonBuffer = 64 << 10

// printJSON writes what json.MarshalIndent would. That checks the JSON again and
// holds it twice more, which is slow for the report on a large network.
func printJSON(w io.Writer, value any) error {
	compact, toIndenter := io.Pipe()
	defer compact.Close() // which ends the encoder, if writing fails
	go func() {           // one core encodes while another indents
		buffered := bufio.NewWriterSize(toIndenter, jsonBuffer)
		toIndenter.CloseWithError(cmp.Or(encodeJSON(buffered, value), buffered.Flush()))
	}()
	out := bufio.NewWriterSize(w, jsonBuffer)
	if _, err := io.CopyBuffer(&indenter{out: out}, compact, make([]byte, jsonBuffer)); err != nil {
		return err
	}
	return out.Flush()
}

func encodeJSON(w io.Writer, value any) error {
	if large, ok := value.(interface{ StreamJSON(io.Writer) error }); ok {
		return large.StreamJSON(w)
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// indenter indents the valid JSON that is written to it, whose only space is line ends.
type indenter struct {
	out   *bufio.Writer
	depth int
	// margin is a line end and at least as many spaces as the depth needs.
	margin string
	// opened is set right after a bracket, which stays on one line with its mate if that comes next.
	opened, inString, escaped bool
}

func (in *indenter) Write(p []byte) (int, error) {
	const step = 4096
	for at := 0; at < len(p); at += step {
		if _, err := in.out.Write(in.append(in.out.AvailableBuffer(), p[at:min(at+step, len(p))])); err != nil {
			return at, err
		}
	}
	return len(p), nil
}

func (in *indenter) append(b, compact []byte) []byte {
	for i := 0; i < len(compact); i++ {
		if in.inString && !in.escaped { // most of a report is plain text, which is copied in runs
			start := i
			for i < len(compact)-1 && compact[i] != '"' && compact[i] != '\\' {
				i++
			}
			b = append(b, compact[start:i]...)
		}
		c := compact[i]
		if in.inString {
			in.inString, in.escaped = in.escaped || c != '"', !in.escaped && c == '\\'
			b = append(b, c)
			continue
		}
		if c == '\n' && in.depth > 0 {
			continue
		}
		closes := c == '}' || c == ']'
		if closes {
			in.depth--
		}
		if closes != in.opened {
			b = in.newline(b)
		}
		b, in.opened, in.inString = append(b, c), c == '{' || c == '[', c == '"'
		switch {
		case in.opened:
			in.depth++
		case c == ',':
			b = in.newline(b)
		case c == ':':
			b = append(b, ' ')
		}
	}
	return b
}

func (in *indenter) newline(b []byte) []byte {
	if len(in.margin) <= 2*in.depth {
		in.margin = "\n" + strings.Repeat("  ", in.depth)
	}
	return append(b, in.margin[:1+2*in.depth]...)
}
