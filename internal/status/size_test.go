package status_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/record"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
)

const areas, members = 999, 10_000

// carrier is a network at the operator's limits. Every router is declared and has
// been written. Each area is a ring, whose first router is in the ring of level 2.
type carrier struct {
	routers  []rollout.Router
	readings map[capability.ScopeID]capability.Reading
	ledger   rollout.Ledger
}

// newCarrier gives each router these switches at each of its levels. The last
// router of an area has a PICS that denies what denied returns.
func newCarrier(switches []isis.Switch, denied func(*rand.Rand) isis.Set) *carrier {
	c := &carrier{readings: map[capability.ScopeID]capability.Reading{}, ledger: rollout.Ledger{}}
	random := rand.New(rand.NewPCG(1, 2))
	var backbone []rollout.Router
	for a := range areas {
		scope := capability.ScopeID{Level: isis.Level1, Area: isis.Area(fmt.Sprintf("49.%04d", a+1))}
		site := fmt.Sprintf("%c%c%c%02d", 'a'+random.IntN(26), 'a'+random.IntN(26), 'a'+random.IntN(26), random.IntN(20))
		ring := make([]rollout.Router, (members+a)/areas)
		for i := range ring {
			r := &ring[i]
			r.Name = fmt.Sprintf("%s-%s%d-%d.%s", site, []string{"pe", "agg", "csr", "bng"}[random.IntN(4)], random.IntN(100), i, []string{"emea", "apac", "amer"}[a%3])
			for octet := range r.ID {
				r.ID[octet] = byte(random.Uint32())
			}
			r.Levels, r.Areas, r.ReadAt = []isis.Level{isis.Level1, isis.Level2}[:2-min(i, 1)], []isis.Area{scope.Area}, gatetest.Start
			c.equip(r, switches)
		}
		ring[len(ring)-1].PICS.Denied = denied(random)
		c.routers, backbone, c.readings[scope] = append(c.routers, ring...), append(backbone, ring[0]), readRing(ring)
	}
	c.readings[capability.Backbone] = readRing(backbone)
	slices.SortFunc(c.routers, func(a, b rollout.Router) int { return strings.Compare(a.Name, b.Name) })
	return c
}

// equip leaves the first three switches as an earlier rollout turned them on.
func (c *carrier) equip(r *rollout.Router, switches []isis.Switch) {
	account := rollout.Account{Name: r.Name}
	for _, level := range r.Levels {
		for i, sw := range switches {
			sw.Level, sw.On = level, i < 3
			if r.Switches = append(r.Switches, sw); sw.On {
				account.Originals = append(account.Originals, rollout.Original{Name: sw.Name, Level: level, Since: rollout.Changed})
			}
		}
	}
	c.ledger[r.ID] = account
}

func readRing(ring []rollout.Router) capability.Reading {
	source := capability.Copy{Name: ring[0].Name, ID: ring[0].ID}
	for i, r := range ring {
		body := isis.AppendTLV(nil, isis.TypeHostname, []byte(r.Name+".example.net"))
		body = isis.AppendTLV(body, isis.TypeCapability, isis.AppendTLV([]byte{10, 0, 0, 1, 0}, isis.SubMultiPartSupport, nil))
		for _, step := range []int{1, len(ring) - 1} {
			body = isis.AppendTLV(body, isis.TypeNeighbors, append(ring[(i+step)%len(ring)].ID[:], 0, 0, 0, 10, 0))
		}
		source.LSPs = append(source.LSPs, isis.LSP{Level: isis.Level2, ID: isis.LSPID{NodeID: isis.NodeID{System: r.ID}}, Sequence: 1, Lifetime: 1200, Body: body})
	}
	return capability.Combine([]capability.Copy{source}, nil, capability.Reading{}, gatetest.Options, gatetest.Start)
}

// inMidWave wants every codepoint on, and stops just before the first wave's Sets.
func (c *carrier) inMidWave(t *testing.T) *status.View {
	t.Helper()
	var intent rollout.Intent
	for _, level := range []isis.Level{isis.Level1, isis.Level2} {
		intent.Levels = append(intent.Levels, rollout.Level{ScopeID: capability.ScopeID{Level: level}, Wish: rollout.Wish{Enable: isis.MultiPart()}})
	}
	v := &status.View{Details: make([]status.Details, len(c.routers)), Situation: rollout.Situation{
		Assessment: rollout.Assess(rollout.Snapshot{
			Now: gatetest.Start, Intent: intent, Routers: c.routers, Record: rollout.Record{Ledger: c.ledger},
			Reading: func(id capability.ScopeID) capability.Reading { return c.readings[id] },
		}),
		Now: gatetest.Start, Pace: rollout.Pace{Canary: rollout.MaxWave}, Fresh: map[capability.ScopeID]bool{}, EvidenceLife: time.Minute, Patience: patience,
	}}
	for id := range c.readings {
		v.Fresh[id] = true
	}
	for range 5 {
		step := rollout.Next(v.Situation)
		if v.State = step.State; step.Action == rollout.Send {
			break
		}
	}
	if len(v.Report.Memory) != members || len(v.Report.Scopes) != rollout.MaxScopes || len(v.State.Entries) != 500 {
		t.Fatalf("%d members in %d scopes, and a wave of %d", len(v.Report.Memory), len(v.Report.Scopes), len(v.State.Entries))
	}
	return v
}

