package explain

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/record"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/spec"
)

// Plan is what the operator will write, if nothing changes meanwhile.
type Plan struct {
	Namespace string `json:"namespace"`
	Name      string `json:"name"`
	Standing
	// Notes say why the waves may not run, or not as shown.
	Notes []string `json:"notes"`
	Soak  string   `json:"soak"`
	Waves []Wave   `json:"waves"`
	// Waiting are due, and join a wave once what they wait for has passed.
	Waiting []Change `json:"waiting"`
	// Held names every router, unlike the fabric's status.
	Held []Held `json:"held"`
	// Caveats say what else a Set does on the platforms that are to be written.
	Caveats []string `json:"caveats,omitempty"`
}

// Wave is the routers that are written together.
type Wave struct {
	Number int  `json:"number"`
	Canary bool `json:"canary,omitempty"`
	// Phase is set on the wave under way.
	Phase   rollout.Phase `json:"phase,omitempty"`
	Routers []Change      `json:"routers"`
}

// Change is what one router gets.
type Change struct {
	Router   string   `json:"router"`
	SystemID string   `json:"systemID"`
	Platform string   `json:"platform"`
	TurnOn   []string `json:"turnOn,omitempty"`
	TurnOff  []string `json:"turnOff,omitempty"`
	// Set is the one gNMI Set. It is empty once written, and while the router cannot be read.
	Set []v1alpha1.Operation `json:"set"`
	// CLI is the Set in the vendor's commands, where the platform has any.
	CLI *CLI `json:"cli,omitempty"`
	// Waits says what for.
	Waits string `json:"waits,omitempty"`

	// retreats is set if a switch is turned off to protect a router.
	retreats bool
}

// Held is a switch that is not moved, on some routers.
type Held struct {
	Switch  string   `json:"switch"`
	Reason  string   `json:"reason"`
	Routers []string `json:"routers"`
}

// PlanOf foresees a fabric's waves.
func PlanOf(fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter) Plan {
	pace := spec.ParsePace(fabric.Spec.Rollout)
	plan := Plan{
		Namespace: fabric.Namespace, Name: fabric.Name, Standing: StandingOf(fabric), Soak: pace.Soak.String(),
		Notes: planNotes(fabric, routers), Waves: []Wave{}, Waiting: []Change{}, Held: []Held{},
	}
	state := record.Rollout(fabric.Status.Rollout)
	current := underWay(fabric)
	var ready []Change
	labels := map[string]map[string]string{}
	for _, r := range slices.SortedFunc(slices.Values(routers), func(a, b v1alpha1.IsisRouter) int { return cmp.Compare(a.Name, b.Name) }) {
		if r.Status.FabricUID != fabric.UID {
			continue
		}
		labels[r.Name] = r.Labels
		change, held := changeOf(fabric, &r)
		change.CLI = cliOf(&r, change)
		plan.noteCaveat(change)
		for _, sw := range held {
			plan.hold(sw, r.Name)
		}
		switch i := slices.IndexFunc(current, func(c Change) bool { return c.SystemID == change.SystemID }); {
		case i >= 0:
			current[i].Router, current[i].Platform, current[i].Set, current[i].CLI = change.Router, change.Platform, change.Set, change.CLI
		case change.Waits != "":
			plan.Waiting = append(plan.Waiting, change)
		case len(change.Set) > 0:
			ready = append(ready, change)
		}
	}
	if len(current) > 0 {
		plan.Waves = append(plan.Waves, Wave{Number: state.Wave, Canary: pace.IsCanary(state.Done), Phase: state.Phase, Routers: current})
		state.Done += len(current)
	}

	due := len(ready) + len(plan.Waiting)
	asked := rollout.Revision{Generation: fabric.Generation, Request: fabric.Status.LastHandledReconcile}
	// A retry, a resume and the end of a dry run each start afresh, as does new work.
	if state.Revision != asked || state.Done+due > state.Total || halted(fabric) || fabric.Spec.Suspend || fabric.Spec.DryRun {
		state = rollout.State{Total: due}
	}
	if fabric.Status.RoutersLag {
		plan.Notes = append(plan.Notes, "This plan is not complete: the operator is still writing the routers' statuses. Run it again in a moment.")
	} else if short := state.Total - state.Done - due; short > 0 {
		plan.Notes = append(plan.Notes, fmt.Sprintf("The rollout counts %d more to change than the routers' statuses show; they may lag.", short))
	}
	if pace.IsCanary(state.Done) && pace.Selects != nil {
		ready = plan.awaitCanary(ready, routers, func(name string) bool { return pace.Selects(labels[name]) })
	}
	taken := map[string]bool{}
	for len(ready) > 0 {
		wave := slices.Clone(rollout.Take(pace, state.Done, state.Total, ready, func(c Change) map[string]string { return labels[c.Router] }))
		state.Wave++
		plan.Waves = append(plan.Waves, Wave{Number: state.Wave, Canary: pace.IsCanary(state.Done), Routers: wave})
		for _, c := range wave {
			taken[c.Router] = true
		}
		ready, state.Done = slices.DeleteFunc(ready, func(c Change) bool { return taken[c.Router] }), state.Done+len(wave)
	}
	return plan
}

