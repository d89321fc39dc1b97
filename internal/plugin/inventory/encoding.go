package inventory

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/unpack"
)

// decode returns the file as UTF-8 with Unix line ends.
func (im *importer) decode(r io.Reader) (string, error) {
	raw, err := io.ReadAll(io.LimitReader(r, maxBytes+1))
	switch {
	case err != nil:
		return "", err
	case len(raw) > maxBytes:
		return "", fmt.Errorf("it is over the limit of %d MiB: export fewer devices or fewer columns", maxBytes>>20)
	case bytes.HasPrefix(raw, []byte("PK\x03\x04")), bytes.HasPrefix(raw, []byte("\xd0\xcf\x11\xe0")):
		return "", errors.New(`it is a workbook or an archive: save the sheet as "CSV UTF-8"`)
	}
	if from := unpack.WideEncoding(raw); from != nil {
		if raw, err = from.NewDecoder().Bytes(raw); err != nil {
			return "", err
		}
	}
	if !utf8.Valid(raw) {
		raw = mendUTF8(raw)
		im.note("What is not UTF-8 in the file was read as Windows-1252. If a name or a label looks wrong, save the file as UTF-8.")
	}
	content := strings.TrimRight(string(raw), "\x1a\x00") // what old programs end a file with
	if strings.Contains(content, "\x00") {
		return "", errors.New("it is not text: " + formats)
	}
	// A byte-order mark also turns up in the middle, where two files were joined.
	for _, change := range [][2]string{{byteOrderMark, ""}, {"\r\r\n", "\n"}, {"\r\n", "\n"}, {"\r", "\n"}} {
		content = strings.ReplaceAll(content, change[0], change[1])
	}
	return withoutFence(content), nil
}

// withoutFence takes off the Markdown fence around a file that was copied from a
// wiki or a ticket. The opening line stays, empty, so that line numbers are right.
func withoutFence(content string) string {
	const fence = "```"
	first, rest, _ := strings.Cut(content, "\n")
	inside, closed := strings.CutSuffix(strings.TrimRight(rest, " \n"), "\n"+fence)
	if !strings.HasPrefix(first, fence) || !closed {
		return content
	}
	return "\n" + inside + "\n"
}

const byteOrderMark = "\ufeff"

// mendUTF8 takes each byte that is not UTF-8 for Windows-1252, in which Excel saves plain CSV in the West.
func mendUTF8(raw []byte) []byte {
	mended := make([]byte, 0, len(raw))
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(raw[0])
		}
		mended, raw = utf8.AppendRune(mended, r), raw[size:]
	}
	return mended
}
