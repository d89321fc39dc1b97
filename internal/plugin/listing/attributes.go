package listing

import (
	"encoding/binary"
	"net/netip"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// sized is for a sub-TLV whose value nothing depends on.
func sized(typ uint8, size int) action {
	return func(r *reader, _ string) bool { return r.entry.add(typ, zeros[:size], r.line.indent) }
}

// attribute is for a sub-TLV of a link or a prefix whose value nothing depends
// on. Under a line that starts application-specific attributes, it is one of those.
func attribute(typ uint8, size int) action {
	return func(r *reader, _ string) bool {
		e := &r.entry
		if r.database.attributed = true; e.kind == linkEntry && e.lastIs(subASLA) && r.line.indent > e.lastIndent {
			return e.nest(typ, size)
		}
		return e.add(typ, zeros[:size], r.line.indent)
	}
}

// within is for a sub-sub-TLV of the last sub-TLV, which must be of type parent.
func within(parent, typ uint8, size int) action {
	return func(r *reader, _ string) bool { return r.entry.lastIs(parent) && r.entry.nest(typ, size) }
}

// listed is for a line that adds so many octets to a sub-TLV that is a list, and starts that if need be.
func listed(typ uint8, size int) action {
	return func(r *reader, _ string) bool {
		e := &r.entry
		return (e.lastIs(typ) || e.add(typ, nil, r.line.indent)) && e.grow(zeros[:size])
	}
}

// maskWords reads the 32-bit words of an extended admin group, from the 0x of the first on.
func maskWords(r *reader, s string) bool {
	e := &r.entry
	words := 1 + strings.Count(s, "0x")
	return (e.lastIs(subExtendedAdminGroup) || e.nested >= 0) && 4*words <= len(zeros) && e.grow(zeros[:4*words])
}

// withMaskWords is for a line that may have the words of a mask after its label.
func withMaskWords(start action) action {
	return func(r *reader, s string) bool {
		_, words, found := strings.Cut(s, "0x")
		return start(r, s) && (!found || maskWords(r, words))
	}
}

// address is for one of a link's own addresses or its neighbor's, in either family.
func address(ipv4, ipv6 uint8) action {
	return func(r *reader, s string) bool {
		s, _ = word(s)
		addr, err := netip.ParseAddr(s)
		if err != nil {
			return false
		}
		e, typ := &r.entry, ipv4
		if r.database.attributed = r.database.attributed || e.kind == linkEntry; addr.Is6() {
			typ = ipv6
		}
		e.identifiers = appendAddress(append(e.identifiers, typ, uint8(addr.BitLen()/8)), addr)
		if end := addr.As16(); ipv4 == subLocalIPv4 {
			e.neighbor.local = binary.BigEndian.Uint64(end[:]) ^ binary.BigEndian.Uint64(end[8:])
		} else {
			e.neighbor.remote = binary.BigEndian.Uint64(end[:]) ^ binary.BigEndian.Uint64(end[8:])
		}
		return true
	}
}

var (
	localAddress  = address(subLocalIPv4, subLocalIPv6)
	remoteAddress = address(subRemoteIPv4, subRemoteIPv6)
)

// localLinkID also reads the remote one, if that is on the same line.
func localLinkID(r *reader, s string) bool {
	local, ok := number(s)
	if !ok {
		return false
	}
	remote, _ := numberAfter(s, "Remote")
	e := &r.entry
	r.database.attributed = r.database.attributed || e.kind == linkEntry
	e.identifiers = binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(append(e.identifiers, subLinkIDs, 8), local), remote)
	return true
}

func remoteLinkID(r *reader, s string) bool {
	remote, ok := number(s)
	for t, err := range isis.Walk(r.entry.identifiers, 0) {
		if ok && err == nil && t.Type == subLinkIDs {
			binary.BigEndian.PutUint32(t.Value[4:], remote)
			return true
		}
	}
	return false
}

// adjSID is for an adjacency SID, on a LAN or not, whose label follows marker.
// The label tells it from the link's others.
func adjSID(typ uint8, marker string) action {
	size := 5
	if typ == subLANAdjSID {
		size += len(isis.SystemID{})
	}
	return func(r *reader, s string) bool {
		label, ok := numberAfter(s, marker)
		var value [11]byte
		binary.BigEndian.PutUint32(value[size-4:], label)
		r.database.attributed = true
		return ok && r.entry.add(typ, value[:size], r.line.indent)
	}
}

