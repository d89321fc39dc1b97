package listing

import (
	"strconv"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// These functions take lines apart. They run for every line, and do not allocate.

func skipSpaces(s string) string {
	for s != "" && s[0] == ' ' {
		s = s[1:]
	}
	return s
}

// word returns the first word of s, without a comma after it, and the words that follow.
func word(s string) (first, rest string) {
	first, rest, _ = strings.Cut(skipSpaces(s), " ")
	return strings.TrimSuffix(first, ","), skipSpaces(rest)
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// hexDigit returns the value of c, or 16 if it has none.
func hexDigit(c byte) uint8 {
	switch {
	case isDigit(c):
		return c - '0'
	case 'a' <= c|0x20 && c|0x20 <= 'f':
		return c | 0x20 - 'a' + 10
	}
	return 16
}

func hexOctet(s string) (uint8, bool) {
	high, low := hexDigit(s[0]), hexDigit(s[1])
	return high<<4 | low, high|low < 16
}

// number reads the decimal number, or the hex one after 0x, that s starts with.
func number(s string) (uint32, bool) {
	base, end := uint8(10), 0
	if digits, ok := strings.CutPrefix(s, "0x"); ok {
		s, base = digits, 16
	}
	for end < len(s) && hexDigit(s[end]) < base {
		end++
	}
	if end == 0 {
		return 0, false
	}
	n, err := strconv.ParseUint(s[:end], int(base), 32)
	return uint32(n), err == nil
}

// numberAfter reads the first number that follows label in s.
func numberAfter(s, label string) (uint32, bool) {
	_, s, _ = strings.Cut(s, label)
	for s != "" && !isDigit(s[0]) {
		s = s[1:]
	}
	return number(s)
}

// systemID reads the dotted form alone: twelve hex digits without dots may be a hostname.
func systemID(s string) (id isis.SystemID, ok bool) {
	if len(s) != len("0000.0000.0000") || s[4] != '.' || s[9] != '.' {
		return id, false
	}
	for i, at := range [...]int{0, 2, 5, 7, 10, 12} {
		if id[i], ok = hexOctet(s[at:]); !ok {
			return isis.SystemID{}, false
		}
	}
	return id, true
}

// cutSuffix finds the first word of s that ends as an LSP ID (.00-00) or, without
// fragment, as a neighbor does (.00). What precedes that is a system ID or a
// hostname, which may itself hold dots, dashes and spaces.
func cutSuffix(s string, fragment bool) (name string, id isis.LSPID, rest string, ok bool) {
	size := len(".00")
	if fragment {
		size = len(".00-00")
	}
	for at := 0; ; {
		dot := strings.IndexByte(s[at:], '.')
		if at += dot + 1; dot < 0 || at-1+size > len(s) {
			return "", isis.LSPID{}, "", false
		}
		suffix, rest := s[at-1:at-1+size], s[at-1+size:]
		if at == 1 || fragment && suffix[3] != '-' || rest != "" && rest[0] != ' ' && rest[0] != ',' && rest[0] != '*' {
			continue
		}
		if id.Pseudonode, ok = hexOctet(suffix[1:]); ok && fragment {
			id.Fragment, ok = hexOctet(suffix[4:])
		}
		if ok && at-1 <= isis.MaxValue {
			return s[:at-1], id, rest, true
		}
	}
}

// topologyNames are how the dialects spell the topologies of RFC 5120 section 7.5.
var topologyNames = map[string]uint16{
	"Standard (IPv4 Unicast)": 0, "IPv4 Unicast": 0, "IPv6 Unicast": 2, "IPv4 Multicast": 3, "IPv6 Multicast": 4,
	"MT-IPv4": 0, "MT-IPv6": 2,
	"standard": 0, "ipv4-unicast": 0, "ipv4-mgmt": 1, "ipv6-unicast": 2, "ipv4-multicast": 3, "ipv6-multicast": 4, "ipv6-mgmt": 5,
}

func topologyNamed(name string) (uint16, bool) {
	if id, ok := topologyNames[name]; ok {
		return id, true
	}
	id, err := strconv.ParseUint(name, 10, 12)
	return uint16(id), err == nil
}
