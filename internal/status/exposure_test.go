package status_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func TestAFabricThatOnlyWatchesCountsWhomItsPartsReach(t *testing.T) {
	s := newScene(t, 1, 6, watchOnly)
	s.allOn()
	s.Oversize(1, 2)
	for n := 2; n <= 6; n++ {
		s.Network[n].Legacy = true
	}
	got := s.pass(0)
	s.want(exposed, yes, v1alpha1.ReasonSending, "parts of 22 from r1", "r2, r3, r4, r5, r6")
	s.want(supported, no, v1alpha1.ReasonRoutersUnsupported, "r2")
	wantEqual(t, "supported", got.Supported, "1/6")
	wantEqual(t, "the metrics' count", s.figures.Routers, capability.Tally{Supported: 1, Unsupported: 5})
	wantEqual(t, "the metrics' senders", s.figures.Senders, 1)
}

func TestAFabricWithNothingInUseIsToldHowItWouldFare(t *testing.T) {
	s := newScene(t, 1, 3, watchOnly)
	s.Network[3].Legacy = true
	wantEqual(t, "supported", s.pass(0).Supported, "2/3")
	s.want(exposed, no, v1alpha1.ReasonNotExposed)
}

func TestPartsThatAreBeingSentLeadReadysMessage(t *testing.T) {
	for spec, reason := range map[string]string{watchOnly: v1alpha1.ReasonConverged, enable22: v1alpha1.ReasonBlocked} {
		s := newScene(t, 2, 3, spec)
		s.allOn()
		s.Network[3].Legacy = true
		if c := meta.FindStatusCondition(s.pass(0).Conditions, ready); strings.Contains(c.Message, "EXPOSED") {
			t.Errorf("with %s and nothing sent, Ready says %q", spec, c.Message)
		}
		s.Oversize(1, 2)
		const lead = "EXPOSED: parts of 22 from r1 in level 2 reach r3, which has not shown support; "
		if c := meta.FindStatusCondition(s.pass(time.Second).Conditions, ready); c.Reason != reason || !strings.HasPrefix(c.Message, lead) {
			t.Errorf("with %s, Ready is %s: %q", spec, c.Reason, c.Message)
		}
	}
}

func TestOnlyAPICSDenialIsCalledUnableToReceive(t *testing.T) {
	s := newScene(t, 2, 2, watchOnly)
	s.Oversize(1, 2)
	s.router(2).PICS.Denied = set("22")
	s.pass(0)
	s.want(exposed, yes, v1alpha1.ReasonSending, "r2, whose PICS says that they cannot be received")
}

func TestWhatCannotBeSeenIsNotCalledSafe(t *testing.T) {
	const declared = enable22 + ", membership: Declared, attestations: [{selector: {}, reason: tested}]"
	t.Run("an LSDB that cannot show parts", func(t *testing.T) {
		s := newScene(t, 2, 3, watchOnly)
		s.Network[3].Legacy = true
		for _, r := range s.Network {
			r.Omits = isis.OmitsBytes
		}
		wantEqual(t, "the risk", s.pass(0).Risk, v1alpha1.RiskUnknown)
		s.want(exposed, unknown, v1alpha1.ReasonBlindSpot, "cannot show whether parts are sent")
	})
	t.Run("routers that may be behind one that is vouched for", func(t *testing.T) {
		s := newScene(t, 3, 3, enable22+", attestations: [{selector: {}, reason: tested}]")
		s.Remove(3)
		s.cutGNMI(3)
		s.pass(0)
		s.want(supported, unknown, v1alpha1.ReasonRoutersUnknown, "shows r3 connected")
	})
	t.Run("the switches of a router that was never read", func(t *testing.T) {
		s := newScene(t, 2, 2, watchOnly)
		s.router(2).Declared = capability.Declared{Name: "r2"}
		s.cutGNMI(2)
		s.pass(0)
		s.want(truncating, unknown, v1alpha1.ReasonRouterUnreachable, "cannot read r2")
	})
	t.Run("declared routers alone", func(t *testing.T) {
		s := newScene(t, 2, 2, declared)
		s.allOn()
		wantEqual(t, "the risk", s.pass(0).Risk, v1alpha1.RiskUnknown)
		s.want(exposed, unknown, v1alpha1.ReasonBlindSpot, "membership: Declared")
		s.want(ready, yes, v1alpha1.ReasonConverged, "going by the declared routers alone")
	})
	t.Run("declared routers of which none can be read", func(t *testing.T) {
		s := newScene(t, 2, 2, declared)
		s.allOn()
		s.pass(0)
		s.cutGNMI(1)
		s.cutGNMI(2)
		s.pass(time.Second)
		s.want(ready, no, v1alpha1.ReasonRouterUnreachable, "cannot read r1, r2")
		s.want(exposed, unknown, v1alpha1.ReasonRouterUnreachable)
		s.want(supported, unknown, v1alpha1.ReasonRouterUnreachable)
		wantEqual(t, "the time of the last reading", s.figures.ReadAt, time.Time{})
	})
}

