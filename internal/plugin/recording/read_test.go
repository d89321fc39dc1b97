package recording

import (
	"bufio"
	"compress/gzip"
	"io"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestARecordingSurvivesBeingPassedAround(t *testing.T) {
	file, _ := recordSimulated(t, sim.Spec{Platform: sim.IOSXR})
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	_, err := io.WriteString(w, file)
	must(t, err)
	must(t, w.Close())
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(file)
	must(t, err)
	for _, saved := range []string{packed.String(), utf16, "\ufeff" + strings.ReplaceAll(file, "\n", " \r\n"), strings.TrimSpace(file), file + "\n\n"} {
		if !Holds(bufio.NewReader(strings.NewReader(saved))) {
			t.Errorf("%.20q is not recognized", saved)
		}
		replayFaithfully(t, saved)
	}
	for _, other := range []string{"", "\x1f\x8b", "# A", "\xd4\xc3\xb2\xa1" + file} {
		if Holds(bufio.NewReader(strings.NewReader(other))) {
			t.Errorf("%.20q is taken for a recording", other)
		}
	}
}

func TestABadRecordingIsRefusedWithItsCause(t *testing.T) {
	file, _ := recordSimulated(t, sim.Spec{Platform: sim.IOSXR})
	made := func(lines string) string { return firstLine + "\n" + lines + "\nend\n" }
	for want, bad := range map[string]string{
		"cut short":           file[:len(file)-10],
		"version that":        strings.Replace(file, "format 1", "format 2", 1),
		"a file of its own":   file + file,
		"line 2":              made("set {}"),
		"no request":          made("reply {}"),
		"limit of 1000 calls": made(strings.Repeat("capabilities {}\n", maxCalls+1)),
		"limit of 1 MiB":      made("# " + strings.Repeat("x", 1<<20)),
		"recursion":           made("get {}\nreply {notification{update{val{" + strings.Repeat("leaflist_val{element{", 1000) + "}"),
	} {
		if _, err := read(strings.NewReader(bad), 1<<20); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// Taken for an absence, a missing answer would show every switch at its default.
func TestAQuestionThatWasNotRecordedIsAnError(t *testing.T) {
	file, _ := recordSimulated(t, sim.Spec{Platform: sim.IOSXR, GenerationOff: true})
	r, err := Read(strings.NewReader(regexp.MustCompile(`(?m)^get .*multi-part-tlv.*\n.*\n`).ReplaceAllString(file, "")))
	must(t, err)
	if replayed := r.Replay(t.Context()); replayed.State != nil || !strings.Contains(replayed.Err.Error(), "does not hold") || len(r.Missed(replayed)) == 0 {
		t.Errorf("got %+v", replayed)
	}
}

func FuzzRecording(f *testing.F) {
	file, _ := recordSimulated(f, sim.Spec{Platform: sim.SROS})
	f.Add(file)
	f.Fuzz(func(t *testing.T, file string) {
		r, err := Read(strings.NewReader(file))
		if err != nil {
			return
		}
		if replayed := r.Replay(t.Context()); replayed.State == nil && replayed.Err == nil {
			t.Error("it gave neither a router nor an error")
		}
	})
}
