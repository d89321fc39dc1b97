// Command samplecapture writes a packet capture of a simulated network: the
// sample in examples/captures, or with -routers a large one for benchmarks. With
// -text it writes the same network as the text of "show isis database verbose".
package main

//go:generate go run . -o ../../examples/captures/sample.pcap

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing/listingtest"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const maxRouters = 500_000

func main() {
	routers := flag.Int("routers", 0, "write a backbone of this many routers, each with 8 TE links and 20 prefixes, and not the sample")
	asText := flag.Bool("text", false, "write the text that IOS XR would print, and not a capture")
	path := flag.String("o", "", "the `file` to write")
	flag.Parse()
	if *path == "" || flag.NArg() > 0 || *routers < 0 || *routers > maxRouters {
		fmt.Fprintf(os.Stderr, "usage: samplecapture [-routers 1..%d] [-text] -o FILE\n", maxRouters)
		os.Exit(2)
	}
	format := write
	if *asText {
		format = writeText
	}
	if err := create(*path, *routers, format); err != nil {
		fmt.Fprintln(os.Stderr, "samplecapture:", err)
		os.Exit(1)
	}
}

func create(path string, routers int, write func(io.Writer, int) error) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(file)
	return errors.Join(write(w, routers), w.Flush(), file.Close())
}

// write records the whole level 2 of a backbone, or of the sample if routers is 0.
func write(w io.Writer, routers int) error {
	lsps, err := level2(routers)
	if err != nil {
		return err
	}
	return capturetest.Write(w, lsps, capturetest.CSNPs(lsps))
}

func writeText(w io.Writer, routers int) error {
	lsps, err := level2(routers)
	if err != nil {
		return err
	}
	return listingtest.WriteIOSXR(w, lsps)
}

func level2(routers int) ([]isis.LSP, error) {
	network, err := sim.New(sim.Options{})
	if err != nil {
		return nil, err
	}
	defer network.Close()
	if routers == 0 {
		err = buildSample(network)
	} else {
		err = sim.Backbone(network, routers, func(int) sim.Spec { return sim.Spec{Supports: true, Prefixes: 20} })
	}
	return network.LSPs(isis.Level2, ""), err
}

// buildSample makes a ring of four core routers with an edge router on each.
// One edge router is too old for multi-part TLVs, and one core router sends one.
func buildSample(network *sim.Network) error {
	const legacy, sender = "edge-mad", "core-fra"
	cities := []string{"ams", "fra", "mad", "lon"}
	var errs []error
	for _, role := range []string{"core-", "edge-"} {
		for _, city := range cities {
			spec := sim.Spec{Name: role + city, Supports: role+city != legacy, Prefixes: 4}
			if spec.Name == sender {
				spec.Platform = sim.IOSXR // which generates by default
			}
			_, err := network.Add(spec)
			errs = append(errs, err)
		}
	}
	for i, city := range cities {
		core, next := "core-"+city, "core-"+cities[(i+1)%len(cities)]
		errs = append(errs,
			network.Link(core, next, sim.LinkSpec{Oversized: core == sender}),
			network.Link(core, "edge-"+city, sim.LinkSpec{}))
	}
	return errors.Join(append(errs, network.LAN(isis.Level2, "core-ams", "edge-ams", "edge-lon"))...)
}
