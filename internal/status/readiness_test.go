package status_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability/gatetest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
)

const (
	soak     = v1alpha1.DefaultSoak
	patience = 10 * time.Minute
)

func TestAScopeThatAnExclusionEmptiesIsReadyOnlyOnceApplied(t *testing.T) {
	s := newScene(t, 2, 2, fmt.Sprintf("levels: [{level: 2, enable: [242]}], exclusions: [{systemID: %q, evenIfLive: true, reason: listens}]", id(1)))
	s.joinArea()
	s.area = gatetest.Chain(1, 1)
	s.Network[1].Legacy, s.area[1].Legacy = true, true
	for _, r := range s.routers {
		r.Switches[0].Covers = set("242")
	}
	for range 4 {
		if got := s.pass(soak); meta.IsStatusConditionTrue(got.Conditions, ready) && got.Applied != "2/2" {
			t.Fatalf("Ready with %s applied", got.Applied)
		}
	}
	s.want(ready, yes, v1alpha1.ReasonConverged)
}

func TestDeletingABlockedAreasLastIsisRouterDoesNotMakeItReady(t *testing.T) {
	s := newScene(t, 1, 2, "levels: [{level: 1, enable: [22]}]")
	s.joinArea()
	s.area[20].Legacy = true
	s.pass(0)
	s.want(ready, no, v1alpha1.ReasonBlocked, "r20")
	s.routers = nil
	s.pass(0)
	s.want(ready, no, v1alpha1.ReasonLSDBUnavailable, "add an IsisRouter")
}

func TestAFabricThatIsBeingDeletedSaysSo(t *testing.T) {
	s := newScene(t, 2, 2, enable22+", deletionPolicy: Restore")
	s.pass(0)
	s.fabric.DeletionTimestamp = &metav1.Time{Time: s.now}
	s.routers = nil
	got := s.pass(time.Second)
	s.want(ready, no, v1alpha1.ReasonRollingOut, "being deleted, restoring: ")
	wantEqual(t, "the failure", got.Rollout.Failure, "")
	wantEqual(t, "the abandoned", fmt.Sprint(got.Abandoned), "[r1]")
}

func TestARouterThatRefusedItsSetSaysSo(t *testing.T) {
	s := newScene(t, 2, 2, enable22)
	s.answer = rollout.Failed
	s.pass(0)
	s.want(stalled, yes, v1alpha1.ReasonRolloutHalted, "r1: the Set was refused", v1alpha1.ReconcileAnnotation)
	wantCondition(t, s.routerStatus(1).Conditions, ready, no, v1alpha1.ReasonWriteFailed, "the Set was refused")
	wantCondition(t, s.routerStatus(2).Conditions, ready, yes, v1alpha1.ReasonRead)
}

func TestEveryWaitHasAReasonAndADeadlineAndThenStalls(t *testing.T) {
	for reason, c := range map[rollout.WaitReason]struct {
		spec    string
		arrange func(*scene)
		lasts   time.Duration
		until   string
		overdue []string
	}{
		rollout.WaitPaused: {
			arrange: func(s *scene) { s.cutGNMI(3) }, lasts: patience, until: v1alpha1.ReasonPaused,
			overdue: []string{"r3", "connection refused", "exclude it"},
		},
		rollout.WaitSoak: {
			arrange: func(s *scene) { s.pass(0); s.cutGNMI(1) }, lasts: soak + patience, until: v1alpha1.ReasonRollingOut,
			overdue: []string{"r1 cannot be read", v1alpha1.ReconcileAnnotation},
		},
		rollout.WaitWriting: {
			arrange: func(s *scene) { s.answer = rollout.Skipped }, lasts: patience, until: v1alpha1.ReasonRollingOut,
			overdue: []string{"r1", v1alpha1.ReconcileAnnotation},
		},
		rollout.WaitCanary: {
			spec:    ", rollout: {canarySelector: {matchLabels: {role: lab}}}",
			arrange: func(*scene) {}, lasts: patience, until: v1alpha1.ReasonPaused,
			overdue: []string{"change rollout.canarySelector"},
		},
		rollout.WaitReading: {
			arrange: func(s *scene) {
				r := s.router(3)
				r.ID, r.Levels, r.Switches, r.Pending, r.Problem, s.faults[r.Name] = isis.SystemID{}, nil, nil, true, "it has not been read yet", v1alpha1.ReasonReading
			},
			lasts: patience, until: v1alpha1.ReasonReading, overdue: []string{"r3 has not been read yet", "check the path"},
		},
	} {
		t.Run(string(reason), func(t *testing.T) {
			s := newScene(t, 3, 3, enable22+c.spec)
			c.arrange(s)
			for _, after := range []time.Duration{0, c.lasts - time.Second} {
				wait := s.pass(after).Wait
				if wait == nil || wait.Reason != string(reason) || wait.Message == "" || !wait.Deadline.Time.Equal(gatetest.Start.Add(c.lasts)) {
					t.Fatalf("after %s it waits for %+v", after, wait)
				}
				s.want(v1alpha1.ConditionReconciling, yes, c.until)
			}
			got := s.pass(time.Second)
			s.want(stalled, yes, v1alpha1.ReasonOverdue, c.overdue...)
			wantEqual(t, "Reconciling", meta.FindStatusCondition(got.Conditions, v1alpha1.ConditionReconciling), nil)
		})
	}
}

