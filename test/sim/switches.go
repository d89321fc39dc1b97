package sim

import (
	"fmt"

	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// switchboard is a platform's writable model and what its switches mean.
type switchboard struct {
	// model is a root with one top node.
	model *schema
	// instancePath locates an IS-IS instance, and node its switches below that, if it has any.
	instancePath func(name string) []*gnmi.PathElem
	node         string
	// instances names the instances in a configuration.
	instances func(config object) []string
	// initial is an instance's configuration, but for its switches.
	initial func(instance) object
	// allOff is the switch subtree with nothing generated.
	allOff object

	generates func(switches object, level isis.Level, tlv uint8) bool
	// turned returns the subtree with the switch over tlv in another position.
	turned func(switches object, level isis.Level, tlv uint8, on bool) object
	// generatesBigTLV is nil where there is no such switch.
	generatesBigTLV func(switches object, level isis.Level) bool
}

type handSwitch struct {
	level isis.Level
	tlv   uint8
}

// configure builds the starting configuration.
func (r *Router) configure(generationOff bool) error {
	board := r.personality().switches
	if board == nil {
		return nil
	}
	for _, in := range r.declaredInstances() {
		steps, err := board.model.resolve(board.instancePath(in.name), false)
		if err != nil {
			return fmt.Errorf("instance %q: %w", in.name, err)
		}
		if _, ok := wildcard(steps); ok {
			return fmt.Errorf("%q cannot name an instance", in.name)
		}
		config := board.initial(in)
		if generationOff && board.node != "" {
			config[board.node] = board.allOff
		}
		r.config = board.model.write(r.config, steps, config, true)
	}
	return nil
}

// switchboard returns nil if the router's release has no switches.
func (r *Router) switchboard() *switchboard {
	if board := r.personality().switches; board != nil && board.node != "" {
		return board
	}
	return nil
}

// withoutSwitches makes the board that of a release from before the switches.
func (b *switchboard) withoutSwitches() {
	b.model.without(b.node)
	b.node = ""
}

// switchPath leads to the switches of the router's own instance.
func (r *Router) switchPath() []step {
	board := r.switchboard()
	steps, _ := board.model.resolve(board.instancePath(r.spec.Instance), false) // configure has checked it
	return append(steps, step{schema: steps[len(steps)-1].child(board.node)})
}

func (r *Router) switches() object {
	if r.switchboard() == nil {
		return nil
	}
	for m := range find(r.config, r.switchPath(), everything) {
		return m.value.(object)
	}
	return nil
}

func (r *Router) setSwitches(switches object) {
	r.reconfigure(func() { r.config = r.switchboard().model.write(r.config, r.switchPath(), switches, true) })
}

// reconfigure makes a change that may move a switch.
func (r *Router) reconfigure(change func()) {
	for _, s := range r.speakers {
		s.countAlarms() // what happened under the old positions counts under them
	}
	change()
	for _, s := range r.speakers {
		s.outdated = s.outdated || r.network.oversized[s]
	}
}

// Generates reports whether the router would send tlv in parts. A platform
// with no switch does, unless GenerationOff or SetGeneration says otherwise.
func (r *Router) Generates(level isis.Level, tlv uint8) bool {
	defer r.lock()()
	return r.generates(level, tlv)
}

func (r *Router) generates(level isis.Level, tlv uint8) bool {
	if board := r.switchboard(); board != nil {
		return board.generates(r.switches(), level, tlv)
	}
	if on, ok := r.byHand[handSwitch{level, tlv}]; ok {
		return on
	}
	return !r.spec.GenerationOff
}

// GeneratesBigTLV reports whether the Big-TLV switch is on.
func (r *Router) GeneratesBigTLV(level isis.Level) bool {
	defer r.lock()()
	return r.generatesBigTLV(level)
}

func (r *Router) generatesBigTLV(level isis.Level) bool {
	board := r.switchboard()
	return board != nil && board.generatesBigTLV != nil && board.generatesBigTLV(r.switches(), level)
}

// SetGeneration moves the switch over tlv, if any, as a person at the CLI
// would. All else that the switch covers moves with it.
func (r *Router) SetGeneration(level isis.Level, tlv uint8, on bool) {
	defer r.lock()()
	if board := r.switchboard(); board != nil {
		r.setSwitches(board.turned(r.switches(), level, tlv, on))
		return
	}
	if r.byHand == nil {
		r.byHand = map[handSwitch]bool{}
	}
	r.reconfigure(func() { r.byHand[handSwitch{level, tlv}] = on })
}

// Config returns the instance's switch subtree as compact JSON: no module
// names, members in the model's order, entries by key, and {} if empty.
func (r *Router) Config() string {
	defer r.lock()()
	if r.switchboard() == nil {
		return "{}"
	}
	steps := r.switchPath()
	if b, ok := (style{filter: configOnly}).appendValue(nil, steps[len(steps)-1].schema, r.switches(), false); ok {
		return string(b)
	}
	return "{}"
}

// SetConfig replaces what Config returns, if the model allows it.
func (r *Router) SetConfig(json string) error {
	defer r.lock()()
	if r.switchboard() == nil {
		return fmt.Errorf("%s has no switches in its models", r.personality().name)
	}
	steps := r.switchPath()
	switches, err := r.personality().decodeJSON(steps[len(steps)-1], []byte(json))
	if err != nil {
		return err
	}
	r.setSwitches(switches.(object))
	return nil
}
