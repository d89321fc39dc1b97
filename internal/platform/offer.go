package platform

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// offer is what a router's capabilities say of a model's switches, which came
// later than the model itself.
type offer uint8

const (
	notOffered offer = iota
	// maybeOffered leaves it to the router's answer when the switches are read.
	maybeOffered
	offered
)

// offeredSince judges by a module's revision, where its version is one.
func offeredSince(models gnmiclient.Models, module, since string) offer {
	version, listed := models[module]
	_, err := time.Parse(time.DateOnly, version)
	switch {
	case !listed && len(models) > 0, err == nil && version < since:
		return notOffered
	case err != nil:
		return maybeOffered
	}
	return offered
}

// releases returns a range that is written in this package, and so is known to parse.
func releases(os software.OS, from, before string) software.Range {
	r, err := software.ParseRange(os, from, before)
	if err != nil {
		panic(err)
	}
	return r
}

// unless withdraws the offer from a router whose release is among those without the switches.
func (o offer) unless(without software.Range, runs software.Software) offer {
	if without.Fits(runs) {
		return notOffered
	}
	return o
}

// excuses reports whether err only says that this release has no switches.
func (o offer) excuses(err error) bool { return o == maybeOffered && gnmiclient.Unsupported(err) }
