package software

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Release is one release of one OS. The zero value is no release. Two
// spellings of one release, such as 17.05.01a and 17.5.1a, are equal.
type Release struct {
	os OS
	// train is empty on the main line. Releases on different trains have no order.
	train string
	// rank holds the numbers that order releases, most significant first.
	rank     [4]int
	spelling string
}

// final ranks a release above the numbered builds that led up to it.
const final = math.MaxInt32

// maxText is far above the longest banner that a router gives as its version.
const maxText = 4096

// Parse reads a release as a router reports it or as a person types it.
func Parse(os OS, text string) (Release, error) {
	if err := os.validate(); err != nil {
		return Release{}, err
	}
	scheme := schemes[os]
	text = strings.TrimSpace(text)
	if len(text) <= maxText {
		if os == Junos && IsEvolved(text) {
			return Release{}, fmt.Errorf("%.40q is a release of Junos Evolved; write %s as the os, or a Junos release such as %q", text, JunosEvolved, scheme.example)
		}
		if release, ok := scheme.parse(text); ok {
			release.os = os
			return release, nil
		}
	}
	return Release{}, fmt.Errorf("%.40q is not a release of %s; write one such as %q", text, scheme.title, scheme.example)
}

// IsEvolved reports whether a Juniper router's release is one of Junos Evolved.
func IsEvolved(release string) bool { return strings.Contains(strings.ToUpper(release), evolvedSuffix) }

// IsZero reports whether r is no release.
func (r Release) IsZero() bool { return r == Release{} }

// String returns the short normal spelling, which Parse reads back as r.
func (r Release) String() string { return r.spelling }

// Compare returns -1, 0 or 1 as r is earlier than other, level with it, or
// later. Releases of different systems or trains are not ordered.
func (r Release) Compare(other Release) (order int, ordered bool) {
	if r.IsZero() || r.os != other.os || r.train != other.train {
		return 0, false
	}
	return slices.Compare(r.rank[:], other.rank[:]), true
}
