package sim

import (
	"encoding/binary"
	"sync"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// record is one copy of an LSP. It never changes, so what is made from it is kept.
type record struct {
	isis.LSP
	pdu []byte
	// entries maps a form to the LSP as a list entry of that form.
	entries sync.Map
}

func newRecord(lsp isis.LSP) *record {
	const checksumAt = isis.HeaderLength - 3
	pdu := lsp.Encode()
	if lsp.BadChecksum {
		pdu[checksumAt] = pdu[checksumAt]%254 + 1
	}
	lsp.Checksum, lsp.Body = binary.BigEndian.Uint16(pdu[checksumAt:]), pdu[isis.HeaderLength:]
	return &record{LSP: lsp, pdu: pdu}
}

// form is all that an LSP's list entry depends on, besides the LSP.
type form struct {
	personality *personality
	list        string
	// own is set for the serving router's own LSPs.
	own              bool
	text             LSPText
	hideCapabilities bool
}

func (rec *record) entry(f form, build func(*record, form) object) object {
	if kept, ok := rec.entries.Load(f); ok {
		return kept.(object)
	}
	entry := build(rec, f).memoized()
	rec.entries.Store(f, entry)
	return entry
}