func TestARouterBehindAnOverloadedOneIsSaidToBeThere(t *testing.T) {
	s := newScene(t, 1, 3, enable22)
	s.allOn()
	s.Oversize(1, 2)
	s.Network[2].Overloaded, s.Network[3].Legacy = true, true
	s.pass(0)
	s.want(exposed, yes, v1alpha1.ReasonSending, "reach r3")
	s.want(ready, no, v1alpha1.ReasonBlocked, "r3 (is behind an overloaded router")
}

func TestAnExcludedRouterThatPartsStillReachIsNamed(t *testing.T) {
	s := newScene(t, 2, 3, fmt.Sprintf("%s, exclusions: [{systemID: %q, evenIfLive: true, reason: listens}]", enable22, id(3)))
	s.allOn()
	s.Oversize(1, 2)
	s.Network[3].Legacy = true
	s.pass(0)
	s.want(exposed, no, v1alpha1.ReasonNotExposed, "parts still reach r3")
	s.want(ready, yes, v1alpha1.ReasonConverged, "parts still reach r3")
}

func TestWhatTheRiskIs(t *testing.T) {
	legacy := func(s *scene) { s.Network[3].Legacy = true }
	send := func(s *scene) { s.Oversize(1, 2) }
	crowd := func(s *scene) {
		s.Network[1].More = gatetest.Neighbor(2, isis.AppendTLV([]byte{6, 4, 10, 0, 0, 1}, 240, make([]byte, 230))...)
	}
	unreadArea := func(s *scene) { s.joinArea(); s.area = nil }
	for name, c := range map[string]struct {
		steps []func(*scene)
		want  v1alpha1.Risk
	}{
		"parts that all support":                  {[]func(*scene){send}, v1alpha1.RiskNone},
		"a full TLV, and support all over":        {[]func(*scene){crowd}, v1alpha1.RiskNone},
		"a legacy router and small TLVs":          {[]func(*scene){legacy}, v1alpha1.RiskNone},
		"a legacy router and a full TLV":          {[]func(*scene){legacy, crowd}, v1alpha1.RiskNearLimit},
		"a legacy router and parts":               {[]func(*scene){legacy, send}, v1alpha1.RiskSending},
		"an unread area outranks a full TLV":      {[]func(*scene){legacy, crowd, unreadArea}, v1alpha1.RiskUnknown},
		"parts that are seen outrank what is not": {[]func(*scene){legacy, send, unreadArea}, v1alpha1.RiskSending},
		"a router that was never read": {[]func(*scene){func(s *scene) {
			s.router(2).Declared = capability.Declared{Name: "r2"}
			s.cutGNMI(2)
		}}, v1alpha1.RiskUnknown},
	} {
		s := newScene(t, 2, 3, watchOnly)
		for _, step := range c.steps {
			step(s)
		}
		wantEqual(t, "the risk with "+name, s.pass(0).Risk, c.want)
	}
}

func TestPartsThatArriveWhereTheSwitchIsOffRaiseTheAlarm(t *testing.T) {
	s := newScene(t, 1, 2, watchOnly)
	s.pass(0)
	s.want(truncating, no, v1alpha1.ReasonNoneSeen)
	s.Oversize(2, 1)
	s.pass(time.Second)
	s.want(truncating, yes, v1alpha1.ReasonReceivedWhileDisabled, "off at r1", "by r2")
}
