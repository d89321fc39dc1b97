package gnmiclient

import (
	"bufio"
	"bytes"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"strings"

	"golang.org/x/net/proxy"
)

// Proxy is a bastion that carries the TCP connection to a router. TLS still
// ends at the router. The zero value means that the router is dialed directly.
type Proxy struct {
	// Scheme is socks5, or http for HTTP CONNECT. Address is host:port.
	Scheme, Address    string
	Username, Password string `json:"-"`
}

const (
	schemeSOCKS = "socks5"
	schemeHTTP  = "http"
	// maxProxyReply bounds the status line and headers of the answer to CONNECT.
	maxProxyReply = 64 << 10
)

// ParseProxy reads socks5://HOST:PORT or http://HOST:PORT. Its errors never
// quote the text, which may hold a password.
func ParseProxy(text string) (Proxy, error) {
	scheme, address, _ := strings.Cut(strings.TrimSpace(text), "://")
	p := Proxy{Scheme: strings.ToLower(scheme), Address: strings.TrimSuffix(address, "/")}
	if p.Scheme == "socks5h" { // curl's word for what is always done here: the proxy resolves the name
		p.Scheme = schemeSOCKS
	}
	if strings.Contains(text, "@") {
		return Proxy{}, errors.New("the proxy's URL holds a login, where others could read it: give the login separately")
	}
	if _, err := hostOf(p.Address); err != nil || p.Scheme != schemeSOCKS && p.Scheme != schemeHTTP || strings.ContainsFunc(p.Address, foreignToAddress) {
		return Proxy{}, errors.New("write the proxy as socks5://HOST:PORT or http://HOST:PORT and nothing more, as in socks5://bastion.example.net:1080")
	}
	return p, nil
}

func foreignToAddress(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune(`/\?#@;`, r) }

// String returns the URL, without the login.
func (p Proxy) String() string {
	if p.Address == "" {
		return ""
	}
	return p.Scheme + "://" + p.Address
}

// Format prints String for every verb, %#v included.
func (p Proxy) Format(f fmt.State, _ rune) { _, _ = fmt.Fprint(f, p.String()) }

// checked drops the line end that echo leaves in a Secret, and refuses what
// the protocol cannot carry.
func (p Proxy) checked(router string) (Proxy, error) {
	const longestSOCKSField = 255 // RFC 1929
	p.Username, p.Password = strings.TrimRight(p.Username, "\r\n"), strings.TrimRight(p.Password, "\r\n")
	switch {
	case p.Address == "":
	case strings.ContainsFunc(router, foreignToAddress):
		return p, fmt.Errorf("%.100q is not an address that a proxy can be asked for: write HOST:PORT in ASCII", router)
	case p.Scheme == schemeSOCKS && max(len(p.Username), len(p.Password)) > longestSOCKSField:
		return p, errors.New("the proxy's username or password is over the 255 bytes that SOCKS5 can carry: check that it is the right one")
	case p.Scheme == schemeHTTP && strings.Contains(p.Username, ":"):
		return p, errors.New("the proxy's username holds a colon, which HTTP cannot carry: use another account")
	}
	return p, nil
}

// dial returns a connection to the router, or the fault to blame. No fault
// quotes the proxy's own words, which could echo the login.
func (p Proxy) dial(ctx context.Context, dialer *net.Dialer, router string) (net.Conn, *fault) {
	conn, err := dialer.DialContext(ctx, "tcp", p.Address)
	if err != nil {
		return nil, faultf(FaultUnreachable, "the proxy %s is unreachable (%s): check its address and port, and the path to it", p, whyUnreachable(err))
	}
	defer context.AfterFunc(ctx, func() { _ = conn.Close() })()
	open := p.openHTTP
	if p.Scheme == schemeSOCKS {
		open = p.openSOCKS
	}
	tunnel, f := open(conn, router)
	if f != nil {
		_ = conn.Close()
	}
	return tunnel, f
}

func (p Proxy) openSOCKS(conn net.Conn, router string) (net.Conn, *fault) {
	var auth *proxy.Auth
	if p.Username != "" {
		auth = &proxy.Auth{User: p.Username, Password: p.Password}
	}
	socks, err := proxy.SOCKS5("tcp", p.Address, auth, dialed{conn})
	if err == nil {
		_, err = socks.Dial("tcp", router)
	}
	if err == nil {
		return conn, nil
	}
	// The library tells its failures apart only by their text, all of which is its own.
	if _, reply, ok := strings.Cut(err.Error(), "unknown error "); ok {
		return nil, p.noTunnel(reply)
	}
	if strings.Contains(err.Error(), "authentication") {
		return nil, p.loginRefused()
	}
	return nil, p.notSpoken("SOCKS5")
}

// dialed hands the SOCKS library a connection that is open already.
type dialed struct{ conn net.Conn }

func (d dialed) Dial(string, string) (net.Conn, error) { return d.conn, nil }

func (p Proxy) openHTTP(conn net.Conn, router string) (net.Conn, *fault) {
	request := &http.Request{Method: http.MethodConnect, URL: &url.URL{Host: router}, Header: http.Header{"User-Agent": {userAgent}}}
	if p.Username != "" {
		request.Header.Set("Proxy-Authorization", "Basic "+base64.StdEncoding.EncodeToString([]byte(p.Username+":"+p.Password)))
	}
	if err := request.Write(conn); err != nil {
		return nil, p.notSpoken("HTTP")
	}
	buffered := bufio.NewReader(io.LimitReader(conn, maxProxyReply))
	reply, err := http.ReadResponse(buffered, request) //nolint:bodyclose // the body is the tunnel
	switch {
	case err != nil:
		return nil, p.notSpoken("HTTP")
	case reply.StatusCode == http.StatusProxyAuthRequired:
		return nil, p.loginRefused()
	case reply.StatusCode/100 != 2:
		return nil, p.noTunnel(strings.TrimSpace(fmt.Sprint(reply.StatusCode, " ", http.StatusText(reply.StatusCode))))
	}
	// Without TLS the router speaks first, and its greeting can arrive with the proxy's answer.
	early, _ := buffered.Peek(buffered.Buffered())
	return resumedConn{conn, io.MultiReader(bytes.NewReader(bytes.Clone(early)), conn)}, nil
}

// resumedConn is a connection from which some bytes were read too early.
type resumedConn struct {
	net.Conn
	rest io.Reader
}

func (c resumedConn) Read(b []byte) (int, error) { return c.rest.Read(b) }

func (p Proxy) loginRefused() *fault {
	if p.Username == "" {
		return faultf(FaultLogin, "the proxy %s wants a login: give it a username and password", p)
	}
	return faultf(FaultLogin, "the proxy %s refused the login: check the proxy's username and password; retries are slow, so as not to lock the account", p)
}

func (p Proxy) noTunnel(reply string) *fault {
	return faultf(FaultUnreachable, "the proxy %s did not connect to the router (%s): check the router's address, and that the proxy allows its address and port", p, reply)
}

func (p Proxy) notSpoken(protocol string) *fault {
	return faultf(FaultUnreachable, "the proxy %s hung up or did not answer in %s: check its scheme and port, and that it can reach the router", p, protocol)
}
