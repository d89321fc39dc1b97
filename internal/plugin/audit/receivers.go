package audit

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// namedRouters is how many routers are named where there may be thousands.
const namedRouters = 5

// Audience is the routers that hear an object and have not shown support for its parts.
type Audience struct {
	// Receivers counts them, and Reaches names the first few.
	Receivers int      `json:"receivers"`
	Reaches   []System `json:"reaches"`
}

// receivers finds audiences in the scopes of one instance. Thousands of objects
// share a few groups of receivers, so each group is worked out once.
type receivers struct {
	scopes  []Scope
	islands map[place][]*Router
	groups  map[groupKey]*group
}

// place is an island of a scope. The zero value stands for the whole instance.
type place struct {
	scope  *Scope
	island lsdb.Island
}

type groupKey struct {
	place
	codepoints isis.Set
	risk       Risk
}

// group is the routers of one place that have not shown support for some codepoints.
type group struct {
	// routers has a router once for each scope that it is in, and systems once in all.
	routers []*Router
	systems []System
	has     map[isis.SystemID]bool
	senders map[isis.SystemID]bool
}

func newReceivers(scopes []Scope) *receivers {
	return &receivers{scopes: scopes, groups: map[groupKey]*group{}}
}

// of returns the audience of an object that is sent in s. It also remembers that those
// routers run the risk, for mark to record.
func (rs *receivers) of(s *Scope, o lsdb.Subject, risk Risk) Audience {
	// Whatever is in the database was flooded to where the database was seen,
	// even if its sender has since been cut off.
	places := []place{{s, s.seenFrom}}
	if leaked.Has(isis.TopLevel(o.TLV)) {
		places[0] = place{}
	}
	if own := s.database.Router(o.Sender).Island; own >= 0 && own != s.seenFrom && places[0].scope != nil {
		places = append(places, place{s, own})
	}
	audience := Audience{Reaches: []System{}}
	for _, where := range places {
		g := rs.group(groupKey{where, isis.SetOf(o.Codepoint), risk})
		g.senders[o.Sender] = true
		if audience.Receivers += len(g.systems); g.has[o.Sender] {
			audience.Receivers--
		}
		audience.Reaches = append(audience.Reaches, g.systems[:min(len(g.systems), namedRouters+1)]...)
	}
	sender := o.Sender.String()
	audience.Reaches = slices.DeleteFunc(audience.Reaches, func(r System) bool { return r.SystemID == sender })
	audience.Reaches = audience.Reaches[:min(len(audience.Reaches), namedRouters)]
	return audience
}

func (rs *receivers) group(key groupKey) *group {
	if g := rs.groups[key]; g != nil {
		return g
	}
	g := &group{has: map[isis.SystemID]bool{}, senders: map[isis.SystemID]bool{}}
	for _, r := range rs.listeners(key.place) {
		if r.member.Worst(key.codepoints).Verdict == capability.Supported {
			continue
		}
		if g.routers = append(g.routers, r); !g.has[r.LSDB.ID] {
			g.has[r.LSDB.ID], g.systems = true, append(g.systems, r.System)
		}
	}
	rs.groups[key] = g
	return g
}

// listeners returns the routers that hear what is flooded in a place.
func (rs *receivers) listeners(where place) []*Router {
	if rs.islands == nil {
		rs.islands = map[place][]*Router{}
		for i := range rs.scopes {
			rs.addListeners(&rs.scopes[i])
		}
	}
	return rs.islands[where]
}

func (rs *receivers) addListeners(s *Scope) {
	for i := range s.Routers {
		r := &s.Routers[i]
		island := r.LSDB.Island
		if island == lsdb.AnyIsland {
			island = s.seenFrom
		}
		rs.islands[place{s, island}] = append(rs.islands[place{s, island}], r)
		// Any island may have a way in from another level.
		if island == s.seenFrom || r.LSDB.Adjacencies > 0 {
			rs.islands[place{}] = append(rs.islands[place{}], r)
		}
	}
}

// mark raises the risk of each receiver, and of its scope, to that of the objects that
// it hears. A router's own objects are no risk to itself.
func (rs *receivers) mark() {
	for key, g := range rs.groups {
		for _, r := range g.routers {
			if len(g.senders) > 1 || !g.senders[r.LSDB.ID] {
				r.Risk.raiseTo(key.risk)
			}
		}
	}
	for i := range rs.scopes {
		s := &rs.scopes[i]
		for j := range s.Routers {
			s.Risk.raiseTo(s.Routers[j].Risk)
		}
	}
}
