package isis

import (
	"fmt"
	"iter"
	"slices"
)

// MaxValue is the most octets that one TLV's value holds.
const MaxValue = 255

// TLV is a TLV or sub-TLV. Value aliases the bytes that it was read from.
type TLV struct {
	Type  uint8
	Value []byte
	// Offset locates the type octet, counted from the start of the PDU.
	Offset int
}

// MalformedError says where bytes stop making sense.
type MalformedError struct {
	// Offset is counted from the start of the PDU.
	Offset int
	Reason string
}

func (e *MalformedError) Error() string { return fmt.Sprintf("offset %d: %s", e.Offset, e.Reason) }

// Walk yields the TLVs in b, which starts at offset within its PDU. A TLV that
// overruns b ends the walk: it comes with what there is of it and a
// *MalformedError.
func Walk(b []byte, offset int) iter.Seq2[TLV, error] {
	return func(yield func(TLV, error) bool) {
		for at := 0; at < len(b); {
			t := TLV{Type: b[at], Offset: offset + at}
			if at+1 == len(b) {
				yield(t, &MalformedError{t.Offset, fmt.Sprintf("type %d has no length octet", t.Type)})
				return
			}
			end := at + 2 + int(b[at+1])
			if end > len(b) {
				t.Value = b[at+2 : len(b) : len(b)]
				yield(t, &MalformedError{t.Offset, fmt.Sprintf("type %d claims %d octets and %d remain", t.Type, b[at+1], len(t.Value))})
				return
			}
			t.Value = b[at+2 : end : end]
			if !yield(t, nil) {
				return
			}
			at = end
		}
	}
}

// FindSound returns the first TLV of a type in the body of a PDU, unless a
// malformed TLV precedes it. A sender that overruns a length octet spills the
// rest of that TLV, and the spilled octets can look like any other. So a TLV that
// says whose the whole PDU is must be found this way.
func FindSound(body []byte, typ uint8) (TLV, bool) {
	for rest := body; ; {
		before := body[:len(body)-len(rest)]
		found, value, ok := next(&rest)
		if !ok {
			return TLV{}, false
		}
		if found == typ {
			return TLV{typ, value, HeaderLength + len(before)}, wellFormed(before)
		}
	}
}

func wellFormed(tlvs []byte) bool {
	var items []Item
	for t, err := range Walk(tlvs, 0) {
		if err == nil {
			items, err = AppendItems(items[:0], t)
		}
		if err != nil || slices.ContainsFunc(items, Item.endsInsideSubTLV) {
			return false
		}
	}
	return true
}

func (i Item) endsInsideSubTLV() bool {
	for rest := i.Subs; len(rest) > 0; {
		if _, _, ok := next(&rest); !ok {
			return true
		}
	}
	return false
}

// next takes the first TLV off b, if it is whole. It serves the few loops that
// run for every sub-TLV of a database, and need neither offsets nor reasons.
func next(b *[]byte) (typ uint8, value []byte, ok bool) {
	s := *b
	if len(s) < 2 || len(s) < 2+int(s[1]) {
		return 0, nil, false
	}
	end := 2 + int(s[1])
	*b = s[end:]
	return s[0], s[2:end], true
}

// AppendTLV appends one TLV to b. The caller splits a value longer than
// MaxValue first; passing one is a bug and panics.
func AppendTLV(b []byte, typ uint8, value []byte) []byte {
	if len(value) > MaxValue {
		panic(fmt.Sprintf("isis: TLV %d given %d octets", typ, len(value)))
	}
	return append(append(b, typ, uint8(len(value))), value...)
}
