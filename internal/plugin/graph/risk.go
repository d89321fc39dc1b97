package graph

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Risk answers "am I at risk now?". A router or a link has one only if it is
// Sending or NearLimit.
type Risk string

// The risks.
const (
	Sending     Risk = "Sending"
	NearLimit   Risk = "NearLimit"
	NoRisk      Risk = "None"
	UnknownRisk Risk = "Unknown"
)

// object is a link or a prefix that is sent in parts, or is close to that.
type object struct {
	sender string
	// farEnd is the ID of the router at the other end, if the object is a link.
	farEnd string
	// lan is set if farEnd only speaks for the LAN to which the link leads.
	lan       bool
	level     isis.Level
	codepoint string
	estimated bool
}

// sentInParts records an object whose parts reach a router that has not shown support.
func (b *builder) sentInParts(o object, parts int) {
	b.strain(o, Sending, fmt.Sprintf("sends %s in %d parts", b.name(o), parts))
}

// nearLimit records an object that reaches such a router, and has only so many octets left.
func (b *builder) nearLimit(o object, left int) {
	room := text.Count(left, "octet")
	if o.estimated {
		room = "about " + room
	}
	b.strain(o, NearLimit, fmt.Sprintf("has %s left in %s", room, b.name(o)))
}

func (b *builder) name(o object) string {
	farEnd := o.farEnd
	if far := b.routers[o.farEnd]; far != nil {
		farEnd = cmp.Or(far.Name, farEnd)
	}
	switch {
	case o.lan:
		return "its link to the LAN of " + shorten(printable(farEnd))
	case farEnd != "":
		return "its link to " + shorten(printable(farEnd))
	case strings.Contains(o.codepoint, "/"):
		return "sub-TLV " + o.codepoint
	case o.codepoint == isis.BigTLV.String():
		return "a Big-TLV"
	}
	return "TLV " + o.codepoint
}

// strain keeps the first risk that it is given for a router or a link, so the worst must come first.
func (b *builder) strain(o object, risk Risk, cause string) {
	if r := b.router(o.sender, ""); r.Risk == "" {
		r.Risk, r.Cause, b.causes = risk, cause, append(b.causes, r.ID)
	}
	// An adjacency that only one end advertises is not drawn, and does not become one here.
	link := linkBetween(o.sender, o.farEnd, o.level)
	if known, drawn := b.links[link]; drawn && !o.lan && known == "" {
		b.links[link] = risk
	}
}

// causing returns the index of each router that has a risk, the worst first.
func (g *Graph) causing(risk Risk) (routers []int) {
	index := g.index()
	for _, id := range g.Causes {
		if g.Routers[index[id]].Risk == risk {
			routers = append(routers, index[id])
		}
	}
	return routers
}

// Headline says in a sentence what the risk means, and who causes it.
func (g *Graph) Headline() string {
	var causes []string
	for _, i := range g.causing(g.Risk) {
		causes = append(causes, shorten(g.Routers[i].Name))
	}
	who, send, have := cmp.Or(text.List(causes, 3), "A router"), "sends", "has"
	if len(causes) > 1 {
		send, have = "send", "have"
	}
	switch g.Risk {
	case Sending:
		return fmt.Sprintf("%s %s multi-part TLVs to routers that have not shown support for them.", who, send)
	case NearLimit:
		return fmt.Sprintf("%s %s a link or prefix that is close to needing parts, which would reach routers that have not shown support.", who, have)
	case NoRisk:
		return "No parts reach a router that has not shown support, and nothing is close to that."
	}
	return "What was read cannot show whether parts reach a router that has not shown support."
}

// Title is the risk as a heading.
func (r Risk) Title() string {
	switch r {
	case Sending:
		return "At risk now"
	case NearLimit:
		return "Near the limit"
	case NoRisk:
		return "No risk seen"
	}
	return "The risk is unknown"
}
