// Package gnmiclient talks gNMI to one router: it keeps the connection, logs
// in, reads whatever shape of reply the router sends, and words each failure
// for a person. It knows nothing of IS-IS.
package gnmiclient

import (
	"fmt"
	"net"
	"strconv"
	"time"

	"google.golang.org/grpc/codes"
)

// The values that zero Options take.
const (
	DefaultTimeout       = 10 * time.Second
	DefaultMaxReplyBytes = 256 << 20
)

// Config says where a router is and how to log in. It is comparable, and
// neither fmt nor a JSON logger shows its secrets.
type Config struct {
	// Address is host:port.
	Address            string
	Username, Password string `json:"-"`
	TLS                TLS
	Proxy              Proxy
}

// TLS says how the router is verified. The zero value trusts the system's CAs.
type TLS struct {
	// CA, ClientCert and ClientKey are PEM.
	CA, ClientCert string
	ClientKey      string `json:"-"`
	// ServerName is the name to verify, if not the address's host.
	ServerName string
	// PinSHA256 is the digest of the router's certificate: hex in either case,
	// colons allowed. It stands in for the check of the name. A CA or ServerName
	// given with it is checked too, the latter if the certificate has any name.
	PinSHA256 string
	// InsecureSkipVerify accepts any certificate, but a pin still holds.
	InsecureSkipVerify bool
	// InsecureRSAKeyExchange also allows the ciphers of TLS 1.2 that have no
	// forward secrecy, for a router that offers no other.
	InsecureRSAKeyExchange bool
	// Plaintext turns TLS off, and with it all the other fields.
	Plaintext bool
}

// Options are the settings that all routers share.
type Options struct {
	// Timeout bounds each call.
	Timeout time.Duration
	// MaxReplyBytes bounds a reply, or all the messages of a subscription together.
	MaxReplyBytes int
	// Observe, if set, hears of each call that was attempted. The method is
	// Capabilities, Get, Subscribe or Set.
	Observe func(method string, code codes.Code, took time.Duration)
	// Tape, if set, keeps each call, for a recording.
	Tape *Tape
}

// String leaves the secrets out.
func (c Config) String() string { return fmt.Sprintf("%s (%s)", c.Address, c.TLS) }

// Format prints String for every verb, %#v included.
func (c Config) Format(f fmt.State, _ rune) { _, _ = fmt.Fprint(f, c.String()) }

// String names the way in which the router is verified.
func (t TLS) String() string {
	name := "TLS"
	switch {
	case t.Plaintext:
		return "plaintext"
	case t.PinSHA256 != "":
		name += ", pinned"
	case t.InsecureSkipVerify:
		name += ", not verified"
	}
	if t.InsecureRSAKeyExchange {
		name += ", insecure RSA key exchange allowed"
	}
	return name
}

// Format prints String for every verb, %#v included.
func (t TLS) Format(f fmt.State, _ rune) { _, _ = fmt.Fprint(f, t.String()) }

func hostOf(address string) (string, error) {
	host, port, err := net.SplitHostPort(address)
	if number, portErr := strconv.ParseUint(port, 10, 16); err != nil || portErr != nil || number == 0 || host == "" {
		return "", fmt.Errorf("%.100q is not an address: write HOST:PORT, as in r1.example.net:57400 or [2001:db8::1]:57400", address)
	}
	return host, nil
}
