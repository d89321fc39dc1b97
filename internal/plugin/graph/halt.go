package graph

import (
	"fmt"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// Halt is a rollout that stopped because one of its waves failed.
type Halt struct {
	Wave    int    `json:"wave"`
	Failure string `json:"failure"`
}

func (h *Halt) String() string {
	return fmt.Sprintf("The rollout halted in wave %d: %s.", h.Wave, h.Failure)
}

// Part is what a router has to do with a halted wave.
type Part string

// The parts.
const (
	// NotReverted may still have the change that the wave made.
	NotReverted Part = "NotReverted"
	// NamedInFailure refused the change, or lost an adjacency.
	NamedInFailure Part = "NamedInFailure"
)

func (p Part) words() string {
	if p == NotReverted {
		return "halted wave, not reverted"
	}
	return "the wave failed here"
}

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
