package rollout

import (
	"maps"
	"reflect"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Record is all that safety depends on and that cannot be read from the routers
// again. It is complete, and goes by system ID, since an IsisRouter can be
// renamed, deleted or pointed elsewhere. It is stored before any Set that it
// accounts for is sent.
type Record struct {
	Memory capability.Memory
	Ledger Ledger
	State  State
	// Untraced names routers that were changed and abandoned, and whose system ID
	// the release that did so did not keep.
	Untraced []string
}

// Equal reports whether two records would be stored alike.
func (r Record) Equal(other Record) bool {
	sameAccount := func(a, b Account) bool { return a.Name == b.Name && slices.Equal(a.Originals, b.Originals) }
	return reflect.DeepEqual(r.State, other.State) && slices.Equal(r.Untraced, other.Untraced) &&
		maps.EqualFunc(r.Ledger, other.Ledger, sameAccount) && r.Memory.Equal(other.Memory)
}

// Ledger holds the routers that were written, or may have been.
type Ledger map[isis.SystemID]Account

// Account holds one router's switches that were written.
type Account struct {
	// Name is that of its IsisRouter, when it last had one.
	Name      string
	Originals []Original
}

// Original is a switch as it was before it was first written.
type Original struct {
	Name  string
	Level isis.Level
	On    bool
	Since Change
}

// Change says where a switch was last seen, against its original.
type Change uint8

// The changes.
const (
	Unchanged Change = iota
	Changed
	// Unsure means that a Set was sent, and the router has not been read since.
	Unsure
)

// Switch returns the switch in its original position.
func (o Original) Switch() isis.Switch { return isis.Switch{Name: o.Name, Level: o.Level, On: o.On} }

// Original returns what a switch was, if it was ever written.
func (a Account) Original(sw isis.Switch) (Original, bool) {
	for _, o := range a.Originals {
		if o.Switch().Is(sw) {
			return o, true
		}
	}
	return Original{}, false
}

func (a Account) changed() bool {
	return slices.ContainsFunc(a.Originals, func(o Original) bool { return o.Since != Unchanged })
}

// overlay corrects a silent router's switches, whose last reading may be older than the record.
func (a Account) overlay(switches []isis.Switch) []isis.Switch {
	switches = slices.Clone(switches)
	for i, sw := range switches {
		if o, written := a.Original(sw); written && o.Since != Unsure {
			switches[i].On = o.On != (o.Since == Changed)
		}
	}
	return switches
}

// noting returns the ledger with the routers' present state in it. A switch gets
// its original once a Set that may have moved it has been sent, and never before.
func (l Ledger) noting(a *Assessment, state State) Ledger {
	next := make(Ledger, len(l))
	maps.Copy(next, l)
	for _, e := range state.Entries {
		if e.Tries > 0 {
			p, declared := a.Plan(e.ID)
			next.open(e, p, declared && p.Answers(), state.Phase != Soaking)
		}
	}
	for id, account := range next {
		if p, declared := a.Plan(id); declared {
			next[id] = account.seen(p.Router)
		} else if !account.changed() {
			delete(next, id)
		}
	}
	return next
}

// open notes the originals of a wave's router. If it cannot be read while Sets
// are under way, nobody knows where its switches are.
func (l Ledger) open(e Entry, p Plan, answers, underWay bool) {
	account := l[e.ID]
	account.Originals = slices.Clone(account.Originals)
	for _, move := range e.Moves {
		at := slices.IndexFunc(account.Originals, func(o Original) bool { return o.Switch().Is(move) })
		if at < 0 {
			if answers {
				if sw, _ := move.In(p.Switches); sw.On != move.On {
					continue
				}
			}
			at, account.Originals = len(account.Originals), append(account.Originals, Original{move.Name, move.Level, !move.On, Changed})
		}
		if !answers && underWay {
			account.Originals[at].Since = Unsure
		}
	}
	if len(account.Originals) > 0 {
		l[e.ID] = account
	}
}

// seen keeps the originals of a level that the router has left, in case it comes back.
func (a Account) seen(r *Router) Account {
	a.Name = r.Name
	for i, o := range a.Originals {
		sw, there := o.Switch().In(r.Switches)
		since := Unchanged
		if sw.On != o.On {
			since = Changed
		}
		if there && r.Answers() && since != o.Since {
			a.Originals = slices.Clone(a.Originals)
			a.Originals[i].Since = since
		}
	}
	return a
}

// Abandoned names, in order, the routers that were changed and are no longer declared.
func (a *Assessment) Abandoned(untraced []string) []string {
	names := slices.Clone(untraced)
	for id, account := range a.Ledger {
		if _, declared := a.byID[id]; !declared {
			names = append(names, account.label(id))
		} else if len(untraced) > 0 {
			names = slices.DeleteFunc(names, func(name string) bool { return name == account.Name })
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (a Account) label(id isis.SystemID) string {
	if a.Name == "" {
		return id.String()
	}
	return a.Name
}
