package tutorial

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// step is a command of a console block, and the output that is shown below it.
type step struct{ command, output string }

var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```")
	// A command goes on after a backslash, and to the end of a here-document.
	command = regexp.MustCompile(`(?m)^\$ (.*<<EOF\n(?s:.*?)^EOF|(?:.*\\\n)*.*)\n`)
)

func steps(t *testing.T, page string) (all []step) {
	markdown, err := os.ReadFile(lab.Path(page))
	rig.Must(t, err)
	for _, block := range consoleBlock.FindAllStringSubmatch(string(markdown), -1) {
		outputs := command.Split(block[1], -1)[1:]
		for i, typed := range command.FindAllStringSubmatch(block[1], -1) {
			all = append(all, step{typed[1], outputs[i]})
		}
	}
	return all
}

// varying matches what differs from run to run: dates, times of day, ages and ports.
var varying = regexp.MustCompile(`(\d{4}-\d\d-\d\dT)?\d\d:\d\d:\d\d|  (\d+[ms])+\b|127\.0\.0\.1:\d+`)

// shows reports whether printed has the lines of shown, in which a line of "..." stands for any number.
func shows(shown, printed string) bool {
	var pattern strings.Builder
	for line := range strings.Lines(tidy(shown)) {
		if line == "...\n" {
			pattern.WriteString(`(?:.*\n)*`)
		} else {
			pattern.WriteString(regexp.QuoteMeta(line))
		}
	}
	return regexp.MustCompile("^" + pattern.String() + "$").MatchString(tidy(printed))
}

func tidy(output string) string {
	var tidied strings.Builder
	for line := range strings.Lines(varying.ReplaceAllString(output, " * ")) {
		if words := strings.Fields(line); len(words) > 0 {
			tidied.WriteString(strings.Join(words, " ") + "\n")
		}
	}
	return tidied.String()
}

func TestOnlyTimesAndElidedLinesMayDiffer(t *testing.T) {
	const printed = "10:00:01  wave 1\ncore   7/8   1m5s   blocked\nlast\n"
	for shown, want := range map[string]bool{
		printed: true,
		"09:30:00  wave 1\n\ncore  7/8  2s  blocked\n...\n": true,
		"...\nlast\n":                        true,
		"...\ncore  8/8  2s  blocked\n...\n": false,
		"10:00:01  wave 1\nlast\n":           false,
		"...\nlast\nmore\n":                  false,
		"...\nast\n":                         false,
		"":                                   false,
	} {
		if got := shows(shown, printed); got != want {
			t.Errorf("shows(%q) is %v, want %v", shown, got, want)
		}
	}
}
