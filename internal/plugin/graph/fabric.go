package graph

import (
	"cmp"
	"fmt"
	"slices"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// FromFabric returns what the statuses of a fabric and its routers show: the
// declared routers, their neighbors, and the named blockers and senders.
func FromFabric(fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter) *Graph {
	b := newBuilder()
	declared := map[string]bool{}
	for _, router := range routers {
		r := b.router(IDOf(&router), cmp.Or(router.Status.Hostname, router.Name))
		r.Platform, declared[r.ID] = router.Status.Platform, true
		r.send(router.Status.Sends...)
		for _, e := range router.Status.Evidence {
			if e.Verdict != v1alpha1.Supported && needsSupport(scopeOf(fabric, &router, e.Level)) {
				r.mark(Mark(e.Verdict), e.Reason)
			}
		}
	}
	// meet adds a router of a scope. One that is not declared has no status of its own, so
	// it may be among the blockers that the fabric's status has no room to name.
	meet := func(id, hostname string, scope v1alpha1.ScopeStatus) *Router {
		r := b.router(id, hostname)
		if !declared[id] && explain.Blockers(scope) > len(scope.Blockers) {
			r.mark(Unstated, "")
		}
		return r
	}
	for _, router := range routers {
		for _, n := range router.Status.Neighbors {
			meet(n.SystemID, n.Hostname, scopeOf(fabric, &router, n.Level))
			b.link(IDOf(&router), n.SystemID, isis.Level(n.Level))
		}
	}
	for _, s := range fabric.Status.Scopes {
		for _, blocker := range s.Blockers {
			b.router(identify(blocker.SystemID, blocker.Router), cmp.Or(blocker.Hostname, blocker.Router)).mark(Mark(blocker.Verdict), blocker.Reason)
		}
	}
	b.objects(fabric.Status.Scopes, meet)
	halt := b.halt(fabric.Status.Rollout, routers)
	for id, r := range b.routers {
		r.Undeclared = !declared[id]
	}
	g := b.graph(fmt.Sprintf("IsisFabric %s/%s", fabric.Namespace, fabric.Name), riskOf(fabric), gaps(fabric, len(b.routers)))
	g.Halt = halt
	return g
}

// scopeOf returns the scope in which a router runs at a level. An area that the
// status does not list in full names none of its blockers, so it is assumed to have some.
func scopeOf(fabric *v1alpha1.IsisFabric, router *v1alpha1.IsisRouter, level int32) v1alpha1.ScopeStatus {
	folded := fabric.Status.UnlistedScopes > 0
	for _, s := range fabric.Status.Scopes {
		if s.Level != level {
			continue
		}
		if level == int32(isis.Level2) || slices.Contains(router.Status.Areas, s.Area) {
			return s
		}
		if slices.ContainsFunc(router.Status.Areas, func(area string) bool { return slices.Contains(s.Alike, area) }) &&
			len(s.Gates) > 0 && !slices.ContainsFunc(s.Gates, func(g v1alpha1.GateStatus) bool { return !g.Open }) {
			return v1alpha1.ScopeStatus{Level: level, Gates: s.Gates} // open gates have no blockers
		}
		folded = folded || s.AlikeCount > 0
	}
	if folded {
		return v1alpha1.ScopeStatus{Level: level, UnnamedBlockers: 1}
	}
	return explain.ScopeOf(fabric, router, level)
}

// needsSupport reports whether it matters that a router of a scope has not shown support.
func needsSupport(s v1alpha1.ScopeStatus) bool {
	return len(s.Gates) > 0 || len(s.InUse) > 0 || s.NearLimitCount > 0 || s.UnnamedBlockers > 0
}

// riskOf returns Unknown if the status names no risk, or is stale. Only Sending is
// still shown when stale, since that errs on the safe side.
func riskOf(fabric *v1alpha1.IsisFabric) Risk {
	risk := Risk(fabric.Status.Risk)
	if risk == Sending || (risk == NearLimit || risk == NoRisk) && explain.Stale(fabric) == "" {
		return risk
	}
	return UnknownRisk
}

// IDOf returns the ID that a declared router has in the graph of its fabric.
func IDOf(router *v1alpha1.IsisRouter) string { return identify(router.Status.SystemID, router.Name) }

func identify(systemID, name string) string { return cmp.Or(systemID, "isisrouter/"+name) }

// gaps says what keeps the picture from being the whole truth.
func gaps(fabric *v1alpha1.IsisFabric, drawn int) []string {
	var notes []string
	if stale := explain.Stale(fabric); stale != "" {
		notes = append(notes, "Stale: "+stale+".")
	}
	var supported, members, unread int
	_, _ = fmt.Sscanf(fabric.Status.Supported, "%d/%d", &supported, &members) // empty until an operator has seen the fabric
	for _, s := range fabric.Status.Scopes {
		if members = max(members, int(s.Members)); s.Problem != "" {
			unread++
		}
	}
	if unread > 0 {
		notes = append(notes, text.Count(unread, "scope")+" could not be read.")
	}
	if exposed := meta.FindStatusCondition(fabric.Status.Conditions, v1alpha1.ConditionExposed); exposed != nil && exposed.Status == metav1.ConditionUnknown {
		notes = append(notes, "Not everything could be seen: "+exposed.Message+".")
	}
	if members > drawn {
		notes = append(notes, fmt.Sprintf("Not drawn: at least %s beyond the declared ones' neighbors.", text.Count(members-drawn, "router")))
	}
	return notes
}
