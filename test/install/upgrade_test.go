package install

import (
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// withFirstCRDs returns a copy of a directory with the CRDs of 166af52 in place of
// today's. The files in testdata are those of that commit, through gzip.
func withFirstCRDs(t *testing.T, dir, crdDir string) string {
	t.Helper()
	older := t.TempDir()
	rig.Must(t, os.CopyFS(older, os.DirFS(dir)))
	for _, name := range []string{"isisfabric.io_isisfabrics.yaml", "isisfabric.io_isisrouters.yaml"} {
		expanded, err := gzip.NewReader(strings.NewReader(read(t, "test", "install", "testdata", "166af52", name+".gz")))
		rig.Must(t, err)
		crd, err := io.ReadAll(expanded)
		rig.Must(t, err)
		rig.Must(t, os.WriteFile(filepath.Join(older, crdDir, name), crd, 0o600))
	}
	return older
}

// installer installs with the first release's CRDs. It returns the operator's
// kubeconfig, and how to upgrade.
type installer func(*testing.T, *rig.Site) (kubeconfig string, upgrade func())

func byHelm(t *testing.T, s *rig.Site) (string, func()) {
	r := newRelease(s, "main")
	r.helm("install", withFirstCRDs(t, chart, "generated"))
	kubeconfig, err := s.KubeconfigFor(r.namespace, r.fullName())
	rig.Must(t, err)
	return kubeconfig, func() { r.helm("upgrade", chart) }
}

func byKustomize(t *testing.T, s *rig.Site) (string, func()) {
	apply := func(config string) {
		_, err := s.Kubectl(nil, "apply", "-k", filepath.Join(config, "default"))
		rig.Must(t, err)
	}
	apply(withFirstCRDs(t, lab.Path("config"), "crd/bases"))
	kubeconfig, err := s.KubeconfigFor(lab.OperatorNamespace, lab.OperatorAccount)
	rig.Must(t, err)
	return kubeconfig, func() { apply(lab.Path("config")) }
}

func TestNoRouterIsWrittenUntilAnUpgradeBringsTheNewCRDs(t *testing.T) {
	t.Parallel()
	for name, install := range map[string]installer{"helm": byHelm, "kustomize": byKustomize} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := rig.Bare(t).NewSite(t)
			kubeconfig, upgrade := install(t, s)
			rig.Must(t, s.AwaitCRDs())
			inherit(s, "soaking", "r1")
			s.Edit(`rollout: {soak: 0s}`) // so that the next wave is due
			before, router := s.Fabric().Status, s.Router("r1").Status

			s.StartManagerAs(kubeconfig)
			stalled := s.Await(v1alpha1.ConditionStalled, v1alpha1.ReasonInvalidSpec, "apply the CRDs of this release").Status
			wantSame(t, "the Sets", s.Network.Calls().Sets, 0)
			// These are all the memory that there is, until a record can be stored.
			wantSame(t, "the rollout", stalled.Rollout, before.Rollout)
			wantSame(t, "the scopes", stalled.Scopes, before.Scopes)
			wantSame(t, "the status of r1", s.Router("r1").Status, router)

			upgrade()
			upgraded := s.AwaitReady().Status
			wantSame(t, "whether there is a record", len(upgraded.Record) > 0, true)
			wantSame(t, "the risk", upgraded.Risk, v1alpha1.RiskNone)
			wantSame(t, "the software of r2", s.Router("r2").Status.Software.OS, "iosxr")
			finishAndRestore(s)
		})
	}
}
