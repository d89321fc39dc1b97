package platform

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// platforms is in order of preference: most routers have OpenConfig too, and
// it shows the least.
var platforms = []platform{
	iosxrPlatform,
	iosxePlatform,
	srosPlatform,
	ietfPlatform,
	openconfigPlatform,
}

// platform describes one kind of router.
type platform struct {
	name string
	// aliases are the systems that this driver serves, by which it can also be named.
	aliases []software.OS
	// modules are YANG modules, any of which marks a router as of this kind. A
	// * at the end stands for the rest of a name.
	modules  []string
	database Fidelity
	// groups are the switches that the platform can have.
	groups []group
	// cli spells a change of switches. It is nil if the platform has no such commands.
	cli func(target Target, before, after []isis.Switch) Commands
	// caveat is what else a Set does to the router.
	caveat string
	// open must not keep models: it is large, and there are many routers.
	open func(*gnmiclient.Client, gnmiclient.Models) dialect
}

func platformNamed(name string) *platform {
	for i, p := range platforms {
		if p.name == name || slices.Contains(p.aliases, software.OS(name)) {
			return &platforms[i]
		}
	}
	return nil
}

func platformFitting(models gnmiclient.Models) *platform {
	for i, p := range platforms {
		if listsAny(models, p.modules) {
			return &platforms[i]
		}
	}
	return nil
}

func listsAny(models gnmiclient.Models, modules []string) bool {
	return slices.ContainsFunc(modules, func(module string) bool {
		prefix, wild := strings.CutSuffix(module, "*")
		if !wild {
			return models.Has(module)
		}
		for name := range models {
			if strings.HasPrefix(name, prefix) {
				return true
			}
		}
		return false
	})
}

// dialect is the part of a Driver that differs between platforms.
type dialect interface {
	// instances lists the router's IS-IS instances, at least those that fit target.
	instances(ctx context.Context, target Target) ([]instance, error)
	// describe fills in the identity, switches and alarms of an instance. state has its Software already.
	describe(ctx context.Context, in instance, state *State) error
	lsdb(ctx context.Context, state State, level isis.Level) ([]isis.LSP, error)
}

// group is the codepoints under one switch.
type group struct {
	name   string
	covers isis.Set
}

func (g group) at(level isis.Level, on bool) isis.Switch {
	return isis.Switch{Name: g.name, Level: level, Covers: g.covers, On: on}
}

// Names returns the values that Target.Platform can have: the drivers, each
// followed by its aliases. State.Platform is always a driver's own name.
func Names() []string {
	var names []string
	for _, p := range platforms {
		names = append(names, p.name)
		for _, alias := range p.aliases {
			names = append(names, string(alias))
		}
	}
	return names
}

// Switchable returns, for each driver, the codepoints that its switches cover.
func Switchable() map[string]isis.Set {
	sets := map[string]isis.Set{}
	for _, p := range platforms {
		var covered isis.Set
		for _, g := range p.groups {
			covered = covered.Union(g.covers)
		}
		sets[p.name] = covered
	}
	return sets
}

// Open asks the router for its models and returns the driver that fits them,
// or the one that target names. The instance is found by the first Read.
func Open(ctx context.Context, client *gnmiclient.Client, target Target) (Driver, error) {
	p := platformNamed(target.Platform)
	if p == nil && target.Platform != "" {
		return nil, fmt.Errorf("%w: there is no platform %.40q; write one of %s", ErrUnknownPlatform, target.Platform, strings.Join(Names(), ", "))
	}
	models, err := client.Capabilities(ctx)
	if err != nil {
		return nil, err
	}
	if p = cmp.Or(p, platformFitting(models)); p == nil {
		return nil, fmt.Errorf("%w: it lists no IS-IS model that is known here; turn on its OpenConfig models, or set platform to one of %s",
			ErrUnknownPlatform, strings.Join(Names(), ", "))
	}
	system := systemOf(models, target.Platform)
	if system.os == software.SRLinux {
		client.Ration(srLinuxCallsPerMinute)
	}
	return &driver{platform: p, dialect: p.open(client, models), client: client, pics: picsModulesOf(models), system: system, target: target}, nil
}
