package lsdb

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// builder holds what New needs only while it works.
type builder struct {
	options Options
	nodes   []*node
	// byNumber finds nodes. A map is much quicker with a number than with seven octets.
	byNumber map[uint64]*node
	findings findings
}

// node is a router, a LAN or a virtual system, with or without LSPs.
type node struct {
	id    isis.NodeID
	index int32
	// fragments are its live LSPs, in order.
	fragments []*isis.LSP
	// purged marks a fragment zero that is known to be withdrawn.
	purged bool
	// damaged marks an LSP that is known to be missing, cut or corrupt.
	damaged bool
	// malformed marks a TLV that could not be read to its end.
	malformed bool
	omits     isis.Omission

	fingerprint uint64
	content     *content

	// alias is the other system that its TLV 24 names, if it does.
	alias *isis.SystemID
	// originator is set on a virtual system, and extensions on its originator.
	originator *node
	extensions []*node

	// router is the node itself, or the one that speaks for it.
	router *Router
	links  []link
	linked bool
	// overloadedIn lists the topologies in which it carries no transit traffic.
	overloadedIn []uint16
}

func (n *node) isLAN() bool { return n.id.Pseudonode != 0 }

func (n *node) isRouter() bool { return n.router != nil && !n.isLAN() && n.originator == nil }

// withdrawn reports that the node has purged its fragment zero, and has no other.
func (n *node) withdrawn() bool { return n.purged && len(n.fragments) == 0 && !n.damaged }

// hasLSPs reports whether the node has LSPs of its own, even damaged ones. A node
// without any is known only because another lists it as a neighbor.
func (n *node) hasLSPs() bool { return len(n.fragments) > 0 || len(n.extensions) > 0 || n.damaged }

// hasZero reports whether fragment zero is there, without which routers ignore the rest.
func (n *node) hasZero() bool { return len(n.fragments) > 0 && n.fragments[0].ID.Fragment == 0 }

// node returns the node with the given ID, adding it if need be.
func (b *builder) node(id isis.NodeID) *node {
	n := b.byNumber[numberOf(id)]
	if n == nil {
		n = &node{id: id, index: int32(len(b.nodes))}
		b.nodes = append(b.nodes, n)
		b.byNumber[numberOf(id)] = n
	}
	return n
}

func numberOf(id isis.NodeID) uint64 { return isis.LSPID{NodeID: id}.Number() }

// routerOf returns the router that n is, or that speaks for n. It creates that router
// if need be, and so makes it a member of the database.
func (b *builder) routerOf(n *node) *Router {
	if n.router != nil {
		return n.router
	}
	switch {
	case n.originator != nil:
		n.router = b.routerOf(n.originator)
	case n.isLAN():
		n.router = b.routerOf(b.node(isis.NodeID{System: n.id.System}))
	default:
		n.router = &Router{ID: n.id.System, Complete: true}
	}
	return n.router
}

func (b *builder) members() ([]*Router, map[isis.SystemID]*Router) {
	routers := make([]*Router, 0, len(b.nodes))
	byID := make(map[isis.SystemID]*Router, len(b.nodes))
	for _, n := range b.nodes {
		if n.isRouter() {
			routers = append(routers, n.router)
			byID[n.router.ID] = n.router
		}
	}
	slices.SortFunc(routers, func(a, b *Router) int { return a.ID.Compare(b.ID) })
	return routers, byID
}

// settle decides which routers are complete, and what follows for those that are not.
func (b *builder) settle() {
	for _, n := range b.nodes {
		if n.isRouter() && !n.router.MaySend.Minus(n.router.Sends).Empty() {
			n.router.Sight = PartsInDoubt
		}
	}
	anything := isis.MultiPart().With(isis.BigTLV)
	for _, n := range b.nodes {
		r := n.router
		if r == nil {
			continue
		}
		if lack := n.lack(); lack != "" {
			r.Complete, r.Lacks = false, cmp.Or(r.Lacks, lack)
			if !n.damaged { // damage was reported where it was found
				b.findings.add(r.ID, KindMissingLSP, "%s", lack)
			}
		}
		if !r.Complete || n.omits&(isis.OmitsBytes|isis.OmitsSubTLVs) != 0 {
			r.MaySend = anything
		}
		r.MaySend, r.Sight = r.MaySend.Union(r.Sends), max(r.Sight, n.sight())
	}
}

// lack says what is wrong with the node's LSPs as a whole, or returns "".
func (n *node) lack() string {
	var fault string
	switch {
	case n.damaged && n.isLAN():
		return fmt.Sprintf("an LSP of its LAN %s is missing, incomplete or in conflict", n.id)
	case n.damaged:
		return fmt.Sprintf("an LSP of %s is missing, incomplete or in conflict", n.id)
	case n.hasZero(), n.isLAN() && n.withdrawn():
		return ""
	case n.purged:
		fault = "was purged"
	default:
		fault = "is missing"
	}
	if n.isLAN() {
		return fmt.Sprintf("LSP %s-00, of a LAN that it speaks for, %s", n.id, fault)
	}
	return fmt.Sprintf("LSP %s-00 %s", n.id, fault)
}

func (n *node) sight() Sight {
	switch {
	case n.omits&isis.OmitsBytes != 0:
		return PartsHidden
	case n.omits&isis.OmitsSubTLVs != 0:
		return PartsAbridged
	case n.damaged || !n.hasZero() && !n.purged: // a LAN's LSP may name senders that no other does
		return PartsUnread
	}
	return PartsShown
}
