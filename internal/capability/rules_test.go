package capability_test

import (
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

const hidden = isis.OmitsBytes | isis.OmitsCapabilities

// Each case starts from the one after it and adds one fact, so each rule is
// shown to outrank all that follow.
func TestTheFirstRuleThatFitsDecides(t *testing.T) {
	s, third := newScene(), capability.Declared{}
	s.Network[3].Legacy = true
	for _, step := range []struct {
		rule    string
		add     func()
		verdict capability.Verdict
		source  capability.Source
	}{
		{"8: no evidence", func() {}, capability.Unsupported, capability.SourceNoEvidence},
		{"7: the source hides sub-TLV 30", func() { s.Network[3].Omits = hidden }, capability.Unknown, capability.SourceHidden},
		{"6: sub-TLV 30", func() { s.Network[3].Legacy = false }, capability.Supported, capability.SourceAdvertised},
		{"5: PICS true", func() { third.PICS.Supported = tlv22 }, capability.Supported, capability.SourcePICS},
		{"4: a one-way link", func() { s.Drop(2, 3) }, capability.Unknown, capability.SourceUnreachable},
		{"4: no fragment zero", func() { s.Network[3].Fragment = 1 }, capability.Unknown, capability.SourceMissingLSP},
		{"3: unreadable", func() { third.Problem = "refused" }, capability.Unknown, capability.SourceUnreadable},
		{"2: attested", func() { s.attest(3, tlv22, time.Time{}) }, capability.Supported, capability.SourceAttestation},
		{"1: PICS false", func() { third.PICS = isis.PICS{Denied: tlv22} }, capability.Unsupported, capability.SourcePICS},
	} {
		step.add()
		s.declare(3, third)
		report := s.evaluate()
		if got := report.Scopes[0].Member(id(3)).Worst(tlv22); got.Verdict != step.verdict || got.Source != step.source {
			t.Errorf("rule %s: got %+v, want %s by %s", step.rule, got, step.verdict, step.source)
		}
		// An attestation does not say what is behind a router that no copy shows.
		if open := report.Gate(backbone, tlv22).Open(); open != (step.verdict == capability.Supported && step.source != capability.SourceAttestation) {
			t.Errorf("rule %s: open = %t", step.rule, open)
		}
	}
}

func TestWhatClosesTheGate(t *testing.T) {
	asked := set("22", "25", "big-tlv")
	denies25 := capability.Declared{PICS: isis.PICS{Denied: set("25")}}
	exclude := func(s *scene, evenIfLive bool) {
		s.Network[3].Legacy, s.Exclusions = true, map[isis.SystemID]capability.Exclusion{id(3): {EvenIfLive: evenIfLive}}
	}
	for name, c := range map[string]struct {
		arrange func(*scene)
		closed  isis.Set
	}{
		"nothing":                                {func(*scene) {}, set()},
		"a legacy router, but not Big-TLV":       {func(s *scene) { s.Network[3].Legacy = true }, set("22", "25")},
		"no Big-TLV capability, but only that":   {func(s *scene) { s.Network[3].BigTLV = false }, set("big-tlv")},
		"a neighbor that has no LSP":             {func(s *scene) { s.Link(3, 4); delete(s.Network, 4) }, asked},
		"a declared router that is in no LSP":    {func(s *scene) { s.declare(9, capability.Declared{}) }, asked},
		"a declared router that was never read":  {func(s *scene) { s.declared = []*capability.Declared{{Name: "new", Problem: "down"}} }, asked},
		"a denial, for its codepoint alone":      {func(s *scene) { s.declare(3, denies25) }, set("25")},
		"PerCodepoint, with only sub-TLV 30":     {func(s *scene) { s.PerCodepoint = true }, set("22", "25")},
		"an attestation of other codepoints":     {func(s *scene) { s.Network[3].Legacy = true; s.attest(3, tlv22, never) }, set("25")},
		"an attestation of another router":       {func(s *scene) { s.Network[3].Legacy = true; s.attest(2, asked, never) }, set("22", "25")},
		"an attestation of Big-TLV":              {func(s *scene) { s.Network[3].BigTLV = false; s.attest(3, asked, never) }, set("big-tlv")},
		"an excluded router that is reachable":   {func(s *scene) { exclude(s, false) }, set("22", "25")},
		"not an excluded one that is cut off":    {func(s *scene) { exclude(s, false); s.Drop(2, 3) }, set()},
		"not one that is excluded even if live":  {func(s *scene) { exclude(s, true) }, set()},
		"the worse of two IsisRouters for an ID": {func(s *scene) { s.declare(3, capability.Declared{}); s.declareToo(3, denies25) }, set("25")},
		"an attested router that has yet to be tried": {func(s *scene) {
			s.attest(3, asked, never)
			s.declare(3, capability.Declared{Problem: "not yet", Pending: true})
		}, asked},
		"an excluded router behind an overloaded one": {func(s *scene) { exclude(s, false); s.Network[2].Overloaded = true }, asked},
		"not a scope that exclusions have emptied": {func(s *scene) {
			s.Exclusions = map[isis.SystemID]capability.Exclusion{id(1): {EvenIfLive: true}, id(2): {EvenIfLive: true}, id(3): {EvenIfLive: true}}
		}, set()},
		"PerCodepoint, for what no PICS says": {func(s *scene) {
			s.PerCodepoint = true
			s.attest(1, asked, never)
			s.attest(2, asked, never)
			s.declare(3, capability.Declared{PICS: isis.PICS{Supported: set("25")}})
		}, tlv22},
		"not a router attested by its label": {func(s *scene) {
			s.Network[3].Legacy = true
			s.declare(3, capability.Declared{})
			s.Attestations = []capability.Attestation{{Selects: func(map[string]string) bool { return true }, Codepoints: asked}}
		}, set()},
	} {
		t.Run(name, func(t *testing.T) {
			s := newScene()
			for _, r := range s.Network {
				r.BigTLV = true
			}
			c.arrange(s)
			if got := s.evaluate().Gate(backbone, asked).Closed; got != c.closed {
				t.Errorf("closed for [%s], want [%s]", got, c.closed)
			}
		})
	}
}

func TestAnAttestationEndsOnTimeAndConfirmsNothing(t *testing.T) {
	s := newScene()
	expires := s.now.Add(time.Hour)
	s.Network[3].Legacy = true
	s.attest(3, tlv22, expires)
	if next := s.NextExpiry(s.now); !next.Equal(expires) {
		t.Errorf("next expiry %v, want %v", next, expires)
	}
	s.wantOpen(t, time.Hour-1, true, "just before expiry")
	s.wantOpen(t, 1, false, "at expiry")
	if gate := s.after(time.Hour); s.verdict(3) != capability.Unsupported || !gate.Confirmed.Empty() {
		t.Errorf("long after expiry: %+v, want Unsupported and not Confirmed", gate)
	}
	if reason := s.evaluate().Scopes[0].Member(id(3)).Worst(tlv22).Reason; !strings.Contains(reason, "attestation expired") {
		t.Errorf("the reason is %q", reason)
	}
}

func TestAttestationsDoNotStandInForAReading(t *testing.T) {
	s := newScene()
	s.declare(1, capability.Declared{})
	s.attest(1, tlv22, time.Time{})
	if s.evaluateOn(capability.Reading{Problem: "down"}).Gate(backbone, tlv22).Open() {
		t.Error("open with no LSDB")
	}
}

func TestDeclaredMembershipGoesByTheDeclaredRouters(t *testing.T) {
	for name, c := range map[string]struct {
		declared []capability.Declared
		open     bool
	}{
		"PICS true":   {[]capability.Declared{{PICS: isis.PICS{Supported: tlv22}}}, true},
		"unreadable":  {[]capability.Declared{{PICS: isis.PICS{Supported: tlv22}, Problem: "down"}}, false},
		"no evidence": {[]capability.Declared{{}}, false},
		"no router":   {nil, false},
	} {
		s := newScene()
		s.DeclaredMembership = true
		for _, d := range c.declared {
			s.declare(1, d)
		}
		report := s.evaluateOn(capability.Reading{})
		if gate := report.Gate(backbone, tlv22); gate.Open() != c.open || report.Scopes[0].Tally(tlv22).Unsupported > 0 {
			t.Errorf("%s: %+v, want open = %t and nothing Unsupported", name, gate, c.open)
		}
	}
}

func TestLeakedTLVsMustPassInEveryScope(t *testing.T) {
	legacy := gatetest.Chain(4, 5)
	legacy[5].Legacy = true
	for name, area := range map[string]capability.Reading{"a legacy router": legacy.Read(4, gatetest.Start), "no reading": {}} {
		report := capability.Evaluate(capability.Snapshot{Scopes: []capability.Scope{
			scopeOf(backbone, gatetest.Chain(1, 3).Read(1, gatetest.Start)), scopeOf(gatetest.Area, area),
		}})
		leaked := set("141", "149", "150", "242", "251")
		if gate := report.Gate(backbone, leaked.Union(set("22", "135"))); gate.Closed != leaked || gate.In != gatetest.Area {
			t.Errorf("%s in an area: closed for [%s] in %s", name, gate.Closed, gate.In)
		}
		if !report.Gate(backbone, set("22", "neighbor/43")).Open() || !report.Gate(backbone, set("141", "neighbor/43")).Closed.Has(isis.Codepoint{Registry: isis.RegistryNeighbor, Value: 43}) {
			t.Errorf("%s in an area: a sub-TLV must leak with its parent, and only then", name)
		}
	}
}

func TestAScopeThatIsNotThereIsClosed(t *testing.T) {
	if newScene().evaluate().Gate(gatetest.Area, tlv22).Open() {
		t.Error("open")
	}
}

func TestAnAttestationByReleaseCoversARouterOnlyWhileItRunsOne(t *testing.T) {
	releases, err := software.ParseRange(software.IOSXR, "7.9.1", "25.1.1")
	if err != nil {
		t.Fatal(err)
	}
	xr := func(release string) software.Software { return software.Software{OS: software.IOSXR, Release: release} }
	for name, c := range map[string]struct {
		router   capability.Declared
		narrowed map[isis.SystemID]bool
		verdict  capability.Verdict
		blocks   bool
	}{
		"the first release":         {capability.Declared{Software: xr("7.9.1")}, nil, capability.Supported, false},
		"a later one":               {capability.Declared{Software: xr("7.11.2")}, nil, capability.Supported, false},
		"an earlier one":            {capability.Declared{Software: xr("7.8.2")}, nil, capability.Unsupported, true},
		"the one that it ends at":   {capability.Declared{Software: xr("25.1.1")}, nil, capability.Unsupported, true},
		"another OS":                {capability.Declared{Software: software.Software{OS: software.IOSXE, Release: "17.13.1"}}, nil, capability.Unsupported, true},
		"a release that is unread":  {capability.Declared{Software: xr("")}, nil, capability.Unknown, true},
		"a router that went silent": {capability.Declared{Software: xr("7.9.1"), Problem: "down"}, nil, capability.Unknown, false},
		"narrowed to it":            {capability.Declared{Software: xr("7.9.1")}, map[isis.SystemID]bool{id(3): true}, capability.Supported, false},
		"narrowed to another":       {capability.Declared{Software: xr("7.9.1")}, map[isis.SystemID]bool{id(2): true}, capability.Unsupported, true},
		"named, but downgraded":     {capability.Declared{Software: xr("7.8.2")}, map[isis.SystemID]bool{id(3): true}, capability.Unsupported, true},
	} {
		s := newScene()
		s.Network[3].Legacy = true
		s.declare(3, c.router)
		s.Attestations = []capability.Attestation{{Releases: &releases, Systems: c.narrowed, Codepoints: tlv22}}
		if m := s.evaluate().Scopes[0].Member(id(3)); m.Verdict(tlv22) != c.verdict || m.Blocks(tlv22) != c.blocks {
			t.Errorf("%s: %+v, blocks = %t", name, m.Worst(tlv22), m.Blocks(tlv22))
		}
	}
}

func TestOneRouterDoesNotSpeakForAnotherWithTheSameSystemID(t *testing.T) {
	other := capability.ScopeID{Level: isis.Level1, Area: "49.0002"}
	declare := func(name string, router int, area isis.Area) *capability.Declared {
		return &capability.Declared{Name: name, Labels: map[string]string{"name": name}, ID: id(router), Levels: []isis.Level{isis.Level1}, Areas: []isis.Area{area}}
	}
	routers := []*capability.Declared{declare("tested", 1, gatetest.Area.Area), declare("legacy", 1, other.Area), declare("r3", 3, other.Area)}
	network := gatetest.Network{}
	network.Link(1, 3)
	network[1].Legacy = true
	extents := capability.Group(routers)
	report := capability.Evaluate(capability.Snapshot{
		Routers: routers,
		Scopes:  []capability.Scope{{Extent: extents[0], Reading: gatetest.Chain(1, 2).Read(1, gatetest.Start)}, {Extent: extents[1], Reading: network.Read(3, gatetest.Start)}},
		Policy: capability.Policy{Attestations: []capability.Attestation{
			{Selects: func(labels map[string]string) bool { return labels["name"] == "tested" }, Codepoints: tlv22},
		}},
	})
	if report.Gate(other, tlv22).Open() {
		t.Error("the attestation of a router in another area opened the gate")
	}
	if reason := report.Scope(other).Member(id(1)).Worst(tlv22).Reason; !strings.Contains(reason, "tested and legacy") {
		t.Errorf("the reason is %q", reason)
	}
}
