package software

import "fmt"

// Only returns the narrowest range that holds the release of s. That takes in the
// builds that rank level with it, such as 17.15.1 beside 17.15.1a. There is no such
// range if the release cannot be ordered.
func Only(s Software) (Range, bool) {
	release, ok := s.Parsed()
	if !ok {
		return Range{}, false
	}
	only, err := ParseRange(s.OS, release.String(), release.successor())
	return only, err == nil
}

// successor spells the next release that there could be.
func (r Release) successor() string {
	a, b, c, d := r.rank[0], r.rank[1], r.rank[2], r.rank[3]
	switch {
	case r.train != "":
		return fmt.Sprintf("%s-D%d", r.train, a+1)
	case r.os == Junos || r.os == JunosEvolved:
		return fmt.Sprintf("%d.%dR%d-S%d", a, b, c, d+1)
	case r.os == EOS:
		return fmt.Sprintf("%d.%d.%d.%d", a, b, c, d+1)
	case r.os == SROS:
		return fmt.Sprintf("%d.%d.R%d", a, b, c+1)
	case d == final:
		return fmt.Sprintf("%d.%d.%d", a, b, c+1)
	case r.os == IOSXE:
		return fmt.Sprintf("%d.%d.%dprd%d", a, b, c, d+1)
	}
	return fmt.Sprintf("%d.%d.%d.%dI", a, b, c, d+1)
}
