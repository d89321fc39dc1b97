package listing

import (
	"encoding/binary"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// finishSRLG moves the link's identifiers to where TLVs 138 and 139 have them. TLV 238
// keeps them as sub-TLVs, after its bit masks.
func (e *entry) finishSRLG() {
	if e.typ == isis.TypeApplicationSRLG {
		if e.last >= 0 {
			e.fixed = append(e.fixed, e.subs[e.last+2:]...)
		}
		e.subs = e.subs[:0]
		return
	}
	// A flag, which says that the link has addresses, and then both of its ends.
	link, size := make([]byte, 1+2*4), 4
	if e.typ == tlvIPv6SRLG {
		link, size = make([]byte, 1+2*16), 16
		link[0] = 1
	}
	for t := range isis.Walk(e.identifiers, 0) { //nolint:errcheck // this package wrote them
		switch t.Type {
		case subLinkIDs:
			copy(link[1:], t.Value)
		case subLocalIPv4, subLocalIPv6:
			link[0] = 1
			copy(link[1:], t.Value)
		case subRemoteIPv4, subRemoteIPv6:
			copy(link[1+size:], t.Value)
		}
	}
	e.fixed, e.identifiers, e.subs = append(e.fixed, link...), e.identifiers[:0], e.subs[:0]
}

// srlg reads the line that starts a TLV 138, 139 or 238.
func srlg(typ uint8) action {
	return func(r *reader, s string) bool {
		name, id, _, ok := cutSuffix(s, false)
		if !ok {
			return false
		}
		e := r.start(srlgEntry, typ)
		e.addNeighbor(name, id.Pseudonode)
		return typ != isis.TypeApplicationSRLG || e.add(subASLA, zeros[:2], r.line.indent)
	}
}

// srlgValues reads a line of SRLGs, each of which may follow an index such as "[0]:".
func srlgValues(r *reader, s string) bool {
	for w, rest := word(s); w != ""; w, rest = word(rest) {
		if strings.HasSuffix(w, "]:") {
			continue
		}
		value, ok := number(w)
		if !ok {
			return false
		}
		r.entry.list = binary.BigEndian.AppendUint32(r.entry.list, value)
	}
	return true
}
