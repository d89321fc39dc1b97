package sim

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// leafType is a YANG type. In a tree, a number is any unsigned or int value, an
// empty leaf is true, a binary one is []byte, and an identity has its module.
type leafType struct {
	kind string
	text string
	// names are the values of an enum or identity; none allows any.
	names []string
	// ranges bound a number, or the length of a string.
	ranges [][2]uint64
}

const (
	kindString   = "string"
	kindEnum     = "enum"
	kindIdentity = "identity"
	kindBool     = "bool"
	kindEmpty    = "empty"
	kindUint64   = "u64"
)

// parseLeafType reads forms such as bool, u8(1..2|7), string(1..36) and enum(a|b).
func parseLeafType(text string) *leafType {
	kind, arguments, _ := strings.Cut(strings.TrimSuffix(text, ")"), "(")
	t := &leafType{kind: kind, text: text}
	alternatives := strings.FieldsFunc(arguments, func(r rune) bool { return r == '|' })
	if kind == kindEnum || kind == kindIdentity {
		t.names = alternatives
		return t
	}
	for _, a := range alternatives {
		var r [2]uint64
		if n, _ := fmt.Sscanf(a, "%d..%d", &r[0], &r[1]); n == 1 {
			r[1] = r[0]
		}
		t.ranges = append(t.ranges, r)
	}
	if t.ranges == nil {
		limit := uint64(math.MaxUint64)
		if bits, err := strconv.Atoi(kind[1:]); err == nil {
			limit >>= 64 - bits
		}
		t.ranges = [][2]uint64{{0, limit}}
	}
	return t
}

func (t *leafType) isNumber() bool { return t.kind[0] == 'u' }

func (t *leafType) allows(n uint64) bool {
	return slices.ContainsFunc(t.ranges, func(r [2]uint64) bool { return r[0] <= n && n <= r[1] })
}

// parse reads a number, name or string from its text, as in a path's key.
func (t *leafType) parse(text string) (any, error) {
	switch {
	case t.isNumber():
		if n, err := strconv.ParseUint(text, 10, 64); err == nil && t.allows(n) {
			return n, nil
		}
	case t.kind == kindString:
		if t.allows(uint64(len(text))) {
			return text, nil
		}
	case t.kind == kindEnum || t.kind == kindIdentity:
		if len(t.names) == 0 {
			return text, nil
		}
		for _, name := range t.names {
			if text == name || t.kind == kindIdentity && text == localName(name) {
				return name, nil
			}
		}
	}
	return nil, fmt.Errorf("%.60q is not a valid %s", text, t.text)
}

// decode reads a JSON value. RFC 7951 quotes only 64-bit numbers.
func (t *leafType) decode(value any, quotedNumbers bool) (any, error) {
	switch v := value.(type) {
	case bool:
		if t.kind == kindBool {
			return v, nil
		}
	case []any:
		if t.kind == kindEmpty && len(v) == 1 && v[0] == nil {
			return true, nil
		}
	case json.Number:
		if t.isNumber() {
			return t.parse(v.String())
		}
	case string:
		if !t.isNumber() || t.kind == kindUint64 || quotedNumbers {
			return t.parse(v)
		}
	}
	return nil, fmt.Errorf("%.60s is not a valid %s", fmt.Sprint(value), t.text)
}

// same reports whether two values of the type are equal.
func (t *leafType) same(a, b any) bool {
	switch {
	case t.isNumber():
		return number(a) == number(b)
	case t.kind == kindIdentity:
		return localName(textOf(a)) == localName(textOf(b))
	}
	return a == b
}

func localName(name string) string { return name[strings.IndexByte(name, ':')+1:] }
