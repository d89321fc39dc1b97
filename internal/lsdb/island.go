package lsdb

// Island numbers the routers that flood LSPs to one another.
type Island int32

const (
	// AnyIsland is that of a router whose LSP is missing and which no other LSP
	// names. Nothing says where it is, so it may hear anybody.
	AnyIsland Island = -1
	// NoIsland is that of a router that has purged its LSP.
	NoIsland Island = -2
)

// findIslands joins the nodes that list each other. Overload, metrics and
// topologies steer traffic and do not stop flooding, so they do not count here.
// Where one end cannot be read, the other end's word is taken.
func (b *builder) findIslands() {
	sets, named := NewPartition(len(b.nodes)), make([]bool, len(b.nodes))
	for _, n := range b.nodes {
		for _, l := range n.links {
			peer := b.nodes[l.to]
			named[l.to] = true
			if sets.Find(int(n.index)) != sets.Find(int(l.to)) && (peer.mayHideLinks() || len(peer.linksTo(n)) > 0) {
				sets.Join(int(n.index), int(l.to))
			}
		}
	}
	for _, n := range b.nodes {
		switch {
		case !n.isRouter():
		case n.withdrawn():
			n.router.Island = NoIsland
		case !n.hasZero() && !named[n.index] && len(n.links) == 0:
			n.router.Island = AnyIsland
		default:
			n.router.Island = Island(sets.Find(int(n.index)))
		}
	}
}

func (n *node) mayHideLinks() bool { return n.damaged || n.malformed || !n.hasZero() && !n.withdrawn() }

// LargestIsland returns the island with the most routers, which is where a
// database was most likely seen from.
func (d *Database) LargestIsland() Island {
	largest, sizes := AnyIsland, map[Island]int{}
	for _, r := range d.routers {
		if r.Island < 0 {
			continue
		}
		if sizes[r.Island]++; sizes[r.Island] > sizes[largest] {
			largest = r.Island
		}
	}
	return largest
}
