package sim_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const (
	xr      = "Cisco-IOS-XR-um-router-isis-cfg /router/isis/processes/process[process-id=core]/multi-part-tlv"
	classic = "Cisco-IOS-XR-clns-isis-cfg /isis/instances/instance[instance-name=core]/multi-part-tlv-disables"
	xe      = "rfc7951 /Cisco-IOS-XE-native:native/router/Cisco-IOS-XE-isis:isis/multi-part-tlv"
	sros    = " /configure/router[router-name=Base]/isis[isis-instance=0]/multi-part-tlv"
	own     = " /routing/control-plane-protocols/control-plane-protocol[type=ietf-isis:isis][name=core]/isis/multi-part-tlv"
)

func TestASetThatTheModelForbidsIsRefusedWhole(t *testing.T) {
	valid := map[sim.Platform]*gnmi.Update{
		sim.IOSXR:        update(xr+"/disable", `{}`),
		sim.IOSXRClassic: update(classic+"/multi-part-tlv-disable[level=level2]", `{"neighbor":true}`),
		sim.IOSXE:        update(xe+"/disable[levels=level-2]", `{"neighbor":[null]}`),
		sim.SROS:         update(sros+"/neighbor", `false`),
		sim.IETF:         update(own+"/level[level=2]/tlv[type=22]/enabled", `true`),
	}
	for _, c := range []struct {
		platform         sim.Platform
		path, json, want string
	}{
		{sim.IOSXR, xr + "/disable", `{"prefix":[null]}`, `no node "prefix"`},
		{sim.IOSXR, xr + "/disable", `{"neighbor":true}`, "not a valid empty"},
		{sim.IOSXR, xr + "/disable-levels/disable-level[level-number=3]", `{}`, "not a valid u32(1..2)"},
		{sim.IOSXR, xr + "/disable-levels/disable-level[level-number=1]", `{"level-number":2}`, "differs"},
		{sim.IOSXR, xr + "/disable-levels", `{"disable-level":{"level-number":2}}`, "takes an array"},
		{sim.IOSXR, xr + "/disable-levels", `{"disable-level":[{"neighbor":[null]}]}`, "lacks its key"},
		{sim.IOSXR, strings.Replace(xr, "core", "*", 1), `{}`, "needs a value for each"},
		{sim.IOSXR, strings.TrimPrefix(xr, "Cisco-IOS-XR-um-router-isis-cfg"), `{}`, "under this origin"},
		{sim.IOSXR, xr, `{"disable":`, "not JSON"},
		{sim.IOSXRClassic, xr + "/disable", `{}`, `no node "multi-part-tlv"`},
		{sim.IOSXRClassic, classic + "/multi-part-tlv-disable[level=level2]", `{"prefix-tlvs":true}`, `no node "prefix-tlvs"`},
		{sim.IOSXRClassic, classic + "/multi-part-tlv-disable[level=2]", `{}`, "not a valid enum"},
		{sim.IOSXE, xe, `{"disable":[{"levels":"level-1-2"}]}`, "not a valid enum"},
		{sim.IOSXE, xe, `{"disable":[{"levels":"level-1"},{"levels":"level-1"}]}`, "same key"},
		{sim.IOSXE, "rfc7951 /native/router/isis/multi-part-tlv", `{}`, "must be written"},
		{sim.SROS, sros, `{"prefix":false}`, `no node "prefix"`},
		{sim.SROS, sros, `{"neighbor":"false"}`, "not a valid bool"},
		{sim.SROS, strings.Replace(sros, "configure", "state", 1), `{}`, "is state"},
		{sim.IETF, own + "/level[level=2]/tlv[type=137]/enabled", `true`, "not a valid u8"},
		{sim.IETF, own + "/level[level=2]", `{"alarm":[{"type":22}]}`, "is state"},
		{sim.EOS, "openconfig /network-instances/network-instance[name=default]/config", `{}`, "takes no Set"},
	} {
		n := network(t, sim.Spec{Name: "a", Platform: c.platform})
		client, request := connect(t, n), &gnmi.SetRequest{}
		if u := valid[c.platform]; u != nil {
			request.Update = append(request.Update, u)
		}
		_, err := client.Set(t.Context(), &gnmi.SetRequest{Update: append(request.Update, update(c.path, c.json))})
		if status.Code(err) != codes.InvalidArgument || !strings.Contains(err.Error(), c.want) || n.Router("a").Config() != "{}" {
			t.Errorf("%s %s: got %v and the configuration %s; want %q and none", c.path, c.json, err, n.Router("a").Config(), c.want)
		}
		if _, err := client.Set(t.Context(), request); err != nil || len(request.Update) > 0 && n.Router("a").Config() == "{}" {
			t.Errorf("the valid part alone, %v, gave %v and no change", request, err)
		}
	}
}

func TestTheTrapsOfRealRoutersAreThere(t *testing.T) {
	n := network(t, sim.Spec{Name: "a", Platform: sim.IOSXR})
	a, client := n.Router("a"), connect(t, n)
	check(t, a.SetConfig(`{"disable":{"neighbor":[null]}}`))
	_, err := client.Set(t.Context(), &gnmi.SetRequest{Delete: []*gnmi.Path{pathOf(xr + "/disable/neighbor")}})
	check(t, err)
	if a.Generates(isis.Level2, 22) || a.Generates(isis.Level2, 135) {
		t.Errorf("deleting the last leaf left %s, and not everything off", a.Config())
	}

	_, err = client.Set(t.Context(), &gnmi.SetRequest{Update: []*gnmi.Update{update(strings.Replace(xr, "core", "typo", 1)+"/disable", `{}`)}})
	check(t, err)
	if got := a.Instances(); !slices.Equal(got, []string{"core", "typo"}) {
		t.Errorf("a write under a new name left the instances %q", got)
	}
}

func TestAHookDecidesTheFateOfASet(t *testing.T) {
	for fault, want := range map[sim.SetFault]struct {
		code    codes.Code
		applied bool
	}{
		sim.Accept: {codes.OK, true}, sim.Refuse: {codes.Aborted, false}, sim.Busy: {codes.Aborted, false},
		sim.Ignore: {codes.OK, false}, sim.LoseReply: {codes.Unavailable, true},
	} {
		n := network(t, sim.Spec{Name: "a", Platform: sim.IOSXR})
		n.Router("a").OnSet(func() sim.SetFault { return fault })
		_, err := connect(t, n).Set(t.Context(), &gnmi.SetRequest{Update: []*gnmi.Update{update(xr+"/disable", `{}`)}})
		if applied := !n.Router("a").Generates(isis.Level2, 22); status.Code(err) != want.code || applied != want.applied {
			t.Errorf("fault %d: got %v, applied %t; want %+v", fault, err, applied, want)
		}
	}
}
