package webpage

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// FromFabric returns the page of `kubectl isis status`. now dates the advice.
func FromFabric(fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter, now time.Time) *Page {
	report := explain.Explain(fabric, routers, now)
	p := newPage(graph.FromFabric(fabric, routers))
	p.Gate, p.Next = fabricGate(fabric), report.Next
	if p.Graph.Halt == nil && report.Outcome != explain.OutOfDate { // those have their own place
		p.Standing = fmt.Sprintf("The operator reports %s: %s.", report.Reason, report.Message)
	}
	p.Caveats = firstOf(slices.Concat(p.Graph.Notes, fabricCaveats(fabric.Status)), mostCaveats)
	p.Blind = p.Graph.Risk == graph.UnknownRisk || fabric.Status.UnlistedScopes > 0 ||
		slices.ContainsFunc(fabric.Status.Scopes, func(s v1alpha1.ScopeStatus) bool { return s.Risk == v1alpha1.RiskUnknown || s.AlikeCount > 0 })
	p.WhereElse = "The status has no room for them. To list them all, run kubectl isis check against a router."
	p.AboutReleases = "Each release is the one that a router gave when it was last read. A router that is not declared to the operator is never asked."
	p.fabricTables(fabric.Status.Scopes)

	declared := map[string]v1alpha1.IsisRouterStatus{}
	for _, router := range routers {
		declared[graph.IDOf(&router)] = router.Status
	}
	p.groupByRelease(func(r graph.Router) profile { return declaredProfile(r, declared[r.ID]) })
	return p
}

// declaredProfile adds what a router's own status tells. That status has the router's
// evidence even where the fabric enables nothing, so that the graph marks nobody.
func declaredProfile(r graph.Router, status v1alpha1.IsisRouterStatus) profile {
	its := profileOf(r, notBlocking)
	if r.Mark == graph.Clear && len(status.Evidence) > 0 {
		its = slices.MinFunc(convert(status.Evidence, evidenceProfile), func(a, b profile) int { return cmp.Compare(a.standing, b.standing) })
	}
	its.software = software.Software{OS: software.OS(status.Software.OS), Release: status.Software.Release}
	return its
}

func evidenceProfile(e v1alpha1.Evidence) profile {
	its := profile{standing: unknown, reason: e.Reason}
	switch {
	case e.Verdict == v1alpha1.Unsupported:
		its.standing = notShown
	case e.Verdict == v1alpha1.Supported && e.Source == string(capability.SourceAttestation):
		its.standing = attested
	case e.Verdict == v1alpha1.Supported:
		its.standing = shown
	}
	return its
}

func (p *Page) fabricTables(scopes []v1alpha1.ScopeStatus) {
	var senders []Sender
	var crowded []Crowded
	var findings []Finding
	var unlistedSenders, unlistedCrowded, unlistedFindings int
	for _, s := range scopes {
		object := func(sender, codepoint, key, farEnd string, atRisk bool) Object {
			return Object{
				Router: p.router(sender), FarEnd: p.router(farEnd), LAN: graph.LeadsToLAN(key, farEnd),
				Key: key, Codepoint: codepoint, Scope: explain.ScopeName(s), AtRisk: atRisk,
			}
		}
		for _, o := range s.MultiPart {
			senders = append(senders, Sender{Object: object(o.SystemID, o.Codepoint, o.Key, o.FarEnd, o.AtRisk != ""), Parts: int(o.Parts), Octets: int(o.Octets), Lost: o.AtRisk})
		}
		for _, o := range s.NearLimit {
			crowded = append(crowded, Crowded{object(o.SystemID, o.Codepoint, o.Key, o.FarEnd, true), int(o.Headroom), int(o.MoreSIDs), o.SIDKind})
		}
		for _, f := range s.Findings {
			if f.Kind != string(lsdb.KindNearLimit) { // those have a table of their own
				findings = append(findings, Finding{p.router(f.SystemID), f.Kind, f.Message})
			}
		}
		unlistedSenders += max(int(s.MultiPartCount)-len(s.MultiPart), 0)
		unlistedCrowded += max(int(s.NearLimitCount)-len(s.NearLimit), 0)
		unlistedFindings += max(int(s.FindingCount)-len(s.Findings), 0)
	}
	slices.SortStableFunc(crowded, func(a, b Crowded) int { return cmp.Compare(a.Left, b.Left) })
	p.list(senders, crowded)
	p.Findings = firstOf(findings, mostRows)
	p.Senders.More += unlistedSenders
	p.Headroom.More += unlistedCrowded
	p.Findings.More += unlistedFindings
}

func fabricGate(fabric *v1alpha1.IsisFabric) string {
	if explain.Stale(fabric) != "" {
		return "The status is stale, so the state of the gate is not known."
	}
	var closed []string
	gated := false
	for _, s := range fabric.Status.Scopes {
		gated = gated || len(s.Gates) > 0
		i := slices.IndexFunc(s.Gates, func(g v1alpha1.GateStatus) bool { return !g.Open })
		if i < 0 {
			continue
		}
		where := "in " + explain.ScopeName(s) + ", which could not be read"
		if g := s.Gates[i]; s.Problem == "" {
			where = closedIn(explain.ScopeName(s), int(g.Supported), int(g.Supported+g.Unsupported+g.Unknown))
		}
		if s.AlikeCount > 0 {
			where += ", and in " + text.Count(int(s.AlikeCount), "more area") + " like it"
		}
		closed = append(closed, where)
	}
	switch {
	case len(closed) > 0:
		return gateClosed(closed)
	case !gated:
		return "The fabric enables no codepoint, so there is no gate to open."
	case fabric.Status.UnlistedScopes > 0:
		return "The gate is open in every scope that the status has room for."
	}
	return "The gate is open for every codepoint that the fabric enables."
}

func fabricCaveats(status v1alpha1.IsisFabricStatus) (caveats []string) {
	if status.Membership == v1alpha1.MembershipDeclared {
		caveats = append(caveats, "Membership is Declared, so a router that has no IsisRouter is not noticed.")
	}
	folded, excluded := int(status.UnlistedScopes), false
	for _, s := range status.Scopes {
		folded, excluded = folded+int(s.AlikeCount), excluded || s.Excluded > 0
	}
	if folded > 0 {
		caveats = append(caveats, fmt.Sprintf("The tables leave out %s, for whose details the status has no room.", text.Count(folded, "scope")))
	}
	if excluded {
		caveats = append(caveats, "Some routers are excluded in the spec, and the gate does not wait for them.")
	}
	for _, s := range status.Scopes {
		if s.Problem != "" {
			caveats = append(caveats, fmt.Sprintf("The database of %s could not be read: %s.", explain.ScopeName(s), s.Problem))
		}
	}
	return caveats
}
