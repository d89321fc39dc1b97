package record_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"io"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/record"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

var id, set = gatetest.ID, gatetest.Set

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func compress(t testing.TB, plain string) []byte {
	t.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := io.WriteString(w, plain)
	must(t, err)
	must(t, w.Close())
	return packed.Bytes()
}

func roundTrip(t testing.TB, r rollout.Record) (packed []byte, back rollout.Record) {
	t.Helper()
	packed, err := record.Encode(r)
	must(t, err)
	back, err = record.Decode(packed)
	must(t, err)
	return packed, back
}

// version1 uses every field of the format. Clusters hold records like it, so it
// must not be edited to make a test pass.
func version1(t testing.TB) string {
	t.Helper()
	file, err := os.ReadFile("testdata/version1.json")
	must(t, err)
	var compact bytes.Buffer
	must(t, json.Compact(&compact, file))
	return compact.String()
}

func meaningOfVersion1() rollout.Record {
	at := func(seconds time.Duration) time.Time { return gatetest.Start.Add(seconds * time.Second) }
	return rollout.Record{
		Memory: capability.Memory{id(1): {
			Hostname: "r1.example.net", PICS: isis.PICS{Supported: set("22"), Denied: set("135")},
			Scopes: []capability.Presence{
				{Scope: gatetest.Backbone, Advertised: true, BigTLV: true, Vouched: set("22", "big-tlv")},
				{Scope: gatetest.Area, GoneSince: at(0)},
			},
		}},
		Ledger: rollout.Ledger{id(1): {Name: "r1", Originals: []rollout.Original{
			{Name: "neighbor", Level: isis.Level2, Since: rollout.Changed},
			{Name: "prefix", Level: isis.BothLevels, On: true, Since: rollout.Unsure},
			{Name: "22", Level: isis.Level1, Since: rollout.Unchanged},
		}}},
		State: rollout.State{
			Phase: rollout.Soaking, Revision: rollout.Revision{Generation: 7, Request: "again"}, Wave: 2, Done: 1, Total: 3,
			Entries: []rollout.Entry{{
				ID: id(1), Moves: []isis.Switch{{Name: "neighbor", Level: isis.Level2, On: true}},
				Before: rollout.Surroundings{Own: 2, Nearby: 5}, Tries: 3, Reverts: 1,
			}},
			Watched:    []rollout.Watch{{Scope: gatetest.Backbone, ID: id(1), Neighbors: []isis.SystemID{id(2)}, Parallel: 1}},
			PassedOver: []string{"r1 to r9"}, Started: at(1), Since: at(2), PausedSince: at(3),
			Retry: rollout.Retry{Setbacks: 2, At: at(4), Why: "busy"},
			Halt:  &rollout.State{Phase: rollout.Halted, Failure: "r2 refused", Refusals: []rollout.Refusal{{ID: id(2), Why: "no"}}, Harmful: true},
		},
		Untraced: []string{"r8"},
	}
}

func TestVersion1IsReadAsItWasMeant(t *testing.T) {
	got, err := record.Decode(compress(t, version1(t)))
	if must(t, err); !reflect.DeepEqual(got, meaningOfVersion1()) {
		t.Errorf("got  %+v\nwant %+v", got, meaningOfVersion1())
	}
}

func TestVersion1IsStillWhatIsWritten(t *testing.T) {
	packed, _ := roundTrip(t, meaningOfVersion1())
	expanded, err := gzip.NewReader(bytes.NewReader(packed))
	must(t, err)
	plain, err := io.ReadAll(expanded)
	if must(t, err); strings.TrimSpace(string(plain)) != version1(t) {
		t.Errorf("got  %swant %s", plain, version1(t))
	}
}

func TestAFieldThatALaterReleaseAddedIsPassedOver(t *testing.T) {
	got, err := record.Decode(compress(t, strings.Replace(version1(t), `"version":1`, `"version":1,"added":[1]`, 1)))
	if must(t, err); !got.Equal(meaningOfVersion1()) {
		t.Errorf("got %+v", got)
	}
}

func TestARecordThatMakesNoSenseIsRefusedWithTheCauseAndTheFix(t *testing.T) {
	for name, c := range map[string]struct{ old, new, cause string }{
		"a newer version":               {`"version":1`, `"version":2`, "version 2"},
		"one with other types":          {`"version":1,"sets":[null`, `"version":2,"sets":[7`, "version 2"},
		"no version":                    {`"version":1,`, ``, "version 0"},
		"no JSON":                       {`{`, `[`, "invalid character"},
		"an unknown codepoint":          {`"135"`, `"nonsense"`, "nonsense"},
		"a set that is not there":       {`"picsFalse":2`, `"picsFalse":4`, "does not have"},
		"a scope that is not there":     {`"scope":1`, `"scope":-1`, "does not have"},
		"a level that is not there":     {`"level":2`, `"level":3`, "no level"},
		"a short system ID":             {`"000000000002"`, `"0002"`, "system ID"},
		"a router that is listed twice": {`"routers":[`, `"routers":[{"id":"000000000001"},`, "twice"},
		"an unknown phase":              {`"Soaking"`, `"Resting"`, "phase"},
		"an unknown phase of a halt":    {`"Halted"`, `"Resting"`, "phase"},
		"a wave that moves nothing":     {`"moves"`, `"mOved"`, "nothing to change"},
	} {
		got, err := record.Decode(compress(t, strings.Replace(version1(t), c.old, c.new, 1)))
		if err == nil || !strings.Contains(err.Error(), c.cause) || !strings.Contains(err.Error(), "run the operator release that wrote it") {
			t.Errorf("%s: %v, want %q", name, err, c.cause)
		}
		if !reflect.DeepEqual(got, rollout.Record{}) {
			t.Errorf("%s: a part of the record was returned", name)
		}
	}
}

func TestDamageIsNeverReadAsAnotherRecord(t *testing.T) {
	packed, want := roundTrip(t, meaningOfVersion1())
	for i := range packed {
		if _, err := record.Decode(packed[:i]); err == nil {
			t.Errorf("the first %d of %d bytes were accepted", i, len(packed))
		}
		flipped := bytes.Clone(packed)
		flipped[i] ^= 1 << (i % 8)
		// Some bits, such as those of gzip's timestamp, mean nothing.
		if got, err := record.Decode(flipped); err == nil && !got.Equal(want) {
			t.Errorf("a bit of byte %d changed the record unnoticed", i)
		}
	}
}

// FuzzDecode also compresses its input, since hardly a mutation would get past gzip's checksum.
func FuzzDecode(f *testing.F) {
	f.Add([]byte(version1(f)))
	f.Add(compress(f, version1(f)))
	f.Add([]byte(`{"version":1,"rollout":{"watched":[],"halt":{}}}`))
	f.Fuzz(func(t *testing.T, input []byte) {
		for _, packed := range [][]byte{input, compress(t, string(input))} {
			r, err := record.Decode(packed)
			if err != nil {
				continue
			}
			first, err := record.Encode(r)
			if err != nil {
				continue // as for a time that leaves JSON's years once it is in UTC
			}
			back, err := record.Decode(first)
			must(t, err)
			if second, _ := roundTrip(t, back); !bytes.Equal(first, second) || !back.Memory.Equal(r.Memory) {
				t.Errorf("storing it again changed it: %+v became %+v", r, back)
			}
		}
	})
}
