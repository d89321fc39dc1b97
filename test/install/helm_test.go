package install

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	corev1 "k8s.io/api/core/v1"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// example builds the network of examples/core, and returns a copy of examples/
// in which the routers have the simulator's addresses.
func example(s *rig.Site) (dir string) {
	s.T.Helper()
	rig.Must(s.T, lab.BuildExample(s.Network))
	routers, err := lab.ExampleRouters(s.Network)
	rig.Must(s.T, err)
	dir = s.T.TempDir()
	rig.Must(s.T, os.CopyFS(dir, os.DirFS(lab.Path("examples"))))
	rig.Must(s.T, os.WriteFile(filepath.Join(dir, "core", "routers.yaml"), []byte(routers), 0o600))
	return dir
}

// mainStory has the example blocked by a legacy router, and Ready once that is upgraded.
func mainStory(s *rig.Site, r *release) lab.Metrics {
	s.T.Helper()
	s.Run("apply", "-k", filepath.Join(example(s), "core"))
	p := r.run(s)
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonBlocked, lab.Legacy)
	s.AwaitEvent(corev1.EventTypeWarning, v1alpha1.ReasonBlocked, lab.Legacy)
	wantSame(s.T, "the Sets while blocked", s.Network.Calls().Sets, 0)

	s.Network.Router(lab.Legacy).SetSupport(true)
	wantSame(s.T, "the routers applied", s.AwaitReady().Status.Applied, "6/6")
	metrics := r.scrape(p)
	wantSame(s.T, "isisfabric_ready", metrics.Sum("isisfabric_ready", "namespace", s.Namespace), 1)
	wantSame(s.T, "the lease held", metrics.Sum("leader_election_master_status", "name", r.fullName()), 1)
	return metrics
}

// This test has a cluster to itself: it starts with no CRD, and its operator runs every fabric.
func TestAClusterWideReleaseFromInstallToUninstall(t *testing.T) {
	t.Parallel()
	s := rig.Bare(t).NewSite(t)
	r := newRelease(s, "main")
	categories := func() string {
		return s.Run("get", "crd", "isisfabrics.isisfabric.io", "-o", "jsonpath={.spec.names.categories}")
	}

	r.helm("install", olderChart(t))
	wantPhrases(t, categories(), "older")
	r.helm("upgrade", chart)
	wantSame(t, "the upgraded CRD's categories", categories(), `["isis"]`)
	rig.Must(t, s.AwaitCRDs())
	wantRoomInTheReleaseSecret(r)

	wantSame(t, "the fabrics that the metrics call ready", mainStory(s, r).Sum("isisfabric_ready"), 1)

	second := newRelease(s, "second")
	_, err := helm(t, s.Cluster, "install", second.name, chart, "--namespace", second.namespace)
	wantRefusal(t, err, "CustomResourceDefinition", "ownership")
	second.helm("install", chart, "--set", "crds.install=false,fabricSelector=region=east")

	rig.Must(t, s.Manager.Stop())
	r.helm("uninstall")
	wantSame(t, "what is left of the release", r.kubectl("get", "deployments,services,serviceaccounts,roles,rolebindings,clusterroles,clusterrolebindings",
		"--selector", "app.kubernetes.io/instance="+r.name, "-o", "name"), "")
	wantSame(t, "the kept fabric's routers", s.Fabric().Status.Applied, "6/6")
	r.helm("install", chart)
}

// olderChart returns a copy of the chart with a different CRD.
func olderChart(t *testing.T) string {
	t.Helper()
	const crd = "generated/isisfabric.io_isisfabrics.yaml"
	dir := t.TempDir()
	rig.Must(t, os.CopyFS(dir, os.DirFS(chart)))
	older := strings.Replace(read(t, "charts", product, crd), "- isis\n", "- older\n", 1)
	rig.Must(t, os.WriteFile(filepath.Join(dir, crd), []byte(older), 0o600))
	return dir
}

func wantRoomInTheReleaseSecret(r *release) {
	r.t.Helper()
	var secret corev1.Secret
	rig.Must(r.t, r.Client.Get(r.t.Context(), client.ObjectKey{Namespace: r.namespace, Name: "sh.helm.release.v1." + r.name + ".v2"}, &secret))
	size := len(secret.Data["release"])
	r.t.Logf("the release takes %d bytes", size)
	if size == 0 || size > corev1.MaxSecretSize/2 {
		r.t.Errorf("the release takes %d bytes, want at most half of a Secret's %d", size, corev1.MaxSecretSize)
	}
}

func TestANamespacedReleaseRunsTheMainStory(t *testing.T) {
	s := newSite(t)
	r := newRelease(s, s.Namespace)
	r.helm("install", chart, "--set", "crds.install=false,metrics.clusterRBAC=true,namespaces={"+s.Namespace+"}")
	mainStory(s, r)

	operator := "--as=system:serviceaccount:" + r.namespace + ":" + r.fullName()
	s.Run("get", "secrets", operator)
	for _, kind := range []string{"secrets", "isisfabrics"} {
		_, err := s.Kubectl(nil, "get", kind, "--namespace", r.namespace, operator)
		wantRefusal(t, err, "forbidden")
	}
}

func TestTwoReleasesSplitFabricsByLabel(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(``)
	s.Run("label", "isisfabric", s.Name, "region=west")
	east := newRelease(s, "east")
	west := &release{s.Cluster, t, "west", east.namespace}
	start := func(r *release) {
		// With the chart's metrics off, those that the lab turns on stay.
		r.helm("install", chart, "--set", "crds.install=false,metrics.enabled=false,namespaces={"+s.Namespace+"},fabricSelector=region="+r.name)
		r.run(s)
	}
	start(east)
	rig.Eventually(t, func() error {
		if s.Metrics().Sum("controller_runtime_reconcile_total") == 0 {
			return errors.New("east has not looked at the fabric")
		}
		return nil
	})
	wantSame(t, "the generation that east observed of west's fabric", s.Fabric().Status.ObservedGeneration, -1)
	start(west)
	s.AwaitReady()
	wantSame(t, "the leases", strings.Fields(east.kubectl("get", "leases", "-o", "jsonpath={.items[*].metadata.name}")), []string{east.fullName(), west.fullName()})
}

func TestViewersReadAndEditorsWriteOnlySpec(t *testing.T) {
	s := newSite(t)
	s.Apply(``)
	r := newRelease(s, s.Namespace)
	notes := r.helm("install", chart, "--set", "crds.install=false,namespaces={"+s.Namespace+"}")
	wantPhrases(t, notes, "metrics.clusterRBAC=true", "image.repository")
	for _, who := range []string{"viewer", "editor"} {
		s.Run("create", "rolebinding", who, "--role", r.fullName()+"-"+who, "--user", who)
		rig.Eventually(t, func() error {
			_, err := s.Kubectl(nil, "get", "isisfabrics,isisrouters", "--namespace", s.Namespace, "--as", who)
			return err
		})
	}
	suspend := []string{"patch", "isisfabric", s.Name, "--namespace", s.Namespace, "--type=merge", `--patch={"spec":{"suspend":true}}`}
	_, err := s.Kubectl(nil, append(suspend, "--as=viewer")...)
	wantRefusal(t, err, "forbidden")
	_, err = s.Kubectl(nil, append(suspend, "--as=editor", "--subresource=status")...)
	wantRefusal(t, err, "forbidden")
	s.Run(append(suspend, "--as=editor")...)
	wantSame(t, "suspend", s.Fabric().Spec.Suspend, true)
}
