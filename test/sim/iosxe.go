package sim

import (
	"slices"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	xeNativeTop   = "Cisco-IOS-XE-native:native"
	xeOperTop     = "Cisco-IOS-XE-isis-oper:isis-oper-data"
	xeHardwareTop = "Cisco-IOS-XE-device-hardware-oper:device-hardware-data"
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

const xeHardwareSchema = xeHardwareTop + ` ro
	device-hardware
		device-system-data
			software-version string`

const xeBanner = "Cisco IOS Software [IOSXE], Virtual XE Software (X86_64_LINUX_IOSD-UNIVERSALK9-M), Version %s, RELEASE SOFTWARE (fc3)\n" +
	"Compiled Mon 01-Jan-24 00:00 by builder"

func iosXE(r release) *personality {
	native, openConfig := parseSchema(xeNativeSchema), parseSchema(openConfigSchema).without("isis/levels")
	switches := xeSwitches(native)
	if r.before(17, 13, 1) {
		switches.withoutSwitches()
	}
	return &personality{
		name:       "IOS XE",
		portFormat: "GigabitEthernet%d",
		models: slices.Concat(
			openConfigModels("0.2.1"),
			// It serves Cisco-IOS-XE-native and Cisco-IOS-XE-isis without listing them.
			models(cisco, "Cisco-IOS-XE-device-hardware-oper@2023-07-01", "Cisco-IOS-XE-isis-oper@2022-11-01"),
		),
		origins: map[string]origin{
			"rfc7951":    {root: joinRoots(native, parseSchema(xeOperSchema, xeHardwareSchema), openConfig), needsModules: true},
			"openconfig": {root: openConfig},
			"":           {root: openConfig},
		},
		trees: map[string]func(*reading) object{
			xeNativeTop:   func(d *reading) object { return object{"hostname": d.router.Name()} },
			xeOperTop:     xeOper,
			xeHardwareTop: fixed(object{"device-hardware": object{"device-system-data": object{"software-version": r.dressed(xeBanner)}}}),
			openConfigTop: openConfigTree("default"),
		},
		switches:         switches,
		unknownPath:      xeUnknownPath,
		advertised:       []gnmi.Encoding{plainJSON, ietfJSON, protobuf},
		getEncodings:     []gnmi.Encoding{ietfJSON},
		qualifiesTop:     true,
		refusesSubscribe: codes.Unimplemented,
	}
}

// xeUnknownPath has Cisco's words. The code that it documents with them does not exist in gRPC.
func xeUnknownPath(_ Quirks, node string) error {
	return status.Errorf(codes.Aborted, "An error occurred while parsing provided xpath: unknown tag: %q", node)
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
