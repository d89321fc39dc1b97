package lsdb

import (
	"cmp"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Sight says whether the source would show it if a router sent parts.
type Sight uint8

// The states of sight, from the best to the worst.
const (
	PartsShown Sight = iota
	// PartsInDoubt means that a malformed TLV or an ambiguous repeat may be parts.
	PartsInDoubt
	// PartsUnread means that an LSP of the router is missing, cut or corrupt.
	PartsUnread
	// PartsAbridged means that a listing leaves out enough of an LSP to hide parts.
	PartsAbridged
	// PartsHidden means that the source decodes LSPs, and so joins or drops parts.
	PartsHidden
)

// SafeHeadroom is how many free octets an object needs so as not to be Crowded.
// With fewer, one more SRv6 End.X SID may not fit.
const SafeHeadroom = 32

// Crowded is a link, prefix or other object that still fits one TLV, but only just.
type Crowded struct {
	Subject
	// NextSID is the SID by which it is likely to grow. It is zero if its TLV holds none.
	NextSID isis.SID
}

// Headroom is how many more octets fit.
func (c Crowded) Headroom() int { return isis.MaxValue - c.Octets }

// MoreSIDs is how many more of NextSID fit.
func (c Crowded) MoreSIDs() int {
	if c.NextSID.Octets == 0 {
		return 0
	}
	return c.Headroom() / c.NextSID.Octets
}

// InParts returns every object that is sent in parts, in the order of CompareHarm.
func (d *Database) InParts() []Object {
	var objects []Object
	for _, r := range d.routers {
		objects = append(objects, r.MultiPart...)
	}
	slices.SortStableFunc(objects, CompareHarm)
	return objects
}

// CompareHarm puts true overflows before parts that would fit one TLV, and then
// the larger object first.
func CompareHarm(a, b Object) int {
	return cmp.Or(compareBool(a.FitsOne, b.FitsOne), cmp.Compare(b.Octets, a.Octets))
}

// NearLimit returns every object that is close to needing parts, the least headroom first.
func (d *Database) NearLimit() []Crowded {
	var objects []Crowded
	for _, r := range d.routers {
		objects = append(objects, r.Crowded...)
	}
	slices.SortStableFunc(objects, func(a, b Crowded) int { return cmp.Compare(a.Headroom(), b.Headroom()) })
	return objects
}

// Sight returns the worst of any router. Only with PartsShown does an empty
// InParts mean that nobody sends parts.
func (d *Database) Sight() Sight {
	worst := PartsShown
	for _, r := range d.routers {
		worst = max(worst, r.Sight)
	}
	return worst
}
