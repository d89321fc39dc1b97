package listing

import (
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func init() {
	frr = dialect{
		platform: "FRR", counts: true, needsLength: true, tlvs: frrTLVs, subTLVs: frrSubTLVs,
		format: Format{"FRR detail", "every TLV and sub-TLV that FRR does not know, a router's second TLV 242, and whether a router advertises support (sub-TLV 30)"},
	}
}

var frrTLVs = table{
	{"Extended Reachability:", frrReachability(frrLink)},
	{"MT Reachability:", frrReachability(frrLink)},
	{"Extended IP Reachability:", frrReachability((*reader).prefix)},
	{"MT IP Reachability:", frrReachability((*reader).prefix)},
	{"IPv6 Reachability:", frrReachability((*reader).prefix)},
	{"MT IPv6 Reachability:", frrReachability((*reader).prefix)},
	{"SRv6 Locator:", frrReachability(frrLocator)},
	{"IS Reachability:", frrNarrow((*reader).narrowLink)},
	{"IP Reachability:", frrNarrow((*reader).narrowPrefix)},
	{"Shared Risk Link Group: Neighbor", srlg(isis.TypeSRLG)},
	{"IPv6 Shared Risk Link Group: Neighbor", srlg(tlvIPv6SRLG)},
	{"Router Capability:", ciscoCapability},
	{"Area Address:", areas},
	{"Hostname:", hostname},
	{"Protocols Supported:", other(3)},
	{"MT Router Info:", other(2)},
	{"TE Router ID:", other(6)},
	{"IPv6 TE Router ID:", other(18)},
	{"IPv4 Interface Address:", other(4)},
	{"IPv6 Interface Address:", other(16)},
	{"Global IPv6 Interface Address:", other(16)},
	{"Authentication:", other(3)},
	{"HMAC-MD5:", other(16)},
	{"Password:", other(0)},
	{"Purge Originator Identification:", other(3)},
	{"Generator:", other(6)},
	{"Received-From:", other(6)},
}

var frrSubTLVs = [kinds]table{
	linkEntry: {
		{"Local Interface IP Address(es):", localAddress},
		{"Local Interface IPv6 Address(es):", localAddress},
		{"Remote Interface IP Address(es):", remoteAddress},
		{"Remote Interface IPv6 Address(es):", remoteAddress},
		{"Link Local ID:", localLinkID},
		{"Link Local  ID:", localLinkID},
		{"Link Remote ID:", remoteLinkID},
		{"Administrative Group:", attribute(subAdminGroup, 4)},
		{"Admin Group:", attribute(subAdminGroup, 4)},
		{"Ext Admin Group:", withMaskWords(attribute(subExtendedAdminGroup, 0))},
		{"Bit positions:", skip},
		{"Maximum Bandwidth:", attribute(subBandwidth, 4)},
		{"Maximum Reservable Bandwidth:", attribute(subReservable, 4)},
		{"Unreserved Bandwidth:", attribute(subUnreserved, 32)},
		{"[", skip},
		{"Traffic Engineering Metric:", attribute(subTEMetric, 3)},
		{"Inter-AS TE Remote AS number:", attribute(subRemoteAS, 4)},
		{"Inter-AS TE Remote ASBR IP address:", attribute(subRemoteASBR, 4)},
		{"Normal ", frrMeasurement},
		{"Anomalous ", frrMeasurement},
		{"Delay Variation:", attribute(subDelayVariation, 4)},
		{"Unidir. Residual Bandwidth:", attribute(subResidual, 4)},
		{"Unidir. Available Bandwidth:", attribute(subAvailable, 4)},
		{"Unidir. Utilized Bandwidth:", attribute(subUtilized, 4)},
		{"Adjacency-SID:", adjSID(subAdjSID, "")},
		{"Lan-Adjacency-SID:", adjSID(subLANAdjSID, "")},
		{"Neighbor-ID:", skip},
		{"SRv6 End.X SID:", srv6SID(subEndXSID, "")},
		{"SRv6 Lan End.X SID:", srv6SID(subLANEndXSID, "")},
		{"SRv6 SID Structure", sidStructure},
		{"Application Specific Link Attributes:", sized(subASLA, 2)},
		{"L flag:", skip},
		{"Standard Applications:", applications(standardMask)},
		{"User Defined Applications:", applications(userMask)},
	},
	prefixEntry: {
		{"Subtlvs:", skip},
		{"Sub-TLVs:", skip},
		{"Sub-Sub-TLVs:", skip},
		{"SR Prefix-SID", prefixSID("Algorithm:")},
		{"SRv6 End SID", srv6SID(subEndSID, "SID value:")},
		{"SRv6 SID Structure", sidStructure},
	},
	capabilityEntry: {
		{"Segment Routing:", sized(subSRCapability, 9)},
		{"SR Local Block", sized(subSRLocalBlock, 9)},
		{"SR Algorithm:", sized(subSRAlgorithms, 0)},
		// Algorithms are 0, 1, and 128 to 255, one to a line.
		{"0:", listed(subSRAlgorithms, 1)}, {"1", listed(subSRAlgorithms, 1)}, {"2", listed(subSRAlgorithms, 1)},
		{"Node Maximum SID Depth:", sized(subNodeMSD, 2)},
		{"SRv6: ", sized(subSRv6Capability, 2)},
		{"Flex-Algo Definition:", flexAlgorithm},
		{"Metric-Type:", skip},
		{"Calc-Type:", skip},
		{"Priority:", skip},
		{"Exclude-Any:", withMaskWords(within(subFlexAlgorithm, 1, 0))},
		{"Include-Any:", withMaskWords(within(subFlexAlgorithm, 2, 0))},
		{"Include-All:", withMaskWords(within(subFlexAlgorithm, 3, 0))},
		{"M-Flag:", skip},
	},
	srlgEntry: {
		{"Interface IP Address:", localAddress},
		{"Neighbor IP Address:", remoteAddress},
		{"Interface IPv6 Address:", localAddress},
		{"Neighbor IPv6 Address:", remoteAddress},
		{"SRLG Values:", srlgValues},
	},
}

var frrMeasurements = table{
	{"Average Link Delay:", attribute(subDelay, 4)},
	{"Min/Max Link Delay:", attribute(subMinMaxDelay, 8)},
	{"Link Packet Loss:", attribute(subLoss, 4)},
}

func frrMeasurement(r *reader, s string) bool {
	read, rest := frrMeasurements.find(s)
	return read != nil && read(r, rest)
}

// frrReachability reads "2001:db8::/64 (Metric: 10) Down External ipv6-unicast", and the same of a neighbor.
func frrReachability(open func(r *reader, s string, topology uint16, metric uint32, down bool) bool) action {
	return func(r *reader, s string) bool {
		metric, ok := numberAfter(s, "(Metric:")
		_, notes, _ := strings.Cut(s, ")")
		var topology uint16
		for w, rest := word(notes); ok && w != ""; w, rest = word(rest) {
			if w != "Down" && w != "External" {
				topology, ok = topologyNamed(w)
			}
		}
		return ok && open(r, s, topology, metric, strings.Contains(notes, "Down"))
	}
}

func frrLink(r *reader, s string, topology uint16, metric uint32, _ bool) bool {
	return r.link(s, topology, metric)
}

func frrLocator(r *reader, s string, topology uint16, _ uint32, _ bool) bool {
	return r.locator(s, topology)
}

func frrNarrow(read func(*reader, string, uint32) bool) action {
	return func(r *reader, s string) bool {
		metric, ok := numberAfter(s, "(Metric:")
		return ok && read(r, s, metric)
	}
}
