package capability_test

import (
	"slices"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func combine(last capability.Reading, after time.Duration, copies ...capability.Copy) capability.Reading {
	return capability.Combine(copies, nil, last, gatetest.Options, last.At.Add(after))
}

var none = capability.Reading{At: gatetest.Start}

func TestALaggingCopyHidesNothing(t *testing.T) {
	s := newScene()
	lagging := s.From(1)
	s.joinLegacy(4, 3)
	if s.opensOn(combine(none, 0, lagging, s.From(2))) {
		t.Error("open")
	}
}

func TestACopyOlderThanTheLastReadingIsNoSource(t *testing.T) {
	s := newScene()
	stale1, stale2 := s.From(1), s.From(2)
	s.Network[3].Sequence++
	last := combine(none, 0, s.From(1))
	for name, c := range map[string]struct {
		after   time.Duration
		copies  []capability.Copy
		sources []string
	}{
		"another stands in":             {time.Minute, []capability.Copy{stale1, s.From(2)}, []string{"r2"}},
		"alone":                         {19 * time.Minute, []capability.Copy{stale1}, nil},
		"two stale copies do not vouch": {19 * time.Minute, []capability.Copy{stale1, stale2}, nil},
		"until sequences could have started over": {20 * time.Minute, []capability.Copy{stale1, stale2}, []string{"r1", "r2"}},
	} {
		reading := combine(last.Failed(last.At, "an outage keeps the marks"), c.after, c.copies...)
		if !slices.Equal(reading.Sources, c.sources) || s.opensOn(reading) != (c.sources != nil) {
			t.Errorf("%s: read from %v, want %v; problem %q", name, reading.Sources, c.sources, reading.Problem)
		}
	}
}

func TestTheFarSideOfAPartitionDoesNotLowerTheMarks(t *testing.T) {
	s := newScene()
	s.Link(3, 4)
	stale := s.From(1)
	s.Network[4].Sequence++
	last := combine(none, 0, s.From(4))
	far := gatetest.Chain(8, 9).From(8)
	far.LSPs = append(far.LSPs, stale.LSPs...)
	if reading := combine(combine(last, time.Minute, far), time.Minute, stale); reading.Database != nil {
		t.Error("the stale copy was believed")
	}
}

func TestASequenceNumberEndsWhenItsLSPIsSeenToBeGone(t *testing.T) {
	n := gatetest.Chain(1, 2)
	n[2].Sequence = 5000
	last := combine(none, 0, n.From(1))
	n.Remove(2)
	withFailure := combine(last, time.Minute, n.From(1), capability.Copy{Name: "r9", Problem: "down"})
	whole := combine(last, time.Minute, n.From(1))
	n.Link(1, 2)
	if reading := combine(whole, time.Minute, n.From(1)); reading.Database == nil {
		t.Errorf("back at sequence 1: %s", reading.Problem)
	}
	if combine(withFailure, time.Minute, n.From(1)).Database != nil {
		t.Error("a reading that one source failed was taken to show that the LSP is gone")
	}
}

func TestASourceThatHasJustRestartedOpensNothing(t *testing.T) {
	s := newScene()
	s.Network[3].Legacy = true
	restarted := gatetest.Chain(1, 1).From(1)
	if report := s.evaluateOn(combine(none, 0, restarted)); report.Scopes[0].Read || report.Gate(backbone, tlv22).Open() {
		t.Error("alone, it was believed")
	}
	if reading := combine(none, 0, capability.Copy{Name: "r1", ID: id(1)}); reading.Database != nil {
		t.Error("an empty copy was believed")
	}
	if reading := combine(none, 0, restarted, s.From(2)); len(reading.Reachable) != 3 || s.opensOn(reading) {
		t.Errorf("with another: reaches %v", reading.Reachable)
	}
}

func TestALoneRouterCountsIfItIsAdjacentAtAnotherLevel(t *testing.T) {
	for adjacent, level2 := range map[bool]gatetest.Network{true: gatetest.Chain(1, 3), false: gatetest.Chain(1, 1)} {
		report := capability.Evaluate(capability.Snapshot{Scopes: []capability.Scope{
			scopeOf(backbone, level2.Read(1, gatetest.Start)), scopeOf(gatetest.Area, gatetest.Chain(1, 1).Read(1, gatetest.Start)),
		}})
		if open := report.Gate(gatetest.Area, tlv22).Open(); open != adjacent {
			t.Errorf("adjacent at level 2 = %t, and open = %t", adjacent, open)
		}
	}
}

func TestAScopeIsCoveredOnlyWhenEveryDeclaredRouterIsShownConnected(t *testing.T) {
	island := gatetest.Chain(8, 9)
	for name, c := range map[string]struct {
		router          capability.Declared
		excluded        bool
		copies          []capability.Copy
		closed, blocked bool
	}{
		"its island gave a copy":           {copies: []capability.Copy{island.From(8)}},
		"it answers, and shows no LSDB":    {closed: true, blocked: true},
		"not even if it is excluded":       {excluded: true, closed: true, blocked: true},
		"it is silent, and may be down":    {router: capability.Declared{Problem: "down"}, closed: true},
		"it is silent, and is excluded":    {router: capability.Declared{Problem: "down"}, excluded: true},
		"it has no adjacency at any level": {copies: []capability.Copy{gatetest.Chain(8, 8).From(8)}, closed: true},
		"it has none, and it is excluded":  {copies: []capability.Copy{gatetest.Chain(8, 8).From(8)}, excluded: true},
	} {
		s := newScene()
		s.attest(8, tlv22, never)
		s.declare(8, c.router)
		if c.excluded {
			s.Exclusions = map[isis.SystemID]capability.Exclusion{id(8): {EvenIfLive: true}}
		}
		gate := s.evaluateOn(combine(none, 0, append(c.copies, s.From(1))...)).Gate(backbone, tlv22)
		if gate.Open() == c.closed || gate.Blocked.Empty() == c.blocked {
			t.Errorf("%s: %+v", name, gate)
		}
	}
}

func TestEachSideOfAPartitionSpeaksForItself(t *testing.T) {
	s := newScene()
	s.Link(3, 4)
	s.Link(4, 5)
	s.Drop(3, 4)
	near := s.From(1)
	s.Drop(4, 3)
	if !s.opensOn(combine(none, 0, near, s.From(5))) {
		t.Fatal("closed, with both sides read")
	}
	s.joinLegacy(6, 5)
	if s.opensOn(combine(none, 0, near, s.From(5))) {
		t.Error("open, though a legacy router joined the far side")
	}
}

func TestAStaleSourceDoesNotVouchForItsOwnReachability(t *testing.T) {
	s := newScene()
	stale := s.From(3)
	s.Drop(2, 3)
	if m := s.evaluateOn(combine(none, 0, stale, s.From(1))).Scopes[0].Member(id(3)); m.Covered || m.Verdict(tlv22) != capability.Unknown {
		t.Errorf("%+v", m)
	}
}

func TestWhatIsASignOfARestart(t *testing.T) {
	for name, c := range map[string]struct {
		between, then func(gatetest.Network)
		restarted     bool
	}{
		"not one refresh":       {nil, func(n gatetest.Network) { n[3].Sequence++ }, false},
		"several new LSPs":      {nil, func(n gatetest.Network) { n[3].Sequence += 2 }, true},
		"other capabilities":    {nil, func(n gatetest.Network) { n[3].Sequence++; n[3].Legacy = true }, true},
		"being connected again": {func(n gatetest.Network) { n.Drop(2, 3) }, func(n gatetest.Network) { n[2].Links = append(n[2].Links, 3) }, true},
	} {
		n := gatetest.Chain(1, 3)
		if c.between != nil {
			c.between(n)
		}
		before := combine(none, 0, n.From(1))
		c.then(n)
		now := combine(before, time.Minute, n.From(1))
		if now.Restarted(id(3), before) != c.restarted {
			t.Errorf("%s: restarted = %t", name, !c.restarted)
		}
		if readAt := before.At.Add(time.Second); now.UnchangedSince(id(3), readAt) != (c.between != nil) || !now.UnchangedSince(id(1), readAt) {
			t.Errorf("%s: the wrong routers are taken for unchanged", name)
		}
	}
}
