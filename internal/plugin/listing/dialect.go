package listing

// dialect is how one platform prints an LSP.
type dialect struct {
	platform string
	// format is its fullest listing. short, if there is one, has the same lines
	// without the attributes of links and prefixes.
	format Format
	short  *Format
	// counts is set if a database ends with a count of its LSPs.
	counts bool
	// needsLength is set if the platform silently leaves out what it cannot
	// decode, so that only an LSP's length says how much is not shown.
	needsLength bool
	// tlvs has the lines of an LSP, and subTLVs those under each kind of entry.
	tlvs    table
	subTLVs [kinds]table
}

// The dialects. They are filled in by init functions, because their tables
// lead to code that refers back to them.
var iosXR, iosXE, eos, junosDetail, junosExtensive, frr dialect
