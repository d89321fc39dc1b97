package sim

import (
	"maps"
	"reflect"
	"slices"
	"strconv"
	"sync"
)

// object is a container or list entry, whose members its schema describes. A
// member is an object, a []object, a leaf's value, a []any of those, a lazy, or
// nil. An object is never changed once it is in a tree.
type object map[string]any

// lazy is a member that is built only if a path reaches it. For a list, keys are
// those that the path gives: it may leave out the entries that do not match.
type lazy func(keys object) any

// memoKey holds an object's rendered JSON. It can be no node's name.
const memoKey = " memo"

// memoized makes o remember how it was rendered.
func (o object) memoized() object {
	o[memoKey] = new(sync.Map)
	return o
}

// member returns a member, building it if need be.
func (o object) member(id string, keys object) any {
	if build, ok := o[id].(lazy); ok {
		return build(keys)
	}
	return o[id]
}

// at descends through containers, and returns nil if one is absent.
func (o object) at(ids ...string) object {
	for _, id := range ids {
		o, _ = o[id].(object)
	}
	return o
}

func (o object) list(id string) []object {
	entries, _ := o[id].([]object)
	return entries
}

// entry returns the entry of a list that has one key, or nil.
func (o object) entry(id, key string, value any) object {
	for _, e := range o.list(id) {
		if textOf(e[key]) == textOf(value) {
			return e
		}
	}
	return nil
}

// column returns one leaf of every entry of a list.
func (o object) column(id, leaf string) []string {
	var texts []string
	for _, e := range o.list(id) {
		texts = append(texts, textOf(e[leaf]))
	}
	return texts
}

// with returns a copy of o with one member replaced.
func (o object) with(id string, value any) object {
	changed := make(object, len(o)+1)
	maps.Copy(changed, o)
	changed[id] = value
	return changed
}

// each makes a list with one entry for each item.
func each[T any](items []T, entry func(int, T) object) []object {
	entries := make([]object, len(items))
	for i, item := range items {
		entries[i] = entry(i, item)
	}
	return entries
}

// groupBy makes a list with one entry for each key, in the order of first appearance.
func groupBy[T any](items []T, key func(T) string, entry func(key string, group []T) object) []object {
	var order []string
	groups := map[string][]T{}
	for _, item := range items {
		k := key(item)
		if groups[k] == nil {
			order = append(order, k)
		}
		groups[k] = append(groups[k], item)
	}
	return each(order, func(_ int, k string) object { return entry(k, groups[k]) })
}

// when returns value, or an absent member.
func when(present bool, value any) any {
	if !present {
		return nil
	}
	return value
}

// flagNames makes a leaf-list of the names that are set.
func flagNames(flags map[string]bool) []any {
	var names []any
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		if flags[name] {
			names = append(names, name)
		}
	}
	return names
}

func number(value any) uint64 {
	v := reflect.ValueOf(value)
	if v.CanInt() {
		return uint64(v.Int())
	}
	return v.Uint()
}

// textOf spells a string or number.
func textOf(value any) string {
	if s, ok := value.(string); ok || value == nil {
		return s
	}
	return strconv.FormatUint(number(value), 10)
}
