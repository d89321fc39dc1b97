package e2e

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	fabricspec "github.com/isisfabric/isis-fabric-operator/internal/spec"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

func manifest(kind, name, spec string) string {
	return fmt.Sprintf("---\napiVersion: isisfabric.io/v1alpha1\nkind: %s\nmetadata: {name: %s}\nspec: {%s}\n", kind, name, spec)
}

// dryRun gives two or more specs to kubectl apply, as the objects typed-0, typed-1 and
// so on. It returns those that the API server would store, as a list in JSON.
func dryRun(kind string, specs []string) (string, error) {
	var file strings.Builder
	for i, spec := range specs {
		file.WriteString(manifest(kind, fmt.Sprint("typed-", i), spec))
	}
	return rig.Shared.Kubectl(strings.NewReader(file.String()), "apply", "--namespace=default", "--dry-run=server", "-o=json", "-f", "-")
}

// wantAccepted also checks that the operator can read all that the API server lets in.
func wantAccepted(t *testing.T, specs []string) {
	t.Helper()
	stored, err := dryRun("IsisFabric", specs)
	rig.Must(t, err)
	var list v1alpha1.IsisFabricList
	rig.Must(t, json.Unmarshal([]byte(stored), &list))
	wantEqual(t, "the number of fabrics", len(list.Items), len(specs))
	for i, fabric := range list.Items {
		if _, err := fabricspec.Parse(&fabric); err != nil {
			t.Errorf("%s: %v", specs[i], err)
		}
	}
}

// wantRefused checks that each spec is refused with its advice.
func wantRefused(t *testing.T, kind string, advice map[string]string) {
	t.Helper()
	specs := slices.Sorted(maps.Keys(advice))
	_, err := dryRun(kind, specs)
	for i, spec := range specs {
		_, answer, _ := strings.Cut(fmt.Sprint(err), fmt.Sprintf(`"typed-%d" is invalid: `, i))
		if answer, _, _ = strings.Cut(answer, "\n"); !strings.Contains(answer, advice[spec]) {
			t.Errorf("%s: got %q, want a refusal with %q", spec, answer, advice[spec])
		}
	}
}

func inLevel(members string) string  { return "connection: {}, levels: [{level: 2, " + members + "}]" }
func inFabric(members string) string { return inLevel("enable: [22]") + ", " + members }
func inArea(area string) string      { return "connection: {}, levels: [{level: 1, area: " + area + "}]" }
func attested(members string) string { return inFabric("attestations: [{reason: r, " + members + "}]") }
func expiring(date string) string    { return attested("selector: {}, expires: " + date) }
func excluded(id string) string      { return inFabric("exclusions: [{reason: r, systemID: " + id + "}]") }

func selecting(expression string) string {
	return attested("selector: {matchExpressions: [{key: a, operator: Exists}, {key: role, " + expression + "}]}")
}

const longestArea = "47.0005.80ff.f800.0000.0108.0001"

func TestValidationAcceptsWhatPeopleType(t *testing.T) {
	t.Parallel()
	specs := []string{
		inLevel(`enable: [22, "135", SRv6-Locator, neighbor/43, "0xDE", Neighbor/0x10], disable: [138]`),
		`connection: {}, levels: [{level: 1, area: "49.0AbC"}, {level: 1, area: "490002"}, {level: 1}, {level: 2}]`,
		inFabric(`attestations: [{systemIDs: ["0000.0000.00aB", "0000000000Ac"], codepoints: ["22"], reason: r, expires: "2027-06-30T00:00:00+02:00"}]`),
		inFabric(`rollout: {canary: 0, batchSize: 100%, soak: 0s}, interval: 1s, forgetAfter: 1h30m, resyncInterval: 1.5m`),
		inFabric(`rollout: {batchSize: 3}`),
		expiring(`2027-06-30`), expiring(`"2028-02-29"`), expiring(`2027-06-30T23:59:59.5-08:00`),
		inArea(longestArea),
		inArea(`"49000100000000000700"`), // an area that would look like a NET with its dots
		selecting(`operator: In, values: [core]`), selecting(`operator: NotIn, values: [a, b]`), selecting(`operator: DoesNotExist, values: []`),
	}
	for c := range isis.MultiPart().All() {
		entry, _ := isis.Lookup(c)
		specs = append(specs, inLevel(fmt.Sprintf("enable: [%s, %s]", c, strings.ToUpper(entry.Name))))
	}
	wantAccepted(t, specs)

	routers := []string{`fabric: core, address: "r1:1", instance: "0", platform: junos`}
	for _, address := range []string{"r1.example.net:57400", "R1:1", "192.0.2.1:57400", "[2001:DB8::1]:65535"} {
		routers = append(routers, fmt.Sprintf("fabric: core, address: %q", address))
	}
	_, err := dryRun("IsisRouter", routers)
	rig.Must(t, err)
}

