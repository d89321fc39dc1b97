package sim

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"sync"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/peer"
)

// newServer returns the one gRPC server behind all of a network's ports. A
// connection carries its router, which keeps thousands of routers cheap.
func newServer() *grpc.Server {
	server := grpc.NewServer(grpc.Creds(handshaker{insecure.NewCredentials()}), grpc.ReadBufferSize(0))
	gnmi.RegisterGNMIServer(server, service{})
	return server
}

// port is a router's listener and the connections that it has accepted.
type port struct {
	net.Listener
	router *Router

	mu sync.Mutex
	// open is nil once the port is closed.
	open map[*connection]bool
}

type connection struct {
	net.Conn
	port *port
}

// Stop closes the gNMI port and its connections. IS-IS stays up.
func (r *Router) Stop() {
	unlock := r.lock()
	p, gone := r.port, r.removed || r.network.closed
	if r.port = nil; p != nil {
		_ = p.Close() // it can only have been closed already
	}
	if gone {
		r.unreserve()
	} else if p != nil {
		r.reserved = reserve(r.address)
	}
	unlock()
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	for c := range p.open {
		_ = c.Conn.Close()
	}
	p.open = nil
}

// Start opens the gNMI port again, at the same address.
func (r *Router) Start() error {
	defer r.lock()()
	return r.listen()
}

func (r *Router) listen() error {
	switch {
	case r.network.closed || r.removed:
		return errors.New("the router's network is closed, or it was removed")
	case r.port != nil || r.spec.Platform == Unmanaged:
		return nil
	}
	r.unreserve()
	listener, err := new(net.ListenConfig).Listen(context.Background(), "tcp4", cmp.Or(r.address, "127.0.0.1:0"))
	if err != nil {
		return fmt.Errorf("opening the gNMI port: %w", err)
	}
	p := &port{Listener: listener, router: r, open: map[*connection]bool{}}
	r.port, r.address = p, listener.Addr().String()
	go func() { _ = r.network.server.Serve(p) }() // it ends when the port closes
	return nil
}

func (p *port) Accept() (net.Conn, error) {
	raw, err := p.Listener.Accept()
	if err != nil {
		return nil, err
	}
	unlock := p.router.lock()
	if p.router.calls.Connections++; p.router.network.options.OneConnection {
		_ = p.Close() // the next Accept reports it
	}
	unlock()

	p.mu.Lock()
	defer p.mu.Unlock()
	if p.open == nil {
		return nil, errors.Join(net.ErrClosed, raw.Close())
	}
	c := &connection{raw, p}
	p.open[c] = true
	return c, nil
}

func (c *connection) Close() error {
	c.port.mu.Lock()
	defer c.port.mu.Unlock()
	delete(c.port.open, c)
	return c.Conn.Close()
}

// handshaker secures each connection as its router's Spec says.
type handshaker struct {
	credentials.TransportCredentials
}

// dialled tells a call which router its connection leads to.
type dialled struct{ router *Router }

func (dialled) AuthType() string { return "sim" }

func (handshaker) ServerHandshake(raw net.Conn) (net.Conn, credentials.AuthInfo, error) {
	r := raw.(*connection).port.router
	config, err := r.network.pki.server(r.spec.Certificate)
	if err != nil {
		return nil, nil, err
	}
	if config == nil {
		return raw, dialled{r}, nil
	}
	secured := tls.Server(raw, config)
	// The server has put a deadline on raw.
	if err := secured.HandshakeContext(context.Background()); err != nil {
		return nil, nil, err
	}
	return secured, dialled{r}, nil
}

func routerOf(ctx context.Context) *Router {
	p, _ := peer.FromContext(ctx)
	return p.AuthInfo.(dialled).router
}
