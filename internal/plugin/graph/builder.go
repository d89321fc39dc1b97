package graph

import (
	"cmp"
	"maps"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// builder merges what several scopes and routers tell of the same network.
type builder struct {
	routers map[string]*Router
	// links are keyed without their risk.
	links  map[Link]Risk
	causes []string
}

func newBuilder() *builder { return &builder{routers: map[string]*Router{}, links: map[Link]Risk{}} }

// router returns the router with an ID, and adds it if it is new. A router keeps the
// first name that it is given.
func (b *builder) router(id, name string) *Router {
	r := b.routers[id]
	if r == nil {
		r = &Router{ID: id, Mark: Clear}
		b.routers[id] = r
	}
	r.Name = cmp.Or(r.Name, name)
	return r
}

func (b *builder) link(from, to string, level isis.Level) {
	if from != to {
		b.router(to, "")
		b.links[linkBetween(from, to, level)] = ""
	}
}

// mark sets the router's mark, unless it already has a graver one.
func (r *Router) mark(m Mark, reason string) {
	if m.gravity() > r.Mark.gravity() {
		r.Mark, r.Reason = m, reason
	}
}

func (r *Router) send(codepoints ...string) {
	for _, c := range codepoints {
		if c = printable(c); !slices.Contains(r.Sends, c) {
			r.Sends = append(r.Sends, c)
		}
	}
}

func (b *builder) graph(title string, risk Risk, notes []string) *Graph {
	g := &Graph{Title: printable(title), Risk: Risk(printable(string(risk))), Notes: []string{}, Routers: []Router{}, Links: []Link{}}
	for _, note := range notes {
		g.Notes = append(g.Notes, printable(note))
	}
	for _, id := range b.causes {
		g.Causes = append(g.Causes, printable(id))
	}
	for _, id := range slices.Sorted(maps.Keys(b.routers)) {
		r := *b.routers[id]
		r.ID, r.Name, r.Platform, r.Reason = printable(id), printable(cmp.Or(r.Name, id)), printable(r.Platform), printable(r.Reason)
		r.Cause = printable(r.Cause)
		g.Routers = append(g.Routers, r)
	}
	for l, risk := range b.links {
		g.Links = append(g.Links, Link{printable(l.From), printable(l.To), l.Level, risk})
	}
	slices.SortFunc(g.Links, func(a, b Link) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To), cmp.Compare(a.Level, b.Level))
	})
	return g
}

func printable(s string) string { return text.Printable(s, 400) }
