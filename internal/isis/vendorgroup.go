package isis

// VendorGroup is the TLVs that a vendor's multi-part setting controls under one word.
type VendorGroup struct {
	Words  []string
	Covers Set
}

// VendorGroups returns the groups whose words people type in place of codepoints.
func VendorGroups() []VendorGroup {
	return []VendorGroup{
		{[]string{"neighbor", "neighbour"}, TLVSet(22, 23, 222, 223)},
		{[]string{"prefix", "prefix-tlvs"}, TLVSet(27, 135, 235, 236, 237)},
		{[]string{"router-capability"}, TLVSet(242)},
		{[]string{"srlg"}, TLVSet(138, 238)},
	}
}

// Advice says what to write in place of the group's word.
func (g VendorGroup) Advice() string {
	return "this is the name of a setting on the router: write the TLVs that it covers, " + g.Covers.String()
}
