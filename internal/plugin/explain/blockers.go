package explain

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// culprit is one blocker, over all the scopes that name it.
type culprit struct {
	v1alpha1.Blocker
	lacks, denied isis.Set
}

// culprits leaves out scopes that were not read: their blockers are history.
func culprits(scopes []v1alpha1.ScopeStatus) []culprit {
	var all []culprit
	index := map[string]int{}
	for _, s := range scopes {
		if s.Problem != "" {
			continue
		}
		for _, b := range s.Blockers {
			key := cmp.Or(b.SystemID, b.Router)
			i, seen := index[key]
			if !seen {
				i, index[key], all = len(all), len(all), append(all, culprit{Blocker: b})
			}
			if b.Verdict == v1alpha1.Unsupported || all[i].Lapsed {
				all[i].Blocker = b
			}
			all[i].lacks, all[i].denied = all[i].lacks.Union(lacks(s, b)), all[i].denied.Union(known(b.Denied))
		}
	}
	return all
}

func (c culprit) from(sources ...capability.Source) bool {
	return !c.Lapsed && slices.Contains(sources, capability.Source(c.Source))
}

func (c culprit) denies() bool { return !c.denied.Empty() || c.from(capability.SourcePICS) }

// silent is a router that is up and shows no support.
func (c culprit) silent() bool { return c.from(capability.SourceNoEvidence, capability.SourceHidden) }

// attestable is a router whose support is for a person to state. No
// attestation outranks a PICS that says false, or covers Big-TLV.
func (c culprit) attestable() bool {
	return c.silent() && !c.denies() && c.lacks.Overlaps(isis.MultiPart()) && c.identified()
}

func (c culprit) absent() bool {
	return c.from(capability.SourceVanished, capability.SourceMissingLSP, capability.SourceUnreachable) && c.identified()
}

func (c culprit) identified() bool {
	id, err := isis.ParseSystemID(c.SystemID)
	return err == nil && !id.IsZero()
}

func (a *adviser) onScopes(now time.Time) {
	a.onUnreadScopes()
	all := culprits(a.Status.Scopes)
	// about calls advise if any culprit is chosen.
	about := func(choose func(culprit) bool, advise func(chosen []culprit, names string) Advice) {
		var chosen []culprit
		var names []string
		for _, c := range all {
			if choose(c) {
				chosen, names = append(chosen, c), append(names, BlockerName(c.Blocker))
			}
		}
		if len(chosen) > 0 {
			a.add(advise(chosen, text.List(names, namesInAdvice)))
		}
	}
	about(culprit.denies, func(_ []culprit, names string) Advice {
		return Advice{Kind: "Denied", Text: "Upgrade " + names + ", or stop enabling what the PICS calls false. No attestation outranks a PICS."}
	})
	about(func(c culprit) bool { return (c.silent() || c.denies()) && c.lacks.Has(isis.BigTLV) }, func(_ []culprit, names string) Advice {
		return Advice{Kind: "BigTLV", Text: "No Big-TLV capability is seen from " + names + ". Turn it on there, check bigTLVCodepoints, " +
			"or remove bigTLV: Enabled. No attestation covers Big-TLV."}
	})
	about(func(c culprit) bool { return c.from(capability.SourceHidden) }, func(_ []culprit, names string) Advice {
		return Advice{Kind: "Hidden", Text: "No declared router shows enough of its LSDB to judge " + names +
			". Declare one that gives raw LSPs: IOS XR, or ietf-isis with raw-data."}
	})
	about(culprit.attestable, func(chosen []culprit, names string) Advice {
		return Advice{Kind: "Attest", Paste: attestations(chosen, len(a.Spec.Attestations) == 0, now),
			Text: "Upgrade " + names + ". Or, if you know that support is there and only not reported, vouch for it. " +
				"If you are wrong, traffic can loop or vanish. " + whereToPaste("attestations", len(a.Spec.Attestations))}
	})
	about(culprit.absent, func(chosen []culprit, names string) Advice {
		return Advice{Kind: "Exclude", Paste: exclusions(chosen, len(a.Spec.Exclusions) == 0),
			Text: "Bring " + names + " back into IS-IS, or exclude what is gone for good. An exclusion is void while its router is reachable. " +
				whereToPaste("exclusions", len(a.Spec.Exclusions))}
	})
	about(func(c culprit) bool { return c.Lapsed }, func(_ []culprit, names string) Advice {
		return Advice{Kind: "Quiet", Text: names + " had shown support and went quiet. That only pauses a rollout: wait, or exclude what will not return."}
	})
	a.onUnnamed()
}

func (a *adviser) onUnreadScopes() {
	var unread []string
	for _, s := range a.Status.Scopes {
		if s.Problem != "" && len(s.Gates) > 0 {
			unread = append(unread, ScopeName(s))
		}
	}
	if len(unread) > 0 {
		a.add(Advice{Kind: v1alpha1.ReasonLSDBUnavailable, Text: "There is no LSDB of " + text.List(unread, namesInAdvice) +
			". Declare a router there that shows one, or mend one that is declared. No attestation stands in for it. " +
			"Only where no platform shows an LSDB, declare every router and set membership: Declared."})
	}
}

func (a *adviser) onUnnamed() {
	var unnamed, missing []string
	for _, s := range a.Status.Scopes {
		if s.Problem == "" && s.UnnamedBlockers > 0 {
			unnamed = append(unnamed, fmt.Sprintf("%d of %d in %s", len(s.Blockers), Blockers(s), ScopeName(s)))
		}
		if s.Missing > 0 && len(s.Gates) > 0 {
			missing = append(missing, text.Count(int(s.Missing), "router")+" left "+ScopeName(s))
		}
	}
	if len(unnamed) > 0 {
		a.add(Advice{Kind: "Unnamed", Text: "Status names only the first blockers (" + text.List(unnamed, namesInAdvice) +
			"), and the advice above covers only those. The next appear as these are cleared. To list all, ask a router:",
			Command: "kubectl isis check gnmi://HOST:PORT --all"})
	}
	if len(missing) > 0 {
		a.add(Advice{Kind: "Missing", Text: fmt.Sprintf("%s unnamed, and may only be rebooting. The gates stay closed until as many return, or forgetAfter (%s) has passed.",
			text.List(missing, namesInAdvice), a.Spec.ForgetAfter.Or(v1alpha1.DefaultForgetAfter))})
	}
}