// prefixSID is for a prefix SID whose algorithm, which is its key, follows marker.
func prefixSID(marker string) action {
	return func(r *reader, s string) bool {
		_, name, _ := strings.Cut(s, marker)
		algorithm, ok := numberAfter(name, "")
		if name = skipSpaces(name); strings.HasPrefix(name, "SPF") {
			algorithm, ok = 0, true
		} else if strings.HasPrefix(name, "Strict") {
			algorithm, ok = 1, true
		}
		value := []byte{0, uint8(algorithm), 0, 0, 0, 0}
		if strings.Contains(s, "V:1") || strings.HasPrefix(s, "Label") { // a label is an octet shorter than an index
			value = value[:5]
		}
		r.database.attributed = true
		return ok && algorithm <= 255 && r.entry.add(subPrefixSID, value, r.line.indent)
	}
}

// sidOffsets say where the SID is in each sub-TLV that has one (RFC 9352).
var sidOffsets = [...]int{subEndSID: 3, subEndXSID: 5, subLANEndXSID: 11}

// srv6SID is for an SRv6 SID, which is its own key and follows marker.
func srv6SID(typ uint8, marker string) action {
	return func(r *reader, s string) bool {
		_, s, _ = strings.Cut(s, marker)
		s, _ = word(s)
		sid, err := netip.ParseAddr(s)
		if err != nil || !sid.Is6() {
			return false
		}
		var value [28]byte
		r.database.attributed = true
		return r.entry.add(typ, append(appendAddress(value[:sidOffsets[typ]], sid), 0), r.line.indent)
	}
}

func sidStructure(r *reader, _ string) bool {
	e := &r.entry
	if e.nested >= 0 || !slices.ContainsFunc([]uint8{subEndSID, subEndXSID, subLANEndXSID}, e.lastIs) {
		return false
	}
	e.subs[len(e.subs)-1] = 6 // the length of the sub-sub-TLVs
	return e.nest(1, 4)
}

// tag reads a prefix's tags, which may be all that its later parts hold.
func tag(r *reader, s string) bool {
	e := &r.entry
	for w, rest := word(s); w != ""; w, rest = word(rest) {
		n, ok := number(w)
		var value [4]byte
		binary.BigEndian.PutUint32(value[:], n)
		if !ok || !listed(subTag, 0)(r, "") || !e.grow(value[:]) {
			return false
		}
	}
	return true
}

func sourceRouterID(r *reader, s string) bool {
	if strings.Contains(s, ":") {
		return attribute(subSourceIPv6ID, 16)(r, s)
	}
	return attribute(subSourceIPv4ID, 4)(r, s)
}

// ipv6RouterID reads the sub-TLV that names a router whose IPv4 router ID is 0.0.0.0.
var ipv6RouterID = address(isis.SubIPv6RouterID, isis.SubIPv6RouterID)

// algorithmList reads algorithms with commas between them.
func algorithmList(r *reader, s string) bool {
	n := 1 + strings.Count(s, ",")
	return n <= len(zeros) && listed(subSRAlgorithms, n)(r, s)
}

// flexAlgorithm starts a definition with the first number in s.
func flexAlgorithm(r *reader, s string) bool {
	algorithm, _ := numberAfter(s, "")
	return r.entry.add(subFlexAlgorithm, []byte{uint8(algorithm), 0, 0, 0}, r.line.indent)
}

// declaredSubTLV reads a sub-TLV's type and then its length. Of those that the
// router does not decode, only sub-TLV 30 says anything without its value.
func declaredSubTLV(r *reader, s string) bool {
	typ, hasType := number(s)
	length, hasLength := numberAfter(s, "ength")
	e := &r.entry
	if !hasType || !hasLength || length > isis.MaxValue {
		return false
	}
	if r.database.attributed = true; e.kind == capabilityEntry && typ == uint32(isis.SubMultiPartSupport) {
		e.add(isis.SubMultiPartSupport, zeros[:length], r.line.indent)
	}
	// Sub-sub-TLVs are printed in the same way, further in.
	if e.declaredIndent == 0 || r.line.indent <= e.declaredIndent {
		e.summed, e.declaredIndent = e.summed+2+int(length), r.line.indent
	}
	return true
}
