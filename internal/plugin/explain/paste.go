package explain

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

const (
	// mostAttested is the schema's limit on the system IDs of one attestation.
	mostAttested   = 256
	attestationFor = 90 * 24 * time.Hour
)

// whereToPaste goes with a snippet that has its key only if the list is new: a
// second key would replace the entries that are there.
func whereToPaste(field string, entries int) string {
	if entries == 0 {
		return "Add this to the fabric's spec, with your reason:"
	}
	return "Add this to spec." + field + ", with your reason:"
}

// attestations vouches for no more than the gates need.
func attestations(routers []culprit, withKey bool, now time.Time) string {
	var needs []isis.Set
	needing := map[isis.Set][]culprit{}
	for _, r := range routers {
		need := r.lacks.Intersect(isis.MultiPart())
		if needing[need] == nil {
			needs = append(needs, need)
		}
		needing[need] = append(needing[need], r)
	}
	var yaml strings.Builder
	if withKey {
		yaml.WriteString("  attestations:\n")
	}
	expires := now.Add(attestationFor).UTC().Truncate(24 * time.Hour).Format(time.RFC3339)
	for _, need := range needs {
		for some := range slices.Chunk(needing[need], mostAttested) {
			yaml.WriteString("    - systemIDs:\n")
			for _, r := range some {
				fmt.Fprintf(&yaml, "        - %s\n", r.yamlID())
			}
			fmt.Fprintf(&yaml, "      codepoints: [%s]\n      reason: \"TODO: the test or change that shows it\"\n      expires: %q\n", need, expires)
		}
	}
	return yaml.String()
}

func exclusions(routers []culprit, withKey bool) string {
	var yaml strings.Builder
	if withKey {
		yaml.WriteString("  exclusions:\n")
	}
	for _, r := range routers {
		fmt.Fprintf(&yaml, "    - systemID: %s\n      reason: \"TODO: why it is gone\"\n", r.yamlID())
	}
	return yaml.String()
}

// yamlID keeps the router's own word, its hostname, in a comment that it cannot leave.
func (c culprit) yamlID() string {
	if name := BlockerName(c.Blocker); name != c.SystemID {
		return fmt.Sprintf("%q # %s", c.SystemID, text.Printable(name, 64))
	}
	return fmt.Sprintf("%q", c.SystemID)
}
