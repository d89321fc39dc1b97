package listing

import (
	"math"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// header is the line that starts an LSP.
type header struct {
	dialect *dialect
	// name is the system as the line calls it. lsp.ID has its system ID if hasID is set.
	name  string
	hasID bool
	lsp   isis.LSP
	// length is that of the PDU, or zero if it is not shown.
	length int
}

// parseHeader reads the columns that follow an LSP ID. No two dialects have the
// same ones, but for IOS XR and IOS XE.
func parseHeader(name string, id isis.LSPID, columns string) (header, bool) {
	h := header{name: name, lsp: isis.LSP{ID: id}}
	columns = skipSpaces(strings.TrimPrefix(skipSpaces(columns), "*"))
	first, rest := word(columns)
	var ok bool
	switch {
	case first == "Sequence:":
		h.dialect, ok = &junosDetail, h.junosColumns(columns)
	case strings.HasPrefix(first, "0x"):
		h.dialect, ok = &iosXE, h.ciscoColumns(columns)
	case strings.HasPrefix(rest, "0x"):
		length, known := number(first)
		h.dialect, h.length, ok = &frr, int(length), known && h.ciscoColumns(rest)
	default:
		h.dialect, ok = &eos, h.eosColumns(columns)
	}
	if system, isID := systemID(h.name); isID {
		h.lsp.ID.System, h.hasID = system, true
	}
	return h, ok
}

func (h *header) set(sequence, checksum, lifetime uint32) {
	h.lsp.Sequence, h.lsp.Checksum, h.lsp.Lifetime = sequence, uint16(checksum), uint16(min(lifetime, math.MaxUint16))
}

// ciscoColumns reads "0x0000000d 0xb97e 1087/1199 0/0/0".
func (h *header) ciscoColumns(s string) bool {
	var columns [3]uint32
	for i := range columns {
		var w string
		w, s = word(s)
		n, ok := number(w)
		if purged := i == 2 && strings.HasPrefix(w, "("); !ok && !purged {
			return false
		}
		columns[i] = n
	}
	h.set(columns[0], columns[1], columns[2])
	bits, s := word(s)
	for bits != "" && (bits[0] == '/' || bits[0] == '(') { // the rest of the holdtime column
		bits, s = word(s)
	}
	if len(bits) != len("0/0/0") || bits[1] != '/' || bits[3] != '/' {
		return bits == "none" // FRR's word for a purge without flags
	}
	for i, flag := range [...]uint8{isis.FlagAttached, isis.FlagPartition, isis.FlagOverload} {
		if bits[2*i] != '0' {
			h.lsp.Flags |= flag
		}
	}
	return true
}

// eosColumns reads "5 52940 978 216 L2 0000.0000.0001.00-00 <>". Older releases
// print neither the length nor the received LSP ID.
func (h *header) eosColumns(s string) bool {
	var columns [4]uint32
	count := 0
	w, s := word(s)
	for n, ok := number(w); ok && count < len(columns); n, ok = number(w) {
		columns[count] = n
		count++
		w, s = word(s)
	}
	if count < 3 || !strings.HasPrefix(w, "L") || !strings.HasSuffix(s, ">") {
		return false
	}
	h.set(columns[0], columns[1], columns[2])
	h.length = int(columns[3])
	if received, _, _, ok := cutSuffix(s, true); ok {
		h.lsp.ID.System, h.hasID = systemID(received)
	}
	if strings.Contains(s, "Att") {
		h.lsp.Flags |= isis.FlagAttached
	}
	if strings.Contains(s, "Overload") {
		h.lsp.Flags |= isis.FlagOverload
	}
	// H and U, for a hostname conflict and an unreachable node, precede the name.
	for marks, rest := word(h.name); rest != "" && strings.Trim(marks, "HU") == ""; marks, rest = word(rest) {
		h.name = rest
	}
	return true
}

// junosColumns reads "Sequence: 0x22, Checksum: 0x8904, Lifetime: 463 secs".
func (h *header) junosColumns(s string) bool {
	sequence, hasSequence := numberAfter(s, "Sequence:")
	checksum, hasChecksum := numberAfter(s, "Checksum:")
	lifetime, hasLifetime := numberAfter(s, "Lifetime:")
	h.set(sequence, checksum, lifetime)
	return hasSequence && hasChecksum && hasLifetime
}
