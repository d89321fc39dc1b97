package sim

import (
	"slices"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	xeNativeTop = "Cisco-IOS-XE-native:native"
	xeOperTop   = "Cisco-IOS-XE-isis-oper:isis-oper-data"
)

const xeInstanceSchema = `
net[tag]
	tag string
is-type
	levels enum(level-1|level-1-2|level-2-only)
multi-part-tlv
	disable[levels]
		levels enum(level-1|level-2)
		neighbor empty
		prefix empty
		router-capability empty`

var xeNativeSchema = xeNativeTop + `
	hostname string
	router
		Cisco-IOS-XE-isis:isis presence` + indent(3, xeInstanceSchema) + `
		Cisco-IOS-XE-isis:isis-container
			isis[area-tag]
				area-tag string(1..255)` + indent(4, xeInstanceSchema)

const xeOperSchema = xeOperTop + ` ro
	isis-instance[tag]
		tag string
		isis-neighbor[system-id,level,if-name]
			system-id string
			level enum
			if-name string
			state enum`

func iosXE() *personality {
	native, openConfig := parseSchema(xeNativeSchema), parseSchema(openConfigSchema).without("isis/levels")
	return &personality{
		name:       "IOS XE",
		portFormat: "GigabitEthernet%d",
		models: slices.Concat(
			openConfigModels("0.2.1"),
			models(cisco, "Cisco-IOS-XE-native@2023-11-01", "Cisco-IOS-XE-isis@2023-11-01", "Cisco-IOS-XE-isis-oper@2022-11-01"),
		),
		origins: map[string]origin{
			"rfc7951":    {root: joinRoots(native, parseSchema(xeOperSchema), openConfig), needsModules: true},
			"openconfig": {root: openConfig},
			"":           {root: openConfig},
		},
		trees: map[string]func(*reading) object{
			xeNativeTop:   func(d *reading) object { return object{"hostname": d.router.Name()} },
			xeOperTop:     xeOper,
			openConfigTop: openConfigTree("default"),
		},
		switches:         xeSwitches(native),
		advertised:       []gnmi.Encoding{plainJSON, ietfJSON, protobuf},
		getEncodings:     []gnmi.Encoding{ietfJSON},
		qualifiesTop:     true,
		refusesSubscribe: codes.Unimplemented,
	}
}

func xeSwitches(model *schema) *switchboard {
	leaves := groupLeaves{"neighbor", "prefix", "router-capability"}
	name := func(level isis.Level) string { return byLevel(level, "level-1", "level-2") }
	m := groupModel{
		read: func(switches object, level isis.Level) groups {
			return leaves.disabled(switches.entry("disable", "levels", name(level)))
		},
		write: func(off map[isis.Level]groups) object {
			return object{"disable": leaves.entries(off, func(level isis.Level) object { return object{"levels": name(level)} })}
		},
	}
	return &switchboard{
		model: model,
		instancePath: func(tag string) []*gnmi.PathElem {
			if tag == "" {
				return elems("native", "router", "isis")
			}
			return elems("native", "router", "isis-container", "isis", "area-tag="+tag)
		},
		node: "multi-part-tlv",
		instances: func(config object) []string {
			router := config.at(xeNativeTop, "router")
			tags := router.at("isis-container").column("isis", "area-tag")
			if router.at("isis") != nil {
				tags = append(tags, "")
			}
			return tags
		},
		initial: func(in instance) object {
			// level-1-2 is the default, which the configuration does not show.
			levels := when(len(in.levels) == 1, in.byLevels("level-1", "level-2-only", ""))
			return object{"net": []object{{"tag": in.net()}}, "is-type": object{"levels": levels}}
		},
		allOff:    object{"disable": []object{{"levels": "level-1"}, {"levels": "level-2"}}},
		generates: m.generates,
		turned:    m.turned,
	}
}

func xeOper(d *reading) object {
	return object{"isis-instance": each(d.running(), func(_ int, in instance) object {
		return object{"tag": in.name, "isis-neighbor": each(d.adjacencies(in), func(_ int, a adjacency) object {
			return object{
				"system-id": ColonHex.spell(a.peer.id[:]),
				"level":     byLevel(a.level, "isis-level-1", "isis-level-2"),
				"if-name":   a.port,
				"state":     "isis-adj-up",
			}
		})}
	})}
}
