package record_test

import (
	"bytes"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/record"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// dice fills values in by reflection, so that a field which is added to the
// record and not to the format fails the round trip.
type dice struct{ *rand.Rand }

func pick[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

// special draws the types of which not every value is meant to be stored.
func (d dice) special(t reflect.Type) (value any, is bool) {
	switch t {
	case reflect.TypeFor[time.Time]():
		return pick(d, time.Time{}, gatetest.Start.Add(time.Duration(d.Int64()))), true
	case reflect.TypeFor[isis.Set]():
		codepoints := slices.Collect(capability.Everything().All())
		return pick(d, isis.Set{}, capability.Everything(), isis.SetOf(pick(d, codepoints...), pick(d, codepoints...))), true
	case reflect.TypeFor[isis.SystemID]():
		return isis.SystemID{0: pick[byte](d, 0, 0xff), 5: byte(d.IntN(4))}, true
	case reflect.TypeFor[isis.Level]():
		return pick(d, isis.Level1, isis.Level2), true
	case reflect.TypeFor[isis.Switch]():
		return isis.Switch{Name: pick(d, "neighbor", "22", "242/2"), Level: isis.Level(d.IntN(3)), On: pick(d, true, false)}, true
	case reflect.TypeFor[rollout.Phase]():
		return pick(d, "", rollout.Applying, rollout.Soaking, rollout.Waiting, rollout.Reverting, rollout.Halted), true
	case reflect.TypeFor[rollout.Change]():
		return pick(d, rollout.Unchanged, rollout.Changed, rollout.Unsure), true
	}
	return nil, false
}

func (d dice) draw(t reflect.Type) reflect.Value {
	if value, is := d.special(t); is {
		return reflect.ValueOf(value)
	}
	v := reflect.New(t).Elem()
	switch t.Kind() {
	case reflect.Bool:
		v.SetBool(pick(d, true, false))
	case reflect.String:
		v.SetString(pick(d, "", "r1", "zürich \"<&>\"\n\x00"))
	case reflect.Struct:
		for i := range t.NumField() {
			if t.Field(i).IsExported() {
				v.Field(i).Set(d.draw(t.Field(i).Type))
			}
		}
	case reflect.Slice:
		for range 1 + d.IntN(3) {
			v = reflect.Append(v, d.draw(t.Elem()))
		}
	case reflect.Map:
		v = reflect.MakeMap(t)
		for range d.IntN(6) {
			v.SetMapIndex(d.draw(t.Key()), d.draw(t.Elem()))
		}
	case reflect.Pointer:
		if d.IntN(3) == 0 {
			v = d.draw(t.Elem()).Addr()
		}
	default:
		v.SetInt(int64(d.IntN(5)))
	}
	return v
}

func TestEveryRecordComesBackWholeAndIsStoredAlikeEachTime(t *testing.T) {
	for seed := range uint64(300) {
		want := dice{rand.New(rand.NewPCG(seed, 0))}.draw(reflect.TypeFor[rollout.Record]()).Interface().(rollout.Record)
		packed, got := roundTrip(t, want)
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d:\ngot  %+v\nwant %+v", seed, got, want)
		}
		if again, _ := roundTrip(t, got); !bytes.Equal(again, packed) {
			t.Fatalf("seed %d: an equal record was stored as other bytes", seed)
		}
	}
}

func TestAWaveWithNothingToWatchIsNotTakenForOneThatIsJudgedByCounts(t *testing.T) {
	for _, watched := range [][]rollout.Watch{nil, {}} {
		_, got := roundTrip(t, rollout.Record{State: rollout.State{Phase: rollout.Soaking, Watched: watched}})
		if (got.State.Watched == nil) != (watched == nil) {
			t.Errorf("%#v came back as %#v", watched, got.State.Watched)
		}
	}
}

// crowd remembers so many blockers, whose IDs and hostnames do not compress.
func crowd(routers, hostnameLength int) rollout.Record {
	d, memory := dice{rand.New(rand.NewPCG(1, 2))}, capability.Memory{}
	for range routers {
		var id isis.SystemID
		for i := range id {
			id[i] = byte(d.Uint32())
		}
		hostname := make([]byte, hostnameLength)
		for i := range hostname {
			hostname[i] = byte('a' + d.IntN(26))
		}
		memory[id] = capability.Trace{Hostname: string(hostname), Scopes: []capability.Presence{{Scope: gatetest.Backbone}}}
	}
	return rollout.Record{Memory: memory}
}

func TestLongHostnamesAreDroppedBeforeAnyRouterIs(t *testing.T) {
	packed, got := roundTrip(t, crowd(4000, 255))
	if len(got.Memory) != 4000 || len(packed) > 384<<10 {
		t.Errorf("%d routers in %d KiB", len(got.Memory), len(packed)>>10)
	}
}

func TestARecordThatTheAPIServerCouldNotHoldIsRefused(t *testing.T) {
	if _, err := record.Encode(crowd(150_000, 0)); err == nil || !strings.Contains(err.Error(), "divide the network") {
		t.Errorf("got %v", err)
	}
}
