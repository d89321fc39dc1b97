package assess

import (
	"cmp"
	"errors"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// ErrSecret marks a router that cannot be dialed for want of a Secret.
var ErrSecret = errors.New("cannot use Secret")

// The transports, as status shows them.
const (
	TransportTLS        = "TLS"
	TransportPinned     = "PinnedTLS"
	TransportUnverified = "UnverifiedTLS"
	TransportPlaintext  = "Plaintext"
	// TransportRSAKeyExchange is verified, but may have no forward secrecy.
	TransportRSAKeyExchange = "RSAKeyExchangeTLS"
)

// Router is a declared router: what was read of it, and what Kubernetes holds.
type Router struct {
	survey.Router
	Labels    map[string]string
	Transport string
	// Conflict says who else manages it.
	Conflict string
	// Originals are its switches as they were before they were first written.
	Originals []isis.Switch
}

// Fault is why a router is not ready, as a condition's reason and message.
type Fault struct {
	Reason, Message string
}

// Fault returns the zero Fault for a router that is read and is this fabric's.
func (r Router) Fault() Fault {
	const longest = 400
	switch {
	case r.Pending:
		return Fault{v1alpha1.ReasonReading, "it has not been read yet"}
	case r.Err != nil:
		return Fault{reasonFor(r.Err), text.Printable(r.Err.Error(), longest)}
	case r.Conflict != "":
		return Fault{v1alpha1.ReasonManagedTwice, r.Conflict}
	}
	return Fault{}
}

func reasonFor(err error) string {
	switch {
	case errors.Is(err, ErrSecret):
		return v1alpha1.ReasonSecretUnavailable
	case errors.Is(err, survey.ErrSettings):
		return v1alpha1.ReasonInvalidSpec
	case errors.Is(err, survey.ErrIdentity):
		return v1alpha1.ReasonIdentityMismatch
	case errors.Is(err, platform.ErrUnknownPlatform):
		return v1alpha1.ReasonUnknownPlatform
	case errors.Is(err, platform.ErrNoInstance), errors.Is(err, platform.ErrAmbiguousInstance):
		return v1alpha1.ReasonInstanceUnclear
	}
	switch fault := gnmiclient.Classify(err); {
	case fault == gnmiclient.FaultLogin:
		return v1alpha1.ReasonLoginRefused
	case fault == gnmiclient.FaultTLS:
		return v1alpha1.ReasonTLSFailed
	case fault.Passing():
		return v1alpha1.ReasonRouterUnreachable
	}
	return v1alpha1.ReasonReadFailed
}

func (r Router) impostor() bool { return errors.Is(r.Err, survey.ErrIdentity) }

func (r Router) unread() string {
	if r.Current() {
		return ""
	}
	return r.Fault().Message
}

func (r Router) forGate() capability.Declared {
	return capability.Declared{Name: r.Name, ID: r.ID(), Problem: r.unread(), PICS: r.State.PICS, PICSConfirmed: r.PICSConfirmed}
}

func (r Router) forPlanner(scopes []capability.ScopeID) rollout.Router {
	return rollout.Router{
		Name: r.Name, ID: r.ID(), Scopes: scopes,
		Switches: r.State.Switches, Originals: r.Originals,
		Unread: r.unread(), Conflict: r.Conflict,
	}
}

func (r Router) compareName(name string) int { return cmp.Compare(r.Name, name) }
