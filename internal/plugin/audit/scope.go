package audit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// MaxScopes bounds the levels and areas of all instances together.
const MaxScopes = 4096

var errTooManyScopes = fmt.Errorf("there are over %d levels, areas and instances: check one network at a time", MaxScopes)

// scope holds the input that one Scope is made from.
type scope struct {
	instance isis.Instance
	id       capability.ScopeID
	lsps     []isis.LSP
	csnps    []isis.CSNP
	database *lsdb.Database
	fromText bool
	process  string
}

// divide sorts the PDUs into scopes, by instance and then as the gate lists them.
func divide(in Input) ([]*scope, error) {
	type key struct {
		instance isis.Instance
		level    isis.Level
	}
	levels := map[key]*scope{}
	levelOf := func(k key) *scope {
		if levels[k] == nil {
			levels[k] = &scope{instance: k.instance, id: capability.ScopeID{Level: k.level}}
		}
		return levels[k]
	}
	for i := range in.LSPs {
		s := levelOf(key{isis.InstanceOf(in.LSPs[i].Body), in.LSPs[i].Level})
		if len(s.lsps) == i { // it has had every LSP so far, as in most captures: copy none
			s.lsps = in.LSPs[: i+1 : i+1]
		} else {
			s.lsps = append(s.lsps, in.LSPs[i])
		}
	}
	for _, csnp := range in.CSNPs {
		s := levelOf(key{csnp.Instance, csnp.Level})
		s.csnps = append(s.csnps, csnp)
	}
	var scopes []*scope
	for _, s := range levels {
		switch {
		case s.id.Level == isis.Level2:
			scopes = append(scopes, s)
		case in.Source != nil && len(in.Source.Areas) > 0:
			s.id.Area = in.Source.Areas[0] // a router holds the level 1 of its own area only
			scopes = append(scopes, s)
		default:
			scopes = append(scopes, s.areas()...)
		}
		if len(scopes) > MaxScopes {
			return nil, errTooManyScopes
		}
	}
	slices.SortFunc(scopes, func(a, b *scope) int {
		return cmp.Or(cmp.Compare(a.instance.ID, b.instance.ID), cmp.Compare(a.instance.Topology, b.instance.Topology), a.id.Compare(b.id))
	})
	return scopes, nil
}

// holdsStrays reports whether s is the scope of the level-1 routers whose area is not
// known.
func (s *scope) holdsStrays() bool { return s.id == capability.ScopeID{Level: isis.Level1} }

func (s *scope) listed() []isis.Summary {
	entries := make([][]isis.Summary, len(s.csnps))
	for i, csnp := range s.csnps {
		entries[i] = csnp.Entries
	}
	return slices.Concat(entries...)
}

func (s *scope) reachable(from *isis.SystemID) map[isis.SystemID]bool {
	if from != nil && hasLSP(s.database.Router(*from)) {
		return s.database.Reachable(*from)
	}
	return s.database.Reachable(s.database.LargestGroup()...)
}

// island returns where the scope's database was seen.
func (s *scope) island(from *isis.SystemID) lsdb.Island {
	if from != nil && hasLSP(s.database.Router(*from)) {
		return s.database.Router(*from).Island
	}
	return s.database.LargestIsland()
}

// unvouched says why the CSNPs cannot show that no LSP is missing, or returns "".
func (s *scope) unvouched() string {
	if len(s.csnps) == 0 {
		return "no CSNP was captured, so the capture may be incomplete: a router that no captured LSP names would be missed"
	}
	// next is the lowest LSP ID that no CSNP so far covers.
	var next uint64
	for _, csnp := range slices.SortedFunc(slices.Values(s.csnps), func(a, b isis.CSNP) int { return a.First.Compare(b.First) }) {
		last := csnp.Last.Number()
		switch {
		case csnp.Cut || csnp.First.Number() > next:
		case last == math.MaxUint64:
			return ""
		default:
			next = max(next, last+1)
		}
	}
	return "the captured CSNPs list only part of the database, so the capture may be incomplete"
}
