package explain

import (
	"fmt"
	"slices"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// namesInAdvice is how many routers one piece of advice names.
const namesInAdvice = 5

// Report is a fabric's status, with what to do about it.
type Report struct {
	Namespace string `json:"namespace"`
	Name      string `json:"name"`
	Standing
	// Next is in order of urgency.
	Next []Advice `json:"next"`
	// Groups hold every blocker, unlike the status.
	Groups []Group                   `json:"groups"`
	Status v1alpha1.IsisFabricStatus `json:"status"`
	// Culprits are the same blockers one by one, with those that only went quiet.
	Culprits []Culprit `json:"-"`
	// Attested counts the declared routers whose support is a person's word.
	Attested int `json:"-"`
	// Hostnames are by system ID.
	Hostnames map[string]string `json:"-"`
}

// Advice is what to do about one kind of obstacle.
type Advice struct {
	// Kind is a word for programs, such as Attest or LoginRefused.
	Kind string `json:"kind"`
	Text string `json:"text"`
	// Command is for a shell. Paste is YAML, indented to go under the fabric's spec.
	Command string `json:"command,omitempty"`
	Paste   string `json:"paste,omitempty"`
}

// Explain reports on a fabric. now dates the attestation that it may offer.
func Explain(fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter, now time.Time) Report {
	census := takeCensus(fabric, routers)
	report := Report{
		Namespace: fabric.Namespace, Name: fabric.Name, Standing: StandingOf(fabric), Status: fabric.Status,
		Groups: census.groups(), Culprits: census.culprits, Hostnames: census.hostnames, Attested: census.attested(),
	}
	a := adviser{IsisFabric: fabric, advice: []Advice{}}
	switch {
	case report.Outcome == OutOfDate:
		// Advice on the old status could be what has just been followed.
		a.add(Advice{Kind: string(OutOfDate), Command: a.command("status") + " --watch",
			Text: "Wait for the operator. If nothing changes, check that it is running and that it watches namespace " + fabric.Namespace + "."})
	case report.Reason == v1alpha1.ReasonInvalidSpec:
		a.add(Advice{Kind: report.Reason, Text: "Mend the spec as the message says."})
	default:
		a.onAlarms()
		a.onRouters(routers)
		if unread := Unread(routers); unread > 0 {
			// A block to paste would leave them out, or name them by system ID.
			a.add(Advice{Kind: v1alpha1.ReasonReading, Command: a.command("status") + " --watch",
				Text: "The operator has yet to read " + text.Count(unread, "IsisRouter") + ", so this report is not complete. Wait for it:"})
		} else if len(routers) > 0 {
			a.onUnreadScopes()
			a.onBlockers(census, now)
		}
		a.onHolds()
		a.onBrakes(routers)
	}
	report.Next = a.advice
	return report
}

// adviser gathers the advice on one fabric.
type adviser struct {
	*v1alpha1.IsisFabric
	advice []Advice
}

func (a *adviser) add(advice Advice) { a.advice = append(a.advice, advice) }

// command needs no quoting: the API server allows only DNS names.
func (a *adviser) command(verb string) string {
	return fmt.Sprintf("kubectl isis %s %s -n %s", verb, a.Name, a.Namespace)
}

func (a *adviser) onAlarms() {
	if halted(a.IsisFabric) {
		a.add(Advice{Kind: v1alpha1.ReasonRolloutHalted, Command: a.command("reconcile"),
			Text: "Find out why the wave failed, and look at any router that was not reverted. Then retry:"})
	}
	exposed := meta.FindStatusCondition(a.Status.Conditions, v1alpha1.ConditionExposed)
	switch {
	case exposed == nil || exposed.Status != metav1.ConditionTrue:
	case exposed.Reason == v1alpha1.ReasonSending:
		a.add(Advice{Kind: v1alpha1.ConditionExposed, Text: "Traffic may be at risk now: parts are reaching routers that have not shown support for them. " +
			"Find out whether those can receive parts, or have the sender advertise less, such as fewer SIDs on that link. " +
			"Turning the sender's multi-part switch off would cut what it advertises."})
	default:
		a.add(Advice{Kind: v1alpha1.ConditionExposed, Text: "Multi-part switches are already on, so parts are sent as soon as a link or prefix outgrows one TLV, even with the gate closed. " +
			"To turn them off meanwhile, list the codepoints under disable, or set whenUnsupported: Disable for those under enable."})
	}
	if meta.IsStatusConditionTrue(a.Status.Conditions, v1alpha1.ConditionTruncating) {
		a.add(Advice{Kind: v1alpha1.ConditionTruncating,
			Text: "Parts are needed or received where they are off. Enable the codepoints and clear their gate, or have the senders advertise less."})
	}
	if meta.IsStatusConditionTrue(a.Status.Conditions, v1alpha1.ConditionAttestationExpiring) {
		a.add(Advice{Kind: v1alpha1.ConditionAttestationExpiring,
			Text: "Renew or remove the attestation that is running out. Its expiry closes the gate, and turns nothing off."})
	}
}

func (a *adviser) onHolds() {
	held := func(hold rollout.Hold) bool {
		return slices.ContainsFunc(a.Status.Held, func(h v1alpha1.HeldSwitch) bool { return h.Hold == string(hold) })
	}
	if held(rollout.HoldContradiction) {
		a.add(Advice{Kind: v1alpha1.ReasonContradictoryWishes,
			Text: "One switch covers both an enabled and a disabled codepoint, and cannot serve both. Take one of them out of spec.levels."})
	}
	if held(rollout.HoldTruncation) {
		a.add(Advice{Kind: v1alpha1.ReasonWouldTruncate,
			Text: "Turning a switch off could cut what its router advertises. Have the router advertise less, or accept the loss with allowTruncation: true."})
	}
}

func (a *adviser) onBrakes(routers []v1alpha1.IsisRouter) {
	var suspended []string
	for _, r := range routers {
		if slices.ContainsFunc(r.Status.Switches, func(sw v1alpha1.SwitchStatus) bool { return sw.Reason == rollout.WhySuspended }) {
			suspended = append(suspended, r.Name)
		}
	}
	if len(suspended) > 0 {
		a.add(Advice{Kind: "RouterSuspended", Text: "Remove spec.suspend from IsisRouter " + text.List(suspended, namesInAdvice) + " once the maintenance is over. A change is waiting there."})
	}
	if a.Spec.Suspend {
		a.add(Advice{Kind: v1alpha1.ReasonSuspended, Text: "The fabric is suspended, so nothing is written. To go on:", Command: a.command("resume")})
	}
	if a.Spec.DryRun && meta.IsStatusConditionTrue(a.Status.Conditions, v1alpha1.ConditionReady) {
		a.add(Advice{Kind: v1alpha1.ReasonDryRun, Text: "This is a dry run, with nothing to change now. Remove spec.dryRun once the operator may write to routers."})
	} else if a.Spec.DryRun {
		a.add(Advice{Kind: v1alpha1.ReasonDryRun, Text: "This is a dry run. Review the changes, and then remove spec.dryRun:", Command: a.command("plan")})
	}
}
