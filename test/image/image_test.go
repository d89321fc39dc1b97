//go:build image

// Package image builds the real Dockerfile with buildah, on stand-ins for its
// base images, and runs the operator from it. Run it as root, with make image-test.
package image

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/prometheus/procfs"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

func TestMain(m *testing.M) { rig.Main(m) }

func TestTheImageTakesTheExampleFromBlockedToReady(t *testing.T) {
	s := rig.Shared.NewSite(t)
	c := buildContainer(t, "v9.8.7")
	if got := output(t, c.launcher(), "--version"); got != "v9.8.7" {
		t.Errorf("the image has version %q, want that of the build argument", got)
	}

	s.ApplyExample()
	var err error
	s.Manager, err = s.Cluster.StartManager(c.launcher(asInAPod(t, s)...), "", "--leader-elect")
	rig.Must(t, err)
	t.Cleanup(func() {
		if s.Manager.Kill(); t.Failed() {
			t.Log(s.Manager.Log())
		}
	})

	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonBlocked, lab.Legacy)
	s.AwaitPasses(3)
	if sets := s.Network.Calls().Sets; sets != 0 {
		t.Fatalf("the routers received %d Sets through a closed gate", sets)
	}
	s.Network.Router(lab.Legacy).SetSupport(true)
	if fabric := s.AwaitReady(); fabric.Status.Applied != "6/6" || s.Network.Calls().Sets != 6 {
		t.Errorf("%s are applied after %d Sets, want 6/6 after 6", fabric.Status.Applied, s.Network.Calls().Sets)
	}

	manager := innermost(t, s.Manager.Process.Pid)
	const user = 65532
	if want := [4]uint64{user, user, user, user}; manager.Name != "manager" || manager.UIDs != want || manager.GIDs != want {
		t.Fatalf("%s runs as user %v and group %v, want the manager as %d", manager.Name, manager.UIDs, manager.GIDs, user)
	}
	rig.Must(t, syscall.Kill(manager.PID, syscall.SIGTERM))
	rig.Must(t, s.Manager.Wait())
}

// asInAPod returns the flags that give a container what a kubelet would: the
// API server's address, and the volume of the operator's service account.
func asInAPod(t *testing.T, s *rig.Site) []string {
	t.Helper()
	token, err := s.Kubectl(nil, "create", "token", lab.OperatorAccount, "--namespace", lab.OperatorNamespace)
	rig.Must(t, err)
	account := t.TempDir()
	rig.Must(t, os.Chmod(account, 0o755))
	for name, content := range map[string]string{"token": strings.TrimSpace(token), "ca.crt": string(s.Config.CAData), "namespace": lab.OperatorNamespace} {
		rig.Must(t, os.WriteFile(filepath.Join(account, name), []byte(content), 0o644))
	}
	server, err := url.Parse(s.Config.Host)
	rig.Must(t, err)
	return []string{
		"--env=KUBERNETES_SERVICE_HOST=" + server.Hostname(), "--env=KUBERNETES_SERVICE_PORT=" + server.Port(),
		volume(account, "/var/run/secrets/kubernetes.io/serviceaccount", "ro"),
	}
}

// innermost follows buildah's chain of helper processes down to the program that it runs.
func innermost(t *testing.T, pid int) procfs.ProcStatus {
	t.Helper()
	all, err := procfs.AllProcs()
	rig.Must(t, err)
	for _, p := range all {
		if stat, err := p.Stat(); err == nil && stat.PPID == pid {
			return innermost(t, p.PID)
		}
	}
	p, err := procfs.NewProc(pid)
	rig.Must(t, err)
	status, err := p.NewStatus()
	rig.Must(t, err)
	return status
}
