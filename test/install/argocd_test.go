package install

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	corev1 "k8s.io/api/core/v1"
	"k8s.io/apimachinery/pkg/apis/meta/v1/unstructured"
	kstatus "sigs.k8s.io/cli-utils/pkg/kstatus/status"
	"sigs.k8s.io/controller-runtime/pkg/client"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// verdict is what Argo CD and kstatus make of one object.
type verdict struct {
	ArgoCD  string
	Kstatus kstatus.Status
}

var (
	healthy     = verdict{"Healthy", kstatus.CurrentStatus}
	progressing = verdict{"Progressing", kstatus.InProgressStatus}
	degraded    = verdict{"Degraded", kstatus.FailedStatus}
	terminating = verdict{"Progressing", kstatus.TerminatingStatus}
	// kstatus goes by Stalled alone, which neither of these has.
	down            = verdict{"Degraded", kstatus.InProgressStatus}
	readyButSending = verdict{"Degraded", kstatus.CurrentStatus}
	// kstatus has no word for suspended. It says only whether work is left.
	suspendedWithWork = verdict{"Suspended", kstatus.InProgressStatus}
	suspendedAtRest   = verdict{"Suspended", kstatus.CurrentStatus}
)

func stored(s *rig.Site, kind, name string) *unstructured.Unstructured {
	s.T.Helper()
	object := &unstructured.Unstructured{}
	object.SetGroupVersionKind(v1alpha1.GroupVersion.WithKind(kind))
	rig.Must(s.T, s.Client.Get(s.T.Context(), client.ObjectKey{Namespace: s.Namespace, Name: name}, object))
	return object
}

func wantHealth(s *rig.Site, kind, name string, want verdict, phrases ...string) {
	s.T.Helper()
	object := stored(s, kind, name)
	health := runLua(s.T, customization(s.T, "health", kind), object)
	computed, err := kstatus.Compute(object)
	rig.Must(s.T, err)
	message := field(health, "message")
	wantSame(s.T, kind+" with the message "+message, verdict{field(health, "status"), computed.Status}, want)
	wantPhrases(s.T, message, phrases...)
}

func TestAFabricsHealthThroughItsLife(t *testing.T) {
	s := newSite(t)
	want := func(v verdict, phrases ...string) {
		t.Helper()
		wantHealth(s, "IsisFabric", s.Name, v, phrases...)
	}
	s.Ring(2, sim.IOSXR)
	legacy := []*sim.Router{s.Add(sim.Spec{Name: "old-a"}, "r1"), s.Add(sim.Spec{Name: "old-b"}, "r2")}
	s.Apply(`dryRun: true, deletionPolicy: Restore, rollout: {soak: 1h}`)
	want(progressing, "waiting for the operator")

	s.StartManager()
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonBlocked, "old-a", "old-b")
	want(degraded, "Blocked", "old-a", "old-b")
	for _, r := range legacy {
		r.SetSupport(true)
	}
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonDryRun)
	want(suspendedWithWork, "dry run")
	s.Edit(`dryRun: false, suspend: true`)
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonSuspended)
	want(suspendedWithWork, "2 routers")
	s.Edit(`suspend: false`)
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonRollingOut, "soaking")
	want(progressing, "wave 1")
	s.Edit(`rollout: {soak: 0s}`)
	s.AwaitReady()
	want(healthy, "Converged")
	s.Edit(`suspend: true`)
	s.AwaitReady()
	want(suspendedAtRest)

	legacy[0].SetSupport(false)
	s.Await(v1alpha1.ConditionExposed, v1alpha1.ReasonCanSend)
	want(degraded, "old-a", "Exposed: ")
	legacy[0].SetSupport(true)
	s.Edit(`suspend: false`)
	s.AwaitReady()

	// With no operator, Ready stays True for a spec that is gone.
	rig.Must(t, s.Manager.Stop())
	s.Edit(`interval: 2s`)
	want(progressing, "waiting for the operator")
	s.Run("delete", "isisfabric", s.Name, "--wait=false")
	want(terminating, "deleted")
}

func TestAReadyFabricIsDegradedWhilePartsReachARouterWithoutSupport(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)[0].SetGeneration(isis.Level2, 22, true)
	s.Add(sim.Spec{Name: "legacy"}, "r2")
	s.Apply(`levels: [{level: 2}]`)
	s.StartManager()
	s.AwaitReady()
	s.Await(v1alpha1.ConditionExposed, v1alpha1.ReasonCanSend)
	wantHealth(s, "IsisFabric", s.Name, healthy, "Exposed: ", "legacy")

	rig.Must(t, s.Network.Link("r1", "r2", sim.LinkSpec{Oversized: true}))
	s.AwaitReady("EXPOSED")
	wantHealth(s, "IsisFabric", s.Name, readyButSending, "parts of 22 from r1", "legacy")
	s.Edit(`suspend: true`)
	s.AwaitReady("EXPOSED")
	wantHealth(s, "IsisFabric", s.Name, readyButSending)
}

