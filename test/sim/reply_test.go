package sim_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// get returns an error's code, or each update as the length of its prefix, its last name and its value.
func get(t *testing.T, client gnmi.GNMIClient, path string) string {
	reply, err := client.Get(t.Context(), &gnmi.GetRequest{Path: []*gnmi.Path{pathOf(path)}, Encoding: gnmi.Encoding_JSON_IETF})
	if err != nil {
		return status.Code(err).String()
	}
	var lines []string
	for _, n := range reply.GetNotification() {
		for _, u := range n.GetUpdate() {
			elems := u.GetPath().GetElem()
			lines = append(lines, fmt.Sprintf("%d %s %s", len(n.GetPrefix().GetElem()), elems[len(elems)-1].GetName(), u.GetVal().GetJsonIetfVal()))
		}
	}
	return strings.Join(lines, "; ")
}

// The drivers' tests would pass for nothing if a quirk changed no reply.
func TestEachQuirkShowsInTheReply(t *testing.T) {
	const entry, absent = xr + "/disable-levels/disable-level[level-number=2]", xr + "/disable/neighbor"
	for _, c := range []struct {
		quirks     sim.Quirks
		path, want string
	}{
		{sim.Quirks{}, entry, `0 disable-level {"level-number":2,"neighbor":[null]}`},
		{sim.Quirks{LeafByLeaf: true}, entry, `0 level-number 2; 0 neighbor [null]`},
		{sim.Quirks{Prefix: true}, entry, `6 disable-level {"level-number":2,"neighbor":[null]}`},
		{sim.Quirks{QuotedNumbers: true}, entry, `0 disable-level {"level-number":"2","neighbor":[null]}`},
		{sim.Quirks{WrapEntries: true}, entry, `0 disable-level [{"level-number":2,"neighbor":[null]}]`},
		{sim.Quirks{UnknownFields: true}, entry, `0 disable-level {"level-number":2,"neighbor":[null],"example-future:extra":{"counter":false,"names":["a",1]}}`},
		{sim.Quirks{}, xr + "/disable", `0 disable {}`},
		{sim.Quirks{BareWithoutValue: true}, xr + "/disable", `0 disable `},
		{sim.Quirks{}, absent, "Unknown"},
		{sim.Quirks{Absent: sim.AbsentNotFound}, absent, "NotFound"},
		{sim.Quirks{Absent: sim.AbsentEmptyValue}, absent, "0 neighbor {}"},
		{sim.Quirks{Absent: sim.AbsentNoUpdate}, absent, ""},
		{sim.Quirks{}, xr + "/enable", "Internal"},
		{sim.Quirks{UnknownPathNotFound: true}, xr + "/enable", "NotFound"},
	} {
		n := network(t, sim.Spec{Name: "a", Platform: sim.IOSXR, Quirks: c.quirks})
		check(t, n.Router("a").SetConfig(`{"disable":{},"disable-levels":{"disable-level":[{"level-number":2,"neighbor":[null]}]}}`))
		if got := get(t, connect(t, n), c.path); got != c.want {
			t.Errorf("%+v:\ngot  %s\nwant %s", c.quirks, got, c.want)
		}
	}
}

func TestNamesNumbersAndBytesAreSpelledAsAsked(t *testing.T) {
	const body = "Cisco-IOS-XR-clns-isis-oper /isis/instances/instance/levels/level/detailed-lsps/detailed-lsp/lsp-body"
	for _, c := range []struct {
		platform   sim.Platform
		quirks     sim.Quirks
		path, want string
	}{
		{sim.IOSXE, sim.Quirks{}, xe, `{"Cisco-IOS-XE-isis:disable":`},
		{sim.IOSXE, sim.Quirks{Unqualified: true}, xe, `{"disable":`},
		{sim.IETF, sim.Quirks{}, own, `"truncated":"1"`},
		{sim.IETF, sim.Quirks{BareNumbers: true}, own, `"truncated":1`},
		{sim.IOSXR, sim.Quirks{}, body, `"00:00:00:00:00:01:00:00:`},
		{sim.IOSXR, sim.Quirks{LSPText: sim.PlainHex}, body, `"0000000000010000`},
		{sim.IOSXR, sim.Quirks{LSPText: sim.Base64}, body, `"AAAAAAAB`},
		{sim.Junos, sim.Quirks{}, "openconfig /network-instances", "Unimplemented"},
	} {
		n := network(t, sim.Spec{Name: "a", Platform: c.platform, Quirks: c.quirks, GenerationOff: true}, sim.Spec{Name: "b"})
		check(t, n.Link("a", "b", sim.LinkSpec{Oversized: true}))
		if got := get(t, connect(t, n), c.path); !strings.Contains(got, c.want) {
			t.Errorf("%+v: got %.200s, want it to hold %s", c.quirks, got, c.want)
		}
	}
}

func TestGetsComeBackEmptyAfterASet(t *testing.T) {
	n := network(t, sim.Spec{Name: "a", Platform: sim.IOSXR, Quirks: sim.Quirks{EmptyReadsAfterSet: 2}})
	client := connect(t, n)
	_, err := client.Set(t.Context(), &gnmi.SetRequest{Update: []*gnmi.Update{update(xr+"/disable", `{}`)}})
	check(t, err)
	for i, want := range []string{"", "", "0 disable {}"} {
		if got := get(t, client, xr+"/disable"); got != want {
			t.Errorf("Get %d gave %q, want %q", i, got, want)
		}
	}
}

func TestSRLinuxRefusesThe61stCall(t *testing.T) {
	client := connect(t, network(t, sim.Spec{Name: "a", Platform: sim.SRLinux}))
	for call := 1; call <= 61; call++ {
		if _, err := client.Capabilities(t.Context(), &gnmi.CapabilityRequest{}); (status.Code(err) == codes.ResourceExhausted) != (call == 61) {
			t.Fatalf("call %d gave %v", call, err)
		}
	}
}
