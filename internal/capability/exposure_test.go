package capability_test

import (
	"slices"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func TestIsAnyoneExposed(t *testing.T) {
	const sending, couldSend, no = "sending", "could send", "no"
	unknown := map[capability.Hidden]string{
		capability.HiddenScope: "scope?", capability.HiddenUndeclared: "undeclared?", capability.HiddenBehind: "behind?",
		capability.HiddenClaims: "claims?", capability.HiddenSwitches: "switches?", capability.HiddenSenders: "senders?",
	}
	switched := func(on bool) []isis.Switch { return []isis.Switch{{Level: isis.Level2, Covers: tlv22, On: on}} }
	legacy := func(s *scene) { s.Network[3].Legacy = true }
	send := func(s *scene) { s.Oversize(1, 2) }
	turnOn := func(s *scene) { s.declareToo(1, capability.Declared{Switches: switched(true)}) }
	decoded := func(s *scene) {
		for _, r := range s.Network {
			r.Omits = isis.OmitsBytes
		}
	}
	for name, c := range map[string]struct {
		steps []func(*scene)
		want  string
	}{
		"parts that all support":          {[]func(*scene){send, turnOn}, no},
		"a legacy router and no parts":    {[]func(*scene){legacy}, no},
		"a legacy router and a switch":    {[]func(*scene){legacy, turnOn}, couldSend},
		"a legacy router and parts":       {[]func(*scene){legacy, send}, sending},
		"one that has lost gNMI":          {[]func(*scene){legacy, send, func(s *scene) { s.declareToo(3, capability.Declared{Problem: "down"}) }}, sending},
		"one behind an overloaded router": {[]func(*scene){legacy, send, func(s *scene) { s.Network[2].Overloaded = true }}, sending},
		"one that is cut off":             {[]func(*scene){legacy, send, func(s *scene) { s.Drop(2, 3) }}, no},
		"one that is vouched for":         {[]func(*scene){legacy, send, func(s *scene) { s.attest(3, tlv22, never) }}, no},
		"one that is downgraded while it has no gNMI": {[]func(*scene){
			send, func(s *scene) { s.declareToo(3, capability.Declared{Problem: "down"}); s.evaluate() }, legacy,
		}, sending},
		"a source that cannot show parts":     {[]func(*scene){legacy, decoded}, "senders?"},
		"such a source, and support all over": {[]func(*scene){decoded}, no},
		"such a source, and Big-TLV in use":   {[]func(*scene){decoded, func(s *scene) { s.KnowsBigTLV = true }}, "senders?"},
		"a silent router whose switch was off": {[]func(*scene){
			legacy, func(s *scene) { s.declareToo(2, capability.Declared{Problem: "down", Switches: switched(false)}) },
		}, "switches?"},
		"a claim that can no longer be seen": {[]func(*scene){
			turnOn, func(s *scene) { s.evaluate(); s.Network[3].Legacy, s.Network[3].Omits = true, hidden },
		}, "claims?"},
		"a declared router that no copy shows": {[]func(*scene){func(s *scene) { s.declareToo(9, capability.Declared{Problem: "down"}) }}, "behind?"},
		"declared routers alone": {[]func(*scene){
			func(s *scene) { s.DeclaredMembership = true; s.attest(1, tlv22, never) }, turnOn,
		}, "undeclared?"},
		"a source that is cut off": {[]func(*scene){func(s *scene) { s.Drop(1, 2) }}, "scope?"},
	} {
		s := newScene()
		for step := range slices.Values(c.steps) {
			step(s)
		}
		report, got := s.evaluate(), no
		sent, on := report.Exposed()
		switch spots := report.BlindSpotsIn(report.Scopes[0]); {
		case len(sent) > 0:
			got = sending
		case len(on) > 0:
			got = couldSend
		case len(spots) > 0:
			got = unknown[spots[0].Hidden]
		}
		if got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}
