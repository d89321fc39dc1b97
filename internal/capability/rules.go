package capability

import (
	"cmp"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// evidence is what one router has to show for itself in one scope.
type evidence struct {
	pics isis.PICS
	// support and bigTLV are what its LSP shows now, and last what it showed when it last could.
	support, bigTLV lsdb.Advert
	last            Presence
}

const vanishedReason = "left the network without having shown support, and may only be rebooting"

// judge gathers the member's claims and gives its verdicts. The rules go in the
// order of the evidence, and the first that fits a codepoint decides it.
func (m *Member) judge(e evidence, policy Policy, now time.Time) {
	m.Denied, m.Rulings = e.pics.Denied, make([]Ruling, 0, 2)
	if m.Gone() {
		m.rule(m.Denied, Unknown, SourceVanished, vanishedReason)
	}
	m.rule(m.Denied, Unsupported, SourcePICS, m.denialReason())
	unvouched := m.ruleOnAttestations(policy.Attestations, now)
	m.claim(e, policy.PerCodepoint)

	if m.Gone() {
		m.rule(m.Claims, Supported, SourceVanished, "had shown support before it left")
		m.rule(everything, Unknown, SourceVanished, vanishedReason)
		return
	}
	if source, reason := m.doubt(policy); source != "" {
		m.rule(everything, Unknown, source, reason)
		return
	}
	if m.Declared != nil {
		m.rule(e.pics.Supported.Intersect(isis.MultiPart()), Supported, SourcePICS, "its PICS says true")
	}
	m.ruleOnSubTLV30(e.support, policy.PerCodepoint, unvouched)
	m.ruleOnBigTLV(e.bigTLV)
}

// claim adds what the router says of itself. Its last word stands while it cannot be asked.
func (m *Member) claim(e evidence, perCodepoint bool) {
	add := func(codepoints isis.Set, claimed, shown bool) {
		if claimed || shown {
			m.Claims = m.Claims.Union(codepoints)
		}
		if shown {
			m.Shown = m.Shown.Union(codepoints)
		}
	}
	add(e.pics.Supported.Intersect(isis.MultiPart()), m.Declared != nil, m.Declared.Answers())
	if !perCodepoint {
		add(isis.MultiPart(), e.support == lsdb.Hidden && e.last.Advertised, e.support == lsdb.Advertised)
	}
	add(bigTLV, e.bigTLV == lsdb.Hidden && e.last.BigTLV, e.bigTLV == lsdb.Advertised)
	add(e.last.Vouched, m.Gone(), false)
	m.Claims, m.Shown = m.Claims.Minus(m.Denied), m.Shown.Minus(m.Denied)
}

var bigTLV = isis.SetOf(isis.BigTLV)

// ruleOnAttestations returns the codepoints that the router would be vouched for
// if it ran another release.
func (m *Member) ruleOnAttestations(attestations []Attestation, now time.Time) (unvouched isis.Set) {
	for _, a := range attestations {
		codepoints := a.Codepoints.Intersect(isis.MultiPart())
		switch {
		case !a.Addresses(m.ID, m.Declared):
		case a.Releases != nil && !a.Releases.Fits(m.Declared.Software):
			unvouched = unvouched.Union(codepoints)
		case a.Expired(now):
			m.expired = m.expired.Union(codepoints)
		case a.Releases != nil && m.Declared.Silent():
			m.Claims = m.Claims.Union(codepoints) // it may have been downgraded since
		default:
			m.Claims, m.Shown = m.Claims.Union(codepoints), m.Shown.Union(codepoints)
			m.rule(codepoints, Supported, SourceAttestation, "attested: "+a.Reason)
		}
	}
	return unvouched
}

// doubt says why nothing that the router claims can be believed now, if so.
func (m *Member) doubt(policy Policy) (Source, string) {
	switch {
	case m.Declared.Silent():
		return SourceUnreadable, m.Declared.Problem
	case policy.DeclaredMembership:
		return "", ""
	case m.LSP == nil:
		return SourceMissingLSP, "its LSP is missing"
	case !m.LSP.Complete:
		return SourceMissingLSP, cmp.Or(m.LSP.Lacks, "its LSP is missing, incomplete or in conflict")
	case !m.Believed && m.Hears:
		return SourceUnreachable, "is behind an overloaded router or a link that carries no traffic: it hears floods, but what it advertises may not be used"
	case !m.Believed:
		return SourceUnreachable, "not reachable by two-way links"
	}
	return "", ""
}

func (m *Member) ruleOnSubTLV30(advert lsdb.Advert, perCodepoint bool, unvouched isis.Set) {
	verdict, source, reason := Unsupported, SourceNoEvidence, "does not advertise sub-TLV 30"
	switch {
	case advert == lsdb.Advertised && !perCodepoint:
		m.rule(isis.MultiPart(), Supported, SourceAdvertised, "advertises sub-TLV 30")
		return
	case advert == lsdb.Advertised:
		reason = "advertises sub-TLV 30, but evidence is PerCodepoint and no PICS says true"
	case advert == lsdb.Hidden:
		verdict, source, reason = Unknown, SourceHidden, "no LSDB source can show sub-TLV 30"
	}
	if !m.expired.Empty() {
		m.rule(m.expired, verdict, source, "its attestation expired; "+reason)
	}
	if !unvouched.Empty() {
		if _, ordered := m.Declared.Software.Parsed(); ordered {
			m.rule(unvouched, verdict, source, "runs "+m.Declared.Software.String()+", for which nobody has vouched")
		} else {
			m.rule(unvouched, Unknown, SourceHidden, "its release could not be read or ordered, so no attestation by release covers it")
		}
	}
	m.rule(isis.MultiPart(), verdict, source, reason)
}

func (m *Member) ruleOnBigTLV(advert lsdb.Advert) {
	switch advert {
	case lsdb.Advertised:
		m.rule(bigTLV, Supported, SourceAdvertised, "advertises the Big-TLV capability")
	case lsdb.Hidden:
		m.rule(bigTLV, Unknown, SourceHidden, "no LSDB source can show the Big-TLV capability")
	default:
		m.rule(bigTLV, Unsupported, SourceNoEvidence, "does not advertise the Big-TLV capability")
	}
}

func (m *Member) denialReason() string {
	if m.Declared == nil {
		return "its PICS said false before its IsisRouter was deleted; declare it again to have it read"
	}
	return "its PICS says false"
}
