package gnmitest

import (
	"context"
	"encoding/base64"
	"io"
	"log"
	"net"
	"net/http"
	"sync/atomic"
	"testing"

	"github.com/armon/go-socks5"
)

// Bastion is a proxy on loopback that leads only to the places in Routes.
type Bastion struct {
	// Username and Password are demanded if they are set.
	Username, Password string
	// Routes maps each address that a client may ask for to the one that is dialed.
	Routes map[string]string
	// Tunnels counts the connections that were carried.
	Tunnels atomic.Int32
}

// Serve speaks socks5 or http until the test ends, and returns the proxy's URL.
func (b *Bastion) Serve(t testing.TB, scheme string) string {
	t.Helper()
	listener := Listen(t)
	serve := func(l net.Listener) error { return http.Serve(l, http.HandlerFunc(b.connect)) }
	if scheme == "socks5" {
		config := &socks5.Config{Dial: b.dial, Resolver: unresolved{}, Logger: log.New(io.Discard, "", 0)}
		if b.Username != "" {
			config.Credentials = socks5.StaticCredentials{b.Username: b.Password}
		}
		server, err := socks5.New(config)
		if err != nil {
			t.Fatal(err)
		}
		serve = server.Serve
	}
	go func() { _ = serve(listener) }() // it ends when the listener is closed
	return scheme + "://" + listener.Addr().String()
}

// unresolved leaves names to Routes.
type unresolved struct{}

func (unresolved) Resolve(ctx context.Context, _ string) (context.Context, net.IP, error) {
	return ctx, nil, nil
}

func (b *Bastion) dial(ctx context.Context, network, address string) (net.Conn, error) {
	to, ok := b.Routes[address]
	if !ok {
		return nil, net.UnknownNetworkError(address)
	}
	b.Tunnels.Add(1)
	return new(net.Dialer).DialContext(ctx, network, to)
}

func (b *Bastion) connect(w http.ResponseWriter, r *http.Request) {
	login := "Basic " + base64.StdEncoding.EncodeToString([]byte(b.Username+":"+b.Password))
	if b.Username != "" && r.Header.Get("Proxy-Authorization") != login {
		w.WriteHeader(http.StatusProxyAuthRequired)
		return
	}
	router, err := b.dial(r.Context(), "tcp", r.RequestURI)
	if err != nil {
		w.WriteHeader(http.StatusBadGateway)
		return
	}
	defer router.Close()
	client, _, err := http.NewResponseController(w).Hijack()
	if err != nil {
		return
	}
	defer client.Close()
	// An error in any of these means that one side has hung up, which ends the tunnel.
	_, _ = io.WriteString(client, "HTTP/1.1 200 Connection established\r\n\r\n")
	go func() { _, _ = io.Copy(router, client); _ = router.Close() }()
	_, _ = io.Copy(client, router)
}
