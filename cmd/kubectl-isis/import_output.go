package main

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/inventory"
)

// importedList is a v1 List.
type importedList struct {
	metav1.TypeMeta
	Items []v1alpha1.IsisRouter `json:"items"`
}

// list leaves spec.platform out: an inventory's word for it may be stale or
// vague, and the operator asks the router.
func (c *importCommand) list(routers []inventory.Router) importedList {
	list := importedList{TypeMeta: metav1.TypeMeta{APIVersion: "v1", Kind: "List"}}
	for _, r := range routers {
		list.Items = append(list.Items, v1alpha1.IsisRouter{
			TypeMeta:   typeMeta("IsisRouter"),
			ObjectMeta: metav1.ObjectMeta{Name: r.Name, Namespace: c.namespace, Labels: r.Labels},
			Spec:       v1alpha1.IsisRouterSpec{Fabric: v1alpha1.ObjectName(c.fabric), Address: r.Address},
		})
	}
	return list
}

// printYAML writes the items of list. It spells them out, because yaml.Marshal
// would take several times as long as all the rest of the import.
func (c *importCommand) printYAML(out io.Writer, routers []inventory.Router) error {
	w := bufio.NewWriterSize(out, 64<<10)
	for _, r := range routers {
		fmt.Fprintf(w, "---\napiVersion: %s\nkind: IsisRouter\nmetadata:\n  name: %s\n", v1alpha1.GroupVersion, yamlString(r.Name))
		if c.namespace != "" {
			fmt.Fprintf(w, "  namespace: %s\n", yamlString(c.namespace))
		}
		if len(r.Labels) > 0 {
			fmt.Fprintln(w, "  labels:")
		}
		for _, key := range slices.Sorted(maps.Keys(r.Labels)) {
			fmt.Fprintf(w, "    %s: %s\n", yamlString(key), yamlString(r.Labels[key]))
		}
		fmt.Fprintf(w, "spec:\n  fabric: %s\n  address: %s\n", yamlString(c.fabric), yamlString(r.Address))
	}
	return w.Flush()
}

// yamlString quotes a valid name, label or address if YAML might read it as something other than text.
func yamlString(s string) string {
	lower := strings.ToLower(s)
	if lower < "a" || slices.Contains([]string{"y", "n", "yes", "no", "on", "off", "true", "false", "null"}, lower) {
		return strconv.Quote(s)
	}
	return s
}
