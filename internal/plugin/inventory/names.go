package inventory

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

func isAlphanumeric(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}

// objectName makes a name valid for a Kubernetes object.
// It lowers the case twice, because a sign such as ℃ turns into a capital on the way.
func objectName(name string) string {
	return strings.ToLower(makeValid(strings.ToLower(name), ".-", 253))
}

// labelValue makes text valid as a label's value, or as the last part of its key.
func labelValue(value string) string { return makeValid(value, ".-_", 63) }

// makeValid keeps ASCII letters and digits, drops accents, and puts one '-' for
// each run of anything else, unless the run is one of the marks. If that loses
// letters, a digest of the whole is added, so that different texts stay different.
func makeValid(s, marks string, limit int) string {
	s = norm.NFKD.String(s)
	var valid []byte
	var gap []rune
	lost := false
	for _, r := range s {
		switch {
		case isAlphanumeric(r):
			if len(valid) > 0 && len(gap) > 0 {
				valid = append(valid, separator(gap, marks)...)
			}
			valid, gap = append(valid, byte(r)), gap[:0]
		case unicode.In(r, unicode.Mn, unicode.Cf):
		default:
			gap, lost = append(gap, r), lost || unicode.IsLetter(r) || unicode.IsDigit(r)
		}
	}
	if !lost && len(valid) <= limit {
		return string(valid)
	}
	sum := sha256.Sum256([]byte(s))
	digest := fmt.Sprintf("-%x", sum[:4])
	stem := strings.TrimRight(string(valid[:min(len(valid), limit-len(digest))]), marks)
	return strings.TrimPrefix(stem+digest, "-")
}

func separator(gap []rune, marks string) string {
	if run := string(gap); len(gap) == 1 && strings.Contains(marks, run) || strings.Trim(run, "-") == "" {
		return run
	}
	return "-"
}

// words splits a column's title, as in "Device Role", device_role or deviceRole, into lower-case words.
func words(title string) []string {
	var spaced strings.Builder
	var last rune
	for _, r := range title {
		if unicode.IsLower(last) && unicode.IsUpper(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		last = r
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// columnID is the same for every way to write one title.
func columnID(title string) string { return strings.Join(words(title), "") }
