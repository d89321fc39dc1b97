package inventory

import (
	"errors"
	"regexp"
	"strings"
)

const (
	formats    = "give CSV, an Ansible inventory in YAML, or the JSON of ansible-inventory --list"
	viaAnsible = "let Ansible read it, with: ansible-inventory -i FILE --list | kubectl isis import - --fabric NAME"
)

// entries tells the format from the content, since a pipe has no file name.
func (im *importer) entries(content string) ([]entry, error) {
	first := firstStatement(content)
	head, found := im.findHeader(content)
	switch {
	case first == "" && !found:
		return nil, errors.New("it is empty: " + formats)
	case strings.HasPrefix(first, "$ANSIBLE_VAULT"):
		return nil, errors.New("it is encrypted with Ansible Vault: " + viaAnsible)
	case strings.HasPrefix(first, "{"):
		return im.readAnsible(parseJSON(content))
	case found && head.complete() && !head.commented:
		return im.readCSV(content, head)
	case matches(`^(---|%YAML|["']?[\w.-]+["']?\s*:(\s|$))`, first):
		return im.readAnsible(parseYAML(content))
	case matches(`^(;|\[[\w.:-]+\]|\S+\s+\w+=)`, first):
		return nil, errors.New("it seems to be an Ansible inventory in INI form: " + viaAnsible)
	case strings.HasPrefix(first, "["), strings.HasPrefix(first, "- "):
		return nil, errors.New("it is a list in JSON or YAML, which is not an Ansible inventory: " + formats)
	case found:
		return im.readCSV(content, head)
	}
	return nil, errors.New("it has no header row of CSV, and does not begin like YAML or JSON\n" +
		"If it is CSV, begin it with a line such as name,address,site, or give your own titles with --name-column and --address-column.\n" +
		"If it is an Ansible inventory, remove what comes before its first group, or before the { of JSON")
}

// firstStatement returns the start of the first line that is neither blank nor a comment.
func firstStatement(content string) string {
	for line := range strings.Lines(content) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			return line[:min(len(line), 1000)]
		}
	}
	return ""
}

// matches compiles on use, which keeps the patterns out of the start of every other verb.
func matches(pattern, s string) bool { return regexp.MustCompile(pattern).MatchString(s) }
