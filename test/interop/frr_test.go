//go:build interop

package interop

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// FRR has no gNMI, so a simulated server stands in front of what the routers flooded.
func TestThreeFRRRoutersBlockAndAreNamed(t *testing.T) {
	routers := []*frr{newFRR(t, 1), newFRR(t, 2), newFRR(t, 3)}
	connect(routers[0].node, routers[1].node, 0)
	connect(routers[1].node, routers[2].node, 1)
	recording := routers[1].record()
	for _, r := range routers {
		r.start()
	}
	var lsps []isis.LSP
	rig.Eventually(t, func() (err error) {
		lsps, err = converged(recording, len(routers))
		return err
	})

	s := rig.Shared.NewSite(t)
	for i, r := range routers[:2] {
		id, err := isis.ParseSystemID(r.id)
		rig.Must(t, err)
		server := s.Add(sim.Spec{Name: fmt.Sprint("server", i), SystemID: id, Platform: []sim.Platform{sim.IOSXR, sim.IETFReadOnly}[i], GenerationOff: true})
		server.ServeLSPs(lsps)
		s.Declare(server)
	}
	s.Apply(``)
	s.StartManager()
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonBlocked, "frr1, frr2, frr3 (does not advertise sub-TLV 30)")
	s.AwaitPasses(3)
	if sets := s.Network.Calls().Sets; sets != 0 {
		t.Errorf("%d Sets went through a closed gate", sets)
	}
	t.Log("\n" + s.Run("get", "isisfabrics"))

	report, err := exec.Command(rig.Program(t, "kubectl-isis"), "check", "--all", recording).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != 1 {
		t.Errorf("check ended with %v, want exit code 1", err)
	}
	for _, r := range routers {
		if !strings.Contains(string(report), r.name) {
			t.Errorf("check does not name %s:\n%s", r.name, report)
		}
	}
}

// converged returns the newest copy of each LSP, once all routers reach each other.
func converged(recording string, routers int) ([]isis.LSP, error) {
	file, err := os.Open(recording)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	recorded, err := capture.Read(file)
	if err != nil {
		return nil, err
	}
	newest := map[isis.LSPID]isis.LSP{}
	for _, lsp := range recorded.LSPs {
		if lsp.Sequence >= newest[lsp.ID].Sequence {
			newest[lsp.ID] = lsp
		}
	}
	var lsps []isis.LSP
	for _, lsp := range newest {
		lsps = append(lsps, lsp)
	}
	if reached := len(lsdb.New(lsps, lsdb.Options{}).Reachable(lsps[0].ID.System)); reached < routers {
		return nil, fmt.Errorf("%d of %d routers reach each other", reached, routers)
	}
	return lsps, nil
}
