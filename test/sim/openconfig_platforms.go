package sim

import (
	"slices"

	"github.com/openconfig/gnmi/proto/gnmi"
)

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