func TestAnOverdueWaitEndsByItself(t *testing.T) {
	s := newScene(t, 2, 2, enable22+", rollout: {soak: 0s}")
	s.cutGNMI(2)
	s.pass(0)
	s.pass(patience)
	s.want(stalled, yes, v1alpha1.ReasonOverdue)
	s.router(2).Problem, s.faults = "", nil
	got := s.pass(time.Second)
	s.want(ready, yes, v1alpha1.ReasonConverged)
	wantEqual(t, "the wait", got.Wait, nil)
	wantEqual(t, "Stalled", meta.FindStatusCondition(got.Conditions, stalled), nil)
}

func TestStatusHoldsStillWhileOnlyTimePasses(t *testing.T) {
	for name, arrange := range map[string]func(*scene){
		"converged":          (*scene).allOn,
		"blocked":            func(s *scene) { s.Network[3].Legacy = true },
		"exposed":            func(s *scene) { s.Network[3].Legacy = true; s.Oversize(1, 2) },
		"a vanished blocker": func(s *scene) { s.Network[3].Legacy = true; s.pass(0); s.Remove(3) },
		"paused":             func(s *scene) { s.cutGNMI(2) },
		"soaking":            func(s *scene) { s.edit(enable22 + ", rollout: {soak: 1h}") },
		"halted":             func(s *scene) { s.answer = rollout.Failed },
	} {
		s := newScene(t, 2, 3, enable22)
		arrange(s)
		fabric, router := s.pass(1500*time.Millisecond), s.routerStatus(1)
		for _, r := range s.Network {
			r.Sequence++
		}
		if diff := cmp.Diff(fabric, s.pass(2*time.Minute)) + cmp.Diff(router, s.view.Routers("uid").Status(0, router, 1, nil)); diff != "" {
			t.Errorf("%s (-before +after):\n%s", name, diff)
		}
	}
}

func TestAConditionsTimeMovesOnlyWithItsStatus(t *testing.T) {
	s := newScene(t, 2, 3, enable22)
	since := func(got v1alpha1.IsisFabricStatus) time.Duration {
		return meta.FindStatusCondition(got.Conditions, ready).LastTransitionTime.Sub(gatetest.Start)
	}
	s.Network[3].Legacy = true
	s.pass(0)
	s.Network[3].Legacy = false
	wantEqual(t, "the time of Ready when only its reason changed", since(s.pass(soak)), 0)
	s.pass(soak)
	wantEqual(t, "the time of Ready when it became True", since(s.pass(soak)), 3*soak)
}

func TestAFabricThatCannotBeRunWithdrawsItsClaimsAndKeepsItsRecord(t *testing.T) {
	s := newScene(t, 2, 2, enable22)
	s.allOn()
	s.pass(0)
	s.fabric.Status.Record = []byte("kept")
	s.fabric.Status = status.Invalid(&s.fabric, errors.New("the cause"), s.now)
	s.want(ready, no, v1alpha1.ReasonInvalidSpec, "the cause")
	for _, kind := range []string{supported, exposed, truncating} {
		s.want(kind, unknown, v1alpha1.ReasonInvalidSpec)
	}
	wantEqual(t, "the risk", s.fabric.Status.Risk, v1alpha1.RiskUnknown)
	wantEqual(t, "the counts", s.fabric.Status.Supported+s.fabric.Status.Applied, "")
	wantEqual(t, "the risk in level 2", s.fabric.Status.Scopes[0].Risk, v1alpha1.RiskUnknown)
	wantEqual(t, "the gates shown", len(s.fabric.Status.Scopes[0].Gates), 0)
	wantEqual(t, "the record", string(s.fabric.Status.Record), "kept")
}
