package isis

// The top-level TLVs that code refers to.
const (
	TypeAreas              uint8 = 1
	TypeNarrowNeighbors    uint8 = 2
	TypeESNeighbors        uint8 = 3
	TypePartitionDIS       uint8 = 4
	TypePrefixNeighbors    uint8 = 5
	TypeInstance           uint8 = 7
	TypeLSPEntries         uint8 = 9
	TypeNeighbors          uint8 = 22
	TypeNeighborAttributes uint8 = 23
	TypeAlias              uint8 = 24
	TypeBundle             uint8 = 25
	TypeLocator            uint8 = 27
	TypeIPv4Prefixes       uint8 = 135
	TypeHostname           uint8 = 137
	TypeSRLG               uint8 = 138
	TypeMTNeighbors        uint8 = 222
	TypeMTAttributes       uint8 = 223
	TypeTopologies         uint8 = 229
	TypeApplicationSRLG    uint8 = 238
	TypeCapability         uint8 = 242
)

// The sub-TLVs of TLV 242 that code refers to.
const (
	SubIPv6RouterID     uint8 = 12
	SubMultiPartSupport uint8 = 30
)

// MaxLinkMetric keeps a link out of the shortest-path tree (RFC 5305 section 3).
const MaxLinkMetric = 1<<24 - 1
