package platform_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/protobuf/proto"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

var rewriteGolden = flag.Bool("update", false, "write the golden files anew")

type change struct {
	from string
	want []isis.Switch
}

func from(config string, want ...isis.Switch) change { return change{config, want} }

func TestEachDriverSendsExactlyTheGoldenSets(t *testing.T) {
	xe := []change{
		from(`{}`, off("neighbor/level-2")),
		from(`{"disable":[{"levels":"level-1"},{"levels":"level-2"}]}`, on("neighbor/level-2")),
		from(`{"disable":[{"levels":"level-2","neighbor":[null],"prefix":[null]}]}`, on("neighbor/level-2")),
		from(`{"disable":[{"levels":"level-2","neighbor":[null]}]}`, on("neighbor/level-2")),
	}
	for name, c := range map[string]struct {
		spec    sim.Spec
		changes []change
	}{
		"iosxr-unified": {sim.Spec{Platform: sim.IOSXR}, []change{
			from(`{}`, off("prefix/level-1"), off("router-capability/level-2")),
			from(`{"disable":{}}`, on("neighbor/level-2")),
			from(`{"disable":{"neighbor":[null]}}`, on("neighbor/level-1"), on("neighbor/level-2")),
			from(`{"disable-levels":{"disable-level":[{"level-number":2,"neighbor":[null],"prefix-tlvs":[null]}]}}`, on("neighbor/level-2")),
			from(`{"disable-levels":{"disable-level":[{"level-number":2,"neighbor":[null]}]}}`, on("neighbor/level-2")),
		}},
		"iosxr-classic": {sim.Spec{Platform: sim.IOSXRClassic}, []change{
			from(`{}`, off("neighbor/level-2")),
			from(`{"multi-part-tlv-disable":[{"level":"not-set"}]}`, on("neighbor/level-2")),
			from(`{"multi-part-tlv-disable":[{"level":"level2","neighbor":true}]}`, on("neighbor/level-2")),
		}},
		"iosxe-untagged": {sim.Spec{Platform: sim.IOSXE}, xe},
		"iosxe-tagged":   {sim.Spec{Platform: sim.IOSXE, Instance: "core"}, xe},
		"sros": {sim.Spec{Platform: sim.SROS, Instance: "7"}, []change{
			from(`{}`, off("srlg")),
			from(`{"neighbor":false,"srlg":false}`, on("neighbor")),
			from(`{"neighbor":false}`, on("neighbor"), off("srlg")),
		}},
		"ietf": {sim.Spec{Platform: sim.IETF}, []change{
			from(`{}`, on("22/level-2"), on("135/level-1")),
			from(`{"level":[{"level":2,"tlv":[{"type":22,"enabled":true}]}]}`, off("22/level-2"), on(isis.BigTLV.String()+"/level-2")),
		}},
	} {
		t.Run(name, func(t *testing.T) {
			var got strings.Builder
			c.spec.Levels = bothLevels
			for _, change := range c.changes {
				got.WriteString(record(t, c.spec, change))
			}
			file := filepath.Join("testdata", name+".golden")
			if *rewriteGolden {
				check(t, os.WriteFile(file, []byte(got.String()), 0o644))
			}
			if diff := cmp.Diff(string(must(os.ReadFile(file))(t)), got.String()); diff != "" {
				t.Errorf("%s (-want +got):\n%s", file, diff)
			}
		})
	}
}

// record makes a change, and returns the request as the router received it.
func record(t *testing.T, spec sim.Spec, c change) string {
	t.Helper()
	target, router := relay(t, spec)
	check(t, router.SetConfig(c.from))
	requests, forward := make(chan *gnmi.SetRequest, 1), target.OnSet
	target.OnSet = func(request *gnmi.SetRequest) (*gnmi.SetResponse, error) {
		requests <- request
		return forward(request)
	}
	l := scripted(t, target)
	l.move(l.read(), c.want...)
	request := <-requests
	if !proto.Equal(request, &gnmi.SetRequest{Delete: request.GetDelete(), Update: request.GetUpdate()}) {
		t.Errorf("the request has more than deletes and updates: %v", request)
	}

	text := "# from " + c.from + "\n"
	for _, s := range c.want {
		text += fmt.Sprintf("# turn %s %s\n", s.Label(), s.Position())
	}
	for _, path := range request.GetDelete() {
		text += "delete " + spell(path) + "\n"
	}
	for _, u := range request.GetUpdate() {
		text += fmt.Sprintf("update %s\n       %s\n", spell(u.GetPath()), u.GetVal().GetJsonIetfVal())
	}
	return text + "# gives " + router.Config() + "\n\n"
}

func spell(path *gnmi.Path) string {
	var b strings.Builder
	fmt.Fprintf(&b, "origin=%q ", path.GetOrigin())
	for _, e := range path.GetElem() {
		b.WriteString("/" + e.GetName())
		for _, key := range slices.Sorted(maps.Keys(e.GetKey())) {
			fmt.Fprintf(&b, "[%s=%s]", key, e.GetKey()[key])
		}
	}
	return b.String()
}

func TestPlanRefusesWhatItCannotDoExactly(t *testing.T) {
	l := newLab(t, sim.Spec{Platform: sim.IOSXR})
	state := l.read()
	_, err := l.driver.Plan(state, []isis.Switch{off("neighbor/level-1")})
	wantError(t, err, `no switch "neighbor" at level 1`)
	_, err = l.driver.Plan(state, []isis.Switch{off("neighbor/level-2"), on("neighbor/level-2")})
	wantError(t, err, "both on and off")
	remembered := platform.State{Platform: state.Platform, Instance: "typo", Switches: state.Switches}
	_, err = l.driver.Plan(remembered, []isis.Switch{off("neighbor/level-2")})
	wantError(t, err, "only from a reading")
}
