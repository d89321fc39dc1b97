// Package text makes words from routers and users safe and short enough for
// messages, status and terminals.
package text

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Printable returns s with everything that is not a visible character or a
// space written as an escape, cut to at most limit bytes. It is idempotent.
func Printable(s string, limit int) string {
	if len(s) <= limit && plainASCII(s) {
		return s
	}
	var b strings.Builder
	for len(s) > 0 && b.Len() <= limit {
		r, size := utf8.DecodeRuneInString(s)
		if unicode.IsPrint(r) && (r != utf8.RuneError || size > 1) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteToASCII(s[:size]), `"`))
		}
		s = s[size:]
	}
	if b.Len() <= limit {
		return b.String()
	}
	const ellipsis = "..."
	return strings.ToValidUTF8(b.String()[:max(0, limit-len(ellipsis))], "") + ellipsis
}

func plainASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}
