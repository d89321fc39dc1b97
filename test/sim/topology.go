package sim

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// LinkSpec describes a point-to-point link.
type LinkSpec struct {
	// Level 0 is every level that both ends share. Level 1 needs the same area.
	Level isis.Level
	// Oversized gives the first end more than 255 octets to say about the link.
	Oversized bool
	// EndXSIDs gives the first end of a link that is not Oversized so many SRv6
	// End.X SIDs, up to MostEndXSIDs.
	EndXSIDs int
}

// MostEndXSIDs is how many fit in one TLV beside a link's other attributes.
const MostEndXSIDs = 6

// link is one end of a point-to-point link at one level.
type link struct {
	peer *speaker
	// end numbers this end within the network; end^1 is the other one.
	end       uint32
	oversized bool
	endXSIDs  int
}

// lan is a broadcast link. Its first member speaks for it.
type lan struct {
	members    []*speaker
	pseudonode uint8
}

func (l *lan) id() isis.NodeID {
	return isis.NodeID{System: l.members[0].router.SystemID(), Pseudonode: l.pseudonode}
}

// elect gives the LAN the first member's next pseudonode number.
func (l *lan) elect() {
	dis := l.members[0]
	dis.pseudonodes = dis.pseudonodes%math.MaxUint8 + 1
	l.pseudonode = dis.pseudonodes
}

// Link joins two routers. Doing so again adds a parallel link.
func (n *Network) Link(a, b string, spec LinkSpec) error {
	n.mu.Lock()
	defer n.mu.Unlock()
	levels := []isis.Level{spec.Level}
	if spec.Level == isis.BothLevels {
		levels = []isis.Level{isis.Level1, isis.Level2}
	}
	n.links++
	var refusals []error
	for _, level := range levels {
		ends, err := n.speakers(level, a, b)
		if err != nil {
			refusals = append(refusals, err)
			continue
		}
		near, far := ends[0], ends[1]
		near.links = append(near.links, link{peer: far, end: 2 * n.links, oversized: spec.Oversized, endXSIDs: min(spec.EndXSIDs, MostEndXSIDs)})
		far.links = append(far.links, link{peer: near, end: 2*n.links + 1})
		if spec.Oversized {
			n.oversized[near] = true
		}
		connect(ends)
	}
	if len(refusals) == len(levels) {
		return fmt.Errorf("linking %q and %q: %w", a, b, errors.Join(refusals...))
	}
	return nil
}

// LAN joins routers by a broadcast link. The first is its designated router.
func (n *Network) LAN(level isis.Level, names ...string) error {
	n.mu.Lock()
	defer n.mu.Unlock()
	members, err := n.speakers(level, names...)
	if err != nil {
		return fmt.Errorf("making a LAN: %w", err)
	}
	l := &lan{members: members}
	l.elect()
	for _, s := range members {
		s.lans = append(s.lans, l)
	}
	connect(members)
	return nil
}

// speakers finds the named routers, if they can be adjacent at level.
func (n *Network) speakers(level isis.Level, names ...string) ([]*speaker, error) {
	if len(names) < 2 {
		return nil, errors.New("name two routers or more")
	}
	found := make([]*speaker, 0, len(names))
	for _, name := range names {
		r := n.byName[name]
		if r == nil {
			return nil, fmt.Errorf("there is no router %q", name)
		}
		s := r.speaker(level)
		switch {
		case s == nil:
			return nil, fmt.Errorf("%q does not run level %d", name, level)
		case slices.Contains(found, s):
			return nil, fmt.Errorf("%q is named twice", name)
		case level == isis.Level1 && r.spec.Area != n.byName[names[0]].spec.Area:
			return nil, fmt.Errorf("%q is in another area", name)
		}
		found = append(found, s)
	}
	return found, nil
}

// Unlink cuts every point-to-point link between two routers. If that splits
// the network, each side keeps the other's LSPs as they were before the cut.
func (n *Network) Unlink(a, b string) {
	n.mu.Lock()
	defer n.mu.Unlock()
	for _, level := range []isis.Level{isis.Level1, isis.Level2} {
		ends, err := n.speakers(level, a, b)
		if err != nil {
			continue // they cannot have been linked at this level
		}
		near, far := ends[0], ends[1]
		near.current()
		far.current()
		if near.dropLinks(far) && far.dropLinks(near) {
			near.domain.split()
			near.outdated, far.outdated = true, true
		}
	}
}

func (s *speaker) dropLinks(peer *speaker) bool {
	before := len(s.links)
	s.links = slices.DeleteFunc(s.links, func(l link) bool { return l.peer == peer })
	return len(s.links) < before
}

// withdraw takes s out of its level.
func (n *Network) withdraw(s *speaker) {
	delete(n.oversized, s)
	isLeaving := func(member *speaker) bool { return member == s }
	neighbors := slices.Collect(s.neighbors)
	for _, peer := range neighbors {
		peer.dropLinks(s)
		peer.outdated = true
	}
	for _, l := range s.lans {
		wasDIS := l.members[0] == s
		if l.members = slices.DeleteFunc(l.members, isLeaving); wasDIS && len(l.members) > 0 {
			l.elect()
		}
	}
	left := s.domain
	left.members = slices.DeleteFunc(left.members, isLeaving)
	s.links, s.lans, s.outdated, s.domain = nil, nil, true, &domain{members: []*speaker{s}}
	left.split()
	for _, r := range n.byName {
		if other := r.speaker(s.level); other != nil {
			other.domain.forget(s, neighbors)
		}
	}
}
