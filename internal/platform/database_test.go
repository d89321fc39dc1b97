package platform_test

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func recorded(t *testing.T, name string) string {
	t.Helper()
	folder := os.Getenv("ISIS_TEST_DATA")
	if folder == "" {
		t.Skip("ISIS_TEST_DATA is not set")
	}
	return string(must(os.ReadFile(filepath.Join(folder, "replies", name)))(t))
}

// readLevel2 reads the database out of a document.
func readLevel2(t *testing.T, module, instance, document string) ([]isis.LSP, error) {
	t.Helper()
	state := platform.State{Instance: instance, NetworkInstance: "DEFAULT", Levels: bothLevels}
	return scripted(t, serving(module, document)).driver.LSDB(t.Context(), state, isis.Level2)
}

func xrDatabase(t *testing.T, entries ...string) ([]isis.LSP, error) {
	t.Helper()
	return readLevel2(t, "Cisco-IOS-XR-clns-isis-oper", "core", `{"isis":{"instances":{"instance":[{"instance-name":"core",
		"levels":{"level":[{"level":"level2","detailed-lsps":{"detailed-lsp":[`+strings.Join(entries, ",")+`]}}]}}]}}}`)
}

func TestHolosRepliesWithoutRawDataGiveItsTopology(t *testing.T) {
	for file, want := range map[string]string{
		"holo-ietf-isis-topo2-1-rt1.json": "rt1:2 rt2:4 rt3:4 rt4:4 rt5:4 rt6:2",
		"holo-sr-enabled.json":            "rt1:1 rt2:2 rt3:3 rt4:2 rt5:1 rt6:2 rt7:1",
	} {
		db := lsdb.New(must(readLevel2(t, "ietf-isis", "test", recorded(t, file)))(t), lsdb.Options{})
		var adjacencies []string
		reachable := db.Reachable(db.Routers()[0].ID)
		for _, r := range db.Routers() {
			adjacencies = append(adjacencies, fmt.Sprintf("%s:%d", r.Hostname, r.Adjacencies))
			if !reachable[r.ID] || r.Support != lsdb.Hidden || len(r.MultiPart) > 0 || !slices.Equal(r.Areas, []isis.Area{"49.0000"}) {
				t.Errorf("%s: reachable is %t for %+v", file, reachable[r.ID], r)
			}
		}
		if got := strings.Join(adjacencies, " "); got != want {
			t.Errorf("%s: adjacencies are %s, want %s", file, got, want)
		}
	}
}

func TestRecordedIOSXRBodiesAreRead(t *testing.T) {
	var telemetry struct {
		Rows []struct {
			Keys struct {
				ID string `json:"lsp_id"`
			}
			Content json.RawMessage
		}
	}
	check(t, json.Unmarshal([]byte(recorded(t, "xr-mdt-isis-lsp.json")), &telemetry))
	var entries []string
	for _, row := range telemetry.Rows { // telemetry spells with _ what YANG does with -
		entries = append(entries, fmt.Sprintf(`{"lsp-id":%q,%s`, row.Keys.ID, strings.ReplaceAll(string(row.Content[1:]), "_", "-")))
	}
	for body := range strings.FieldsSeq(recorded(t, "lsdbparse-lab-lsp-bodies.hex")) {
		entries = append(entries, fmt.Sprintf(`{"lsp-id":%q,"lsp-body":%q}`, strings.ReplaceAll(body[:23], ":", ""), body))
	}
	var got []string
	for _, lsp := range must(xrDatabase(t, entries...))(t) {
		got = append(got, fmt.Sprint(lsp.ID, " ", lsp.Sequence, " ", lsp.Lifetime, " ", lsp.BadChecksum))
	}
	want := []string{
		"0000.4000.ce39.00-00 5158 1200 false", "0000.4000.ce39.02-00 3648 1200 false", "0000.4000.ce3a.00-00 6153 1200 false",
		"0151.0250.0001.00-00 1403 3217 false", "0151.0250.0002.00-00 559 2814 false",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("LSPs (-want +got):\n%s", diff)
	}
}

var keyedLSP = isis.LSP{
	Level: isis.Level2, ID: isis.LSPIDFrom([8]byte{5: 1, 7: 0xab}), Sequence: 7, Lifetime: 900, Flags: 3,
	Body: isis.AppendTLV(nil, 10, []byte("\x01area-key")),
}

