package spec_test

import (
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/spec"
)

// fabric takes a spec as a YAML mapping without its braces.
func fabric(t *testing.T, members string) *v1alpha1.IsisFabric {
	t.Helper()
	f := &v1alpha1.IsisFabric{}
	if err := yaml.UnmarshalStrict([]byte("{"+members+"}"), &f.Spec); err != nil {
		t.Fatal(err)
	}
	return f
}

func parse(t *testing.T, f *v1alpha1.IsisFabric) *spec.Spec {
	t.Helper()
	parsed, err := spec.Parse(f)
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func wantSame[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmp.Comparer(func(a, b isis.Set) bool { return a == b })); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestTheDefaultsAreTheCarefulOnes(t *testing.T) {
	got := parse(t, fabric(t, ""))
	wantSame(t, "the intent", got.Intent, rollout.Intent{})
	wantSame(t, "the policy", got.Policy, capability.Policy{
		ForgetAfter: v1alpha1.DefaultForgetAfter, ConfirmAfter: v1alpha1.DefaultInterval, Exclusions: map[isis.SystemID]capability.Exclusion{},
	})
	wantSame(t, "the canary", got.Pace.Canary, 1)
	wantSame(t, "the soak", got.Pace.Soak, v1alpha1.DefaultSoak)
}

func TestEachChoiceReachesThePlanner(t *testing.T) {
	f := fabric(t, `
  levels: [{level: 2, enable: [22], disable: [135], bigTLV: Enabled}, {level: 1, area: "49.0001", bigTLV: Disabled}],
  bigTLVCodepoints: {container: 252, capability: 251}, whenUnsupported: Disable, allowTruncation: true,
  evidence: PerCodepoint, membership: Declared, forgetAfter: 0s, interval: 5m,
  exclusions: [{systemID: "0000.0000.0007", evenIfLive: true, reason: listens}], rollout: {canary: 3, batchSize: "20%", soak: 0s}`)
	f.DeletionTimestamp = &metav1.Time{Time: gatetest.Start}
	got := parse(t, f)
	wantSame(t, "the intent", got.Intent, rollout.Intent{DisableUnsupported: true, AllowTruncation: true, Restore: true, Levels: []rollout.Level{
		{ScopeID: gatetest.Backbone, Wish: rollout.Wish{Enable: gatetest.Set("22", "big-tlv"), Disable: gatetest.Set("135")}},
		{ScopeID: gatetest.Area, Wish: rollout.Wish{Disable: gatetest.Set("big-tlv")}},
	}})
	wantSame(t, "the policy", got.Policy, capability.Policy{
		PerCodepoint: true, DeclaredMembership: true, KnowsBigTLV: true, ConfirmAfter: 5 * time.Minute,
		Exclusions: map[isis.SystemID]capability.Exclusion{gatetest.ID(7): {EvenIfLive: true, Reason: "listens"}},
	})
	wantSame(t, "the pace", got.Pace, rollout.Pace{Canary: 3, Selected: 3, Batch: 20, Percent: true})
	wantSame(t, "the Big-TLV codepoints", got.LSDB.BigTLV, gatetest.Options.BigTLV)
	wantSame(t, "the patience", got.Patience(), 15*time.Minute)
}

func TestRoutersAreNotReadMoreThanOnceASecond(t *testing.T) {
	got := parse(t, fabric(t, "interval: 0s, resyncInterval: 1ms"))
	wantSame(t, "the intervals", []time.Duration{got.Interval, got.Resync}, []time.Duration{time.Second, time.Second})
}

func TestWhomAnAttestationAddresses(t *testing.T) {
	router := &capability.Declared{ID: gatetest.ID(1), Labels: map[string]string{"role": "pe"}}
	for whom, want := range map[string]bool{
		`selector: {}`:                        true,
		`selector: {matchLabels: {role: pe}}`: true,
		`selector: {matchLabels: {role: rr}}`: false,
		`systemIDs: ["0000.0000.0001"]`:       true,
		`systemIDs: ["0000.0000.0002"]`:       false,
		`reason: names nobody`:                false,
	} {
		a := parse(t, fabric(t, "attestations: [{"+whom+"}]")).Policy.Attestations[0]
		wantSame(t, whom, a.Addresses(router.ID, router), want)
		wantSame(t, "its codepoints", a.Codepoints, isis.MultiPart())
	}
}

func TestAnExpiryInTheYear1DoesNotMeanNever(t *testing.T) {
	a := parse(t, fabric(t, `attestations: [{selector: {}, expires: "0001-01-01T00:00:00Z"}]`)).Policy.Attestations[0]
	wantSame(t, "expired", a.Expired(gatetest.Start), true)
}

func TestEveryFaultIsReportedWithItsField(t *testing.T) {
	const badSelector = "{matchExpressions: [{key: role, operator: Resembles}]}"
	_, err := spec.Parse(fabric(t, `
  levels: [{level: 2, enable: [22]}, {level: 2, enable: [nonsense]}, {level: 1, area: nowhere}],
  attestations: [{selector: `+badSelector+`}, {software: {os: iosxr, from: newest}}, {systemIDs: [r1]}],
  exclusions: [{systemID: "0000.0000.0000"}], rollout: {canarySelector: `+badSelector+`}`))
	if err == nil {
		t.Fatal("it was accepted")
	}
	var fields []string
	for line := range strings.Lines(err.Error()) {
		field, _, _ := strings.Cut(line, ":")
		fields = append(fields, strings.TrimPrefix(field, "spec."))
	}
	wantSame(t, "the fields", fields, []string{"levels[1]", "levels[2]", "attestations[0]", "attestations[1]", "attestations[2]", "exclusions[0]", "rollout.canarySelector"})
}

func TestALongRequestKeepsItsEndAndStaysText(t *testing.T) {
	f := fabric(t, "")
	f.Annotations = map[string]string{v1alpha1.ReconcileAnnotation: strings.Repeat("é", 500) + "7"}
	if got := spec.Request(f); len(got) > 256 || !strings.HasSuffix(got, "é7") || !utf8.ValidString(got) {
		t.Errorf("the request is %q", got)
	}
}
