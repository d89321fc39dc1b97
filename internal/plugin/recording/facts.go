package recording

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/probe"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Facts states a reading in lines that a person can compare with the router's
// CLI, and that a test can compare with a replay.
func Facts(reading probe.Reading) []string {
	var facts []string
	add := func(format string, args ...any) {
		facts = append(facts, strings.TrimSpace(text.Printable(fmt.Sprintf(format, args...), longestText)))
	}
	if s := reading.State; s != nil {
		add("platform %s", s.Platform)
		if s.Software.Release != "" {
			add("software %s %s", s.Software.OS, s.Software.Release)
		}
		add("instance %s", s.Instance)
		if s.NetworkInstance != "" {
			add("network instance %s", s.NetworkInstance)
		}
		add("system ID %s, levels %d, areas %s", s.SystemID, s.Levels, s.Areas)
		if s.PICS != (isis.PICS{}) {
			add("PICS supports %d codepoints and denies [%s]", len(slices.Collect(s.PICS.Supported.All())), s.PICS.Denied)
		}
		add("switches: %d", len(s.Switches))
		for _, sw := range s.Switches {
			add("switch %s is %s", sw.Label(), sw.Position())
		}
		for _, a := range s.Alarms {
			add("TLV %s at level %d: %d originated, %d truncated, %d received", a.Codepoint, a.Level, a.Originated, a.Truncated, a.Received)
		}
		for _, level := range s.Levels {
			if count, sum := digest(reading.LSPs, level); count > 0 {
				add("level %d has %s, with digest %x", level, text.Count(count, "LSP"), sum[:8])
			}
		}
	}
	if reading.Err != nil {
		add("failed: %s", reading.Err)
	}
	return facts
}

// digest sums up a level's LSPs. It leaves out whatever a recording may blank,
// since a digest of a key would let it be guessed.
func digest(lsps []isis.LSP, level isis.Level) (count int, sum []byte) {
	hash := sha256.New()
	for _, lsp := range lsps {
		if lsp.Level != level {
			continue
		}
		count++
		fmt.Fprintf(hash, "%s %d %d %d %t\n", lsp.ID, lsp.Sequence, lsp.Lifetime, lsp.Flags, lsp.BadChecksum)
		if !lsp.BadChecksum && !lsp.Purged() {
			body := slices.Clone(lsp.Body)
			blankKeys(body)
			fmt.Fprintf(hash, "%x\n", body)
		}
	}
	return count, hash.Sum(nil)
}
