package software

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// scheme is how one OS spells its releases. No vendor publishes a rule for
// their order, so each is inferred from the spellings that routers show.
type scheme struct {
	title, example string
	parse          func(text string) (Release, bool)
}

var schemes = map[OS]scheme{
	IOSXR:        {"IOS XR", "7.9.1", parseXR},
	IOSXE:        {"IOS XE", "17.13.1", parseXE},
	SROS:         {"SR OS", "26.3.R1", parseSROS},
	Junos:        {"Junos", "23.4R2-S2", parseJunos},
	JunosEvolved: {"Junos Evolved", "24.2R1-EVO", parseEvolved},
	EOS:          {"EOS", "4.33.1F", parseEOS},
	SRLinux:      {"SR Linux", "25.3.2", parseSRLinux},
}

// spelled matches a whole text in either case. In the pattern, # stands for a number.
func spelled(pattern string) *regexp.Regexp {
	return regexp.MustCompile(`(?is)^` + strings.ReplaceAll(pattern, "#", `(\d{1,4})`) + `$`)
}

// number reads what # matched. A part that is absent is 0.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// dotted returns the finished release whose three numbers are given.
func dotted(digits []string) Release {
	rank := [4]int{number(digits[0]), number(digits[1]), number(digits[2]), final}
	return Release{rank: rank, spelling: fmt.Sprintf("%d.%d.%d", rank[0], rank[1], rank[2])}
}

// Whoever builds an image can add a label, as in 6.6.3-80. 24.4.1.26I is a build before 24.4.1.
var xrSpelling = spelled(`v?#\.#\.#(?:\.#I)?(?:(?:[-_\[]|\s+(?:LNT|\[)).*)?`)

func parseXR(text string) (Release, bool) {
	m := xrSpelling.FindStringSubmatch(text)
	if m == nil {
		return Release{}, false
	}
	r := dotted(m[1:])
	if m[4] != "" {
		r.rank[3] = number(m[4])
		r.spelling += fmt.Sprintf(".%dI", r.rank[3])
	}
	return r, true
}

var (
	xeBanner = regexp.MustCompile(`(?s)^Cisco IOS.*?, Version ([^\s,]+)`)
	// 17.18.01prd21 is a build before 17.18.1. The installer writes 17.18.01.0.1186.
	xeSpelling = spelled(`v?#\.#\.#(?:prd#|([a-z])?(?:\.\d+\.\d+(?:\.\d+)?)?)`)
)

func parseXE(text string) (Release, bool) {
	if banner := xeBanner.FindStringSubmatch(text); banner != nil {
		text = banner[1]
	}
	m := xeSpelling.FindStringSubmatch(text)
	if m == nil {
		return Release{}, false
	}
	r := dotted(m[1:])
	r.spelling += strings.ToLower(m[5]) // a rebuild, which is level with its release
	if m[4] != "" {
		r.rank[3] = number(m[4])
		r.spelling += fmt.Sprintf("prd%d", r.rank[3])
	}
	return r, true
}

var srosSpelling = spelled(`(?:TiMOS-)?(?:[a-z]-|v)?#\.#\.?R#(?:-\d+)?(?:\s+\w+/\w+.*)?`)

func parseSROS(text string) (Release, bool) {
	m := srosSpelling.FindStringSubmatch(text)
	if m == nil {
		return Release{}, false
	}
	r := dotted(m[1:])
	r.spelling = fmt.Sprintf("%d.%d.R%d", r.rank[0], r.rank[1], r.rank[2])
	return r, true
}

// What follows the dash names the build. It does not mark a pre-release, as it would in semver.
var srLinuxSpelling = spelled(`v?#\.#\.#(?:-\d+(?:-g[0-9a-f]+)?)?`)

func parseSRLinux(text string) (Release, bool) {
	m := srLinuxSpelling.FindStringSubmatch(text)
	if m == nil {
		return Release{}, false
	}
	return dotted(m[1:]), true
}

var eosSpelling = spelled(`v?#\.#\.#(?:\.#)?([FM])?(?:-\d[\w.]*)?(?: \(engineering build\))?`)

func parseEOS(text string) (Release, bool) {
	m := eosSpelling.FindStringSubmatch(text)
	if m == nil {
		return Release{}, false
	}
	r := dotted(m[1:])
	if r.rank[3] = number(m[4]); r.rank[3] > 0 {
		r.spelling += fmt.Sprintf(".%d", r.rank[3])
	}
	r.spelling += strings.ToUpper(m[5])
	return r, true
}

const evolvedSuffix = "-EVO"

// The last number, as in 21.4R3-S3.4, counts builds. 13.2X51-D35 is on a train of its own.
var junosSpelling = spelled(`v?#\.#(?:R#(?:-S#)?|X#-D#)(?:\.\d+)?`)

func parseJunos(text string) (Release, bool) {
	m := junosSpelling.FindStringSubmatch(text)
	if m == nil {
		return Release{}, false
	}
	year, quarter := number(m[1]), number(m[2])
	if m[5] != "" {
		train, drop := fmt.Sprintf("%d.%dX%d", year, quarter, number(m[5])), number(m[6])
		return Release{train: train, rank: [4]int{drop}, spelling: fmt.Sprintf("%s-D%d", train, drop)}, true
	}
	r := Release{rank: [4]int{year, quarter, number(m[3]), number(m[4])}}
	r.spelling = fmt.Sprintf("%d.%dR%d", year, quarter, r.rank[2])
	if r.rank[3] > 0 {
		r.spelling += fmt.Sprintf("-S%d", r.rank[3])
	}
	return r, true
}

func parseEvolved(text string) (Release, bool) {
	r, ok := parseJunos(strings.TrimSuffix(strings.ToUpper(text), evolvedSuffix))
	r.spelling += evolvedSuffix
	return r, ok
}
