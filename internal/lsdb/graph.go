package lsdb

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// graph holds the two-way links. Each topology is a layer of its own, since a
// path stays in one.
type graph struct {
	vertices []vertex
	// first gives one vertex of each router with a fragment zero; sibling leads to the rest.
	first map[isis.SystemID]int32
}

// vertex is a router or a LAN in one topology.
type vertex struct {
	// router is nil for a LAN.
	router     *Router
	overloaded bool
	sibling    int32
	// next is sorted.
	next []int32
}

const noVertex = -1

// lanPairBudget bounds the entries that LANs add to Neighbors, which grow with
// the square of a LAN's size. It allows one LAN of 2,000 routers or 400 of 100.
const lanPairBudget = 1 << 22

// connector applies the two-way check.
type connector struct {
	*builder
	graph
	// layers finds the vertices outside topology 0; those inside have their node's index.
	layers map[layer]int32
	budget int
}

type layer struct {
	node     int32
	topology uint16
}

// connect builds the graph and gives routers their neighbors.
func (b *builder) connect() graph {
	c := connector{builder: b, layers: map[layer]int32{}, budget: lanPairBudget}
	c.first = make(map[isis.SystemID]int32, len(b.nodes))
	c.vertices = make([]vertex, len(b.nodes))
	for i, n := range b.nodes {
		c.vertices[i] = newVertex(n, 0, noVertex)
	}
	for _, n := range b.nodes {
		switch {
		case !n.hasZero() || n.originator != nil:
		case n.isLAN():
			c.connectLAN(n)
		default:
			c.first[n.id.System] = n.index
			c.connectRouter(n)
		}
	}
	for _, n := range b.nodes {
		if r := n.router; r != nil && n.id == (isis.NodeID{System: r.ID}) {
			slices.SortFunc(r.Neighbors, isis.SystemID.Compare)
			r.Neighbors = slices.Compact(r.Neighbors)
		}
	}
	for _, v := range c.vertices {
		slices.Sort(v.next)
	}
	return c.graph
}

func newVertex(n *node, topology uint16, sibling int32) vertex {
	if n.isLAN() {
		return vertex{sibling: sibling}
	}
	_, overloaded := slices.BinarySearch(n.overloadedIn, topology)
	return vertex{router: n.router, overloaded: overloaded, sibling: sibling}
}

func (c *connector) vertexOf(n *node, topology uint16) int32 {
	if topology == 0 {
		return n.index
	}
	v, ok := c.layers[layer{n.index, topology}]
	if !ok {
		v = int32(len(c.vertices))
		c.vertices = append(c.vertices, newVertex(n, topology, c.vertices[n.index].sibling))
		c.vertices[n.index].sibling = v
		c.layers[layer{n.index, topology}] = v
	}
	return v
}

func (c *connector) addEdge(from, to *node, topology uint16) {
	v, w := c.vertexOf(from, topology), c.vertexOf(to, topology)
	c.vertices[v].next = append(c.vertices[v].next, w)
}

// isPeer reports whether other is a router that can be n's neighbor.
func isPeer(n, other *node) bool {
	return other != n && other.hasZero() && !other.isLAN() && other.originator == nil
}

func (c *connector) connectRouter(n *node) {
	r := n.router
	r.Neighbors = slices.Grow(r.Neighbors, len(n.links))
	c.vertices[n.index].next = slices.Grow(c.vertices[n.index].next, len(n.links))
	for links := range runs(n.links, func(a, b link) bool { return a.to == b.to }) {
		peer := c.nodes[links[0].to]
		if !isPeer(n, peer) {
			continue
		}
		var parallel int32
		for _, l := range links {
			back := peer.seek(n.index, l.topology)
			if back == len(peer.links) || peer.links[back].to != n.index || peer.links[back].topology != l.topology {
				continue
			}
			parallel = max(parallel, min(l.parallel, peer.links[back].parallel))
			if l.usable {
				c.addEdge(n, peer, l.topology)
			}
		}
		if parallel > 0 {
			r.Neighbors = append(r.Neighbors, peer.id.System)
			r.Adjacencies += int(parallel)
		}
	}
}

func (c *connector) connectLAN(lan *node) {
	var attached []*Router
	for _, l := range lan.links {
		n := c.nodes[l.to]
		back := n.linksTo(lan)
		if !isPeer(lan, n) || len(back) == 0 {
			continue
		}
		attached = append(attached, n.router)
		for _, up := range back {
			c.addEdge(lan, n, up.topology)
			if up.usable {
				c.addEdge(n, lan, up.topology)
			}
		}
	}
	pairs := len(attached) * len(attached)
	huge := pairs > c.budget
	if huge {
		c.findings.add(lan.router.ID, KindHugeLAN, "LAN %s has %d routers, too many to list as each other's neighbors; each lists only the first", lan.id, len(attached))
	} else {
		c.budget -= pairs
	}
	for i, r := range attached {
		r.Adjacencies += len(attached) - 1
		others := attached
		if huge && i > 0 {
			others = attached[:1]
		}
		for _, other := range others {
			if other != r {
				r.Neighbors = append(r.Neighbors, other.ID)
			}
		}
	}
}
