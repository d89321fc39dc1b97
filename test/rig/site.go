package rig

import (
	"fmt"
	"strings"
	"testing"

	corev1 "k8s.io/api/core/v1"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/types"
	"sigs.k8s.io/controller-runtime/pkg/client"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// Site is one test's world. Its methods end the test on any error.
type Site struct {
	*Rig
	T         testing.TB
	Namespace string
	// Name is the fabric's.
	Name    string
	Network *sim.Network
	// Manager is the operator that was started last.
	Manager *lab.Manager
}

// BigTLV holds the codepoints that every Site's network uses for the Big-TLV draft.
var BigTLV = isis.BigTLVCodepoints{Container: 252, Capability: 251}

// NewSite makes a namespace with the Secrets login and ca, and an empty network.
func (r *Rig) NewSite(t testing.TB) *Site {
	t.Helper()
	network, err := sim.New(sim.Options{Username: lab.Username, Password: lab.Password, BigTLV: &BigTLV})
	Must(t, err)
	t.Cleanup(network.Close)
	namespace := &corev1.Namespace{ObjectMeta: metav1.ObjectMeta{GenerateName: "site-"}}
	Must(t, r.Client.Create(t.Context(), namespace))
	s := &Site{Rig: r, T: t, Namespace: namespace.Name, Name: "core", Network: network}
	for _, secret := range lab.Secrets(s.Namespace, network) {
		s.Create(secret)
	}
	return s
}

// StartManager runs an operator for this namespace, with the rights of config/rbac.
func (s *Site) StartManager(flags ...string) *lab.Manager {
	s.T.Helper()
	return s.StartManagerAs(s.Operator, append([]string{"--namespaces=" + s.Namespace}, flags...)...)
}

// StartManagerAs runs an operator until the test ends, and then checks its log.
func (s *Site) StartManagerAs(kubeconfig string, flags ...string) *lab.Manager {
	s.T.Helper()
	manager, err := s.Cluster.StartManager(Program(s.T, "manager"), kubeconfig, flags...)
	Must(s.T, err)
	s.T.Cleanup(func() {
		manager.Kill()
		log := manager.Log()
		signs := []string{lab.Password, "DATA RACE", "panic"}
		if s.Rig == Shared { // an API server that is restarted forbids everything at first
			signs = append(signs, "is forbidden")
		}
		for _, sign := range signs {
			if strings.Contains(log, sign) {
				s.T.Errorf("the manager's log holds %q", sign)
			}
		}
		if s.T.Failed() {
			s.T.Logf("the manager's log ends:\n%s", log[max(len(log)-6000, 0):])
		}
	})
	s.Manager = manager
	return manager
}

// Add adds a router to the network, linked to its peers, and does not declare it.
func (s *Site) Add(spec sim.Spec, peers ...string) *sim.Router {
	s.T.Helper()
	router, err := s.Network.Add(spec)
	Must(s.T, err)
	for _, peer := range peers {
		Must(s.T, s.Network.Link(spec.Name, peer, sim.LinkSpec{}))
	}
	return router
}

// Ring adds and declares the level-2 routers r1 to rN, with support and with generation off.
func (s *Site) Ring(n int, platform sim.Platform) []*sim.Router {
	s.T.Helper()
	var routers []*sim.Router
	for i := range n {
		var peers []string
		if i > 0 {
			peers = append(peers, routers[i-1].Name())
		}
		if i > 1 && i == n-1 {
			peers = append(peers, routers[0].Name())
		}
		routers = append(routers, s.Add(sim.Spec{Name: fmt.Sprintf("r%d", i+1), Platform: platform, Supports: true, GenerationOff: true}, peers...))
	}
	s.Declare(routers...)
	return routers
}

// Declare creates an IsisRouter for each router.
func (s *Site) Declare(routers ...*sim.Router) {
	s.T.Helper()
	for _, router := range routers {
		s.Create(lab.Router(s.Namespace, s.Name, router))
	}
}

// Create creates an object.
func (s *Site) Create(object client.Object) {
	s.T.Helper()
	Must(s.T, s.Client.Create(s.T.Context(), object))
}

// Run runs kubectl in the site's namespace.
func (s *Site) Run(args ...string) string {
	s.T.Helper()
	out, err := s.Kubectl(nil, append([]string{"--namespace", s.Namespace}, args...)...)
	Must(s.T, err)
	return out
}

// Apply creates the fabric: TLV 22 at level 2, read every second and with no
// soak. The members of spec, a YAML mapping without its braces, replace those.
func (s *Site) Apply(spec string) {
	s.T.Helper()
	fabric := &v1alpha1.IsisFabric{ObjectMeta: metav1.ObjectMeta{Namespace: s.Namespace, Name: s.Name}}
	Must(s.T, yaml.UnmarshalStrict([]byte(`{connection: {credentialsSecret: login, tls: {caSecret: ca}}, interval: 1s, rollout: {soak: 0s}}`), &fabric.Spec))
	Must(s.T, yaml.UnmarshalStrict([]byte("{"+spec+"}"), &fabric.Spec))
	if fabric.Spec.Levels == nil {
		Must(s.T, yaml.UnmarshalStrict([]byte(`{levels: [{level: 2, enable: [22]}]}`), &fabric.Spec))
	}
	s.Create(fabric)
}

// ApplyExample builds the network of examples/core, and applies the example to it.
func (s *Site) ApplyExample() {
	s.T.Helper()
	Must(s.T, lab.BuildExample(s.Network))
	routers, err := lab.ExampleRouters(s.Network)
	Must(s.T, err)
	_, err = s.Kubectl(strings.NewReader(routers), "apply", "-n", s.Namespace, "-f", "-", "-f", lab.Path("examples", "core", "fabric.yaml"))
	Must(s.T, err)
}

// Edit merges spec, written as for Apply, into the fabric's.
func (s *Site) Edit(spec string) {
	s.T.Helper()
	s.Patch(s.Fabric(), "spec: {"+spec+"}")
}

// Patch merges a YAML mapping without its braces into an object.
func (s *Site) Patch(object client.Object, members string) {
	s.T.Helper()
	patch, err := yaml.YAMLToJSON([]byte("{" + members + "}"))
	Must(s.T, err)
	Must(s.T, s.Client.Patch(s.T.Context(), object, client.RawPatch(types.MergePatchType, patch)))
}

// Fabric returns the IsisFabric as it is now.
func (s *Site) Fabric() *v1alpha1.IsisFabric {
	s.T.Helper()
	fabric := &v1alpha1.IsisFabric{}
	Must(s.T, s.Client.Get(s.T.Context(), client.ObjectKey{Namespace: s.Namespace, Name: s.Name}, fabric))
	return fabric
}

// Router returns an IsisRouter as it is now.
func (s *Site) Router(name string) *v1alpha1.IsisRouter {
	s.T.Helper()
	router := &v1alpha1.IsisRouter{}
	Must(s.T, s.Client.Get(s.T.Context(), client.ObjectKey{Namespace: s.Namespace, Name: name}, router))
	return router
}
