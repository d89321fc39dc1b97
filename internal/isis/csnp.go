package isis

import (
	"encoding/binary"
	"errors"
)

// The layout of a CSNP (ISO 10589 section 9.10).
const (
	csnpHeaderLength = 33
	summaryLength    = 16
	pduTypeL1CSNP    = 24
	pduTypeL2CSNP    = 25
)

// Summary is a CSNP's mention of one LSP.
type Summary struct {
	ID       LSPID
	Sequence uint32
	Lifetime uint16
	Checksum uint16
}

// CSNP lists every LSP that its source holds from First to Last.
type CSNP struct {
	Level       Level
	Instance    Instance
	Source      SystemID
	First, Last LSPID
	Entries     []Summary
	// Cut is set when entries are missing from the end.
	Cut bool
}

// ErrNotCSNP reports a PDU of another type or protocol.
var ErrNotCSNP = errors.New("not an IS-IS CSNP")

// DecodeCSNP reads a PDU, ignoring any padding after it. It keeps no reference to pdu.
func DecodeCSNP(pdu []byte) (CSNP, error) {
	if len(pdu) < 5 || pdu[0] != discriminator || (pdu[4]&0x1f != pduTypeL1CSNP && pdu[4]&0x1f != pduTypeL2CSNP) {
		return CSNP{}, ErrNotCSNP
	}
	length, err := pduLength(pdu, "CSNP", csnpHeaderLength)
	if err != nil {
		return CSNP{}, err
	}
	body := pdu[csnpHeaderLength:min(length, len(pdu))]
	c := CSNP{
		Level:    Level1 + Level(pdu[4]&0x1f-pduTypeL1CSNP),
		Instance: InstanceOf(body),
		Source:   SystemID(pdu[10:]),
		First:    LSPIDFrom([8]byte(pdu[17:])),
		Last:     LSPIDFrom([8]byte(pdu[25:])),
		Cut:      length > len(pdu),
	}
	for t, err := range Walk(body, csnpHeaderLength) {
		c.Cut = c.Cut || err != nil
		for v := t.Value; t.Type == TypeLSPEntries && len(v) >= summaryLength; v = v[summaryLength:] {
			c.Entries = append(c.Entries, Summary{
				Lifetime: binary.BigEndian.Uint16(v),
				ID:       LSPIDFrom([8]byte(v[2:])),
				Sequence: binary.BigEndian.Uint32(v[10:]),
				Checksum: binary.BigEndian.Uint16(v[14:]),
			})
		}
	}
	return c, nil
}

// Encode returns the whole PDU.
func (c CSNP) Encode() []byte {
	b := []byte{discriminator, csnpHeaderLength, 1, 0, pduTypeL1CSNP + uint8(c.Level-Level1), 1, 0, 0, 0, 0}
	b = append(append(b, c.Source[:]...), 0)
	b = c.Last.appendTo(c.First.appendTo(b))
	if c.Instance.ID != 0 {
		b = AppendTLV(b, TypeInstance, binary.BigEndian.AppendUint32(nil, uint32(c.Instance.ID)<<16|uint32(c.Instance.Topology)))
	}
	const perTLV = MaxValue / summaryLength
	for i, e := range c.Entries {
		if i%perTLV == 0 {
			b = append(b, TypeLSPEntries, uint8(min(perTLV, len(c.Entries)-i)*summaryLength))
		}
		b = e.ID.appendTo(binary.BigEndian.AppendUint16(b, e.Lifetime))
		b = binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint32(b, e.Sequence), e.Checksum)
	}
	binary.BigEndian.PutUint16(b[8:], uint16(len(b)))
	return b
}
