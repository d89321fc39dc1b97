package main

import (
	"fmt"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

type action struct {
	name, effect string
	do           func(*sim.Router) error
}

func surely(do func(*sim.Router)) func(*sim.Router) error {
	return func(r *sim.Router) error { do(r); return nil }
}

var actions = []action{
	{"upgrade", "it advertises sub-TLV 30", surely(func(r *sim.Router) { r.SetSupport(true) })},
	{"downgrade", "it no longer advertises sub-TLV 30", surely(func(r *sim.Router) { r.SetSupport(false) })},
	{"drift", "TLV 22 is turned off by hand, to be found at the next resync", surely(func(r *sim.Router) {
		r.SetGeneration(isis.Level1, isis.TypeNeighbors, false)
		r.SetGeneration(isis.Level2, isis.TypeNeighbors, false)
	})},
	{"refuse", "it refuses every Set", surely(func(r *sim.Router) { r.OnSet(func() sim.SetFault { return sim.Refuse }) })},
	{"stop", "its gNMI port is closed", surely((*sim.Router).Stop)},
	{"mend", "it answers and accepts Sets", func(r *sim.Router) error {
		r.OnSet(nil)
		return r.Start()
	}},
}

func describeActions() string {
	var list strings.Builder
	for _, a := range actions {
		fmt.Fprintf(&list, "  lab %-9s ROUTER           %s\n", a.name, a.effect)
	}
	list.WriteString("  lab install   ROUTER RELEASE   it restarts on that release, such as 7.5.2\n")
	return list.String()
}
