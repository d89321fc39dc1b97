package record

import (
	"fmt"
	"slices"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/utils/ptr"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// Load returns a fabric's record. The first release kept its memory in the
// statuses that people read, so where there is no record, it is taken from those.
func Load(fabric *v1alpha1.IsisFabric, routers []*v1alpha1.IsisRouter) (rollout.Record, error) {
	status := fabric.Status
	if len(status.Record) > 0 {
		return Decode(status.Record)
	}
	r := rollout.Record{Memory: capability.Memory{}, Ledger: rollout.Ledger{}, State: Rollout(status.Rollout), Untraced: status.Abandoned}
	for _, s := range status.Scopes {
		rememberBlockers(r.Memory, s)
	}
	for _, router := range routers {
		id, err := isis.ParseSystemID(router.Status.SystemID)
		if err != nil || router.Status.FabricUID != fabric.UID {
			continue
		}
		if originals := originalsOf(router.Status); len(originals) > 0 {
			r.Ledger[id] = rollout.Account{Name: router.Name, Originals: originals}
		}
		rememberDenials(r.Memory, id, router.Status)
	}
	return r, nil
}

// unnamed stands for blockers that left, and of which only a count was kept.
var unnamed = isis.SystemID{0xff, 0xff, 0xff, 0xff, 0xff, 0xff}

func rememberBlockers(memory capability.Memory, s v1alpha1.ScopeStatus) {
	scope := capability.ScopeID{Level: isis.Level(s.Level), Area: isis.Area(s.Area)}
	remember := func(id isis.SystemID, hostname string, denied isis.Set, p capability.Presence) {
		trace := memory[id]
		memory[id] = capability.Trace{Hostname: hostname, PICS: isis.PICS{Denied: trace.PICS.Denied.Union(denied)}, Scopes: append(trace.Scopes, p)}
	}
	for _, b := range s.Blockers {
		id, err := isis.ParseSystemID(b.SystemID)
		if err != nil || b.NeverSeen {
			continue
		}
		p := capability.Presence{Scope: scope, Vouched: capability.Everything(), Advertised: b.Lapsed, GoneSince: ptr.Deref(b.GoneSince, metav1.Time{}).Time}
		if !b.Lapsed {
			p.Vouched = p.Vouched.Minus(SetOrAll(b.Codepoints))
		}
		var denied isis.Set
		if len(b.Denied) > 0 {
			denied = SetOrAll(b.Denied)
		}
		remember(id, b.Hostname, denied, p)
	}
	if s.Missing > 0 {
		gone := capability.Presence{Scope: scope, GoneSince: ptr.Deref(s.MissingSince, metav1.Time{}).Time}
		remember(unnamed, fmt.Sprintf("%d unnamed", s.Missing), isis.Set{}, gone)
	}
}

// rememberDenials finds those for which the fabric's list of blockers had no room.
func rememberDenials(memory capability.Memory, id isis.SystemID, status v1alpha1.IsisRouterStatus) {
	for _, e := range status.Evidence {
		if e.Source != string(capability.SourcePICS) || e.Verdict != v1alpha1.Unsupported {
			continue
		}
		trace, scope := memory[id], capability.ScopeID{Level: isis.Level(e.Level)}
		if scope.Level == isis.Level1 && len(status.Areas) > 0 {
			scope.Area = isis.Area(status.Areas[0])
		}
		if !slices.ContainsFunc(trace.Scopes, func(p capability.Presence) bool { return p.Scope.Level == scope.Level }) {
			trace.Scopes = append(trace.Scopes, capability.Presence{Scope: scope})
		}
		trace.PICS.Denied = trace.PICS.Denied.Union(SetOrAll(e.Codepoints).Intersect(isis.MultiPart()))
		memory[id] = trace
	}
}

// SetOrAll reads the codepoints of a ruling, where none stands for all. It also
// takes a list that it cannot read for all, which fails closed.
func SetOrAll(codepoints []string) isis.Set {
	set, err := isis.ParseSet(codepoints)
	if err != nil || set.Empty() {
		return capability.Everything()
	}
	return set
}

func originalsOf(status v1alpha1.IsisRouterStatus) []rollout.Original {
	var originals []rollout.Original
	for _, stored := range status.Switches {
		if stored.Original != "" {
			on := stored.Original == isis.Switch{On: true}.Position()
			originals = append(originals, original{position: position{stored.Name, on}, Changed: stored.State != stored.Original}.read())
		}
	}
	return originals
}

// Rollout returns the state that status.rollout shows. It does not say which
// routers have been sent their Set, so each is taken to have been.
func Rollout(status *v1alpha1.RolloutStatus) rollout.State {
	if status == nil {
		return rollout.State{}
	}
	state := rollout.State{
		Phase: rollout.Phase(status.Phase), Revision: rollout.Revision{Generation: status.Generation, Request: status.Reconcile},
		Wave: int(status.Wave), Done: int(status.Done), Total: int(status.Total), Failure: status.Failure,
		Started: ptr.Deref(status.Started, metav1.MicroTime{}).Time, Since: ptr.Deref(status.Since, metav1.MicroTime{}).Time,
	}
	for _, change := range status.Changes {
		moves := each(slices.Concat(change.TurnOn, change.TurnOff), func(label string) isis.Switch {
			return position{label, slices.Contains(change.TurnOn, label)}.read()
		})
		for _, r := range change.Routers {
			if id, err := isis.ParseSystemID(r.SystemID); err == nil {
				before := rollout.Surroundings{Own: int(r.Adjacencies), Nearby: int(r.Nearby)}
				state.Entries = append(state.Entries, rollout.Entry{ID: id, Moves: moves, Before: before, Tries: 1})
			}
		}
	}
	return state
}
