package record

import (
	"cmp"
	"errors"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// reader turns a document back into a record, and keeps the first fault until the end.
type reader struct {
	sets   []isis.Set
	scopes []capability.ScopeID
	err    error
}

func (doc *document) record() (rollout.Record, error) {
	rd := &reader{}
	rd.scopes = each(doc.Scopes, func(s scope) capability.ScopeID {
		rd.require(s.Level == isis.Level1 || s.Level == isis.Level2, "a scope is at no level")
		return capability.ScopeID(s)
	})
	rd.sets = each(doc.Sets, func(names []string) isis.Set {
		set, err := isis.ParseSet(names)
		rd.err = cmp.Or(rd.err, err)
		return set
	})
	r := rollout.Record{Memory: capability.Memory{}, Ledger: rollout.Ledger{}, State: rd.state(doc.Rollout), Untraced: doc.Untraced}
	for i, stored := range doc.Routers {
		id := isis.SystemID(stored.ID)
		rd.require(i == 0 || id.Compare(isis.SystemID(doc.Routers[i-1].ID)) > 0, "a router is listed twice or out of order")
		if len(stored.In) > 0 {
			r.Memory[id] = capability.Trace{
				Hostname: stored.Hostname,
				PICS:     isis.PICS{Supported: lookUp(rd, rd.sets, stored.Supported), Denied: lookUp(rd, rd.sets, stored.Denied)},
				Scopes:   each(stored.In, rd.presence),
			}
		}
		if len(stored.Originals) > 0 {
			r.Ledger[id] = rollout.Account{Name: stored.Name, Originals: each(stored.Originals, original.read)}
		}
	}
	return r, rd.err
}

func (rd *reader) require(holds bool, fault string) bool {
	if !holds && rd.err == nil {
		rd.err = errors.New(fault)
	}
	return holds
}

func lookUp[T any](rd *reader, table []T, i int) (item T) {
	if !rd.require(i >= 0 && i < len(table), "it refers to an entry that it does not have") {
		return item
	}
	return table[i]
}

func (rd *reader) presence(p presence) capability.Presence {
	return capability.Presence{
		Scope: lookUp(rd, rd.scopes, p.Scope), Advertised: p.Advertised, BigTLV: p.BigTLV,
		Vouched: lookUp(rd, rd.sets, p.Vouched), GoneSince: p.GoneSince,
	}
}

func (p position) read() isis.Switch {
	sw := isis.SwitchLabeled(p.Switch)
	sw.On = p.On
	return sw
}

func (o original) read() rollout.Original {
	sw, since := o.position.read(), rollout.Unchanged
	if o.Unsure {
		since = rollout.Unsure
	} else if o.Changed {
		since = rollout.Changed
	}
	return rollout.Original{Name: sw.Name, Level: sw.Level, On: sw.On, Since: since}
}

var phases = []rollout.Phase{"", rollout.Applying, rollout.Soaking, rollout.Waiting, rollout.Reverting, rollout.Halted}

func (rd *reader) state(s state) rollout.State {
	// The planner would take any other phase for no rollout, and begin one.
	rd.require(slices.Contains(phases, rollout.Phase(s.Phase)), "its rollout is in a phase that this release does not know")
	read := rollout.State{
		Phase: rollout.Phase(s.Phase), Revision: rollout.Revision{Generation: s.Generation, Request: s.Request},
		Wave: s.Wave, Done: s.Done, Total: s.Total, PassedOver: s.PassedOver,
		Started: s.Started, Since: s.Since, PausedSince: s.PausedSince,
		Retry: rollout.Retry(s.Retry), Failure: s.Failure, Harmful: s.Harmful,
		Entries: each(s.Entries, func(e entry) rollout.Entry {
			rd.require(len(e.Moves) > 0, "a router of its wave has nothing to change")
			return rollout.Entry{
				ID: isis.SystemID(e.ID), Moves: each(e.Moves, position.read),
				Before: rollout.Surroundings{Own: e.Own, Nearby: e.Nearby}, Tries: e.Tries, Reverts: e.Reverts,
			}
		}),
		Watched: each(s.Watched, func(w watch) rollout.Watch {
			neighbors := each(w.Neighbors, func(id systemID) isis.SystemID { return isis.SystemID(id) })
			return rollout.Watch{Scope: lookUp(rd, rd.scopes, w.Scope), ID: isis.SystemID(w.ID), Neighbors: neighbors, Parallel: w.Parallel}
		}),
		Refusals: each(s.Refusals, func(r refusal) rollout.Refusal { return rollout.Refusal{ID: isis.SystemID(r.ID), Why: r.Why} }),
	}
	if s.Halt != nil {
		read.Halt = new(rd.state(*s.Halt))
	}
	return read
}
