package listing

import (
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// session is what the lines around the LSPs have said: prompts, titles, and the
// output of other commands.
type session struct {
	// process and level are those of the next database.
	process    string
	level      isis.Level
	titledAsXR bool
	// verbose and filtered describe the last command.
	verbose, filtered bool
	// pagerLine is the line of a pager's prompt that nothing has followed yet.
	// atPager is set if one stood between the last line and this one.
	pagerLine int
	atPager   bool

	// hostnames is the output of "show isis hostname".
	hostnames   map[string][]isis.SystemID
	inHostnames bool

	// These help to say why nothing could be read.
	sawTitle, sawCommand bool
	otherFormat          string
}

// furniture starts the lines that say nothing of the network.
var furniture = []string{
	"LSPID ", "LSP ID ", "Legend:", "H - hostname conflict", "U - node unreachable", "No IS-IS ", "! IS-IS ",
	"=~=~=", "Script started", "Script done", "```", "{master", "{primary", "{backup", "[edit", "vrf ",
	"Load for five secs", "Time source is", "No time source", "Warning: License",
}

// readAround reads a line that is no part of an LSP.
func (r *reader) readAround() bool {
	s := r.line.text
	first, rest := word(s)
	count, counts := number(first)
	switch {
	case r.inHostnames && r.readHostname():
	case isLogMessage(s), cutTimestamp(s) == "":
	case first == "IS-IS" && r.readTitle(rest):
	case (first == "Tag" || first == "Area") && !strings.Contains(rest, " ") && strings.HasSuffix(rest, ":"):
		r.startProcess(strings.TrimSuffix(rest, ":"), "")
	case strings.HasPrefix(s, "ISIS instance:"):
		instance, routing, _ := strings.Cut(strings.TrimPrefix(s, "ISIS instance:"), ", Routing Instance:")
		r.startProcess(instance, routing)
	case counts && rest == "LSPs":
		r.readCount(int(count))
	case first == "Total" && strings.Contains(rest, "LSP count:"):
		count, _ = numberAfter(rest, "count:")
		r.readCount(int(count))
	case strings.Contains(s, "Hostname") && strings.Contains(strings.ToLower(s), "system id"):
		r.endDatabase()
		r.inHostnames = true
	case slices.ContainsFunc(furniture, func(start string) bool { return strings.HasPrefix(s, start) }):
	default:
		return r.readPrompt()
	}
	return true
}

// isLogMessage recognizes what a router writes to the terminal in the middle of
// other output, such as "%LINK-3-UPDOWN: ...".
func isLogMessage(s string) bool {
	_, s, _ = strings.Cut(s, "%")
	code, _ := word(s)
	return strings.Count(code, "-") >= 2 && code == strings.ToUpper(code) && code[0] >= 'A' && code[0] <= 'Z'
}

// readTitle reads what follows "IS-IS" in the lines that name a process or a level.
func (r *reader) readTitle(s string) bool {
	if instance, ok := strings.CutPrefix(s, "Instance:"); ok {
		instance, vrf, _ := strings.Cut(instance, "VRF:")
		r.startProcess(instance, vrf)
		return true
	}
	process, _, xr := strings.Cut(s, " (Level-")
	if xr {
		s = s[len(process):]
	}
	s = strings.ToLower(s)
	level, _ := numberAfter(s, "level")
	if level != 1 && level != 2 || !strings.Contains(s, "database") && !strings.Contains(s, " lsp ") {
		return strings.HasSuffix(s, "hostnames") || strings.HasPrefix(s, "hostname database")
	}
	r.endDatabase()
	if xr {
		r.startProcess(process, "")
	}
	r.level, r.titledAsXR, r.sawTitle, r.inHostnames = isis.Level(level), xr, true, false
	return true
}

func (r *reader) startProcess(name, vrf string) {
	const longestName = 64
	r.endDatabase()
	name = strings.TrimSpace(name)
	if vrf = strings.TrimSpace(vrf); vrf != "" && vrf != "default" && vrf != "master" {
		name += " in VRF " + vrf
	}
	r.process = text.Printable(name, longestName)
}

// readPrompt reads a prompt with any command after it, or a bare show command.
func (r *reader) readPrompt() bool {
	command := r.line.text
	first, _ := word(command)
	if end := strings.IndexAny(first, "#>$"); end > 0 && first[0] != '<' {
		command = command[end+1:]
	} else if !strings.EqualFold(first, "show") && first != "sh" {
		return false
	}
	if r.lsp.open && r.line.indent > r.lsp.indent+1 { // a line of the LSP that only looks like a prompt
		return false
	}
	r.endCommand(r.atPager)
	command, filter, _ := strings.Cut(command, "|")
	filter = strings.TrimSpace(filter)
	r.sawCommand = r.sawCommand || strings.Contains(command, "isis da")
	r.verbose = strings.Contains(command, " verb")
	r.filtered = filter != "" && filter != "no-more" && filter != "nomore"
	r.process, r.level, r.inHostnames = "", 0, false
	return true
}

// readHostname reads a row of "show isis hostname": a system ID, and then its name.
func (r *reader) readHostname() bool {
	for w, rest := word(r.line.text); w != ""; w, rest = word(rest) {
		if id, ok := systemID(strings.TrimPrefix(w, "*")); ok && rest != "" {
			name, _ := word(rest)
			if ids := r.hostnames[name]; len(ids) < 2 && !slices.Contains(ids, id) { // two are enough to make it ambiguous
				r.hostnames[strings.Clone(name)] = append(ids, id)
			}
			return true
		}
	}
	return false
}
