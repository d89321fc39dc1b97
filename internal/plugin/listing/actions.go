package listing

import (
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// action reads what follows a line's label, and reports whether it understood it.
type action func(r *reader, rest string) bool

// table says what to do with a line, by the label that it starts with. The first match counts.
type table []struct {
	label string
	read  action
}

func (t table) find(line string) (read action, rest string) {
	for i := range t {
		if label := t[i].label; line != "" && label[0] == line[0] && strings.HasPrefix(line, label) {
			return t[i].read, skipSpaces(line[len(label):])
		}
	}
	return nil, ""
}

// skip is for a line that adds nothing to what the lines around it say.
func skip(*reader, string) bool { return true }

// other is for a line that stands for so many octets of a TLV that nothing depends on.
func other(octets int) action {
	return func(r *reader, _ string) bool {
		r.endEntry()
		r.lsp.shown += octets
		return true
	}
}

func interfaceAddress(r *reader, s string) bool {
	if strings.Contains(s, ":") {
		return other(16)(r, s)
	}
	return other(4)(r, s)
}

// undecodedTLV is for a TLV of which the line shows only the type and then the length.
func undecodedTLV(r *reader, s string) bool {
	typ, hasType := number(s)
	length, hasLength := numberAfter(s, "ength")
	if !hasType || !hasLength || typ > 255 || length > isis.MaxValue {
		return false
	}
	if isis.MultiPart().Has(isis.TopLevel(uint8(typ))) {
		r.lsp.lsp.Omits |= isis.OmitsSubTLVs
	}
	return other(2+int(length))(r, s)
}

func areas(r *reader, s string) bool {
	r.endEntry()
	for w, rest := word(s); w != "" && w[0] != '('; w, rest = word(rest) {
		area, err := isis.ParseArea(w)
		if err != nil {
			return false
		}
		address := area.Bytes()
		r.lsp.body = append(append(r.lsp.body, isis.TypeAreas, uint8(1+len(address)), uint8(len(address))), address...)
		r.lsp.shown += 1 + len(address)
	}
	return true
}

func hostname(r *reader, s string) bool {
	system := r.lsp.system
	if system.hostname != "" && system.hostname != s && r.lsp.lsp.ID.Pseudonode == 0 {
		// The line that starts another router's LSP was lost.
		r.doubtLast()
		return false
	}
	if r.lsp.lsp.ID.Pseudonode == 0 {
		system.hostname = r.intern(s)
	}
	return len(s) <= isis.MaxValue && other(2+len(s))(r, s)
}
