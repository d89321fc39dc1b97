package recording

import (
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"github.com/openconfig/ygot/ygot"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/isis/isistest"
)

// wantNoSecret looks for each secret as text, in hex, and in base64 at each alignment.
func wantNoSecret(t *testing.T, file string, secrets ...string) {
	t.Helper()
	bare := strings.NewReplacer(":", "", " ", "", ".", "").Replace(strings.ToLower(file))
	for _, secret := range secrets {
		found := strings.Contains(file, secret) || strings.Contains(bare, hex.EncodeToString([]byte(secret)))
		for shift := range 3 {
			found = found || strings.Contains(file, base64.StdEncoding.EncodeToString([]byte(secret[shift:][:(len(secret)-shift)/3*3])))
		}
		if found {
			t.Errorf("%q is in:\n%s", secret, file)
		}
	}
}

// recordScripted records a router that has one module, and the same answer to every Get.
func recordScripted(t *testing.T, module string, err error, updates ...*gnmi.Update) string {
	t.Helper()
	target := &gnmitest.Target{
		Models: []*gnmi.ModelData{{Name: module}},
		OnGet: func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
			if request.GetType() == gnmi.GetRequest_STATE && module == xeModule { // whose updates are all configuration
				return gnmitest.Reply(), nil
			}
			return gnmitest.Reply(updates...), err
		},
	}
	file, _ := record(t.Context(), t, gnmiclient.Config{Address: target.Serve(t, gnmitest.Listen(t)), TLS: gnmiclient.TLS{Plaintext: true}})
	return file
}

func at(path string) *gnmi.Path {
	parsed, err := ygot.StringToStructuredPath(path)
	if err != nil {
		panic(err)
	}
	return parsed
}

func leaf(path, value string) *gnmi.Update {
	return &gnmi.Update{Path: at(path), Val: stringValue(value)}
}

const (
	xeModule = "Cisco-IOS-XE-isis"
	ietfRoot = "/routing/control-plane-protocols/control-plane-protocol[type=ietf-isis:isis][name=core]/isis"
	ietfLSP  = ietfRoot + "/database/levels[level=2]/lsp[lsp-id=0000.0000.0001.00-00]"
	ocRoot   = "/network-instances/network-instance[name=DEFAULT]/protocols/protocol[identifier=ISIS][name=core]/isis"
	ocLSP    = ocRoot + "/levels/level[level-number=2]/link-state-database/lsp[lsp-id=0000.0000.0001.00-00]"
)

var ietfIdentity = gnmitest.JSON(at(ietfRoot), `{"system-id": "0000.0000.0001", "area-address": ["49.0001"], "level-type": "level-2"}`)

func TestAKeyInRawBytesIsBlankedHoweverTheyAreSpelledOrDamaged(t *testing.T) {
	authentication := isistest.TLV(10, []byte("\x01"+key))
	pdu := func(tlvs ...[]byte) []byte { return isistest.Fragment(1, 0, tlvs...).Encode() }
	sound := pdu(isistest.Support(), authentication, isistest.TLV(133, []byte(key)), isistest.Links(2))
	damaged := slices.Clone(sound)
	damaged[isis.HeaderLength+1] += uint8(len(authentication)) // the TLV before now covers the key
	purge := isistest.Fragment(1, 0, authentication)
	purge.Lifetime = 0

	for name, b := range map[string][]byte{
		"sound": sound, "damaged": damaged, "a purge": purge.Encode(), "cut": sound[:len(sound)-20],
		"padded": append(pdu(isistest.Support()), authentication...), "overrun": pdu([]byte{22, 255}, authentication),
	} {
		for spelling, value := range map[string]*gnmi.TypedValue{
			"colons": stringValue(strings.ReplaceAll(fmt.Sprintf("% x", b), " ", ":")),
			"spaces": stringValue(fmt.Sprintf("% X\n", b)),
			"0x":     stringValue(fmt.Sprintf("%#x", b)),
			"base64": stringValue(base64.StdEncoding.EncodeToString(b)),
			"bytes":  {Value: &gnmi.TypedValue_BytesVal{BytesVal: b}},
			"JSON":   {Value: &gnmi.TypedValue_JsonVal{JsonVal: fmt.Appendf(nil, `{"ietf-isis:raw-data": "%x"}`, b)}},
		} {
			t.Run(name+"/"+spelling, func(t *testing.T) {
				file := recordScripted(t, "ietf-isis", nil, ietfIdentity, &gnmi.Update{Path: at(ietfLSP + "/raw-data"), Val: value})
				wantNoSecret(t, file, key[:9])
				if replayed := replayFaithfully(t, file); (replayed.Err != nil) != (name == "cut") {
					t.Errorf("the replay ended with %v", replayed.Err)
				}
			})
		}
	}
}

func TestBytesThatAreNoKnownFormOfLSPAreLeftOut(t *testing.T) {
	tlvsAlone := isistest.TLV(10, []byte("\x01"+key))
	for _, value := range []string{hex.EncodeToString(tlvsAlone), "Authentication: " + key, fmt.Sprintf("%d", tlvsAlone)} {
		file := recordScripted(t, "ietf-isis", nil, ietfIdentity, leaf(ietfLSP+"/raw-data", value))
		if wantNoSecret(t, file, key[:9], value); !strings.Contains(file, "no LSP was recognized") {
			t.Errorf("it does not say what is missing:\n%s", file)
		}
	}
}

