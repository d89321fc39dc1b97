package status

import (
	"fmt"
	"slices"
	"strings"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// mostWaveBytes holds the largest wave, unless its routers make many different changes.
const mostWaveBytes = 40 << 10

func rolloutStatus(state rollout.State) *v1alpha1.RolloutStatus {
	if state.Phase == "" {
		return nil
	}
	status := &v1alpha1.RolloutStatus{
		Phase: string(state.Phase), Generation: state.Revision.Generation, Reconcile: state.Revision.Request,
		Wave: int32(state.Wave), Done: int32(state.Done), Total: int32(state.Total),
		Started: microTimestamp(state.Started), Since: microTimestamp(state.Since), Failure: state.Failure,
	}
	for _, link := range state.PassedOver {
		status.PassedOver = append(status.PassedOver, text.Printable(link, longestReason/2))
	}
	for _, e := range state.Entries {
		var change v1alpha1.WaveChange
		for _, move := range e.Moves {
			if move.On {
				change.TurnOn = append(change.TurnOn, move.Label())
			} else {
				change.TurnOff = append(change.TurnOff, move.Label())
			}
		}
		i := slices.IndexFunc(status.Changes, func(c v1alpha1.WaveChange) bool {
			return slices.Equal(c.TurnOn, change.TurnOn) && slices.Equal(c.TurnOff, change.TurnOff)
		})
		if i < 0 {
			i, status.Changes = len(status.Changes), append(status.Changes, change)
		}
		status.Changes[i].Routers = append(status.Changes[i].Routers, v1alpha1.WaveRouter{
			SystemID: e.ID.String(), Adjacencies: int32(e.Before.Own), Nearby: int32(e.Before.Nearby),
		})
	}
	status.Changes = fitting(status.Changes, mostWaveBytes)
	return status
}

func microTimestamp(t time.Time) *metav1.MicroTime {
	if t.IsZero() {
		return nil
	}
	return &metav1.MicroTime{Time: t.Truncate(time.Microsecond)}
}

func (v *View) underWay(due int) string {
	state := v.State
	if state.Phase != rollout.Applying && state.Phase != rollout.Soaking {
		return text.Count(due, "router") + " to change"
	}
	message := fmt.Sprintf("wave %d is %s on %s; %d of %d done", state.Wave, strings.ToLower(string(state.Phase)), v.WaveNames(state.Entries), state.Done, state.Total)
	if state.Retry.Why != "" {
		message += "; retrying " + state.Retry.Why
	}
	return message
}

func (v *View) halted() string {
	state, reverted := v.State.Shown(), "the wave was reverted"
	switch left := v.NotReverted(state); {
	case len(left) > 0 && state.Phase == rollout.Reverting:
		reverted = "to be reverted: " + v.WaveNames(left)
	case len(left) > 0:
		reverted = "not reverted: " + v.WaveNames(left)
	}
	if v.State.Halt != nil && len(v.State.Entries) > 0 {
		reverted += "; meanwhile switches are being turned off on " + v.WaveNames(v.State.Entries)
	}
	return fmt.Sprintf("wave %d failed: %s; %s; to retry, change the spec or the %s annotation", state.Wave, state.Failure, reverted, v1alpha1.ReconcileAnnotation)
}

// WaveNames names the first few routers of a wave.
func (v *View) WaveNames(entries []rollout.Entry) string {
	return list(entries, func(e rollout.Entry) string { return v.Report.Label(e.ID) })
}
