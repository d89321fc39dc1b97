package record_test

import (
	"testing"

	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/record"
)

// Whole objects of the first release are put through an upgrade in test/install.

func object[T any](t *testing.T, members string) *T {
	t.Helper()
	decoded := new(T)
	must(t, yaml.UnmarshalStrict([]byte("{"+members+"}"), decoded))
	return decoded
}

const withABlocker = `metadata: {uid: ours}, status: {scopes: [{level: 2, blockers: [{systemID: "0000.0000.0009", codepoints: [unreadable]}]}]}`

func TestADamagedRecordIsNotReplacedByWhatTheStatusShows(t *testing.T) {
	fabric := object[v1alpha1.IsisFabric](t, withABlocker)
	fabric.Status.Record = []byte("damaged")
	if _, err := record.Load(fabric, nil); err == nil {
		t.Error("it was accepted")
	}
}

func TestABlockerWhoseCodepointsCannotBeReadLacksThemAll(t *testing.T) {
	got, err := record.Load(object[v1alpha1.IsisFabric](t, withABlocker), nil)
	if must(t, err); len(got.Memory[id(9)].Scopes) != 1 || !got.Memory[id(9)].Scopes[0].Vouched.Empty() {
		t.Errorf("it is remembered as %+v", got.Memory[id(9)])
	}
}

func TestARoutersStatusCountsOnlyForTheFabricThatWroteIt(t *testing.T) {
	for uid, counts := range map[string]bool{"ours": true, "an-earlier-one": false} {
		router := object[v1alpha1.IsisRouter](t, `status: {fabricUID: `+uid+`, systemID: "0000.0000.0001",
  switches: [{name: neighbor/level-2, state: "On", original: "Off"}],
  evidence: [{level: 2, verdict: Unsupported, source: `+string(capability.SourcePICS)+`, codepoints: ["135"]}]}`)
		got, err := record.Load(object[v1alpha1.IsisFabric](t, withABlocker), []*v1alpha1.IsisRouter{router})
		must(t, err)
		if original, denial := len(got.Ledger[id(1)].Originals) == 1, got.Memory[id(1)].PICS.Denied == set("135"); original != counts || denial != counts {
			t.Errorf("written for %s: the original counts: %t; the denial: %t", uid, original, denial)
		}
	}
}
