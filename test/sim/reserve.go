package sim

import (
	"net/netip"
	"os"
	"syscall"
)

// reserve binds an address without listening on it. Connections are still
// refused, but the kernel gives the port to no other router while this one is
// stopped. It returns nil if the port is taken, which Start then reports.
func reserve(address string) *os.File {
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	fd, err := syscall.Socket(syscall.AF_INET, syscall.SOCK_STREAM, 0)
	if err != nil {
		return nil
	}
	syscall.CloseOnExec(fd)
	socket, at := os.NewFile(uintptr(fd), address), netip.MustParseAddrPort(address)
	if syscall.SetsockoptInt(fd, syscall.SOL_SOCKET, syscall.SO_REUSEADDR, 1) != nil ||
		syscall.Bind(fd, &syscall.SockaddrInet4{Addr: at.Addr().As4(), Port: int(at.Port())}) != nil {
		_ = socket.Close()
		return nil
	}
	return socket
}

// unreserve is called with the network's lock held.
func (r *Router) unreserve() {
	if r.reserved != nil {
		_ = r.reserved.Close() // it was never used
		r.reserved = nil
	}
}
