package histories

import (
	"bytes"
	"hash/crc32"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
)

// The values that these routers use for the Big-TLV draft.
const bigContainer, bigCapability = 252, 251

// content is what a node says in its LSPs.
type content struct {
	facts
	lans []node
}

type facts struct {
	neighbors                   set
	overloaded, support, bigTLV bool
	parts                       isis.Set
}

func (c content) equal(other content) bool {
	return c.facts == other.facts && slices.Equal(c.lans, other.lans)
}

// advert is one version of all of a node's LSP fragments. Every router that
// holds that version points to the same advert.
type advert struct {
	content
	sequence uint32
	expires  time.Time
	// withdrawn marks the purge of a LAN that its router no longer speaks for.
	withdrawn bool
	// bodies are the encoded fragments, by view, made when first asked for.
	bodies [noView][][]byte
}

func (a *advert) gone(now time.Time) bool { return now.Sub(a.expires) >= zeroAge }

func (a *advert) appendLSPs(lsps []isis.LSP, origin *router, pseudonode uint8, level isis.Level, v view, now time.Time) []isis.LSP {
	if a.bodies[v] == nil {
		if pseudonode != 0 {
			a.bodies[v] = [][]byte{a.links(0, false)}
		} else {
			a.bodies[v] = a.encode(origin, v)
		}
	}
	for fragment, body := range a.bodies[v] {
		lsp := isis.LSP{
			Level: level, Sequence: a.sequence, Flags: 1,
			ID: isis.LSPID{NodeID: isis.NodeID{System: origin.id, Pseudonode: pseudonode}, Fragment: uint8(fragment)},
		}
		if origin.runs(isis.Level2) {
			lsp.Flags = 3
		}
		if a.overloaded && fragment == 0 {
			lsp.Flags |= isis.FlagOverload
		}
		if left := a.expires.Sub(now); left > 0 {
			lsp.Lifetime, lsp.Body, lsp.Checksum = uint16((left+time.Second-1)/time.Second), body, a.checksum(origin, pseudonode, fragment)
		}
		lsps = append(lsps, lsp)
	}
	return lsps
}

// checksum is the same in every view, and differs where the bytes on the wire do.
func (a *advert) checksum(origin *router, pseudonode uint8, fragment int) uint16 {
	if a.bodies[rawView] == nil {
		a.appendLSPs(nil, origin, pseudonode, 0, rawView, a.expires)
	}
	return uint16(crc32.Update(a.sequence, crc32.IEEETable, a.bodies[rawView][fragment])) | 1
}

// filler is a sub-TLV of a type that nobody has, of which two do not fit one TLV.
func filler(typ uint8) []byte { return TLV(typ, bytes.Repeat([]byte{typ}, 160)) }

func (a *advert) encode(r *router, v view) [][]byte {
	inParts := func(c isis.Codepoint) bool { return v == rawView && a.parts.Has(c) }
	body := slices.Concat(TLV(1, Counted(r.area.Bytes())), TLV(137, []byte(r.name)), a.links(10, inParts(linkTLV)))
	for _, lan := range a.lans {
		if v != rawView {
			lan.pseudonode = 0
		}
		body = append(body, TLV(22, Neighbor(Node(lan.router+1, lan.pseudonode), 10))...)
	}

	host := uint8(r.index + 1)
	prefix := []byte{0, 0, 0, 10, 0x40 | 32, 198, 51, 100, host} // a metric, "sub-TLVs follow", and a /32
	routerID := []byte{192, 0, 2, host, 0}
	var rest, capabilities []byte
	if a.support && v != hidingView {
		capabilities = TLV(30)
	}
	if a.bigTLV && v != hidingView {
		capabilities = append(capabilities, TLV(bigCapability, []byte{0})...)
	}
	if inParts(capabilityTLV) {
		rest = slices.Concat(TLV(242, routerID, capabilities, filler(200)), TLV(242, routerID, filler(201)))
	} else {
		rest = TLV(242, routerID, capabilities)
	}
	if inParts(prefixTLV) {
		rest = slices.Concat(rest, TLV(135, prefix, Counted(filler(200))), TLV(135, prefix, Counted(filler(201))))
	}
	if inParts(isis.BigTLV) {
		// One sub-TLV of TLV 22, of 324 octets, in two containers.
		header := []byte{0x01, 22, 16, 0, 324 >> 8, 324 & 0xff, 0, 1}
		rest = slices.Concat(rest, TLV(bigContainer, header, filler(200)), TLV(bigContainer, header, filler(201)))
	}
	if r.twoFragments {
		return [][]byte{body, rest}
	}
	return [][]byte{append(body, rest...)}
}

// links returns a TLV 22 for each neighbor, and two for the first if that link is in parts.
func (a *advert) links(metric uint32, inParts bool) (body []byte) {
	for i := range a.neighbors.all() {
		neighbor := Node(i+1, 0)
		if inParts && i == a.neighbors.first() {
			address := TLV(6, []byte{203, 0, 113, 1})
			body = slices.Concat(body, TLV(22, Neighbor(neighbor, metric, address, filler(200))), TLV(22, Neighbor(neighbor, metric, address, filler(201))))
		} else {
			body = append(body, TLV(22, Neighbor(neighbor, metric))...)
		}
	}
	return body
}
