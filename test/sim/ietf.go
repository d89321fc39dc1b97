package sim

import (
	"slices"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	ietfRoutingTop = "ietf-routing:routing"
	ietfISIS       = "ietf-isis:isis"
)

const ietfSchema = ietfRoutingTop + `
	control-plane-protocols
		control-plane-protocol[type,name]
			type identity(ietf-isis:isis)
			name string
			ietf-isis:isis
				enabled bool
				level-type enum(level-1|level-2|level-all)
				system-id string(14)
				area-address* string
				hostnames ro
					hostname[system-id]
						system-id string
						hostname string
				interfaces
					interface[name]
						name string
						adjacencies ro
							adjacency[]
								neighbor-sys-type enum
								neighbor-sysid string
								usage enum
								state enum
				database ro
					levels[level]
						level u8(1..2)
						lsp[lsp-id]`

// ietfReadOnly behaves as holo does. It lacks the nodes that are named.
func ietfReadOnly(lacks ...string) *personality {
	p := anyIETF(parseSchema(ietfSchema + indent(7, ietfLSPSchema)).without(lacks...))
	p.models = append(p.models, models("Holo Routing Stack", "holo-isis@2025-02-11")...)
	p.refusesSubscribe = codes.Internal
	return p
}

func ietf() *personality {
	routing := parseSchema(ietfSchema + indent(7, ietfLSPSchema) + indent(4, ownModuleSchema())).without("lsp/area-addresses")
	p := anyIETF(joinRoots(routing, parseSchema(picsSchema)))
	p.models = slices.Concat(p.models,
		models("IETF LSR Working Group", "iana-isis-pics@2025-05-05", "ietf-isis-pics@2025-05-05",
			"ietf-isis-pics-sr-mpls@2025-05-05", "ietf-isis-pics-l2-member-attr@2025-05-05"),
		models("The isis-fabric-operator project", "isisfabric-mp-tlv@2026-12-21"))
	p.switches, p.trees[picsTop] = ownModuleSwitches(routing), picsTree
	return p
}

func anyIETF(root *schema) *personality {
	encodings := []gnmi.Encoding{protobuf, ietfJSON}
	return &personality{
		name:               "an ietf-isis router",
		defaultInstance:    "core",
		portFormat:         "eth%d",
		models:             models("IETF", "ietf-interfaces@2018-02-20", "ietf-routing@2018-03-13", "ietf-isis@2022-10-19"),
		origins:            map[string]origin{"": {root: root}, "rfc7951": {root: root, needsModules: true}},
		trees:              map[string]func(*reading) object{ietfRoutingTop: ietfRouting},
		advertised:         encodings,
		getEncodings:       encodings,
		subscribeEncodings: encodings,
		qualifiesTop:       true,
		takesScalars:       true,
	}
}

func ietfLevels(in instance) string { return in.byLevels("level-1", "level-2", "level-all") }

func ietfInstance(in instance) object {
	return object{"enabled": true, "level-type": when(!in.hidesLevels, ietfLevels(in)), "system-id": in.id.String(), "area-address": []any{string(in.area)}}
}

func ietfRouting(d *reading) object {
	protocols := each(d.running(), func(_ int, in instance) object {
		o := object{}
		if d.router.personality().switches == nil {
			o = ietfInstance(in)
		} else {
			o["multi-part-tlv"] = ownModuleAlarms(d, in)
		}
		o["hostnames"] = object{"hostname": d.hostnames(in, "hostname")}
		o["interfaces"] = object{"interface": d.interfaces(in, ietfInterface)}
		o["database"] = object{"levels": each(in.levels, func(_ int, level isis.Level) object {
			return object{"level": level, "lsp": lazy(func(keys object) any { return d.lsps(in, level, keys, "lsp", ietfLSP) })}
		})}
		return object{"type": ietfISIS, "name": in.name, "isis": o}
	})
	return object{"control-plane-protocols": object{"control-plane-protocol": protocols}}
}

func ietfInterface(port string, adjacencies []adjacency) object {
	return object{"name": port, "adjacencies": object{"adjacency": each(adjacencies, func(_ int, a adjacency) object {
		return object{
			"neighbor-sys-type": ietfLevels(a.peer),
			"neighbor-sysid":    a.peer.id.String(),
			"usage":             byLevel(a.level, "level-1", "level-2"),
			"state":             "up",
		}
	})}}
}
