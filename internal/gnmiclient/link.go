package gnmiclient

import (
	"context"
	"crypto/tls"
	"errors"
	"net"
	"sync/atomic"
	"syscall"
	"time"

	"google.golang.org/grpc"
	grpcbackoff "google.golang.org/grpc/backoff"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
)

const (
	// Routers hang up on frequent HTTP/2 pings, so none is sent: TCP keeps the
	// connection alive, and a fixed window stops gRPC from pinging to size one.
	keepaliveIdle = 2 * time.Minute
	windowBytes   = 8 << 20
	// Thousands of links are idle at any time, each holding its read buffer.
	// TLS has one of its own, so only plaintext gets this.
	readBufferBytes = 2 << 10
	maxHeaderBytes  = 1 << 20

	userAgent = "isis-fabric-operator"
)

var (
	errHungUp = faultf(FaultUnreachable, "the router hung up without speaking gRPC: check that the port serves gNMI, whether it wants TLS, and that it has a session to spare")
	errLost   = faultf(FaultUnreachable, "the connection to the router was lost: check the router and the path to it")
)

// link is a gRPC channel that is kept until it fails. Replacing it, and not
// leaving gRPC to reconnect, means that a dead router is dialled only when it
// is wanted, and that one which is back is found at once.
type link struct {
	channel *grpc.ClientConn
	// users is guarded by Client.mu.
	users int
	// blame is the cause if the channel fails now. It follows the connection
	// through its stages, because gRPC reports only text, with ports in it.
	blame atomic.Pointer[fault]
}

func (c *Client) newLink() (*link, error) {
	l := &link{}
	l.blame.Store(errLost)
	transport, readBuffer := insecure.NewCredentials(), readBufferBytes
	if c.trust != nil {
		transport, readBuffer = handshaker{grpcTLS, c.trust, l}, 0
	}
	var err error
	l.channel, err = grpc.NewClient("passthrough:///router",
		grpc.WithAuthority(c.address),
		// With a dialer of its own, gRPC ignores the HTTP proxy variables.
		grpc.WithContextDialer(func(ctx context.Context, _ string) (net.Conn, error) {
			return l.dial(ctx, c.address, c.proxy, c.trust == nil)
		}),
		grpc.WithTransportCredentials(transport),
		grpc.WithPerRPCCredentials(c.login),
		// The call's deadline comes first, so a silent router always gives the same error.
		grpc.WithConnectParams(grpc.ConnectParams{Backoff: grpcbackoff.DefaultConfig, MinConnectTimeout: 2 * c.options.Timeout}),
		grpc.WithDefaultCallOptions(grpc.MaxCallRecvMsgSize(c.options.MaxReplyBytes)),
		grpc.WithMaxHeaderListSize(maxHeaderBytes),
		grpc.WithStaticStreamWindowSize(windowBytes),
		grpc.WithStaticConnWindowSize(windowBytes),
		grpc.WithReadBufferSize(readBuffer),
		grpc.WithIdleTimeout(0),
		grpc.WithDisableRetry(),
		grpc.WithDisableServiceConfig(),
		grpc.WithUserAgent(userAgent),
	)
	return l, err
}

func (l *link) dial(ctx context.Context, address string, proxy Proxy, plaintext bool) (net.Conn, error) {
	dial := dialDirectly
	if proxy.Address != "" {
		dial = proxy.dial
	}
	conn, f := dial(ctx, &net.Dialer{KeepAliveConfig: net.KeepAliveConfig{Enable: true, Idle: keepaliveIdle, Interval: keepaliveIdle / 4}}, address)
	if f != nil {
		l.blame.Store(f)
		return nil, f
	}
	l.blame.Store(errHungUp)
	if plaintext {
		return &greetedConn{Conn: conn, link: l}, nil
	}
	return conn, nil
}

func dialDirectly(ctx context.Context, dialer *net.Dialer, address string) (net.Conn, *fault) {
	conn, err := dialer.DialContext(ctx, "tcp", address)
	if err == nil {
		return conn, nil
	}
	if _, ok := errors.AsType[*net.DNSError](err); ok {
		return nil, faultf(FaultUnreachable, "the router's name does not resolve: check the address and DNS")
	}
	if errors.Is(err, syscall.ECONNREFUSED) {
		return nil, faultf(FaultUnreachable, "the router is unreachable (connection refused): check the address and port, and that gNMI is on")
	}
	return nil, faultf(FaultUnreachable, "the router is unreachable (%s): check the address and the path to it", whyUnreachable(err))
}

// whyUnreachable leaves out the ports in a dial error, which differ each time.
func whyUnreachable(err error) string {
	if _, ok := errors.AsType[*net.DNSError](err); ok {
		return "its name does not resolve"
	}
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		return errno.Error()
	}
	return "no answer"
}

// grpcTLS lends a handshaker the methods that it does not replace.
var grpcTLS = credentials.NewTLS(nil)

// handshaker does TLS for gRPC. Unlike gRPC's own, it accepts a router that
// does not negotiate ALPN.
type handshaker struct {
	credentials.TransportCredentials
	trust *trust
	link  *link
}

func (h handshaker) Clone() credentials.TransportCredentials { return h }

func (h handshaker) ClientHandshake(ctx context.Context, _ string, raw net.Conn) (net.Conn, credentials.AuthInfo, error) {
	asked := false
	conn := tls.Client(raw, h.trust.config(func() { asked = true }))
	err := conn.HandshakeContext(ctx)
	// In TLS 1.3 the refusal of a client certificate comes after the handshake,
	// and may be overtaken by a reset. Hanging up after asking is the sure sign.
	if asked && Classify(err) != FaultTLS {
		h.link.blame.Store(h.trust.clientCertificateFault())
	} else if err != nil {
		h.link.blame.Store(h.trust.handshakeFault(err))
	}
	if err != nil {
		_ = raw.Close()
		return nil, nil, err
	}
	info := credentials.TLSInfo{CommonAuthInfo: credentials.CommonAuthInfo{SecurityLevel: credentials.PrivacyAndIntegrity}}
	return &greetedConn{Conn: conn, link: h.link}, info, nil
}

// greetedConn tells its link when the router has begun to speak HTTP/2.
type greetedConn struct {
	net.Conn
	link *link
	read int
}

func (c *greetedConn) Read(b []byte) (int, error) {
	const typeOffset, settingsFrame = 3, 4 // RFC 9113 sections 3.4 and 4.1
	n, err := c.Conn.Read(b)
	if c.read <= typeOffset {
		if at := typeOffset - c.read; at < n && b[at] == settingsFrame {
			c.link.blame.Store(errLost)
		}
		c.read += n
	}
	return n, err
}

// unannounced keeps a deadline from the router, which is told only when it has
// passed. Each grpc-timeout header differs, and HTTP/2 would remember dozens of
// them on every connection.
type unannounced struct{ context.Context }

func (unannounced) Deadline() (time.Time, bool) { return time.Time{}, false }
