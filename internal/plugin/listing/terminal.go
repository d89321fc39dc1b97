package listing

import "strings"

// escape starts a terminal's control sequence.
const escape = 0x1b

// clean takes out of a line what the router did not print: control sequences,
// a logger's timestamp and a pager's prompt.
func clean(s string, number int) line {
	raw := s
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			s = render(s)
			break
		}
	}
	if s != "" && s[0] != ' ' {
		s = cutTimestamp(s)
	}
	l := line{text: skipSpaces(s), number: number}
	if l.text != "" && (l.text[0] == '-' || l.text[0] == '<') {
		s = cutPager(s)
		l.text = skipSpaces(s)
	}
	l.indent = len(s) - len(l.text)
	l.text = strings.TrimRight(l.text, " ")
	// Junos also prompts when there is nothing more to show.
	l.pager = l.text == "" && (strings.Contains(raw, "More") || strings.Contains(raw, "(more") && !strings.Contains(raw, "100%"))
	return l
}

// invisibles are what editors and mail programs put in text.
var invisibles = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\ufeff", "", "\u200b", "")

// render returns what a terminal would show of s.
func render(s string) string {
	s = invisibles.Replace(s)
	shown := make([]byte, 0, len(s))
	for i := 0; i < len(s); i++ {
		switch c := s[i]; {
		case c == escape:
			i += escapeLength(s[i:]) - 1
		case c == '\b':
			shown = shown[:max(0, len(shown)-1)]
		case c == '\t':
			shown = append(shown, "        "[len(shown)%8:]...)
		case c >= ' ' && c != 0x7f:
			shown = append(shown, c)
		}
	}
	return string(shown)
}

// escapeLength measures the escape sequence at the start of s (ECMA-48).
func escapeLength(s string) int {
	for i := 1; i < len(s); i++ {
		switch c := s[i]; {
		case s[1] == ']': // a window title
			if c == '\a' || c == '\\' && s[i-1] == escape {
				return i + 1
			}
		case s[1] == '[':
			if i > 1 && c >= '@' {
				return i + 1
			}
		case c >= '0':
			return i + 1
		}
	}
	return len(s)
}

// cutPager takes a pager's prompt off the start of s.
func cutPager(s string) string {
	for _, pager := range [][2]string{{"--More--", ""}, {"-- More --", ""}, {"<--- More --->", ""}, {"---(more", ")---"}} {
		if after, ok := strings.CutPrefix(skipSpaces(s), pager[0]); ok {
			if _, after, ok = strings.Cut(after, pager[1]); ok {
				return after
			}
		}
	}
	return s
}

// cutTimestamp takes off the start of s a time of day, with any date, zone and
// brackets around it, as routers and terminal loggers print them.
func cutTimestamp(s string) string {
	const longest = len("[Wednesday 2006-01-02 15:04:05.000000000 +07:00]")
	if strings.Count(s[:min(len(s), longest)], ":") < 2 {
		return s
	}
	if end := strings.IndexByte(s, ']'); s[0] == '[' && end > 0 && end < longest && strings.Count(s[:end], ":") >= 2 {
		return strings.TrimPrefix(s[end+1:], " ")
	}
	for rest := s; rest != "" && len(s)-len(rest) < longest; {
		var w string
		w, rest, _ = strings.Cut(rest, " ")
		switch {
		case isTime(w) && len(rest) <= len("AEST 2006") && isZone(rest):
			return ""
		case isTime(w):
			return rest
		case len(w) > 3 && strings.Trim(w, "0123456789-/") != "":
			return s // no day, month or date
		}
	}
	return s
}

// isTime recognizes 15:04:05, with any fraction after it and any ISO date and zone around it.
func isTime(w string) bool {
	w = w[strings.IndexByte(w, 'T')+1:]
	return len(w) >= 8 && w[2] == ':' && w[5] == ':' && strings.Trim(w, "0123456789:.,+-Z") == ""
}

func isZone(s string) bool {
	return strings.Trim(s, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+- ") == "" && !strings.HasPrefix(s, " ")
}