func TestAKeyInADecodedTreeIsLeftOut(t *testing.T) {
	inHex, inBase64 := hex.EncodeToString([]byte(key)), base64.StdEncoding.EncodeToString([]byte(key))
	ocIdentity := gnmitest.JSON(at(ocRoot+"/global/state"), `{"net": ["49.0001.0000.0000.0001.00"], "level-capability": "LEVEL_2"}`)
	for name, c := range map[string]struct {
		module  string
		updates []*gnmi.Update
	}{
		"ietf": {"ietf-isis", []*gnmi.Update{ietfIdentity, gnmitest.JSON(at(ietfLSP), fmt.Sprintf(`{"checksum": 54321, "authentication": {"authentication-key": %q},
			"unknown-tlvs": {"unknown-tlv": [{"value": %q, "type": 10}, {"type": 99, "value": "ca:fe"}]}}`, key, inHex))}},
		"ietf, leaf by leaf": {"ietf-isis", []*gnmi.Update{
			ietfIdentity, leaf(ietfLSP+"/authentication/authentication-key", key),
			leaf(ietfLSP+"/unknown-tlvs/unknown-tlv/value", inHex), leaf(ietfLSP+"/unknown-tlvs/unknown-tlv/type", "10"),
		}},
		"OpenConfig": {"openconfig-isis", []*gnmi.Update{ocIdentity, gnmitest.JSON(at(ocLSP), fmt.Sprintf(`{"state": {"checksum": 54321},
			"tlvs": {"tlv": [{"type": "AUTHENTICATION", "authentication": {"state": {"authentication-key": %q}}}]},
			"undefined-tlvs": {"undefined-tlv": [{"type": 10, "state": {"value": %q}}]}}`, key, inBase64))}},
		"OpenConfig, leaf by leaf": {"openconfig-isis", []*gnmi.Update{
			ocIdentity, leaf(ocLSP+"/tlvs/tlv[type=AUTHENTICATION]/authentication/state/authentication-key", key),
			{Path: at(ocLSP + "/undefined-tlvs/undefined-tlv[type=10]/state/value"), Val: &gnmi.TypedValue{Value: &gnmi.TypedValue_BytesVal{BytesVal: []byte(key)}}},
			{Path: at(ocLSP + "/state/checksum"), Val: &gnmi.TypedValue{Value: &gnmi.TypedValue_UintVal{UintVal: 54321}}},
		}},
	} {
		t.Run(name, func(t *testing.T) {
			file := recordScripted(t, c.module, nil, c.updates...)
			wantNoSecret(t, file, key, "54321")
			if replayed := replayFaithfully(t, file); len(replayed.LSPs) != 1 {
				t.Errorf("%d LSPs were replayed: %v", len(replayed.LSPs), replayed.Err)
			}
		})
	}
}

func TestConfigurationThatIsNotReadIsNotEvenNamed(t *testing.T) {
	const instance = "/native/router/isis"
	identity := gnmitest.JSON(at(instance), `{"net": [{"tag": "49.0001.0000.0000.0001.00"}], "domain-password": {"word": "hunter2hunter2"}, "is-type": {"levels": "level-2-only"}}`)
	for name, unasked := range map[string]*gnmi.Update{
		"a leaf":             leaf(instance+"/area-password[id=hunter2hunter2]/word", "hunter2hunter2"),
		"another tree":       gnmitest.JSON(at("/native"), `{"enable-password": "hunter2hunter2"}`),
		"no path":            gnmitest.JSON(nil, `{"area-password": ["hunter2hunter2"]}`),
		"text for a subtree": {Path: at("/native/router"), Val: &gnmi.TypedValue{Value: &gnmi.TypedValue_AsciiVal{AsciiVal: "area-password hunter2hunter2"}}},
		"text for the whole": leaf(instance+"/multi-part-tlv", "area-password hunter2hunter2"),
		"broken JSON":        gnmitest.JSON(at(instance), `{"area-password": "hunter2hunter2"`),
		"protobuf":           {Path: at(instance), Val: &gnmi.TypedValue{Value: &gnmi.TypedValue_ProtoBytes{ProtoBytes: []byte("hunter2hunter2")}}},
	} {
		t.Run(name, func(t *testing.T) {
			file := recordScripted(t, xeModule, nil, identity, unasked)
			wantNoSecret(t, file, "hunter2hunter2", "-password")
			replayFaithfully(t, file)
		})
	}
}

func TestARoutersErrorIsKeptWithoutTheLoginThatItEchoes(t *testing.T) {
	file := recordScripted(t, "ietf-isis", status.Error(codes.Internal, "no role for audit with "+password))
	wantNoSecret(t, file, password, "audit with")
	if err := replayFaithfully(t, file).Err; err == nil || !strings.Contains(err.Error(), "no role for") {
		t.Errorf("the replay ended with %v", err)
	}
}
