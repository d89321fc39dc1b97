package isis

import (
	"encoding/binary"
	"errors"
	"fmt"
	"iter"
)

// The layout of an LSP's header (ISO 10589 section 9.8).
const (
	// HeaderLength is where an LSP's TLVs start.
	HeaderLength = 27
	// IDOffset is where the LSP ID starts, and with it the checksummed part.
	IDOffset = 12

	discriminator = 0x83
	pduTypeL1LSP  = 18
	pduTypeL2LSP  = 20
)

// The bits of LSP.Flags.
const (
	FlagPartition uint8 = 0x80
	FlagAttached  uint8 = 0x78
	FlagOverload  uint8 = 0x04
)

// Omission says what an LSP lacks because it was rebuilt from a data model
// and not read as bytes.
type Omission uint8

const (
	// OmitsBytes marks a rebuilt LSP in which parts cannot be told apart.
	OmitsBytes Omission = 1 << iota
	// OmitsCapabilities means that a sub-TLV of TLV 242 that is absent may be hidden.
	OmitsCapabilities
	// OmitsPseudonodes means that a LAN is named by its designated router's system ID alone.
	OmitsPseudonodes
	// OmitsSequence means that Sequence is not known, so the copy's age is not either.
	OmitsSequence
	// OmitsLengths marks an LSP that was rebuilt from a listing which shows each
	// part but not its length. The sizes of its TLVs are estimates.
	OmitsLengths
	// OmitsSubTLVs marks an LSP that was rebuilt from a listing which leaves out
	// enough of it to hide parts, or a TLV that is almost full.
	OmitsSubTLVs
)

// LSP is one link-state PDU.
type LSP struct {
	Level    Level
	ID       LSPID
	Sequence uint32
	// Lifetime is in seconds. Zero makes the LSP a purge.
	Lifetime uint16
	Checksum uint16
	Flags    uint8
	// Body holds the TLVs. It can hold authentication keys: never print it.
	Body []byte

	// BadChecksum is set on a live LSP whose checksum is wrong.
	BadChecksum bool
	// Cut is set when Body is shorter than the PDU says, as under a small snap
	// length. The checksum cannot be verified then.
	Cut   bool
	Omits Omission
}

// ErrNotLSP reports a PDU of another type or protocol.
var ErrNotLSP = errors.New("not an IS-IS LSP")

// DecodeLSP reads a whole PDU, ignoring any padding after it. Body aliases pdu.
func DecodeLSP(pdu []byte) (LSP, error) {
	if len(pdu) < 5 || pdu[0] != discriminator {
		return LSP{}, ErrNotLSP
	}
	var level Level
	switch pdu[4] & 0x1f {
	case pduTypeL1LSP:
		level = Level1
	case pduTypeL2LSP:
		level = Level2
	default:
		return LSP{}, ErrNotLSP
	}
	length, err := pduLength(pdu, "LSP", HeaderLength)
	if err != nil {
		return LSP{}, err
	}
	lsp, err := DecodeLSPFromID(level, binary.BigEndian.Uint16(pdu[10:]), pdu[IDOffset:min(length, len(pdu))])
	if length > len(pdu) {
		lsp.Cut, lsp.BadChecksum = true, false
	}
	return lsp, err
}

// DecodeLSPFromID reads an LSP that starts at its LSP ID, as IOS XR reports
// it. Level and lifetime lie before that, so the caller supplies them.
func DecodeLSPFromID(level Level, lifetime uint16, b []byte) (LSP, error) {
	const fixed = HeaderLength - IDOffset
	if len(b) < fixed {
		return LSP{}, &MalformedError{IDOffset + len(b), "the LSP ends inside its header"}
	}
	lsp := LSP{
		Level:    level,
		ID:       LSPIDFrom([8]byte(b)),
		Sequence: binary.BigEndian.Uint32(b[8:]),
		Lifetime: lifetime,
		Checksum: binary.BigEndian.Uint16(b[12:]),
		Flags:    b[14],
		Body:     b[fixed:len(b):len(b)],
	}
	lsp.BadChecksum = !lsp.Purged() && (lsp.Checksum == 0 || !checksumHolds(b))
	return lsp, nil
}

// Encode returns the whole PDU, with a checksum computed anew.
func (l LSP) Encode() []byte {
	pduType := byte(pduTypeL1LSP)
	if l.Level == Level2 {
		pduType = pduTypeL2LSP
	}
	b := make([]byte, 0, HeaderLength+len(l.Body))
	b = append(b, discriminator, HeaderLength, 1, 0, pduType, 1, 0, 0)
	b = binary.BigEndian.AppendUint16(b, uint16(cap(b)))
	b = binary.BigEndian.AppendUint16(b, l.Lifetime)
	b = l.ID.appendTo(b)
	b = binary.BigEndian.AppendUint32(b, l.Sequence)
	b = append(append(b, 0, 0, l.Flags), l.Body...)
	if !l.Purged() {
		setChecksum(b[IDOffset:])
	}
	return b
}

// Purged reports whether l withdraws its LSP ID.
func (l LSP) Purged() bool { return l.Lifetime == 0 }

// TLVs walks the top-level TLVs.
func (l LSP) TLVs() iter.Seq2[TLV, error] { return Walk(l.Body, HeaderLength) }

// pduLength checks the header that LSPs and CSNPs share and returns the length it states.
func pduLength(pdu []byte, name string, headerLength int) (int, error) {
	if len(pdu) < headerLength {
		return 0, &MalformedError{len(pdu), "the " + name + " ends inside its header"}
	}
	if idLength := pdu[3]; idLength != 0 && int(idLength) != len(SystemID{}) {
		return 0, &MalformedError{3, fmt.Sprintf("system IDs of %d octets are not supported", idLength)}
	}
	length := int(binary.BigEndian.Uint16(pdu[8:]))
	if length < headerLength {
		return 0, &MalformedError{8, fmt.Sprintf("a PDU length of %d is less than the header", length)}
	}
	return length, nil
}
