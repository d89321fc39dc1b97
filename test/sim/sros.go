package sim

import (
	"slices"
	"strconv"

	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	srosConfigTop = "nokia-conf:configure"
	srosStateTop  = "nokia-state:state"
	srosRouter    = "Base"
)

const srosConfigSchema = srosConfigTop + `
	router[router-name]
		router-name string(1..64)
		isis[isis-instance]
			isis-instance u32(0..127)
			admin-state enum(enable|disable)
			level-capability enum(1|2|1/2)
			system-id string(14)
			area-address* string
			multi-part-tlv
				neighbor bool
				srlg bool`

const srosStateSchema = srosStateTop + ` ro
	system
		oper-name string
		version
			version-number string
	router[router-name]
		router-name string(1..64)
		isis[isis-instance]
			isis-instance u32(0..127)
			oper-state enum
			oper-system-id string
			l1-state enum
			l2-state enum
			hostname[system-id]
				system-id string
				host-name string
			interface[interface-name]
				interface-name string
				adjacency[adjacency-index]
					adjacency-index u32
					oper-state enum
					level enum
					neighbor
						system-id string
			multi-part-tlv
				statistics
					tlv[tlv-type,level-number]
						tlv-type u32
						level-number enum(1|2)
						mp-tlv-originated u32
						mp-tlv-truncated u32
			database[level-number,lsp-id]
				level-number enum(1|2)
				lsp-id string
				seq u32
				checksum u32
				lifetime-remain u32
				zero-rtl bool
				used-len u32
				alloc-len u32
				value string`

func srOS(r release) *personality {
	config, openConfig := parseSchema(srosConfigSchema), parseSchema(openConfigSchema).without("link-state-database")
	state, switches := parseSchema(srosStateSchema), srosSwitches(config)
	if r.before(26, 3) {
		state.without("multi-part-tlv")
		switches.withoutSwitches()
	}
	return &personality{
		name:            "SR OS",
		defaultInstance: "0",
		portFormat:      "to-port-%d",
		models:          slices.Concat(openConfigModels("1.1.0"), models("Nokia", "nokia-conf@"+string(r), "nokia-state@"+string(r))),
		origins: map[string]origin{
			"":           {root: joinRoots(config, state, openConfig)},
			"openconfig": {root: openConfig},
		},
		trees:              map[string]func(*reading) object{srosStateTop: srosState, openConfigTop: openConfigTree(srosRouter)},
		switches:           switches,
		refusesSomeKeys:    true,
		advertised:         []gnmi.Encoding{plainJSON, gnmi.Encoding_BYTES, protobuf, ietfJSON},
		getEncodings:       []gnmi.Encoding{plainJSON, ietfJSON, protobuf},
		subscribeEncodings: []gnmi.Encoding{plainJSON, ietfJSON, protobuf},
		quirks:             Quirks{Absent: AbsentNoUpdate},
		qualifiesTop:       true,
		streamsLeaves:      true,
		takesScalars:       true,
	}
}

// srosLeaf names the switch over a TLV. What each covers is inferred.
func srosLeaf(tlv uint8) string {
	switch {
	case groupOf(tlv) == neighborGroup:
		return "neighbor"
	case tlv == 138 || tlv == 238:
		return "srlg"
	}
	return ""
}

func srosSwitches(model *schema) *switchboard {
	return &switchboard{
		model: model,
		instancePath: func(name string) []*gnmi.PathElem {
			return elems("configure", "router", "router-name="+srosRouter, "isis", "isis-instance="+name)
		},
		node: "multi-part-tlv",
		instances: func(config object) []string {
			return config.at(srosConfigTop).entry("router", "router-name", srosRouter).column("isis", "isis-instance")
		},
		initial: func(in instance) object {
			return object{
				"admin-state":  "enable",
				"system-id":    in.id.String(),
				"area-address": []any{string(in.area)},
				// 1/2 is the default, which the configuration does not show.
				"level-capability": when(len(in.levels) == 1 && !in.hidesLevels, in.byLevels("1", "2", "")),
			}
		},
		allOff: object{"neighbor": false, "srlg": false},
		generates: func(switches object, _ isis.Level, tlv uint8) bool {
			return srosLeaf(tlv) != "" && switches[srosLeaf(tlv)] != false
		},
		turned: func(switches object, _ isis.Level, tlv uint8, on bool) object {
			if srosLeaf(tlv) == "" {
				return switches
			}
			return switches.with(srosLeaf(tlv), when(!on, false))
		},
	}
}

func srosState(d *reading) object {
	instances := each(d.running(), func(_ int, in instance) object {
		number, _ := strconv.Atoi(in.name) // the configuration's model has checked it
		return object{
			"isis-instance":  number,
			"oper-state":     "up",
			"oper-system-id": in.id.String(),
			"l1-state":       in.byLevels("on", "off", "on"),
			"l2-state":       in.byLevels("off", "on", "on"),
			"hostname":       d.hostnames(in, "host-name"),
			"interface":      d.interfaces(in, srosInterface),
			"multi-part-tlv": object{"statistics": object{"tlv": lazy(func(object) any { return srosCounters(d, in) })}},
			"database": lazy(func(keys object) any {
				var entries []object
				for _, level := range in.levels {
					if keys["level-number"] == nil || keys["level-number"] == textOf(level) {
						entries = append(entries, d.lsps(in, level, keys, "database", srosLSP)...)
					}
				}
				return entries
			}),
		}
	})
	return object{
		"system": object{"oper-name": d.router.Name(), "version": object{"version-number": d.router.personality().release.dressed("B-%s")}},
		"router": []object{{"router-name": srosRouter, "isis": instances}},
	}
}

func srosInterface(port string, adjacencies []adjacency) object {
	return object{"interface-name": port, "adjacency": each(adjacencies, func(i int, a adjacency) object {
		return object{
			"adjacency-index": i + 1,
			"oper-state":      "up",
			"level":           byLevel(a.level, "l1", "l2"),
			"neighbor":        object{"system-id": a.peer.id.String()},
		}
	})}
}

func srosCounters(d *reading, in instance) []object {
	return each(in.levels, func(_ int, level isis.Level) object {
		a := d.alarms(in, level)
		return object{"tlv-type": tlvNeighbors, "level-number": textOf(level), "mp-tlv-originated": a.originated, "mp-tlv-truncated": a.truncated}
	})
}

func srosLSP(rec *record, f form) object {
	buffer := rec.pdu
	if f.own { // its own LSPs sit in buffers of the full size
		buffer = slices.Concat(buffer, make([]byte, max(0, lspSize-len(buffer))))
	}
	return object{
		"level-number":    textOf(rec.Level),
		"lsp-id":          rec.ID.String(),
		"seq":             rec.Sequence,
		"checksum":        rec.Checksum,
		"lifetime-remain": rec.Lifetime,
		"zero-rtl":        rec.Purged(),
		"used-len":        len(rec.pdu),
		"alloc-len":       len(buffer),
		"value":           "0x" + PlainHex.spell(buffer),
	}
}
