package recording

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/isis/isistest"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/probe"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const password, key = "s3cret login", "0pen-sesame-0pen-sesame"

var update = flag.Bool("update", false, "record the simulator's files in testdata again")

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// record reads a router, and returns the file and what was read live.
func record(ctx context.Context, t testing.TB, config gnmiclient.Config) (string, probe.Reading) {
	t.Helper()
	tape := &gnmiclient.Tape{}
	config.Username, config.Password = "audit", password
	client, err := gnmiclient.New(config, gnmiclient.Options{Tape: tape})
	must(t, err)
	defer client.Close()
	live := probe.Read(ctx, client, platform.Target{})
	var file strings.Builder
	must(t, New(tape, platform.Target{}, live).Write(&file))
	return file.String(), live
}

// recordSimulated records one of two routers whose LSPs hold a clear-text key.
func recordSimulated(t testing.TB, spec sim.Spec) (string, probe.Reading) {
	t.Helper()
	network, err := sim.New(sim.Options{Username: "audit", Password: password})
	must(t, err)
	defer network.Close()
	spec.Name, spec.Supports, spec.Certificate = "r1", true, sim.Plaintext
	router, err := network.Add(spec)
	must(t, err)
	_, err = network.Add(sim.Spec{Name: "r2"})
	must(t, err)
	must(t, network.Link("r1", "r2", sim.LinkSpec{Oversized: true}))
	lsps := network.LSPs(isis.Level2, "r1")
	for i, lsp := range lsps {
		lsp.Body = append(isistest.TLV(10, []byte("\x01"+key)), lsp.Body...)
		lsps[i], err = isis.DecodeLSP(lsp.Encode())
		must(t, err)
	}
	router.ServeLSPs(lsps)
	return record(t.Context(), t, gnmiclient.Config{Address: router.Address(), TLS: gnmiclient.TLS{Plaintext: true}})
}

// replayFaithfully fails if the replay misses anything that was read live.
func replayFaithfully(t *testing.T, file string) probe.Reading {
	t.Helper()
	r, err := Read(strings.NewReader(file))
	must(t, err)
	replayed := r.Replay(t.Context())
	if missed := r.Missed(replayed); len(missed) > 0 || len(r.Facts) == 0 {
		t.Errorf("the recording says:\n  %s\nand the drivers now read:\n  %s", strings.Join(missed, "\n  "), strings.Join(Facts(replayed), "\n  "))
	}
	return replayed
}

// Any file that check --record wrote is a test of the drivers, once it lies in testdata.
func TestTheDriversStillReadEachRecording(t *testing.T) {
	if *update {
		for name, spec := range map[string]sim.Spec{"iosxr": {Platform: sim.IOSXR, GenerationOff: true}, "junos": {Platform: sim.Junos}} {
			file, _ := recordSimulated(t, spec)
			must(t, os.WriteFile(filepath.Join("testdata", "simulated-"+name+".gnmi"), []byte(file), 0o644))
		}
	}
	entries, err := os.ReadDir("testdata")
	must(t, err)
	for _, entry := range entries {
		if entry.IsDir() { // the fuzzer's
			continue
		}
		t.Run(entry.Name(), func(t *testing.T) {
			file, err := os.ReadFile(filepath.Join("testdata", entry.Name()))
			must(t, err)
			replayFaithfully(t, string(file))
		})
	}
}

func TestEveryPlatformAndHabitReplaysWithoutItsKey(t *testing.T) {
	habits := []sim.Quirks{
		{}, {LeafByLeaf: true}, {LeafByLeaf: true, Prefix: true, LSPText: sim.Base64}, {Unqualified: true, QuotedNumbers: true, LSPText: sim.PlainHex},
		{UnknownFields: true, WrapEntries: true, Absent: sim.AbsentEmptyValue}, {BareWithoutValue: true, Absent: sim.AbsentElementsNotFound, LSPText: sim.Base64},
	}
	for p := sim.IOSXR; p <= sim.IETFDecoded; p++ {
		for i, quirks := range habits {
			t.Run(fmt.Sprint(p, "/", i), func(t *testing.T) {
				file, live := recordSimulated(t, sim.Spec{Platform: p, Quirks: quirks, GenerationOff: i%2 == 0})
				if live.State == nil {
					t.Fatal(live.Err)
				}
				wantNoSecret(t, file, key, password)
				for i, lsp := range replayFaithfully(t, file).LSPs {
					if raw := lsp.Omits&isis.OmitsBytes == 0; lsp.BadChecksum || bytes.Contains(lsp.Body, []byte(key)) || raw != bytes.Contains(live.LSPs[i].Body, []byte(key)) {
						t.Errorf("LSP %s was replayed as %+v", lsp.ID, lsp)
					}
				}
			})
		}
	}
}

func TestAnInterruptedReadingShowsTheCallThatHung(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	target := &gnmitest.Target{Models: []*gnmi.ModelData{{Name: "ietf-isis"}}, OnGet: func(*gnmi.GetRequest) (*gnmi.GetResponse, error) {
		interrupt()
		<-t.Context().Done()
		return nil, t.Context().Err()
	}}
	file, _ := record(ctx, t, gnmiclient.Config{Address: target.Serve(t, gnmitest.Listen(t)), TLS: gnmiclient.TLS{Plaintext: true}})
	if replayFaithfully(t, file); !strings.Contains(file, "system-id") {
		t.Errorf("the request is not in:\n%s", file)
	}
}
