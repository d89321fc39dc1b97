package platform

import (
	"encoding/base64"
	"fmt"
	"net/netip"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

var (
	ocLSPFlags = map[string]uint8{
		"PARTITION_REPAIR": isis.FlagPartition,
		"ATTACHED_ERROR":   0x40,
		"ATTACHED_EXPENSE": 0x20,
		"ATTACHED_DELAY":   0x10,
		"ATTACHED_DEFAULT": 0x08,
		"OVERLOAD":         isis.FlagOverload,
	}
	ocTopologyFlags   = map[string]uint16{"OVERLOAD": 0x8000, "ATTACHED": 0x4000}
	ocCapabilityFlags = map[string]uint8{"FLOOD": 0x01, "DOWN": 0x02}
)

func openconfigLSPs(list gnmiclient.Node, level isis.Level) ([]isis.LSP, error) {
	var r rebuilder
	lsps, err := eachLSP(list, level, func(entry gnmiclient.Node, lsp isis.LSP) (isis.LSP, error) {
		r.openconfig(entry, lsp)
		return r.lsp, r.err
	})
	r.finish(lsps)
	return lsps, err
}

func (r *rebuilder) openconfig(entry gnmiclient.Node, lsp isis.LSP) {
	header := entry.Child("state")
	r.start(lsp, header.Child("sequence-number"), header.Child("remaining-lifetime"), header.Child("checksum"))
	r.lsp.Omits |= isis.OmitsPseudonodes
	r.lsp.Flags |= bits(header.Child("flags"), ocLSPFlags)
	if isType := header.Child("is-type").Text(); isType == "2" || isType == "3" { // the model's level, or the header's bits
		r.lsp.Flags |= 0x02
	}

	// Each kind of TLV has a container of its own, which says more surely what
	// it is than the identity in the list's key.
	tlvs := entry.Child("tlvs", "tlv")
	r.areas(tlvs.Child("area-address", "state", "address"))
	r.hostname(tlvs.Child("hostname", "state", "hostname").Text())
	if alias := tlvs.Child("is-alias-id", "state", "alias-id"); !alias.Blank() {
		r.tlv(tlvAlias, append(r.nodeID(alias)[:len(isis.SystemID{})], 0))
	}
	for _, t := range tlvs.Child("multi-topology", "topologies", "topology").Entries("mt-id") {
		r.topology(t.Child("mt-id"), bits(t.Child("state", "attributes"), ocTopologyFlags))
	}

	for _, n := range tlvs.Child("is-reachability", "neighbors", "neighbor").Entries("system-id") {
		r.links(tlvNarrowNeighbor, gnmiclient.Node{}, n.Child("system-id"), []gnmiclient.Node{n}, "default-metric", "state", "metric")
	}
	for _, n := range tlvs.Child("extended-is-reachability", "neighbors", "neighbor").Entries("system-id") {
		r.links(tlvNeighbor, gnmiclient.Node{}, n.Child("system-id"), n.Child("instances", "instance").Entries("id"), "state", "metric")
	}
	for _, n := range tlvs.Child("mt-isn", "neighbors", "neighbor").Entries("mt-id", "system-id") {
		r.links(tlvMTNeighbor, n.Child("mt-id"), n.Child("system-id"), n.Child("instances", "instance").Entries("id"), "state", "metric")
	}

	for _, c := range tlvs.Child("router-capabilities", "capability").Entries("instance-number") {
		r.capability(r.ocRouterID(c.Child("state", "router-id")), bits(c.Child("state", "flags"), ocCapabilityFlags),
			r.ocUndefined(c.Child("undefined-subtlvs", "undefined-subtlv")))
	}
	for _, u := range r.ocUndefined(entry.Child("undefined-tlvs", "undefined-tlv")) {
		r.keep(u)
	}
}

func (r *rebuilder) ocRouterID(leaf gnmiclient.Node) netip.Addr {
	id, err := netip.ParseAddr(leaf.Text())
	if err == nil && id.Is4() {
		return id
	}
	if !leaf.Blank() {
		r.fail(fmt.Errorf("%.40q is not a router ID", leaf.Text()))
	}
	return unshownRouterID
}

func (r *rebuilder) ocUndefined(list gnmiclient.Node) []undecoded {
	var all []undecoded
	for _, u := range list.Entries("type") {
		all = append(all, r.undecoded(u.Child("type"), u.Child("state"), ocValue(u.Child("state", "length"))))
	}
	return all
}

// ocValue decodes the value of an undefined TLV. The model says base64, but Junos
// sends a string of its own. So a value that is not base64 for as many octets
// as the length says is dropped, and the TLV keeps its type and length.
func ocValue(lengthLeaf gnmiclient.Node) func(string) ([]byte, error) {
	return func(text string) ([]byte, error) {
		value, err := base64.StdEncoding.DecodeString(text)
		length, lengthErr := lengthLeaf.Uint(8)
		// Without a length, or against one of zero, a value that decodes is the better witness.
		if lengthErr != nil || err == nil && (length == 0 || uint64(len(value)) == length) {
			return value, err
		}
		return nil, nil
	}
}
