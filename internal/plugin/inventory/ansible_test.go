package inventory

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// containerlab is in the form of the ansible-inventory.yml that containerlab writes.
const containerlab = `all:
  vars:
    ansible_httpapi_use_proxy: false
  children:
    nokia_srlinux:
      vars:
        ansible_network_os: nokia.srlinux.srlinux
        ansible_user: admin
        ansible_password: hunter2!
      hosts:
        clab-wan-r1:
          ansible_host: 192.0.2.1
        clab-wan-r2:
    spine:
      hosts:
        clab-wan-r1:
          ansible_host: 192.0.2.1
`

// tangled has each of the ways in which Ansible lets one variable override another.
const tangled = `---
all:
  vars: &defaults
    site: nowhere
    role: edge
    ansible_port: 22
    ansible_password: !vault |
      $ANSIBLE_VAULT;1.1;AES256
      6162
  hosts:
    "[2001:db8::9]:2222":
  children:
    backbone:
      vars: {site: outer, gnmi_port: 9339}
      children:
        a_deep:
          vars: {site: deep}
          hosts:
            pe[08:10:2]-[a:b].example.net:2222:
    first:
      vars: {tier: first, ring: first, ansible_group_priority: 5}
      hosts: core1
    second:
      vars: {tier: second, zone: second}
      hosts:
        core1:
          <<: *defaults
          role: !unsafe core
          ansible_host: 2001:db8::1
    third:
      vars: {zone: third}
      hosts:
        core1: {version: "7.10", tags: [gold, ring a]}
`

var tangledRouters = []string{
	"2001-db8-9 [2001:db8::9]:57400 role=edge,site=nowhere",
	"core1 [2001:db8::1]:57400 group/first=true,group/second=true,group/third=true,ring=first,role=core,site=nowhere," +
		"tag/gold=true,tag/ring-a=true,tier=first,version=7.10,zone=third",
	"pe08-a.example.net pe08-a.example.net:9339 group/a_deep=true,group/backbone=true,role=edge,site=deep",
	"pe08-b.example.net pe08-b.example.net:9339 group/a_deep=true,group/backbone=true,role=edge,site=deep",
	"pe10-a.example.net pe10-a.example.net:9339 group/a_deep=true,group/backbone=true,role=edge,site=deep",
	"pe10-b.example.net pe10-b.example.net:9339 group/a_deep=true,group/backbone=true,role=edge,site=deep",
}

// netBoxPlugin has one host as the NetBox plugin lists it, and one as Nautobot's does.
const netBoxPlugin = `{
  "_meta": {"hostvars": {
    "Core 1": {
      "ansible_host": {"__ansible_unsafe": "192.0.2.1"}, "device_roles": ["core"], "sites": [{"__ansible_unsafe": "fra"}],
      "regions": ["hesse", "germany"], "status": {"label": "Active", "value": "active"}, "tags": [], "is_virtual": false,
      "local_context_data": [null], "config_context": [{"site": "hunter2"}], "primary_ip6": "2001:db8::1"},
    "pe2": {
      "ansible_host": "192.0.2.2", "location": "Room 1", "locations": ["Room 1", "Madrid"], "platform": {"name": "SR OS"},
      "status": {"color": "4caf50", "name": "Active"}, "primary_ip6": {"host": "2001:db8::2"}}}},
  "all": {"children": ["ungrouped", "region_germany"]},
  "region_germany": {"children": ["sites_fra"]},
  "sites_fra": {"hosts": [{"__ansible_unsafe": "Core 1"}]},
  "ungrouped": {"hosts": ["pe2"]}
}`

func TestAContainerlabInventory(t *testing.T) {
	found := read(t, containerlab, Options{})
	wantRouters(t, found,
		"clab-wan-r1 192.0.2.1:57400 ansible-network-os=nokia.srlinux.srlinux,group/nokia_srlinux=true,group/spine=true",
		"clab-wan-r2 clab-wan-r2:57400 ansible-network-os=nokia.srlinux.srlinux,group/nokia_srlinux=true")
	wantNote(t, found, "no ansible_host for 1 host")
	wantNote(t, found, "ansible_password, ansible_user")
}

