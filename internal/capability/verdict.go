package capability

import "github.com/isisfabric/isis-fabric-operator/internal/isis"

// Verdict says whether a router can receive a codepoint in parts.
type Verdict string

// The verdicts.
const (
	Supported   Verdict = "Supported"
	Unsupported Verdict = "Unsupported"
	Unknown     Verdict = "Unknown"
)

// Worse returns the verdict that matters more to a gate.
func (v Verdict) Worse(other Verdict) Verdict {
	if v == Unsupported || other == Supported {
		return v
	}
	return other
}

// Source names the rule behind a verdict.
type Source string

// The sources, in the order of the rules.
const (
	SourcePICS        Source = "PICS"
	SourceAttestation Source = "Attestation"
	SourceUnreadable  Source = "Unreadable"
	SourceVanished    Source = "Vanished"
	SourceMissingLSP  Source = "MissingLSP"
	SourceUnreachable Source = "Unreachable"
	SourceAdvertised  Source = "Advertised"
	SourceHidden      Source = "Hidden"
	SourceNoEvidence  Source = "NoEvidence"
)

// Ruling is one verdict on some codepoints of one router.
type Ruling struct {
	Codepoints isis.Set
	Verdict    Verdict
	Source     Source
	Reason     string
}

// Worst returns the ruling that stands most in the way of the codepoints, cut
// down to them. If none does, it is one that supports them.
func (m *Member) Worst(codepoints isis.Set) Ruling {
	worst := Ruling{Verdict: Supported}
	for _, r := range m.Rulings {
		r.Codepoints = r.Codepoints.Intersect(codepoints)
		if !r.Codepoints.Empty() && (worst.Source == "" || worst.Verdict.Worse(r.Verdict) != worst.Verdict) {
			worst = r
		}
	}
	return worst
}

// everything is what each member is judged on.
var everything = isis.MultiPart().With(isis.BigTLV)

// Everything returns every codepoint that the gate judges.
func Everything() isis.Set { return everything }

// rule gives a verdict on those of the codepoints that no earlier rule decided.
func (m *Member) rule(codepoints isis.Set, verdict Verdict, source Source, reason string) {
	codepoints = codepoints.Intersect(everything)
	for _, earlier := range m.Rulings {
		codepoints = codepoints.Minus(earlier.Codepoints)
	}
	if codepoints.Empty() {
		return
	}
	m.Rulings = append(m.Rulings, Ruling{codepoints, verdict, source, reason})
	switch verdict {
	case Supported:
		m.Supported = m.Supported.Union(codepoints)
	case Unsupported:
		m.Unsupported = m.Unsupported.Union(codepoints)
	}
}

// Tally counts members by verdict.
type Tally struct {
	Supported, Unsupported, Unknown int
}

// Add counts one verdict.
func (t *Tally) Add(v Verdict) {
	switch v {
	case Supported:
		t.Supported++
	case Unsupported:
		t.Unsupported++
	default:
		t.Unknown++
	}
}

// Total is the number of members counted.
func (t Tally) Total() int { return t.Supported + t.Unsupported + t.Unknown }

// Verdict returns the member's worst verdict on the codepoints.
func (m *Member) Verdict(codepoints isis.Set) Verdict {
	switch {
	case m.Unsupported.Overlaps(codepoints):
		return Unsupported
	case codepoints.Intersect(everything).Minus(m.Supported).Empty():
		return Supported
	}
	return Unknown
}
