package sim

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const openConfigLSPSchema = `
lsp-id string
state
	lsp-id string
	sequence-number u32
	remaining-lifetime u16
	checksum u16
	pdu-length u16
	pdu-type enum
	is-type u8
	flags* enum
tlvs
	tlv[type]
		type identity
		state
			type identity
		area-address
			state
				address* string
		hostname
			state
				hostname* string
		router-capabilities
			capability[instance-number]
				instance-number u32
				state
					instance-number u32
					router-id string
					flags* enum
				undefined-subtlvs
					undefined-subtlv[type]
						type u8
						state
							type u8
							length u8
							value binary
		is-reachability
			neighbors
				neighbor[system-id]
					system-id string
					state
						system-id string
					default-metric
						state
							metric u8
		extended-is-reachability
			neighbors
				neighbor[system-id]
					system-id string
					state
						system-id string
					instances
						instance[id]
							id u64
							state
								id u64
								metric u32
		extended-ipv4-reachability
			prefixes
				prefix[prefix]
					prefix string
					state
						prefix string
						metric u32
						up-down bool
undefined-tlvs
	undefined-tlv[type]
		type u8
		state
			type u8
			length u8
			value binary`

func openConfigLSP(rec *record, f form) object {
	c := rec.decode()
	var tlvs []object
	add := func(present bool, identity, node string, value object) {
		if present {
			tlvs = append(tlvs, withState(object{"type": "openconfig-isis-lsdb-types:" + identity}, object{}, object{node: value}))
		}
	}
	add(c.areas != nil, "AREA_ADDRESSES", "area-address", object{"state": object{"address": c.areas}})
	add(c.hostname != "", "DYNAMIC_NAME", "hostname", object{"state": object{"hostname": []any{c.hostname}}})
	add(c.capabilities != nil, "ROUTER_CAPABILITY", "router-capabilities", openConfigCapabilities(c.capabilities, f))
	add(c.narrow != nil, "IIS_NEIGHBORS", "is-reachability", openConfigNeighbors(c.narrow))
	add(c.neighbors != nil, "EXTENDED_IS_REACHABILITY", "extended-is-reachability", openConfigNeighbors(c.neighbors))
	add(c.prefixes != nil, "EXTENDED_IPV4_REACHABILITY", "extended-ipv4-reachability", openConfigPrefixes(c.prefixes))
	state := object{
		"sequence-number":    rec.Sequence,
		"remaining-lifetime": rec.Lifetime,
		"checksum":           rec.Checksum,
		"pdu-length":         len(rec.pdu),
		"pdu-type":           byLevel(rec.Level, "LEVEL_1", "LEVEL_2"),
		"is-type":            min(rec.Flags&0x03, 2),
		"flags": flagNames(map[string]bool{
			"PARTITION_REPAIR": rec.Flags&isis.FlagPartition != 0,
			"ATTACHED_DEFAULT": rec.Flags&isis.FlagAttached != 0,
			"OVERLOAD":         rec.Flags&isis.FlagOverload != 0,
		}),
	}
	return withState(object{"lsp-id": rec.ID.String()}, state, object{
		"tlvs":           object{"tlv": tlvs},
		"undefined-tlvs": object{"undefined-tlv": openConfigUndefined(c.unknown, f)},
	})
}

func openConfigCapabilities(capabilities []capability, f form) object {
	return object{"capability": each(capabilities, func(i int, c capability) object {
		state := object{"router-id": c.routerID.String(), "flags": flagNames(map[string]bool{"FLOOD": c.flood, "DOWN": c.down})}
		undefined := when(!f.hideCapabilities, object{"undefined-subtlv": openConfigUndefined(c.unknown, f)})
		return withState(object{"instance-number": i}, state, object{"undefined-subtlvs": undefined})
	})}
}

// openConfigUndefined is keyed by type alone, so repeats collapse.
func openConfigUndefined(tlvs []isis.TLV, f form) []object {
	return groupBy(tlvs, func(t isis.TLV) string { return textOf(t.Type) }, func(_ string, group []isis.TLV) object {
		t := group[len(group)-1]
		var value any = slices.Clone(t.Value)
		if f.personality.undefinedAsText {
			value = "0x" + ColonHex.spell(t.Value) // Juniper publishes the type, but not the spelling
		}
		return withState(object{"type": t.Type}, object{"length": len(t.Value), "value": when(len(t.Value) > 0, value)}, object{})
	})
}

// openConfigNeighbors loses the pseudonode number. It serves both kinds of
// neighbor: the schema picks the leaves.
func openConfigNeighbors(neighbors []neighbor) object {
	entries := groupBy(neighbors, func(n neighbor) string { return n.id.System.String() }, func(id string, group []neighbor) object {
		return withState(object{"system-id": id}, object{}, object{
			"default-metric": object{"state": object{"metric": group[0].metric}},
			"instances": object{"instance": each(group, func(i int, n neighbor) object {
				return withState(object{"id": i}, object{"metric": n.metric}, object{})
			})},
		})
	})
	return object{"neighbors": object{"neighbor": entries}}
}

func openConfigPrefixes(prefixes []prefix) object {
	return object{"prefixes": object{"prefix": groupBy(prefixes, prefix.String, func(text string, group []prefix) object {
		return withState(object{"prefix": text}, object{"metric": group[0].metric, "up-down": group[0].down}, object{})
	})}}
}
