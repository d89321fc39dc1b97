package listing

// The top-level TLVs that only this package names.
const (
	tlvNarrowPrefixes = 128
	tlvIPv6SRLG       = 139
	tlvMTIPv4Prefixes = 235
	tlvIPv6Prefixes   = 236
	tlvMTIPv6Prefixes = 237
)

// The sub-TLVs of a link.
const (
	subAdminGroup         = 3
	subLinkIDs            = 4
	subLocalIPv4          = 6
	subRemoteIPv4         = 8
	subBandwidth          = 9
	subReservable         = 10
	subUnreserved         = 11
	subLocalIPv6          = 12
	subRemoteIPv6         = 13
	subExtendedAdminGroup = 14
	subLinkMSD            = 15
	subASLA               = 16
	subTEMetric           = 18
	subRemoteAS           = 24
	subRemoteASBR         = 25
	subAdjSID             = 31
	subLANAdjSID          = 32
	subDelay              = 33
	subMinMaxDelay        = 34
	subDelayVariation     = 35
	subLoss               = 36
	subResidual           = 37
	subAvailable          = 38
	subUtilized           = 39
	subEndXSID            = 43
	subLANEndXSID         = 44
)

// The sub-TLVs of a prefix or locator.
const (
	subTag          = 1
	subPrefixSID    = 3
	subPrefixFlags  = 4
	subEndSID       = 5
	subSourceIPv4ID = 11
	subSourceIPv6ID = 12
)

// The sub-TLVs of TLV 242.
const (
	subSRCapability   = 2
	subSRAlgorithms   = 19
	subSRLocalBlock   = 22
	subNodeMSD        = 23
	subSRv6Capability = 25
	subFlexAlgorithm  = 26
	subAreaLeader     = 27
)
