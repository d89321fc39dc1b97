package sim

import (
	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	xrUnifiedModule = "Cisco-IOS-XR-um-router-isis-cfg"
	xrUnifiedTop    = xrUnifiedModule + ":router"
	xrClassicModule = "Cisco-IOS-XR-clns-isis-cfg"
	xrClassicTop    = xrClassicModule + ":isis"
)

const xrUnifiedSchema = xrUnifiedTop + `
	isis
		processes
			process[process-id]
				process-id string(1..36)
				is-type enum(level-1|level-1-2|level-2-only)
				nets
					net[net-id]
						net-id string
				multi-part-tlv
					disable presence
						neighbor empty
						prefix-tlvs empty
						router-capability empty
					disable-levels
						disable-level[level-number]
							level-number u32(1..2)
							neighbor empty
							prefix-tlvs empty
							router-capability empty`

const xrClassicSchema = xrClassicTop + `
	instances
		instance[instance-name]
			instance-name string(1..36)
			running empty
			is-type enum(level1|level2|level1-and2)
			nets
				net[net-name]
					net-name string
			multi-part-tlv-disables
				multi-part-tlv-disable[level]
					level enum(not-set|level1|level2)
					neighbor bool
					prefix bool
					router-capability bool`

// xrUnifiedGroups assumes that disable and a level's entry add up.
func xrUnifiedGroups() groupModel {
	leaves := groupLeaves{"neighbor", "prefix-tlvs", "router-capability"}
	return groupModel{
		read: func(switches object, level isis.Level) groups {
			perLevel := switches.at("disable-levels").entry("disable-level", "level-number", level)
			return leaves.disabled(switches.at("disable")) | leaves.disabled(perLevel)
		},
		write: func(off map[isis.Level]groups) object {
			key := func(level isis.Level) object { return object{"level-number": level} }
			return object{"disable-levels": object{"disable-level": leaves.entries(off, key)}}
		},
	}
}

// xrClassicGroups assumes that not-set means both levels.
func xrClassicGroups() groupModel {
	const list = "multi-part-tlv-disable"
	leaves := groupLeaves{"neighbor", "prefix", "router-capability"}
	return groupModel{
		read: func(switches object, level isis.Level) groups {
			return leaves.disabled(switches.entry(list, "level", "not-set")) | leaves.disabled(switches.entry(list, "level", xrLevel(level)))
		},
		write: func(off map[isis.Level]groups) object {
			return object{list: leaves.entries(off, func(level isis.Level) object { return object{"level": xrLevel(level)} })}
		},
	}
}

func xrLevel(level isis.Level) string { return byLevel(level, "level1", "level2") }

func xrProcesses(config object) object { return config.at(xrUnifiedTop, "isis", "processes") }

func xrUnifiedProcess(in instance) object {
	return object{
		"process-id": in.name,
		"is-type":    in.byLevels("level-1", "level-2-only", "level-1-2"),
		"nets":       when(!in.id.IsZero(), object{"net": []object{{"net-id": in.net()}}}),
	}
}

func xrClassicInstance(in instance) object {
	return object{
		"instance-name": in.name,
		"running":       true,
		"is-type":       in.byLevels("level1", "level2", "level1-and2"),
		"nets":          when(!in.id.IsZero(), object{"net": []object{{"net-name": in.net()}}}),
	}
}

func xrUnifiedSwitches(model *schema) *switchboard {
	m := xrUnifiedGroups()
	return &switchboard{
		model: model,
		instancePath: func(name string) []*gnmi.PathElem {
			return elems("router", "isis", "processes", "process", "process-id="+name)
		},
		node:      "multi-part-tlv",
		instances: func(config object) []string { return xrProcesses(config).column("process", "process-id") },
		initial:   xrUnifiedProcess,
		allOff:    object{"disable": object{}},
		generates: m.generates,
		turned:    m.turned,
	}
}

func xrClassicSwitches(model *schema) *switchboard {
	m := xrClassicGroups()
	return &switchboard{
		model: model,
		instancePath: func(name string) []*gnmi.PathElem {
			return elems("isis", "instances", "instance", "instance-name="+name)
		},
		node: "multi-part-tlv-disables",
		instances: func(config object) []string {
			return config.at(xrClassicTop, "instances").column("instance", "instance-name")
		},
		initial:   xrClassicInstance,
		allOff:    object{"multi-part-tlv-disable": []object{{"level": "not-set", "neighbor": true, "prefix": true, "router-capability": true}}},
		generates: m.generates,
		turned:    m.turned,
	}
}

// xrClassicMirror shows a new release's configuration in the older model.
func xrClassicMirror(d *reading) object {
	return object{"instances": object{"instance": each(d.instances, func(_ int, in instance) object {
		switches := xrProcesses(d.config).entry("process", "process-id", in.name).at("multi-part-tlv")
		return xrClassicInstance(in).with("multi-part-tlv-disables", xrClassicGroups().write(xrUnifiedGroups().readLevels(switches)))
	})}}
}

// xrUnifiedMirror shows an old release's configuration in the unified model.
func xrUnifiedMirror(d *reading) object {
	processes := each(d.instances, func(_ int, in instance) object { return xrUnifiedProcess(in) })
	return object{"isis": object{"processes": object{"process": processes}}}
}
