package plugin

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestKubectlRunsAndCompletesThePlugin(t *testing.T) {
	s := newSite(t)
	s.Apply(``)
	dir := t.TempDir()
	for _, name := range []string{"kubectl-isis", "kubectl_complete-isis"} {
		rig.Must(t, os.Symlink(rig.Program(t, "kubectl-isis"), filepath.Join(dir, name)))
	}
	onCall := viewer(s)
	kubectl := func(args ...string) *process {
		return onCall.startProgram(filepath.Join(lab.Assets(), "kubectl"), []string{"PATH=" + dir}, args...)
	}
	kubectl("isis", "status", "isisfabric.isisfabric.io/core", "-n", s.Namespace).exits(0, "IsisFabric "+s.Namespace+"/core")
	kubectl("isis", "status", "edge").exits(2, "there is no IsisFabric edge in namespace "+s.Namespace+"; it has core")
	kubectl("__complete", "isis", "pl").exits(0, "plan")
	kubectl("__complete", "isis", "plan", "c").exits(0, "core :4")
	kubectl("__complete", "isis", "plan", "--context", "").exits(0, "lab :4")
}

func TestSuspendAndResumeLeaveTheSpecAsItWasTyped(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(`levels: [{level: 2, enable: ["0x16"]}], forgetAfter: 1440m`)
	spec := func() string { return s.Run("get", "isisfabric", "core", "-o", "jsonpath={.spec}") }
	typed, engineer := spec(), userWith(s, "patch")

	engineer.isis("resume", "core").exits(0, "core is not suspended, so nothing was changed")
	engineer.isis("suspend", "core").exits(0, "core suspended", "self-heal")
	engineer.isis("suspend", "core").exits(0, "core is already suspended")
	if got := strings.Replace(spec(), `,"suspend":true`, "", 1); got != typed {
		t.Errorf("suspend made %s of %s", got, typed)
	}
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonSuspended)
	engineer.isis("resume", "core", "-o", "json").exits(0, `"suspend": null`, `"changed": true`)
	s.AwaitReady()
	if got := spec(); got != typed {
		t.Errorf("resume made %s of %s", got, typed)
	}
}

func TestANamespacesOnlyFabricNeedsNoName(t *testing.T) {
	s, elsewhere := newSite(t), rig.Shared.NewSite(t)
	engineer, admin := editor(s), user{s, s.Kubeconfig}
	engineer.isis("status").exits(2, "there is no IsisFabric in namespace "+s.Namespace)
	s.Name, elsewhere.Name = "metro", "metro"
	s.Apply(``)
	engineer.isis("status").exits(0, "IsisFabric "+s.Namespace+"/metro")
	engineer.isis("plan").exits(0, "IsisFabric "+s.Namespace+"/metro")
	engineer.isis("suspend").exits(0, "metro suspended")
	for _, verb := range []string{"resume", "reconcile"} {
		engineer.isis(verb).exits(2, "name the fabric: kubectl isis "+verb+" metro")
	}
	if fabric := s.Fabric(); !fabric.Spec.Suspend || len(fabric.Annotations) > 0 {
		t.Errorf("a verb that was refused changed the fabric: %+v", fabric)
	}
	admin.isis("status", "metro", "-A", "-w", "--timeout=3s").exits(2, "timed out after 3s")

	elsewhere.Apply(``)
	admin.isis("status", "-A").exits(0, "IsisFabric "+s.Namespace+"/metro", "IsisFabric "+elsewhere.Namespace+"/metro")
	if list := decode[struct{ Items []explain.Report }](t, admin.isis("status", "metro", "-A", "-o", "json").exits(0)); len(list.Items) != 2 {
		t.Errorf("there are %d reports on metro, want 2", len(list.Items))
	}
	admin.isis("status", "metro", "-A", "-w").exits(2, "take one fabric, and there are 2")
	admin.isis("status", "nowhere", "-A").exits(2, "no IsisFabric nowhere in any namespace")
	engineer.isis("status", "-A").exits(2, "forbidden")

	s.Name = "edge"
	s.Apply(``)
	engineer.isis("suspend").exits(2, "has several fabrics, so name one: edge, metro")
}

func TestWhatStandsBetweenUserAndFabricIsNamed(t *testing.T) {
	s := newSite(t)
	onCall := viewer(s)
	onCall.isis("plan", "core").exits(2, "nor any other")
	s.Apply(``)
	onCall.isis("suspend", "core").exits(2, "forbidden", "needs patch on isisfabrics")
	onCall.isis("status", "core", "-n", "default").exits(2, "forbidden", "needs get, list and watch")
	onCall.isis("status", "core", "--token", "wrong").exits(2, "refused the login")
	userWith(s, "get", "list").isis("status", "core", "-w").exits(2, `cannot watch resource "isisfabrics"`)

	closed, err := lab.FreeAddress()
	rig.Must(t, err)
	onCall.isis("status", "core", "-w", "--server", "https://"+closed).exits(2, "cannot reach the cluster at https://"+closed)
}

func TestAClusterWithoutTheCRDsIsToldFromAMissingFabric(t *testing.T) {
	s := newSite(t)
	bare := rig.Bare(t)
	for _, verb := range []string{"status", "suspend"} {
		user{s, bare.Kubeconfig}.isis(verb, "core").exits(2, "install the operator and its CRDs")
	}
}

func TestWithNoClusterOnlySomeVerbsWork(t *testing.T) {
	s := newSite(t)
	offline := user{s, filepath.Join(t.TempDir(), "none")}
	closed, err := lab.FreeAddress()
	rig.Must(t, err)
	// The variable replaces client-go's last resort, so that not even a fault here dials that.
	offline.startProgram(rig.Program(t, "kubectl-isis"), []string{"KUBERNETES_MASTER=http://" + closed}, "status", "core").exits(2, "no cluster is configured")

	sample := lab.Path("examples", "captures", "sample.pcap")
	offline.isis("graph", sample).exits(0, "<svg", "blocked by edge-mad; parts sent by core-fra")
	offline.isis("graph", "missing.pcap").exits(2, "cannot read missing.pcap")
	offline.isis("graph", sample, "-o", "png").exits(2, "write svg, dot, json or yaml")
	offline.isis("status", "core", "edge").exits(2, "give one fabric")
	offline.isis("status", "../secrets").exits(2, "not the name of a fabric")
	offline.isis("status", "core", "--timeout=1m").exits(2, "--timeout is for --watch")

	offline.isis("codepoints").exits(0, "22 iosxr,iosxe,sros,ietf extended-is-reachability", "138 sros,ietf", "neighbor/43 iosxr,iosxe,sros,ietf")
	offline.isis("codepoints", "0x01", "SRv6-Locator").exits(0, "NAME 1 (never multi-part) area-addresses 27 iosxr,iosxe,ietf srv6-locator Each vendor's switch")
	offline.isis("codepoints", "999").exits(2, `unknown codepoint "999"`)
}
