package platform_test

import (
	"bytes"
	"compress/gzip"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// yangNode is the part of a goyang entry that paths and documents are held against.
type yangNode struct {
	Dir      map[string]*yangNode
	Key      string
	ListAttr *struct{}
	Type     struct {
		Enum         struct{ ToInt map[string]int }
		IdentityBase struct{ Values []struct{ Name string } }
	}
}

// exampleOC returns the schema that ygot's exampleoc package embeds, which the
// OpenConfig project generated from its published models. It is cut out of the
// source: importing the package would compile 30 MB of Go.
func exampleOC(t *testing.T) *yangNode {
	t.Helper()
	module := must(exec.CommandContext(t.Context(), "go", "list", "-m", "-f", "{{.Dir}}", "github.com/openconfig/ygot").Output())(t)
	source := must(os.ReadFile(filepath.Join(strings.TrimSpace(string(module)), "exampleoc", "oc.go")))(t)
	_, literal, _ := bytes.Cut(source, []byte("ySchema = []byte{"))
	literal, _, _ = bytes.Cut(literal, []byte("}"))
	digits := strings.NewReplacer("0x", "", ",", "", " ", "", "\t", "", "\n", "").Replace(string(literal))
	var root yangNode
	check(t, json.NewDecoder(must(gzip.NewReader(hex.NewDecoder(strings.NewReader(digits))))(t)).Decode(&root))
	return &root
}

func (n *yangNode) at(path *gnmi.Path) (*yangNode, error) {
	for _, e := range path.GetElem() {
		if n = n.Dir[gnmiclient.LocalName(e.GetName())]; n == nil {
			return nil, fmt.Errorf("there is no node %s", e.GetName())
		}
		for key, value := range e.GetKey() {
			if !slices.Contains(strings.Fields(n.Key), key) {
				return nil, fmt.Errorf("%s has no key %s", e.GetName(), key)
			}
			if err := n.Dir["state"].Dir[key].allows(value); err != nil {
				return nil, err
			}
		}
	}
	return n, nil
}

// allows checks the names in a decoded JSON value: of members, keys, enums and identities.
func (n *yangNode) allows(value any) error {
	switch v := value.(type) {
	case []any:
		for _, item := range v {
			if err := n.allows(item); err != nil {
				return err
			}
		}
	case map[string]any:
		for key := range strings.FieldsSeq(n.Key) {
			if v[key] == nil {
				return fmt.Errorf("the key %s is missing", key)
			}
		}
		for name, member := range v {
			child := n.Dir[gnmiclient.LocalName(name)]
			if _, isArray := member.([]any); child == nil || isArray && child.ListAttr == nil {
				return fmt.Errorf("there is no such node as %s", name)
			}
			if err := child.allows(member); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
	case string:
		names := slices.Collect(maps.Keys(n.Type.Enum.ToInt))
		for _, identity := range n.Type.IdentityBase.Values {
			names = append(names, identity.Name)
		}
		if n.Dir != nil || names != nil && !slices.Contains(names, gnmiclient.LocalName(v)) {
			return fmt.Errorf("%s is not among %v", v, names)
		}
	}
	return nil
}

func (n *yangNode) allowsJSON(document []byte) error {
	var value any
	if err := json.Unmarshal(document, &value); err != nil {
		return err
	}
	return n.allows(value)
}

// everyOpenConfigLeaf has each leaf of an LSP that the driver reads.
const everyOpenConfigLeaf = `{"network-instances":{"network-instance":[{"name":"DEFAULT","protocols":{"protocol":[{"identifier":"ISIS","name":"core",
"isis":{"levels":{"level":[{"level-number":2,"link-state-database":{"lsp":[{"lsp-id":"0000.0000.0001.00-00",
	"state":{"sequence-number":7,"remaining-lifetime":900,"checksum":4660,"is-type":2,
		"flags":["PARTITION_REPAIR","ATTACHED_ERROR","ATTACHED_EXPENSE","ATTACHED_DELAY","ATTACHED_DEFAULT","OVERLOAD"]},
	"tlvs":{"tlv":[
		{"type":"AREA_ADDRESSES","area-address":{"state":{"address":["49.0001"]}}},
		{"type":"DYNAMIC_NAME","hostname":{"state":{"hostname":["r1"]}}},
		{"type":"ISIS_ALIAS_ID","is-alias-id":{"state":{"alias-id":"0000.0000.0009"}}},
		{"type":"MULTI_TOPOLOGY","multi-topology":{"topologies":{"topology":[
			{"mt-id":2,"state":{"attributes":"OVERLOAD"}},{"mt-id":3,"state":{"attributes":"ATTACHED"}}]}}},
		{"type":"IIS_NEIGHBORS","is-reachability":{"neighbors":{"neighbor":[{"system-id":"0000.0000.0002","default-metric":{"state":{"metric":5}}}]}}},
		{"type":"EXTENDED_IS_REACHABILITY","extended-is-reachability":{"neighbors":{"neighbor":[
			{"system-id":"0000.0000.0003","instances":{"instance":[{"id":"0","state":{"metric":6}},{"id":"1","state":{"metric":7}}]}}]}}},
		{"type":"MT_ISN","mt-isn":{"neighbors":{"neighbor":[{"mt-id":2,"system-id":"0000.0000.0004","instances":{"instance":[{"id":"0","state":{"metric":8}}]}}]}}},
		{"type":"ROUTER_CAPABILITY","router-capabilities":{"capability":[{"instance-number":0,"state":{"router-id":"192.0.2.1","flags":["FLOOD","DOWN"]},
			"undefined-subtlvs":{"undefined-subtlv":[{"type":30,"state":{"length":0}},{"type":251,"state":{"length":1,"value":"Kg=="}}]}}]}}]},
	"undefined-tlvs":{"undefined-tlv":[{"type":252,"state":{"length":1,"value":"Kw=="}}]}}]}}]}}}]}}]}}`

func TestOpenConfigPathsAreThoseOfThePublishedModels(t *testing.T) {
	t.Parallel()
	schema := exampleOC(t)
	wantError(t, schema.allowsJSON([]byte(strings.Replace(everyOpenConfigLeaf, "mt-isn", "mt-is", 1))), "no such node")
	wantError(t, schema.allowsJSON([]byte(strings.Replace(everyOpenConfigLeaf, "FLOOD", "FLOODED", 1))), "not among")

	t.Run("the driver's requests and the simulator's replies", func(t *testing.T) {
		// IOS XR has all of the simulator's OpenConfig tree, and takes Get.
		target, _ := relay(t, sim.Spec{Platform: sim.IOSXR, Supports: true, Prefixes: 1})
		target.Models = []*gnmi.ModelData{{Name: "openconfig-isis"}}
		forward := target.OnGet
		target.OnGet = func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
			node, err := schema.at(request.GetPath()[0])
			if err != nil {
				return nil, err
			}
			reply, err := forward(request)
			if err != nil {
				return nil, err
			}
			return reply, node.allowsJSON(reply.GetNotification()[0].GetUpdate()[0].GetVal().GetJsonIetfVal())
		}
		scripted(t, target).level2()
	})

	t.Run("the leaves that the driver reads", func(t *testing.T) {
		check(t, schema.allowsJSON([]byte(everyOpenConfigLeaf)))
		lsp := must(readLevel2(t, "openconfig-isis", "core", everyOpenConfigLeaf))(t)[0]
		got := []string{fmt.Sprintf("%d %d %x %x", lsp.Sequence, lsp.Lifetime, lsp.Checksum, lsp.Flags)}
		for tlv, err := range lsp.TLVs() {
			check(t, err)
			got = append(got, fmt.Sprintf("%d %x", tlv.Type, tlv.Value))
		}
		want := []string{
			"7 900 1234 ff", "1 03490001", "137 7231", "24 00000000000900", "229 8002", "229 4003",
			"2 000580808000000000000200", "22 0000000000030000000600", "22 0000000000030000000700", "222 00020000000000040000000800",
			"242 c0000201031e00fb012a", "252 2b",
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("header and TLVs (-want +got):\n%s", diff)
		}
	})
}
