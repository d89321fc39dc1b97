//go:build interop

package interop

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/probe"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// holo shows each LSP twice: as bytes, and as its own decoder understood them.
// With the bytes taken out on the way, the driver must rebuild the same network.
func TestHolosDecodedDatabaseAgreesWithItsBytes(t *testing.T) {
	n := startHoloNetwork(t)
	n.sender.start()
	r := n.routers[0]
	stub, rawData := r.stub(), regexp.MustCompile(`"raw-data": *"[^"]*",`)
	filter := &gnmitest.Target{Models: []*gnmi.ModelData{{Name: "ietf-isis"}}, OnGet: func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
		reply, err := stub.Get(t.Context(), request)
		for _, notification := range reply.GetNotification() {
			for i, u := range notification.GetUpdate() {
				notification.Update[i] = gnmitest.JSON(u.GetPath(), rawData.ReplaceAllString(string(u.GetVal().GetJsonIetfVal()), ""))
			}
		}
		return reply, err
	}}
	filtered, err := gnmiclient.New(gnmiclient.Config{Address: filter.Serve(t, gnmitest.Listen(t)), TLS: gnmiclient.TLS{Plaintext: true}}, gnmiclient.Options{})
	rig.Must(t, err)
	defer filtered.Close()

	want := []string{
		"level 1: holo1 in [49.0001] next to [0000.0000.0003]",
		"level 1: holo3 in [49.0001] next to [0000.0000.0001]",
		"level 2: holo1 in [49.0001] next to [0000.0000.0002 0000.0000.0004]",
		"level 2: holo2 in [49.0002] next to [0000.0000.0001 0000.0000.0004 0000.0000.0005]",
		"level 2: frr4 in [49.0001] next to [0000.0000.0001 0000.0000.0002]",
		"level 2: sender5 in [49.0005] next to [0000.0000.0002]",
	}
	for client, wantRebuilt := range map[*gnmiclient.Client]bool{r.client(): false, filtered: true} {
		rig.Eventually(t, func() error {
			reading := probe.Read(t.Context(), client, platform.Target{})
			got := topology(reading.LSPs)
			if !slices.Equal(got, want) || (reading.LSPs[0].Omits&isis.OmitsBytes != 0) != wantRebuilt {
				return cmp.Or(reading.Err, fmt.Errorf("rebuilt is to be %t, and the network is %q", wantRebuilt, got))
			}
			return nil
		})
	}
}

func topology(lsps []isis.LSP) (lines []string) {
	for _, level := range []isis.Level{isis.Level1, isis.Level2} {
		ofLevel := slices.DeleteFunc(slices.Clone(lsps), func(lsp isis.LSP) bool { return lsp.Level != level })
		for _, r := range lsdb.New(ofLevel, lsdb.Options{}).Routers() {
			lines = append(lines, fmt.Sprintf("level %d: %s in %s next to %s", level, r.Hostname, r.Areas, r.Neighbors))
		}
	}
	return lines
}
