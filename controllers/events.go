package controllers

import (
	"fmt"
	"slices"

	corev1 "k8s.io/api/core/v1"
	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// longestNote is the API server's limit on an Event's text.
const longestNote = 1024

func (p *pass) announce(kind, reason, note string) {
	p.reconciler.recorder.Eventf(p.fabric, nil, kind, reason, "Reconcile", "%s", text.Printable(note, longestNote))
}

// announceConditions tells of each alarm that is raised, reworded or cleared,
// and of each new reason for Ready. It goes by stored status, so a restart
// repeats nothing.
func (p *pass) announceConditions(before, after []metav1.Condition) {
	for _, now := range after {
		was := meta.FindStatusCondition(before, now.Type)
		if was == nil {
			was = &metav1.Condition{}
		}
		raised := now.Status == metav1.ConditionTrue && (was.Reason != now.Reason || was.Message != now.Message)
		switch now.Type {
		case v1alpha1.ConditionStalled:
			if raised {
				p.announce(corev1.EventTypeWarning, now.Reason, now.Message)
			}
		case v1alpha1.ConditionExposed, v1alpha1.ConditionTruncating, v1alpha1.ConditionAttestationExpiring:
			if raised {
				p.announce(corev1.EventTypeWarning, now.Type, now.Message)
			} else if was.Status == metav1.ConditionTrue && now.Status == metav1.ConditionFalse {
				p.announce(corev1.EventTypeNormal, "NoLonger"+now.Type, now.Message)
			}
		case v1alpha1.ConditionReady:
			if was.Reason != now.Reason && meta.FindStatusCondition(after, v1alpha1.ConditionStalled) == nil {
				p.announce(corev1.EventTypeNormal, now.Reason, now.Message)
			}
		}
	}
}

// announceWave tells of a wave whose first Sets are about to be sent.
func (p *pass) announceWave(before, now rollout.State) {
	untried := !slices.ContainsFunc(before.Entries, func(e rollout.Entry) bool { return e.Tries > 0 }) && before.Retry.Setbacks == 0
	if now.Phase == rollout.Applying && untried {
		p.announce(corev1.EventTypeNormal, "WaveStarted", fmt.Sprintf("wave %d: %s", now.Wave, p.view().WaveNames(now.Entries)))
	}
}

func (p *pass) announceDrift(notes []string) {
	if len(notes) > 0 {
		p.announce(corev1.EventTypeWarning, "Drift", "changed outside the operator: "+text.List(notes, 5))
	}
}
