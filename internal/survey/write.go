package survey

import (
	"context"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// Plan returns the Set that would make the moves on a router as it was last read.
func (f *Fleet) Plan(name string, moves []isis.Switch) ([]gnmiclient.Operation, error) {
	f.mu.Lock()
	s := f.sessions[name]
	if s == nil || !s.known.Current() {
		f.mu.Unlock()
		return nil, fmt.Errorf("%s has not been read", name)
	}
	driver, state := s.driver, s.known.State
	f.mu.Unlock()
	return driver.Plan(state, moves)
}

// Permit is asked at the last moment before a Set. An error stops the Set.
type Permit func([]gnmiclient.Operation) error

// WriteError says why a router was not written as asked.
type WriteError struct {
	Cause error
	// Sent is set if the router was sent a Set, and Final if another try would end the same way.
	Sent, Final bool
}

func (e *WriteError) Error() string { return e.Cause.Error() }

// Write reads a router, makes the moves in one Set if it is still as planned,
// and reads it back.
func (f *Fleet) Write(ctx context.Context, planned *capability.Declared, moves []isis.Switch, permit Permit) *WriteError {
	s, driver := f.use(planned.Name)
	if driver == nil {
		return &WriteError{Cause: fmt.Errorf("%s has not been read", planned.Name)}
	}
	release, ok := s.take(ctx, f.healthy)
	if !ok {
		return &WriteError{Cause: ctx.Err()}
	}
	defer release()
	defer f.release(s, keptForSoak)

	before, _ := f.read(ctx, s, driver)
	if before.Err != nil {
		return &WriteError{Cause: before.Err}
	}
	if !sameForPlanning(planned, before.State) {
		return &WriteError{Cause: fmt.Errorf("%s changed since the wave was planned", planned.Name)}
	}
	operations, err := driver.Plan(before.State, moves)
	if err != nil {
		return &WriteError{Cause: err, Final: true}
	}
	if err := permit(operations); err != nil {
		return &WriteError{Cause: err}
	}
	setErr := s.client.Set(ctx, operations)
	after, _ := f.read(ctx, s, driver)
	return settle(setErr, after, moved(before.State.Switches, moves))
}

// settle believes the router's state over its answer, which may have been lost.
func settle(setErr error, after Router, want []isis.Switch) *WriteError {
	switch {
	case after.Err == nil && slices.Equal(after.State.Switches, want):
		return nil
	case setErr != nil:
		return &WriteError{setErr, true, !gnmiclient.Classify(setErr).Passing()}
	case after.Err != nil:
		return &WriteError{fmt.Errorf("could not be read back: %w", after.Err), true, false}
	}
	for _, sw := range want {
		if !slices.Contains(after.State.Switches, sw) {
			return &WriteError{fmt.Errorf("accepted the Set, but %s does not read back as %s", sw.Label(), sw.Position()), true, true}
		}
	}
	return &WriteError{fmt.Errorf("accepted the Set, but reads back with %d switches and not %d", len(after.State.Switches), len(want)), true, true}
}

func sameForPlanning(planned *capability.Declared, now platform.State) bool {
	return planned.ID == now.SystemID && planned.Software == now.Software && planned.PICS == now.PICS &&
		slices.Equal(planned.Levels, now.Levels) && slices.Equal(planned.Areas, now.Areas) && slices.Equal(planned.Switches, now.Switches)
}

// moved returns all of a router's switches as they should be after the moves.
func moved(switches, moves []isis.Switch) []isis.Switch {
	switches = slices.Clone(switches)
	for _, move := range moves {
		if i := slices.IndexFunc(switches, move.Is); i >= 0 {
			switches[i].On = move.On
		}
	}
	return switches
}
