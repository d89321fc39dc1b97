package record

import (
	"maps"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// writer fills a document in.
type writer struct {
	*document
	sets   map[isis.Set]int
	scopes map[capability.ScopeID]int
}

func newDocument(r rollout.Record) *document {
	w := writer{&document{Version: version, Untraced: r.Untraced}, map[isis.Set]int{}, map[capability.ScopeID]int{}}
	w.set(isis.Set{}) // index 0, which is left out wherever it is meant
	ids := slices.AppendSeq(slices.Collect(maps.Keys(r.Memory)), maps.Keys(r.Ledger))
	slices.SortFunc(ids, isis.SystemID.Compare)
	w.Routers = each(slices.Compact(ids), func(id isis.SystemID) router {
		trace, account := r.Memory[id], r.Ledger[id]
		return router{
			ID: systemID(id), Hostname: trace.Hostname, Name: account.Name,
			Supported: w.set(trace.PICS.Supported), Denied: w.set(trace.PICS.Denied),
			In: each(trace.Scopes, func(p capability.Presence) presence {
				return presence{w.scope(p.Scope), p.Advertised, p.BigTLV, w.set(p.Vouched), p.GoneSince.UTC()}
			}),
			Originals: each(account.Originals, func(o rollout.Original) original {
				return original{positionOf(o.Switch()), o.Since == rollout.Changed, o.Since == rollout.Unsure}
			}),
		}
	})
	w.Rollout = w.state(r.State)
	return w.document
}

func (w writer) set(set isis.Set) int {
	i, known := w.sets[set]
	if !known {
		i, w.sets[set], w.Sets = len(w.Sets), len(w.Sets), append(w.Sets, set.Strings())
	}
	return i
}

func (w writer) scope(id capability.ScopeID) int {
	i, known := w.scopes[id]
	if !known {
		i, w.scopes[id], w.Scopes = len(w.Scopes), len(w.Scopes), append(w.Scopes, scope(id))
	}
	return i
}

func positionOf(sw isis.Switch) position { return position{sw.Label(), sw.On} }

func (w writer) state(s rollout.State) state {
	stored := state{
		Phase: string(s.Phase), Generation: s.Revision.Generation, Request: s.Revision.Request,
		Wave: s.Wave, Done: s.Done, Total: s.Total, PassedOver: s.PassedOver,
		Started: s.Started.UTC(), Since: s.Since.UTC(), PausedSince: s.PausedSince.UTC(),
		Retry: retry{s.Retry.Setbacks, s.Retry.At.UTC(), s.Retry.Why}, Failure: s.Failure, Harmful: s.Harmful,
		Entries: each(s.Entries, func(e rollout.Entry) entry {
			return entry{systemID(e.ID), each(e.Moves, positionOf), e.Before.Own, e.Before.Nearby, e.Tries, e.Reverts}
		}),
		Watched: each(s.Watched, func(in rollout.Watch) watch {
			return watch{w.scope(in.Scope), systemID(in.ID), each(in.Neighbors, func(id isis.SystemID) systemID { return systemID(id) }), in.Parallel}
		}),
		Refusals: each(s.Refusals, func(r rollout.Refusal) refusal { return refusal{systemID(r.ID), r.Why} }),
	}
	if s.Halt != nil {
		stored.Halt = new(w.state(*s.Halt))
	}
	return stored
}
