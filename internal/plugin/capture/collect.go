package capture

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/gopacket/gopacket/layers"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// collector keeps the PDUs of a capture, and counts what it cannot use.
type collector struct {
	Capture
	limits    limits
	kept      int
	unwrapper unwrapper
	// block is what is left of the memory that keep hands out.
	block []byte
	// Flooding repeats each LSP on every link, and a LAN repeats its CSNPs every few
	// seconds. These maps find the last copy that was kept, so that repeats are left out.
	lastLSP  map[isis.Level]map[uint64]int
	lastCSNP map[csnpKey]int

	packets, isisPackets          int
	snapped, snapLength           int
	tunneled, fragmented, tooDeep int
	malformed                     int
	firstMalformed                string
	foreign                       map[layers.LinkType]bool
}

type csnpKey struct {
	level       isis.Level
	instance    isis.Instance
	source      isis.SystemID
	first, last isis.LSPID
}

func newCollector(limits limits) *collector {
	return &collector{
		limits:   limits,
		lastLSP:  map[isis.Level]map[uint64]int{isis.Level1: {}, isis.Level2: {}},
		lastCSNP: map[csnpKey]int{},
		foreign:  map[layers.LinkType]bool{},
	}
}

func (c *collector) add(p packet) error {
	c.packets++
	c.unwrapper = unwrapper{}
	pdu, known := c.unwrapper.afterLink(p.link, p.data)
	if !known {
		c.foreign[p.link] = true
	}
	if pdu == nil {
		if c.unwrapper.tooDeep() {
			c.tooDeep++
		}
		return nil
	}
	if c.isisPackets++; c.unwrapper.nesting > 0 {
		c.tunneled++
	}
	cut, err := c.addLSP(pdu)
	if errors.Is(err, isis.ErrNotLSP) {
		cut, err = c.addCSNP(pdu)
	}
	switch {
	case errors.Is(err, isis.ErrNotCSNP):
	case p.snapped && (cut || err != nil):
		c.snapped, c.snapLength = c.snapped+1, len(p.data)
	case c.unwrapper.fragmented && (cut || err != nil):
		c.fragmented++
	case err != nil:
		if c.malformed++; c.malformed == 1 {
			c.firstMalformed = fmt.Sprintf("packet %d, %v", c.packets, err)
		}
	}
	if len(c.LSPs)+len(c.CSNPs) > c.limits.records || c.kept > c.limits.kept {
		return tooLarge("it holds over %d different LSPs and CSNPs, or over %d MiB of them; record for a shorter time", c.limits.records, c.limits.kept>>20)
	}
	return nil
}

func (c *collector) addLSP(pdu []byte) (cut bool, err error) {
	lsp, err := isis.DecodeLSP(pdu)
	if err != nil {
		return false, err
	}
	index, key := c.lastLSP[lsp.Level], lsp.ID.Number()
	if last, ok := index[key]; !ok || !sameLSP(c.LSPs[last], lsp) {
		if len(c.LSPs) == cap(c.LSPs) {
			c.LSPs = slices.Grow(c.LSPs, len(c.LSPs)) // append would copy them all four times as often
		}
		lsp.Body = c.keep(lsp.Body)
		index[key], c.LSPs = len(c.LSPs), append(c.LSPs, lsp)
		c.kept += len(lsp.Body)
	}
	return lsp.Cut, nil
}

// keep copies a body into a block that many share, which is far quicker than
// allocating each. They all last as long as the Capture.
func (c *collector) keep(body []byte) []byte {
	const largestBlock = 1 << 20
	if len(body) > len(c.block) {
		c.block = make([]byte, max(len(body), min(c.kept, largestBlock)))
	}
	n := copy(c.block, body)
	body, c.block = c.block[:n:n], c.block[n:]
	return body
}

func (c *collector) addCSNP(pdu []byte) (cut bool, err error) {
	csnp, err := isis.DecodeCSNP(pdu)
	if err != nil {
		return false, err
	}
	key := csnpKey{csnp.Level, csnp.Instance, csnp.Source, csnp.First, csnp.Last}
	if last, ok := c.lastCSNP[key]; !ok || !sameCSNP(c.CSNPs[last], csnp) {
		c.lastCSNP[key], c.CSNPs = len(c.CSNPs), append(c.CSNPs, csnp)
		c.kept += len(pdu)
	}
	return csnp.Cut, nil
}

// sameLSP and sameCSNP overlook lifetimes, which count down between repeats.
func sameLSP(a, b isis.LSP) bool {
	return a.Sequence == b.Sequence && a.Purged() == b.Purged() && a.Flags == b.Flags &&
		a.BadChecksum == b.BadChecksum && a.Cut == b.Cut && bytes.Equal(a.Body, b.Body)
}

func sameCSNP(a, b isis.CSNP) bool {
	return a.Cut == b.Cut && slices.EqualFunc(a.Entries, b.Entries, func(x, y isis.Summary) bool {
		return x.ID == y.ID && x.Sequence == y.Sequence && (x.Lifetime == 0) == (y.Lifetime == 0)
	})
}
