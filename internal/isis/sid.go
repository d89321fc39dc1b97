package isis

// SID is one kind of segment identifier, with the room that it takes in its TLV.
type SID struct {
	Name string
	// Octets includes the type and length octets of its sub-TLV.
	Octets int
}

var sidNames = map[Codepoint]string{
	{RegistryNeighbor, 31}: "Adj-SID",
	{RegistryNeighbor, 32}: "LAN Adj-SID",
	{RegistryNeighbor, 43}: "SRv6 End.X SID",
	{RegistryNeighbor, 44}: "SRv6 LAN End.X SID",
	{RegistryPrefix, 3}:    "Prefix-SID",
	{RegistryPrefix, 5}:    "SRv6 End SID",
}

// NextSID returns the SID by which i is likely to grow: the largest that it has,
// or else the usual one of its TLV. It is zero for a TLV that holds no SIDs.
func (i Item) NextSID() SID {
	var largest SID
	for t, err := range i.SubTLVs() {
		if name, ok := sidNames[Codepoint{i.SubRegistry(), t.Type}]; ok && err == nil && 2+len(t.Value) > largest.Octets {
			largest = SID{name, 2 + len(t.Value)}
		}
	}
	// The SRv6 sizes include the SID structure sub-sub-TLV, which routers send.
	switch {
	case largest.Octets > 0, i.Type == TypeBundle:
		return largest
	case i.Type == TypeLocator:
		return SID{"SRv6 End SID", 28}
	case i.SubRegistry() == RegistryPrefix:
		return SID{"Prefix-SID", 8}
	case i.SubRegistry() == RegistryNeighbor:
		return SID{"SRv6 End.X SID", 30}
	}
	return SID{}
}
