package lsdb

import (
	"cmp"
	"hash/maphash"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// content is what the LSPs of one router or LAN say. It depends on no other
// node, so nodes are read in parallel, and it never changes, so the next Database
// takes it over if those LSPs are the same. It holds none of their bytes.
type content struct {
	id          isis.NodeID
	fingerprint uint64

	hostname             string
	areas                []isis.Area
	attached, overloaded bool
	support, bigTLV      Advert
	claims               []claim
	// overloadedIn lists the topologies in which it carries no transit traffic.
	overloadedIn []uint16
	// remarks is nil for most nodes.
	remarks *remarks
}

// remarks are what is out of the ordinary in a node's LSPs.
type remarks struct {
	multiPart []Object
	crowded   []Crowded
	// maySend has what cannot be ruled out, beyond multiPart.
	maySend  isis.Set
	findings findings
	// alsoNamed are listed as neighbors where that makes no adjacency.
	alsoNamed []isis.NodeID
	// malformed marks a TLV that could not be read to its end.
	malformed bool
	// joinsMembers marks a node whose reading counts toward maxMemberAttributes.
	joinsMembers bool
}

func (r *remarks) empty() bool {
	return len(r.multiPart)+len(r.crowded)+len(r.findings.list)+len(r.alsoNamed) == 0 && r.maySend.Empty() && !r.joinsMembers
}

// readAll gives each node its content, and most of them their links.
func (b *builder) readAll(nodes []*node) {
	inShares(nodes, func(share []*node) {
		rd := reader{bigTLVCodepoints: b.options.BigTLV}
		for _, n := range share {
			n.fingerprint = b.fingerprint(n)
			if n.content = b.options.Previous.contentOf(n); n.content == nil {
				n.content = rd.read(n)
			}
			n.linked = b.link(n)
		}
	})
	// All nodes share one budget for joining the members of bundles. The parallel readers
	// above were given none of it, so the few nodes that need it are read again here, in a
	// fixed order that makes the result repeatable.
	rd := reader{bigTLVCodepoints: b.options.BigTLV, memberBudget: maxMemberAttributes}
	for _, n := range nodes {
		if remarks := n.content.remarks; remarks != nil && remarks.joinsMembers {
			n.content = rd.read(n)
		}
	}
}

// fingerprint sums up all that a node's content depends on. Sequence numbers and
// lifetimes are not among it, so a refresh changes nothing. The hash's seed is
// secret, so no sender can choose LSPs that collide.
func (b *builder) fingerprint(n *node) uint64 {
	var h maphash.Hash
	h.SetSeed(keySeed)
	maphash.WriteComparable(&h, n.router.ID)
	if big := b.options.BigTLV; big != nil {
		maphash.WriteComparable(&h, *big)
	}
	n.hashInto(&h)
	for _, set := range n.extensions {
		set.hashInto(&h)
	}
	return h.Sum64()
}

func (n *node) hashInto(h *maphash.Hash) {
	type header struct {
		id, body uint64
		flags    uint8
		omits    isis.Omission
		cut      bool
	}
	for _, lsp := range n.fragments {
		maphash.WriteComparable(h, header{lsp.ID.Number(), maphash.Bytes(keySeed, lsp.Body), lsp.Flags, lsp.Omits, lsp.Cut})
	}
}

// contentOf returns what d read from the same LSPs, or nil. d may be nil.
func (d *Database) contentOf(n *node) *content {
	if d == nil {
		return nil
	}
	at, found := slices.BinarySearchFunc(d.contents, numberOf(n.id), func(c *content, number uint64) int { return cmp.Compare(numberOf(c.id), number) })
	if !found || d.contents[at].fingerprint != n.fingerprint {
		return nil
	}
	return d.contents[at]
}

// apply gives a node's content to the node and to the router that speaks for it.
func (b *builder) apply(n *node) {
	r, c := n.router, n.content
	if !n.isLAN() {
		r.Hostname, r.Areas, r.Attached, r.Overloaded = c.hostname, c.areas, c.attached, c.overloaded
		r.Support, r.BigTLV, r.Fragments = c.support, c.bigTLV, len(n.fragments)
	}
	for _, set := range n.extensions {
		b.routerOf(set)
		r.ExtendedFragments += len(set.fragments)
	}
	n.overloadedIn = c.overloadedIn
	if !n.linked {
		for _, claim := range c.claims {
			b.routerOf(b.node(claim.to))
		}
		n.linked = b.link(n)
	}
	if c.remarks == nil {
		return
	}
	n.malformed = c.remarks.malformed
	r.MultiPart, r.Crowded = append(r.MultiPart, c.remarks.multiPart...), append(r.Crowded, c.remarks.crowded...)
	r.MaySend = r.MaySend.Union(c.remarks.maySend)
	for _, o := range c.remarks.multiPart {
		r.Sends = r.Sends.With(o.Codepoint)
	}
	for _, o := range c.remarks.crowded {
		r.NearLimit = r.NearLimit.With(o.Codepoint)
	}
	for _, id := range c.remarks.alsoNamed {
		b.routerOf(b.node(id))
	}
	for _, f := range c.remarks.findings.list {
		b.findings.add(f.System, f.Kind, "%s", f.Message)
	}
}
