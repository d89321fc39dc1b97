package audit

import (
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Subject is a link, prefix or sub-TLV, with the router that sends it.
type Subject struct {
	System
	Codepoint string `json:"codepoint"`
	Key       string `json:"key"`
	// Neighbor is the router at the other end of a link. With LAN set, it is the
	// one that speaks for the LAN.
	Neighbor *System `json:"neighbor,omitempty"`
	LAN      bool    `json:"lan,omitempty"`
	Octets   int     `json:"octets"`
	// Estimated is set if the source shows no lengths.
	Estimated bool `json:"estimated,omitempty"`
	Audience

	// Scope is the name of the scope in which it is sent, and Level is that scope's.
	Scope string     `json:"-"`
	Level isis.Level `json:"-"`
}

// Object is something that a router already sends in parts.
type Object struct {
	Subject
	Parts int `json:"parts"`
	// FitsOne is set if nothing forced the split: the parts would fit one TLV.
	FitsOne bool `json:"fitsOne"`
	// Lost is what a receiver that keeps only the first part lacks.
	Lost []string `json:"lost"`

	LSDB *lsdb.Object `json:"-"`
}

// Crowded is something that still fits one TLV, but only just.
type Crowded struct {
	Subject
	// Headroom is how many more octets fit.
	Headroom int `json:"headroom"`
	// Room is nil for a TLV that holds no SIDs.
	Room *Room `json:"room,omitempty"`

	LSDB *lsdb.Crowded `json:"-"`
}

// Room is how many more SIDs fit, of the kind by which an object is likely to grow.
type Room struct {
	SIDs       int    `json:"sids"`
	Kind       string `json:"kind"`
	OctetsEach int    `json:"octetsEach"`
}

func (s *Scope) subject(from lsdb.Subject) Subject {
	out := Subject{
		System: s.system(from.Sender), Codepoint: from.Codepoint.String(), Key: from.Key,
		Octets: from.Octets, Estimated: from.Estimated, Scope: s.Name(), Level: s.Level,
	}
	if from.FarEnd != (isis.NodeID{}) {
		out.Neighbor, out.LAN = new(s.system(from.FarEnd.System)), from.FarEnd.Pseudonode != 0
	}
	return out
}

func (s *Scope) object(o *lsdb.Object) Object {
	return Object{Subject: s.subject(o.Subject), Parts: o.Parts, FitsOne: o.FitsOne, Lost: append([]string{}, o.Lost...), LSDB: o}
}

func (s *Scope) crowded(c lsdb.Crowded) Crowded {
	out := Crowded{Subject: s.subject(c.Subject), Headroom: c.Headroom(), LSDB: &c}
	if c.NextSID.Octets > 0 {
		out.Room = &Room{c.MoreSIDs(), c.NextSID.Name, c.NextSID.Octets}
	}
	return out
}
