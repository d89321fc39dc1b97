package e2e

import (
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestAVendorsNameWorksAsThePlatform(t *testing.T) {
	s := newSite(t)
	s.Ring(1, sim.IOSXR)
	kinds := map[string]sim.Platform{"junos": sim.Junos, "junos-evolved": sim.JunosEvolved, "eos": sim.EOS, "srlinux": sim.SRLinux}
	for name, kind := range kinds {
		s.Declare(s.Add(sim.Spec{Name: name, Platform: kind, Supports: true}, "r1"))
		s.Patch(s.Router(name), "spec: {platform: "+name+"}")
	}
	s.Apply(``)
	s.StartManager()
	for name := range kinds {
		wantEqual(t, "the driver of "+name, s.AwaitRouter(name, v1alpha1.ReasonRead).Status.Platform, "openconfig")
	}
}

func TestRSAKeyExchangeIsOptedIntoAndShowsAsInsecure(t *testing.T) {
	s := newSite(t)
	s.Ring(1, sim.IOSXR)
	s.Declare(s.Add(sim.Spec{Name: "old", Platform: sim.SROS, Release: "23.10.R6", Supports: true, Certificate: sim.RSAKeyExchangeOnly}, "r1"))
	s.Apply(``)
	s.StartManager()
	router := s.AwaitRouter("old", v1alpha1.ReasonTLSFailed, "turn on TLS 1.3", "set insecureRSAKeyExchange")
	s.Patch(router, "spec: {connection: {tls: {insecureRSAKeyExchange: true}}}")
	wantEqual(t, "the transport", s.AwaitRouter("old", v1alpha1.ReasonRead).Status.Transport, "RSAKeyExchangeTLS")
	wantEqual(t, "the insecure routers", s.AwaitReady().Status.InsecureRouters, 1)
}
