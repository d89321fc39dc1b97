package isis

import (
	"slices"
	"strconv"
	"strings"
)

// Switch is a control over generation as a platform really offers it
// (RFC 9885 section 8.1), and its position.
type Switch struct {
	// Name is the platform's word for the group, or the codepoint it controls.
	Name string
	// Level is the level that it controls, or BothLevels.
	Level  Level
	Covers Set
	On     bool
}

// BothLevels is the Level of a Switch that cannot tell the levels apart.
const BothLevels Level = 0

// Controls reports whether s acts at level.
func (s Switch) Controls(level Level) bool { return s.Level == BothLevels || s.Level == level }

// Is reports whether s and other are the same switch, in whatever position.
func (s Switch) Is(other Switch) bool { return s.Name == other.Name && s.Level == other.Level }

// In returns the same switch as the list has it, in whatever position.
func (s Switch) In(switches []Switch) (Switch, bool) {
	i := slices.IndexFunc(switches, s.Is)
	if i < 0 {
		return Switch{}, false
	}
	return switches[i], true
}

// Label names the switch and its level: neighbor/level-2, or neighbor for both levels.
func (s Switch) Label() string {
	if s.Level == BothLevels {
		return s.Name
	}
	return s.Name + "/level-" + strconv.Itoa(int(s.Level))
}

// SwitchLabeled is the inverse of Label.
func SwitchLabeled(label string) Switch {
	for _, level := range []Level{Level1, Level2} {
		if name, ok := strings.CutSuffix(label, Switch{Level: level}.Label()); ok {
			return Switch{Name: name, Level: level}
		}
	}
	return Switch{Name: label}
}

// Position returns On or Off.
func (s Switch) Position() string {
	if s.On {
		return "On"
	}
	return "Off"
}

// PICS is what a router's conformance statement says of multi-part TLVs. It
// says nothing of a codepoint that is in neither set.
type PICS struct {
	Supported, Denied Set
}

// Alarm holds the counters of RFC 9885 section 8.1 for one codepoint and level.
// They only ever rise, until the router restarts or they are cleared.
type Alarm struct {
	Level     Level
	Codepoint Codepoint
	// Originated counts multi-part objects sent.
	Originated uint64
	// Truncated counts objects that needed parts while generation was off.
	Truncated uint64
	// Received counts multi-part objects received while it was off.
	Received uint64
}
