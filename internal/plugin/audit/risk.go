package audit

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Risk answers "am I at risk now?". The values are a public contract.
type Risk string

// The risks.
const (
	// RiskNone means neither of the next two, from a source that could have shown them.
	RiskNone Risk = "None"
	// RiskNearLimit means that nobody sends parts to a router that has not shown
	// support, but an object that reaches one is close to needing them.
	RiskNearLimit Risk = "NearLimit"
	// RiskSending means that parts reach a router that has not shown support.
	RiskSending Risk = "Sending"
	// RiskUnknown means that no such parts were seen, but the source cannot show them all.
	RiskUnknown Risk = "Unknown"
)

// risksInOrder runs from the best to the worst. Unknown is worse than NearLimit
// because it may hide Sending, while NearLimit says that nobody sends.
var risksInOrder = []Risk{RiskNone, RiskNearLimit, RiskUnknown, RiskSending}

// Compare is positive if r is worse than other.
func (r Risk) Compare(other Risk) int {
	return cmp.Compare(slices.Index(risksInOrder, r), slices.Index(risksInOrder, other))
}

func (r *Risk) raiseTo(other Risk) {
	if other.Compare(*r) > 0 {
		*r = other
	}
}

// Sending returns the objects of all scopes whose parts reach a router that has
// not shown support. True overflows come first, and then the larger.
func (r *Report) Sending() []Object {
	var objects []Object
	for i := range r.Scopes {
		objects = append(objects, r.Scopes[i].MultiPart...)
	}
	objects = slices.DeleteFunc(objects, func(o Object) bool { return o.Receivers == 0 })
	slices.SortStableFunc(objects, func(a, b Object) int { return lsdb.CompareHarm(*a.LSDB, *b.LSDB) })
	return objects
}

// NearLimit returns the objects of all scopes that are close to needing parts and
// reach a router that has not shown support, the least headroom first.
func (r *Report) NearLimit() []Crowded {
	var objects []Crowded
	for i := range r.Scopes {
		objects = append(objects, r.Scopes[i].NearLimit...)
	}
	objects = slices.DeleteFunc(objects, func(o Crowded) bool { return o.Receivers == 0 })
	slices.SortStableFunc(objects, func(a, b Crowded) int { return cmp.Compare(a.Headroom, b.Headroom) })
	return objects
}

// assessRisk settles the risk of the scopes of one instance. A leaked TLV puts
// at risk both the scope that sends it and those that hear it.
func assessRisk(scopes []Scope) {
	receivers := newReceivers(scopes)
	for i := range scopes {
		s := &scopes[i]
		for j := range s.MultiPart {
			o := &s.MultiPart[j]
			if o.Audience = receivers.of(s, o.LSDB.Subject, RiskSending); o.Receivers > 0 {
				s.Risk.raiseTo(RiskSending)
			}
		}
		for j := range s.NearLimit {
			o := &s.NearLimit[j]
			if o.Audience = receivers.of(s, o.LSDB.Subject, RiskNearLimit); o.Receivers > 0 {
				s.Risk.raiseTo(RiskNearLimit)
			}
		}
		if s.BlindSpots = blindSpots(s); len(s.BlindSpots) > 0 {
			s.Risk.raiseTo(RiskUnknown)
		}
	}
	receivers.mark()
}

// blindSpots says why parts could be sent in s and not be seen.
func blindSpots(s *Scope) []string {
	var labels [lsdb.PartsHidden + 1][]string
	for i := range s.Routers {
		if r := &s.Routers[i]; r.LSDB.Sight != lsdb.PartsShown {
			labels[r.LSDB.Sight] = append(labels[r.LSDB.Sight], r.Label())
		}
	}
	spots := []string{}
	if len(labels[lsdb.PartsHidden]) > 0 {
		spots = append(spots, "this source shows LSPs in a decoded form, in which parts cannot be seen")
	}
	if abridged := labels[lsdb.PartsAbridged]; len(abridged) > 0 {
		spots = append(spots, fmt.Sprintf("the text leaves out enough of the LSPs of %s to hide parts, or a TLV that is almost full", text.List(abridged, namedRouters)))
	}
	if unread := labels[lsdb.PartsUnread]; len(unread) > 0 {
		spots = append(spots, fmt.Sprintf("an LSP of %s is missing or damaged, so parts may be out of sight", text.List(unread, namedRouters)))
	}
	// Only a CSNP says how many fragments a router has, and a later part is often in a later fragment.
	if s.mayLackLSPs {
		spots = append(spots, "without a full set of CSNPs, a fragment that holds parts may be missing unnoticed: record while an adjacency comes up")
	}
	// Parts that every router supports are no risk, whether they are there or not.
	harmless := s.LeakedOpen && (s.BigTLV == nil || s.BigTLV.Open)
	if doubtful := labels[lsdb.PartsInDoubt]; len(doubtful) > 0 && !harmless {
		spots = append(spots, fmt.Sprintf("a malformed or repeated TLV of %s may be sent in parts; see the findings", text.List(doubtful, namedRouters)))
	}
	return spots
}
