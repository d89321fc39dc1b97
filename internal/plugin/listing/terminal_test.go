package listing_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing"
)

func eachLine(before, after string) func(string) string {
	return func(s string) string {
		return before + strings.ReplaceAll(strings.TrimSuffix(s, "\n"), "\n", after+"\n"+before) + after + "\n"
	}
}

func utf16(order unicode.Endianness, mark unicode.BOMPolicy) func(string) string {
	return func(s string) string {
		s, _ = unicode.UTF16(order, mark).NewEncoder().String(eachLine("", "\r")(s)) // the samples are valid UTF-8
		return s
	}
}

func gzipped(s string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = io.WriteString(w, s) // a buffer takes everything
	_ = w.Close()
	return b.String()
}

func TestWhatTerminalsAndEditorsAddChangesNothing(t *testing.T) {
	back := strings.Repeat("\b", 10)
	for name, change := range map[string]func(string) string{
		"CR LF":                 eachLine("", "\r"),
		"CR CR LF":              eachLine("", "\r\r"),
		"CR alone":              func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
		"blank lines":           eachLine("", "\n"),
		"indented":              eachLine("\t", "  "),
		"no-break spaces":       func(s string) string { return strings.ReplaceAll(s, " ", "\u00a0") },
		"UTF-8 with a mark":     func(s string) string { return "\ufeff" + s },
		"UTF-16":                utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16, big-endian":    utf16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16 without a mark": utf16(unicode.LittleEndian, unicode.IgnoreBOM),
		"gzip":                  gzipped,
		"colors":                eachLine("\x1b[1;32m", "\x1b[0m\x1b(B"),
		"window titles":         eachLine("\x1b]0;noc@jump\a", ""),
		"PuTTY": func(s string) string {
			return "=~=~=~=~=~=~=~=~=~=~=~= PuTTY log 2026.03.03 10:15:40 =~=~=~=~=~=~=~=~=~=~=~=\r\n" + s
		},
		"bracketed times":        eachLine("[2026-03-03 10:15:42.120] ", ""),
		"times with a date":      eachLine("Mar 03 10:15:42 ", ""),
		"ISO times":              eachLine("2026-03-03T10:15:42.120+01:00 ", ""),
		"a pager and backspaces": eachLine(" --More-- "+back+strings.Repeat(" ", 10)+back, ""),
		"a pager and CRs":        eachLine("---(more 45%)---\r                \r", ""),
		"a pager in inverse":     eachLine("\x1b[7m --More-- \x1b[m\r\x1b[K", ""),
		"a pager that stayed":    eachLine(" --More--         ", ""),
		"across many blocks":     eachLine(strings.Repeat("\n", 9_001), ""),
	} {
		for _, dialect := range dialects {
			want, text := read(t, sample(t, dialect)), change(sample(t, dialect))
			got, err := listing.Read(iotest.HalfReader(strings.NewReader(text)))
			if err != nil || !listing.IsText([]byte(text[:min(len(text), listing.HeadSize)])) {
				t.Fatalf("%s, %s: not taken for a listing: %v", name, dialect, err)
			}
			got.Lines = want.Lines
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("%s, %s: %s", name, dialect, diff)
			}
		}
	}
}

func TestPastingMayLoseTheIndentationOfCiscosListings(t *testing.T) {
	for _, dialect := range []string{"iosxr", "iosxe"} {
		var flat strings.Builder
		for line := range strings.Lines(sample(t, dialect)) {
			flat.WriteString(strings.TrimLeft(line, " "))
		}
		if diff := cmp.Diff(entries(t, read(t, sample(t, dialect))), entries(t, read(t, flat.String()))); diff != "" {
			t.Errorf("%s: %s", dialect, diff)
		}
	}
}

func TestWhatCannotBeReadIsRefusedWithItsCause(t *testing.T) {
	for text, want := range map[string]string{
		"":        "it is empty",
		" \r\n\n": "it is empty",
		"hello":   "no listing of an IS-IS database",
		xeTitle:   "holds no LSP",
		xeTitle + "a.00-00 * 0x00000001 0xABCD 900/* 0/0/0\n":                                                    "brief listing",
		"IS-IS Level 2 Link State Database\n a.00-00 5 52940 978 216 L2 <>\n":                                    "brief listing",
		"IS-IS level 2 link-state database:\na.00-00  0x22 0x8904 463 L1 L2\n  1 LSPs\n":                         "brief listing",
		"IS-IS Level-2 link-state database:\na.00-00 * 80 0x00000001 0xabcd 900 0/0/0\n  1 LSPs\n":               "brief listing",
		"IS-IS Process: 1 LSP database\n" + xeTitle + "a.00-00 0x00000001 0xABCD 900 0/0/0/3\n  Hostname : a\n":  "NX-OS",
		"Database information for ISIS(1)\n0000.0000.0001.00-00* 0x00000001 0xabcd 900 97 0/0/0\n NLPID: IPV4\n": "Huawei",
		"{\n  \"areas\": []\n}":                      "JSON",
		"a#show isis database verbose\n  NLPID: 1\n": "no line that starts an LSP",
	} {
		if _, err := listing.Read(strings.NewReader(text)); !errors.Is(err, listing.ErrUnusable) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v for %q, want %q", err, text, want)
		}
	}
}

func TestABrokenStreamIsNotTakenForTheEnd(t *testing.T) {
	packed := gzipped(xr(""))
	if _, err := listing.Read(strings.NewReader(packed[:len(packed)-12])); err == nil || !strings.Contains(err.Error(), "unexpected EOF") {
		t.Errorf("got %v for a gzip file that is cut short", err)
	}
}

func TestLimits(t *testing.T) {
	_, long := listing.ReadWithin(strings.NewReader(strings.Repeat("\n", 3<<20)), 1<<20, 10)
	_, many := listing.ReadWithin(strings.NewReader(xr("")), 1<<20, 1)
	_, packed := listing.Read(strings.NewReader(gzipped(strings.Repeat("\n", 16<<20))))
	_, endless := listing.Read(strings.NewReader(xr(endXSIDs(12_000))))
	_, keyed := listing.Read(strings.NewReader(xr(strings.Repeat("    Interface IP Address: 10.0.0.1\n", 200))))
	for want, err := range map[string]error{"by line 176": keyed, "limit of 1 MiB": long, "over 1 LSPs": many, "gunzip": packed, "one LSP holds far more": endless} {
		if !errors.Is(err, listing.ErrTooLarge) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// FuzzRead requires that whatever is read is well formed, and can be judged.
func FuzzRead(f *testing.F) {
	for _, dialect := range dialects {
		f.Add(sample(f, dialect))
	}
	f.Add(xr(endXSIDs(10) + "    SubTLV code:200 length:220\n  Router Cap: 10.0.0.1 D:0 S:0\n    SubTLV code:30 length:0\n"))
	f.Add(eachLine("[10:15:42] \x1b[7m--More--\x1b[m\b\r", "\r")(xr("")))
	f.Fuzz(func(t *testing.T, text string) {
		listing.IsText([]byte(text))
		l, err := listing.Read(strings.NewReader(text))
		if err != nil {
			return
		}
		entries(t, l)
		report, err := audit.RunListing(l, audit.Options{})
		if err != nil {
			return
		}
		var out strings.Builder
		if err := report.StreamJSON(&out); err != nil {
			t.Fatal(err)
		}
		for id := range l.StandIns {
			if !strings.Contains(text, "fffe") && strings.Contains(out.String(), id.String()) {
				t.Fatalf("the report shows the made-up system ID %s:\n%s", id, &out)
			}
		}
	})
}
