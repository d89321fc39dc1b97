package lsdb

import (
	"maps"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// metricByTopology is how a router lists one of its extended sets.
type metricByTopology map[uint16]uint32

// reachesExtension reports whether a path leads through the router to its
// extended set in any topology. In those of twoWay, the two list each other.
func (rd *reader) reachesExtension(set *node, twoWay map[uint16]bool, metrics metricByTopology) (reachable bool) {
	id := set.id.System
	switch {
	case len(twoWay) == 0:
		rd.report(KindExtendedLSP, "it and its extended set %s do not list each other as neighbors in any topology, so the set is unreachable", id)
		return false
	case rd.c.overloaded:
		rd.report(KindExtendedLSP, "it is overloaded, so its extended set %s is unreachable (RFC 5311 section 6.3)", id)
		return false
	}
	for _, topology := range slices.Sorted(maps.Keys(twoWay)) {
		if _, overloaded := slices.BinarySearch(rd.c.overloadedIn, topology); overloaded {
			rd.report(KindExtendedLSP, "it is overloaded in topology %d, so its extended set %s is unreachable there (RFC 5311 section 6.3)", topology, id)
			continue
		}
		reachable = true
		if metric := metrics[topology]; metric != 0 {
			rd.report(KindExtendedLSP, "it lists its extended set %s at metric %d, which must be 0", id, metric)
		}
	}
	return reachable
}

// checkExtendedTopologies reports each topology in which the set advertises
// something with no link to carry it, or prefixes with no entry in TLV 229.
// The RFC does not say whose TLV 229, so the originator's serves too.
func (rd *reader) checkExtendedTopologies(set *node, parts []part, twoWay, byOriginator map[uint16]bool) {
	hasPrefixes := map[uint16]bool{} // its keys are the topologies in use
	for i := range parts {
		if p := &parts[i]; p.Topology != 0 || prefixTLVs[p.Type] {
			hasPrefixes[p.Topology] = hasPrefixes[p.Topology] || prefixTLVs[p.Type]
		}
	}
	bySet := declaredTopologies(set)
	for _, topology := range slices.Sorted(maps.Keys(hasPrefixes)) {
		if !twoWay[topology] {
			rd.report(KindExtendedLSP, "its extended set %s uses topology %d, where the two do not list each other as neighbors (RFC 5311 sections 4.2.3 and 4.3)", set.id.System, topology)
		}
		if topology != 0 && hasPrefixes[topology] && !bySet[topology] && !byOriginator[topology] {
			rd.report(KindExtendedLSP, "its extended set %s has prefixes in topology %d, which no TLV 229 lists (RFC 5311 section 4.2.2)", set.id.System, topology)
		}
	}
}

// declaredTopologies returns those in TLV 229 of n's fragment zero.
func declaredTopologies(n *node) map[uint16]bool {
	if !n.hasZero() {
		return nil
	}
	declared := map[uint16]bool{}
	for t, err := range n.fragments[0].TLVs() {
		if err == nil && t.Type == isis.TypeTopologies {
			topologies, _ := isis.AppendTopologies(nil, t) // what comes before a fault still counts
			for _, topology := range topologies {
				declared[topology.ID] = true
			}
		}
	}
	return declared
}
