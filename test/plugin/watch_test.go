package plugin

import (
	"io"
	"net"
	"net/url"
	"sync"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestAWatchTrustsNoStaleStatus(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(``)
	manager, engineer := s.StartManager(), editor(s)
	engineer.isis("status", "core", "-w").exits(0)
	manager.Kill()

	engineer.isis("reconcile", "core").exits(0)
	unhandled := engineer.isis("status", "core", "-w")
	unhandled.prints("has not yet handled the request")
	s.Edit(`interval: 2s`)
	unhandled.prints("the status is of generation 1, and the spec is at 2")
	engineer.isis("status", "core").exits(0, "Stale", "from before, when it was Converged")
	engineer.isis("status", "core", "-w", "--timeout=1s").exits(2, "timed out after 1s")

	s.StartManager()
	unhandled.exits(0, "/core: Ready")
}

func TestAWatchWaitsForTheStatusesOfTheRouters(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(``)
	manager := s.StartManager()
	s.AwaitReady()
	manager.Kill()

	s.Run("patch", "isisfabric", "core", "--subresource=status", "--type=merge", "-p", `{"status": {"routersLag": true}}`)
	watch := viewer(s).isis("status", "core", "-w")
	watch.prints("still writing the statuses")
	s.StartManager()
	watch.exits(0, "/core: Ready")
}

func TestAHaltedRolloutNeedsAPersonAndReconcileRetriesIt(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	routers[1].OnSet(func() sim.SetFault { return sim.Refuse })
	s.Apply(``)
	s.StartManager()
	engineer := editor(s)
	engineer.isis("status", "core", "-w").exits(1, "RolloutHalted", "the wave was reverted", "kubectl isis reconcile core -n "+s.Namespace)

	routers[1].OnSet(nil)
	engineer.isis("reconcile", "core").exits(0)
	if report := decode[explain.Report](t, engineer.isis("status", "core", "-w", "-o", "json").exits(0)); report.Status.Applied != "3/3" {
		t.Errorf("the watch ended with %s applied", report.Status.Applied)
	}
}

// relay stands between the plugin and the API server, and can be cut.
type relay struct {
	mu   sync.Mutex
	cut  bool
	open []net.Conn
}

func startRelay(s *rig.Site) (r *relay, address string) {
	server, err := url.Parse(s.Config.Host)
	rig.Must(s.T, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	rig.Must(s.T, err)
	r = &relay{}
	s.T.Cleanup(func() {
		listener.Close()
		r.setCut(true)
	})
	go func() {
		for near, err := listener.Accept(); err == nil; near, err = listener.Accept() {
			r.join(near, server.Host)
		}
	}()
	return r, "https://" + listener.Addr().String()
}

func (r *relay) join(near net.Conn, server string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.cut {
		if far, err := net.Dial("tcp", server); err == nil {
			r.open = append(r.open, near, far)
			go func() { _, _ = io.Copy(near, far) }()
			go func() { _, _ = io.Copy(far, near) }()
			return
		}
	}
	near.Close()
}

func (r *relay) setCut(cut bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, c := range r.open {
		c.Close()
	}
	r.cut, r.open = cut, nil
}

func TestAWatchOutlastsAnOutage(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(``)
	relay, address := startRelay(s)
	watch := viewer(s).isis("status", "core", "-w", "--server", address)
	watch.prints("no operator has seen")
	relay.setCut(true)
	watch.prints("will keep trying")

	s.StartManager()
	s.AwaitReady()
	relay.setCut(false)
	watch.exits(0, "/core: Ready")
}

func TestAWatchEndsWithItsFabric(t *testing.T) {
	s := newSite(t)
	s.Apply(``)
	watch := viewer(s).isis("status", "core", "-w")
	watch.prints("no operator has seen")
	s.Run("delete", "isisfabric", "core")
	watch.exits(2, "IsisFabric core was deleted")
}
