package status

import (
	"cmp"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// room says in how much detail a fabric's status shows its scopes.
type room struct {
	// apart is the number of scopes up to which alike areas are still shown one by one.
	apart int
	// These bound, for the whole fabric, the blockers that are listed, the examples
	// of each kind, and the names of areas that are shown as one.
	blockers, examples, alike int
}

// rooms are tried in turn until the scopes fit.
var rooms = []room{{32, 60, 20, 1000}, {8, 12, 5, 1000}, {0, 0, 0, 20}}

// scopes shows as much of the scopes as fits in so many bytes, and counts those left out.
func (v *View) scopes(sights []sight, bytes int) (shown []v1alpha1.ScopeStatus, unlisted int32) {
	for _, r := range rooms {
		if shown = v.scopesIn(r, sights); size(shown) <= bytes {
			return shown, 0
		}
	}
	kept := fitting(shown, bytes)
	for _, s := range shown[len(kept):] {
		unlisted += 1 + s.AlikeCount
	}
	return kept, unlisted
}

// fare is what areas have in common if they are shown as one.
type fare struct {
	level         isis.Level
	read, covered bool
	gated, closed isis.Set
	risk          v1alpha1.Risk
}

func (v *View) scopesIn(r room, sights []sight) []v1alpha1.ScopeStatus {
	var shown []v1alpha1.ScopeStatus
	var sources []int
	first := map[fare]int{}
	for i, s := range v.Report.Scopes {
		f := fare{s.ID.Level, s.Read, len(s.Uncovered) == 0, s.Gated, v.Report.Closed(s, s.Gated), sights[i].risk}
		if at, seen := first[f]; seen && len(v.Report.Scopes) > r.apart {
			if shown[at].AlikeCount++; r.alike > 0 {
				shown[at].Alike, r.alike = append(shown[at].Alike, string(s.ID.Area)), r.alike-1
			}
			continue
		}
		first[f], sources = len(shown), append(sources, i)
		shown = append(shown, v1alpha1.ScopeStatus{Level: int32(s.ID.Level), Area: string(s.ID.Area), Risk: f.risk, Gates: v.gates(s, f.closed)})
	}

	concern, blockers := v.concern(), min(r.blockers/max(len(shown), 1), 20)
	objects, crowded, findings := r.examples, r.examples, r.examples
	for at, i := range sources {
		status, s := &shown[at], v.Report.Scopes[i]
		status.Members, status.Excluded = int32(len(s.Members)+len(s.Excluded)), int32(len(s.Excluded))
		status.Problem, status.InUse = text.Printable(s.Problem, longestReason), s.InUse.Strings()
		for _, m := range s.Uncovered[:min(len(s.Uncovered), namesInMessage)] {
			status.Uncovered = append(status.Uncovered, short(m.Label()))
		}
		v.listBlockers(status, s, concern(s), max(blockers, min(r.blockers, 1)))
		if s.Reading.Database != nil {
			objects -= v.listMultiPart(status, s, objects)
			crowded -= listCrowded(status, s, sights[i].crowded, crowded)
			findings -= listFindings(status, s, findings)
		}
	}
	return shown
}

func (v *View) gates(s *capability.ScopeReport, closed isis.Set) []v1alpha1.GateStatus {
	// Thousands of members share a few pairs of sets.
	type verdicts struct{ supported, unsupported isis.Set }
	counts := map[verdicts]int32{{}: int32(len(v.Report.Unplaced))}
	for _, m := range s.Members {
		counts[verdicts{m.Supported, m.Unsupported}]++
	}
	type outcome struct {
		open                            bool
		supported, unsupported, unknown int32
	}
	var gates []v1alpha1.GateStatus
	index := map[outcome]int{}
	for c := range s.Gated.All() {
		o := outcome{open: !closed.Has(c)}
		for kind, n := range counts {
			switch {
			case kind.supported.Has(c):
				o.supported += n
			case kind.unsupported.Has(c):
				o.unsupported += n
			default:
				o.unknown += n
			}
		}
		i, listed := index[o]
		if !listed {
			i, index[o] = len(gates), len(gates)
			gates = append(gates, v1alpha1.GateStatus{Open: o.open, Supported: o.supported, Unsupported: o.unsupported, Unknown: o.unknown})
		}
		gates[i].Codepoints = append(gates[i].Codepoints, c.String())
	}
	return gates
}

func (v *View) listBlockers(status *v1alpha1.ScopeStatus, s *capability.ScopeReport, codepoints isis.Set, room int) {
	if codepoints.Empty() {
		return
	}
	for _, m := range worstFirst(append(lackers(s, codepoints), v.Report.Unplaced...), s.Gated, codepoints) {
		if len(status.Blockers) < room {
			status.Blockers = append(status.Blockers, blocker(m, codepoints))
		} else if m.Blocks(codepoints) {
			status.UnnamedBlockers++
		}
	}
}

func blocker(m *capability.Member, codepoints isis.Set) v1alpha1.Blocker {
	worst := ruling(m.Worst(codepoints))
	// A ruling that lists no codepoints stands for all of them.
	if !m.Supported.Empty() {
		worst.Codepoints = codepoints.Minus(m.Supported).Strings()
	}
	status := v1alpha1.Blocker{
		Hostname: short(m.Hostname), Router: m.Name(), Ruling: worst, Denied: m.Denied.Intersect(codepoints).Strings(),
		Lapsed: !m.Blocks(codepoints), NeverSeen: m.Declared != nil && len(m.Declared.Levels) == 0 && m.LSP == nil, GoneSince: timestamp(m.GoneSince),
	}
	if !m.ID.IsZero() {
		status.SystemID = m.ID.String()
	}
	return status
}

// ruling leaves it to the caller to list the codepoints.
func ruling(r capability.Ruling) v1alpha1.Ruling {
	return v1alpha1.Ruling{Verdict: v1alpha1.Verdict(r.Verdict), Source: string(r.Source), Reason: text.Printable(r.Reason, longestReason)}
}

func (v *View) listMultiPart(status *v1alpha1.ScopeStatus, s *capability.ScopeReport, room int) int {
	objects := s.Reading.Database.InParts()
	status.MultiPartCount = int32(len(objects))
	for _, o := range objects[:min(len(objects), room)] {
		object := v1alpha1.MultiPartObject{
			SystemID: o.Sender.String(), Hostname: short(s.Member(o.Sender).Hostname), Codepoint: o.Codepoint.String(),
			Key: text.Printable(o.Key, 2*longestName), FarEnd: farEnd(o.Subject), Octets: int32(o.Octets), Parts: int32(o.Parts),
		}
		if v.endangers(s, o.Subject) {
			object.AtRisk = text.Printable(cmp.Or(strings.Join(o.Lost, ", "), "the later parts"), longestReason/2)
		}
		status.MultiPart = append(status.MultiPart, object)
	}
	return len(status.MultiPart)
}

func listCrowded(status *v1alpha1.ScopeStatus, s *capability.ScopeReport, crowded []lsdb.Crowded, room int) int {
	status.NearLimitCount = int32(len(crowded))
	for _, c := range crowded[:min(len(crowded), room)] {
		status.NearLimit = append(status.NearLimit, v1alpha1.CrowdedObject{
			SystemID: c.Sender.String(), Hostname: short(s.Member(c.Sender).Hostname), Codepoint: c.Codepoint.String(),
			Key: text.Printable(c.Key, 2*longestName), FarEnd: farEnd(c.Subject),
			Headroom: int32(c.Headroom()), SIDKind: c.NextSID.Name, MoreSIDs: int32(c.MoreSIDs()),
		})
	}
	return len(status.NearLimit)
}

func farEnd(object lsdb.Subject) string {
	if object.FarEnd.System.IsZero() {
		return ""
	}
	return object.FarEnd.System.String()
}

func listFindings(status *v1alpha1.ScopeStatus, s *capability.ScopeReport, room int) int {
	findings := s.Reading.Database.Findings()
	status.FindingCount = int32(len(findings))
	for _, f := range findings[:min(len(findings), room)] {
		status.Findings = append(status.Findings, v1alpha1.Finding{
			SystemID: f.System.String(), Kind: string(f.Kind), Message: text.Printable(f.Message, longestReason/2),
		})
	}
	return len(status.Findings)
}
