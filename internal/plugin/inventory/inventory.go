// Package inventory reads a list of routers from CSV or from an Ansible
// inventory, and gives each a name, an address and labels that Kubernetes accepts.
//
// Inventories hold passwords, under any name. So only the columns that are
// known to describe a router are copied, and no message quotes a value other
// than a router's name.
package inventory

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"k8s.io/apimachinery/pkg/labels"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// DefaultPort is gNMI's usual port on IOS XR, SR OS and SR Linux.
const DefaultPort = 57400

// Options say how to read an inventory. A column is also an Ansible variable.
type Options struct {
	// Port is for the routers whose entry gives none. Zero means DefaultPort.
	Port uint16
	// Address, if set, replaces the inventory's addresses.
	Address Template
	// NameColumn and AddressColumn replace the columns that would be recognized.
	NameColumn, AddressColumn string
	// Labels are more columns to copy.
	Labels []string
	// Selector, if set, keeps only the routers whose labels match.
	Selector labels.Selector
	// SkipInvalid turns a bad entry from an error into a note. A clash stays an error.
	SkipInvalid bool
}

// Router is one router, ready to be declared.
type Router struct {
	Name string
	// Address is HOST:PORT.
	Address string
	Labels  map[string]string

	line int
}

// Inventory is what was read.
type Inventory struct {
	// Routers are sorted by name.
	Routers []Router
	// Notes say what was left out or assumed.
	Notes []string
}

// entry is a router as either format writes it.
type entry struct {
	line                int
	name, address, port string
	labels              map[string]string
	// fault is why the entry cannot be used, if its format already knows.
	fault error
}

// importer holds what the steps of one Read share.
type importer struct {
	Options
	labeler *labeler
	notes   []string
}

func (im *importer) note(format string, args ...any) {
	im.notes = append(im.notes, fmt.Sprintf(format, args...))
}

// Read reads an inventory, whose format it tells from the content.
func Read(r io.Reader, options Options) (*Inventory, error) {
	labeler, err := newLabeler(options.Labels)
	if err != nil {
		return nil, err
	}
	im := &importer{Options: options, labeler: labeler}
	content, err := im.decode(r)
	if err != nil {
		return nil, err
	}
	entries, err := im.entries(content)
	if err != nil {
		return nil, err
	}
	if len(entries) == 0 {
		return nil, errors.New(strings.Join(append([]string{"it lists no router"}, im.notes...), "\n"))
	}
	if err := labeler.checkAsked(); err != nil {
		return nil, err
	}
	routers, err := im.routers(entries)
	if err != nil {
		return nil, err
	}
	slices.SortFunc(routers, func(a, b Router) int { return strings.Compare(a.Name, b.Name) })
	return &Inventory{routers, append(im.notes, labeler.notes()...)}, nil
}

func (im *importer) routers(entries []entry) ([]Router, error) {
	var routers []Router
	var invalid []string
	for _, e := range entries {
		if im.Selector != nil && e.fault == nil && !im.Selector.Matches(labels.Set(e.labels)) {
			continue
		}
		if router, err := im.router(e); err != nil {
			invalid = append(invalid, fmt.Sprintf("line %d: %v", e.line, err))
		} else {
			routers = append(routers, router)
		}
	}
	problems := firstFew(clashes(routers))
	switch {
	case len(invalid) > 0 && len(routers) == 0:
		problems = firstFew(invalid)
	case len(invalid) > 0 && !im.SkipInvalid:
		problems = slices.Concat(firstFew(invalid), problems, []string{"Correct these lines, or pass --skip-invalid to leave out those that cannot be used."})
	case len(routers) == 0:
		problems = []string{"no router has labels that match --selector: run without it to see the labels"}
	}
	if len(problems) > 0 {
		return nil, errors.New(strings.Join(problems, "\n"))
	}
	for _, problem := range invalid {
		im.note("Left out %s.", problem)
	}
	return routers, nil
}

func (im *importer) router(e entry) (Router, error) {
	name := objectName(e.name)
	switch {
	case e.fault != nil:
		return Router{}, e.fault
	case holdsSecret(e.name), isSetting(e.name):
		return Router{}, errors.New("the name seems to hold a login or a variable: write the router's name alone")
	case strings.ContainsFunc(e.name, unicode.IsControl):
		return Router{}, errors.New("the name has a line break, a tab or another control character in it: remove that")
	case name == "":
		return Router{}, errors.New("the router has no name")
	}
	address, err := im.address(e)
	if err != nil {
		return Router{}, fmt.Errorf("%s: %w", text.Printable(e.name, maxQuoted), err)
	}
	return Router{name, address, e.labels, e.line}, nil
}

// address prefers the port in the address to that of the entry, and that to the option's.
func (im *importer) address(e entry) (string, error) {
	if im.Address != "" {
		e.address = im.Address.fill(e.name)
	}
	host, port, err := splitAddress(e.address)
	if err == nil && port == 0 && e.port != "" {
		port, err = parsePort(e.port)
	}
	return joinAddress(host, cmp.Or(port, im.Port, DefaultPort)), err
}

// clashes finds the routers that share a name or an address. Applied, the one
// would replace the other, or one router would be counted as two.
func clashes(routers []Router) []string {
	var found []string
	byName, byAddress := map[string]Router{}, map[string]Router{}
	for _, r := range routers {
		if first, taken := byName[r.Name]; taken {
			found = append(found, fmt.Sprintf("line %d: the router would be named %s, like the one on line %d: rename or remove one of them", r.line, r.Name, first.line))
		} else if first, taken := byAddress[r.Address]; taken {
			found = append(found, fmt.Sprintf("line %d: %s has the same address and port as %s on line %d: correct or remove one of them", r.line, r.Name, first.Name, first.line))
		} else {
			byName[r.Name], byAddress[r.Address] = r, r
		}
	}
	return found
}

func firstFew(problems []string) []string {
	if len(problems) <= maxListed {
		return problems
	}
	return append(problems[:maxListed:maxListed], fmt.Sprintf("... and %d more", len(problems)-maxListed))
}
