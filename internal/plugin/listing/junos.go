package listing

import (
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Junos prints a summary of each LSP. In the extensive form the TLVs follow, and take its place.
func init() {
	junosDetail = dialect{
		platform: "Junos", tlvs: junosSummary,
		format: Format{"Junos detail", "the TLVs themselves, so parts cannot be seen, and also system IDs, areas and whether a router advertises support (sub-TLV 30); show isis database extensive shows the TLVs"},
	}
	junosExtensive = dialect{
		platform: "Junos", needsLength: true, tlvs: junosTLVs, subTLVs: junosSubTLVs,
		format: Format{"Junos extensive", "system IDs and, unless it prints it as an unknown sub-TLV, whether a router advertises support (sub-TLV 30)"},
	}
}

var junosSummary = table{
	{"IS neighbor:", junosLink(0)},
	{"IPV4 Unicast IS neighbor:", junosLink(0)},
	{"IPV6 Unicast IS neighbor:", junosLink(2)},
	{"IP prefix:", junosPrefix(0)},
	{"V6 prefix:", junosPrefix(0)},
	{"IP IPV4 Unicast prefix:", junosPrefix(0)},
	{"V6 IPV6 Unicast prefix:", junosPrefix(2)},
	{"Header: LSP ID:", junosLength},
	{"Checksum:", junosFlags},
	{"TLVs:", junosStartTLVs},
	{"Two-way fragment:", skip},
	{"P2P IP", skip},
	{"LAN IP", skip},
	{"IPV4 Index:", skip},
	{"IPV6 Index:", skip},
	{"Node Segment Blocks Advertised:", skip},
	{"Start Index", skip},
	{"Allocated length:", skip},
	{"Remaining lifetime:", skip},
	{"Estimated free bytes:", skip},
	{"Aging timer expires", skip},
	{"Protocols:", skip},
	{"Packet: LSP ID:", skip},
	{"NLPID:", skip},
	{"Packet type:", skip},
}

var junosTLVs = table{
	{"IS extended neighbor:", junosLink(0)},
	{"IP extended prefix:", junosPrefix(0)},
	{"IPv6 prefix:", junosPrefix(0)},
	{"IS neighbor:", junosNarrow((*reader).narrowLink)},
	{"IP prefix:", junosNarrow((*reader).narrowPrefix)},
	{"IP external prefix:", junosNarrow((*reader).narrowPrefix)},
	{"Extended IS Reachability TLV, Type: 22,", junosStartLinks},
	{"SRv6 Locator:", junosLocator},
	{"Router Capability:", junosCapability},
	{"Area address:", areas},
	{"Hostname:", hostname},
	{"LSP Buffer Size:", other(4)},
	{"Speaks:", other(1)},
	{"Topology:", other(2)},
	{"IP router id:", other(6)},
	{"IPv6 TE Router ID:", other(18)},
	{"IP address:", other(4)},
	{"IPv6 address:", other(16)},
	{"Authentication data:", other(19)},
	{"No queued transmissions", other(0)},
}

var junosSubTLVs = [kinds]table{
	linkEntry: {
		{"IP address:", localAddress},
		{"IPv6 address:", localAddress},
		{"Neighbor's IP address:", remoteAddress},
		{"Neighbor's IPv6 address:", remoteAddress},
		{"Local interface index:", localLinkID},
		{"Current reservable bandwidth:", attribute(subUnreserved, 32)},
		{"Priority ", skip},
		{"Maximum reservable bandwidth:", attribute(subReservable, 4)},
		{"Maximum bandwidth:", attribute(subBandwidth, 4)},
		{"Administrative groups:", attribute(subAdminGroup, 4)},
		{"Traffic engineering metric:", attribute(subTEMetric, 3)},
		{"Link MSD Advertisement", sized(subLinkMSD, 0)},
		{"Base MPLS Imposition MSD:", listed(subLinkMSD, 2)},
		// Each adjacency SID is printed twice, in two spellings.
		{"P2P IPV4 Adj-SID -", adjSID(subAdjSID, "Label:")},
		{"P2P IPV6 Adj-SID -", adjSID(subAdjSID, "Label:")},
		{"LAN IPV4 Adj-SID -", adjSID(subLANAdjSID, "Label:")},
		{"LAN IPV6 Adj-SID -", adjSID(subLANAdjSID, "Label:")},
		{"P2P IPv", skip},
		{"LAN IPv", skip},
		{"Unknown sub-TLV type", declaredSubTLV},
	},
	prefixEntry: {
		{"Node SID,", prefixSID("Algo:")},
		{"Prefix SID,", prefixSID("Algo:")},
		{"SRv6 micro-node-SID:", srv6SID(subEndSID, "")},
		{"SRv6 SID:", srv6SID(subEndSID, "")},
		{"Locator block length:", sidStructure},
		{"Unknown sub-TLV type", declaredSubTLV},
		{"1", junosSubTLVBytes}, {"2", junosSubTLVBytes}, {"3", junosSubTLVBytes},
		{"4", junosSubTLVBytes}, {"5", junosSubTLVBytes}, {"6", junosSubTLVBytes},
		{"7", junosSubTLVBytes}, {"8", junosSubTLVBytes}, {"9", junosSubTLVBytes},
	},
	capabilityEntry: {
		{"IPv6 TE Router Id:", ipv6RouterID},
		{"SPRING Capability", sized(subSRCapability, 9)},
		{"SPRING Algorithm", listed(subSRAlgorithms, 1)},
		{"SRv6 Capability", sized(subSRv6Capability, 2)},
		{"Node MSD Advertisement", sized(subNodeMSD, 0)},
		{"Base MPLS Imposition MSD:", listed(subNodeMSD, 2)},
		{"Entropy Readable Label Depth MSD:", listed(subNodeMSD, 2)},
		{"SRv6 Maximum", listed(subNodeMSD, 2)},
		{"Unknown sub-TLV type", declaredSubTLV},
	},
}

func junosLength(r *reader, s string) bool {
	length, ok := numberAfter(s, ", Length:")
	r.lsp.length = int(length)
	return ok
}

func junosFlags(r *reader, s string) bool {
	flags, ok := numberAfter(s, "Attributes:")
	r.lsp.lsp.Flags = uint8(flags)
	return ok
}

func junosStartTLVs(r *reader, _ string) bool {
	r.endEntry()
	d := &r.lsp
	d.dialect, d.body, d.neighbors, d.shown, d.largest = &junosExtensive, d.body[:0], d.neighbors[:0], isis.HeaderLength, 0
	d.lsp.Omits &^= isis.OmitsSubTLVs // what the summary left in doubt no longer matters
	d.foreignLinks = false
	return true
}

func junosStartLinks(r *reader, s string) bool {
	r.lsp.foreignLinks = false
	return other(2)(r, s)
}

// junosMetric finds the metric, which Junos spells in three ways.
func junosMetric(s string) (uint32, bool) {
	_, s, _ = strings.Cut(s, " ")
	return numberAfter(s, "etric")
}

func junosLink(topology uint16) action {
	return func(r *reader, s string) bool {
		metric, ok := junosMetric(s)
		if !ok || r.lsp.foreignLinks || !r.link(s, topology, metric) {
			return false
		}
		length, _ := numberAfter(s, "SubTLV len:")
		r.entry.declared = int(min(length, isis.MaxValue))
		return true
	}
}

func junosPrefix(topology uint16) action {
	return func(r *reader, s string) bool {
		metric, ok := junosMetric(s)
		return ok && r.prefix(s, topology, metric, strings.Contains(s, "own")) // Down or down
	}
}

func junosNarrow(read func(*reader, string, uint32) bool) action {
	return func(r *reader, s string) bool {
		metric, ok := junosMetric(s)
		return ok && read(r, s, metric)
	}
}

// junosSubTLVBytes reads "8 bytes of subtlvs".
func junosSubTLVBytes(r *reader, _ string) bool {
	length, ok := number(r.line.text)
	if ok = ok && strings.HasSuffix(r.line.text, " bytes of subtlvs"); ok {
		r.entry.declared = int(min(length, isis.MaxValue))
	}
	return ok
}

func junosLocator(r *reader, s string) bool {
	topology, ok := numberAfter(s, "MTID:")
	return ok && r.locator(s, uint16(topology))
}

func junosCapability(r *reader, s string) bool {
	flags, ok := numberAfter(s, "Flags:")
	return ok && r.capability(strings.TrimPrefix(s, "Router ID"), uint8(flags))
}
