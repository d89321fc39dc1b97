package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
)

// network is one of those that the lab can run.
type network struct {
	name, summary string
	// prepare builds the routers, and returns the commands that a person could try.
	prepare func(*world) (steps string, err error)
}

var (
	example  = network{"example", "eight simulated routers", prepareExample}
	networks = []network{example, {"backbone", "400 simulated routers of four vendors", prepareBackbone}}
)

func networkNamed(name string) (network, error) {
	var choices []string
	for _, n := range networks {
		if n.name == name {
			return n, nil
		}
		choices = append(choices, fmt.Sprintf("%s (%s)", n.name, n.summary))
	}
	return network{}, fmt.Errorf("there is no network %.40q: write %s", name, strings.Join(choices, " or "))
}

func prepareExample(w *world) (string, error) {
	if err := lab.BuildExample(w.network); err != nil {
		return "", err
	}
	routers, err := lab.ExampleRouters(w.network)
	if err != nil {
		return "", err
	}
	say("Applying examples/core. Its routers.yaml goes in on standard input, with the simulator's addresses.")
	if err := w.show(strings.NewReader(routers), "apply", "-f", "-"); err != nil {
		return "", err
	}
	return `  kubectl get isisfabrics,isisrouters
  kubectl isis status
  lab upgrade ` + lab.Legacy, w.show(nil, "apply", "-f", "examples/core/fabric.yaml")
}

// prepareBackbone applies nothing: the first day is for the person to go through.
func prepareBackbone(w *world) (string, error) {
	inventory, err := lab.BuildBackbone(w.network)
	dir := filepath.Join(w.Dir, "backbone")
	say("Only the Secrets login and ca exist so far. The inventory and a fabric are in a directory that is removed when the lab ends.")
	steps := fmt.Sprintf(`  cd %q
  kubectl apply -f fabric.yaml
  kubectl isis import routers.csv --fabric core | kubectl apply -f -
  kubectl isis status --watch       # and add the block that it prints to fabric.yaml
  kubectl apply -f fabric.yaml && kubectl isis status --watch
  lab install ams-pe01 7.5.2        # a downgrade, which status then reports`, dir)
	return steps, errors.Join(err, os.Mkdir(dir, 0o700),
		os.WriteFile(filepath.Join(dir, "routers.csv"), []byte(inventory), 0o600),
		os.WriteFile(filepath.Join(dir, "fabric.yaml"), []byte(lab.BackboneFabric), 0o600))
}
