// Package gatetest builds small networks of really encoded LSPs, for the tests
// of the gate and the planner.
package gatetest

import (
	"fmt"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// What tests have in common.
var (
	Start    = time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)
	Backbone = capability.ScopeID{Level: isis.Level2}
	Area     = capability.ScopeID{Level: isis.Level1, Area: "49.0001"}
	Options  = lsdb.Options{BigTLV: &isis.BigTLVCodepoints{Container: 252, Capability: 251}}
)

// ID returns the system ID of router n, which counts from 1.
func ID(n int) isis.SystemID { return isis.SystemID{4: byte(n >> 8), 5: byte(n)} }

// Name returns the hostname of router n.
func Name(n int) string { return fmt.Sprintf("r%d", n) }

// Set reads codepoints as a spec spells them.
func Set(names ...string) isis.Set {
	set, err := isis.ParseSet(names)
	if err != nil {
		panic(err)
	}
	return set
}

// Router is what one router floods. Unless it is Legacy, that includes sub-TLV 30.
type Router struct {
	Links          []int
	Legacy, BigTLV bool
	Overloaded     bool
	Sequence       uint32
	Fragment       uint8
	Omits          isis.Omission
	// More holds further TLVs.
	More []byte
}

// Network holds routers by number.
type Network map[int]*Router

// Chain returns the routers from first to last, each linked to the next.
func Chain(first, last int) Network {
	n := Network{first: {Sequence: 1}}
	for i := first + 1; i <= last; i++ {
		n.Link(i-1, i)
	}
	return n
}

// Link brings an adjacency up, adding either router if it is new.
func (n Network) Link(a, b int) {
	for from, to := range map[int]int{a: b, b: a} {
		if n[from] == nil {
			n[from] = &Router{}
		}
		n[from].Links = append(n[from].Links, to)
		n[from].Sequence++
	}
}

// Drop has one router stop naming another, whose own LSP lingers as it was.
func (n Network) Drop(from, to int) {
	n[from].Links = slices.DeleteFunc(n[from].Links, func(peer int) bool { return peer == to })
	n[from].Sequence++
}

// Remove takes a router out, LSP and all.
func (n Network) Remove(router int) {
	for _, peer := range n[router].Links {
		n.Drop(peer, router)
	}
	delete(n, router)
}

// Oversize has a router send its link to a neighbor in two parts.
func (n Network) Oversize(from, to int) {
	address := []byte{6, 4, 10, 0, 0, 1}
	for _, sub := range []uint8{240, 241} {
		n[from].More = append(n[from].More, Neighbor(to, isis.AppendTLV(address, sub, make([]byte, 150))...)...)
	}
}

// From returns the database as a copy held by source.
func (n Network) From(source int) capability.Copy {
	c := capability.Copy{Name: Name(source), ID: ID(source)}
	for i, r := range n {
		c.LSPs = append(c.LSPs, r.lsp(i))
	}
	return c
}

// Read returns a first reading from one source.
func (n Network) Read(source int, at time.Time) capability.Reading {
	return capability.Combine([]capability.Copy{n.From(source)}, nil, capability.Reading{}, Options, at)
}

// Neighbor returns a TLV 22 with one neighbor.
func Neighbor(router int, subTLVs ...byte) []byte {
	id := ID(router)
	return isis.AppendTLV(nil, isis.TypeNeighbors, slices.Concat(id[:], []byte{0, 0, 0, 10, byte(len(subTLVs))}, subTLVs))
}

func (r *Router) lsp(n int) isis.LSP {
	capabilities := []byte{10, 0, byte(n >> 8), byte(n), 0}
	if !r.Legacy {
		capabilities = isis.AppendTLV(capabilities, isis.SubMultiPartSupport, nil)
	}
	if r.BigTLV {
		capabilities = isis.AppendTLV(capabilities, Options.BigTLV.Capability, []byte{0})
	}
	body := isis.AppendTLV(isis.AppendTLV(nil, isis.TypeHostname, []byte(Name(n))), isis.TypeCapability, capabilities)
	for _, peer := range r.Links {
		body = append(body, Neighbor(peer)...)
	}
	id := isis.LSPID{NodeID: isis.NodeID{System: ID(n)}, Fragment: r.Fragment}
	lsp, err := isis.DecodeLSP(isis.LSP{Level: isis.Level2, ID: id, Sequence: r.Sequence, Lifetime: 1200, Body: append(body, r.More...)}.Encode())
	if err != nil {
		panic(err)
	}
	if lsp.Omits = r.Omits; r.Overloaded {
		lsp.Flags |= isis.FlagOverload
	}
	return lsp
}