func TestAnLSPIsReadInEverySpellingOrFailsTheWholeReading(t *testing.T) {
	body := keyedLSP.Encode()[isis.IDOffset:]
	entry := func(id, text string) string {
		return fmt.Sprintf(`{"lsp-id":%q,"lsp-header-data":{"lsp-holdtime":900,"lsp-length":%d,"lsp-attached-flag":"odd"},"lsp-body":%q}`, id, isis.IDOffset+len(body), text)
	}
	const id = "0000.0000.0001.00-AB"
	for _, text := range []string{fmt.Sprintf("% X", body), fmt.Sprintf("%#x", body), fmt.Sprintf("%x0000", body), base64.StdEncoding.EncodeToString(body)} {
		lsps, err := xrDatabase(t, entry(id, text))
		if err != nil || len(lsps) != 1 || !slices.Equal(lsps[0].Encode(), keyedLSP.Encode()) || lsps[0].BadChecksum {
			t.Errorf("%s: got %+v, %v", text, lsps, err)
		}
	}
	for want, bad := range map[string]string{
		"neither hex nor base64": entry(id, fmt.Sprintf("%x!", body)),
		"octets of":              entry(id, fmt.Sprintf("%x", body[:len(body)-1])),
		"no lsp-body":            entry(id, ""),
		"its bytes are those of": entry("0000.0000.0002.00-00", fmt.Sprintf("%x", body)),
		"not an LSP ID":          entry("r1.00-00", fmt.Sprintf("%x", body)),
		"shows no level-2 LSP":   "",
	} {
		_, err := xrDatabase(t, bad)
		if wantError(t, err, want); err != nil && (strings.Contains(err.Error(), "area-key") || strings.Contains(err.Error(), fmt.Sprintf("%x", "area"))) {
			t.Errorf("the error shows the key: %v", err)
		}
	}
}

func TestPurgesAndBadChecksumsReachTheCaller(t *testing.T) {
	purge, corrupt := keyedLSP, keyedLSP
	purge.ID.Fragment, purge.Lifetime, purge.Body = 0xac, 0, nil
	corrupt.ID.Fragment, corrupt.BadChecksum = 0xad, true
	eachPersonality(t, func(t *testing.T, p personality) {
		if p.database == platform.NoDatabase || p.spec.Platform == sim.EOS {
			t.Skip("it shows no lifetime")
		}
		l := newLab(t, p.spec)
		l.router.ServeLSPs([]isis.LSP{keyedLSP, purge, corrupt})
		got := l.level2()
		if len(got) != 3 || got[0].Purged() || !got[1].Purged() || got[1].Sequence != 7 || got[2].BadChecksum != p.showsBytes() {
			t.Errorf("got %+v", got)
		}
	})
}

func TestADecodedSourceKeepsWhatDecidesWhetherSubTLV30Counts(t *testing.T) {
	for name, c := range map[string]struct {
		capability []byte
		want       lsdb.Advert
	}{
		"plain":      {[]byte{192, 0, 2, 1, 0, 30, 0}, lsdb.Advertised},
		"S bit":      {[]byte{192, 0, 2, 1, 1, 30, 0}, lsdb.Absent},
		"D bit":      {[]byte{192, 0, 2, 1, 2, 30, 0}, lsdb.Absent},
		"length one": {[]byte{192, 0, 2, 1, 0, 30, 1, 0}, lsdb.Absent},
		// With no sub-TLV 30 in sight, the source may be one that hides it.
		"nowhere": {[]byte{192, 0, 2, 1, 0}, lsdb.Hidden},
	} {
		for _, kind := range []sim.Platform{sim.Junos, sim.IETFDecoded} {
			lsp := keyedLSP
			lsp.ID.Fragment, lsp.Body = 0, isis.AppendTLV(nil, 242, c.capability)
			l := newLab(t, sim.Spec{Platform: kind})
			l.router.ServeLSPs([]isis.LSP{lsp})
			if got := lsdb.New(l.level2(), lsdb.Options{}).Routers()[0].Support; got != c.want {
				t.Errorf("%s on platform %d: support is %d, want %d", name, kind, got, c.want)
			}
		}
	}
}

func TestAnUndefinedSubTLVKeepsItsTypeAndLengthWhateverItsValue(t *testing.T) {
	for _, value := range []string{"0x2a 0x2b", "2a2b"} { // the second passes for base64, of three octets
		document := strings.Replace(everyOpenConfigLeaf, `"length":1,"value":"Kg=="`, fmt.Sprintf(`"length":2,"value":%q`, value), 1)
		lsp := must(readLevel2(t, "openconfig-isis", "core", document))(t)[0]
		if want := isis.AppendTLV(nil, 242, []byte{192, 0, 2, 1, 3, 30, 0, 251, 2, 0, 0}); !bytes.Contains(lsp.Body, want) {
			t.Errorf("%s: the LSP is %x, want it to hold %x", value, lsp.Body, want)
		}
	}
}

func TestADatabaseFarOver4MiBIsReadWhole(t *testing.T) {
	l := backbone(t, sim.IETF, 2000) // about 14 MiB of JSON
	sameBytes := func(a, b isis.LSP) bool { return slices.Equal(a.Encode(), b.Encode()) }
	if got := l.level2(); len(got) < 2000 || !slices.EqualFunc(got, l.network.LSPs(isis.Level2, "dut"), sameBytes) {
		t.Errorf("the %d LSPs that were read are not the router's", len(got))
	}
}
