package capability

import (
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// Policy is what people decided about evidence.
type Policy struct {
	// PerCodepoint refuses sub-TLV 30 as evidence, since it names no codepoint.
	PerCodepoint bool
	// DeclaredMembership takes the declared routers for the whole scope, with no LSDB.
	DeclaredMembership bool
	// KnowsBigTLV is set if the spec gives the draft's codepoints, which says that routers may use it.
	KnowsBigTLV  bool
	Attestations []Attestation
	Exclusions   map[isis.SystemID]Exclusion
	// ForgetAfter is how long a blocker that vanished keeps blocking.
	ForgetAfter time.Duration
	// ConfirmAfter is how far apart two readings must be to count as two.
	ConfirmAfter time.Duration
}

// Attestation is a person's word that routers support some codepoints.
type Attestation struct {
	Systems map[isis.SystemID]bool
	// Selects picks declared routers by their labels. It is nil without a selector.
	Selects func(labels map[string]string) bool
	// Releases, if set, limits it to the routers that run one of these.
	Releases   *software.Range
	Codepoints isis.Set
	Reason     string
	// Expires is zero for an attestation that never does.
	Expires time.Time
}

// Addresses reports whether the attestation is meant for a router, whatever
// release that runs. A label or a release speaks for the router that was meant,
// and not for another that answers at its address.
func (a Attestation) Addresses(id isis.SystemID, d *Declared) bool {
	meant := d != nil && !d.Impostor
	if a.Releases != nil && (!meant || d.Software.OS != a.Releases.OS) {
		return false
	}
	narrowed := len(a.Systems) > 0 || a.Selects != nil
	return !narrowed && a.Releases != nil || a.Systems[id] || meant && a.Selects != nil && a.Selects(d.Labels)
}

// Expired reports whether a has run out at now.
func (a Attestation) Expired(now time.Time) bool {
	return !a.Expires.IsZero() && !now.Before(a.Expires)
}

// Exclusion takes a router out of the gate while it is not live.
type Exclusion struct {
	EvenIfLive bool
	Reason     string
}

// NextExpiry returns when the next attestation runs out, or zero if none will.
func (p Policy) NextExpiry(now time.Time) time.Time {
	var next time.Time
	for _, a := range p.Attestations {
		if a.Expires.After(now) && (next.IsZero() || a.Expires.Before(next)) {
			next = a.Expires
		}
	}
	return next
}

// GoesByRelease reports whether any attestation depends on a router's release.
func (p Policy) GoesByRelease() bool {
	return slices.ContainsFunc(p.Attestations, func(a Attestation) bool { return a.Releases != nil })
}

// VouchesByRelease reports whether the router's release decides whether it is vouched for.
func (p Policy) VouchesByRelease(d *Declared) bool {
	for _, a := range p.Attestations {
		if a.Releases != nil && a.Addresses(d.ID, d) {
			return true
		}
	}
	return false
}

// AsksDirectly reports whether some of a router's evidence is not in the LSDB,
// so that the router itself must be read again before each write.
func (p Policy) AsksDirectly(d *Declared) bool { return p.DeclaredMembership || d.PICS != isis.PICS{} }
