package install

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// matches returns the distinct texts of a pattern's first group, sorted.
func matches(pattern, text string) []string {
	found := map[string]bool{}
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found[match[1]] = true
	}
	return slices.Sorted(maps.Keys(found))
}

// tabled returns the names in the first column of the table under a heading.
func tabled(t testing.TB, page, heading string) []string {
	t.Helper()
	_, section, _ := strings.Cut(read(t, "docs", page), "\n## "+heading+"\n")
	section, _, _ = strings.Cut(section, "\n## ")
	return matches("`([^`]+)`", strings.Join(matches(`(?m)^\|([^|]*)\|`, section), " "))
}

func TestTheManualListsTheManagersFlags(t *testing.T) {
	t.Parallel()
	usage := runIn(t, t.TempDir(), `"$1" -h 2>&1`, rig.Program(t, "manager"))
	flags := matches(`(?m)^(--\S+)`, strings.ReplaceAll(usage, "\n  -", "\n--"))
	wantSame(t, "the flags in docs/install.md", tabled(t, "install.md", "Manager flags"), flags)
}

func TestTheManualListsTheChartsValues(t *testing.T) {
	var schema property
	rig.Must(t, yaml.Unmarshal([]byte(read(t, "charts", product, "values.schema.json")), &schema))
	delete(schema.Properties, "global") // Helm's own
	wantSame(t, "the values in docs/install.md", tabled(t, "install.md", "Chart values"), schema.leaves(""))
}

type property struct {
	Properties map[string]property `json:"properties"`
}

func (p property) leaves(path string) []string {
	if len(p.Properties) == 0 {
		return []string{strings.TrimPrefix(path, ".")}
	}
	var leaves []string
	for name, child := range p.Properties {
		leaves = append(leaves, child.leaves(path+"."+name)...)
	}
	slices.Sort(leaves)
	return leaves
}
