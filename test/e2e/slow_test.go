package e2e

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"k8s.io/apimachinery/pkg/api/meta"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// slowLogin is longer than the operator waits for a router that it can do without.
const slowLogin = 4 * time.Second

func TestSlowLoginsDoNotCostAConvergedFabricItsReadiness(t *testing.T) {
	for name, reconnect := range map[string]func(*rig.Site){
		"a restart": func(s *rig.Site) {
			s.Manager.Kill()
			s.StartManager("--gnmi-timeout=1h")
		},
		"a rotated Secret": func(s *rig.Site) {
			bundle := strings.Repeat(string(s.Network.CA()), 2) // another value that still verifies the routers
			s.Patch(lab.Secret(s.Namespace, "ca", nil), fmt.Sprintf(`stringData: {ca.crt: %q}`, bundle))
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			routers := s.Ring(2, sim.IOSXR)
			s.Apply(`interval: 1h`) // a reading of the LSDB must not be the first to meet the routers hanging
			s.StartManager("--gnmi-timeout=1h")
			before := meta.FindStatusCondition(s.AwaitReady().Status.Conditions, ready)

			calls := s.Network.Calls()
			for _, r := range routers {
				r.Hang(true)
			}
			reconnect(s)
			rig.Eventually(t, func() error {
				if got := s.Network.Calls().Connections - calls.Connections; got < len(routers) {
					return fmt.Errorf("%d routers were dialed again", got)
				}
				return nil
			})
			time.Sleep(slowLogin)
			for _, r := range routers {
				r.Hang(false)
			}
			retry(s, "after the logins")
			after := meta.FindStatusCondition(s.AwaitReady().Status.Conditions, ready)
			wantEqual(t, "the time when Ready last changed", after.LastTransitionTime.Unix(), before.LastTransitionTime.Unix())
		})
	}
}

func TestAnAttestedRouterIsAskedForItsPICSBeforeAnyWrite(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	slow := s.Add(sim.Spec{Name: "slow", Platform: sim.IETF, Supports: true, Denies: isis.TLVSet(22)}, "r1")
	slow.Hang(true)
	s.Declare(slow)
	s.Apply(`attestations: [{selector: {}, reason: one release everywhere}]`)
	s.StartManager("--gnmi-timeout=1h")

	s.AwaitRouter("r1", v1alpha1.ReasonRead)
	s.AwaitPasses(3)
	wantSets(s, 0)
	slow.Hang(false)
	s.Await(ready, v1alpha1.ReasonBlocked, "slow", "PICS")
	wantSets(s, 0)
}
