package capability_test

import (
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func TestAVanishedBlockerBlocksUntilForgotten(t *testing.T) {
	s := newScene()
	s.Network[3].Legacy = true
	s.wantOpen(t, 0, false, "while it is there")
	s.Remove(3)
	s.wantOpen(t, time.Minute, false, "once it has left")
	s.wantOpen(t, time.Hour-1, false, "just short of forgetAfter")
	s.wantOpen(t, 1, true, "at forgetAfter")
}

func TestWhatReleasesAVanishedBlocker(t *testing.T) {
	for name, release := range map[string]func(*scene){
		"it returns upgraded": func(s *scene) { s.Link(2, 3) },
		"an attestation":      func(s *scene) { s.attest(3, tlv22, time.Time{}) },
		"an exclusion":        func(s *scene) { s.Exclusions = map[isis.SystemID]capability.Exclusion{id(3): {}} },
		"forgetAfter 0":       func(s *scene) { s.ForgetAfter = 0 },
	} {
		s := newScene()
		s.Network[3].Legacy = true
		s.evaluate()
		s.Remove(3)
		s.wantOpen(t, time.Minute, false, "before "+name)
		release(s)
		s.wantOpen(t, time.Minute, true, name)
	}
}

func TestASupportedRouterThatGoesQuietOnlyPauses(t *testing.T) {
	s := newScene()
	s.evaluate()
	s.Drop(2, 3)
	for range 2 {
		if gate := s.after(time.Minute); gate.Open() || !gate.Blocked.Empty() {
			t.Fatalf("%+v, want closed but not blocked", gate)
		}
	}
	delete(s.Network, 3)
	s.wantOpen(t, time.Minute, true, "once its LSP has aged out")
}

func TestADenialOutlivesItsIsisRouterAndAReboot(t *testing.T) {
	s := newScene()
	s.attest(3, tlv22, time.Time{})
	s.declare(3, capability.Declared{PICS: isis.PICS{Denied: tlv22}})
	s.evaluate()
	s.declare(3, capability.Declared{Problem: "down"})
	s.wantOpen(t, time.Minute, false, "unreadable")
	s.declared = nil
	s.wantOpen(t, time.Minute, false, "undeclared")
	s.Remove(3)
	if gate := s.after(time.Minute); gate.Open() || s.verdict(3) != capability.Unknown {
		t.Fatalf("while it reboots: %+v, want closed and the router Unknown", gate)
	}
	s.Link(2, 3)
	s.wantOpen(t, time.Minute, false, "back, with sub-TLV 30")
	s.declare(3, capability.Declared{})
	s.wantOpen(t, time.Minute, true, "read again, with no denial")
}

func TestOneOfManyBlockersIsRememberedThoughAnotherRouterTakesItsPlace(t *testing.T) {
	s := newScene()
	for r := 4; r < 64; r++ {
		s.joinLegacy(r, 1)
	}
	s.evaluate()
	s.Remove(63)
	s.Link(1, 64)
	for _, r := range s.Network {
		r.Legacy = false
	}
	s.wantOpen(t, time.Minute, false, "as many members as before")
	s.Link(1, 63)
	s.wantOpen(t, time.Minute, true, "back, upgraded")
}

func TestABlockerThatLeftBeforeAnythingWasWantedIsRemembered(t *testing.T) {
	s := newScene()
	s.gated, s.Network[3].Legacy = set(), true
	s.evaluate()
	s.Remove(3)
	s.evaluate()
	s.gated = tlv22
	s.wantOpen(t, time.Minute, false, "wanted while it reboots")
}

func TestARouterWithSupportThatWasDeadAtTheFirstReadingIsNoBlocker(t *testing.T) {
	s := newScene()
	s.Drop(2, 3)
	if gate := s.after(0); !gate.Blocked.Empty() {
		t.Errorf("while its LSP lingers: %+v", gate)
	}
	delete(s.Network, 3)
	s.wantOpen(t, 20*time.Minute, true, "once its LSP has aged out")
}

func TestADenialOutlivesItsScopesLastIsisRouter(t *testing.T) {
	s := newScene()
	s.declare(3, capability.Declared{PICS: isis.PICS{Denied: tlv22}})
	s.evaluate()
	for range 3 {
		s.now = s.now.Add(s.ForgetAfter)
		s.memory = capability.Evaluate(capability.Snapshot{Now: s.now, Policy: s.Policy, Memory: s.memory}).Memory
	}
	if len(s.memory) != 1 {
		t.Errorf("%d routers are remembered, want only the one that denied", len(s.memory))
	}
	s.declare(1, capability.Declared{})
	s.wantOpen(t, 0, false, "read again through another router")
}

func TestAnUnreadScopeForgetsNothing(t *testing.T) {
	s := newScene()
	s.Network[3].Legacy = true
	s.declare(1, capability.Declared{})
	s.evaluate()
	s.evaluateOn(capability.Reading{Problem: "down"})
	s.now = s.now.Add(2 * time.Hour)
	s.evaluateOn(capability.Reading{Problem: "down"})
	s.Remove(3)
	s.wantOpen(t, time.Minute, false, "readable again, without the blocker")
}

func TestWhatConfirmsALackOfSupport(t *testing.T) {
	legacy := func(s *scene) { s.Network[3].Legacy = true }
	denial := func(confirmed bool) func(*scene) {
		return func(s *scene) {
			s.declare(3, capability.Declared{PICS: isis.PICS{Denied: tlv22}, PICSConfirmed: confirmed})
		}
	}
	for name, c := range map[string]struct {
		arrange   func(*scene)
		apart     time.Duration
		confirmed bool
	}{
		"two readings an interval apart": {legacy, 30 * time.Second, true},
		"not two in quick succession":    {legacy, 29 * time.Second, false},
		"a PICS that was read twice":     {denial(true), time.Minute, true},
		"not a PICS that was read once":  {denial(false), time.Minute, false},
		"not Unknown":                    {func(s *scene) { legacy(s); s.Drop(2, 3) }, time.Minute, false},
		"not a router that may be the one that was never read": {func(s *scene) {
			legacy(s)
			s.declared = []*capability.Declared{{Name: "r3", Problem: "down"}}
		}, time.Minute, false},
	} {
		s := newScene()
		c.arrange(s)
		s.evaluate()
		if got := s.after(c.apart).Confirmed; got.Empty() == c.confirmed {
			t.Errorf("%s: confirmed [%s]", name, got)
		}
	}
}

func TestAPersonCanReleaseABlockerInAnAreaThatIsNoLongerWatched(t *testing.T) {
	id, now := isis.SystemID{5: 7}, time.Now()
	area := capability.ScopeID{Level: isis.Level1, Area: "49.0001"}
	attested := []capability.Attestation{{Systems: map[isis.SystemID]bool{id: true}, Codepoints: isis.MultiPart()}}
	for name, test := range map[string]struct {
		policy capability.Policy
		denied isis.Set
		blocks bool
	}{
		"with no word on it":          {blocks: true},
		"attested":                    {policy: capability.Policy{Attestations: attested}},
		"attested against its PICS":   {policy: capability.Policy{Attestations: attested}, denied: isis.TLVSet(242), blocks: true},
		"excluded even if live":       {policy: capability.Policy{Exclusions: map[isis.SystemID]capability.Exclusion{id: {EvenIfLive: true}}}},
		"excluded unless it is alive": {policy: capability.Policy{Exclusions: map[isis.SystemID]capability.Exclusion{id: {}}}, blocks: true},
	} {
		memory := capability.Memory{id: {PICS: isis.PICS{Denied: test.denied}, Scopes: []capability.Presence{{Scope: area, GoneSince: now}}}}
		test.policy.ForgetAfter = time.Hour
		if got := memory.Unwatched(func(capability.ScopeID) bool { return false }, test.policy, now); (len(got) > 0) != test.blocks {
			t.Errorf("%s: the unwatched scopes are %v", name, got)
		}
	}
}
