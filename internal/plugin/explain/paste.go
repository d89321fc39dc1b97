package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// The schema's limits: on the system IDs of one attestation, and on the two lists.
const (
	mostAttested     = 256
	mostAttestations = 256
	mostExclusions   = 2048
)

// attestationFor bounds an attestation by system ID, which would outlive a downgrade.
const attestationFor = 90 * 24 * time.Hour

// whereToPaste goes with a snippet that has its key only if the list is new: a
// second key would replace the entries that are there.
func whereToPaste(field string, entries int) string {
	if entries == 0 {
		return "Add this to the fabric's spec, and replace each TODO with your reason:"
	}
	return "Add this to spec." + field + ", and replace each TODO with your reason:"
}

// attestation is one entry to offer. It goes by system ID if releases is zero.
type attestation struct {
	releases software.Range
	routers  []Culprit
}

func (a attestation) byRelease() bool { return a.releases.OS != "" }

// attestations covers the routers in at most room entries, or returns nil. It
// goes by release where it can. If that takes too many entries, the rarest
// releases go by system ID instead.
func attestations(routers []Culprit, room int) []attestation {
	var byRelease []attestation
	var rest []Culprit
	index := map[software.Software]int{}
	for _, r := range routers {
		if i, seen := index[r.runs]; seen {
			byRelease[i].routers = append(byRelease[i].routers, r)
		} else if only, ordered := software.Only(r.runs); ordered {
			index[r.runs], byRelease = len(byRelease), append(byRelease, attestation{only, []Culprit{r}})
		} else {
			rest = append(rest, r)
		}
	}
	slices.SortStableFunc(byRelease, func(a, b attestation) int { return cmp.Compare(len(a.routers), len(b.routers)) })
	for len(byRelease) > 0 && len(byRelease)+len(bySystemID(rest)) > room {
		byRelease, rest = byRelease[1:], append(rest, byRelease[0].routers...)
	}
	slices.SortFunc(byRelease, func(a, b attestation) int {
		return cmp.Or(cmp.Compare(a.releases.OS, b.releases.OS), compareReleases(a.routers[0].runs, b.routers[0].runs))
	})
	if all := slices.Concat(byRelease, bySystemID(rest)); len(all) <= room {
		return all
	}
	return nil
}

// bySystemID keeps routers with different needs apart, to vouch for no more than each needs.
func bySystemID(routers []Culprit) []attestation {
	var entries []attestation
	filling := map[isis.Set]int{}
	for _, r := range routers {
		need := r.lacks.Intersect(isis.MultiPart())
		if i, begun := filling[need]; begun && len(entries[i].routers) < mostAttested {
			entries[i].routers = append(entries[i].routers, r)
		} else {
			filling[need], entries = len(entries), append(entries, attestation{routers: []Culprit{r}})
		}
	}
	return entries
}

func attestationsYAML(entries []attestation, withKey bool, now time.Time) string {
	var yaml strings.Builder
	if withKey {
		yaml.WriteString("  attestations:\n")
	}
	for _, e := range entries {
		if e.byRelease() {
			fmt.Fprintf(&yaml, "    - software: {os: %s, from: %q, before: %q} # %s\n", e.releases.OS, e.releases.From, e.releases.Before, text.Count(len(e.routers), "router"))
		} else {
			yaml.WriteString("    - systemIDs:\n")
		}
		var need isis.Set
		for _, r := range e.routers {
			if need = need.Union(r.lacks.Intersect(isis.MultiPart())); !e.byRelease() {
				fmt.Fprintf(&yaml, "        - %s\n", r.yamlID())
			}
		}
		if need != isis.MultiPart() {
			fmt.Fprintf(&yaml, "      codepoints: [%s]\n", need)
		}
		yaml.WriteString("      reason: \"TODO: the test or change that shows it\"\n")
		if !e.byRelease() {
			fmt.Fprintf(&yaml, "      expires: %q\n", now.Add(attestationFor).UTC().Truncate(24*time.Hour).Format(time.RFC3339))
		}
	}
	return yaml.String()
}

func exclusions(routers []Culprit, withKey bool) string {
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
func (c Culprit) yamlID() string {
	if name := BlockerName(c.Blocker); name != c.SystemID {
		return fmt.Sprintf("%q # %s", c.SystemID, text.Printable(name, longestHostname))
	}
	return fmt.Sprintf("%q", c.SystemID)
}
