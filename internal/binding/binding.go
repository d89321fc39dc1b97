// Package binding holds a Secret to the limits that its owner has annotated it
// with. Whoever writes an IsisRouter chooses the address, the proxy, the CA, the
// pin and the server name, so none of those counts unless the owner lists it.
package binding

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net"
	"slices"
	"strings"
	"unicode"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

const (
	hostsKey = v1alpha1.BindHostsAnnotation
	tlsKey   = v1alpha1.BindTLSAnnotation
	// keyPrefix catches a misspelled annotation, which would otherwise leave the Secret
	// without limits.
	keyPrefix = "isisfabric.io/bind"
)

// Binding is where a Secret may be sent. The zero Binding allows everything.
type Binding struct {
	// hosts and verifiers are nil where the owner sets no limit.
	hosts     *hosts
	verifiers *verifiers
	// malformed forbids everything.
	malformed error
}

// Route is the way that a Secret would take.
type Route struct {
	// Address is the host and port of whoever receives the Secret.
	Address string
	// Via is the host and port of the proxy on the way, if there is one.
	Via string
	TLS v1alpha1.TLS
	// ToProxy is set if the receiver is itself a proxy, whose login has no TLS.
	ToProxy bool
}

// Parse reads a Secret's annotations. If they make no sense, the Binding allows
// nothing, and says why.
func Parse(annotations map[string]string) Binding {
	var b Binding
	for _, key := range slices.Sorted(maps.Keys(annotations)) {
		var err error
		switch entries := strings.FieldsFunc(annotations[key], isSeparator); {
		case !strings.HasPrefix(strings.ToLower(key), keyPrefix):
		case key != hostsKey && key != tlsKey:
			err = fmt.Errorf("there is no such annotation; write %s or %s", hostsKey, tlsKey)
		case len(entries) == 0:
			err = errors.New("it is empty; list what is allowed, or remove it")
		case key == hostsKey:
			b.hosts, err = parseHosts(entries)
		default:
			b.verifiers, err = parseVerifiers(entries)
		}
		if err != nil {
			return Binding{malformed: fmt.Errorf("it is sent nowhere until its annotation %.80s is corrected: %w", key, err)}
		}
	}
	if b.verifiers != nil && b.verifiers.system && b.hosts == nil {
		b.malformed = fmt.Errorf("its annotation %s trusts the system's authorities, which sign for anyone: add %s to say which names are yours", tlsKey, hostsKey)
	}
	return b
}

func isSeparator(r rune) bool { return r == ',' || unicode.IsSpace(r) }

// LimitsHosts reports whether the Secret may go only to certain hosts. If so, the
// caller must pass each address through Absolute before dialing it.
func (b Binding) LimitsHosts() bool { return b.hosts != nil }

// Allows returns nil if the Secret may take the route, and else the cause and the fix.
func (b Binding) Allows(r Route) error {
	if b.malformed != nil {
		return b.malformed
	}
	role := "the address"
	if r.ToProxy {
		role = "the proxy"
	}
	err := b.hosts.allow(role, hostIn(r.Address))
	if r.Via != "" {
		// A proxy decides where the connection really goes.
		err = cmp.Or(err, b.hosts.allow("the proxy", hostIn(r.Via)))
	}
	if err != nil || b.verifiers == nil {
		return err
	}
	if err := b.verifiers.allow(r); err != nil {
		return err
	}
	// An authority signs certificates for many names, so the name to expect must be among
	// the allowed hosts too. A pin needs no such check: it matches one certificate, and
	// the owner has listed it.
	if r.TLS.ServerName != "" && r.TLS.PinSHA256 == "" {
		return b.hosts.allow("the serverName", r.TLS.ServerName)
	}
	return nil
}

// hostIn returns "", which nothing allows, for what is not an address.
func hostIn(address string) string {
	host, _, _ := net.SplitHostPort(address)
	return host
}
