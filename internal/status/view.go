// Package status shows an assessment in the API's terms. It does no I/O, and
// decides nothing. Nothing that it writes depends on when a reading was taken,
// so status changes only when a fact does.
package status

import (
	"cmp"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Bounds on what status repeats.
const (
	namesInMessage   = 5
	clausesInMessage = 4
	longestName      = 64
	longestReason    = 400
	longestMessage   = 2000
)

// The transports, as status shows them.
const (
	TransportTLS        = "TLS"
	TransportPinned     = "PinnedTLS"
	TransportUnverified = "UnverifiedTLS"
	TransportPlaintext  = "Plaintext"
	// TransportRSAKeyExchange is verified, but may have no forward secrecy.
	TransportRSAKeyExchange = "RSAKeyExchangeTLS"
)

// View is all that the statuses of a fabric and its routers are made from.
type View struct {
	rollout.Situation
	DryRun, Suspend bool
	// Details are in step with the plans.
	Details []Details
	// Untraced is that of the record.
	Untraced []string
}

// Details are the facts on a router that are shown, and that no decision depends on.
type Details struct {
	// Fault is the reason of the router's Ready condition, if it cannot be read.
	Fault                         string
	Platform, Instance, Transport string
	Alarms                        []isis.Alarm
}

// fault returns the reason why a declared router cannot be read.
func (v *View) fault(d *capability.Declared) string {
	i, _ := slices.BinarySearchFunc(v.Plans, d.Name, func(p rollout.Plan, name string) int { return cmp.Compare(p.Name, name) })
	return cmp.Or(v.Details[i].Fault, v1alpha1.ReasonReadFailed)
}

// concern returns the codepoints against which a scope's routers are counted:
// those that are wanted, switched on or sent. A fabric that has no such codepoint
// is only watching, and is told how its routers would fare with any.
func (v *View) concern() func(*capability.ScopeReport) isis.Set {
	busy := slices.ContainsFunc(v.Report.Scopes, func(s *capability.ScopeReport) bool { return !s.Gated.Union(s.InUse).Empty() })
	return func(s *capability.ScopeReport) isis.Set {
		if !busy && v.Matters(s) {
			return isis.MultiPart()
		}
		return s.Gated.Union(s.InUse)
	}
}

// note is one clause of a message, with the reason that it would give a condition.
type note struct {
	reason, message string
}

func join(notes []note) string {
	messages := make([]string, len(notes))
	for i, n := range notes {
		messages[i] = n.message
	}
	return text.Clauses(messages, clausesInMessage)
}

func short(name string) string { return text.Printable(name, longestName) }

// list names the first few of many, and counts the rest.
func list[T any](all []T, label func(T) string) string {
	names := make([]string, len(all))
	for i := range min(len(all), namesInMessage) {
		names[i] = short(label(all[i]))
	}
	return text.List(names, namesInMessage)
}

func members(all []*capability.Member) string { return list(all, (*capability.Member).Label) }

func plans(all []rollout.Plan) string {
	return list(all, func(p rollout.Plan) string { return p.Label })
}

// where returns the items that are such.
func where[T any](all []T, such func(T) bool) []T {
	var found []T
	for _, item := range all {
		if such(item) {
			found = append(found, item)
		}
	}
	return found
}

// hasOrHave makes a verb agree with a list of n.
func hasOrHave(n int) string {
	if n == 1 {
		return "has"
	}
	return "have"
}
