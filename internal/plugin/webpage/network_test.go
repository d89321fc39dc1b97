package webpage_test

import (
	"bytes"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/webpage"
)

var written = time.Date(2026, time.January, 1, 9, 30, 0, 0, time.UTC)

// network is made of routers, numbered from 0, none of which shows support.
type network struct {
	names []string
	links map[int][]int
	// sids counts the SRv6 End.X SIDs of a link, by its near and far end. Nine fit in a TLV.
	sids map[[2]int]int
}

// carrier returns a grid of sites, each with two core routers and a ring of
// six edge routers. A core router near the middle sends a link in two
// parts. Two other links are almost full.
func carrier(sites int) *network {
	const perSite = 8
	n := &network{links: map[int][]int{}, sids: map[[2]int]int{}}
	across := 1
	for across*across < 2*sites {
		across++
	}
	for site := range sites {
		first := site * perSite
		for i := range perSite {
			name := fmt.Sprintf("core%d.s%02d", i+1, site+1)
			if i >= 2 {
				name = fmt.Sprintf("pe%d.s%02d", i-1, site+1)
			}
			n.names = append(n.names, name)
			n.link(first+i, first+(i+1)%perSite)
		}
		if site%across > 0 {
			n.link(first, first-perSite+1)
		}
		if site >= across {
			n.link(first+1, first-across*perSite)
		}
	}
	sender := min(sites/2+across/2, sites-1) * perSite
	n.sids[[2]int{sender, slices.Min(n.links[sender])}] = 14
	n.sids[[2]int{3, 4}] = 8
	n.sids[[2]int{len(n.names) - 2, len(n.names) - 3}] = 9
	return n
}

func (n *network) link(a, b int) {
	n.links[a], n.links[b] = append(n.links[a], b), append(n.links[b], a)
}

var linkKey = slices.Concat(TLV(4, Hex("00000001 00000002")), TLV(6, Hex("0a000001")), TLV(8, Hex("0a000002")))

func (n *network) lsps() (lsps []isis.LSP) {
	for i, name := range n.names {
		body := [][]byte{Areas("49.0001"), TLV(137, []byte(name))}
		for _, far := range n.links[i] {
			var sids [][]byte
			for algorithm := range n.sids[[2]int{i, far}] {
				sids = append(sids, TLV(43, []byte{0, byte(128 + algorithm), 0, 0, 5}, Hex("20010db8"), make([]byte, 11), []byte{byte(algorithm), 0}))
			}
			if len(sids) == 0 {
				body = append(body, Links(far+1))
			}
			for part := range slices.Chunk(sids, 9) {
				body = append(body, TLV(22, Neighbor(Node(far+1, 0), 10, linkKey, slices.Concat(part...))))
			}
		}
		lsps = append(lsps, Fragment(i+1, 0, body...))
	}
	return lsps
}

func audited(t testing.TB, lsps []isis.LSP) *audit.Report {
	t.Helper()
	report, err := audit.Run(audit.Input{LSPs: lsps, CSNPs: capturetest.CSNPs(lsps)}, audit.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func (n *network) page(t testing.TB) *webpage.Page {
	t.Helper()
	return webpage.FromAudit("Capture backbone.pcap", audited(t, n.lsps()))
}

func html(t testing.TB, p *webpage.Page) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := p.Write(&b, written); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}
