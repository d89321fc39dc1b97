package sim

import (
	"iter"

	"github.com/openconfig/gnmi/proto/gnmi"
)

// match is a node that a path has found.
type match struct {
	// entries holds, for each step, the list entry that was taken, or nil.
	// It is valid until the next match.
	entries []object
	value   any
}

// find yields what steps lead to. A keyed list is yielded entry by entry.
func find(tree object, steps []step, f filter) iter.Seq[match] {
	return func(yield func(match) bool) {
		entries := make([]object, len(steps))
		var descend func(depth int, value any) bool
		descend = func(depth int, value any) bool {
			if value == nil || depth == len(steps) {
				return value == nil || yield(match{entries, value})
			}
			st := steps[depth]
			if f.hides(st.schema) {
				return true
			}
			member := value.(object).member(st.id, st.given)
			if len(st.keys) == 0 {
				return descend(depth+1, member)
			}
			list, _ := member.([]object)
			for _, entry := range list {
				if entries[depth] = entry; st.matches(entry, st.given) && !descend(depth+1, entry) {
					return false
				}
			}
			return true
		}
		descend(0, tree)
	}
}

// filter is a Get's data type.
type filter int

const (
	everything filter = iota
	configOnly
	stateOnly
)

func filterOf(dataType gnmi.GetRequest_DataType) filter {
	switch dataType {
	case gnmi.GetRequest_ALL:
		return everything
	case gnmi.GetRequest_CONFIG:
		return configOnly
	default:
		return stateOnly
	}
}

// hides reports whether s and all below it are left out.
func (f filter) hides(s *schema) bool {
	return f == configOnly && s.state || f == stateOnly && !s.state && s.typ != nil && !s.isKey
}

// keepsBare reports whether s is shown with no member but its keys.
func (f filter) keepsBare(s *schema) bool {
	return (s.isList || s.presence) && (f != stateOnly || s.state)
}
