package audit

import (
	"cmp"
	"fmt"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Report is the result of an audit. Its JSON is a public contract, in which no
// array is ever null. All its text is safe to print.
type Report struct {
	// Open is set when every gate of every scope is.
	Open     bool     `json:"open"`
	Scopes   []Scope  `json:"scopes"`
	Warnings []string `json:"warnings"`
}

// Scope is the report on one database: the backbone or an area, in one instance.
type Scope struct {
	Level isis.Level `json:"level"`
	Area  isis.Area  `json:"area"`
	// Instance and Topology are those of TLV 7, and zero in the standard instance.
	Instance uint16 `json:"instance"`
	Topology uint16 `json:"topology,omitempty"`

	// Open is set when every router of the scope supports multi-part TLVs.
	Open bool `json:"open"`
	// LeakedOpen is the gate of the TLVs that leak between levels, which needs
	// every scope of the instance open.
	LeakedOpen bool   `json:"leakedOpen"`
	Counts     Counts `json:"counts"`
	// BigTLV is nil unless its codepoints were given.
	BigTLV *Gate `json:"bigTLV,omitempty"`

	// Routers, MultiPart and Findings are sorted by system ID.
	Routers   []Router  `json:"routers"`
	MultiPart []Object  `json:"multiPart"`
	Findings  []Finding `json:"findings"`

	// Verdicts is the gate's own report, with the database in its Reading.
	Verdicts *capability.ScopeReport `json:"-"`
}

// Gate is the state of the Big-TLV gate.
type Gate struct {
	Open   bool   `json:"open"`
	Counts Counts `json:"counts"`
}

// Counts are the routers of a scope by verdict.
type Counts struct {
	Supported   int `json:"supported"`
	Unsupported int `json:"unsupported"`
	Unknown     int `json:"unknown"`
}

// Total is the number of routers.
func (c Counts) Total() int { return capability.Tally(c).Total() }

// System names a router.
type System struct {
	SystemID string `json:"systemID"`
	Hostname string `json:"hostname"`
}

// Label is what people call the router.
func (s System) Label() string { return cmp.Or(s.Hostname, s.SystemID) }

// Ruling is a verdict with the rule behind it.
type Ruling struct {
	Verdict capability.Verdict `json:"verdict"`
	Source  capability.Source  `json:"source"`
	Reason  string             `json:"reason"`
}

// Router is one member of a scope.
type Router struct {
	System
	Ruling
	BigTLV *Ruling `json:"bigTLV,omitempty"`
	// Fragments is how many of its 256 it uses; ExtendedFragments are those of RFC 5311.
	Fragments         int `json:"fragments"`
	ExtendedFragments int `json:"extendedFragments,omitempty"`

	// LSDB has its ID, its neighbors and what it sends in parts.
	LSDB *lsdb.Router `json:"-"`
}

// Object is something that a router already sends in parts.
type Object struct {
	System
	Codepoint string `json:"codepoint"`
	Key       string `json:"key"`
	Parts     int    `json:"parts"`
	Octets    int    `json:"octets"`
	// Lost is what a receiver that keeps only the first part lacks.
	Lost []string `json:"lost"`
}

// Finding is something wrong with, or worth knowing about, a router's LSPs.
type Finding struct {
	System
	Kind    lsdb.FindingKind `json:"kind"`
	Message string           `json:"message"`
}

// Name is the scope as a person reads it: level 1 area 49.0001.
func (s Scope) Name() string {
	name := capability.ScopeID{Level: s.Level, Area: s.Area}.String()
	if s.Level == isis.Level1 && s.Area == "" {
		name += " (area unknown)"
	}
	if s.Instance != 0 {
		name += fmt.Sprintf(" of instance %d", s.Instance)
	}
	if s.Topology != 0 {
		name += fmt.Sprintf(" topology %d", s.Topology)
	}
	return name
}

// describe fills in all of a Scope but its gates.
func describe(s *scope, verdicts *capability.ScopeReport, opts Options) Scope {
	out := Scope{
		Level: s.id.Level, Area: s.id.Area, Instance: s.instance.ID, Topology: s.instance.Topology,
		Routers: make([]Router, 0, len(verdicts.Members)), MultiPart: []Object{}, Findings: []Finding{},
		Counts: Counts(verdicts.Tally(local)), Verdicts: verdicts,
	}
	for _, m := range verdicts.Members {
		r := s.database.Router(m.ID)
		if r == nil { // the source, if it lacks its own LSP
			r = &lsdb.Router{ID: m.ID}
		}
		router := Router{
			System: System{m.ID.String(), m.Hostname}, Ruling: rulingOn(m, local),
			Fragments: r.Fragments, ExtendedFragments: r.ExtendedFragments, LSDB: r,
		}
		if opts.BigTLV != nil {
			router.BigTLV = new(rulingOn(m, bigTLV))
		}
		out.Routers = append(out.Routers, router)
		for _, o := range r.MultiPart {
			out.MultiPart = append(out.MultiPart, Object{router.System, o.Codepoint.String(), o.Key, o.Parts, o.Octets, append([]string{}, o.Lost...)})
		}
	}
	for _, f := range s.database.Findings() {
		system := System{SystemID: f.System.String()}
		if r := s.database.Router(f.System); r != nil {
			system.Hostname = r.Hostname
		}
		out.Findings = append(out.Findings, Finding{system, f.Kind, f.Message})
	}
	return out
}

func rulingOn(m *capability.Member, codepoints isis.Set) Ruling {
	worst := m.Worst(codepoints)
	return Ruling{worst.Verdict, worst.Source, worst.Reason}
}