func TestValidationSaysWhatToWriteInstead(t *testing.T) {
	t.Parallel()
	wantRefused(t, "IsisFabric", map[string]string{
		inLevel(`enable: [999]`):                                                   "write",
		inLevel(`enable: [srv6]`):                                                  "write",
		inLevel(`enable: [137]`):                                                   "marked N",
		inLevel(`enable: [22], disable: [Extended-IS-Reachability]`):               "both",
		inLevel(`area: "49.0001"`):                                                 "level 2 has no areas",
		inLevel(`bigTLV: Enabled`):                                                 "add spec.bigTLVCodepoints",
		`connection: {}, levels: [{level: 1, area: "49.001"}]`:                     `as in "49.0001"`,
		`connection: {}, levels: [{level: 2}, {level: 2}]`:                         "merge the two",
		`connection: {}, levels: [{level: 3}]`:                                     "write level: 1 or level: 2",
		inFabric(`exclusions: [{systemID: "0000.0000", reason: r}]`):               `as in "0000.0000.0007"`,
		inFabric(`attestations: [{reason: r}]`):                                    "systemIDs or a selector",
		inFabric(`interval: 500ms`):                                                "write 1s or more",
		inFabric(`forgetAfter: 1d`):                                                "as in 30s",
		inFabric(`rollout: {soak: -5s}`):                                           "as in 30s",
		inFabric(`rollout: {batchSize: 0}`):                                        "at least 1",
		inFabric(`rollout: {batchSize: 101%}`):                                     "1% to 100%",
		inFabric(`bigTLVCodepoints: {container: 22, capability: 251}`):             "assigned",
		`levels: [{level: 2}], connection: {tls: {plaintext: true, caSecret: ca}}`: "remove either",
	})
	routers := map[string]string{
		`fabric: core, address: "r1:1", instance: 0`:                         `as in instance: "0"`,
		`fabric: core, address: "r1:1", systemID: 49.0001.0000.0000.0007.00`: `write only its system ID, "0000.0000.0007"`,
	}
	for _, address := range []string{"r1", "r1:0", "r1:65536", "2001:db8::1:57400", "[r1]:1", "192.0.2.256:1", "unix:///run/x:1", "r1:57400\n", " r1:1"} {
		routers[fmt.Sprintf("fabric: core, address: %q", address)] = "write HOST:PORT"
	}
	wantRefused(t, "IsisRouter", routers)
}

