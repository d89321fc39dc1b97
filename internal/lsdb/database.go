// Package lsdb says what a link-state database means: who its routers are,
// who can reach whom, who sends multi-part TLVs, and what is wrong with it.
package lsdb

import (
	"cmp"
	"slices"
	"sync"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Options adds what the LSPs do not say themselves.
type Options struct {
	// BigTLV turns on the Big-TLV draft, which has no assigned codepoints.
	BigTLV *isis.BigTLVCodepoints
	// Listed holds the entries of CSNPs. An LSP listed as newer than any copy is missing.
	Listed []isis.Summary
	// Previous is an earlier reading of the same scope, or nil. Routers whose LSPs
	// have only been refreshed since are not decoded again. The result is the same
	// without it, and keeps no reference to it.
	Previous *Database
}

// Database is one level of one IS-IS instance. It never changes, so it is
// safe for concurrent readers, who must not change what it returns.
type Database struct {
	routers  []*Router
	byID     map[isis.SystemID]*Router
	graph    graph
	findings []Finding
	// contents are sorted by ID.
	contents []*content
}

// Advert is what is known of a capability.
type Advert uint8

// The states of a capability.
const (
	Absent Advert = iota
	Advertised
	// Hidden means not seen, by a source that could have omitted it.
	Hidden
)

// Router is a real router: never a pseudonode or a virtual system of RFC 5311.
type Router struct {
	ID isis.SystemID
	// Hostname is safe to print.
	Hostname string
	// Areas is sorted.
	Areas []isis.Area
	// Complete means that fragment zero is there, and that no LSP of the router
	// or of a LAN that it speaks for is known to be missing, cut or corrupt.
	Complete bool
	// Lacks says, if it is not Complete, which LSP is at fault and how.
	Lacks                string
	Attached, Overloaded bool
	// Support is sub-TLV 30, and BigTLV the Big-TLV capability.
	Support, BigTLV Advert

	// Neighbors are the routers with a two-way adjacency, directly or across a
	// LAN, sorted.
	Neighbors []isis.SystemID
	// Adjacencies counts two-way links: each parallel link, each other router
	// on a LAN, and the parts of one link once.
	Adjacencies int
	// Island is the same for routers that flood to one another.
	Island Island

	// Sight says whether MultiPart and Crowded can be taken for complete.
	Sight     Sight
	MultiPart []Object
	Crowded   []Crowded
	// Sends has the codepoints of MultiPart. MaySend adds what cannot be ruled out.
	Sends, MaySend isis.Set
	// NearLimit has the codepoints of Crowded.
	NearLimit isis.Set
	// Fragments is how many of its 256 fragments the router uses, and
	// ExtendedFragments how many more under other system IDs (RFC 5311).
	Fragments, ExtendedFragments int
}

// New reads the LSPs of one level of one instance, which may hold several
// copies of an LSP in any order. The result keeps no reference to them.
func New(lsps []isis.LSP, opts Options) *Database {
	b := builder{options: opts}
	b.collect(lsps)
	b.foldExtendedSets()
	toRead := make([]*node, 0, len(b.nodes))
	for _, n := range b.nodes {
		if n.originator == nil && n.hasLSPs() {
			b.routerOf(n)
			toRead = append(toRead, n)
		}
	}
	slices.SortFunc(toRead, func(a, b *node) int { return cmp.Compare(numberOf(a.id), numberOf(b.id)) })
	b.readAll(toRead)
	d := &Database{contents: make([]*content, len(toRead))}
	for i, n := range toRead {
		d.contents[i] = n.content
		b.apply(n)
	}
	b.resolveLANs()
	var others sync.WaitGroup // they write nothing that connect reads
	others.Go(func() {
		d.routers, d.byID = b.members()
		b.findIslands()
	})
	d.graph = b.connect()
	others.Wait()
	b.settle()
	d.findings = b.findings.sorted()
	return d
}

// Routers returns, sorted by ID, every router that has an LSP, is named as a
// neighbor, or speaks for a LAN.
func (d *Database) Routers() []*Router { return d.routers }

// Router returns nil if id is not among Routers.
func (d *Database) Router(id isis.SystemID) *Router { return d.byID[id] }

// Findings returns what is wrong or worth knowing, sorted by system. They do
// not change when LSPs merely refresh.
func (d *Database) Findings() []Finding { return d.findings }
