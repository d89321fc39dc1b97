package isis

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Codepoint is a TLV or sub-TLV type within its registry.
type Codepoint struct {
	Registry Registry
	Value    uint8
}

// BigTLV stands for the Big-TLV draft's container wherever gates and switches
// take a codepoint. It is in no registry, and ParseCodepoint does not yield it.
var BigTLV = Codepoint{Registry: "big-tlv"}

// TopLevel returns the codepoint of a top-level TLV.
func TopLevel(value uint8) Codepoint { return Codepoint{RegistryTLV, value} }

// String returns the canonical spelling: 22, or neighbor/43.
func (c Codepoint) String() string {
	if c == BigTLV {
		return string(c.Registry)
	}
	return c.Registry.qualify(strconv.Itoa(int(c.Value)))
}

// Parents returns the top-level TLVs that can carry the sub-TLV c, the usual
// one first. It is empty for a top-level TLV and for a registry with nothing
// marked Y.
func (c Codepoint) Parents() []Codepoint {
	var values []uint8
	switch c.Registry {
	case RegistryNeighbor, RegistryASLA:
		values = []uint8{22, 23, 25, 141, 222, 223}
		if c.Value == 41 || c.Value == 42 { // bundle member Adj-SIDs: RFC 8668 section 5
			values = []uint8{25}
		}
	case RegistryPrefix:
		values = []uint8{135, 27, 235, 236, 237}
		if c.Value == 5 { // End SID: RFC 9352 section 7.2
			values = []uint8{27}
		}
	case RegistryMTCapability:
		values = []uint8{144}
	case RegistryRouterCapability:
		values = []uint8{242}
	}
	parents := make([]Codepoint, len(values))
	for i, v := range values {
		parents[i] = TopLevel(v)
	}
	return parents
}

// Spellings returns every lower-case way to write e, the canonical one first.
func (e Entry) Spellings() []string {
	spellings := []string{e.String()}
	if e.Registry == RegistryTLV {
		spellings = append(spellings, fmt.Sprintf("0x%02x", e.Value), "tlv/"+e.String())
	} else {
		spellings = append(spellings, e.Registry.qualify(fmt.Sprintf("0x%02x", e.Value)))
	}
	if nameCount[e.Name] == 1 {
		spellings = append(spellings, e.Name)
	}
	return spellings
}

// nameCount counts the rows that have each name. A name that two rows share is
// ambiguous, so it is not accepted as a spelling.
var nameCount = func() map[string]int {
	count := map[string]int{}
	for _, e := range entries {
		count[e.Name]++
	}
	return count
}()

// bySpelling is built on first use, since most runs of the plugin parse no codepoint.
var bySpelling = sync.OnceValue(func() map[string]Entry {
	index := map[string]Entry{}
	for _, e := range entries {
		for _, s := range e.Spellings() {
			index[s] = e
		}
	}
	return index
})

// ParseCodepoint reads any spelling, in either case, of a codepoint that may
// be sent as a multi-part TLV.
func ParseCodepoint(s string) (Codepoint, error) {
	for _, group := range VendorGroups() {
		if slices.Contains(group.Words, strings.ToLower(s)) {
			return Codepoint{}, fmt.Errorf("%q: %s", s, group.Advice())
		}
	}
	e, ok := bySpelling()[strings.ToLower(s)]
	switch {
	case !ok:
		return Codepoint{}, fmt.Errorf("unknown codepoint %.80q: write a number (22), a name (srv6-locator) or registry/number (neighbor/43); `kubectl isis codepoints` lists them", s)
	case !e.MultiPart:
		return Codepoint{}, fmt.Errorf("codepoint %s (%s) is marked N in RFC 9885 and is never multi-part: remove it", e.Codepoint, e.Title)
	}
	return e.Codepoint, nil
}
