package install

import (
	"path"
	"strings"
	"testing"

	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// TestEveryExampleIsAccepted holds these manifests against the CRDs.
func TestTheContainerlabManifestsDeclareTheRoutersOfItsTopology(t *testing.T) {
	t.Parallel()
	const dir = "examples/containerlab"
	var file struct {
		Topology struct {
			Nodes map[string]struct {
				Address string `json:"mgmt-ipv4"`
				Config  string `json:"startup-config"`
			}
		}
	}
	rig.Must(t, yaml.Unmarshal([]byte(read(t, path.Join(dir, "isis.clab.yml"))), &file))
	documents, readme := strings.Split(read(t, path.Join(dir, "manifests/routers.yaml")), "---\n"), read(t, path.Join(dir, "README.md"))
	if len(documents) != len(file.Topology.Nodes) {
		t.Fatalf("%d IsisRouters for %d nodes", len(documents), len(file.Topology.Nodes))
	}
	for _, document := range documents {
		var router v1alpha1.IsisRouter
		rig.Must(t, yaml.UnmarshalStrict([]byte(document), &router))
		node, spec := file.Topology.Nodes[router.Name], router.Spec
		if !strings.HasPrefix(spec.Address, node.Address+":") || !strings.Contains(read(t, path.Join(dir, node.Config)), string(spec.SystemID)) {
			t.Errorf("%s is declared as %s at %s, which is not the node %+v", router.Name, spec.SystemID, spec.Address, node)
		}
		if !strings.Contains(readme, "secret generic "+string(spec.Connection.CredentialsSecret)+" ") || !strings.Contains(readme, "gnmi://"+spec.Address) {
			t.Errorf("the README lacks the Secret or the address of %s", router.Name)
		}
	}
}
