package install

import (
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	appsv1 "k8s.io/api/apps/v1"
	corev1 "k8s.io/api/core/v1"
	"k8s.io/apimachinery/pkg/apis/meta/v1/unstructured"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

func TestTheChartLints(t *testing.T) {
	t.Parallel()
	_, err := helm(t, rig.Shared.Cluster, "lint", "--strict", chart)
	rig.Must(t, err)
}

func TestTheChartAndKustomizeInstallTheSame(t *testing.T) {
	t.Parallel()
	byName := func(manifest string) map[string]map[string]any {
		named := map[string]map[string]any{}
		for _, object := range objects(t, manifest) {
			name := object.GetKind() + " " + client.ObjectKeyFromObject(&object).String()
			// What only the chart has a use for.
			unstructured.RemoveNestedField(object.Object, "metadata", "annotations")
			for _, label := range []string{"name", "instance", "version", "managed-by"} {
				unstructured.RemoveNestedField(object.Object, "metadata", "labels", "app.kubernetes.io/"+label)
			}
			for _, label := range []string{"version", "managed-by"} {
				unstructured.RemoveNestedField(object.Object, "spec", "template", "metadata", "labels", "app.kubernetes.io/"+label)
			}
			if len(object.GetLabels()) == 0 {
				object.SetLabels(nil)
			}
			named[name] = object.Object
		}
		delete(named, "Namespace /"+lab.OperatorNamespace)
		return named
	}
	kustomized := kubectl(t, "", "kustomize", lab.Path("config", "default")) + "---\n" + kubectl(t, "", "kustomize", lab.Path("config", "prometheus")) +
		"---\n" + kubectl(t, "", "kustomize", lab.Path("config", "grafana"))
	wantSame(t, "the chart differs from config/; after a change to CRDs, roles, alerts or the dashboard, run make generate",
		byName(render(t, "serviceMonitor.enabled=true", "alerts.enabled=true", "dashboard.enabled=true")), byName(kustomized))
}

func TestANamespacedReleaseHasNothingAtClusterLevel(t *testing.T) {
	t.Parallel()
	namespaces := map[string]bool{}
	for _, object := range objects(t, render(t, "crds.install=false", "namespaces={east,west}")) {
		namespaces[object.GetNamespace()] = true
	}
	wantSame(t, "the objects' namespaces", namespaces, map[string]bool{"east": true, "west": true, lab.OperatorNamespace: true})
}

func TestBadValuesAreRefusedByName(t *testing.T) {
	t.Parallel()
	for settings, phrase := range map[string]string{
		"namespace=east":         "namespace",
		"namespaces=east":        "/namespaces",
		"namespaces={East}":      "/namespaces/0",
		"namespaces={east,east}": "/namespaces",
		"replicas=-1":            "/replicas",
		"metrics.secure=no":      "/metrics/secure",
		"extraArgs={debug}":      "/extraArgs/0",
		"serviceMonitor.enabled=true,metrics.enabled=false": "needs metrics.enabled=true",
		"alerts.enabled=true,metrics.enabled=false":         "needs metrics.enabled=true",
		"serviceMonitor.enabled=true,namespaces={east}":     "metrics.clusterRBAC=true",
	} {
		t.Run(settings, func(t *testing.T) {
			_, err := tryRender(t, settings)
			wantRefusal(t, err, phrase)
		})
	}
}

func TestEveryValueReachesARestrictedPod(t *testing.T) {
	s := newSite(t)
	r := newRelease(s, s.Namespace)
	rig.Must(t, installForeignKinds())
	r.helm("install", chart, "--values", filepath.Join("testdata", "values.yaml"))
	template := r.template()
	pod, container := &corev1.Pod{ObjectMeta: template.ObjectMeta, Spec: template.Spec}, template.Spec.Containers[0]
	wantSame(t, "the image", container.Image, "example.com/operator:v9")
	wantSame(t, "the last arguments", container.Args[len(container.Args)-4:],
		[]string{"--metrics-cert-path=" + container.VolumeMounts[0].MountPath, "--namespaces=default", "--fabric-selector=region in (east, west)", "--gnmi-timeout=30s"})
	wantSame(t, "the root file system is read-only", *container.SecurityContext.ReadOnlyRootFilesystem, true)
	wantPhrases(t, pod.String(), "Always", "pull-login", "management-network", "backbone-team", "near-routers", "tainted", "zone-a", "system-cluster-critical", "serving-cert")
	wantPhrases(t, r.kubectl("get", "servicemonitors,prometheusrules", "--selector", "release=monitoring", "-o", "yaml"),
		"serverName: "+r.fullName()+"-metrics."+r.namespace+".svc", `job="`+r.fullName()+`-metrics"`, "https://wiki.example.com/isis#rollouthalted")
	wantPhrases(t, kubectl(t, "", "get", "configmaps", "--namespace", "default", "--selector", "grafana_dashboard=network", "-o", "name"), r.fullName()+"-dashboard")

	pod.Namespace, pod.Name = r.namespace, "manager"
	lax := pod.DeepCopy()
	lax.Spec.SecurityContext = nil
	wantRefusal(t, s.Client.Create(t.Context(), lax), "violates PodSecurity")
	s.Create(pod)
}

func TestGoIsToldOfMostOfTheMemoryLimit(t *testing.T) {
	t.Parallel()
	container := only[appsv1.Deployment](t, render(t, "crds.install=false"), "Deployment").Spec.Template.Spec.Containers[0]
	// The kubelet divides the limit, and expands a variable in those after it.
	source, derived, limit := container.Env[0], container.Env[1], container.Resources.Limits.Memory().Value()
	field := source.ValueFrom.ResourceFieldRef
	wantSame(t, "the variables", []string{field.Resource, derived.Name}, []string{"limits.memory", "GOMEMLIMIT"})
	expanded := strings.ReplaceAll(derived.Value, "$("+source.Name+")", strconv.FormatInt(limit/field.Divisor.Value(), 10))
	bytes, err := strconv.ParseInt(expanded, 10, 64)
	rig.Must(t, err)
	wantSame(t, "GOMEMLIMIT as a percentage of the limit", 100*bytes/limit, 95)
}
