package inventory

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

type group struct {
	name    string
	line    int
	parents []*group
	vars    variables
	// depth is the length of the longest path from the group all, or 0 until it is measured.
	depth int
}

func (a *ansible) group(name string, line int) *group {
	if a.groups[name] == nil {
		a.groups[name] = &group{name: name, line: line, vars: variables{}}
	}
	return a.groups[name]
}

// measure sets the depth of a group and of those above it. below counts the groups
// that were passed on the way up, which is how a cycle is caught.
func (g *group) measure(below int) error {
	if g.depth > 0 || g.name == "all" {
		return nil
	}
	if below > maxDepth {
		return errorAt(g.line, "this group is its own child, or groups are nested deeper than the limit of %d", maxDepth)
	}
	deepest := 0
	for _, parent := range g.parents {
		if err := parent.measure(below + 1); err != nil {
			return err
		}
		deepest = max(deepest, parent.depth)
	}
	g.depth = deepest + 1
	return nil
}

func (g *group) priority() int {
	if priority, err := strconv.Atoi(g.vars[priorityVariable].text); err == nil {
		return priority
	}
	return 1
}

// ancestry returns all the groups of a host, in the order in which Ansible lets their variables override each other.
func (a *ansible) ancestry(h *host) ([]*group, error) {
	var found []*group
	for queue := append([]*group{a.group("all", 0)}, h.groups...); len(queue) > 0; queue = queue[1:] {
		g := queue[0]
		if slices.Contains(found, g) {
			continue
		}
		if len(found) > maxGroups {
			return nil, errorAt(h.line, "this host is in more than the limit of %d groups", maxGroups)
		}
		if err := g.measure(0); err != nil {
			return nil, err
		}
		found, queue = append(found, g), append(queue, g.parents...)
	}
	slices.SortFunc(found, func(x, y *group) int {
		if x.depth != y.depth {
			return x.depth - y.depth
		}
		return cmp.Or(cmp.Compare(x.priority(), y.priority()), strings.Compare(x.name, y.name))
	})
	return found, nil
}

func (a *ansible) entries() ([]entry, error) {
	entries := make([]entry, 0, len(a.hosts))
	byName := 0
	for _, h := range a.hosts {
		groups, err := a.ancestry(h)
		if err != nil {
			return nil, err
		}
		e, vars := entry{line: h.line, name: h.name, labels: map[string]string{}}, variables{}
		for _, g := range groups {
			maps.Copy(vars, g.vars)
			if g.name != "all" && g.name != "ungrouped" {
				addMemberships(e.labels, groupPrefix, []string{g.name})
			}
		}
		maps.Copy(vars, h.vars)
		vars.addLabels(a.labeler, e.labels)
		address, hasAddress := vars[addressVariable]
		port := vars[portVariable]
		e.address, e.port = address.text, port.text
		switch {
		case address.encrypted && a.Address == "", port.encrypted:
			e.fault = errors.New("the host's address or port is a vault value, which is never copied: write it in the clear")
		case !hasAddress && a.Address == "" && a.AddressColumn == "":
			e.address = h.name
			byName++
		}
		entries = append(entries, e)
	}
	if byName > 0 {
		a.note("There is no ansible_host for %s. As in Ansible, the name is then taken for the address.", text.Count(byName, "host"))
	}
	return entries, nil
}
