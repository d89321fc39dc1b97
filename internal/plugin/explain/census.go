package explain

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/record"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

const longestHostname = 64

// Culprit is one blocker, over all the scopes in which it blocks.
type Culprit struct {
	v1alpha1.Blocker
	Scopes []string
	// runs is zero for a router whose software was not read.
	runs software.Software
	// lacks is what is wanted or in use, and it has not shown support for.
	lacks, denied isis.Set
}

// census finds every blocker of a fabric. The status names only the first in
// each scope, so the rest come from the operator's record of all that it saw.
type census struct {
	fabric  *v1alpha1.IsisFabric
	routers []v1alpha1.IsisRouter
	// declared is by system ID, and unidentified by the name of the IsisRouter.
	declared     map[string]*v1alpha1.IsisRouter
	unidentified map[string]bool
	// hostnames is by system ID.
	hostnames map[string]string

	culprits []Culprit
	index    map[string]int
	// partial is set if some blockers are in neither the status nor a record that can be read.
	partial bool
}

func takeCensus(fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter) *census {
	c := &census{
		fabric: fabric, routers: routers, declared: map[string]*v1alpha1.IsisRouter{},
		unidentified: map[string]bool{}, hostnames: map[string]string{}, index: map[string]int{},
	}
	for i, r := range routers {
		if r.Status.SystemID == "" || r.Status.FabricUID != fabric.UID {
			c.unidentified[r.Name] = true
		} else if c.declared[r.Status.SystemID] == nil {
			c.declared[r.Status.SystemID] = &routers[i]
		}
	}
	abridged := fabric.Status.UnlistedScopes > 0
	for _, s := range fabric.Status.Scopes {
		if s.Problem != "" {
			continue // its blockers are history
		}
		abridged = abridged || s.UnnamedBlockers > 0 || s.AlikeCount > 0
		for _, b := range s.Blockers {
			c.add(b, ScopeName(s), lacks(s, b))
		}
	}
	stored, err := record.Decode(fabric.Status.Record)
	c.partial = abridged && err != nil
	c.addRemembered(stored.Memory)
	return c
}

func (c *census) add(b v1alpha1.Blocker, scope string, lacks isis.Set) {
	declared := c.declared[b.SystemID]
	if declared != nil {
		b.Router = cmp.Or(b.Router, declared.Name) // the fabric's status may be the older one
	}
	// Until an IsisRouter has been read, the operator sees it and its LSP as two routers.
	if name := strings.ToLower(b.Hostname); b.Router == "" && name != "" && c.unidentified[name] {
		b.Router, b.Ruling = name, v1alpha1.Ruling{Verdict: v1alpha1.Unknown, Source: string(capability.SourceUnreadable), Reason: "its IsisRouter has not been read"}
	}
	key := cmp.Or(b.Router, b.SystemID)
	i, seen := c.index[key]
	if !seen {
		i, c.index[key], c.culprits = len(c.culprits), len(c.culprits), append(c.culprits, Culprit{Blocker: b})
	}
	found := &c.culprits[i]
	if b.Verdict == v1alpha1.Unsupported && !found.denies() || found.Lapsed {
		found.Blocker = b
	}
	if declared != nil {
		found.runs = softwareOf(declared)
	}
	if !slices.Contains(found.Scopes, scope) {
		found.Scopes = append(found.Scopes, scope)
	}
	found.lacks, found.denied = found.lacks.Union(lacks), found.denied.Union(known(b.Denied))
}

func softwareOf(r *v1alpha1.IsisRouter) software.Software {
	return software.Software{OS: software.OS(r.Status.Software.OS), Release: r.Status.Software.Release}
}

// addRemembered adds the blockers for which the status had no room.
func (c *census) addRemembered(memory capability.Memory) {
	concerns := map[capability.ScopeID]concern{}
	exclusions := map[isis.SystemID]v1alpha1.Exclusion{}
	for _, e := range c.fabric.Spec.Exclusions {
		if id, err := isis.ParseSystemID(string(e.SystemID)); err == nil {
			exclusions[id] = e
		}
	}
	for _, id := range slices.SortedFunc(maps.Keys(memory), isis.SystemID.Compare) {
		trace := memory[id]
		c.hostnames[id.String()] = text.Printable(trace.Hostname, longestHostname)
		for _, p := range trace.Scopes {
			if _, known := concerns[p.Scope]; !known {
				concerns[p.Scope] = c.concernIn(p.Scope)
			}
			concern, gone := concerns[p.Scope], !p.GoneSince.IsZero()
			exclusion, excluded := exclusions[id]
			i, named := c.index[c.keyOf(id.String())]
			switch {
			case concern.judged.Minus(p.Vouched).Empty(),
				gone && concern.gated.Minus(p.Vouched).Empty(),
				excluded && (gone || exclusion.EvenIfLive),
				named && slices.Contains(c.culprits[i].Scopes, p.Scope.String()):
				continue
			}
			if b, blocks := c.remembered(id.String(), trace, p, concern.judged.Minus(p.Vouched)); blocks {
				c.add(b, p.Scope.String(), concern.needed.Minus(p.Vouched))
			}
		}
	}
}