// awaitCanary returns the changes that can go ahead. None can while the canaries
// that a person chose cannot go first, unless one of the changes protects a router.
func (p *Plan) awaitCanary(ready []Change, routers []v1alpha1.IsisRouter, chosen func(name string) bool) []Change {
	if len(ready) == 0 || slices.ContainsFunc(ready, func(c Change) bool { return c.retreats || chosen(c.Router) }) {
		return ready
	}
	why := "rollout.canarySelector matches no IsisRouter"
	if i := slices.IndexFunc(p.Waiting, func(c Change) bool { return chosen(c.Router) }); i >= 0 {
		why = "the canary " + p.Waiting[i].Router + " goes first"
	} else if slices.ContainsFunc(routers, func(r v1alpha1.IsisRouter) bool { return chosen(r.Name) }) {
		p.Notes = append(p.Notes, "No router that rollout.canarySelector chooses needs a change, so the first by name is the canary.")
		return ready
	}
	for _, c := range ready {
		c.Waits = why
		p.Waiting = append(p.Waiting, c)
	}
	return nil
}

func (p *Plan) hold(sw v1alpha1.SwitchStatus, router string) {
	i := slices.IndexFunc(p.Held, func(h Held) bool { return h.Switch == sw.Name && h.Reason == sw.Reason })
	if i < 0 {
		i, p.Held = len(p.Held), append(p.Held, Held{Switch: sw.Name, Reason: sw.Reason})
	}
	p.Held[i].Routers = append(p.Held[i].Routers, router)
}

// underWay returns the changes of the wave under way. They come from the
// fabric's status, since its routers' own may not be written yet.
func underWay(fabric *v1alpha1.IsisFabric) []Change {
	if p := phase(fabric); p != rollout.Applying && p != rollout.Soaking {
		return nil
	}
	var changes []Change
	for _, c := range fabric.Status.Rollout.Changes {
		for _, r := range c.Routers {
			changes = append(changes, Change{SystemID: r.SystemID, TurnOn: c.TurnOn, TurnOff: c.TurnOff, Set: []v1alpha1.Operation{}})
		}
	}
	return changes
}

func planNotes(fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter) []string {
	notes := []string{}
	if halted(fabric) {
		notes = append(notes, "The rollout is halted. These waves run once it is retried.")
	}
	if fabric.Spec.Suspend {
		notes = append(notes, "The fabric is suspended. These waves run once it is resumed.")
	}
	if fabric.Spec.DryRun {
		notes = append(notes, "This is a dry run. These waves run once spec.dryRun is removed.")
	}
	unread := 0
	for _, r := range routers {
		if r.Status.FabricUID != fabric.UID || r.Status.ObservedGeneration != r.Generation || r.Status.SystemID == "" {
			unread++
		}
	}
	if unread > 0 {
		notes = append(notes, fmt.Sprintf("%d of %d routers have no current status, and may add to the waves.", unread, len(routers)))
	}
	return notes
}
