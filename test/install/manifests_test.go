package install

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	corev1 "k8s.io/api/core/v1"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"sigs.k8s.io/controller-runtime/pkg/client"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// installForeignKinds stands in for other projects' CRDs. These have no schema,
// so a dry run checks only such an object's metadata.
var installForeignKinds = sync.OnceValue(func() error {
	var crds strings.Builder
	for _, k := range []struct{ group, version, kind string }{
		{"argoproj.io", "v1alpha1", "Application"},
		{"monitoring.coreos.com", "v1", "ServiceMonitor"},
		{"monitoring.coreos.com", "v1", "PrometheusRule"},
	} {
		fmt.Fprintf(&crds, `---
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata: {name: %[4]s.%[1]s}
spec:
  group: %[1]s
  names: {kind: %[3]s, plural: %[4]s}
  scope: Namespaced
  versions: [{name: %[2]s, served: true, storage: true, schema: {openAPIV3Schema: {type: object, x-kubernetes-preserve-unknown-fields: true}}}]
`, k.group, k.version, k.kind, strings.ToLower(k.kind)+"s")
	}
	if _, err := rig.Shared.Kubectl(strings.NewReader(crds.String()), "apply", "-f", "-"); err != nil {
		return err
	}
	return rig.Shared.AwaitCRDs()
})

// dryRun has the API server check each Kubernetes object of a manifest, and
// counts them. Nothing is stored, so no operator meets a made-up address.
func dryRun(t *testing.T, manifest string) (count int) {
	t.Helper()
	rig.Must(t, installForeignKinds())
	var accepted strings.Builder
	for _, object := range objects(t, manifest) {
		if object.GetAPIVersion() == "" || object.GetKind() == "Kustomization" {
			continue
		}
		if name := object.GetNamespace(); name != "" {
			rig.Must(t, client.IgnoreAlreadyExists(rig.Shared.Client.Create(t.Context(), &corev1.Namespace{ObjectMeta: metav1.ObjectMeta{Name: name}})))
		}
		document, err := yaml.Marshal(object.Object)
		rig.Must(t, err)
		fmt.Fprintf(&accepted, "---\n%s", document)
		count++
	}
	if count > 0 {
		kubectl(t, accepted.String(), "apply", "--dry-run=server", "--validate=strict", "--warnings-as-errors", "-f", "-")
	}
	return count
}

var yamlBlock = regexp.MustCompile("(?ms)^ *```ya?ml\n(.*?)^ *```")

func TestEveryManifestInTheManualIsAccepted(t *testing.T) {
	t.Parallel()
	count := 0
	for _, pattern := range []string{"*.md", "docs/*.md"} {
		pages, err := fs.Glob(os.DirFS(lab.Path()), pattern)
		rig.Must(t, err)
		for _, page := range pages {
			for _, block := range yamlBlock.FindAllStringSubmatch(read(t, page), -1) {
				// A fragment, such as a list of attestations, has no apiVersion.
				if strings.Contains(block[1], "apiVersion:") {
					t.Run(page, func(t *testing.T) { count += dryRun(t, block[1]) })
				}
			}
		}
	}
	if count == 0 {
		t.Error("no manifest was found")
	}
}

func TestEveryExampleIsAccepted(t *testing.T) {
	t.Parallel()
	rig.Must(t, fs.WalkDir(os.DirFS(lab.Path()), "examples", func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) != ".yaml" {
			return err
		}
		t.Run(path, func(t *testing.T) {
			manifest := read(t, path)
			if dir, name := filepath.Split(path); name == "kustomization.yaml" {
				manifest = kubectl(t, "", "kustomize", lab.Path(dir))
			}
			if dryRun(t, manifest) == 0 {
				t.Error("it holds no object")
			}
		})
		return err
	}))
}
