// Package webpage writes an audit, or the status of a fabric, as one HTML file
// that works offline: the risk, the topology, and the tables behind them.
package webpage

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Page is what a report says, whatever it was read from.
type Page struct {
	Graph *graph.Graph
	// Gate says in a sentence how many routers have shown support.
	Gate string
	// Standing says how the operator is getting on, if there is one.
	Standing string
	// Blind is set if the source may hide parts, so that an empty table proves nothing.
	Blind   bool
	Caveats List[string]

	// Senders have the most harmful first, and Headroom the fullest.
	Senders  List[Sender]
	Headroom List[Crowded]
	Findings List[Finding]
	// WhereElse says how to get the rows that a table has no room for.
	WhereElse string

	Releases      []Release
	AboutReleases string

	Next []explain.Advice

	// index finds a router in Graph.Routers by its ID.
	index map[string]int
}

// These keep the page quick to open and small enough to mail.
const (
	mostRows    = 1000
	mostCaveats = 12
)

// List is the first rows of something, and a count of the rest.
type List[T any] struct {
	Rows []T
	More int
}

func firstOf[T any](rows []T, most int) List[T] {
	return List[T]{rows[:min(len(rows), most)], max(len(rows)-most, 0)}
}

// Router is a name, which leads to the map if it has an Anchor.
type Router struct{ Name, Anchor string }

// Object is a link, prefix or sub-TLV, with the router that advertises it.
type Object struct {
	Router Router
	// FarEnd is the other end of a link or, with LAN set, the router that speaks for the LAN.
	FarEnd                Router
	LAN                   bool
	Key, Codepoint, Scope string
	// AtRisk is set if it reaches a router that has not shown support.
	AtRisk bool
	// Estimated is set if the source shows no lengths, so that the size is an estimate.
	Estimated bool
}

// Sender is an object that is sent in parts.
type Sender struct {
	Object
	// Octets is zero if it is not known.
	Parts, Octets int
	// Reaches says which of its receivers have not shown support, and Lost what they may lack.
	Reaches, Lost string
}

// Crowded is an object that is close to needing parts.
type Crowded struct {
	Object
	// Left is in octets.
	Left int
	// SIDs is how many more of the kind SID fit. SID is empty for a TLV that holds none.
	SIDs int
	SID  string
}

// Fits says in words how many more SIDs fit.
func (c Crowded) Fits() string {
	switch {
	case c.SID == "":
		return ""
	case c.SIDs == 0:
		return "the next " + c.SID + " will not fit"
	}
	return "room for " + text.Count(c.SIDs, "more "+c.SID)
}

// Finding is something wrong with, or worth knowing about, a router's LSPs.
type Finding struct {
	Router        Router
	Kind, Message string
}

func newPage(g *graph.Graph) *Page {
	p := &Page{Graph: g, index: make(map[string]int, len(g.Routers))}
	for i, r := range g.Routers {
		p.index[r.ID] = i
	}
	return p
}

// router names a router as the map does.
func (p *Page) router(id string) Router {
	if i, drawn := p.index[id]; drawn {
		return Router{p.Graph.Routers[i].Name, graph.Anchor(i)}
	}
	return Router{Name: id}
}

// NeedsHeadline is false when the sentence on the one object that is sent at risk says it all.
func (p *Page) NeedsHeadline() bool {
	rows := p.Senders.Rows
	return p.Worst() == nil || rows[0].Reaches == "" || len(rows) > 1 && rows[1].AtRisk
}

// Worst returns the sender that the risk is about, or nil.
func (p *Page) Worst() *Sender {
	if rows := p.Senders.Rows; len(rows) > 0 && rows[0].AtRisk {
		return &rows[0]
	}
	return nil
}

// Fullest returns the object that will be the first to put a router at risk, or nil.
func (p *Page) Fullest() *Crowded {
	if rows := p.Headroom.Rows; len(rows) > 0 && rows[0].AtRisk {
		return &rows[0]
	}
	return nil
}

// NotReverted returns the routers that may still have the change of a halted wave.
func (p *Page) NotReverted() (routers []Router) {
	for _, r := range p.Graph.Routers {
		if r.Halt == graph.NotReverted {
			routers = append(routers, p.router(r.ID))
		}
	}
	return routers
}

// atRiskFirst orders objects for a stable sort.
func atRiskFirst(a, b Object) int {
	switch {
	case a.AtRisk == b.AtRisk:
		return 0
	case a.AtRisk:
		return -1
	}
	return 1
}

// list fills the tables, which keep their order but for having what is at risk first.
func (p *Page) list(senders []Sender, crowded []Crowded) {
	slices.SortStableFunc(senders, func(a, b Sender) int { return atRiskFirst(a.Object, b.Object) })
	slices.SortStableFunc(crowded, func(a, b Crowded) int { return atRiskFirst(a.Object, b.Object) })
	p.Senders, p.Headroom = firstOf(senders, mostRows), firstOf(crowded, mostRows)
}

func convert[From, To any](all []From, one func(From) To) []To {
	converted := make([]To, len(all))
	for i, from := range all {
		converted[i] = one(from)
	}
	return converted
}

func closedIn(scope string, supported, routers int) string {
	return fmt.Sprintf("in %s, where support is shown by %d of %s", scope, supported, text.Count(routers, "router"))
}

func gateClosed(where []string) string { return "The gate is closed " + text.Clauses(where, 3) + "." }
