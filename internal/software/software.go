// Package software names the operating systems of routers, reads and orders
// their releases, and says what is public about multi-part TLVs in each.
package software

import (
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// OS is a router's operating system, as the API spells it.
type OS string

// The operating systems whose releases can be read and ordered.
const (
	IOSXR        OS = "iosxr"
	IOSXE        OS = "iosxe"
	SROS         OS = "sros"
	Junos        OS = "junos"
	JunosEvolved OS = "junos-evolved"
	EOS          OS = "eos"
	SRLinux      OS = "srlinux"
)

// OSes returns every OS.
func OSes() []OS { return []OS{IOSXR, IOSXE, SROS, Junos, JunosEvolved, EOS, SRLinux} }

// Title returns the vendor's name for the system, such as "IOS XR".
func (os OS) Title() string {
	if s, known := schemes[os]; known {
		return s.title
	}
	return string(os)
}

func (os OS) validate() error {
	if slices.Contains(OSes(), os) {
		return nil
	}
	var names []string
	for _, known := range OSes() {
		names = append(names, string(known))
	}
	return fmt.Errorf("there is no operating system %.40q; write one of %s", string(os), strings.Join(names, ", "))
}

// MaxReleaseLength is the most bytes that Software.Release holds.
const MaxReleaseLength = 64

// Software is what was read from a router. It is zero if not even the OS is known.
type Software struct {
	OS OS
	// Release is in its normal spelling if it could be parsed, and is otherwise
	// the router's own text, made safe and short. It is empty if it could not be read.
	Release string
}

// Reported returns the Software of a router that gave this text as its release.
func Reported(os OS, reported string) Software {
	if release, err := Parse(os, reported); err == nil {
		return Software{os, release.String()}
	}
	shown := Software{os, text.Printable(strings.TrimSpace(reported), MaxReleaseLength)}
	if _, ok := shown.Parsed(); ok {
		// Shortening the text cut off the very part that made it no release.
		return Software{OS: os}
	}
	return shown
}

// Parsed returns the release, if it is one that can be ordered.
func (s Software) Parsed() (Release, bool) {
	if s.Release == "" {
		return Release{}, false
	}
	release, err := Parse(s.OS, s.Release)
	return release, err == nil
}

// String returns, for example, "iosxr 7.9.2".
func (s Software) String() string { return strings.TrimSpace(string(s.OS) + " " + s.Release) }

// Range is the releases of one OS from From up to, but not including, Before.
type Range struct {
	OS   OS
	From Release
	// Before is zero if the range has no end.
	Before Release
}

// ParseRange reads a range as a user writes it. before may be empty.
func ParseRange(os OS, from, before string) (r Range, err error) {
	r.OS = os
	if r.From, err = Parse(os, from); err != nil {
		return Range{}, err
	}
	if strings.TrimSpace(before) == "" {
		return r, nil
	}
	if r.Before, err = Parse(os, before); err != nil {
		return Range{}, err
	}
	switch order, ordered := r.From.Compare(r.Before); {
	case !ordered:
		return Range{}, fmt.Errorf("%s and %s are on different trains, so neither comes first; write a range for each train", r.From, r.Before)
	case order >= 0:
		return Range{}, fmt.Errorf("no release is both from %s and before %s; make before a later release, or leave it out", r.From, r.Before)
	}
	return r, nil
}

// Fits reports whether s is known to lie in the range. What cannot be ordered does not.
func (r Range) Fits(s Software) bool {
	release, ok := s.Parsed()
	if !ok || s.OS != r.OS {
		return false
	}
	if order, ordered := release.Compare(r.From); !ordered || order < 0 {
		return false
	}
	order, ordered := release.Compare(r.Before)
	return r.Before.IsZero() || ordered && order < 0
}
