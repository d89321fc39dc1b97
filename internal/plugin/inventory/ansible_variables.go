package inventory

import (
	"cmp"
	"strings"
)

// variables holds the few that matter, by their use.
type variables map[use]variable

type variable struct {
	text      string
	encrypted bool
}

// use is what a variable is for: one of the three below, or else a label's key.
type use string

// These have a space, so that none can be mistaken for a label's key.
const (
	addressVariable  use = "the address"
	portVariable     use = "the port"
	priorityVariable use = "the priority"
)

// singulars names the label for each variable that the NetBox and Nautobot plugins
// write as a list. Only the first item counts: either it is the only one, or it is a
// place, followed by the larger places that it lies in.
var singulars = map[string]string{
	"device_roles": "role", "device_types": "device_type", "locations": "location", "manufacturers": "manufacturer",
	"platforms": "platform", "racks": "rack", "rack_groups": "rack_group", "regions": "region", "sites": "site",
	"site_groups": "site_group", "tenants": "tenant",
}

// use returns "" for a variable that is left out. ansible_port is left out, because it
// is the port of SSH and not of gNMI.
func (a *ansible) use(name string) use {
	u, met := a.uses[name]
	if met {
		return u
	}
	switch id := columnID(name); {
	case a.AddressColumn != "" && id == columnID(a.AddressColumn),
		a.AddressColumn == "" && (name == "ansible_host" || name == "ansible_ssh_host"):
		u = addressVariable
	case id == "gnmiport", id == "grpcport":
		u = portVariable
	case name == "ansible_group_priority":
		u = priorityVariable
	default:
		u = use(a.labeler.key(cmp.Or(singulars[name], name)))
	}
	a.uses[name] = u
	return u
}

func (a *ansible) readVariables(from node, into variables) {
	if shapeOf(from) != mapping {
		return
	}
	for key, value := range from.members() {
		name := key.text()
		if strings.Contains(name, ":") { // a missing space has joined a name to its value
			continue
		}
		if u := a.use(name); u != "" {
			into[u] = variable{strings.TrimSpace(flatten(value, singulars[name] != "")), value.shape() == vault}
		}
	}
}

// flatten returns a scalar, a list's first item or all of them, or the name of an object such as NetBox's status.
func flatten(n node, firstOnly bool) string {
	if n.shape() != list {
		return nameOf(n)
	}
	var items []string
	for item := range n.members() {
		if items = append(items, nameOf(item)); firstOnly {
			break
		}
	}
	return strings.Join(items, ",")
}

func nameOf(n node) string {
	for _, key := range []string{"value", "name", "host"} {
		if inner := member(n, key); inner != nil {
			return inner.text()
		}
	}
	return n.text()
}

func (vars variables) addLabels(l *labeler, labels map[string]string) {
	for u, v := range vars {
		if u != addressVariable && u != portVariable && u != priorityVariable {
			l.add(labels, string(u), v.text)
		}
	}
}
