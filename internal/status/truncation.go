package status

import (
	"fmt"
	"slices"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// truncating raises the two alarms of RFC 9885 section 8.1.
func (v *View) truncating() finding {
	var notes, suspects, unseen []note
	if routers, codepoints := v.counted(func(a isis.Alarm) uint64 { return a.Truncated }); len(routers) > 0 {
		notes = append(notes, note{v1alpha1.ReasonNeededWhileDisabled, fmt.Sprintf("%s had to truncate %s, by its own counters", plans(routers), codepoints)})
	}
	if routers, codepoints := v.counted(func(a isis.Alarm) uint64 { return a.Received }); len(routers) > 0 {
		notes = append(notes, note{v1alpha1.ReasonReceivedWhileDisabled,
			fmt.Sprintf("%s received %s in parts while it was off, by its own counters", plans(routers), codepoints)})
	}
	for _, s := range v.Report.Scopes {
		off, full, filled := switchedOff(s)
		if codepoints := off.Intersect(s.Sent); !codepoints.Empty() {
			notes = append(notes, note{v1alpha1.ReasonReceivedWhileDisabled,
				fmt.Sprintf("parts of %s are switched off at %s, but are sent by %s in %s", codepoints, switchedAt(s, codepoints, false), members(senders(s, codepoints)), s.ID)})
		}
		if len(full) > 0 {
			suspects = append(suspects, note{v1alpha1.ReasonNearLimit,
				fmt.Sprintf("parts of %s are switched off at %s in %s, where a link or prefix is close to 255 octets and may have been cut short", filled, members(full), s.ID)})
		}
		if v.Matters(s) || !off.Empty() {
			unseen = append(unseen, v.unseen(s)...)
		}
		if database := s.Reading.Database; s.Read && !off.Empty() && (database == nil || database.Sight() == lsdb.PartsHidden) {
			unseen = append(unseen, note{v1alpha1.ReasonBlindSpot, fmt.Sprintf("a switch is off in %s, and no LSDB shows there what is sent in parts", s.ID)})
		}
	}
	if unplaced := v.Report.Unplaced; len(unplaced) > 0 {
		unseen = append(unseen, v.cannotRead(declarations(unplaced)))
	}
	if len(notes) > 0 {
		return finding{metav1.ConditionTrue, notes[0].reason, join(notes)}
	}
	if doubts := slices.Concat(suspects, unseen); len(doubts) > 0 {
		return finding{metav1.ConditionUnknown, doubts[0].reason, join(doubts)}
	}
	return finding{metav1.ConditionFalse, v1alpha1.ReasonNoneSeen, "no router is seen to need or receive parts while they are off"}
}

// counted returns the routers with a counter above zero for a codepoint that is
// off. Counters do not fall, so one for a codepoint that is on is history.
func (v *View) counted(counter func(isis.Alarm) uint64) (routers []rollout.Plan, codepoints isis.Set) {
	for i, p := range v.Plans {
		var own isis.Set
		for _, alarm := range v.Details[i].Alarms {
			if counter(alarm) > 0 && p.Covered(alarm.Level, false).Has(alarm.Codepoint) {
				own = own.With(alarm.Codepoint)
			}
		}
		if !own.Empty() {
			routers, codepoints = append(routers, p), codepoints.Union(own)
		}
	}
	return routers, codepoints
}

// switchedOff returns what is off anywhere in a scope, and the routers that fill
// a TLV for which parts are off, with those TLVs. A full TLV is all that
// truncation leaves to see on a platform with no counters.
func switchedOff(s *capability.ScopeReport) (off isis.Set, full []*capability.Member, filled isis.Set) {
	for _, d := range s.Routers {
		own := d.Covered(s.ID.Level, false)
		if off = off.Union(own); own.Empty() {
			continue
		}
		if m := s.Member(d.ID); m.LSP != nil && m.LSP.NearLimit.Overlaps(own) {
			full, filled = append(full, m), filled.Union(m.LSP.NearLimit.Intersect(own))
		}
	}
	return off, full, filled
}
