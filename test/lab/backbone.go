package lab

import (
	"errors"
	"fmt"
	"net"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// BackboneFabric is all the YAML that a person writes to begin with the backbone.
const BackboneFabric = `apiVersion: isisfabric.io/v1alpha1
kind: IsisFabric
metadata:
  name: core
spec:
  levels:
    - level: 2
      enable: [22, 135]
  connection:
    credentialsSecret: login
    tls:
      caSecret: ca
  interval: 5s
`

// BackboneSender is the router of the backbone that sends a link in parts.
const BackboneSender = "fra-core1"

const routersPerSite, coresPerSite = 20, 2

var sites = strings.Fields("ams ath ber bru bud cph dub fra hel lis lon mad mil osl par prg rom sto vie waw")

// build is what a router runs.
type build struct {
	vendor   string
	platform sim.Platform
	release  string
}

var (
	coreBuilds = []build{{"Cisco", sim.IOSXR, "24.4.2"}, {"Nokia", sim.SROS, "26.3.R2"}}
	// The edge routers take these in turn, so a release that is listed twice is twice as common.
	edgeBuilds = []build{
		{"Cisco", sim.IOSXR, "7.11.2"}, {"Juniper", sim.Junos, "23.4R2-S2"}, {"Arista", sim.EOS, "4.33.1F"},
		{"Cisco", sim.IOSXE, "17.15.1a"}, {"Nokia", sim.SROS, "25.10.R4"}, {"Cisco", sim.IOSXR, "7.11.2"},
		{"Juniper", sim.Junos, "24.4R1"}, {"Cisco", sim.IOSXE, "17.12.4"}, {"Juniper", sim.Junos, "23.4R2-S2"},
		{"Arista", sim.EOS, "4.33.1F"}, {"Cisco", sim.IOSXR, "7.11.2"},
	}
)

// BuildBackbone adds a network as it is found on the first day, and returns its
// inventory as CSV. It has 400 routers of four vendors at level 2. None
// advertises sub-TLV 30, and every switch is at its default, which is on.
// BackboneSender sends one link in parts, and three more links are almost full.
func BuildBackbone(network *sim.Network) (inventory string, err error) {
	var errs []error
	link := func(a, b string, spec sim.LinkSpec) { errs = append(errs, network.Link(a, b, spec)) }
	csv := []string{"Name,Site,Role,Manufacturer,Management IP,gNMI Port"}
	edges := 0
	for _, site := range sites {
		for i := range routersPerSite {
			name, role, runs := fmt.Sprintf("%s-core%d", site, i+1), "core", coreBuilds[i%coresPerSite]
			if i >= coresPerSite {
				name, role, runs = fmt.Sprintf("%s-pe%02d", site, i-coresPerSite+1), "edge", edgeBuilds[edges%len(edgeBuilds)]
				edges++
			}
			router, err := network.Add(sim.Spec{Name: name, Platform: runs.platform, Release: runs.release, Prefixes: 2})
			if err != nil {
				return "", err
			}
			host, port, err := net.SplitHostPort(router.Address())
			csv, errs = append(csv, strings.Join([]string{name, site, role, runs.vendor, host, port}, ",")), append(errs, err)
			for core := range min(i, coresPerSite) {
				link(fmt.Sprintf("%s-core%d", site, core+1), name, sim.LinkSpec{})
			}
		}
	}
	// Each plane of the core is a ring through all sites, and the first has shortcuts.
	for i, site := range sites {
		for _, core := range []string{"-core1", "-core2"} {
			link(site+core, sites[(i+1)%len(sites)]+core, sim.LinkSpec{})
		}
	}
	link(BackboneSender, "par-core1", sim.LinkSpec{Oversized: true})
	link("ams-core1", "lon-core1", sim.LinkSpec{EndXSIDs: sim.MostEndXSIDs})
	link("mil-core1", "vie-core1", sim.LinkSpec{EndXSIDs: sim.MostEndXSIDs})
	link("ber-core1", "osl-core1", sim.LinkSpec{EndXSIDs: sim.MostEndXSIDs})
	return strings.Join(csv, "\n") + "\n", errors.Join(errs...)
}
