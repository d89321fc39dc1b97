package main

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const samplePath = "../../examples/captures/sample.pcap"

func TestCommittedSampleIsCurrent(t *testing.T) {
	var made bytes.Buffer
	if err := write(&made, 0); err != nil {
		t.Fatal(err)
	}
	if committed, err := os.ReadFile(samplePath); err != nil || !bytes.Equal(committed, made.Bytes()) {
		t.Errorf("run go generate ./hack/samplecapture (%v)", err)
	}
}

func TestTsharkFindsTheSimulatorsLSPsWellFormed(t *testing.T) {
	network, err := sim.New(sim.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer network.Close()
	if err := buildSample(network); err != nil {
		t.Fatal(err)
	}
	both := []isis.Level{isis.Level1, isis.Level2}
	if err := sim.Backbone(network, 12, func(i int) sim.Spec { return sim.Spec{Supports: true, Prefixes: 40 * i, Levels: both} }); err != nil {
		t.Fatal(err)
	}
	lsps := slices.Concat(network.LSPs(isis.Level1, ""), network.LSPs(isis.Level2, ""))
	var file bytes.Buffer
	path := filepath.Join(t.TempDir(), "sim.pcap")
	if err := capturetest.Write(&file, lsps, capturetest.CSNPs(network.LSPs(isis.Level2, ""))); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, file.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}

	const id, status, neighbor, complaint = "isis.lsp.lsp_id", "isis.lsp.checksum.status", "isis.lsp.ext_is_reachability.is_neighbor_id", "_ws.expert.message"
	good, repeats := 0, 0
	for _, p := range Tshark(t, path, "isis", id, status, neighbor, complaint) {
		// Releases of tshark from before RFC 9885 remark on sub-TLV 30.
		if slices.ContainsFunc(p[complaint], func(s string) bool { return s != "Unknown SubTlv: Type: 30, Length: 0" }) {
			t.Errorf("%s: %q", p[id], p[complaint])
		}
		if slices.Equal(p[status], []string{"1"}) {
			good++
		}
		repeats += len(p[neighbor]) - len(slices.Compact(p[neighbor]))
	}
	if good != len(lsps) || repeats != 1 {
		t.Errorf("%d of %d checksums are good, and %d neighbors repeat where one link is multi-part", good, len(lsps), repeats)
	}
}
