package sim

import (
	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const openConfigTop = "openconfig-network-instance:network-instances"

var openConfigSchema = openConfigTop + `
	network-instance[name]
		name string
		config
			name string
		state ro
			name string
			type identity
		protocols
			protocol[identifier,name]
				identifier identity
				name string
				config
					identifier identity
					name string
				state ro
					identifier identity
					name string
				isis
					global
						config
							net* string
							level-capability enum
						state ro
							net* string
							level-capability enum
					interfaces
						interface[interface-id]
							interface-id string
							levels
								level[level-number]
									level-number u8(1..2)
									adjacencies ro
										adjacency[system-id]
											system-id string
											state
												system-id string
												adjacency-state enum
												adjacency-type enum
												neighbor-circuit-type enum
												area-address* string
					levels
						level[level-number]
							level-number u8(1..2)
							state ro
								level-number u8
								enabled bool
							link-state-database ro
								lsp[lsp-id]` + indent(9, openConfigLSPSchema)

func openConfigModels(isisVersion string) []*gnmi.ModelData {
	return models("OpenConfig working group", "openconfig-interfaces@3.0.0", "openconfig-network-instance@4.1.0",
		"openconfig-isis@"+isisVersion, "openconfig-isis-lsdb-types@0.4.2")
}

func openConfigLevels(in instance) string { return in.byLevels("LEVEL_1", "LEVEL_2", "LEVEL_1_2") }

// withState returns an entry with those keys, which repeats them under state.
func withState(keys, state, members object) object {
	for name, value := range keys {
		members[name], state[name] = value, value
	}
	members["state"] = state
	return members
}

func openConfigTree(networkInstance string) func(*reading) object {
	return func(d *reading) object {
		protocols := each(d.running(), func(_ int, in instance) object {
			keys := object{"identifier": "openconfig-policy-types:ISIS", "name": in.name}
			return withState(keys, object{}, object{"config": keys, "isis": openConfigInstance(d, in)})
		})
		keys := object{"name": networkInstance}
		state := object{"type": "openconfig-network-instance-types:DEFAULT_INSTANCE"}
		return object{"network-instance": []object{withState(keys, state, object{"config": keys, "protocols": object{"protocol": protocols}})}}
	}
}

func openConfigInstance(d *reading, in instance) object {
	global := object{"net": []any{in.net()}, "level-capability": when(!in.hidesLevels, openConfigLevels(in))}
	return object{
		"global":     object{"config": when(!d.router.spec.Quirks.HideOpenConfigConfig, global), "state": global},
		"interfaces": object{"interface": d.interfaces(in, openConfigInterface)},
		"levels": object{"level": each(in.levels, func(_ int, level isis.Level) object {
			lsps := lazy(func(keys object) any { return d.lsps(in, level, keys, "link-state-database", openConfigLSP) })
			return withState(object{"level-number": level}, object{"enabled": true}, object{"link-state-database": object{"lsp": lsps}})
		})},
	}
}

func openConfigInterface(port string, adjacencies []adjacency) object {
	levels := groupBy(adjacencies, func(a adjacency) string { return textOf(a.level) }, func(_ string, group []adjacency) object {
		return object{"level-number": group[0].level, "adjacencies": object{"adjacency": each(group, func(_ int, a adjacency) object {
			return withState(object{"system-id": a.peer.id.String()}, object{
				"adjacency-state":       "UP",
				"adjacency-type":        byLevel(a.level, "LEVEL_1", "LEVEL_2"),
				"neighbor-circuit-type": openConfigLevels(a.peer),
				"area-address":          []any{string(a.peer.area)},
			}, object{})
		})}}
	})
	return object{"interface-id": port, "levels": object{"level": levels}}
}
