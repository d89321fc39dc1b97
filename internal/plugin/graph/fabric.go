package graph

import (
	"cmp"
	"fmt"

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
		r := b.router(identify(router.Status.SystemID, router.Name), cmp.Or(router.Status.Hostname, router.Name))
		r.Platform, declared[r.ID] = router.Status.Platform, true
		r.send(router.Status.Sends...)
		for _, e := range router.Status.Evidence {
			if e.Verdict != v1alpha1.Supported && len(explain.ScopeOf(fabric, &router, e.Level).Gates) > 0 {
				r.mark(Mark(e.Verdict), e.Reason)
			}
		}
	}
	for _, router := range routers {
		for _, n := range router.Status.Neighbors {
			r := b.router(n.SystemID, n.Hostname)
			b.link(identify(router.Status.SystemID, router.Name), r.ID, isis.Level(n.Level))
			if scope := explain.ScopeOf(fabric, &router, n.Level); !declared[r.ID] && explain.Blockers(scope) > len(scope.Blockers) {
				r.mark(Unstated, "")
			}
		}
	}
	for _, s := range fabric.Status.Scopes {
		for _, blocker := range s.Blockers {
			b.router(identify(blocker.SystemID, blocker.Router), cmp.Or(blocker.Hostname, blocker.Router)).mark(Mark(blocker.Verdict), blocker.Reason)
		}
		for _, object := range s.MultiPart {
			b.router(object.SystemID, object.Hostname).send(object.Codepoint)
		}
	}
	halt := b.halt(fabric.Status.Rollout, routers)
	for id, r := range b.routers {
		r.Undeclared = !declared[id]
	}
	g := b.graph(fmt.Sprintf("IsisFabric %s/%s", fabric.Namespace, fabric.Name), UnknownRisk, gaps(fabric, len(b.routers)))
	g.Halt = halt
	return g
}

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
	if members > drawn {
		notes = append(notes, fmt.Sprintf("Not drawn: at least %s beyond the declared ones' neighbors.", text.Count(members-drawn, "router")))
	}
	return notes
}