func encodedSize[T any](t *testing.T, value T) int {
	t.Helper()
	encoded, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return len(encoded)
}

func TestTheLargestFabricFitsItsStatus(t *testing.T) {
	var perTLV []isis.Switch
	for _, tlv := range []string{"22", "135", "236", "23", "25", "141", "222", "223", "235", "237", "27", "149", "150"} {
		perTLV = append(perTLV, isis.Switch{Name: tlv, Covers: set(tlv)})
	}
	for name, c := range map[string]struct {
		denied     func(*rand.Rand) isis.Set
		mostScopes int
	}{
		"every area denies the same": {func(*rand.Rand) isis.Set { return isis.MultiPart().Minus(set("22", "135", "222")) }, 2},
		"no two areas deny the same": {func(random *rand.Rand) (denied isis.Set) {
			for c := range isis.MultiPart().Minus(set("222")).All() {
				if random.IntN(2) == 0 {
					denied = denied.With(c)
				}
			}
			return denied
		}, rollout.MaxScopes},
	} {
		t.Run(name, func(t *testing.T) {
			v := newCarrier(perTLV, c.denied).inMidWave(t)
			kept := rollout.Record{Memory: v.Report.Memory, Ledger: v.Ledger, State: v.State}
			packed, err := record.Encode(kept)
			if err != nil {
				t.Fatal(err)
			}
			shown, _ := v.Fabric(v1alpha1.IsisFabricStatus{})
			stored, rest := encodedSize(t, packed), encodedSize(t, shown)
			t.Logf("the record takes %d KiB as stored, and the rest %d KiB, with %d scopes shown", stored>>10, rest>>10, len(shown.Scopes))
			if stored >= 512<<10 || rest >= 64<<10 || len(shown.Scopes) == 0 || len(shown.Scopes) > c.mostScopes {
				t.Errorf("want less than 512 KiB and 64 KiB, with 1 to %d scopes shown", c.mostScopes)
			}
			counted := shown.UnlistedScopes
			for _, s := range shown.Scopes {
				counted += 1 + s.AlikeCount
			}
			wantEqual(t, "the scopes shown or counted", counted, rollout.MaxScopes)
			wantComplete(t, packed, kept)
		})
	}
}

// wantComplete lets hostnames go, since nothing is decided by them.
func wantComplete(t *testing.T, packed []byte, kept rollout.Record) {
	t.Helper()
	back, err := record.Decode(packed)
	if err != nil {
		t.Fatal(err)
	}
	for id, trace := range back.Memory {
		trace.Hostname = kept.Memory[id].Hostname
		back.Memory[id] = trace
	}
	wantEqual(t, "the wave's routers on record", len(back.State.Entries), len(kept.State.Entries))
	if back.State = kept.State; !back.Equal(kept) {
		t.Error("the record lost members or original positions")
	}
}

func TestADenialInEachOfManyAreasOutlivesItsIsisRouterAndARestart(t *testing.T) {
	c := newCarrier(nil, func(*rand.Rand) isis.Set { return set("22") })
	assess := func(kept rollout.Record) capability.Report {
		reading := func(id capability.ScopeID) capability.Reading { return c.readings[id] }
		return rollout.Assess(rollout.Snapshot{Now: gatetest.Start, Routers: c.routers, Reading: reading, Record: kept}).Report
	}
	packed, err := record.Encode(rollout.Record{Memory: assess(rollout.Record{}).Memory})
	if err != nil {
		t.Fatal(err)
	}
	kept, err := record.Decode(packed)
	if err != nil {
		t.Fatal(err)
	}
	c.routers = slices.DeleteFunc(c.routers, func(r rollout.Router) bool { return !r.PICS.Denied.Empty() })
	report, closed := assess(kept), 0
	for _, s := range report.Scopes {
		if report.Closed(s, set("22", "135")) == set("22") {
			closed++
		}
	}
	wantEqual(t, "the areas that are closed for TLV 22 alone", closed, areas)
}

func TestAWaveOfManyDifferentChangesIsShownInPart(t *testing.T) {
	s := newScene(t, 1, 2, enable22)
	s.pass(0)
	s.view.State.Entries = nil
	for n := range rollout.MaxWave {
		e := rollout.Entry{ID: id(n + 1)}
		for i := range 50 {
			e.Moves = append(e.Moves, isis.Switch{Name: fmt.Sprint(n + i), Level: isis.Level1, On: true})
		}
		s.view.State.Entries = append(s.view.State.Entries, e)
	}
	shown, _ := s.view.Fabric(v1alpha1.IsisFabricStatus{})
	if size := encodedSize(t, shown); size >= 64<<10 || len(shown.Rollout.Changes) == 0 || len(shown.Scopes) == 0 {
		t.Errorf("%d KiB, with %d changes and %d scopes", size>>10, len(shown.Rollout.Changes), len(shown.Scopes))
	}
}