func TestValidationNamesWhatWasTypedInPlaceOfTheRightThing(t *testing.T) {
	t.Parallel()
	const operators = "In or NotIn with values"
	wantRefused(t, "IsisFabric", map[string]string{
		`connection: {}, levels: [{level: "2"}]`:       "level: 2, without quotes",
		`connection: {}, levels: [{level: level-1-2}]`: "write an entry for each",
		inArea(`49.0001`):                                  "must be of type string",
		inArea(`49.0001.0000.0000.0007.00`):                `this is a NET, which ends in a system ID and 00: write only its area, "49.0001"`,
		inArea(`49.1921.6800.100A.00`):                     `write only its area, "49"`,
		inArea(longestArea + `.0000.0000.0007.00`):         `write only its area, "` + longestArea + `"`,
		excluded(`49.0001.0000.0000.0007.00`):              `this is a NET, which begins with an area: write only its system ID, "0000.0000.0007"`,
		excluded(longestArea + `.0000.0000.0007.00`):       `write only its system ID, "0000.0000.0007"`,
		excluded(`0000.0000.0007.00-00`):                   `an LSP or a neighbor: write only its system ID, "0000.0000.0007"`,
		excluded(`0000.0000.0007.`):                        "not a system ID",
		attested(`systemIDs: [49.0001.0000.0000.0007.00]`): "this is a NET",
		inLevel(`enable: [neighbor]`):                      "write the TLVs that it covers, 22, 23, 222, 223",
		inLevel(`disable: [Prefix-TLVs]`):                  "27, 135, 235, 236, 237",
		attested(`selector: {}, codepoints: [srlg]`):       "138, 238",
		expiring(`30.06.2027`):                             "as in 2027-06-30",
		expiring(`2027-02-29`):                             "as in 2027-06-30",
		expiring(`2027-06-30T18:00:00`):                    "a time with its zone",
		expiring(`2027-06-30T24:00:00Z`):                   "as in 2027-06-30",
		attested(`software: {os: iosxr, from: 7.9}`):       "must be of type string",
		attested(`software: {os: iosxr, from: "7.9"}`):     `from: Invalid value: not a release of IOS XR: write a whole release in quotes, such as "7.9.1"`,
		selecting(`operator: in, values: [core]`):          operators,
		selecting(`operator: In`):                          operators,
		selecting(`operator: Exists, values: [core]`):      operators,
		inFabric(`rollout: {canarySelector: {matchExpressions: [{key: a, operator: Equals, values: [b]}]}}`): operators,
	})
}

func TestValidationAgreesWithTheOperatorOnEveryRelease(t *testing.T) {
	t.Parallel()
	typed := []string{
		"7.9", "7.9.x", "latest", " 7.9.1\u00a0", "V7.9.1", "24.4.1.26I", "6.6.3-80", "7.5.2 LNT", "17.05.01a", "17.18.01prd21", "17.18.01.0.1186",
		"Cisco IOS Software [Dublin], Catalyst L3 Switch Software (CAT9K_IOSXE), Version 17.12.4, RELEASE SOFTWARE (fc3)",
		"TiMOS-B-23.10.R1 both/x86_64 Nokia 7750 SR\nand a second line", "23.10r1", "21.4R3-S3.4", "13.2X51-D35", "24.2r1-evo",
		"4.33.1.1M", "4.30.0F-31408673.4300F (engineering build)", "v24.10.1-492-gf8858c5836",
	}
	var accepted []string
	refused := map[string]string{}
	for _, os := range software.OSes() {
		for _, release := range append(typed, os.Example()) {
			spec := attested(fmt.Sprintf("software: {os: %s, from: %q}", os, release))
			if _, err := software.Parse(os, release); err == nil {
				accepted = append(accepted, spec)
			} else {
				refused[spec] = fmt.Sprintf("%s: write a whole release in quotes, such as %q", os.Title(), os.Example())
			}
		}
		refused[attested(fmt.Sprintf("software: {os: %s, from: %q, before: soon}", os, os.Example()))] = "software.before"
	}
	wantAccepted(t, append(accepted,
		attested(`software: {os: eos, from: "4.33.1F", before: "4.34.0F"}`), attested(`software: {os: eos, from: "4.33.1F", before: ""}`)))
	wantRefused(t, "IsisFabric", refused)
}

// The API server also limits what the rules may cost on one object.
func TestAFabricWithAsManyAttestationsAsAllowedIsAccepted(t *testing.T) {
	t.Parallel()
	const one = `{reason: r, expires: 2027-06-30, software: {os: sros, from: 23.10.R1, before: 26.3.R1}, systemIDs: [0000.0000.0007],
  selector: {matchExpressions: [{key: a, operator: In, values: [b]}]}, codepoints: [22]}, `
	wantAccepted(t, []string{inFabric("attestations: [" + strings.Repeat(one, 256) + "]"), inLevel("")})
}

func TestAFaultThatValidationCannotSeeStallsTheFabric(t *testing.T) {
	s := newSite(t)
	s.Apply(`attestations: [{selector: {matchLabels: {role: "core router"}}, reason: r}, {software: {os: iosxr, from: 24.1.1, before: 7.9.1}, reason: r}]`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonInvalidSpec, "spec.attestations[0]", "core router", "spec.attestations[1]", "make before a later release")
}
