package inventory

import (
	"errors"
	"fmt"
	"iter"
	"maps"
)

// ansible is an inventory's hosts and groups, before variables are inherited.
type ansible struct {
	*importer
	hosts      []*host
	hostByName map[string]*host
	groups     map[string]*group
	// mentions counts each time that a host is listed, in any group.
	mentions int
	// uses holds what each variable is for, by its name in the file.
	uses map[string]use
}

type host struct {
	name   string
	line   int
	groups []*group
	vars   variables
}

func (im *importer) readAnsible(root node, err error) ([]entry, error) {
	switch {
	case err != nil:
		return nil, err
	case shapeOf(root) != mapping:
		return nil, errors.New("it is not an Ansible inventory, which is a mapping of groups: " + formats)
	case im.NameColumn != "":
		return nil, errors.New("--name-column is for CSV, and this is an Ansible inventory, whose hosts have names")
	case namesCredential(im.AddressColumn):
		return nil, refuseCredential(im.AddressColumn)
	}
	a := &ansible{importer: im, hostByName: map[string]*host{}, groups: map[string]*group{}, uses: map[string]use{}}
	var hostvars node
	for name, body := range root.members() {
		switch {
		case name.text() == "_meta":
			hostvars = member(body, "hostvars")
		case name.text() == "plugin" && body.shape() == scalar:
			return nil, errors.New("it holds the settings of an inventory plugin, and no hosts: " + viaAnsible)
		case name.text() == "topology" && member(body, "nodes") != nil:
			return nil, errors.New("it is a containerlab topology: give the ansible-inventory.yml that containerlab writes into the lab's directory")
		default:
			if err := a.readGroup(name, body, nil, 0); err != nil {
				return nil, err
			}
		}
	}
	// ansible-inventory --list keeps the hosts' variables apart from the groups.
	for name, vars := range names(hostvars) {
		if err := a.addHosts([]string{name.text()}, name.line(), nil, vars); err != nil {
			return nil, err
		}
		a.hostByName[name.text()].line = name.line()
	}
	return a.entries()
}

// names yields the hosts or children of a group, which may be a mapping, a list or one name.
func names(n node) iter.Seq2[node, node] {
	return func(yield func(node, node) bool) {
		switch shapeOf(n) {
		case scalar:
			yield(n, nil)
		case list, mapping:
			n.members()(yield)
		}
	}
}

func (a *ansible) readGroup(name, body node, parent *group, depth int) error {
	if depth > maxDepth {
		return errorAt(name.line(), "groups are nested deeper than the limit of %d", maxDepth)
	}
	g := a.group(name.text(), name.line())
	if parent != nil {
		g.parents = append(g.parents, parent)
	}
	switch shapeOf(body) {
	case null:
		return nil
	case list: // as inventory scripts may write a group
		return a.readHosts(body, g)
	case scalar, vault:
		a.skip(name)
		return nil
	}
	for section, content := range body.members() {
		switch section.text() {
		case "hosts":
			if err := a.readHosts(content, g); err != nil {
				return err
			}
		case "children":
			for child, body := range names(content) {
				if err := a.readGroup(child, body, g, depth+1); err != nil {
					return err
				}
			}
		case "vars":
			a.readVariables(content, g.vars)
		default:
			a.skip(section)
		}
	}
	return nil
}

func (a *ansible) skip(key node) {
	if len(a.notes) < maxListed {
		a.note("Left out line %d, as Ansible does: a group holds only hosts, children and vars. Check the indentation.", key.line())
	}
}

func (a *ansible) readHosts(hosts node, g *group) error {
	for pattern, vars := range names(hosts) {
		if pattern.shape() != scalar {
			return errorAt(pattern.line(), "a host's name is expected: write each host as NAME: with no dash in front")
		}
		expanded, err := expandHosts(pattern.text())
		if err != nil {
			return errorAt(pattern.line(), "%w", err)
		}
		if err := a.addHosts(expanded, pattern.line(), g, vars); err != nil {
			return err
		}
	}
	return nil
}

// addHosts adds the hosts of one line, which share their variables, to a group if there is one.
func (a *ansible) addHosts(names []string, line int, g *group, body node) error {
	if s := shapeOf(body); s != mapping && s != null {
		return errorAt(line, "a host is followed by something other than its variables: indent each below it, as in ansible_host: 192.0.2.1")
	}
	vars := variables{}
	a.readVariables(body, vars)
	for _, name := range names {
		h := a.hostByName[name]
		if h == nil {
			h = &host{name: name, line: line, vars: variables{}}
			a.hosts, a.hostByName[name] = append(a.hosts, h), h
		}
		if len(a.hosts) > maxRouters {
			return errTooManyRouters
		}
		if a.mentions++; a.mentions > maxMentions {
			return fmt.Errorf("its groups together list more than the limit of %d hosts", maxMentions)
		}
		if g != nil {
			h.groups = append(h.groups, g)
		}
		// Ansible would let the later address win, but more likely two routers were given one name.
		earlier, had := h.vars[addressVariable]
		if maps.Copy(h.vars, vars); had && h.vars[addressVariable] != earlier {
			return errorAt(line, "this host has another address on line %d: rename one of the two, or give both the same address", h.line)
		}
	}
	return nil
}