func TestAFabricThatIsBeingDeletedShowsWhatItWaitsFor(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(`deletionPolicy: Restore`)
	s.StartManager()
	s.AwaitReady()
	rig.Must(t, s.Network.Link("r1", "r2", sim.LinkSpec{Oversized: true}))
	s.AwaitPasses(2)
	s.Run("delete", "isisfabric", s.Name, "--wait=false")
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonWouldTruncate)
	wantHealth(s, "IsisFabric", s.Name, terminating, "being deleted", "set allowTruncation")
}

func TestARoutersHealthThroughItsLife(t *testing.T) {
	s := newSite(t)
	want := func(v verdict, phrases ...string) {
		t.Helper()
		wantHealth(s, "IsisRouter", "r2", v, phrases...)
	}
	routers := s.Ring(2, sim.IOSXR)
	want(progressing, "waiting for the operator")
	s.StartManager()
	s.AwaitRouter("r2", v1alpha1.ReasonFabricNotFound)
	want(degraded, "no IsisFabric core")

	routers[1].Stop()
	s.Apply(``)
	s.AwaitRouter("r2", v1alpha1.ReasonRouterUnreachable)
	want(down, "RouterUnreachable")
	rig.Must(t, routers[1].Start())
	s.AwaitRouter("r2", v1alpha1.ReasonRead)
	want(healthy)

	rig.Must(t, s.Manager.Stop())
	s.Patch(s.Router("r2"), `spec: {platform: iosxr}`)
	want(progressing, "waiting for the operator")
}

func TestReconcileNowRetriesAHaltedRollout(t *testing.T) {
	s := newSite(t)
	canary := s.Ring(2, sim.IOSXR)[0]
	canary.OnSet(func() sim.SetFault { return sim.Refuse })
	s.Apply(``)
	s.StartManager()
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonRolloutHalted, "reverted")
	wantHealth(s, "IsisFabric", s.Name, degraded, "RolloutHalted", "r1")
	canary.OnSet(nil)

	var actions struct {
		Discovery   string `json:"discovery.lua"`
		Definitions []struct {
			Name   string `json:"name"`
			Action string `json:"action.lua"`
		} `json:"definitions"`
	}
	rig.Must(t, yaml.UnmarshalStrict([]byte(customization(t, "actions", "IsisFabric")), &actions))
	fabric, action := stored(s, "IsisFabric", s.Name), actions.Definitions[0]
	wantSame(t, action.Name+" is disabled", field(runLua(t, actions.Discovery, fabric), action.Name, "disabled"), "false")
	token := field(runLua(t, action.Action, fabric), "metadata", "annotations", v1alpha1.ReconcileAnnotation)
	s.Patch(fabric, fmt.Sprintf("metadata: {annotations: {%s: %q}}", v1alpha1.ReconcileAnnotation, token))
	wantSame(t, "the request handled", s.AwaitReady().Status.LastHandledReconcile, token)
	wantPhrases(t, token, "T", "Z")
}

func TestThePatchKeepsArgoCDsOtherSettings(t *testing.T) {
	s := newSite(t)
	const patch = "argocd-cm-patch.yaml"
	s.Run("create", "configmap", "argocd-cm", "--from-literal=admin.enabled=false")
	dir := t.TempDir()
	for name, content := range map[string]string{
		"argocd-cm.yaml":     s.Run("get", "configmap", "argocd-cm", "-o", "yaml"),
		patch:                read(t, "examples", "argocd", patch),
		"kustomization.yaml": "{resources: [argocd-cm.yaml], patches: [{path: " + patch + ", target: {name: argocd-cm}}]}",
	} {
		rig.Must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	want := only[corev1.ConfigMap](t, read(t, "examples", "argocd", patch), "ConfigMap").Data
	want["admin.enabled"] = "false"
	for how, patched := range map[string]string{
		"kubectl patch": s.Run("patch", "configmap", "argocd-cm", "--patch-file", lab.Path("examples", "argocd", patch), "-o", "yaml"),
		"kustomize":     s.Run("kustomize", dir),
	} {
		wantSame(t, "argocd-cm after "+how, only[corev1.ConfigMap](t, patched, "ConfigMap").Data, want)
	}
}

func TestTheApplicationsWavesCannotDeadlock(t *testing.T) {
	t.Parallel()
	application := only[struct {
		Spec struct {
			Sources []struct {
				Path string `json:"path"`
			} `json:"sources"`
		} `json:"spec"`
	}](t, read(t, "examples", "argocd", "application.yaml"), "Application")
	operator, fabric := application.Spec.Sources[0].Path, application.Spec.Sources[1].Path
	wantSame(t, "the first source", lab.Path(operator), chart)
	waves := map[string]bool{}
	for _, object := range objects(t, render(t)+"---\n"+kubectl(t, "", "kustomize", lab.Path(fabric))) {
		whose := "operator"
		if object.GroupVersionKind().Group == v1alpha1.GroupVersion.Group {
			whose = object.GetKind()
		}
		waves[whose+"="+object.GetAnnotations()["argocd.argoproj.io/sync-wave"]] = true
	}
	wantSame(t, "the waves", waves, map[string]bool{"operator=": true, "IsisFabric=1": true, "IsisRouter=1": true})
}
