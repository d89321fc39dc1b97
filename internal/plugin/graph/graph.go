// Package graph draws a network's routers and adjacencies, as SVG or DOT, with
// the senders of multi-part TLVs, the blockers and a halted wave marked. The
// same network always gives the same picture.
package graph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Graph is a network. All its text is safe to print.
type Graph struct {
	Title string `json:"title"`
	Risk  Risk   `json:"risk"`
	// Causes are the IDs of the routers that have a risk, the worst first.
	Causes []string `json:"causes,omitempty"`
	// Halt is set while a rollout is halted.
	Halt *Halt `json:"halt,omitempty"`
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
	// Risk is the gravest that one of its objects causes, and Cause says which.
	Risk  Risk   `json:"risk,omitempty"`
	Cause string `json:"cause,omitempty"`
	// Halt is its part in a halted wave.
	Halt Part `json:"halt,omitempty"`
}

// Link stands for all two-way adjacencies between two routers at one level.
type Link struct {
	From  string     `json:"from"`
	To    string     `json:"to"`
	Level isis.Level `json:"level"`
	// Risk is set if either end sends the link in parts, or is close to that.
	Risk Risk `json:"risk,omitempty"`
}

func linkBetween(a, b string, level isis.Level) Link {
	return Link{From: min(a, b), To: max(a, b), Level: level}
}

// describe says in words all that the picture shows of a router.
func (r Router) describe() string {
	facts := []string{fmt.Sprintf("%s (%s)", r.Name, r.ID)}
	if r.Cause != "" {
		facts = append(facts, r.Cause)
	}
	if r.Halt != "" {
		facts = append(facts, r.Halt.words())
	}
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

// names returns the short names of the chosen routers.
func (g *Graph) names(chosen func(Router) bool) (names []string) {
	for _, r := range g.Routers {
		if chosen(r) {
			names = append(names, shorten(r.Name))
		}
	}
	return names
}

// summary counts the routers, and names the first blockers and senders.
func (g *Graph) summary() string {
	summary := text.Count(len(g.Routers), "router")
	switch blockers := g.names(func(r Router) bool { return r.Mark.blocks() }); {
	case len(blockers) > 1 && len(blockers) == len(g.Routers):
		summary += "; none has shown support"
	case len(blockers) > 0:
		summary += "; blocked by " + text.List(blockers, 3)
	}
	if unstated := g.names(func(r Router) bool { return r.Mark == Unstated }); len(unstated) > 0 {
		summary += fmt.Sprintf("; %d more may block", len(unstated))
	}
	if senders := g.names(func(r Router) bool { return len(r.Sends) > 0 }); len(senders) > 0 {
		summary += "; parts sent by " + text.List(senders, 3)
	}
	return summary
}
