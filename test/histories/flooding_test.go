package histories

import (
	"fmt"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// The timers of ISO 10589.
const (
	maxAge       = 20 * time.Minute
	refreshEvery = 15 * time.Minute
	zeroAge      = time.Minute
)

// circuit is a link between two routers, or a LAN, at one level.
type circuit struct {
	level   isis.Level
	members set
	// unplugged are the members whose interface is down.
	unplugged set
	// pseudonode is zero on a point-to-point link.
	pseudonode uint8
}

func (c *circuit) String() string {
	if c.pseudonode != 0 {
		return fmt.Sprintf("level-%d LAN [%s]", c.level, c.members)
	}
	return fmt.Sprintf("level-%d link [%s]", c.level, c.members)
}

// node is something that originates LSPs: a router, or a LAN that it speaks for.
type node struct {
	router     int
	pseudonode uint8
}

// network floods LSPs between routers, each of which holds a database of its
// own. Flooding takes no time. What a router holds of those that it can no
// longer hear stays with it until that ages out.
type network struct {
	routers  []*router
	circuits []*circuit

	// nodes are in the order of their LSP IDs.
	nodes []node
	// held is indexed by level, router and node.
	held [3][][]*advert
	// reach gives, by level and router, those that hear its floods, itself
	// among them. It is empty for a router that does not run the level.
	reach       [3][]set
	nextRefresh time.Time
	// firstSequence is high when a history begins, since the network has been running for a long time, and 1 after that.
	firstSequence uint32
}

// start gives each router an empty database.
func (n *network) start() {
	for _, r := range n.routers {
		n.nodes = append(n.nodes, node{router: r.index})
		for _, c := range n.circuits {
			if c.pseudonode != 0 && c.members.has(r.index) {
				n.nodes = append(n.nodes, node{r.index, c.pseudonode})
			}
		}
	}
	for _, level := range levels {
		n.held[level] = make([][]*advert, len(n.routers))
		for _, r := range n.routers {
			if r.runs(level) {
				n.held[level][r.index] = make([]*advert, len(n.nodes))
			}
		}
	}
}

func (n *network) those(fit func(*router) bool) (s set) {
	for _, r := range n.routers {
		s.put(r.index, fit(r))
	}
	return s
}

// adjacent returns the members of a circuit that have an adjacency on it.
func (n *network) adjacent(c *circuit) (up set) {
	for i := range (c.members &^ c.unplugged).all() {
		up.put(i, n.routers[i].powered)
	}
	if up.count() < 2 {
		return 0
	}
	return up
}

// converge follows any change to the routers or circuits.
func (n *network) converge(now time.Time) {
	for _, level := range levels {
		n.reach[level] = n.connect(level)
		for i, island := range n.reach[level] {
			switch {
			case island == 0:
				clear(n.held[level][i]) // a router that restarts has forgotten its own sequence numbers too
			case island.first() == i:
				n.synchronize(level, island, now)
			}
		}
	}
	n.nextRefresh, n.firstSequence = time.Time{}, 1
}

func (n *network) connect(level isis.Level) []set {
	reach := make([]set, len(n.routers))
	for _, r := range n.routers {
		reach[r.index].put(r.index, r.powered && r.runs(level))
	}
	for _, c := range n.circuits {
		if c.level != level {
			continue
		}
		var island set
		for i := range n.adjacent(c).all() {
			island |= reach[i]
		}
		for i := range island.all() {
			reach[i] = island
		}
	}
	return reach
}

// synchronize leaves every router of an island with the newest copy of each
// LSP. An originator that meets a copy which is not what it has to say
// outbids it, and that is how a sequence number can survive a restart.
func (n *network) synchronize(level isis.Level, island set, now time.Time) {
	for slot, origin := range n.nodes {
		var newest *advert
		for i := range island.all() {
			if a := n.held[level][i][slot]; a != nil && !a.gone(now) && (newest == nil || a.sequence > newest.sequence) {
				newest = a
			}
		}
		if island.has(origin.router) {
			says, speaks := n.contentOf(level, origin)
			live := newest != nil && now.Before(newest.expires)
			switch {
			case !speaks && live:
				newest = &advert{sequence: newest.sequence + 1, expires: now, withdrawn: true}
			case speaks && newest == nil:
				newest = &advert{content: says, sequence: max(n.firstSequence, 1), expires: now.Add(maxAge)}
			case speaks && (!live || newest != n.held[level][origin.router][slot] || !newest.equal(says)):
				newest = &advert{content: says, sequence: newest.sequence + 1, expires: now.Add(maxAge)}
			}
		}
		for i := range island.all() {
			n.held[level][i][slot] = newest
		}
	}
}

// contentOf returns what a node has to say. The last router on a LAN speaks for it.
func (n *network) contentOf(level isis.Level, origin node) (says content, speaks bool) {
	r := n.routers[origin.router]
	for _, c := range n.circuits {
		if c.level != level || !c.members.has(r.index) {
			continue
		}
		switch up := n.adjacent(c); {
		case !up.has(r.index):
		case origin.pseudonode != 0:
			if c.pseudonode == origin.pseudonode && up.last() == r.index {
				return content{facts: facts{neighbors: up}}, true
			}
		case c.pseudonode != 0:
			says.lans = append(says.lans, node{up.last(), c.pseudonode})
		default:
			says.neighbors |= up &^ only(r.index)
		}
	}
	says.overloaded, says.support, says.bigTLV, says.parts = r.overloaded, r.advertises(), r.bigTLV, r.parts(level)
	if says.neighbors == 0 {
		says.parts = says.parts.Minus(isis.SetOf(linkTLV))
	}
	return says, origin.pseudonode == 0
}

// own returns the LSPs that a router now floods, or nil.
func (n *network) own(level isis.Level, i int) *advert {
	if n.reach[level][i] == 0 {
		return nil
	}
	return n.held[level][i][slices.Index(n.nodes, node{router: i})]
}

// refresh floods the periodic refreshes that have fallen due. It is called
// before anything looks at the network or changes it, which saves the timers.
func (n *network) refresh(now time.Time) {
	if now.Before(n.nextRefresh) {
		return
	}
	n.nextRefresh = now.Add(refreshEvery)
	for _, level := range levels {
		for slot, origin := range n.nodes {
			island := n.reach[level][origin.router]
			if island == 0 {
				continue
			}
			a := n.held[level][origin.router][slot]
			if a == nil || a.withdrawn {
				continue
			}
			// Routers jitter this timer, so that they do not all refresh at once.
			period := refreshEvery - time.Duration(slot)*time.Second
			due := a.expires.Add(period - maxAge)
			for ; !due.After(now); due = due.Add(period) {
				a = &advert{content: a.content, sequence: a.sequence + 1, expires: due.Add(maxAge), bodies: a.bodies}
			}
			for i := range island.all() {
				n.held[level][i][slot] = a
			}
			if due.Before(n.nextRefresh) {
				n.nextRefresh = due
			}
		}
	}
}

// database returns a router's LSDB as it shows it.
func (n *network) database(r *router, level isis.Level, now time.Time) []isis.LSP {
	n.refresh(now)
	lsps := make([]isis.LSP, 0, n.reach[level][r.index].count()+4)
	showsSupport := false
	for slot, a := range n.held[level][r.index] {
		if a != nil && !a.gone(now) {
			origin := n.nodes[slot]
			lsps = a.appendLSPs(lsps, n.routers[origin.router], origin.pseudonode, level, r.view, now)
			showsSupport = showsSupport || a.support && now.Before(a.expires)
		}
	}
	if r.view == rawView {
		return lsps
	}
	// The drivers take a decoded LSDB to hide sub-TLV 30 until they have seen one in it.
	omits := isis.OmitsBytes | isis.OmitsPseudonodes
	if r.view == hidingView || !showsSupport {
		omits |= isis.OmitsCapabilities
	}
	for i := range lsps {
		lsps[i].Omits = omits
	}
	return lsps
}
