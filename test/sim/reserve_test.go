package sim

import (
	"errors"
	"net"
	"net/netip"
	"syscall"
	"testing"
)

func TestAStoppedRouterRefusesConnectionsAndKeepsItsPort(t *testing.T) {
	network, err := New(Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer network.Close()
	router, err := network.Add(Spec{Name: "r1", Platform: IOSXR})
	if err != nil {
		t.Fatal(err)
	}
	router.Stop()
	router.Stop()

	if _, err := net.Dial("tcp", router.Address()); !errors.Is(err, syscall.ECONNREFUSED) {
		t.Errorf("dialing it gives %v", err)
	}
	other, err := syscall.Socket(syscall.AF_INET, syscall.SOCK_STREAM, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer syscall.Close(other)
	at := netip.MustParseAddrPort(router.Address())
	if err := syscall.Bind(other, &syscall.SockaddrInet4{Addr: at.Addr().As4(), Port: int(at.Port())}); !errors.Is(err, syscall.EADDRINUSE) {
		t.Errorf("taking its port gives %v", err)
	}
	if err := router.Start(); err != nil {
		t.Error(err)
	}
}
