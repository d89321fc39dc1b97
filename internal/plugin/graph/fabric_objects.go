package graph

import (
	"cmp"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// objects marks who sends parts or is close to it, and on which link.
func (b *builder) objects(scopes []v1alpha1.ScopeStatus, meet func(id, hostname string, scope v1alpha1.ScopeStatus) *Router) {
	type sized struct {
		object
		size int32
	}
	var inParts, crowded []sized
	for _, s := range scopes {
		add := func(sender, hostname, codepoint, key, farEnd string) object {
			o := object{sender: sender, farEnd: farEnd, lan: LeadsToLAN(key, farEnd), level: isis.Level(s.Level), codepoint: codepoint}
			// No other status has a link between two routers that are not declared.
			if meet(sender, hostname, s); farEnd != "" && !o.lan {
				b.link(sender, meet(farEnd, "", s).ID, o.level)
			}
			return o
		}
		for _, o := range s.MultiPart {
			if added := add(o.SystemID, o.Hostname, o.Codepoint, o.Key, o.FarEnd); o.AtRisk != "" {
				inParts = append(inParts, sized{added, o.Parts})
			}
			b.router(o.SystemID, "").send(o.Codepoint)
		}
		for _, o := range s.NearLimit {
			crowded = append(crowded, sized{add(o.SystemID, o.Hostname, o.Codepoint, o.Key, o.FarEnd), o.Headroom})
		}
	}
	for _, o := range inParts {
		b.sentInParts(o.object, int(o.size))
	}
	slices.SortStableFunc(crowded, func(a, b sized) int { return cmp.Compare(a.size, b.size) })
	for _, o := range crowded {
		b.nearLimit(o.object, int(o.size))
	}
}

// LeadsToLAN reports whether the link with this key, in a status, ends at a LAN
// for which farEnd speaks. The key then names a pseudonode of farEnd.
func LeadsToLAN(key, farEnd string) bool {
	_, pseudonode, found := strings.Cut(key, farEnd+".")
	return farEnd != "" && found && !strings.HasPrefix(pseudonode, "00")
}
