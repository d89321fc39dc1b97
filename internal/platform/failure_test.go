package platform_test

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestAFailedCallIsNeverTakenForAbsentData(t *testing.T) {
	eachPersonality(t, func(t *testing.T, p personality) {
		if p.spec.Platform == sim.Junos {
			t.Skip("it is not read by Get")
		}
		for _, code := range []codes.Code{codes.Internal, codes.Unknown, codes.PermissionDenied, codes.Unavailable} {
			spec := p.spec
			spec.Quirks.CallsPerMinute = -1
			target, _ := relay(t, spec)
			var untilFailure atomic.Int32
			forward := target.OnGet
			target.OnGet = func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
				if untilFailure.Add(-1) == 0 {
					return nil, status.Error(code, "injected")
				}
				return forward(request)
			}
			truth := scripted(t, target).read()
			// Fail the first Get, then the second, until none is left to fail.
			for nth := int32(1); ; nth++ {
				untilFailure.Store(nth)
				driver := scripted(t, target).driver
				state, err := driver.Read(t.Context())
				if err == nil && state.Database != platform.NoDatabase {
					_, err = driver.LSDB(t.Context(), state, isis.Level2)
				}
				if untilFailure.Load() > 0 {
					check(t, err)
					break
				}
				// The reading may go on without the release, or ask again without it.
				if state.Software = truth.Software; err == nil && reflect.DeepEqual(state, truth) {
					continue
				}
				if wantError(t, err, "injected"); errors.Is(err, platform.ErrNoInstance) {
					t.Errorf("%s on Get %d was taken for a missing instance", code, nth)
				}
			}
		}
	})
}

func TestAReleaseWithoutSwitchesIsReadOnly(t *testing.T) {
	for name, c := range map[string]struct {
		platform sim.Platform
		release  string
		// versions replaces those in Capabilities; refuses fails the Gets that name the switches.
		versions map[string]string
		refuses  bool
		switches int
		failure  string
	}{
		"XR 7.8":                        {platform: sim.IOSXRClassic, release: "7.8.2", refuses: true},
		"old XR of no version":          {platform: sim.IOSXRClassic, release: "custom", versions: map[string]string{"Cisco-IOS-XR-um-router-isis-cfg": "2022-01-01"}, refuses: true},
		"XR 7.11 that refuses":          {platform: sim.IOSXRClassic, refuses: true, failure: "refused the Get"},
		"XR 24.2 with a later revision": {platform: sim.IOSXRClassic, versions: map[string]string{"Cisco-IOS-XR-um-router-isis-cfg": "2024-11-01"}, switches: 3},
		"XR 24.3 that refuses":          {platform: sim.IOSXR, refuses: true, failure: "refused the Get"},
		"XE that lists an old revision": {platform: sim.IOSXE, release: "custom", versions: map[string]string{"Cisco-IOS-XE-isis": "2023-07-01"}},
		"XE of no version":              {platform: sim.IOSXE, release: "custom", switches: 3},
		"old XE of no version":          {platform: sim.IOSXE, release: "custom", refuses: true},
		"SR OS 25.10":                   {platform: sim.SROS, versions: map[string]string{"nokia-conf": "25.10.R4"}, refuses: true},
		"SR OS of no version":           {platform: sim.SROS, versions: map[string]string{"nokia-conf": ""}, switches: 2},
		"old SR OS of no version":       {platform: sim.SROS, versions: map[string]string{"nokia-conf": ""}, refuses: true},
		"SR OS 26.3 that refuses":       {platform: sim.SROS, refuses: true, failure: "refused the Get"},
	} {
		t.Run(name, func(t *testing.T) {
			target, router := relay(t, sim.Spec{Platform: c.platform, Release: c.release, GenerationOff: true})
			for module, version := range c.versions {
				target.Models = slices.DeleteFunc(target.Models, func(m *gnmi.ModelData) bool { return m.GetName() == module })
				target.Models = append(target.Models, &gnmi.ModelData{Name: module, Version: version})
			}
			forward := target.OnGet
			target.OnGet = func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
				if c.refuses && strings.Contains(request.String(), "multi-part-tlv") {
					return nil, status.Error(codes.InvalidArgument, "unknown element")
				}
				return forward(request)
			}
			state, err := scripted(t, target).driver.Read(t.Context())
			if c.failure != "" {
				wantError(t, err, c.failure)
			} else if err != nil || len(state.Switches) != c.switches || state.SystemID != router.SystemID() {
				t.Errorf("read %+v, %v; want %d switches", state, err, c.switches)
			}
			checkEffect(t, router, state.Switches)
		})
	}
}

func TestAnAbsentPICSLeafIsFalseOnlyWhereItsModuleIsListed(t *testing.T) {
	target := serving("ietf-isis", `{"routing": {"control-plane-protocols": {"control-plane-protocol": [
		{"type": "isis", "name": "core", "isis": {"system-id": "0000.0000.0001"}}]}},
		"isis-pics": {"isis-pics-mptlv": {"sid-label-binding-support": true}}}`)
	target.Models = append(target.Models, &gnmi.ModelData{Name: "ietf-isis-pics-sr-mpls"})
	if got, want := scripted(t, target).read().PICS, (isis.PICS{Supported: isis.TLVSet(149), Denied: isis.TLVSet(150)}); got != want {
		t.Errorf("PICS is %v, want %v", got, want)
	}
}

func TestASwitchThatMakesNoSenseIsAnError(t *testing.T) {
	for config, want := range map[string]string{
		`{"disable-levels":{"disable-level":[{"level-number":3}]}}`:     "3 is not a level",
		`{"disable-levels":{"disable-level":[{"neighbor":[null]}]}}`:    "lacks its key",
		`{"disable-levels":{"disable-level":[{"level-number":"two"}]}}`: "not a number",
		`{"disable":"neighbor"}`: "not a container",
	} {
		target, _ := relay(t, sim.Spec{Platform: sim.IOSXR})
		forward := target.OnGet
		target.OnGet = func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
			if request.GetType() == gnmi.GetRequest_CONFIG {
				return gnmitest.Reply(gnmitest.JSON(request.GetPath()[0], config)), nil
			}
			return forward(request)
		}
		_, err := scripted(t, target).driver.Read(t.Context())
		wantError(t, err, want)
	}
}

func TestSRLinuxIsNeverAskedPastItsLimit(t *testing.T) {
	l := newLab(t, sim.Spec{Platform: sim.SRLinux})
	config := gnmiclient.Config{Address: l.router.Address(), Username: username, Password: password, TLS: gnmiclient.TLS{CA: string(l.network.CA())}}
	// A call whose turn is further off than the timeout fails at once.
	l.client = must(gnmiclient.New(config, gnmiclient.Options{Timeout: time.Second}))(t)
	defer l.client.Close()
	l.aim(platform.Target{})
	held := 0
	for range 100 {
		if _, err := l.driver.Read(t.Context()); gnmiclient.Classify(err) == gnmiclient.FaultBusy {
			wantError(t, err, "calls a minute")
			held++
		}
	}
	if calls := l.router.Calls(); calls.Throttled != 0 || calls.Gets < 10 || held == 0 {
		t.Errorf("the router saw %+v, and %d calls were held back", calls, held)
	}
}
