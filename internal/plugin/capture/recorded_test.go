package capture

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
)

// contents is what two decoders must agree on in one LSP.
type contents struct {
	Hostnames, Neighbors, Prefixes []string
	BadChecksum                    bool
}

func TestRecordedCapturesAgreeWithTshark(t *testing.T) {
	paths := Data(t, "captures/*")
	ours := map[string]contents{}
	// In a cooked capture tshark misses the frames that the host sent.
	mayBeMissed := map[string]bool{}
	for _, path := range paths {
		for _, lsp := range readFile(t, path).LSPs {
			key := fmt.Sprintf("%d %s 0x%08x %t", 16+2*lsp.Level, lsp.ID, lsp.Sequence, lsp.Purged()) + checksumOf(lsp)
			_, elsewhere := ours[key]
			ours[key], mayBeMissed[key] = contentsOf(t, lsp), strings.Contains(path, "-sll") && (!elsewhere || mayBeMissed[key])
		}
	}
	theirs := tsharkContents(t, merged(t, paths))
	for key := range ours {
		if _, seen := theirs[key]; !seen && mayBeMissed[key] {
			delete(ours, key)
		}
	}
	if diff := cmp.Diff(theirs, ours, cmpopts.EquateEmpty(), cmpopts.SortSlices(strings.Compare)); diff != "" || len(theirs) == 0 {
		t.Errorf("(-tshark +ours):\n%s", diff)
	}
	t.Logf("compared %d LSPs from %d files", len(theirs), len(paths))
}

func readFile(t *testing.T, path string) *Capture {
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	c, err := Read(file)
	if err := errors.Join(err, file.Close()); err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	if len(c.Warnings) > 0 {
		t.Errorf("%s: %q", path, c.Warnings)
	}
	return c
}

// merged makes one file of all, since tshark is slow to start.
func merged(t *testing.T, paths []string) string {
	if _, err := exec.LookPath("mergecap"); err != nil {
		t.Skip("tshark's mergecap is not installed")
	}
	path := filepath.Join(t.TempDir(), "all.pcapng")
	if out, err := exec.CommandContext(t.Context(), "mergecap", append([]string{"-a", "-w", path}, paths...)...).CombinedOutput(); err != nil {
		t.Fatalf("mergecap: %v: %s", err, out)
	}
	readFile(t, path) // Wireshark's own pcapng, with every link type in one file
	return path
}

func checksumOf(lsp isis.LSP) string {
	if lsp.Purged() {
		return ""
	}
	return fmt.Sprintf("0x%04x", lsp.Checksum)
}

func contentsOf(t *testing.T, lsp isis.LSP) contents {
	c := contents{BadChecksum: lsp.BadChecksum}
	for tlv, err := range lsp.TLVs() {
		items, itemErr := isis.AppendItems(nil, tlv)
		if err := errors.Join(err, itemErr); err != nil {
			t.Errorf("%s: %v", lsp.ID, err)
		}
		if tlv.Type == isis.TypeHostname {
			c.Hostnames = append(c.Hostnames, string(tlv.Value))
		}
		for _, item := range items {
			subject, _, _ := strings.Cut(item.Key(), " ")
			switch item.Type {
			case 2, 22, 222:
				c.Neighbors = append(c.Neighbors, subject)
			case 128, 130:
				address, _, _ := strings.Cut(subject, "/") // tshark has no field for the mask
				c.Prefixes = append(c.Prefixes, address)
			case 27, 135, 235, 236, 237:
				c.Prefixes = append(c.Prefixes, subject)
			}
		}
	}
	return c
}

func tsharkContents(t *testing.T, path string) map[string]contents {
	const (
		id, sequence, life     = "isis.lsp.lsp_id", "isis.lsp.sequence_number", "isis.lsp.remaining_life"
		checksum, status       = "isis.lsp.checksum", "isis.lsp.checksum.status"
		hostname, narrowPrefix = "isis.lsp.hostname", "isis.lsp.ip_reachability.ipv4_prefix"
		narrow, wide           = "isis.lsp.eis_neighbors.is_neighbor", "isis.lsp.ext_is_reachability.is_neighbor_id"
	)
	prefixes := [][]string{
		{"isis.lsp.ext_ip_reachability.ipv4_prefix", "isis.lsp.ext_ip_reachability.prefix_length"},
		{"isis.lsp.ipv6_reachability.ipv6_prefix", "isis.lsp.ipv6_reachability.prefix_length"},
		{"isis.lsp.srv6_locator.locator", "isis.lsp.srv6_locator.locator_size"},
	}
	fields := append(slices.Concat(prefixes...), "isis.type", id, sequence, life, checksum, status, hostname, narrowPrefix, narrow, wide)
	all := map[string]contents{}
	for _, p := range Tshark(t, path, "isis.lsp", fields...) {
		c := contents{Hostnames: p[hostname], Neighbors: append(p[narrow], p[wide]...), Prefixes: p[narrowPrefix], BadChecksum: slices.Contains(p[status], "0")}
		for _, pair := range prefixes {
			for i, address := range p[pair[0]] {
				c.Prefixes = append(c.Prefixes, address+"/"+p[pair[1]][i])
			}
		}
		key := fmt.Sprintf("%s %s %s %t", p["isis.type"][0], p[id][0], p[sequence][0], p[life][0] == "0")
		if p[life][0] != "0" {
			key += p[checksum][0]
		}
		all[key] = c
	}
	return all
}
