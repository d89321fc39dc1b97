package sim

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// release is a software release in its short spelling, such as 7.9.2 or 23.4R2-S2.
// Any other text stands for a custom image, which has the newest models.
type release string

var (
	shortSpelling = regexp.MustCompile(`^\d+\.\d+(\.\d+[a-z]?|(\.\d+){1,2}[FM]|\.R\d+|R\d+(-S\d+)?(-EVO)?)$`)
	numeral       = regexp.MustCompile(`\d+`)
)

func (r release) isCustom() bool { return !shortSpelling.MatchString(string(r)) }

// before reports whether the release's numbers come before the given ones.
func (r release) before(numbers ...int) bool {
	var own []int
	for _, text := range numeral.FindAllString(string(r), -1) {
		n, _ := strconv.Atoi(text)
		own = append(own, n)
	}
	return !r.isCustom() && slices.Compare(own, numbers) < 0
}

// dressed returns the release as a router reports it, within a format. A custom one is left bare.
func (r release) dressed(format string) any {
	if r.isCustom() {
		return string(r)
	}
	return fmt.Sprintf(format, strings.TrimSuffix(string(r), "-EVO"))
}

// SetRelease upgrades or downgrades the router, and so restarts it: its
// connections drop, its counters start again, and its LSPs are sent anew. Its
// switches keep their positions, unless one of the two releases has none.
func (r *Router) SetRelease(name string) error {
	r.Stop()
	defer r.lock()()
	if err := r.install(personalityOf(r.spec.Platform, name)); err != nil {
		return err
	}
	for _, s := range r.speakers {
		s.alarms, s.outdated = alarms{}, true
		s.refreshes++
	}
	return r.listen()
}

// install replaces the router's models, and carries its configuration over to them.
func (r *Router) install(next *personality) error {
	was, switches := r.switchboard(), r.switches()
	r.running.Store(next)
	r.config = nil
	if err := r.configure(false); err != nil {
		return err
	}
	board := r.switchboard()
	if was == nil || board == nil || switches == nil {
		return nil
	}
	if was.node != board.node { // IOS XR has moved to its other model
		var moved object
		for _, level := range []isis.Level{isis.Level1, isis.Level2} {
			for _, tlv := range []uint8{22, 135, 242} {
				moved = board.turned(moved, level, tlv, was.generates(switches, level, tlv))
			}
		}
		switches = moved
	}
	r.setSwitches(switches)
	return nil
}

// defaultReleases have the switches, on the platforms that have any.
var defaultReleases = map[Platform]string{
	IOSXR: "24.4.2", IOSXRClassic: "7.11.2", IOSXE: "17.15.1a", SROS: "26.3.R2",
	Junos: "24.4R1", JunosEvolved: "25.2R1", EOS: "4.34.2F", SRLinux: "25.3.2",
}

func releaseOf(platform Platform, name string) release {
	return release(cmp.Or(name, defaultReleases[platform]))
}
