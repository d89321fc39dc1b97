package e2e

import (
	"fmt"
	"strings"
	"testing"

	"k8s.io/apimachinery/pkg/apis/meta/v1/unstructured"
	"sigs.k8s.io/controller-runtime/pkg/client"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	fabricspec "github.com/isisfabric/isis-fabric-operator/internal/spec"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// dryRun returns the API server's answer to a spec, and the object as it would be stored.
func dryRun(t *testing.T, kind, spec string) ([]byte, error) {
	t.Helper()
	object := &unstructured.Unstructured{}
	manifest := fmt.Sprintf("{apiVersion: isisfabric.io/v1alpha1, kind: %s, metadata: {name: typed, namespace: default}, spec: {%s}}", kind, spec)
	rig.Must(t, yaml.Unmarshal([]byte(manifest), object))
	if err := rig.Shared.Client.Create(t.Context(), object, client.DryRunAll, client.FieldValidation("Strict")); err != nil {
		return nil, err
	}
	return object.MarshalJSON()
}

func inLevel(members string) string  { return "connection: {}, levels: [{level: 2, " + members + "}]" }
func inFabric(members string) string { return inLevel("enable: [22]") + ", " + members }

func TestValidationAcceptsWhatPeopleType(t *testing.T) {
	t.Parallel()
	specs := []string{
		inLevel(`enable: [22, "135", SRv6-Locator, neighbor/43, "0xDE", Neighbor/0x10], disable: [138]`),
		`connection: {}, levels: [{level: 1, area: "49.0AbC"}, {level: 1, area: "490002"}, {level: 1}, {level: 2}]`,
		inFabric(`attestations: [{systemIDs: ["0000.0000.00aB", "0000000000Ac"], codepoints: ["22"], reason: r, expires: "2027-06-30T00:00:00+02:00"}]`),
		inFabric(`rollout: {canary: 0, batchSize: 100%, soak: 0s}, interval: 1s, forgetAfter: 1h30m, resyncInterval: 1.5m`),
		inFabric(`rollout: {batchSize: 3}`),
	}
	for c := range isis.MultiPart().All() {
		entry, _ := isis.Lookup(c)
		specs = append(specs, inLevel(fmt.Sprintf("enable: [%s, %s]", c, strings.ToUpper(entry.Name))))
	}
	for _, spec := range specs {
		stored, err := dryRun(t, "IsisFabric", spec)
		// What the API server lets in, the operator must be able to read.
		var fabric v1alpha1.IsisFabric
		if err == nil {
			err = yaml.Unmarshal(stored, &fabric)
		}
		if err == nil {
			_, err = fabricspec.Parse(&fabric)
		}
		if err != nil {
			t.Errorf("%s: %v", spec, err)
		}
	}
	for _, address := range []string{"r1.example.net:57400", "R1:1", "192.0.2.1:57400", "[2001:DB8::1]:65535"} {
		if _, err := dryRun(t, "IsisRouter", fmt.Sprintf("fabric: core, address: %q", address)); err != nil {
			t.Errorf("%s: %v", address, err)
		}
	}
}

func TestValidationSaysWhatToWriteInstead(t *testing.T) {
	t.Parallel()
	refused := func(kind, spec, advice string) {
		t.Helper()
		if _, err := dryRun(t, kind, spec); err == nil || !strings.Contains(err.Error(), advice) {
			t.Errorf("%s: got %v, want a refusal with %q", spec, err, advice)
		}
	}
	for spec, advice := range map[string]string{
		inLevel(`enable: [999]`):                                                   "write",
		inLevel(`enable: [srv6]`):                                                  "write",
		inLevel(`enable: [137]`):                                                   "marked N",
		inLevel(`enable: [22], disable: [Extended-IS-Reachability]`):               "both",
		inLevel(`area: "49.0001"`):                                                 "level 2 has no areas",
		inLevel(`bigTLV: Enabled`):                                                 "add spec.bigTLVCodepoints",
		`connection: {}, levels: [{level: 1, area: "49.001"}]`:                     `as in "49.0001"`,
		`connection: {}, levels: [{level: 2}, {level: 2}]`:                         "merge the two",
		`connection: {}, levels: [{level: 3}]`:                                     `supported values: "1", "2"`,
		inFabric(`exclusions: [{systemID: "0000.0000", reason: r}]`):               `as in "0000.0000.0007"`,
		inFabric(`attestations: [{reason: r}]`):                                    "systemIDs or a selector",
		inFabric(`interval: 500ms`):                                                "write 1s or more",
		inFabric(`forgetAfter: 1d`):                                                "as in 30s",
		inFabric(`rollout: {soak: -5s}`):                                           "as in 30s",
		inFabric(`rollout: {batchSize: 0}`):                                        "at least 1",
		inFabric(`rollout: {batchSize: 101%}`):                                     "1% to 100%",
		inFabric(`bigTLVCodepoints: {container: 22, capability: 251}`):             "assigned",
		`levels: [{level: 2}], connection: {tls: {plaintext: true, caSecret: ca}}`: "remove either",
	} {
		refused("IsisFabric", spec, advice)
	}
	for _, address := range []string{"r1", "r1:0", "r1:65536", "2001:db8::1:57400", "[r1]:1", "192.0.2.256:1", "unix:///run/x:1", "r1:57400\n", " r1:1"} {
		refused("IsisRouter", fmt.Sprintf("fabric: core, address: %q", address), "write HOST:PORT")
	}
}

func TestAFaultThatValidationCannotSeeStallsTheFabric(t *testing.T) {
	s := newSite(t)
	s.Apply(`attestations: [{selector: {matchExpressions: [{key: a, operator: Near}]}, reason: r}]`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonInvalidSpec, "spec.attestations[0]", "Near")
}
