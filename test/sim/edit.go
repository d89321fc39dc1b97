package sim

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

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
