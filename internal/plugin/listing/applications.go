package listing

import "strings"

// applicationBits are the standard applications of RFC 9479 and RFC 9350, by how their names start.
var applicationBits = []struct {
	name string
	bit  uint8
}{{"RSVP", 0x80}, {"SR", 0x40}, {"LFA", 0x20}, {"FLEX", 0x10}, {"Flex", 0x10}}

// The two bit masks of application-specific attributes, which are their key.
const standardMask, userMask = 0, 1

// applications reads a mask that is given in hex, or else by the names of its bits.
func applications(which int) action {
	return func(r *reader, s string) bool {
		e := &r.entry
		mask, ok := applicationMask(s)
		if !e.lastIs(subASLA) || e.nested >= 0 {
			return false
		}
		if !ok {
			mask = 1 + uint8(e.last%127)*2 // unlike any other, so that no parts are made up
		}
		lengths := e.last + 2
		if mask != 0 && e.subs[lengths+which] == 0 && e.insert(2+which*int(e.subs[lengths]), []byte{mask}) {
			e.subs[lengths+which] = 1
		}
		return ok
	}
}

func applicationMask(s string) (mask uint8, ok bool) {
	if n, ok := number(s); ok {
		return uint8(n), n <= 255
	}
	for w, rest := word(s); w != ""; w, rest = word(rest) {
		known := w == "[L]"
		for _, app := range applicationBits {
			if strings.HasPrefix(w, app.name) {
				mask, known = mask|app.bit, true
			}
		}
		if bit, ok := numberAfter(w, "APP"); ok && bit < 8 {
			mask, known = mask|0x80>>bit, true
		}
		if !known {
			return 0, false
		}
	}
	return mask, true
}
