package sim

import (
	"slices"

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

const openConfigSystemTop = "openconfig-system:system"

const openConfigSystemSchema = openConfigSystemTop + `
	state ro
		software-version string`

// anyOpenConfig is a read-only platform whose deviations remove the named nodes.
func anyOpenConfig(name string, version any, networkInstance, isisVersion string, deviations ...string) *personality {
	root := parseSchema(openConfigSchema, openConfigSystemSchema).without(deviations...)
	encodings := []gnmi.Encoding{plainJSON, ietfJSON, protobuf}
	return &personality{
		name:            name,
		defaultInstance: "core",
		models:          openConfigModels(isisVersion),
		origins:         map[string]origin{"": {root: root}, "openconfig": {root: root}},
		trees: map[string]func(*reading) object{
			openConfigTop:       openConfigTree(networkInstance),
			openConfigSystemTop: fixed(object{"state": object{"software-version": version}}),
		},
		advertised:         encodings,
		getEncodings:       encodings,
		subscribeEncodings: encodings,
		streamsLeaves:      true,
	}
}

func junos(r release, versionFormat string) *personality {
	p := anyOpenConfig("Junos", r.dressed(versionFormat), "DEFAULT", "1.6.0")
	if r.before(23, 2) {
		p.origins[""].root.without("global/state/net", "global/state/level-capability")
	}
	p.undefinedAsText = true
	p.portFormat = "et-0/0/%d"
	p.models = slices.Concat(p.models, models("Juniper Networks, Inc.", "junos-conf-root@2024-01-01", "junos-conf-protocols@2024-01-01"))
	// It advertises the encodings of Get, which Subscribe refuses.
	p.advertised, p.getEncodings = []gnmi.Encoding{ascii, ietfJSON}, []gnmi.Encoding{ietfJSON}
	p.subscribeEncodings = []gnmi.Encoding{protobuf, plainJSON}
	p.getsOnlyConfig, p.quirks = true, Quirks{Prefix: true}
	return p
}

const openConfigComponentsTop = "openconfig-platform:components"

const openConfigComponentsSchema = openConfigComponentsTop + `
	component[name]
		name string
		state ro
			software-version string`

func eos(r release) *personality {
	version := r.dressed("%s-41757195 (engineering build)")
	p := anyOpenConfig("EOS", version, "default", "1.7.0", "capability/undefined-subtlvs", "undefined-tlvs",
		"lsp/state/sequence-number", "lsp/state/remaining-lifetime", "lsp/state/flags",
		"tlv/hostname", "tlv/area-address", "tlv/is-reachability")
	p.portFormat = "Ethernet%d"
	root := joinRoots(p.origins[""].root, parseSchema(openConfigComponentsSchema))
	if r.before(4, 30) {
		root.without("system/state/software-version")
	}
	p.origins = map[string]origin{"": {root: root}, "openconfig": {root: root}}
	p.trees[openConfigComponentsTop] = fixed(object{"component": []object{
		{"name": "Aboot", "state": object{"software-version": "6.1.7"}},
		{"name": "EOS", "state": object{"software-version": version}},
	}})
	p.models = slices.Concat(p.models, models("Arista Networks <http://arista.com/>", "arista-exp-eos@", "arista-isis-augments@", "arista-isis-deviations@"))
	p.qualifiesTop, p.quirks = true, Quirks{Absent: AbsentNoUpdate}
	return p
}

const srLinuxSystemTop = "srl_nokia-system:system"

// srLinuxSchema is all that is simulated of the native models.
const srLinuxSchema = srLinuxSystemTop + `
	srl_nokia-system-info:information
		version string ro`

func srLinux(r release) *personality {
	version := r.dressed("v%s-312-ga0c5002f15")
	p := anyOpenConfig("SR Linux", version, "DEFAULT", "1.7.0", "capability/undefined-subtlvs", "undefined-tlvs", "lsp/state/is-type")
	p.portFormat = "ethernet-1/%d"
	p.models = slices.Concat(p.models, models("Nokia",
		"urn:nokia.com:srlinux:net-inst:network-instance:srl_nokia-network-instance@2025-03-31",
		"urn:nokia.com:srlinux:isis:isis:srl_nokia-isis@2025-03-31"))
	p.origins[""] = origin{root: parseSchema(srLinuxSchema)}
	p.trees[srLinuxSystemTop] = fixed(object{"information": object{"version": version}})
	p.getEncodings = []gnmi.Encoding{ietfJSON, protobuf}
	p.quirks = Quirks{Absent: AbsentEmptyValue, CallsPerMinute: 60}
	return p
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
