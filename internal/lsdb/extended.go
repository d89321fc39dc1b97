package lsdb

import (
	"maps"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// foldExtendedSets ties each virtual system of RFC 5311 to its originator.
func (b *builder) foldExtendedSets() {
	inShares(b.nodes, func(share []*node) {
		for _, n := range share {
			n.alias = aliasOf(n)
		}
	})
	for _, n := range b.nodes { // in order of ID, which is also their precedence
		if n.alias == nil {
			continue
		}
		id := *n.alias
		originator := b.node(isis.NodeID{System: id})
		if originator.alias != nil {
			b.findings.add(n.id.System, KindExtendedLSP, "its TLV 24 names %s, which is an alias too, so it counts as a router", id)
			continue
		}
		n.originator = originator
		originator.omits |= n.omits
		originator.extensions = append(originator.extensions, n)
	}
}

// aliasOf returns the other system that n's fragment zero names in TLV 24, or nil.
func aliasOf(n *node) *isis.SystemID {
	if n.isLAN() || !n.hasZero() {
		return nil
	}
	t, ok := isis.FindSound(n.fragments[0].Body, isis.TypeAlias)
	if !ok {
		return nil
	}
	if id, err := isis.DecodeAlias(t); err == nil && id != n.id.System {
		return new(id)
	}
	return nil
}

// readExtensions adds the parts in the node's extended sets to its own.
func (rd *reader) readExtensions() {
	if len(rd.n.extensions) == 0 {
		return
	}
	listed := map[isis.NodeID]metricByTopology{}
	for _, set := range rd.n.extensions {
		listed[set.id] = metricByTopology{}
	}
	for _, p := range rd.parts {
		if !makesAdjacency(p.Type) {
			continue
		}
		if id, metric := p.Neighbor(); listed[id] != nil {
			listed[id][p.Topology] = max(listed[id][p.Topology], metric)
		}
	}
	declared := declaredTopologies(rd.n)
	for _, set := range rd.n.extensions {
		rd.checkExtendedHeaders(set)

		first := len(rd.parts)
		rd.readSet(set)
		twoWay := rd.dropAdjacencies(first)
		maps.DeleteFunc(twoWay, func(topology uint16, _ bool) bool {
			_, ok := listed[set.id][topology]
			return !ok
		})
		reachable := rd.reachesExtension(set, twoWay, listed[set.id])
		if reachable {
			rd.checkExtendedTopologies(set, rd.parts[first:], twoWay, declared)
		}
		for i := first; i < len(rd.parts); i++ {
			rd.parts[i].order = i
			rd.parts[i].unreachable = !reachable
		}
	}
}

// dropAdjacencies removes the neighbors from the parts of an extended set,
// which may name only its originator, and returns the topologies in which it does.
func (rd *reader) dropAdjacencies(first int) map[uint16]bool {
	linksBack := map[uint16]bool{}
	kept := slices.DeleteFunc(rd.parts[first:], func(p part) bool {
		if !makesAdjacency(p.Type) {
			return false
		}
		id, metric := p.Neighbor()
		if id != rd.n.id {
			rd.alsoNamed = append(rd.alsoNamed, id) // no adjacency, but a router that must not be overlooked
			rd.report(KindExtendedLSP, "extended LSP %s lists neighbor %s and may list only its originator; it is ignored", p.lsp.ID, id)
			return true
		}
		if metric == 0 {
			rd.report(KindExtendedLSP, "extended LSP %s lists its originator at metric 0, which is not allowed", p.lsp.ID)
		}
		linksBack[p.Topology] = true
		return true
	})
	rd.parts = rd.parts[:first+len(kept)]
	return linksBack
}

func (rd *reader) checkExtendedHeaders(set *node) {
	for _, lsp := range set.fragments {
		if lsp.Flags&(isis.FlagOverload|isis.FlagAttached|isis.FlagPartition) != 0 {
			rd.report(KindExtendedLSP, "extended LSP %s sets the overload, attached or partition bit; it is ignored", lsp.ID)
		}
	}
	areas := Areas(set.fragments[0])
	foreign := func(a isis.Area) bool {
		_, own := slices.BinarySearch(rd.c.areas, a)
		return !own
	}
	if len(areas) == 0 || rd.n.hasZero() && slices.ContainsFunc(areas, foreign) {
		rd.report(KindExtendedLSP, "extended LSP %s must list some of its originator's area addresses and no others", set.fragments[0].ID)
	}
}

func (rd *reader) checkExtendedTLV(lsp *isis.LSP, t isis.TLV) {
	if t.Type == isis.TypeESNeighbors || t.Type == isis.TypePartitionDIS || t.Type == isis.TypePrefixNeighbors {
		rd.report(KindExtendedLSP, "extended LSP %s, offset %d: %s is not allowed there; it is ignored", lsp.ID, t.Offset, describe(isis.TopLevel(t.Type)))
	}
}
