package status_test

import (
	"strings"
	"testing"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

func TestWhatInASpecIsWarnedOf(t *testing.T) {
	for spec, want := range map[string]string{
		`attestations: [{selector: {}, reason: tested}]`:                                "",
		`attestations: [{systemIDs: ["0000.0000.0003"], reason: tested}]`:               "",
		`exclusions: [{systemID: "0000.0000.0003", evenIfLive: true, reason: listens}]`: "",

		`attestations: [{selector: {matchLabels: {os: xr}}, reason: tested}]`:        "the selector of spec.attestations[0] matches no IsisRouter",
		`attestations: [{systemIDs: ["0000.0000.0099"], reason: tested}]`:            "spec.attestations[0] names 0000.0000.0099, which no LSDB shows",
		`attestations: [{software: {os: iosxr, from: "24.1.1"}, reason: tested}]`:    "spec.attestations[0] covers no router",
		`attestations: [{selector: {}, reason: "TODO: say why"}]`:                    "the reason of spec.attestations[0] is still a placeholder",
		`exclusions: [{systemID: "0000.0000.0099", reason: gone}]`:                   "spec.exclusions names 0000.0000.0099, which no LSDB shows",
		`exclusions: [{systemID: "0000.0000.0003", reason: gone}]`:                   "the exclusion of r3 is void",
		`exclusions: [{systemID: "0000.0000.0003", evenIfLive: true, reason: todo}]`: "the reason of an exclusion is still a placeholder",
		`rollout: {canarySelector: {matchLabels: {role: lab}}}`:                      "canarySelector matches no IsisRouter",
	} {
		got := newScene(t, 2, 3, watchOnly+", "+spec).pass(0).Warnings
		if len(got) != min(len(want), 1) || want != "" && !strings.Contains(got[0], want) {
			t.Errorf("%s: %q, want %q", spec, got, want)
		}
	}
}

func TestNoRouterIsCalledMissingUntilTheLSDBIsRead(t *testing.T) {
	s := newScene(t, 1, 3, watchOnly+`, attestations: [{systemIDs: ["0000.0000.0003"], reason: tested}]`)
	s.cutGNMI(1)
	wantEqual(t, "the warnings", strings.Join(s.pass(0).Warnings, "; "), "")
}

func TestWarningsPastTheTenthAreCounted(t *testing.T) {
	got := newScene(t, 1, 2, watchOnly+", attestations: ["+strings.Repeat("{selector: {matchLabels: {os: xr}}, reason: tested},", 13)+"]").pass(0).Warnings
	wantEqual(t, "the number of warnings", len(got), 11)
	wantEqual(t, "the last", got[len(got)-1], "and 3 more")
}

func TestAnExpiryIsAnnouncedAWeekAhead(t *testing.T) {
	const day = 24 * time.Hour
	s := newScene(t, 1, 2, watchOnly+`, attestations: [{selector: {}, reason: tested, expires: "2026-01-09T00:00:00Z"}]`)
	wantEqual(t, "the condition 8 days ahead", meta.FindStatusCondition(s.pass(0).Conditions, v1alpha1.ConditionAttestationExpiring), nil)
	s.pass(day)
	s.want(v1alpha1.ConditionAttestationExpiring, yes, v1alpha1.ReasonExpiresSoon, "2026-01-09")
	s.pass(7 * day)
	s.want(v1alpha1.ConditionAttestationExpiring, yes, v1alpha1.ReasonExpired, "renew or remove")
}
