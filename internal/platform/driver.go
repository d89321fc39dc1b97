package platform

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// driver holds the rules that are the same on every platform.
type driver struct {
	platform *platform
	dialect  dialect
	client   *gnmiclient.Client
	pics     picsModules
	system   system

	mu sync.Mutex
	// target narrows to the instance that the first Read finds.
	target Target
}

func (d *driver) Read(ctx context.Context) (State, error) {
	d.mu.Lock()
	target := d.target
	d.mu.Unlock()
	in, err := findInstance(ctx, d.dialect, target)
	if errors.Is(err, ErrNoInstance) && d.system.isJunos() {
		err = explainOldJunos(err, d.system.read(ctx, d.client, gnmiclient.Node{}))
	}
	if err != nil {
		return State{}, err
	}
	state := State{Platform: d.platform.name, Instance: in.name, NetworkInstance: in.network, Database: d.platform.database}
	state.Software = d.system.read(ctx, d.client, in.reply)
	if err := d.dialect.describe(ctx, in, &state); err != nil {
		return State{}, err
	}
	if state.SystemID.IsZero() {
		return State{}, fmt.Errorf("%w: instance %s has no system ID; give it a NET on the router", ErrNoInstance, in)
	}
	if err := d.checkGuessedLevels(ctx, in, &state); err != nil {
		return State{}, err
	}
	if state.PICS, err = d.pics.read(ctx, d.client); err != nil {
		return State{}, err
	}
	state.tidy()

	d.mu.Lock()
	defer d.mu.Unlock()
	d.target.Instance, d.target.NetworkInstance = in.name, in.network
	return state, nil
}

// tidy makes a reading independent of the order and padding of the reply.
func (s *State) tidy() {
	slices.Sort(s.Areas)
	s.Areas = slices.Compact(s.Areas)
	s.Alarms = slices.DeleteFunc(s.Alarms, func(a isis.Alarm) bool {
		return a.Originated|a.Truncated|a.Received == 0 || !slices.Contains(s.Levels, a.Level)
	})
	slices.SortFunc(s.Alarms, func(a, b isis.Alarm) int {
		return cmp.Or(cmp.Compare(a.Level, b.Level), cmp.Compare(a.Codepoint.Value, b.Codepoint.Value))
	})
	if len(s.Alarms) == 0 {
		s.Alarms = nil
	}
}

func (d *driver) LSDB(ctx context.Context, state State, level isis.Level) ([]isis.LSP, error) {
	if !slices.Contains(state.Levels, level) {
		return nil, fmt.Errorf("the router does not run level %d: read that level from one that does", level)
	}
	lsps, err := d.dialect.lsdb(ctx, state, level)
	if err != nil {
		return nil, err
	}
	// A router that runs a level holds at least its own LSP.
	if len(lsps) == 0 {
		return nil, fmt.Errorf("the router shows no level-%d LSP: check that IS-IS is up and that the account may read its database", level)
	}
	slices.SortStableFunc(lsps, func(a, b isis.LSP) int { return a.ID.Compare(b.ID) })
	return lsps, nil
}

func (d *driver) Plan(state State, want []isis.Switch) ([]gnmiclient.Operation, error) {
	after := slices.Clone(state.Switches)
	for i, w := range want {
		at := slices.IndexFunc(after, w.Is)
		if at < 0 {
			return nil, fmt.Errorf("the router has no switch %.40q at level %d", w.Name, w.Level)
		}
		if slices.ContainsFunc(want[:i], w.Is) && after[at].On != w.On {
			return nil, fmt.Errorf("switch %s at level %d is wanted both on and off", w.Name, w.Level)
		}
		after[at].On = w.On
	}
	var changes []isis.Switch
	for i, s := range after {
		if s.On != state.Switches[i].On {
			changes = append(changes, s)
		}
	}
	switch {
	case len(changes) == 0:
		return nil, nil
	case state.config == nil || state.Platform != d.platform.name:
		return nil, errors.New("a change can be planned only from a reading of the router")
	}
	return state.config.plan(changes, after)
}

// misread reports a node of a reply that makes no sense.
func misread(what string, err error) error {
	return fmt.Errorf("cannot read the router's %s: %w; check that the right platform is set", what, err)
}
