package status

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

const mostWarnings = 10

// warnings names what in the spec has no effect, or looks unfinished.
func (v *View) warnings() []string {
	var all []string
	warn := func(format string, args ...any) {
		all = append(all, text.Printable(fmt.Sprintf(format, args...), longestReason))
	}
	// Until everything has been read, a router that is not found may yet be.
	whole := len(v.Report.Unplaced) == 0 && !slices.ContainsFunc(v.Report.Scopes, func(s *capability.ScopeReport) bool { return v.Matters(s) && !s.Read })
	strangers := func(ids []isis.SystemID) string {
		ids = where(ids, func(id isis.SystemID) bool { return whole && v.Report.Memory[id].Scopes == nil })
		slices.SortFunc(ids, isis.SystemID.Compare)
		return list(ids, isis.SystemID.String)
	}

	var placeholders []string
	for i, a := range v.Policy.Attestations {
		name := fmt.Sprintf("spec.attestations[%d]", i)
		covers := func(p rollout.Plan) bool { return a.Addresses(p.ID, &p.Declared) && a.Releases.Fits(p.Software) }
		switch {
		case a.Selects != nil && !v.selectsAny(a.Selects):
			warn("the selector of %s matches no IsisRouter: check its labels", name)
		case a.Releases != nil && whole && !slices.ContainsFunc(v.Plans, covers):
			warn("%s covers no router: none runs such a release of %s", name, a.Releases.OS)
		}
		if ids := strangers(slices.Collect(maps.Keys(a.Systems))); ids != "" {
			warn("%s names %s, which no LSDB shows: check the system ID", name, ids)
		}
		if unfinished(a.Reason) {
			placeholders = append(placeholders, name)
		}
	}
	if len(placeholders) > 0 {
		warn("the reason of %s is still a placeholder: write down why you vouch for these routers", text.List(placeholders, namesInMessage))
	}
	if ids := strangers(slices.Collect(maps.Keys(v.Policy.Exclusions))); ids != "" {
		warn("spec.exclusions names %s, which no LSDB shows: check the system ID, or remove the exclusion", ids)
	}
	if void := v.voidExclusions(); len(void) > 0 {
		warn("the exclusion of %s is void, because the router is live: remove it, or add evenIfLive: true", list(void, v.Report.Label))
	}
	for _, e := range v.Policy.Exclusions {
		if unfinished(e.Reason) {
			warn("the reason of an exclusion is still a placeholder: write down why the router may be left out")
			break
		}
	}
	if v.Pace.Selects != nil && !v.selectsAny(v.Pace.Selects) {
		warn("spec.rollout.canarySelector matches no IsisRouter, so no rollout can begin: check its labels")
	}
	if more := len(all) - mostWarnings; more > 0 {
		all = append(all[:mostWarnings], fmt.Sprintf("and %d more", more))
	}
	return all
}

func (v *View) selectsAny(selects func(map[string]string) bool) bool {
	return slices.ContainsFunc(v.Plans, func(p rollout.Plan) bool { return selects(p.Labels) })
}

func unfinished(reason string) bool {
	return strings.HasPrefix(strings.ToUpper(strings.TrimSpace(reason)), "TODO")
}

func (v *View) voidExclusions() []isis.SystemID {
	var void []isis.SystemID
	for id := range v.Policy.Exclusions {
		if slices.ContainsFunc(v.Report.Memory[id].Scopes, func(p capability.Presence) bool {
			s := v.Report.Scope(p.Scope)
			return s != nil && s.Member(id) != nil && !s.Member(id).Excluded
		}) {
			void = append(void, id)
		}
	}
	slices.SortFunc(void, isis.SystemID.Compare)
	return void
}

// ExpiryNotice is how long beforehand an attestation's expiry is announced.
const ExpiryNotice = 7 * 24 * time.Hour

func (v *View) expiring() finding {
	var notes []note
	for i, attestation := range v.Policy.Attestations {
		if !attestation.Expired(v.Now.Add(ExpiryNotice)) {
			continue
		}
		name, at := fmt.Sprintf("spec.attestations[%d] (%s)", i, short(attestation.Reason)), attestation.Expires.UTC().Format(time.RFC3339)
		if attestation.Expired(v.Assessment.Now) {
			notes = append(notes, note{v1alpha1.ReasonExpired, name + " expired at " + at + ": renew or remove it"})
		} else {
			notes = slices.Insert(notes, 0, note{v1alpha1.ReasonExpiresSoon, name + " expires at " + at})
		}
	}
	if len(notes) == 0 {
		return finding{}
	}
	return finding{metav1.ConditionTrue, notes[0].reason, join(notes)}
}
