package inventory

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/util/validation"
)

func read(t testing.TB, content string, options Options) *Inventory {
	t.Helper()
	found, err := Read(strings.NewReader(content), options)
	if err != nil {
		t.Fatalf("%v, in:\n%s", err, content)
	}
	return found
}

// rows writes each router as its name, address and labels, with the prefixes of the keys shortened.
func rows(found *Inventory) []string {
	var all []string
	for _, r := range found.Routers {
		row := fmt.Sprint(r.Name, " ", r.Address, " ", labels.Set(r.Labels))
		all = append(all, strings.TrimSpace(strings.ReplaceAll(row, ".isisfabric.io", "")))
	}
	return all
}

func wantRouters(t *testing.T, found *Inventory, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, rows(found)); diff != "" {
		t.Errorf("the routers (-want +got):\n%s", diff)
	}
}

func wantNote(t *testing.T, found *Inventory, phrase string) {
	t.Helper()
	if !strings.Contains(strings.Join(found.Notes, "\n"), phrase) {
		t.Errorf("no note says %q: %q", phrase, found.Notes)
	}
}

func wantRefusal(t *testing.T, content string, options Options, phrases ...string) {
	t.Helper()
	_, err := Read(strings.NewReader(content), options)
	for _, phrase := range phrases {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("want an error with %q, got %v, for:\n%.300s", phrase, err, content)
		}
	}
}

func TestOtherFilesAreNamedForWhatTheyAre(t *testing.T) {
	for content, want := range map[string]string{
		"":                                    "it is empty",
		"PK\x03\x04sheet":                     "save the sheet",
		"\xd4\xc3\xb2\xa1\x02\x00\x04\x00x":   "not text",
		"$ANSIBLE_VAULT;1.1;AES256\n6162":     "Ansible Vault",
		"[core]\nr1 ansible_host=192.0.2.1\n": "INI",
		"r1 ansible_host=192.0.2.1\n":         "INI",
		`[{"name": "r1"}]`:                    "a list in JSON",
		"plugin: netbox.netbox.nb_inventory":  "inventory plugin",
		"name: lab\ntopology:\n  nodes: {}\n": "containerlab topology",
		"r1,192.0.2.1\nr2,192.0.2.2\n":        "no header row",
		"name,address\n":                      "lists no router",
		"{\n\"all\": {\n\"hosts\": [\"r1\"":   "line 3: the JSON is broken",
		"all:\n  hosts:\n\tr1:\n":             "line 3",
		"a: {hosts: r1}\n---\nb: {hosts: r2}": "line 2: a second YAML document",
	} {
		wantRefusal(t, content, Options{}, want)
	}
}

func TestAFileThatWasCopiedFromAWiki(t *testing.T) {
	for _, content := range []string{
		"name,ip\nr1,192.0.2.1",
		"all: {hosts: {r1: {ansible_host: 192.0.2.1}}}",
		`{"all": {"hosts": {"r1": {"ansible_host": "192.0.2.1"}}}}`,
	} {
		wantRouters(t, read(t, "```text\n"+content+"\n```\n", Options{}), "r1 192.0.2.1:57400")
	}
	wantRefusal(t, "```\nname,ip\nr1,\n```", Options{}, "line 3: r1: it has no address")
	wantRefusal(t, "all:\n  vars:\n    role:\u00a0core\n    site: fra\n", Options{}, "Line 3 has a no-break space")
}

func TestAddressesAreReadAsPeopleWriteThem(t *testing.T) {
	for address, want := range map[string]string{
		"192.0.2.1/31":         "192.0.2.1:9339",
		"192.0.2.1:6030":       "192.0.2.1:6030",
		"2001:DB8:0::1/64":     "[2001:db8::1]:9339",
		"[2001:db8::1]":        "[2001:db8::1]:9339",
		"[2001:db8::1]:6030":   "[2001:db8::1]:6030",
		"::ffff:192.0.2.1":     "192.0.2.1:9339",
		"R1_mgmt.Example.net.": "r1_mgmt.example.net.:9339",
	} {
		wantRouters(t, read(t, "name,address\nr1,"+address, Options{Port: 9339}), "r1 "+want)
	}
	for _, address := range []string{
		"", "TBD", "N/A", "192.0.2", "192.0.2.256", "192.000.002.001", "192000002001", "1.92E+11", "192.0.2.1/33", "192.0.2.1 192.0.2.2",
		"192.0.2.1:0", "192.0.2.1:65536", "2001:db8::1:57400", "fe80::1%eth0", "0.0.0.0", "https://r1", "r1..example.net", "#REF!",
	} {
		wantRefusal(t, "name,address\nr0,192.0.2.9\nr1,"+address, Options{}, "line 3: r1: ")
	}
}

