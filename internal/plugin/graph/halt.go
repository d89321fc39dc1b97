package graph

import (
	"strings"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// halt marks the routers of a failed wave. It returns nil unless one has failed.
func (b *builder) halt(status *v1alpha1.RolloutStatus, declared []v1alpha1.IsisRouter) *Halt {
	if status == nil || status.Phase != string(rollout.Halted) && status.Phase != string(rollout.Reverting) {
		return nil
	}
	// A router that was reverted leaves the wave's record, and only the failure still names it.
	named := map[string]bool{}
	for word := range strings.FieldsSeq(status.Failure) {
		named[strings.TrimRight(word, ":;,")] = true
	}
	for _, router := range declared {
		if named[router.Name] {
			b.router(IDOf(&router), "").Halt = NamedInFailure
		}
	}
	for _, r := range b.routers {
		if named[r.ID] || r.Name != "" && named[r.Name] {
			r.Halt = NamedInFailure
		}
	}
	for _, change := range status.Changes {
		for _, r := range change.Routers {
			b.router(r.SystemID, "").Halt = NotReverted
		}
	}
	return &Halt{int(status.Wave), printable(status.Failure)}
}
