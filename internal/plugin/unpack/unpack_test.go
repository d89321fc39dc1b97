package unpack

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

func TestAFileIsReadAndCountedWhetherOrNotItIsGzipped(t *testing.T) {
	content := strings.Repeat("IS-IS ", 5000)
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := io.WriteString(w, content); errors.Join(err, w.Close()) != nil {
		t.Fatal("the sample could not be packed")
	}
	for file, want := range map[string]string{content: content, packed.String(): content, "": "", "\x1f": "\x1f"} {
		s, err := Open(strings.NewReader(file))
		if err != nil {
			t.Fatal(err)
		}
		got, err := io.ReadAll(s)
		if err != nil || string(got) != want || s.Packed() != int64(len(file)) || s.Unpacked() != int64(len(want)) {
			t.Errorf("a file of %d bytes gave %d (%v), counted as %d and %d", len(file), len(got), err, s.Packed(), s.Unpacked())
		}
	}
}

func TestAFailedReadIsNeverTakenForTheEnd(t *testing.T) {
	s, err := Open(iotest.TimeoutReader(strings.NewReader("IS-IS"))) // which fails once, and then reports the end
	if err != nil {
		t.Fatal(err)
	}
	for range 2 {
		if _, err := io.ReadAll(s); !errors.Is(err, iotest.ErrTimeout) {
			t.Errorf("got %v, want the timeout", err)
		}
	}
}

func TestWideTextIsRecognized(t *testing.T) {
	for _, file := range []string{
		"\xff\xfer\x001\x00", "\xfe\xff\x00r\x001", "r\x001\x00", "\x00r\x001",
		"\xff\xfe\x00\x00r\x00\x00\x001\x00\x00\x00", "\x00\x00\xfe\xff\x00\x00\x00r\x00\x00\x001",
	} {
		wide := WideEncoding([]byte(file))
		if wide == nil {
			t.Fatalf("%q is not recognized", file)
		}
		if got, err := wide.NewDecoder().String(file); got != "r1" {
			t.Errorf("%q is read as %q (%v), want r1", file, got, err)
		}
	}
	// A terminal's log can have a stray zero, as in the last two.
	for _, file := range []string{"", "r1", "\ufeffr1", "\xd4\xc3\xb2\xa1", "\r\x00r1#", "\x00r1#"} {
		if WideEncoding([]byte(file)) != nil {
			t.Errorf("%q is taken for wide text", file)
		}
	}
}
