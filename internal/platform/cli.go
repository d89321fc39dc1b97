package platform

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Commands is a change in the vendor's CLI, for a person to review. It is never sent.
type Commands struct {
	Lines []string
	// Inferred is set if a line was worked out from the YANG model, or from
	// the vendor's habits, and is not in the vendor's documentation.
	Inferred bool
}

// CLI returns the commands that make the moves on an instance whose switches
// are as given. It needs no reading: an IsisRouter holds all of that. There
// are none if nothing moves, or if the platform has no such commands.
func CLI(target Target, switches, moves []isis.Switch) Commands {
	after := slices.Clone(switches)
	for i, s := range after {
		if move, ok := s.In(moves); ok {
			after[i].On = move.On
		}
	}
	p := platformNamed(target.Platform)
	if p == nil || p.cli == nil || slices.Equal(switches, after) {
		return Commands{}
	}
	return p.cli(target, switches, after)
}

// Caveat returns a sentence on what else a Set does on that platform, or "".
func Caveat(platformName string) string {
	if p := platformNamed(platformName); p != nil {
		return p.caveat
	}
	return ""
}

// cliWord keeps a name that came from a router to one word on one line.
func cliWord(name string) string {
	const limit = 255
	if name = text.Printable(name, limit); strings.ContainsAny(name, ` "!#;?`) {
		return strconv.Quote(name)
	}
	return name
}

func xrCLI(target Target, before, after []isis.Switch) Commands {
	lines := disableLines(before, after, func(level isis.Level, groups []string) []string {
		if i := slices.Index(groups, "prefix"); i >= 0 {
			groups[i] = "prefix-tlvs"
		}
		return append(groups, "level", levelKey(level))
	})
	return Commands{Lines: slices.Insert(lines, 0, "router isis "+cliWord(target.Instance)), Inferred: true}
}

func xeCLI(target Target, before, after []isis.Switch) Commands {
	lines := disableLines(before, after, func(level isis.Level, groups []string) []string {
		return slices.Insert(groups, 0, xeLevels[level])
	})
	process := "router isis"
	if target.Instance != xeUntagged {
		process += " " + cliWord(target.Instance)
	}
	// Cisco documents the command and its keywords, but not what its no form removes.
	removes := slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, " no ") })
	return Commands{Lines: slices.Insert(lines, 0, process), Inferred: removes}
}

// disableLines states anew what is off at each level that changes. Removing
// just one group would do nothing to a line that names none, and so disables all.
func disableLines(before, after []isis.Switch, arguments func(level isis.Level, groups []string) []string) []string {
	const command = "multi-part-tlv disable "
	var lines []string
	for _, level := range []isis.Level{isis.Level1, isis.Level2} {
		was, off := groupsOff(before, level), groupsOff(after, level)
		if slices.Equal(was, off) {
			continue
		}
		if slices.ContainsFunc(was, func(name string) bool { return !slices.Contains(off, name) }) {
			lines = append(lines, " no "+command+strings.Join(arguments(level, nil), " "))
		}
		if len(off) > 0 {
			lines = append(lines, " "+command+strings.Join(arguments(level, off), " "))
		}
	}
	return lines
}

func groupsOff(switches []isis.Switch, level isis.Level) []string {
	var names []string
	for _, g := range ciscoGroups {
		if s, ok := g.at(level, false).In(switches); ok && !s.On {
			names = append(names, g.name)
		}
	}
	return names
}

func srosCLI(target Target, before, after []isis.Switch) Commands {
	place := `router "` + srosBase + `"`
	if network := cmp.Or(target.NetworkInstance, srosBase); network != srosBase {
		place = fmt.Sprintf("service vprn %q", network)
	}
	commands := Commands{Inferred: true}
	for i, s := range after {
		if s.On != before[i].On {
			commands.Lines = append(commands.Lines, fmt.Sprintf("/configure %s isis %s multi-part-tlv %s %t", place, cliWord(target.Instance), cliWord(s.Name), s.On))
		}
	}
	return commands
}
