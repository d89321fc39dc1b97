package listing

import (
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func init() {
	eos = dialect{
		platform: "EOS", needsLength: true, tlvs: eosTLVs, subTLVs: eosSubTLVs,
		format: Format{"EOS detail", "the SRv6 End.X SIDs of links and other sub-TLVs, so objects can be larger and lose more than is said here, and whether a router advertises support (sub-TLV 30); show isis database traffic-engineering shows more of each link"},
	}
}

var eosTLVs = table{
	{"IS Neighbor", eosReachability(true)},
	{"Reachability", eosReachability(false)},
	{"Interface address:", interfaceAddress},
	{"SRv6 Locator:", eosLocator},
	{"Router Capabilities: Router Id:", eosCapability},
	{"Shared Risk Link Group:", eosSRLG(isis.TypeSRLG)},
	{"IPv6 Shared Risk Link Group:", eosSRLG(tlvIPv6SRLG)},
	{"Application Specific Shared Risk Link Group:", eosSRLG(isis.TypeApplicationSRLG)},
	{"Hostname:", hostname},
	{"Area addresses:", areas},
	{"Area address:", areas},
	{"NLPID:", other(3)},
	{"Topology:", other(2)},
	{"TE IPv4 router ID:", other(6)},
	{"TE IPv6 router ID:", other(18)},
	{"Authentication mode:", other(3)},
	{"Unsupported TLV: Type:", undecodedTLV},
	{"Remaining lifetime received:", skip},
	{"LSP received time:", skip},
	{"LSP generation remaining wait time:", skip},
	{"Time remaining until refresh:", skip},
}

var eosSubTLVs = [kinds]table{
	// Several area addresses come one to a line. Nearly all start with one of these AFIs.
	noEntry: {{"49", eosArea}, {"47", eosArea}, {"39", eosArea}},
	linkEntry: {
		{"IPv4 Interface Address:", localAddress},
		{"Global IPv6 Interface Address:", localAddress},
		{"IPv4 Neighbor Address:", remoteAddress},
		{"IPv6 Neighbor Address:", remoteAddress},
		{"Local link ID:", localLinkID},
		{"Remote link ID:", remoteLinkID},
		{"Adj-sid:", adjSID(subAdjSID, "")},
		{"LAN-Adj-sid:", adjSID(subLANAdjSID, "")},
		{"Administrative group (Color):", attribute(subAdminGroup, 4)},
		{"TE default metric:", attribute(subTEMetric, 3)},
		{"Maximum link BW:", attribute(subBandwidth, 4)},
		{"Maximum reservable link BW:", attribute(subReservable, 4)},
		{"Unreserved BW:", attribute(subUnreserved, 32)},
		{"TE class", skip},
		{"Average unidirectional link delay:", attribute(subDelay, 4)},
		{"Min/Max unidirectional link delay:", attribute(subMinMaxDelay, 8)},
		{"Application Specific Link Attributes:", sized(subASLA, 2)},
		{"Standard applications:", applications(standardMask)},
		{"User-defined applications:", applications(userMask)},
	},
	prefixEntry: {
		{"SR Prefix-SID:", prefixSID("Algorithm:")},
		{"Route Tag:", tag},
		{"Metric:", func(r *reader, _ string) bool { return locatorSettings(r, r.line.text) }},
		{"SRv6 SID", skip},
		{"SID :", srv6SID(subEndSID, "")},
		{"SID structure:", sidStructure},
		{"Function length:", skip},
	},
	capabilityEntry: {
		{"SR Capability:", sized(subSRCapability, 1)},
		{"SRGB Base:", listed(subSRCapability, 8)},
		{"SR Local Block:", sized(subSRLocalBlock, 1)},
		{"SRLB Base:", listed(subSRLocalBlock, 8)},
		{"Algorithms:", algorithmList},
		{"SRv6 Capability:", sized(subSRv6Capability, 2)},
		{"Area leader priority:", sized(subAreaLeader, 2)},
		{"Maximum SID depth:", sized(subNodeMSD, 0)},
		{"Base MPLS imposition", listed(subNodeMSD, 2)},
		{"Flex Algo:", flexAlgorithm},
		{"Exclude admin groups:", within(subFlexAlgorithm, 1, 4)},
		{"Flags:", within(subFlexAlgorithm, 4, 1)},
	},
	srlgEntry: {
		{"Interface Address:", localAddress},
		{"IPv4 interface address:", localAddress},
		{"IPv6 interface address:", localAddress},
		{"Neighbor Address:", remoteAddress},
		{"IPv4 neighbor address:", remoteAddress},
		{"IPv6 neighbor address:", remoteAddress},
		{"Local link identifier:", localLinkID},
		{"Remote link identifier:", remoteLinkID},
		{"Standard applications:", applications(standardMask)},
		{"User-defined applications:", applications(userMask)},
		{"Group ID:", srlgValues},
	},
}

func eosSRLG(typ uint8) action {
	start := srlg(typ)
	return func(r *reader, s string) bool { return start(r, strings.TrimPrefix(s, "Neighbor ")) }
}

func eosArea(r *reader, _ string) bool { return areas(r, r.line.text) }

// eosReachability reads "(MT-IPv6): r2.00 Metric: 10" or ": 10.0.0.1/32 Metric: 10 Type: 1 Up".
func eosReachability(neighbor bool) action {
	return func(r *reader, s string) bool {
		note, s, _ := strings.Cut(s, ":")
		s = skipSpaces(s)
		metric, ok := numberAfter(s, " Metric:")
		narrow := strings.HasPrefix(note, "(Narrow")
		var topology uint16
		if ok && note != "" && !narrow {
			topology, ok = topologyNamed(strings.Trim(note, "() "))
		}
		switch {
		case !ok:
			return false
		case neighbor && narrow:
			return r.narrowLink(s, metric)
		case neighbor:
			return r.link(s, topology, metric)
		case narrow:
			return r.narrowPrefix(s, metric)
		}
		return r.prefix(s, topology, metric, strings.HasSuffix(s, "Down"))
	}
}

func eosLocator(r *reader, s string) bool {
	topology, ok := numberAfter(s, "Topology:")
	return ok && r.locator(s, uint16(topology))
}

func eosCapability(r *reader, s string) bool {
	var flags uint8
	_, letters, _ := strings.Cut(s, "[")
	if strings.Contains(letters, "S") {
		flags |= flagS
	}
	if strings.Contains(letters, "D") {
		flags |= flagD
	}
	return r.capability(s, flags)
}
