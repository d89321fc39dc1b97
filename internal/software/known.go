package software

import "fmt"

// Knowledge is what is public about multi-part TLVs in a release. It is never
// evidence of support, because no vendor states that a release can receive parts.
type Knowledge struct {
	Fact Fact
	// Since is the first release of the OS with the switch. It is zero with NothingPublic.
	Since Release
}

// Fact is the kind of thing that is known.
type Fact uint8

// The facts.
const (
	// NothingPublic says nothing against the release: a router can join parts and have no switch.
	NothingPublic Fact = iota
	// HasSwitch is a release that has the multi-part switch, and sends parts by default.
	HasSwitch
	// UpgradeBringsSwitch is a release that is older than the first with the switch.
	UpgradeBringsSwitch
)

// firstWithSwitch has the releases in which the vendors' published YANG models gained the switch.
var firstWithSwitch = map[OS]string{IOSXR: "7.9.1", IOSXE: "17.13.1", SROS: "26.3.R1"}

// Known returns what is public about s. Nothing is known of a release that cannot be
// ordered.
func Known(s Software) Knowledge {
	release, _ := s.Parsed()
	since, _ := Software{s.OS, firstWithSwitch[s.OS]}.Parsed()
	switch order, ordered := release.Compare(since); {
	case !ordered:
		return Knowledge{}
	case order < 0:
		return Knowledge{UpgradeBringsSwitch, since}
	}
	return Knowledge{HasSwitch, since}
}

// String says what is known, as a clause about "this release".
func (k Knowledge) String() string {
	switch k.Fact {
	case HasSwitch:
		return fmt.Sprintf("this release has the multi-part switch and sends parts by default, as %s does from %s", k.Since.os.Title(), k.Since)
	case UpgradeBringsSwitch:
		return fmt.Sprintf("this release has no multi-part switch; an upgrade to %s %s or later brings it", k.Since.os.Title(), k.Since)
	default:
		return "nothing is public about multi-part TLVs in this release"
	}
}
