package rollout_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

func TestWhatIsDecidedOnASwitch(t *testing.T) {
	deny := func(r *rig, codepoint string) { r.router(3).PICS.Denied = set(codepoint) }
	bothLevels := func(r *rig, legacy bool) {
		r.joinArea(legacy)
		r.router(1).Switches[0].Level = isis.BothLevels
	}
	restore := func(r *rig, original bool) {
		sw := &r.router(1).Switches[0]
		sw.On, r.intent.Restore = !original, true
		r.record.Ledger = rollout.Ledger{id(1): {Originals: []rollout.Original{{Name: sw.Name, Level: sw.Level, On: original}}}}
	}
	bigTLV := func(r *rig, seen bool) {
		r.router(1).Switches[0].Covers, r.Network[1].BigTLV = set("big-tlv"), seen
		restore(r, false)
	}
	const moves, stays = "moves", "stays"
	for name, c := range map[string]struct {
		arrange func(*rig)
		outcome rollout.Hold
		why     string
	}{
		"all support it":                       {func(*rig) {}, moves, ""},
		"nobody lists it":                      {func(r *rig) { r.wish(set("135"), set()) }, stays, ""},
		"an unlisted sibling is denied":        {func(r *rig) { deny(r, "223") }, rollout.HoldBlocked, "closed for 223 in level 2"},
		"another group is denied":              {func(r *rig) { deny(r, "135") }, moves, ""},
		"an unlisted sub-TLV is denied":        {func(r *rig) { deny(r, "neighbor/43") }, moves, ""},
		"a listed sub-TLV is denied":           {func(r *rig) { deny(r, "neighbor/43"); r.wish(set("neighbor/43"), set()) }, rollout.HoldBlocked, "neighbor/43"},
		"a sub-TLV calls for its usual parent": {func(r *rig) { r.wish(set("neighbor/43"), set()) }, moves, ""},
		"or only for a listed one":             {func(r *rig) { r.wish(set("neighbor/43", "25"), set()) }, stays, ""},
		"both its levels pass":                 {func(r *rig) { bothLevels(r, false) }, moves, ""},
		"its unlisted level fails":             {func(r *rig) { bothLevels(r, true) }, rollout.HoldBlocked, "in level 1 area 49.0001"},
		"a level that it leaves alone fails":   {func(r *rig) { bothLevels(r, true); r.router(1).Switches[0].Level = isis.Level2 }, moves, ""},
		"a sibling is disabled":                {func(r *rig) { r.wish(set("22"), set("23")) }, rollout.HoldContradiction, "22 (enable) and 23 (disable)"},
		"its other level is disabled": {func(r *rig) {
			bothLevels(r, false)
			r.intent.Levels = append(r.intent.Levels, rollout.Level{ScopeID: area, Wish: rollout.Wish{Disable: set("22")}})
		}, rollout.HoldContradiction, "22 (disable)"},
		"another fabric manages it": {func(r *rig) { r.router(1).Conflict = "twice" }, rollout.HoldConflict, "twice"},
		"a member has gone quiet":   {func(r *rig) { r.read(); r.Drop(2, 3); r.router(3).Problem = "down" }, rollout.HoldPaused, "gone quiet"},
		"it is suspended":           {func(r *rig) { r.router(1).Suspended = true }, rollout.HoldSuspended, "suspend"},

		"off, past a closed gate":    {func(r *rig) { r.wantOff(); r.Network[3].Legacy = true }, moves, ""},
		"off, while it sends parts":  {func(r *rig) { r.wantOff(); r.Oversize(1, 2) }, rollout.HoldTruncation, "sends 22 in parts"},
		"off, while another does":    {func(r *rig) { r.wantOff(); r.Oversize(2, 3) }, moves, ""},
		"off, with allowTruncation":  {func(r *rig) { r.wantOff(); r.Oversize(1, 2); r.intent.AllowTruncation = true }, moves, ""},
		"off, with no raw bytes":     {func(r *rig) { r.wantOff(); r.Network[1].Omits = isis.OmitsBytes }, rollout.HoldTruncation, "cannot rule out"},
		"off, with no LSDB":          {func(r *rig) { r.wantOff(); r.source = 0 }, rollout.HoldTruncation, "no LSDB"},
		"off, while it is not there": {func(r *rig) { r.wantOff(); r.Drop(2, 1); r.source = 2 }, rollout.HoldPaused, "not reachable"},
		"off, while it sends a sub-TLV in parts": {func(r *rig) {
			r.wantOff()
			r.Network[1].More = gatetest.Neighbor(9, slices.Concat(asla(1), asla(2))...)
		}, rollout.HoldTruncation, "neighbor/16"},

		"restored to off":                     {func(r *rig) { restore(r, false) }, moves, ""},
		"restored to on":                      {func(r *rig) { restore(r, true) }, moves, ""},
		"Big-TLV restored":                    {func(r *rig) { bigTLV(r, true) }, moves, ""},
		"not while its containers are unseen": {func(r *rig) { bigTLV(r, false) }, rollout.HoldTruncation, "bigTLVCodepoints"},
		"not restored if never written":       {func(r *rig) { r.intent.Restore = true }, stays, ""},
		"not restored if it truncates":        {func(r *rig) { restore(r, false); r.Oversize(1, 2) }, rollout.HoldTruncation, "in parts"},
		"not restored past a closed gate":     {func(r *rig) { restore(r, true); deny(r, "23") }, rollout.HoldBlocked, "23"},
		"nor past that of a listed sub-TLV":   {func(r *rig) { restore(r, true); deny(r, "neighbor/43"); r.wish(set("neighbor/43"), set()) }, rollout.HoldBlocked, "neighbor/43"},
		"nor where no gate could hold it":     {func(r *rig) { restore(r, true); r.router(1).Levels = nil }, stays, ""},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 3)
			c.arrange(r)
			d := r.decision(1)
			got := d.Hold
			if got == "" {
				got = map[bool]rollout.Hold{true: moves, false: stays}[d.Ready()]
			}
			if got != c.outcome || !strings.Contains(d.Why, c.why) {
				t.Errorf("%s: %q; want %s: %q", got, d.Why, c.outcome, c.why)
			}
		})
	}
}

