package capability_test

import (
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

var (
	id, set  = gatetest.ID, gatetest.Set
	backbone = gatetest.Backbone
	tlv22    = set("22")
	never    time.Time
)

// scene is level 2, three routers to begin with, that is evaluated over time.
type scene struct {
	gatetest.Network
	capability.Policy
	declared []*capability.Declared
	gated    isis.Set
	now      time.Time
	memory   capability.Memory
}

func newScene() *scene {
	return &scene{
		Network: gatetest.Chain(1, 3), gated: tlv22, now: gatetest.Start,
		Policy: capability.Policy{ForgetAfter: time.Hour, ConfirmAfter: 30 * time.Second},
	}
}

// declare makes a router the only declared one.
func (s *scene) declare(router int, d capability.Declared) {
	s.declared = nil
	s.declareToo(router, d)
}

func (s *scene) declareToo(router int, d capability.Declared) {
	d.Name, d.ID, d.Levels = gatetest.Name(router), id(router), []isis.Level{isis.Level2}
	s.declared = append(s.declared, &d)
}

func (s *scene) attest(router int, codepoints isis.Set, expires time.Time) {
	s.Attestations = append(s.Attestations, capability.Attestation{
		Systems: map[isis.SystemID]bool{id(router): true}, Codepoints: codepoints, Expires: expires,
	})
}

func (s *scene) joinLegacy(router, at int) {
	s.Link(at, router)
	s.Network[router].Legacy = true
}

func (s *scene) evaluate() capability.Report { return s.evaluateOn(s.Read(1, s.now)) }

func (s *scene) evaluateOn(reading capability.Reading) capability.Report {
	scope := capability.Scope{Extent: capability.Extent{ID: backbone}, Reading: reading, Gated: s.gated}
	if extents := capability.Group(s.declared); len(extents) > 0 {
		scope.Extent = extents[0]
	}
	report := capability.Evaluate(capability.Snapshot{Now: s.now, Policy: s.Policy, Routers: s.declared, Scopes: []capability.Scope{scope}, Memory: s.memory})
	s.memory = report.Memory
	return report
}

func (s *scene) opensOn(reading capability.Reading) bool {
	return s.evaluateOn(reading).Gate(backbone, tlv22).Open()
}

// after evaluates once some time has passed.
func (s *scene) after(d time.Duration) capability.Gate {
	s.now = s.now.Add(d)
	return s.evaluate().Gate(backbone, s.gated)
}

func (s *scene) verdict(router int) capability.Verdict {
	return s.evaluate().Scopes[0].Member(id(router)).Verdict(tlv22)
}

func (s *scene) wantOpen(t *testing.T, d time.Duration, want bool, when string) {
	t.Helper()
	if gate := s.after(d); gate.Open() != want {
		t.Fatalf("%s: open = %t, want %t; memory %+v", when, gate.Open(), want, s.memory)
	}
}

func scopeOf(id capability.ScopeID, reading capability.Reading) capability.Scope {
	return capability.Scope{Extent: capability.Extent{ID: id}, Reading: reading}
}
