package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func runImport(stdin string, args ...string) checkResult {
	var stdout, stderr strings.Builder
	code := run(append([]string{"import"}, args...), strings.NewReader(stdin), &stdout, &stderr)
	return checkResult{code, stdout.String(), stderr.String()}
}

func TestImportPrintsWhatTheManualShows(t *testing.T) {
	page, err := os.ReadFile("../../docs/import.md")
	if err != nil {
		t.Fatal(err)
	}
	example := regexp.MustCompile("(?s)```csv\n(.*?)```.*?--fabric core\n(.*?)```").FindStringSubmatch(string(page))
	r := runImport("", fileHolding(t, example[1]), "--fabric", "core")
	if diff := cmp.Diff(example[2], r.stderr+r.stdout); diff != "" || r.code != exitOK {
		t.Errorf("exit %d (-manual +got):\n%s", r.code, diff)
	}
}

func TestImportsYAMLAndJSONAgreeOnWordsThatYAMLTakesForOtherThings(t *testing.T) {
	inventory := "name,ip,site,platform\n"
	for i, word := range strings.Fields("no Y OFF null True 007 7.10 1e3 0x1f 1_000 2027-06-30 49.0001 inf NaN e1") {
		inventory += fmt.Sprintf("%s,2001:db8::%x,%[1]s,junos\n", word, i+1)
	}
	args := []string{"-", "--fabric", "1", "-n", "on"}
	var list importedList
	if err := json.Unmarshal([]byte(runImport(inventory, append(args, "-o", "json")...).stdout), &list); err != nil || list.Kind != "List" || len(list.Items) != 15 {
		t.Fatalf("%v: %+v", err, list)
	}
	for i, document := range strings.Split(runImport(inventory, args...).stdout, "---\n")[1:] {
		// By way of JSON, as in kubectl, so that no number is turned back into text.
		var router v1alpha1.IsisRouter
		asJSON, _ := yaml.YAMLToJSONStrict([]byte(document))
		if err := json.Unmarshal(asJSON, &router); err != nil || !cmp.Equal(router, list.Items[i]) || router.Spec.Platform != "" {
			t.Errorf("%v: %s", err, document)
		}
	}
}

func TestImportSaysWhatIsWrongAndPrintsNoRouter(t *testing.T) {
	const inventory = "name,ip\nr1,192.0.2.1\n"
	runImport(inventory, "-").expect(t, exitFailed, "--fabric core")
	runImport(inventory+"r2\u202ex,\n", "-", "--fabric=core").expect(t, exitFailed, `standard input: line 3: r2\u202ex: it has no address`)
	for want, args := range map[string][]string{
		"give one inventory":  {},
		"cannot read missing": {"missing.csv"},
		"it is a directory":   {t.TempDir()},
		"lower-case letters":  {"-", "--fabric=Core"},
		"from 1 to 65535":     {"-", "--port=0"},
		"with {hostname} in":  {"-", "--address={name}.example.net"},
		"leave out one":       {"-", "--address={hostname}", "--address-column=ip"},
		"such as role=core":   {"-", "-l", "a b"},
	} {
		runImport(inventory, append([]string{"--fabric=core"}, args...)...).expect(t, exitFailed, want)
	}
}

func TestImportWarnsOfVariablesThatOnlyAnsibleWouldRead(t *testing.T) {
	file := fileHolding(t, "all: {hosts: {r1: {ansible_host: 192.0.2.1}}}")
	runImport("", file, "--fabric=core", "--port=6030").expect(t, exitOK, "192.0.2.1:6030")
	if err := os.Mkdir(filepath.Join(filepath.Dir(file), "group_vars"), 0o700); err != nil {
		t.Fatal(err)
	}
	if r := runImport("", file, "--fabric=core"); r.code != exitOK || !strings.Contains(r.stderr, "group_vars beside the file were not read") {
		t.Errorf("%+v", r)
	}
}

func TestManifestsTakeAddressesFromATemplateThatNoHostnameCanLeave(t *testing.T) {
	n := newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR}, "PE1", "twin", "TWIN", "other.example:1", "[::1]:1", "a b", "other.example/")
	addresses := func(template string) (dialable []string) {
		r := runCheck("", n.url, "--ca", n.ca, "--manifests", "--address", template)
		r.expect(t, exitOK, "PE1: ADDRESS TO BE CONFIRMED", "missing, shared or not fit for DNS")
		for _, match := range regexp.MustCompile(`(?m)^  address: (.*)`).FindAllStringSubmatch(r.stdout, -1) {
			if !strings.Contains(match[1], ".invalid.:") {
				dialable = append(dialable, match[1])
			}
		}
		return dialable
	}
	_, port, _ := strings.Cut(n.hub.Address(), ":")
	for template, want := range map[string]string{
		"{hostname}.mgmt.example.net:6030": "pe1.mgmt.example.net:6030",
		"{hostname}-re0.example.net":       "pe1-re0.example.net:" + port,
	} {
		if diff := cmp.Diff([]string{n.hub.Address(), want}, addresses(template)); diff != "" {
			t.Errorf("%s:\n%s", template, diff)
		}
	}
	runCheck("", n.url, "--manifests", "--address", "{hostname}:57400").expect(t, exitFailed, "a domain of yours")
	runCheck("", n.url, "--address", "{hostname}.example.net").expect(t, exitFailed, "is for --manifests")
}

func BenchmarkImportOf10000Routers(b *testing.B) {
	for _, form := range []struct{ name, head, row, tail string }{
		{"CSV", "Name,IP Address,Site,Status,Role,Manufacturer,Type,Password\n", "r%d,2001:db8::%[1]d/64,Site %d,Active,Core,Cisco,ASR 9904,x\n", ""},
		{"YAML", "core:\n  vars: {role: core}\n  hosts:\n", "    r%d:\n      ansible_host: 2001:db8::%[1]d\n      site: s%d\n      ansible_password: x\n", ""},
		{"JSON", `{"_meta": {"hostvars": {`, `"r%d": {"ansible_host": "2001:db8::%[1]d", "sites": ["s%d"], "status": {"value": "active"}},` + "\n", `"last": {}}}}`},
	} {
		var inventory strings.Builder
		for i := range 10_000 {
			fmt.Fprintf(&inventory, form.row, i, i%100)
		}
		b.Run(form.name, func(b *testing.B) {
			for b.Loop() {
				if code := run([]string{"import", "-", "--fabric=core"}, strings.NewReader(form.head+inventory.String()+form.tail), io.Discard, io.Discard); code != exitOK {
					b.Fatalf("exit %d", code)
				}
			}
		})
	}
}
