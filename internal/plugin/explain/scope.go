package explain

import (
	"cmp"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// ScopeName is a scope as a person reads it: level 1 area 49.0001.
func ScopeName(s v1alpha1.ScopeStatus) string {
	return capability.ScopeID{Level: isis.Level(s.Level), Area: isis.Area(s.Area)}.String()
}

// ScopeOf returns the scope in which a router runs at a level, or the zero one. For an area
// that shares an entry with others, that is the entry, of which only the gates and the risk are its own.
func ScopeOf(fabric *v1alpha1.IsisFabric, router *v1alpha1.IsisRouter, level int32) v1alpha1.ScopeStatus {
	var only v1alpha1.ScopeStatus
	count := 0
	for _, s := range fabric.Status.Scopes {
		if s.Level != level {
			continue
		}
		if slices.ContainsFunc(router.Status.Areas, func(area string) bool { return area == s.Area || slices.Contains(s.Alike, area) }) {
			return s
		}
		only, count = s, count+1
	}
	if count != 1 {
		return v1alpha1.ScopeStatus{}
	}
	return only
}

// Blockers counts the routers in the way in a scope, named in its status or not.
func Blockers(s v1alpha1.ScopeStatus) int {
	count := len(s.Blockers) + int(s.UnnamedBlockers)
	// Those that only went quiet are counted by the gates alone.
	for _, gate := range s.Gates {
		count = max(count, int(gate.Unsupported+gate.Unknown))
	}
	return count
}

// BlockerName is what people call a blocker.
func BlockerName(b v1alpha1.Blocker) string { return cmp.Or(b.Hostname, b.Router, b.SystemID) }

// NotShown follows a count of routers with the verdict Unsupported. It says no more than is known of them.
func NotShown(routers int) string {
	if routers == 1 {
		return "has not shown support"
	}
	return "have not shown support"
}

// lacks returns what is wanted or in use in a scope, and a blocker has not shown support for.
func lacks(s v1alpha1.ScopeStatus, b v1alpha1.Blocker) isis.Set {
	if len(b.Codepoints) > 0 && !needed(s).Empty() {
		return known(b.Codepoints)
	}
	return needed(s)
}

func needed(s v1alpha1.ScopeStatus) isis.Set { return gated(s).Union(known(s.InUse)) }

func gated(s v1alpha1.ScopeStatus) (all isis.Set) {
	for _, gate := range s.Gates {
		all = all.Union(known(gate.Codepoints))
	}
	return all
}

// known skips the codepoints that only a newer operator has.
func known(codepoints []string) isis.Set {
	var set isis.Set
	for _, name := range codepoints {
		if one, err := isis.ParseSet([]string{name}); err == nil {
			set = set.Union(one)
		}
	}
	return set
}