// asla returns one part of the link attributes of one application.
func asla(group byte) []byte {
	return isis.AppendTLV(nil, 16, isis.AppendTLV([]byte{1, 0, 0x80}, 2+group, []byte{0, 0, 0, group}))
}

func TestGatedTakesInSiblingsAndLeaks(t *testing.T) {
	r := newRig(t, 2)
	r.joinArea(false)
	r.wish(set("22", "242"), set("135"))
	r.read()
	if got := []isis.Set{r.Report.Scope(backbone).Gated, r.Report.Scope(area).Gated}; got[0] != neighbor.Covers.Union(set("242")) || got[1] != set("242") {
		t.Errorf("gated: %v", got)
	}
}

func TestDisableWaitsForTwoReadingsAndSparesWhatWouldTruncate(t *testing.T) {
	r := newRig(t, 3)
	r.allOn()
	r.Oversize(1, 2)
	r.Pace.Soak, r.intent.DisableUnsupported, r.Network[3].Legacy = 0, true, true
	r.expect(0, "", "")
	r.expect(soak-1, "", "")
	r.expect(1, "r2- r3-", "")
	if d := r.decision(1); d.Hold != rollout.HoldTruncation {
		t.Errorf("r1: %+v", d)
	}
	r.Network[3].Legacy = false
	r.expect(soak, "r2+ r3+", "")
}

func TestWhatTurnsNothingOff(t *testing.T) {
	for name, arrange := range map[string]func(*rig){
		"Hold":    func(r *rig) { r.intent.DisableUnsupported = false },
		"Unknown": func(r *rig) { r.router(3).Problem = "down" },
		"an expiry": func(r *rig) {
			r.policy.Attestations = []capability.Attestation{{Systems: map[isis.SystemID]bool{id(3): true}, Codepoints: isis.MultiPart(), Expires: r.Now.Add(time.Second)}}
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, 3)
			r.allOn()
			r.intent.DisableUnsupported, r.Network[3].Legacy = true, true
			arrange(r)
			for range 4 {
				r.expect(soak, "", "")
			}
		})
	}
}

func TestIsTheFabricReady(t *testing.T) {
	listArea := func(r *rig) {
		r.intent.Levels = append(r.intent.Levels, rollout.Level{ScopeID: capability.ScopeID{Level: isis.Level1}})
	}
	for name, c := range map[string]struct {
		arrange func(*rig)
		ready   bool
	}{
		"every switch is as wanted":           {func(*rig) {}, true},
		"one is not":                          {func(r *rig) { r.router(2).Switches[0].On = false }, false},
		"a router blocks what is wanted":      {func(r *rig) { r.Network[3].Legacy = true }, false},
		"a router is merely down":             {func(r *rig) { r.read(); r.Remove(3); r.router(3).Problem = "down" }, true},
		"a router answers from an island":     {func(r *rig) { r.read(); r.Remove(3) }, false},
		"a router was never read":             {func(r *rig) { r.router(3).Levels, r.router(3).Problem = nil, "down" }, false},
		"a router is managed twice":           {func(r *rig) { r.router(3).Conflict = "twice" }, false},
		"there is no LSDB":                    {func(r *rig) { r.source = 0 }, false},
		"an entry matches no scope":           {listArea, false},
		"an area that nobody wants is unread": {func(r *rig) { r.joinArea(false); r.level1 = nil }, true},
		"an area's sub-TLV is denied at level 2, which it does not reach": {func(r *rig) {
			r.joinArea(false)
			r.router(3).PICS.Denied = set("neighbor/43")
			r.wish(set("141"), set())
			r.intent.Levels = append(r.intent.Levels, rollout.Level{ScopeID: area, Wish: rollout.Wish{Enable: set("neighbor/43")}})
		}, true},
		"an entry's last IsisRouter was deleted while it was blocked": {func(r *rig) {
			r.policy.ForgetAfter = time.Hour
			r.joinArea(true)
			listArea(r)
			r.read()
			r.routers = r.routers[1:]
		}, false},
		"with declared membership, no router can be read": {func(r *rig) {
			r.policy.DeclaredMembership = true
			r.policy.Attestations = []capability.Attestation{{Selects: func(map[string]string) bool { return true }, Codepoints: isis.MultiPart()}}
			for i := range r.routers {
				r.routers[i].Problem = "down"
			}
		}, false},
	} {
		r := newRig(t, 3)
		r.allOn()
		c.arrange(r)
		if r.read(); r.Ready() != c.ready {
			t.Errorf("%s: ready = %t", name, !c.ready)
		}
	}
}
