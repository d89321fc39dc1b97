package listing

import (
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// IOS XR and IOS XE word many lines differently and none in conflict, so they share their tables.
func init() {
	const short = "every attribute of a link or prefix, so a link in parts looks like parallel links, and no size is known; show isis database verbose shows them"
	iosXR = dialect{
		platform: "IOS XR", counts: true, tlvs: ciscoTLVs, subTLVs: ciscoSubTLVs,
		format: Format{"IOS XR verbose", "system IDs, exact lengths, and whether a router advertises support (sub-TLV 30); with internal after verbose, it prints the code and length of each sub-TLV"},
		short:  &Format{"IOS XR detail", "system IDs, whether a router advertises support (sub-TLV 30), and " + short},
	}
	iosXE = dialect{
		platform: "IOS XE", tlvs: ciscoTLVs, subTLVs: ciscoSubTLVs,
		format: Format{"IOS XE verbose", "system IDs, exact lengths, any sub-TLV that the router does not know, and whether a router advertises support (sub-TLV 30)"},
		short:  &Format{"IOS XE detail", "system IDs, whether a router advertises support (sub-TLV 30), and " + short},
	}
}

var ciscoTLVs = table{
	{"Metric:", ciscoReachability},
	{"Area Address:", areas},
	{"Hostname:", hostname},
	{"Router Cap:", ciscoCapability},
	{"Router CAP:", ciscoCapability},
	{"SRv6 Locator:", ciscoLocator},
	{"MPLS SRLG:", srlg(isis.TypeSRLG)},
	{"Application Specific SRLG:", srlg(isis.TypeApplicationSRLG)},
	{"TLV code:", other(0)},
	{"TLV ", undecodedTLV},
	{"NLPID:", other(0)},
	{"Auth:", other(0)},
	{"IP Address:", other(0)},
	{"IPv6 Address:", other(0)},
	{"Router ID:", other(0)},
	{"IPv6 Router ID:", other(0)},
	{"LSP MTU:", other(0)},
	{"MT:", other(0)},
	{"Topology:", other(0)},
	{"IPv4 (0x", other(0)},
	{"IPv6 (0x", other(0)},
}

var ciscoSubTLVs = [kinds]table{
	linkEntry: {
		{"Local Interface ID:", localLinkID},
		{"Interface IP Address:", localAddress},
		{"Interface IPv6 Address:", localAddress},
		{"Interface IPV6 Address:", localAddress},
		{"Neighbor IP Address:", remoteAddress},
		{"Neighbor IPv6 Address:", remoteAddress},
		{"Neighbor IPV6 Address:", remoteAddress},
		{"[", skip},
		{"0x", maskWords},
		{"Affinity:", attribute(subAdminGroup, 4)},
		{"Ext Admin Group:", attribute(subExtendedAdminGroup, 0)},
		{"Extended Affinity:", attribute(subExtendedAdminGroup, 0)},
		{"Admin. Weight:", attribute(subTEMetric, 3)},
		{"Physical BW:", attribute(subBandwidth, 4)},
		{"Physical LINK BW:", attribute(subBandwidth, 4)},
		{"Reservable Global", attribute(subReservable, 4)},
		{"Global Pool BW Unreserved:", attribute(subUnreserved, 32)},
		{"Link Average Delay:", attribute(subDelay, 4)},
		{"Uni Link Delay(Avg.)", attribute(subDelay, 4)},
		{"Link Min/Max Delay:", attribute(subMinMaxDelay, 8)},
		{"Uni Link Delay(Min/Max)", attribute(subMinMaxDelay, 8)},
		{"Link Delay Variation:", attribute(subDelayVariation, 4)},
		{"Uni Link Delay(Var.)", attribute(subDelayVariation, 4)},
		{"Uni Link Loss", attribute(subLoss, 4)},
		{"Link Maximum SID Depth:", sized(subLinkMSD, 0)},
		{"Label Imposition:", listed(subLinkMSD, 2)},
		{"ADJ-SID:", adjSID(subAdjSID, "Adjacency-sid:")},
		{"LAN-ADJ-SID:", adjSID(subLANAdjSID, "Adjacency-sid:")},
		{"Adjacency SID Value:", adjSID(subAdjSID, "")},
		{"END.X SID:", srv6SID(subEndXSID, "")},
		{"End.X SID:", srv6SID(subEndXSID, "")},
		{"SID Structure:", sidStructure},
		{"Block Length:", skip},
		{"Application Specific Link Attributes:", sized(subASLA, 2)},
		{"ASLA:", sized(subASLA, 2)},
		{"L flag:", skip},
		{"Standard Applications:", applications(standardMask)},
		{"User Defined Applications:", applications(userMask)},
		{"Bit mask:", skip},
		{"Appl spec Admin Group:", within(subASLA, subAdminGroup, 4)},
		{"Appl spec Ext Admin Group:", within(subASLA, subExtendedAdminGroup, 0)},
		{"Appl spec Admin. Weight:", within(subASLA, subTEMetric, 3)},
		{"Appl spec Uni Link Delay(Min/Max)", within(subASLA, subMinMaxDelay, 8)},
		{"Appl spec Uni Link Loss", within(subASLA, subLoss, 4)},
		{"SubTLV code:", declaredSubTLV},
	},
	prefixEntry: {
		{"Prefix Attribute Flags:", attribute(subPrefixFlags, 1)},
		{"Prefix-attr:", attribute(subPrefixFlags, 1)},
		{"Prefix-SID", prefixSID("Algorithm:")},
		{"Source Router ID:", sourceRouterID},
		{"Route Admin Tag:", tag},
		{"Admin. Tag:", tag},
		{"END SID:", srv6SID(subEndSID, "")},
		{"End SID:", srv6SID(subEndSID, "")},
		{"SID Structure:", sidStructure},
		{"Block Length:", skip},
		{"SubTLV code:", declaredSubTLV},
	},
	capabilityEntry: {
		{"IPv6 Router ID:", ipv6RouterID},
		{"Segment Routing:", sized(subSRCapability, 9)},
		{"SR Local Block:", sized(subSRLocalBlock, 9)},
		{"Segment Routing Local Block:", sized(subSRLocalBlock, 9)},
		{"SR Algorithm:", sized(subSRAlgorithms, 0)},
		{"Algorithm:", xrAlgorithm},
		{"Segment Routing Algorithms:", algorithmList},
		{"SRv6: ", sized(subSRv6Capability, 2)},
		{"SRv6 Oflag:", sized(subSRv6Capability, 2)},
		{"Node Maximum SID Depth:", sized(subNodeMSD, 0)},
		{"Node-MSD", sized(subNodeMSD, 0)},
		{"Label Imposition:", listed(subNodeMSD, 2)},
		{"SRH Max", listed(subNodeMSD, 2)},
		{"MSD", listed(subNodeMSD, 2)},
		{"Flex-Algo Definition:", skip},
		{"Flex algorithm:", flexAlgorithm},
		{"Flex-Algo Definition Flags:", within(subFlexAlgorithm, 4, 1)},
		{"M:", skip},
		{"Flex-algo Exclude-any", within(subFlexAlgorithm, 1, 0)},
		{"Flex-algo Include-any", within(subFlexAlgorithm, 2, 0)},
		{"Flex-algo Include-all", within(subFlexAlgorithm, 3, 0)},
		{"0x", maskWords},
		{"SubTLV code:", declaredSubTLV},
	},
	srlgEntry: {
		{"Local Interface ID:", localLinkID},
		{"Remote Interface ID:", remoteLinkID},
		{"Interface IP Address:", localAddress},
		{"Neighbor IP Address:", remoteAddress},
		{"Standard Applications:", applications(standardMask)},
		{"User Defined Applications:", applications(userMask)},
		{"[", srlgValues},
		{"Flags:", skip},
		{"L flag:", skip},
		{"SRLGs:", skip},
		{"Sub-TLV Length:", skip},
		{"SubTLV code:", skip},
	},
}

// ciscoTopology takes a topology off the start of s: "MT (IPv6 Unicast)" on IOS XR, "(MT-IPv6)" on IOS XE.
func ciscoTopology(s string) (topology uint16, rest string, ok bool) {
	inside, found := strings.CutPrefix(strings.TrimPrefix(s, "MT "), "(")
	if !found {
		return 0, s, true
	}
	name, rest, _ := strings.Cut(inside, ") ")
	topology, ok = topologyNamed(name)
	return topology, skipSpaces(rest), ok
}

// ciscoReachability reads "10 MT (IPv6 Unicast) IS-Extended r2.00", "10 IPv6 (MT-IPv6) 2001:db8::/64" and the like.
func ciscoReachability(r *reader, s string) bool {
	digits, s := word(s)
	metric, hasMetric := number(digits)
	before, s, knownBefore := ciscoTopology(s)
	what, s := word(s)
	after, s, knownAfter := ciscoTopology(s)
	topology, wide := before|after, before|after != 0 || strings.Contains(what, "-Extended")
	down := strings.Contains(what, "Interarea") || strings.Contains(what, "InAr")
	switch family, _, _ := strings.Cut(what, "-"); {
	case !hasMetric || !knownBefore || !knownAfter:
		return false
	case what == "IS-Extended", what == "IS" && wide:
		return r.link(s, topology, metric)
	case what == "IS":
		return r.narrowLink(s, metric)
	case what == "ES":
		return other(0)(r, s)
	case family == "IP" && !wide && (r.lsp.dialect == &iosXR || !strings.Contains(s, "/")):
		// IOS XE marks a narrow prefix only by writing its mask out.
		return r.narrowPrefix(s, metric)
	case family == "IP", family == "IPv6":
		return r.prefix(s, topology, metric, down)
	}
	return false
}

func ciscoLocator(r *reader, s string) bool {
	topology, s, ok := ciscoTopology(s)
	return ok && r.locator(s, topology)
}

func ciscoCapability(r *reader, s string) bool { return r.capability(s, 0) }

// xrAlgorithm reads a line that is either a Flex-Algo definition or one of a list of algorithms.
func xrAlgorithm(r *reader, s string) bool {
	if strings.Contains(s, "Metric-Type") {
		return flexAlgorithm(r, s)
	}
	return algorithmList(r, s)
}
