// Package lab runs the real parts that the demo, the tests and the benchmarks
// share: a control plane and the operator, as processes on loopback.
package lab

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/go-logr/logr"
	"k8s.io/apimachinery/pkg/runtime"
	clientgoscheme "k8s.io/client-go/kubernetes/scheme"
	"k8s.io/client-go/rest"
	"k8s.io/client-go/tools/clientcmd"
	clientcmdapi "k8s.io/client-go/tools/clientcmd/api"
	"sigs.k8s.io/controller-runtime/pkg/client"
	"sigs.k8s.io/controller-runtime/pkg/envtest"
	"sigs.k8s.io/controller-runtime/pkg/log"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// Where config/rbac puts the operator.
const (
	OperatorNamespace = "isis-fabric-system"
	OperatorAccount   = "isis-fabric-operator"
)

// Cluster is a kube-apiserver and its etcd, with no node.
type Cluster struct {
	// Config, Client and Kubeconfig are the administrator's.
	Config     *rest.Config
	Client     client.WithWatch
	Kubeconfig string
	// Dir holds kubeconfigs and logs until Stop.
	Dir string

	env *envtest.Environment
}

// Assets returns the directory of kube-apiserver, etcd and kubectl.
func Assets() string {
	return cmp.Or(os.Getenv("KUBEBUILDER_ASSETS"), Path("bin", "tools"))
}

// StartCluster starts an empty cluster.
func StartCluster() (*Cluster, error) {
	for _, tool := range []string{"kube-apiserver", "etcd", "kubectl"} {
		if _, err := os.Stat(filepath.Join(Assets(), tool)); err != nil {
			return nil, fmt.Errorf("%w; run make tools", err)
		}
	}
	address, err := FreeAddress()
	if err != nil {
		return nil, err
	}
	// Left to itself, envtest gives etcd a port that any outgoing connection may take first.
	etcdAddress, err := FreeAddress()
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "isis-lab-")
	if err != nil {
		return nil, err
	}
	log.SetLogger(logr.Discard())
	// With a directory of our own, the certificates outlive a restart.
	server := &envtest.APIServer{CertDir: dir}
	server.Address, server.Port, _ = strings.Cut(address, ":")
	server.Configure().Set("advertise-address", "127.0.0.1").Set("endpoint-reconciler-type", "none").
		Set("shutdown-watch-termination-grace-period", "1s") // or open watches hold it up for a minute
	c := &Cluster{Dir: dir, Kubeconfig: filepath.Join(dir, "admin.kubeconfig"), env: &envtest.Environment{
		UseExistingCluster:       new(false),
		BinaryAssetsDirectory:    Assets(),
		ControlPlane:             envtest.ControlPlane{APIServer: server, Etcd: &envtest.Etcd{URL: &url.URL{Scheme: "http", Host: etcdAddress}}},
		ControlPlaneStartTimeout: 3 * time.Minute,
	}}
	if err := c.start(); err != nil {
		return nil, errors.Join(fmt.Errorf("starting the control plane: %w", err), c.Stop())
	}
	return c, nil
}

func (c *Cluster) start() (err error) {
	if c.Config, err = c.env.Start(); err != nil {
		return err
	}
	scheme := runtime.NewScheme()
	if err := errors.Join(clientgoscheme.AddToScheme(scheme), v1alpha1.AddToScheme(scheme)); err != nil {
		return err
	}
	c.Config.QPS = -1
	if c.Client, err = client.NewWithWatch(c.Config, client.Options{Scheme: scheme}); err != nil {
		return err
	}
	return os.WriteFile(c.Kubeconfig, c.env.KubeConfig, 0o600)
}

// Stop ends the cluster's processes and removes its files.
func (c *Cluster) Stop() error {
	return errors.Join(c.env.Stop(), os.RemoveAll(c.Dir))
}

// StopAPIServer leaves etcd running, for StartAPIServer.
func (c *Cluster) StopAPIServer() error { return c.env.ControlPlane.APIServer.Stop() }

// StartAPIServer brings the API server back at the same address.
func (c *Cluster) StartAPIServer() error { return c.env.ControlPlane.APIServer.Start() }

// Install applies config/crd and config/rbac, and returns a kubeconfig with
// only the rights that those give the operator.
func (c *Cluster) Install() (kubeconfig string, err error) {
	for _, args := range [][]string{
		{"apply", "-k", Path("config", "crd")},
		{"create", "namespace", OperatorNamespace},
		{"apply", "-k", Path("config", "rbac")},
	} {
		if _, err := c.Kubectl(nil, args...); err != nil {
			return "", err
		}
	}
	if err := c.AwaitCRDs(); err != nil {
		return "", err
	}
	return c.KubeconfigFor(OperatorNamespace, OperatorAccount)
}

// AwaitCRDs waits until the API server serves every CRD that has been applied.
func (c *Cluster) AwaitCRDs() error {
	_, err := c.Kubectl(nil, "wait", "--for=condition=Established", "--timeout=60s", "crd", "--all")
	return err
}

// KubeconfigFor writes a kubeconfig that logs in as a service account.
func (c *Cluster) KubeconfigFor(namespace, account string) (string, error) {
	token, err := c.Kubectl(nil, "create", "token", account, "--namespace", namespace, "--duration=720h")
	if err != nil {
		return "", err
	}
	path := filepath.Join(c.Dir, namespace+"."+account+".kubeconfig")
	return path, clientcmd.WriteToFile(clientcmdapi.Config{
		Clusters:       map[string]*clientcmdapi.Cluster{"lab": {Server: c.Config.Host, CertificateAuthorityData: c.Config.CAData}},
		AuthInfos:      map[string]*clientcmdapi.AuthInfo{"lab": {Token: strings.TrimSpace(token)}},
		Contexts:       map[string]*clientcmdapi.Context{"lab": {Cluster: "lab", AuthInfo: "lab", Namespace: namespace}},
		CurrentContext: "lab",
	}, path)
}

// Kubectl runs the real kubectl as the administrator and returns its standard
// output. The error holds its standard error.
func (c *Cluster) Kubectl(stdin io.Reader, args ...string) (string, error) {
	var out, complaints bytes.Buffer
	cmd := c.Command(filepath.Join(Assets(), "kubectl"), args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = stdin, &out, &complaints
	if err := cmd.Run(); err != nil {
		return out.String(), fmt.Errorf("kubectl %s: %w: %s", strings.Join(args, " "), err, bytes.TrimSpace(complaints.Bytes()))
	}
	return out.String(), nil
}

// Command returns a command that can find this cluster and no other.
func (c *Cluster) Command(program string, args ...string) *exec.Cmd {
	cmd := exec.Command(program, args...)
	cmd.Env = append(os.Environ(), "KUBECONFIG="+c.Kubeconfig, "KUBECACHEDIR="+filepath.Join(c.Dir, "cache"), "KUBERC=off")
	return cmd
}
