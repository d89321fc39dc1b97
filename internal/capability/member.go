package capability

import (
	"cmp"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// Member is one router of a scope. Its facts are kept apart, because each
// question needs other ones: a router that cannot be managed still hears floods.
type Member struct {
	// ID is zero for a declared router that was never read.
	ID       isis.SystemID
	Hostname string
	// Declared is nil for a router that has no IsisRouter, and LSP for one that
	// the LSDB does not know.
	Declared *Declared
	LSP      *lsdb.Router

	// Claims are the codepoints that it last claimed to support, on any evidence.
	// Shown are those of them whose evidence can still be seen.
	Claims, Shown isis.Set
	// Denied are the codepoints for which its PICS last said false.
	Denied isis.Set
	// Hears is set if floods reach it.
	Hears bool
	// Believed is set if a path leads to it, so that its TLV 242 counts.
	Believed bool
	// Covered is set if a fresh copy of the LSDB shows it, connected.
	Covered bool
	// Excluded is set while an exclusion takes it out of the gate.
	Excluded bool
	// GoneSince is set on a router that is only remembered.
	GoneSince time.Time

	// Rulings give the verdict on every multi-part codepoint and Big-TLV, each
	// once. Supported and Unsupported sum them up.
	Rulings                []Ruling
	Supported, Unsupported isis.Set

	// expired is what an attestation covered until it ran out.
	expired isis.Set
}

// Name is that of the router's IsisRouter, if it has one.
func (m *Member) Name() string {
	if m.Declared == nil {
		return ""
	}
	return m.Declared.Name
}

// Label is what people call the router: its hostname if it has one.
func (m *Member) Label() string {
	if label := cmp.Or(m.Hostname, m.Name()); label != "" {
		return label
	}
	return m.ID.String()
}

// Gone reports whether the router has left the scope and is only remembered.
func (m *Member) Gone() bool { return !m.GoneSince.IsZero() }

// Blocks reports whether the router has no claim to one of the codepoints. One
// that has a claim and has merely gone quiet closes a gate too, but only for now.
func (m *Member) Blocks(codepoints isis.Set) bool { return !codepoints.Minus(m.Claims).Empty() }
