// Package graph draws a network's routers and adjacencies, as SVG or DOT, with
// the blockers and the senders of multi-part TLVs marked. The same network
// always gives the same picture.
package graph

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Graph is a network. All its text is safe to print.
type Graph struct {
	Title string `json:"title"`
	// Notes say what the picture lacks.
	Notes []string `json:"notes"`
	// Routers are sorted by ID, and Links by their ends.
	Routers []Router `json:"routers"`
	Links   []Link   `json:"links"`
}

// Mark is how a router stands to the gate.
type Mark string

// The marks.
const (
	Clear Mark = "Clear"
	// Unstated may be one of the blockers that status has no room to name.
	Unstated    Mark = "Unstated"
	Unknown     Mark = "Unknown"
	Unsupported Mark = "Unsupported"
)

func (m Mark) blocks() bool { return m == Unknown || m == Unsupported }

func (m Mark) gravity() int { return slices.Index([]Mark{Clear, Unstated, Unknown, Unsupported}, m) }

// Router is one node.
type Router struct {
	// ID is the system ID, or isisrouter/NAME for a router that was never read.
	ID       string `json:"id"`
	Name     string `json:"name"`
	Platform string `json:"platform,omitempty"`
	Mark     Mark   `json:"mark"`
	// Reason says why it blocks.
	Reason string `json:"reason,omitempty"`
	// Sends are the codepoints that it sends in parts.
	Sends []string `json:"sends,omitempty"`
	// Undeclared is set on a router of a fabric that has no IsisRouter.
	Undeclared bool `json:"undeclared,omitempty"`
}

// Link stands for all two-way adjacencies between two routers at one level.
type Link struct {
	From  string     `json:"from"`
	To    string     `json:"to"`
	Level isis.Level `json:"level"`
}

// describe says in words all that the picture shows of a router.
func (r Router) describe() string {
	facts := []string{fmt.Sprintf("%s (%s)", r.Name, r.ID)}
	if r.Mark.blocks() {
		facts = append(facts, fmt.Sprintf("%s: %s", r.Mark, r.Reason))
	}
	if len(r.Sends) > 0 {
		facts = append(facts, "sends "+strings.Join(r.Sends, ", ")+" in parts")
	}
	if r.Undeclared {
		facts = append(facts, "has no IsisRouter")
	}
	return strings.Join(facts, "; ")
}

// builder merges what several scopes and routers tell of the same network.
type builder struct {
	routers map[string]*Router
	links   map[Link]bool
}

func newBuilder() builder { return builder{map[string]*Router{}, map[Link]bool{}} }

// router adds one if it is new. It keeps the first name that it is given.
func (b builder) router(id, name string) *Router {
	r := b.routers[id]
	if r == nil {
		r = &Router{ID: id, Mark: Clear}
		b.routers[id] = r
	}
	r.Name = cmp.Or(r.Name, name)
	return r
}

func (b builder) link(from, to string, level isis.Level) {
	if from != to {
		b.router(to, "")
		b.links[Link{min(from, to), max(from, to), level}] = true
	}
}

// mark keeps the gravest.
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

func (b builder) graph(title string, notes []string) *Graph {
	g := &Graph{Title: printable(title), Notes: []string{}, Routers: []Router{}, Links: []Link{}}
	for _, note := range notes {
		g.Notes = append(g.Notes, printable(note))
	}
	for _, id := range slices.Sorted(maps.Keys(b.routers)) {
		r := *b.routers[id]
		r.ID, r.Name, r.Platform, r.Reason = printable(id), printable(cmp.Or(r.Name, id)), printable(r.Platform), printable(r.Reason)
		g.Routers = append(g.Routers, r)
	}
	for l := range b.links {
		g.Links = append(g.Links, Link{printable(l.From), printable(l.To), l.Level})
	}
	slices.SortFunc(g.Links, func(a, b Link) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To), cmp.Compare(a.Level, b.Level))
	})
	return g
}

func printable(s string) string { return text.Printable(s, 400) }

// summary counts the routers, and names the first blockers and senders.
func (g *Graph) summary() string {
	var blockers, senders []string
	unstated := 0
	for _, r := range g.Routers {
		if r.Mark == Unstated {
			unstated++
		}
		if r.Mark.blocks() {
			blockers = append(blockers, shorten(r.Name))
		}
		if len(r.Sends) > 0 {
			senders = append(senders, shorten(r.Name))
		}
	}
	summary := text.Count(len(g.Routers), "router")
	if len(blockers) > 0 {
		summary += "; blocked by " + text.List(blockers, 3)
	}
	if unstated > 0 {
		summary += fmt.Sprintf("; %d more may block", unstated)
	}
	if len(senders) > 0 {
		summary += "; parts sent by " + text.List(senders, 3)
	}
	return summary
}