func (c *census) keyOf(systemID string) string {
	if r := c.declared[systemID]; r != nil {
		return r.Name
	}
	return systemID
}

// remembered describes a blocker as the status would have.
func (c *census) remembered(systemID string, trace capability.Trace, p capability.Presence, unclaimed isis.Set) (b v1alpha1.Blocker, blocks bool) {
	b = v1alpha1.Blocker{SystemID: systemID, Hostname: c.hostnames[systemID], Denied: trace.PICS.Denied.Intersect(unclaimed).Strings()}
	b.Ruling = v1alpha1.Ruling{Verdict: v1alpha1.Unknown, Source: string(capability.SourceNoEvidence), Reason: "the operator has no evidence of support on record"}
	if !p.GoneSince.IsZero() {
		b.Source, b.Reason, b.GoneSince = string(capability.SourceVanished), "left the network without having shown support", &metav1.Time{Time: p.GoneSince}
	}
	r := c.declared[systemID]
	if r == nil {
		return b, true
	}
	b.Router = r.Name
	// A router's own status may lag, so the record decides. But an excluded router has no evidence.
	for _, e := range r.Status.Evidence {
		if e.Level != int32(p.Scope.Level) {
			continue
		}
		if e.Verdict != v1alpha1.Supported {
			b.Ruling = v1alpha1.Ruling{Verdict: e.Verdict, Source: e.Source, Reason: e.Reason}
			return b, true
		}
		blocks = true
	}
	return b, blocks || !p.GoneSince.IsZero()
}

// concern is what the routers of one scope are asked to support.
type concern struct {
	// needed is what is gated or in use. judged is the same, or every codepoint
	// in a fabric that only watches and where nothing is in use.
	gated, needed, judged isis.Set
}

// concernIn is empty for a scope whose blockers are all named, or that was not read.
func (c *census) concernIn(id capability.ScopeID) concern {
	var like *v1alpha1.ScopeStatus
	for i, s := range c.fabric.Status.Scopes {
		switch {
		case s.Level != int32(id.Level):
		case s.Area == string(id.Area) && (s.Problem != "" || s.UnnamedBlockers == 0):
			return concern{}
		case s.Area == string(id.Area):
			return concern{gated(s), needed(s), cmp.Or(needed(s), isis.MultiPart())}
		case slices.Contains(s.Alike, string(id.Area)):
			like = &c.fabric.Status.Scopes[i]
		}
	}
	switch {
	case like == nil && !c.hidesAreas(), like != nil && like.Problem != "":
		return concern{}
	case like == nil:
		return concern{isis.MultiPart(), isis.MultiPart(), isis.MultiPart()}
	}
	// Areas that fare alike have the same gates, but not the same codepoints in use.
	all := gated(*like).Union(capability.Leaked(needed(*like))).Union(c.switchedOnIn(id))
	if like.Risk == v1alpha1.RiskSending {
		all = all.Union(isis.MultiPart()) // the status does not say what is sent there
	}
	return concern{gated(*like), all, all}
}

// hidesAreas reports whether there are areas that the status does not even name.
func (c *census) hidesAreas() bool {
	return c.fabric.Status.UnlistedScopes > 0 ||
		slices.ContainsFunc(c.fabric.Status.Scopes, func(s v1alpha1.ScopeStatus) bool { return int(s.AlikeCount) > len(s.Alike) })
}

func (c *census) switchedOnIn(id capability.ScopeID) (on isis.Set) {
	for i := range c.routers {
		r := &c.routers[i].Status
		if !slices.Contains(r.Areas, string(id.Area)) || !slices.Contains(r.Levels, int32(id.Level)) {
			continue
		}
		for _, sw := range r.Switches {
			if isOn(sw) && isis.SwitchLabeled(sw.Name).Controls(id.Level) {
				on = on.Union(known(sw.Covers))
			}
		}
	}
	return on
}

func (c *census) attested() (routers int) {
	for _, r := range c.declared {
		if slices.ContainsFunc(r.Status.Evidence, func(e v1alpha1.Evidence) bool { return e.Source == string(capability.SourceAttestation) }) {
			routers++
		}
	}
	return routers
}