func TestClashesNameBothLinesAndCannotBeSkipped(t *testing.T) {
	const content = "name,address\nCore 1,192.0.2.1\n\ncore_1,192.0.2.2\ncore2,192.0.2.1/24\n"
	wantRefusal(t, content, Options{SkipInvalid: true},
		"line 4: the router would be named core-1, like the one on line 2", "line 5: core2 has the same address and port as core-1 on line 2")
}

func TestWhatIsNoRouterCanBeSelectedAwayOrSkipped(t *testing.T) {
	const content = "name,role,address\nr1,Core,192.0.2.1\npanel,Patch Panel,\n,PDU,192.0.2.3\n"
	wantRefusal(t, content, Options{}, "line 3: panel: it has no address", "line 4: the router has no name", "--skip-invalid")
	wantRouters(t, read(t, content, Options{Selector: labels.Set{"role": "Core"}.AsSelector()}), "r1 192.0.2.1:57400 role=Core")
	wantRefusal(t, content, Options{Selector: labels.Set{"role": "core"}.AsSelector()}, "no router has labels that match")
	skipped := read(t, content, Options{SkipInvalid: true})
	wantRouters(t, skipped, "r1 192.0.2.1:57400 role=Core")
	wantNote(t, skipped, "Left out line 3: panel")
}

func TestTextThatCannotBeKeptWholeStaysDistinct(t *testing.T) {
	long := strings.Repeat("x", 300)
	for _, pair := range [][2]string{{"東京-1", "大阪-1"}, {"Москва", "Казань"}, {long + "a", long + "b"}} {
		if labelValue(pair[0]) == labelValue(pair[1]) || objectName(pair[0]) == objectName(pair[1]) {
			t.Errorf("%q cannot be told apart", pair)
		}
	}
}

// endless is a file with no end.
type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestInputPastALimitIsRefused(t *testing.T) {
	if _, err := Read(endless{}, Options{}); err == nil || !strings.Contains(err.Error(), "limit of 128 MiB") {
		t.Errorf("an endless file gave %v", err)
	}
	var aliases, groups, chain strings.Builder
	aliases.WriteString("a0: &a0 [x, x]\n")
	for i := range 201 {
		fmt.Fprintf(&groups, "g%d: {hosts: r1}\n", i)
		fmt.Fprintf(&chain, "g%d: {children: g%d}\n", i+1, i)
		if i < 40 {
			fmt.Fprintf(&aliases, "a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
		}
	}
	for _, c := range []struct{ content, want string }{
		{"name,address\n" + strings.Repeat("r,a\n", maxRouters+1), "100000 routers"},
		{"name,address" + strings.Repeat(",x", maxColumns), "1000 columns"},
		{"all:\n" + strings.Repeat(" ", maxYAMLBytes), "16 MiB"},
		{"all:\n  hosts:\n    r[0:999999999]:", "100000 routers"},
		{"all:\n  hosts:\n    r[0:999][0:999][0:999]:", "100000 routers"},
		{aliases.String(), "5000000 values"},
		{"all: &all {children: {again: *all}}", "deeper than the limit"},
		{"{" + strings.Repeat(`"g": {"children": {`, 200) + strings.Repeat("}}", 200) + "}", "deeper than the limit"},
		{`{"g": ` + strings.Repeat("[", 1<<20), "nested too deeply"},
		{groups.String(), "200 groups"},
		{"g0: {hosts: r1}\n" + chain.String(), "deeper than the limit"},
		{"a: {hosts: r1, children: b}\nb: {children: a}", "its own child"},
	} {
		wantRefusal(t, c.content, Options{}, c.want)
	}
}

func FuzzWhatIsReadIsValid(f *testing.F) {
	for _, seed := range []string{netBoxExport, containerlab, tangled, netBoxPlugin, "name;ip;site\n-Ä..℃-.;::1;_ß東_"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		found, err := Read(strings.NewReader(content), Options{SkipInvalid: true})
		if err != nil {
			return
		}
		for _, r := range found.Routers {
			faults := validation.IsDNS1123Subdomain(r.Name)
			for key, value := range r.Labels {
				faults = append(append(faults, validation.IsQualifiedName(key)...), validation.IsValidLabelValue(value)...)
			}
			if host, port, err := splitAddress(r.Address); err != nil || joinAddress(host, port) != r.Address || len(faults) > 0 {
				t.Fatalf("%+v: %v %q", r, err, faults)
			}
		}
	})
}
