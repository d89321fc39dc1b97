package status_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/spec"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
)

const (
	ready      = v1alpha1.ConditionReady
	stalled    = v1alpha1.ConditionStalled
	supported  = v1alpha1.ConditionSupported
	exposed    = v1alpha1.ConditionExposed
	truncating = v1alpha1.ConditionTruncating

	yes     = metav1.ConditionTrue
	no      = metav1.ConditionFalse
	unknown = metav1.ConditionUnknown

	enable22  = "levels: [{level: 2, enable: [22]}]"
	watchOnly = "levels: [{level: 2}]"
)

var id, set = gatetest.ID, gatetest.Set

// scene is a fabric over a chain of level-2 routers with support. The first few
// are declared, each with a switch for TLV 22 that is off.
type scene struct {
	t *testing.T
	gatetest.Network
	// area is the LSDB of level 1, if the first router runs there.
	area    gatetest.Network
	routers []rollout.Router
	// faults are the reasons why routers cannot be read, by name.
	faults map[string]string
	now    time.Time
	// answer is how every router takes a Set.
	answer rollout.Result

	fabric v1alpha1.IsisFabric
	record rollout.Record
	// view and figures are those of the last pass.
	view    *status.View
	figures status.Figures
}

func newScene(t *testing.T, declared, all int, spec string) *scene {
	s := &scene{t: t, Network: gatetest.Chain(1, all), faults: map[string]string{}, now: gatetest.Start, answer: rollout.Written}
	for n := 1; n <= declared; n++ {
		s.routers = append(s.routers, rollout.Router{Declared: capability.Declared{
			Name: gatetest.Name(n), ID: id(n), Levels: []isis.Level{isis.Level2}, Areas: []isis.Area{gatetest.Area.Area},
			Switches: []isis.Switch{{Name: "neighbor", Level: isis.Level2, Covers: set("22")}},
		}})
	}
	s.edit(spec)
	return s
}

// edit replaces the spec by a YAML mapping without its braces.
func (s *scene) edit(spec string) {
	s.t.Helper()
	s.fabric.Spec = v1alpha1.IsisFabricSpec{}
	s.fabric.Generation++
	if err := yaml.UnmarshalStrict([]byte("{"+spec+"}"), &s.fabric.Spec); err != nil {
		s.t.Fatal(err)
	}
}

func (s *scene) router(n int) *rollout.Router { return &s.routers[n-1] }

func (s *scene) allOn() {
	for _, r := range s.routers {
		r.Switches[0].On = true
	}
}

// cutGNMI leaves the router's IS-IS up.
func (s *scene) cutGNMI(n int) {
	s.router(n).Problem, s.faults[gatetest.Name(n)] = "connection refused", v1alpha1.ReasonRouterUnreachable
}

// joinArea has the first router run level 1 too, next to router 20.
func (s *scene) joinArea() {
	s.area = gatetest.Network{}
	s.area.Link(1, 20)
	s.router(1).Levels = []isis.Level{isis.Level1, isis.Level2}
}

// reading is taken from the first router that answers and runs in the scope.
func (s *scene) reading(scope capability.ScopeID) capability.Reading {
	network := s.Network
	if scope.Level == isis.Level1 {
		network = s.area
	}
	for _, r := range s.routers {
		if network != nil && r.Answers() && slices.Contains(r.Levels, scope.Level) {
			return network.Read(int(r.ID[5]), s.now)
		}
	}
	return capability.Reading{At: s.now, Problem: "no router gave a copy"}
}

func (s *scene) assess() {
	s.t.Helper()
	parsed, err := spec.Parse(&s.fabric)
	if err != nil {
		s.t.Fatal(err)
	}
	routers, details := slices.Clone(s.routers), make([]status.Details, len(s.routers))
	for i := range routers {
		routers[i].Switches, routers[i].ReadAt = slices.Clone(routers[i].Switches), s.now
		details[i] = status.Details{Fault: s.faults[routers[i].Name], Transport: status.TransportTLS}
	}
	a := rollout.Assess(rollout.Snapshot{Now: s.now, Intent: parsed.Intent, Policy: parsed.Policy, Routers: routers, Reading: s.reading, Record: s.record})
	s.record.Memory, s.record.Ledger = a.Report.Memory, a.Ledger
	s.view = &status.View{DryRun: parsed.DryRun, Suspend: parsed.Suspend, Details: details, Situation: rollout.Situation{
		Assessment: a, Now: s.now, State: s.record.State, Revision: parsed.Revision, Pace: parsed.Pace, Frozen: parsed.DryRun || parsed.Suspend,
		Fresh: map[capability.ScopeID]bool{}, EvidenceLife: time.Minute, Patience: parsed.Patience(),
	}}
}

// pass lets time go by, takes the planner's steps until it rests, and returns the status.
func (s *scene) pass(after time.Duration) v1alpha1.IsisFabricStatus {
	s.t.Helper()
	s.now = s.now.Add(after)
	s.assess()
	for range 100 {
		switch step := rollout.Next(s.view.Situation); step.Action {
		case rollout.Read:
			for _, scope := range step.Scopes {
				s.view.Fresh[scope] = true
			}
		case rollout.Advance:
			s.record.State, s.view.State = step.State, step.State
		case rollout.Send:
			s.record.State = step.State.After(s.send(step.Writes), s.now)
			s.assess()
		case rollout.Rest:
			s.fabric.Status, s.figures = s.view.Fabric(s.fabric.Status)
			return s.fabric.Status
		}
	}
	s.t.Fatalf("the planner never rests: %+v", s.record.State)
	return s.fabric.Status
}

func (s *scene) send(writes []rollout.Write) (outcomes []rollout.Outcome) {
	for _, w := range writes {
		if s.answer == rollout.Written {
			s.router(int(w.Plan.ID[5])).Switches[0].On = w.Moves[0].On
		}
		outcomes = append(outcomes, rollout.Outcome{ID: w.Plan.ID, Result: s.answer, Why: w.Plan.Name + ": the Set was refused"})
	}
	return outcomes
}

func (s *scene) routerStatus(n int) v1alpha1.IsisRouterStatus {
	return s.view.Routers("uid").Status(n-1, v1alpha1.IsisRouterStatus{}, 1, nil)
}

// want checks a condition of the fabric, as the last pass left it.
func (s *scene) want(kind string, status metav1.ConditionStatus, reason string, phrases ...string) {
	s.t.Helper()
	wantCondition(s.t, s.fabric.Status.Conditions, kind, status, reason, phrases...)
}

func wantCondition(t *testing.T, all []metav1.Condition, kind string, status metav1.ConditionStatus, reason string, phrases ...string) {
	t.Helper()
	c := meta.FindStatusCondition(all, kind)
	if c == nil || c.Status != status || c.Reason != reason || slices.ContainsFunc(phrases, func(p string) bool { return !strings.Contains(c.Message, p) }) {
		t.Errorf("want %s=%s with reason %s and %q, got %v", kind, status, reason, phrases, c)
	}
}

func wantEqual[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}
