package sim

import "github.com/isisfabric/isis-fabric-operator/internal/isis"

const ietfUnknownSchema = `
unknown-tlvs
	unknown-tlv[]
		type u16
		length u16
		value string`

var ietfLSPSchema = `
lsp-id string
decoded-completed bool
raw-data string
checksum u16
remaining-lifetime u16
sequence u32
attributes
	lsp-flags* identity
dynamic-hostname string
holo-isis:area-addresses* string
router-capabilities
	router-capability[]
		flags
			router-capability-flags* identity` + indent(2, ietfUnknownSchema) + `
is-neighbor
	neighbor[neighbor-id]
		neighbor-id string
		instances
			instance[id]
				id u32
				default-metric
					metric u8
extended-is-neighbor
	neighbor[neighbor-id]
		neighbor-id string
		instances
			instance[id]
				id u32
				metric u32
				local-if-ipv4-addrs
					local-if-ipv4-addr* string
				remote-if-ipv4-addrs
					remote-if-ipv4-addr* string
extended-ipv4-reachability
	prefixes[]
		up-down bool
		ip-prefix string
		prefix-len u8
		metric u32` + ietfUnknownSchema

func ietfLSP(rec *record, f form) object {
	c := rec.decode()
	return object{
		"lsp-id":             rec.ID.String(),
		"decoded-completed":  true,
		"raw-data":           ColonHex.spell(rec.pdu),
		"checksum":           rec.Checksum,
		"remaining-lifetime": rec.Lifetime,
		"sequence":           rec.Sequence,
		"attributes": object{"lsp-flags": flagNames(map[string]bool{
			"lsp-l1-system-flag":               rec.Flags&0x01 != 0,
			"lsp-l2-system-flag":               rec.Flags&0x02 != 0,
			"lsp-overload-flag":                rec.Flags&isis.FlagOverload != 0,
			"lsp-attached-default-metric-flag": rec.Flags&isis.FlagAttached != 0,
		})},
		"dynamic-hostname": when(c.hostname != "", c.hostname),
		"area-addresses":   c.areas,
		"router-capabilities": object{"router-capability": each(c.capabilities, func(_ int, c capability) object {
			flags := flagNames(map[string]bool{"router-capability-flooding-flag": c.flood, "router-capability-down-flag": c.down})
			return object{"flags": object{"router-capability-flags": flags}, "unknown-tlvs": when(!f.hideCapabilities, ietfUnknown(c.unknown))}
		})},
		"unknown-tlvs": ietfUnknown(c.unknown),
		// These are large as objects, and once rendered they are not needed again.
		"is-neighbor":                lazy(func(object) any { return ietfNeighbors(rec.decode().narrow) }),
		"extended-is-neighbor":       lazy(func(object) any { return ietfNeighbors(rec.decode().neighbors) }),
		"extended-ipv4-reachability": lazy(func(object) any { return ietfPrefixes(rec.decode().prefixes) }),
	}
}

func ietfUnknown(tlvs []isis.TLV) object {
	return object{"unknown-tlv": each(tlvs, func(_ int, t isis.TLV) object {
		return object{"type": t.Type, "length": len(t.Value), "value": ColonHex.spell(t.Value)}
	})}
}

// ietfNeighbors serves both kinds of neighbor: the schema picks the leaves.
func ietfNeighbors(neighbors []neighbor) object {
	return object{"neighbor": groupBy(neighbors, func(n neighbor) string { return n.id.String() }, func(id string, group []neighbor) object {
		return object{"neighbor-id": id, "instances": object{"instance": each(group, func(i int, n neighbor) object {
			return object{
				"id":                   i,
				"metric":               n.metric,
				"default-metric":       object{"metric": n.metric},
				"local-if-ipv4-addrs":  object{"local-if-ipv4-addr": n.address(subLocalAddress)},
				"remote-if-ipv4-addrs": object{"remote-if-ipv4-addr": n.address(subRemoteAddress)},
			}
		})}}
	})}
}

func ietfPrefixes(prefixes []prefix) object {
	return object{"prefixes": each(prefixes, func(_ int, p prefix) object {
		return object{"up-down": p.down, "ip-prefix": p.Addr().String(), "prefix-len": p.Bits(), "metric": p.metric}
	})}
}
