package histories

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

const gnmiTimeout = gnmiclient.DefaultTimeout

var (
	errUnreachable = gnmiclient.NewFault(gnmiclient.FaultUnreachable, "the router refused the connection")
	errTimeout     = gnmiclient.NewFault(gnmiclient.FaultTimeout, "the router did not answer in time")
	errBusy        = gnmiclient.NewFault(gnmiclient.FaultBusy, "the router is busy")
	errRefused     = gnmiclient.NewFault(gnmiclient.FaultRefused, "the router refused the Set")
	errNoLSDB      = gnmiclient.NewFault(gnmiclient.FaultOther, "the Get failed on the router")
	errCrashed     = errors.New("the process has ended")
)

// connection stands in for gNMI and for a driver, between one process and one router.
type connection struct {
	*process
	router *router
}

func (p *process) dial(target survey.Target, _ gnmiclient.Options) (survey.Connection, error) {
	name, _, _ := strings.Cut(target.Client.Address, ".")
	return connection{p, p.routers[slices.IndexFunc(p.routers, func(r *router) bool { return r.name == name })]}, nil
}

func (connection) RetryNow()    {}
func (connection) HangUp()      {}
func (connection) Close() error { return nil }

// call has the router answer at once, and then delays the answer, so that the
// network can change while it is on its way.
func (c connection) call(ctx context.Context, delay time.Duration, answer func() error) error {
	c.mu.Lock()
	var err error
	switch {
	case c.dead:
		err, delay = errCrashed, 0
	case ctx.Err() != nil:
		err, delay = ctx.Err(), 0
	case !c.router.powered || c.router.outage == hanging:
		err = errTimeout
	case c.router.outage == closed:
		err = errUnreachable
	default:
		err = answer()
	}
	c.mu.Unlock()
	if errors.Is(err, errTimeout) {
		delay = gnmiTimeout
	}
	if delay == 0 {
		return err
	}
	select {
	case <-time.After(delay):
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (c connection) Open(ctx context.Context) (platform.Driver, error) {
	if err := c.call(ctx, c.router.latency, func() error { return nil }); err != nil {
		return nil, err
	}
	return c, nil
}

func (c connection) Read(ctx context.Context) (state platform.State, err error) {
	err = c.call(ctx, 0, func() error {
		state = c.router.state()
		c.showedState(c.router)
		return nil
	})
	return state, err
}

func (c connection) LSDB(ctx context.Context, _ platform.State, level isis.Level) (lsps []isis.LSP, err error) {
	r := c.router
	err = c.call(ctx, r.latency, func() error {
		switch {
		case r.outage == lsdbHangs:
			return errTimeout
		case !r.showsLSDB() || !r.runs(level):
			return errNoLSDB
		}
		lsps = c.database(r, level, time.Now())
		c.showedLSDB(r, level)
		signal(c.lsdbRead)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return lsps, nil
}

var switchPath = gnmiclient.Root("").To("switch")

// Plan writes each move as an operation whose value is "label=position".
func (connection) Plan(state platform.State, want []isis.Switch) (operations []gnmiclient.Operation, err error) {
	for _, move := range want {
		switch now, ok := move.In(state.Switches); {
		case !ok:
			return nil, fmt.Errorf("the router has no switch %s", move.Label())
		case now.On != move.On:
			operations = append(operations, gnmiclient.Operation{Kind: gnmiclient.Update, Path: switchPath, Value: move.Label() + "=" + move.Position()})
		}
	}
	return operations, nil
}

func (c connection) Set(ctx context.Context, operations []gnmiclient.Operation) error {
	if len(operations) == 0 {
		return nil
	}
	r := c.router
	return c.call(ctx, r.latency, func() error {
		before := r.positions()
		after := before
		for _, o := range operations {
			label, position, _ := strings.Cut(o.Value, "=")
			bit := positions(1) << slices.IndexFunc(r.switches, isis.SwitchLabeled(label).Is)
			if after &^= bit; position == "On" {
				after |= bit
			}
			c.log("the operator sets %s on %s", o.Value, r.name)
		}
		c.judgeSet(r, after)
		err := c.obey(before, after)
		signal(c.setSent)
		c.passCrashPoint(afterSet)
		return err
	})
}

// obey carries out a Set as well as the router's fault lets it.
func (c connection) obey(before, after positions) error {
	r := c.router
	if r.setFault != obeys {
		c.log("%s %s the Set", r.name, r.setFault)
		c.harmed = true
	}
	switch r.setFault {
	case refuses:
		return errRefused
	case isBusy:
		return errBusy
	case losesSet:
		return errTimeout
	case ignores:
		return nil
	}
	c.change(func() { r.move(after) })
	c.written(r, before)
	switch r.setFault {
	case losesAnswer:
		return errTimeout
	case fallsBack:
		c.after(c.soak/2, func() {
			c.log("%s falls back", r.name)
			c.drift(r, before)
		})
	}
	return nil
}

func (r *router) move(to positions) {
	for i := range r.switches {
		r.switches[i].On = to.on(i)
	}
}
