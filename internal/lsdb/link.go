package lsdb

import (
	"cmp"
	"slices"
	"sort"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// link is one node's statement that it is adjacent to another in one topology.
type link struct {
	to       int32
	topology uint16
	// usable is false if every parallel link has the metric that keeps it out of SPF.
	usable   bool
	parallel int32
}

// claim is a link as an LSP states it, before its far end is looked up.
type claim struct {
	to       isis.NodeID
	usable   bool
	topology uint16
	parallel int32
}

func compareLinks(a, b link) int {
	if a.to != b.to {
		return cmp.Compare(a.to, b.to)
	}
	return cmp.Compare(a.topology, b.topology)
}

func makesAdjacency(typ uint8) bool {
	return typ == isis.TypeNeighbors || typ == isis.TypeMTNeighbors || typ == isis.TypeNarrowNeighbors
}

// readLinks gives the node one claim for each neighbor, topology and TLV type.
func (rd *reader) readLinks() {
	claims := rd.claims[:0]
	for toNeighbor := range runs(rd.byKey, sameSubject) {
		first := toNeighbor[0]
		if !makesAdjacency(first.Type) {
			continue
		}
		id, _ := first.Neighbor()
		l := claim{to: id, topology: first.Topology}
		if rd.n.isLAN() {
			l.topology = 0 // all topologies share a LAN's LSP (RFC 5120 section 6)
		}
		for parts := range runs(toNeighbor, sameKey) {
			if countsAsOneLink(parts) {
				parts = parts[:1]
			}
			for _, p := range parts {
				_, metric := p.Neighbor()
				l.usable = l.usable || metric != isis.MaxLinkMetric
				l.parallel++
			}
		}
		claims = append(claims, l)
	}
	rd.claims, rd.c.claims = claims, slices.Clone(claims)
}

// link turns a node's claims into links. It reports false, and leaves the node
// as it is, if one of them names a node that is no member yet.
func (b *builder) link(n *node) bool {
	links := make([]link, len(n.content.claims))
	for i, c := range n.content.claims {
		to := b.byNumber[numberOf(c.to)]
		if to == nil || to.router == nil {
			return false
		}
		links[i] = link{to: to.index, topology: c.topology, usable: c.usable, parallel: c.parallel}
	}
	n.links = mergeLinks(links)
	return true
}

// countsAsOneLink reports whether entries with one key are the parts of one link, and
// not parallel links. If they have no link identifier, only their size can tell: a
// sender splits a link when it outgrows one TLV.
func countsAsOneLink(parts []*part) bool {
	return len(parts) == 1 || parts[0].NamesLink() || concatenatedSize(parts) > isis.MaxValue
}

func concatenatedSize(parts []*part) int {
	size := parts[0].Size()
	for _, p := range parts[1:] {
		size += len(p.Subs) + len(p.List)
	}
	return size
}

// mergeLinks sorts links and makes one of those that narrow and wide metrics both describe.
func mergeLinks(links []link) []link {
	slices.SortFunc(links, compareLinks)
	merged := links[:0]
	for same := range runs(links, func(a, b link) bool { return compareLinks(a, b) == 0 }) {
		l := same[0]
		for _, other := range same[1:] {
			l.usable, l.parallel = l.usable || other.usable, max(l.parallel, other.parallel)
		}
		merged = append(merged, l)
	}
	return merged
}

// linksTo returns n's links to another node, one for each topology.
func (n *node) linksTo(other *node) []link {
	return n.links[n.seek(other.index, 0):n.seek(other.index+1, 0)]
}

// seek returns where n's link to a node in a topology is, or would be.
func (n *node) seek(to int32, topology uint16) int {
	return sort.Search(len(n.links), func(i int) bool { return compareLinks(n.links[i], link{to: to, topology: topology}) >= 0 })
}

// resolveLANs mends the links of routers whose source names a LAN by its
// designated router alone: such a link leads to each LAN of that router that
// lists it back.
func (b *builder) resolveLANs() {
	found := map[*node][]link{}
	for _, lan := range b.nodes {
		if !lan.isLAN() || !lan.hasZero() {
			continue
		}
		dis := b.byNumber[numberOf(isis.NodeID{System: lan.id.System})]
		for _, l := range lan.links {
			n := b.nodes[l.to]
			if n.omits&isis.OmitsPseudonodes == 0 || len(n.linksTo(lan)) > 0 {
				continue
			}
			direct := n.linksTo(dis)
			for i := range direct[:min(len(direct), maxResolvedTopologies)] {
				direct[i].parallel--
				found[n] = append(found[n], link{to: lan.index, topology: direct[i].topology, usable: direct[i].usable, parallel: 1})
			}
		}
	}
	for _, n := range b.nodes {
		if n.omits&isis.OmitsPseudonodes == 0 || n.isLAN() {
			continue
		}
		n.links = mergeLinks(slices.DeleteFunc(append(n.links, found[n]...), func(l link) bool { return l.parallel <= 0 }))
		if len(n.linksTo(n)) > 0 && !slices.ContainsFunc(n.links, func(l link) bool { return b.nodes[l.to].isLAN() && b.nodes[l.to].router == n.router }) {
			n.damaged = true
			b.findings.add(n.router.ID, KindMissingLSP, "it speaks for a LAN whose LSP is missing")
		}
	}
}

// maxResolvedTopologies keeps resolveLANs linear. Routers run a handful.
const maxResolvedTopologies = 16
