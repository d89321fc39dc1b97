package sim

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// reading is a router as one call sees it. Personalities build their trees
// from it; whatever is costly is fetched only if a path reaches it.
type reading struct {
	router    *Router
	config    object
	denies    isis.Set
	instances []instance
	// listed keeps each level's database, so that a call sees and counts it once.
	listed map[isis.Level][]*record
}

func (r *Router) read() *reading {
	defer r.lock()()
	return &reading{r, r.config, r.denies, r.instances(), map[isis.Level][]*record{}}
}

// tree returns the top nodes that t can reach.
func (d *reading) tree(t target) object {
	tree := object{}
	for _, top := range t.tops() {
		data := d.config.at(top.id)
		if build := d.router.personality().trees[top.id]; build != nil && data != nil {
			data = top.merge(data, build(d))
		} else if build != nil {
			data = build(d)
		}
		tree[top.id] = data
	}
	return tree
}

// running returns the instances that have a NET, and so have state.
func (d *reading) running() []instance {
	return slices.DeleteFunc(slices.Clone(d.instances), func(in instance) bool { return in.id.IsZero() })
}

// records returns a level's database. If system names a system ID, or starts
// with one, it returns only that system's LSPs.
func (d *reading) records(in instance, level isis.Level, system any) []*record {
	if !in.linked {
		return nil
	}
	defer d.router.lock()()
	if system != nil {
		const digits = len("0000.0000.0000")
		text := textOf(system)
		id, err := isis.ParseSystemID(text[:min(digits, len(text))])
		if err != nil {
			return nil
		}
		return d.router.databaseOf(level, id)
	}
	if _, ok := d.listed[level]; !ok {
		d.listed[level] = d.router.database(level)
		d.router.calls.LSDBReads++
	}
	return d.listed[level]
}

// lsps returns a level's database as entries of a list with the key lsp-id.
func (d *reading) lsps(in instance, level isis.Level, keys object, list string, build func(*record, form) object) []object {
	quirks := d.router.spec.Quirks
	f := form{personality: d.router.personality(), list: list, text: quirks.LSPText, hideCapabilities: quirks.HideCapabilities}
	return each(d.records(in, level, keys["lsp-id"]), func(_ int, rec *record) object {
		f.own = rec.ID.System == in.id
		return rec.entry(f, build)
	})
}

// hostnames returns a list, keyed by system-id, of the names in the databases.
func (d *reading) hostnames(in instance, leaf string) lazy {
	return func(keys object) any {
		var entries []object
		seen := map[isis.SystemID]bool{}
		for _, level := range in.levels {
			for _, rec := range d.records(in, level, keys["system-id"]) {
				for t, err := range rec.TLVs() {
					if id := rec.ID.System; err == nil && t.Type == tlvHostname && !seen[id] {
						seen[id] = true
						entries = append(entries, object{"system-id": id.String(), leaf: string(t.Value)})
					}
				}
			}
		}
		return entries
	}
}

// adjacency is a neighbor on one interface at one level.
type adjacency struct {
	port  string
	level isis.Level
	peer  instance
}

func (d *reading) adjacencies(in instance) []adjacency {
	defer d.router.lock()()
	if !in.linked || d.router.amnesic {
		return nil
	}
	var all []adjacency
	for _, s := range d.router.speakers {
		add := func(port string, peer *speaker) {
			spec := peer.router.spec
			all = append(all, adjacency{port, s.level, instance{id: spec.SystemID, area: spec.Area, levels: spec.Levels}})
		}
		for _, l := range s.links {
			add(fmt.Sprintf(d.router.personality().portFormat, l.end), l.peer)
		}
		for i, l := range s.lans {
			for _, member := range l.members {
				if member != s {
					add(fmt.Sprintf(d.router.personality().portFormat+".%d", s.level, i+1), member)
				}
			}
		}
	}
	return all
}

// interfaces returns a list with one entry for each port that has adjacencies.
func (d *reading) interfaces(in instance, entry func(port string, adjacencies []adjacency) object) lazy {
	return func(object) any {
		return groupBy(d.adjacencies(in), func(a adjacency) string { return a.port }, entry)
	}
}

// alarms returns a level's counters, which are all zero in an unlinked instance.
func (d *reading) alarms(in instance, level isis.Level) alarms {
	if !in.linked {
		return alarms{}
	}
	defer d.router.lock()()
	return d.router.speaker(level).countAlarms()
}
