// Package spec turns what people wrote in an IsisFabric into what the gate and
// the planner work with. It does no I/O.
package spec

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/util/intstr"
	"k8s.io/utils/ptr"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// Spec is an IsisFabric's spec, parsed and with its defaults.
type Spec struct {
	Revision         rollout.Revision
	Pace             rollout.Pace
	Interval, Resync time.Duration
	DryRun, Suspend  bool
	LSDB             lsdb.Options
	Policy           capability.Policy
	Intent           rollout.Intent
}

// Parse reports every fault that the API server's validation cannot see.
func Parse(fabric *v1alpha1.IsisFabric) (*Spec, error) {
	in, p := fabric.Spec, &parser{}
	spec := &Spec{
		Revision: rollout.Revision{Generation: fabric.Generation, Request: Request(fabric)},
		Interval: max(in.Interval.Or(v1alpha1.DefaultInterval), time.Second),
		Resync:   max(in.ResyncInterval.Or(v1alpha1.DefaultResyncInterval), time.Second),
		DryRun:   in.DryRun,
		Suspend:  in.Suspend,
		Intent: rollout.Intent{
			DisableUnsupported: in.WhenUnsupported == v1alpha1.WhenUnsupportedDisable,
			AllowTruncation:    in.AllowTruncation,
			Restore:            !fabric.DeletionTimestamp.IsZero(),
		},
	}
	spec.Policy = capability.Policy{
		PerCodepoint:       in.Evidence == v1alpha1.EvidencePerCodepoint,
		DeclaredMembership: in.Membership == v1alpha1.MembershipDeclared,
		ForgetAfter:        in.ForgetAfter.Or(v1alpha1.DefaultForgetAfter),
		ConfirmAfter:       spec.Interval,
		Exclusions:         map[isis.SystemID]capability.Exclusion{},
	}
	if c := in.BigTLVCodepoints; c != nil {
		spec.Policy.KnowsBigTLV = true
		spec.LSDB.BigTLV = &isis.BigTLVCodepoints{Container: uint8(c.Container), Capability: uint8(c.Capability)}
	}
	for i, l := range in.Levels {
		p.field = fmt.Sprintf("spec.levels[%d]", i)
		spec.Intent.Levels = append(spec.Intent.Levels, p.level(l))
	}
	for i, a := range in.Attestations {
		p.field = fmt.Sprintf("spec.attestations[%d]", i)
		spec.Policy.Attestations = append(spec.Policy.Attestations, p.attestation(a))
	}
	for i, e := range in.Exclusions {
		p.field = fmt.Sprintf("spec.exclusions[%d]", i)
		spec.Policy.Exclusions[p.systemID(e.SystemID)] = capability.Exclusion{EvenIfLive: e.EvenIfLive, Reason: e.Reason}
	}
	p.field = "spec.rollout.canarySelector"
	spec.Pace = p.pace(in.Rollout)
	return spec, errors.Join(p.faults...)
}

// Request returns the fabric's reconcile annotation, cut to a length that status can hold.
func Request(fabric *v1alpha1.IsisFabric) string {
	const longest = 256
	request := fabric.Annotations[v1alpha1.ReconcileAnnotation]
	return strings.ToValidUTF8(request[max(len(request)-longest, 0):], "")
}

// ParsePace returns how a fabric's rollouts are cut into waves.
func ParsePace(in v1alpha1.Rollout) rollout.Pace { return (&parser{}).pace(in) }

func (p *parser) pace(in v1alpha1.Rollout) rollout.Pace {
	batch := ptr.Deref(in.BatchSize, intstr.FromString(v1alpha1.DefaultBatchSize))
	digits, percent := strings.CutSuffix(batch.String(), "%")
	size, _ := strconv.Atoi(digits) // validated; and a size of 0 is taken as 1
	return rollout.Pace{
		Canary:  int(ptr.Deref(in.Canary, v1alpha1.DefaultCanary)),
		Selects: p.selector(in.CanarySelector), Selected: int(ptr.Deref(in.Canary, rollout.MaxWave)),
		Batch: size, Percent: percent,
		Soak: in.Soak.Or(v1alpha1.DefaultSoak),
	}
}

// Patience is how long the operator waits for anything before it calls a person.
func (s *Spec) Patience() time.Duration { return max(10*time.Minute, 3*s.Interval) }

// parser collects faults under the name of the field that it is in.
type parser struct {
	field  string
	faults []error
}

func (p *parser) check(err error) {
	if err != nil {
		p.faults = append(p.faults, fmt.Errorf("%s: %w", p.field, err))
	}
}

func (p *parser) level(in v1alpha1.Level) rollout.Level {
	l := rollout.Level{ScopeID: capability.ScopeID{Level: isis.Level(in.Level)}}
	l.Wish = rollout.Wish{Enable: p.codepoints(in.Enable), Disable: p.codepoints(in.Disable)}
	switch in.BigTLV {
	case v1alpha1.BigTLVEnabled:
		l.Enable = l.Enable.With(isis.BigTLV)
	case v1alpha1.BigTLVDisabled:
		l.Disable = l.Disable.With(isis.BigTLV)
	}
	if in.Area != "" {
		area, err := isis.ParseArea(in.Area)
		p.check(err)
		l.Area = area
	}
	return l
}

func (p *parser) attestation(in v1alpha1.Attestation) capability.Attestation {
	a := capability.Attestation{Systems: map[isis.SystemID]bool{}, Codepoints: p.codepoints(in.Codepoints), Reason: in.Reason}
	if a.Selects = p.selector(in.Selector); in.Software != nil {
		releases, err := software.ParseRange(software.OS(in.Software.OS), in.Software.From, in.Software.Before)
		p.check(err)
		a.Releases = &releases
	}
	if len(in.Codepoints) == 0 {
		a.Codepoints = isis.MultiPart()
	}
	for _, id := range in.SystemIDs {
		a.Systems[p.systemID(id)] = true
	}
	if in.Expires != nil {
		// Year 1 is Go's zero time, and must not come to mean "never".
		a.Expires = slices.MaxFunc([]time.Time{in.Expires.Time, time.Unix(0, 0)}, time.Time.Compare)
	}
	return a
}

func (p *parser) selector(in *metav1.LabelSelector) func(map[string]string) bool {
	selector, err := metav1.LabelSelectorAsSelector(in)
	if p.check(err); in == nil || err != nil {
		return nil
	}
	return func(set map[string]string) bool { return selector.Matches(labels.Set(set)) }
}

func (p *parser) codepoints(in v1alpha1.Codepoints) isis.Set {
	var set isis.Set
	for _, typed := range in {
		c, err := isis.ParseCodepoint(typed.String())
		p.check(err)
		set = set.With(c)
	}
	return set
}

func (p *parser) systemID(in v1alpha1.SystemID) isis.SystemID {
	id, err := isis.ParseSystemID(string(in))
	p.check(err)
	if err == nil && id.IsZero() {
		p.check(errors.New("0000.0000.0000 is no router's system ID: write the real one"))
	}
	return id
}
