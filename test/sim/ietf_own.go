package sim

import (
	"slices"
	"strings"

	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// This file serves PICS and the project's own module, yang/isisfabric-mp-tlv.yang.

const picsTop = "ietf-isis-pics:isis-pics"

const picsSchema = picsTop + ` ro
	supported-isis-pics* string
	isis-pics-mptlv
		ietf-isis-pics-sr-mpls:sid-label-binding-support bool
		ietf-isis-pics-sr-mpls:mt-sid-label-binding-support bool
		ietf-isis-pics-l2-member-attr:l2-bundle-member-attributes-support bool
		isisfabric-mp-tlv:codepoint[registry,value]
			registry string
			value u8
			supported bool`

// hasOwnSwitch reports whether tlv is marked Y and appears in LSPs.
func hasOwnSwitch(tlv uint8) bool {
	return isis.MultiPart().Minus(isis.TLVSet(21, 143, 148)).Has(isis.TopLevel(tlv))
}

func ownModuleSchema() string {
	var types []string
	for tlv := range 256 {
		if hasOwnSwitch(uint8(tlv)) {
			types = append(types, textOf(tlv))
		}
	}
	return `
isisfabric-mp-tlv:multi-part-tlv
	level[level]
		level u8(1..2)
		tlv[type]
			type u8(` + strings.Join(types, "|") + `)
			enabled bool
		big-tlv
			enabled bool
		alarm[type] ro
			type u8
			originated u64
			truncated u64
			received u64`
}

func ownModuleSwitches(model *schema) *switchboard {
	node := model.child("routing").child("control-plane-protocols").child("control-plane-protocol").child("isis").child("multi-part-tlv")
	return &switchboard{
		model: model,
		instancePath: func(name string) []*gnmi.PathElem {
			return elems("routing", "control-plane-protocols", "control-plane-protocol", "type="+ietfISIS, "name="+name, "isis")
		},
		node: node.name,
		instances: func(config object) []string {
			return config.at(ietfRoutingTop, "control-plane-protocols").column("control-plane-protocol", "name")
		},
		initial: ietfInstance,
		allOff:  object{},
		generates: func(switches object, level isis.Level, tlv uint8) bool {
			return switches.entry("level", "level", level).entry("tlv", "type", tlv)["enabled"] == true
		},
		turned: func(switches object, level isis.Level, tlv uint8, on bool) object {
			if !hasOwnSwitch(tlv) {
				return switches
			}
			return node.merge(switches, object{"level": []object{{"level": level, "tlv": []object{{"type": tlv, "enabled": on}}}}})
		},
		generatesBigTLV: func(switches object, level isis.Level) bool {
			return switches.entry("level", "level", level).at("big-tlv")["enabled"] == true
		},
	}
}

// ownModuleAlarms lists only the levels that have counted something.
func ownModuleAlarms(d *reading, in instance) object {
	var levels []object
	for _, level := range in.levels {
		if a := d.alarms(in, level); a != (alarms{}) {
			alarm := object{"type": tlvNeighbors, "originated": a.originated, "truncated": a.truncated, "received": a.received}
			levels = append(levels, object{"level": level, "alarm": []object{alarm}})
		}
	}
	return object{"level": levels}
}

func picsTree(d *reading) object {
	supports := func(tlv uint8) bool { return !d.denies.Has(isis.TopLevel(tlv)) }
	listed := slices.Collect(isis.MultiPart().Minus(isis.TLVSet(25, 149, 150)).All())
	return object{
		"supported-isis-pics": []any{"iana-isis-pics:isis-pics-sr-mpls", "iana-isis-pics:isis-pics-l2-member-attr"},
		"isis-pics-mptlv": object{
			"l2-bundle-member-attributes-support": supports(25),
			"sid-label-binding-support":           supports(149),
			"mt-sid-label-binding-support":        supports(150),
			"codepoint": each(listed, func(_ int, c isis.Codepoint) object {
				return object{"registry": string(c.Registry), "value": c.Value, "supported": !d.denies.Has(c)}
			}),
		},
	}
}
