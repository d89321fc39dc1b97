package sim

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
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

// matches reports whether an entry of list s has the given keys.
func (s *schema) matches(entry, keys object) bool {
	for _, name := range s.keys {
		if want, ok := keys[name]; ok && !s.child(name).typ.same(entry[name], want) {
			return false
		}
	}
	return true
}

func (s *schema) compareKeys(a, b object) int {
	for _, name := range s.keys {
		order := strings.Compare(textOf(a[name]), textOf(b[name]))
		if s.child(name).typ.isNumber() {
			order = cmp.Compare(number(a[name]), number(b[name]))
		}
		if order != 0 {
			return order
		}
	}
	return 0
}

// merge lays the members of over on those of base, at every depth.
func (s *schema) merge(base, over object) object {
	merged := make(object, len(base)+len(over))
	maps.Copy(merged, base)
	for _, c := range s.children {
		switch value := over[c.id].(type) {
		case nil:
		case object:
			if under, ok := base[c.id].(object); ok {
				value = c.merge(under, value)
			}
			merged[c.id] = value
		case []object:
			merged[c.id] = c.mergeEntries(base.list(c.id), value)
		default:
			merged[c.id] = value
		}
	}
	return merged
}

func (s *schema) mergeEntries(base, over []object) []object {
	merged := slices.Clone(base)
	for _, entry := range over {
		if i := slices.IndexFunc(merged, func(e object) bool { return s.matches(e, entry) }); i >= 0 {
			merged[i] = s.merge(merged[i], entry)
		} else {
			merged = append(merged, entry)
		}
	}
	slices.SortFunc(merged, s.compareKeys)
	return merged
}

// write returns tree with value at the end of steps, whose keys must be
// literal. Whatever is missing on the way is created, as on a router.
func (s *schema) write(tree object, steps []step, value any, replace bool) object {
	if replace {
		tree = s.erase(tree, steps)
	}
	for _, st := range slices.Backward(steps) {
		if entry, ok := value.(object); ok && st.isList {
			value = []object{st.merge(entry, st.given)}
		}
		value = object{st.id: value}
	}
	return s.merge(tree, value.(object))
}

// erase returns tree without what steps match. A presence container or list
// entry stays when its last leaf goes.
func (s *schema) erase(tree object, steps []step) object {
	if len(steps) == 0 || tree == nil {
		return nil
	}
	st, rest := steps[0], steps[1:]
	switch value := tree[st.id].(type) {
	case []object:
		var kept []object
		for _, entry := range value {
			if !st.matches(entry, st.given) {
				kept = append(kept, entry)
			} else if len(rest) > 0 {
				kept = append(kept, st.erase(entry, rest))
			}
		}
		return tree.with(st.id, kept)
	case object:
		return tree.with(st.id, when(len(rest) > 0, st.erase(value, rest)))
	}
	return tree.with(st.id, nil)
}
