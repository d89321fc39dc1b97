// Package audit takes loose LSPs, as a capture or one router gives them. It says
// who is at risk from multi-part TLVs now, and what the operator's gate would
// decide. It does no I/O.
package audit

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Input holds PDUs of any levels, areas and instances, in any order.
type Input struct {
	LSPs  []isis.LSP
	CSNPs []isis.CSNP
	// Source is set when LSPs is one router's whole database, which needs no CSNP.
	Source *Source
	// Warnings are those of whatever read the PDUs. They lead the report's own.
	Warnings []string

	// listed is set if the LSPs were rebuilt from the text of a database, which needs no
	// CSNP either. process names their IS-IS process, if that text holds several.
	listed  bool
	process string
}

// Options say how to read the input.
type Options struct {
	// From is the system ID or hostname from which reachability is taken. In a
	// scope without that router it is taken from the largest connected group.
	// It defaults to the input's Source.
	From string
	// BigTLV adds the gate of the Big-TLV draft.
	BigTLV *isis.BigTLVCodepoints
}

// ErrNoLiveLSP means that there is nothing to judge.
var ErrNoLiveLSP = errors.New("there is no live LSP")

var (
	leaked = capability.Leaked(isis.MultiPart())
	// local are the codepoints that only their own scope receives.
	local  = isis.MultiPart().Minus(leaked)
	bigTLV = isis.SetOf(isis.BigTLV)
)

// Run judges every router of every scope.
func Run(in Input, opts Options) (*Report, error) {
	if err := requireLive(in.LSPs); err != nil {
		return nil, err
	}
	scopes, err := divide(in)
	if err != nil {
		return nil, err
	}
	for _, s := range scopes {
		s.fromText, s.process = in.listed, in.process
		s.database = lsdb.New(s.lsps, lsdb.Options{BigTLV: opts.BigTLV, Listed: s.listed()})
	}
	// Purges alone make no scope.
	scopes = slices.DeleteFunc(scopes, func(s *scope) bool { return len(s.database.Routers()) == 0 })
	from, err := findRouter(scopes, opts.From)
	if err != nil {
		return nil, err
	}
	report := &Report{Risk: RiskNone, Open: true, Warnings: append([]string{}, in.Warnings...)}
	if src := in.Source; src != nil {
		if err := src.vouchFor(scopes); err != nil {
			return nil, err
		}
		from, report.Warnings = cmp.Or(from, &src.ID), append(report.Warnings, src.blindSpots(scopes)...)
	}
	for len(scopes) > 0 {
		n := 1
		for n < len(scopes) && scopes[n].instance == scopes[0].instance {
			n++
		}
		report.addInstance(scopes[:n], from, in.Source, opts)
		scopes = scopes[n:]
	}
	if len(report.Scopes) == 0 {
		return nil, fmt.Errorf("%w: every one was purged", ErrNoLiveLSP)
	}
	return report, nil
}

func requireLive(lsps []isis.LSP) error {
	purges, corrupt := 0, 0
	for _, lsp := range lsps {
		switch {
		case lsp.Purged():
			purges++
		case lsp.BadChecksum:
			corrupt++
		default:
			return nil
		}
	}
	return fmt.Errorf("%w (purges: %d, wrong checksums: %d)", ErrNoLiveLSP, purges, corrupt)
}

// addInstance judges the scopes of one instance together, since TLVs leak between them.
func (r *Report) addInstance(scopes []*scope, from *isis.SystemID, src *Source, opts Options) {
	strays := slices.ContainsFunc(scopes, (*scope).holdsStrays)
	snapshot := capability.Snapshot{Routers: src.declared(scopes), Last: true}
	for _, s := range scopes {
		reading := capability.ReadingOf(s.database, s.reachable(from), s.island(from))
		snapshot.Scopes = append(snapshot.Scopes, capability.Scope{Extent: capability.Extent{ID: s.id, Routers: snapshot.Routers}, Reading: reading})
	}
	verdicts := capability.Evaluate(snapshot)
	mayHoldStrays := func(s *scope) bool { return strays && s.id.Level == isis.Level1 && !s.holdsStrays() }
	leakedOpen := verdicts.Gate(scopes[0].id, leaked).Open() && !slices.ContainsFunc(scopes, mayHoldStrays)
	first := len(r.Scopes)
	for i, s := range scopes {
		open := func(codepoints isis.Set) bool { return verdicts.Gate(s.id, codepoints).Open() && !mayHoldStrays(s) }
		out := describe(s, verdicts.Scopes[i], opts)
		out.seenFrom = s.island(from)
		out.Open, out.LeakedOpen = open(local), leakedOpen
		r.Open = r.Open && out.Open
		if opts.BigTLV != nil {
			out.BigTLV = &Gate{Open: open(bigTLV), Counts: Counts(out.Verdicts.Tally(bigTLV))}
			r.Open = r.Open && out.BigTLV.Open
		}
		if mayHoldStrays(s) {
			r.Warnings = append(r.Warnings, out.Name()+": some level-1 routers could not be placed in an area, and may belong here")
		}
		if gap := s.unvouched(); gap != "" && src == nil && !s.fromText {
			r.Warnings, out.mayLackLSPs = append(r.Warnings, out.Name()+": "+gap), true
		}
		r.Scopes = append(r.Scopes, out)
	}
	assessRisk(r.Scopes[first:])
	for _, s := range r.Scopes[first:] {
		r.Risk.raiseTo(s.Risk)
	}
}