func TestVariablesAreInheritedAsInAnsible(t *testing.T) {
	wantRouters(t, read(t, tangled, Options{}), tangledRouters...)
}

func TestTheNetBoxAndNautobotPlugins(t *testing.T) {
	wantRouters(t, read(t, netBoxPlugin, Options{}),
		"core-1 192.0.2.1:57400 group/region_germany=true,group/sites_fra=true,region=hesse,role=core,site=fra,status=active",
		"pe2 192.0.2.2:57400 location=Room-1,platform=SR-OS,status=Active")
	if got := read(t, netBoxPlugin, Options{AddressColumn: "primary_ip6"}).Routers; got[0].Address != "[2001:db8::1]:57400" || got[1].Address != "[2001:db8::2]:57400" {
		t.Errorf("by primary_ip6: %+v", got)
	}
	wantRefusal(t, strings.Replace(netBoxPlugin, "192.0.2.2", "192.0.2", 1), Options{}, "line 7: pe2: the address")
}

func TestMistakesInAnAnsibleInventoryNameTheLine(t *testing.T) {
	for hosts, want := range map[string]string{
		"r1: {ansible_host: 192.0.2.1}\n    r1: {ansible_host: 192.0.2.2}": "line 4: this host has another address on line 3",
		"r1:\n    ansible_host: 192.0.2.1":                                 "line 4: a host is followed by something other",
		"- r1: {ansible_host: 192.0.2.1}":                                  "line 3: a host's name is expected",
		"r1: {ansible_host: '{{ inventory_hostname }}.example.net'}":       "line 3: r1: the address is a Jinja template",
		"r1: {ansible_host: !vault x}":                                     "line 3: the host's address or port is a vault value",
		"r1: {ansible_host: {address: 192.0.2.1}}":                         "line 3: r1: it has no address",
		"r[9:1]:": "line 3: the range of hosts",
	} {
		wantRefusal(t, "all:\n  hosts:\n    "+hosts, Options{}, want)
	}
	wantNote(t, read(t, "all:\n  hosts:\n    r1:\n  r2:\n", Options{}), "Left out line 4")
}

// throughAnsible returns what the real ansible-inventory makes of a file.
func throughAnsible(t *testing.T, name, content string, flags ...string) string {
	t.Helper()
	if _, err := exec.LookPath("ansible-inventory"); err != nil {
		t.Skip("Ansible is not installed")
	}
	dir := t.TempDir()
	for name, content := range map[string]string{name: content, "ansible.cfg": ""} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var complaints strings.Builder
	cmd := exec.Command("ansible-inventory", append(flags, "-i", name, "--list")...)
	cmd.Dir, cmd.Stderr = dir, &complaints
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + dir, "LC_ALL=C.UTF-8", "ANSIBLE_INVENTORY_UNPARSED_FAILED=true"}
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %s", err, &complaints)
	}
	return string(out)
}

func TestRealAnsibleReadsAYAMLInventoryTheSameWay(t *testing.T) {
	for _, flags := range [][]string{nil, {"--export"}, {"--yaml"}} {
		wantRouters(t, read(t, throughAnsible(t, "hosts.yml", tangled, flags...), Options{}), tangledRouters...)
	}
	wantRouters(t, read(t, throughAnsible(t, "hosts.yml", containerlab), Options{}), rows(read(t, containerlab, Options{}))...)
}

func TestAnINIInventoryIsReadThroughRealAnsible(t *testing.T) {
	const ini = `lone.example.net
[eos]
pe[1:2] ansible_password=hunter2
[eos:vars]
gnmi_port=6030
[xr]
core1 ansible_host=192.0.2.1 ansible_port=22 site="Zürich 1"
[routers:children]
eos
xr
`
	wantRouters(t, read(t, throughAnsible(t, "hosts.ini", ini), Options{}),
		"core1 192.0.2.1:57400 group/routers=true,group/xr=true,site=Zurich-1",
		"lone.example.net lone.example.net:57400",
		"pe1 pe1:6030 group/eos=true,group/routers=true",
		"pe2 pe2:6030 group/eos=true,group/routers=true")
}
