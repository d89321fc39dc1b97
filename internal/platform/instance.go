package platform

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// instance is an IS-IS instance that the router has shown to exist. Nothing is
// ever written under another name, for a write would create it.
type instance struct {
	name string
	// network is empty on a platform whose instances have unique names.
	network string
	// node is what was read of it on the way.
	node gnmiclient.Node
	// reply is all that was read, from the root, where a driver has use for more than node.
	reply gnmiclient.Node
}

func (in instance) String() string {
	const limit = 64
	name := strconv.Quote(text.Printable(in.name, limit))
	if in.network == "" {
		return name
	}
	return name + " in " + strconv.Quote(text.Printable(in.network, limit))
}

func (in instance) fits(t Target) bool {
	return (t.Instance == "" || t.Instance == in.name) && (t.NetworkInstance == "" || in.network == "" || t.NetworkInstance == in.network)
}

// instancesIn returns the entries of a list that have data at the given place.
func instancesIn(list gnmiclient.Node, key, network string, place ...string) []instance {
	var found []instance
	for _, entry := range list.Entries(key) {
		if node := entry.Child(place...); !node.Blank() {
			found = append(found, instance{name: strings.Clone(entry.Child(key).Text()), network: strings.Clone(network), node: node})
		}
	}
	return found
}

// withReply has each instance keep the whole reply that it came in.
func withReply(instances []instance, reply gnmiclient.Node) []instance {
	for i := range instances {
		instances[i].reply = reply
	}
	return instances
}

func findInstance(ctx context.Context, d dialect, target Target) (instance, error) {
	all, err := d.instances(ctx, target)
	if err != nil {
		return instance{}, err
	}
	fitting := slices.DeleteFunc(all, func(in instance) bool { return !in.fits(target) })
	switch {
	case len(fitting) > 1:
		field := "instance"
		if fitting[0].name == fitting[1].name {
			field = "networkInstance"
		}
		return instance{}, fmt.Errorf("%w (%s): set %s to say which is meant", ErrAmbiguousInstance, listInstances(fitting), field)
	case len(fitting) == 0:
		return instance{}, notFound(ctx, d, target)
	case fitting[0].name == "" || fitting[0].name == "*":
		return instance{}, fmt.Errorf("%w: the router shows an instance without a usable name; set instance", ErrNoInstance)
	}
	return fitting[0], nil
}

func notFound(ctx context.Context, d dialect, target Target) error {
	if target.Instance == "" && target.NetworkInstance == "" {
		return fmt.Errorf("%w: the router shows none; configure IS-IS on it, or set networkInstance", ErrNoInstance)
	}
	wanted := instance{name: target.Instance, network: target.NetworkInstance}.String()
	wanted = strings.TrimPrefix(wanted, `"" `)
	others, err := d.instances(ctx, Target{})
	switch {
	case gnmiclient.Classify(err).Passing():
		return err
	case err != nil:
		return fmt.Errorf("%w: the router has no instance %s; correct instance or networkInstance", ErrNoInstance, wanted)
	case len(others) == 0:
		return fmt.Errorf("%w: the router has no instance %s, and shows no other; configure IS-IS on it", ErrNoInstance, wanted)
	}
	return fmt.Errorf("%w: the router has no instance %s, but has %s; correct instance or networkInstance", ErrNoInstance, wanted, listInstances(others))
}

func listInstances(instances []instance) string {
	names := make([]string, len(instances))
	for i, in := range instances {
		names[i] = in.String()
	}
	slices.Sort(names)
	return text.List(names, 5)
}

// levelWords are a model's words for running level 1, level 2 and both.
type levelWords struct {
	one, two, both string
	// required is set if the leaf is always there. Otherwise its absence is read as both levels.
	required bool
}

func (w levelWords) parse(leaf gnmiclient.Node) ([]isis.Level, error) {
	switch word := gnmiclient.LocalName(leaf.Text()); {
	case word == w.one:
		return []isis.Level{isis.Level1}, nil
	case word == w.two:
		return []isis.Level{isis.Level2}, nil
	case word == w.both, leaf.Blank() && !w.required:
		return []isis.Level{isis.Level1, isis.Level2}, nil
	default:
		return nil, misread("levels", fmt.Errorf("%.40q is not %s, %s or %s", word, w.one, w.two, w.both))
	}
}

// identify sets the system ID, if it is shown, and the areas.
func (s *State) identify(systemID string, areas []string) (err error) {
	if systemID != "" {
		if s.SystemID, err = isis.ParseSystemID(systemID); err != nil {
			return misread("system ID", fmt.Errorf("%.40q is not one", systemID))
		}
	}
	for _, text := range areas {
		area, err := isis.ParseArea(text)
		if err != nil {
			return misread("areas", fmt.Errorf("%.40q is not an area address", text))
		}
		s.Areas = append(s.Areas, area)
	}
	return nil
}

// identifyByNETs is identify for a model that has only whole addresses.
func (s *State) identifyByNETs(nets []string) error {
	for _, net := range nets {
		area, id, err := isis.ParseNET(net)
		if err == nil && !s.SystemID.IsZero() && id != s.SystemID {
			err = fmt.Errorf("they hold two system IDs, %s and %s", s.SystemID, id)
		}
		if err != nil {
			return misread("NETs", err)
		}
		s.SystemID, s.Areas = id, append(s.Areas, area)
	}
	return nil
}

func levelKey(level isis.Level) string { return strconv.Itoa(int(level)) }
