package sim

import (
	"encoding/base64"
	"encoding/json"
	"slices"
	"strconv"
	"sync"
)

// style is all that a tree's JSON depends on.
type style struct {
	filter filter
	// modules names the module of identities, and of members where it changes.
	modules                    bool
	quotedNumbers, bareNumbers bool
	unknownFields              bool
}

// appendValue renders a node, or one entry of a list, and reports whether there
// is anything to show. With top set, every member has its module named.
func (y style) appendValue(b []byte, s *schema, value any, top bool) ([]byte, bool) {
	switch v := value.(type) {
	case nil:
		return b, false
	case object:
		if memo, ok := v[memoKey].(*sync.Map); ok {
			return y.appendMemoized(b, s, v, top, memo)
		}
		return y.appendObject(b, s, v, top)
	case []object:
		return appendArray(b, v, func(b []byte, entry object) ([]byte, bool) { return y.appendValue(b, s, entry, top) })
	case []any:
		return appendArray(b, v, func(b []byte, item any) ([]byte, bool) { return y.appendLeaf(b, s.typ, item), true })
	}
	return y.appendLeaf(b, s.typ, value), true
}

func (y style) appendMemoized(b []byte, s *schema, o object, top bool, memo *sync.Map) ([]byte, bool) {
	type rendering struct {
		style
		top bool
	}
	if kept, ok := memo.Load(rendering{y, top}); ok {
		return append(b, kept.(string)...), true
	}
	start := len(b)
	b, ok := y.appendObject(b, s, o, top)
	if ok {
		memo.Store(rendering{y, top}, string(b[start:]))
	}
	return b, ok
}

func (y style) appendObject(b []byte, s *schema, o object, top bool) ([]byte, bool) {
	start, hasMembers := len(b), false
	b = append(b, '{')
	for _, c := range s.children {
		if o[c.id] == nil || y.filter.hides(c) {
			continue
		}
		before := len(b)
		b = append(b, '"')
		if y.modules && (top || c.changesModule()) {
			b = append(append(b, c.module...), ':')
		}
		b = append(append(b, c.name...), '"', ':')
		var ok bool
		if b, ok = y.appendValue(b, c, o.member(c.id, nil), false); ok {
			b, hasMembers = append(b, ','), hasMembers || !c.isKey
		} else {
			b = b[:before]
		}
	}
	if !hasMembers && !y.filter.keepsBare(s) {
		return b[:start], false
	}
	// A bare node stays bare.
	if y.unknownFields && hasMembers {
		b = append(b, `"example-future:extra":{"counter":false,"names":["a",1]},`...)
	}
	return closeWith(b, '}'), true
}

func appendArray[T any](b []byte, items []T, appendItem func([]byte, T) ([]byte, bool)) ([]byte, bool) {
	start := len(b)
	b = append(b, '[')
	for i, item := range items {
		var ok bool
		if b, ok = appendItem(b, item); ok {
			b = append(b, ',')
		}
		// A database is tens of megabytes, which append alone would copy many times over.
		if sample := 64; i+1 == sample {
			b = slices.Grow(b, (len(b)-start)/sample*len(items))
		}
	}
	if len(b) == start+1 {
		return b[:start], false
	}
	return closeWith(b, ']'), true
}

// closeWith ends an object or array, in place of any trailing comma.
func closeWith(b []byte, bracket byte) []byte {
	if b[len(b)-1] == ',' {
		b = b[:len(b)-1]
	}
	return append(b, bracket)
}

func (y style) appendLeaf(b []byte, t *leafType, value any) []byte {
	octets, isBinary := value.([]byte)
	switch {
	case t.kind == kindEmpty:
		return append(b, "[null]"...)
	case t.kind == kindBool:
		return strconv.AppendBool(b, value.(bool))
	case isBinary:
		return appendString(b, base64.StdEncoding.EncodeToString(octets))
	case !t.isNumber():
		return appendString(b, y.text(t, value))
	case y.quotedNumbers || t.kind == kindUint64 && !y.bareNumbers:
		return appendString(b, textOf(value))
	}
	return strconv.AppendUint(b, number(value), 10)
}

// text spells a string, name or number.
func (y style) text(t *leafType, value any) string {
	if t.kind == kindIdentity && !y.modules {
		return localName(textOf(value))
	}
	return textOf(value)
}

func appendString(b []byte, s string) []byte {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			quoted, _ := json.Marshal(s) // a string cannot fail
			return append(b, quoted...)
		}
	}
	return append(append(append(b, '"'), s...), '"')
}
