package sim

import (
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Instances returns the names of the configured IS-IS instances, sorted.
func (r *Router) Instances() []string {
	defer r.lock()()
	var names []string
	for _, in := range r.instances() {
		names = append(names, in.name)
	}
	slices.Sort(names)
	return names
}

// instance is a configured IS-IS instance.
type instance struct {
	name string
	// id is zero in an instance that a Set created, which has no NET.
	id     isis.SystemID
	area   isis.Area
	levels []isis.Level
	// linked marks the one that is part of the simulated network.
	linked bool
	// hidesLevels is Quirks.HideLevels.
	hidesLevels bool
}

func (in instance) net() string { return fmt.Sprintf("%s.%s.00", in.area, in.id) }

// byLevels chooses a model's word for the levels that the instance runs.
func (in instance) byLevels(level1, level2, both string) string {
	if len(in.levels) != 1 {
		return both
	}
	return byLevel(in.levels[0], level1, level2)
}

func byLevel(level isis.Level, level1, level2 string) string {
	if level == isis.Level1 {
		return level1
	}
	return level2
}

func (r *Router) declaredInstances() []instance {
	all := []instance{{r.spec.Instance, r.spec.SystemID, r.spec.Area, r.spec.Levels, true, r.spec.Quirks.HideLevels}}
	for i, name := range r.spec.OtherInstances {
		other := instance{name, r.spec.SystemID, r.spec.Area, r.spec.Levels, false, r.spec.Quirks.HideLevels}
		other.id[0] ^= byte(0x80 + i)
		all = append(all, other)
	}
	return all
}

func (r *Router) instances() []instance {
	declared := r.declaredInstances()
	if r.personality().switches == nil {
		return declared
	}
	var all []instance
	for _, name := range r.personality().switches.instances(r.config) {
		in := instance{name: name}
		if i := slices.IndexFunc(declared, func(d instance) bool { return d.name == name }); i >= 0 {
			in = declared[i]
		}
		all = append(all, in)
	}
	return all
}
