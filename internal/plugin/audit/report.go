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
	// Risk is the worst of any scope.
	Risk Risk `json:"risk"`
	// Open is set when every gate of every scope is.
	Open     bool     `json:"open"`
	Scopes   []Scope  `json:"scopes"`
	Warnings []string `json:"warnings"`
	// Router is the one that was read, if the report is of a live router or its recording.
	Router *Identity `json:"router,omitempty"`
	// Text is nil unless the source was the text of "show isis database".
	Text *Text `json:"text,omitempty"`
}

// Scope is the report on one database: the backbone or an area, in one instance.
type Scope struct {
	Level isis.Level `json:"level"`
	Area  isis.Area  `json:"area"`
	// Instance and Topology are those of TLV 7, and zero in the standard instance.
	Instance uint16 `json:"instance"`
	Topology uint16 `json:"topology,omitempty"`
	// Process is set if the source is a text that holds several IS-IS processes.
	Process string `json:"process,omitempty"`

	Risk Risk `json:"risk"`
	// BlindSpots say why parts could be sent here and not be seen.
	BlindSpots []string `json:"blindSpots"`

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
	// NearLimit has the least headroom first.
	NearLimit []Crowded `json:"nearLimit"`

	// Verdicts is the gate's own report, with the database in its Reading.
	Verdicts *capability.ScopeReport `json:"-"`

	database *lsdb.Database
	seenFrom lsdb.Island
	standIns standIns
	// mayLackLSPs is set for a capture with no full set of CSNPs.
	mayLackLSPs bool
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

// System names a router. If the source is a text that shows no system ID,
// SystemID is "hostname/" and the hostname.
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
	// Risk is Sending or NearLimit if the router hears such an object from
	// another, and has not shown support for it. Otherwise it is empty.
	Risk Risk `json:"risk,omitempty"`
	// Fragments is how many of its 256 it uses; ExtendedFragments are those of RFC 5311.
	Fragments         int `json:"fragments"`
	ExtendedFragments int `json:"extendedFragments,omitempty"`

	// LSDB has its ID, its neighbors and what it sends in parts.
	LSDB *lsdb.Router `json:"-"`

	member *capability.Member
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
	if s.Process != "" {
		name += " of process " + s.Process
	}
	return name
}

// describe fills in all of a Scope but its gates.
func describe(s *scope, verdicts *capability.ScopeReport, opts Options) Scope {
	out := Scope{
		Level: s.id.Level, Area: s.id.Area, Instance: s.instance.ID, Topology: s.instance.Topology, Process: s.process,
		Routers: make([]Router, 0, len(verdicts.Members)), MultiPart: []Object{}, Findings: []Finding{},
		Counts: Counts(verdicts.Tally(local)), Verdicts: verdicts,
		Risk: RiskNone, NearLimit: []Crowded{}, database: s.database,
	}
	for _, m := range verdicts.Members {
		r := s.database.Router(m.ID)
		if r == nil { // the source, if it lacks its own LSP
			r = &lsdb.Router{ID: m.ID, Island: lsdb.AnyIsland, Sight: lsdb.PartsUnread}
		}
		router := Router{
			System: System{m.ID.String(), m.Hostname}, Ruling: rulingOn(m, r, local),
			Fragments: r.Fragments, ExtendedFragments: r.ExtendedFragments, LSDB: r, member: m,
		}
		if opts.BigTLV != nil {
			router.BigTLV = new(rulingOn(m, r, bigTLV))
		}
		out.Routers = append(out.Routers, router)
		for i := range r.MultiPart {
			out.MultiPart = append(out.MultiPart, out.object(&r.MultiPart[i]))
		}
	}
	for _, c := range s.database.NearLimit() {
		out.NearLimit = append(out.NearLimit, out.crowded(c))
	}
	for _, f := range s.database.Findings() {
		out.Findings = append(out.Findings, Finding{out.system(f.System), f.Kind, f.Message})
	}
	return out
}

func (s *Scope) system(id isis.SystemID) System {
	if r := s.database.Router(id); r != nil {
		return System{id.String(), r.Hostname}
	}
	return System{SystemID: id.String()}
}

func rulingOn(m *capability.Member, r *lsdb.Router, codepoints isis.Set) Ruling {
	worst := m.Worst(codepoints)
	if worst.Source == capability.SourceMissingLSP {
		worst.Reason = cmp.Or(r.Lacks, worst.Reason)
	}
	return Ruling{worst.Verdict, worst.Source, worst.Reason}
}
