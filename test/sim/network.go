// Package sim simulates an IS-IS network for tests, the demo and benchmarks:
// routers that flood really encoded LSPs, each behind its own gNMI port on
// loopback. It shares no path with the drivers, so it can catch their mistakes.
//
// All methods are safe for concurrent use.
package sim

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"google.golang.org/grpc"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Options apply to every router of a network.
type Options struct {
	// Username and Password are the login. With neither, none is asked for.
	Username, Password string
	BigTLV             *isis.BigTLVCodepoints
	// Latency is added to every call.
	Latency time.Duration
	// OneConnection closes each port once it has accepted a connection, which halves the open files.
	OneConnection bool
}

// Network is a set of routers and the links between them.
type Network struct {
	pki    *pki
	server *grpc.Server

	// mu guards what follows, and all that changes in routers, speakers and
	// domains. It is never held while a reply is rendered or a hook runs.
	mu      sync.Mutex
	options Options
	closed  bool
	byName  map[string]*Router
	byID    map[isis.SystemID]*Router
	// oversized holds the speakers that have had an oversized link.
	oversized map[*speaker]bool
	// departed holds the calls of the routers that were removed.
	departed Calls
	// These count what has been numbered so far.
	routers, links, prefixes, systemIDs uint32
}

// New returns an empty network with a CA of its own.
func New(options Options) (*Network, error) {
	pki, err := newPKI()
	if err != nil {
		return nil, fmt.Errorf("making certificates: %w", err)
	}
	return &Network{
		pki:       pki,
		server:    newServer(),
		options:   options,
		byName:    map[string]*Router{},
		byID:      map[isis.SystemID]*Router{},
		oversized: map[*speaker]bool{},
	}, nil
}

// Close closes every port and connection.
func (n *Network) Close() {
	n.mu.Lock()
	n.closed = true
	n.mu.Unlock()
	for _, r := range n.Routers() {
		r.Stop()
	}
	n.server.Stop()
}

// CA returns the network's CA certificate as PEM.
func (n *Network) CA() []byte { return slices.Clone(n.pki.caPEM) }

// ClientCertificate returns a certificate that ClientCertificateRequired accepts.
func (n *Network) ClientCertificate() (certPEM, keyPEM []byte) {
	return slices.Clone(n.pki.clientPEM), slices.Clone(n.pki.clientKeyPEM)
}

// SetPassword changes the password, for open connections too.
func (n *Network) SetPassword(password string) {
	n.mu.Lock()
	defer n.mu.Unlock()
	n.options.Password = password
}

// Add makes a router with no links and, unless it is Unmanaged, opens its port.
func (n *Network) Add(spec Spec) (*Router, error) {
	r, err := n.add(spec)
	if err != nil {
		return nil, fmt.Errorf("adding router %.60q: %w", spec.Name, err)
	}
	return r, nil
}

func (n *Network) add(spec Spec) (*Router, error) {
	spec, err := spec.completed()
	if err != nil {
		return nil, err
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	for spec.SystemID.IsZero() {
		n.systemIDs++
		if id := numberedID(n.systemIDs); n.byID[id] == nil {
			spec.SystemID = id
		}
	}
	switch {
	case n.byName[spec.Name] != nil:
		return nil, errors.New("the name is taken")
	case n.byID[spec.SystemID] != nil:
		return nil, fmt.Errorf("system ID %s is taken", spec.SystemID)
	case spec.BigTLV && n.options.BigTLV == nil:
		return nil, errors.New("Spec.BigTLV needs Options.BigTLV")
	}
	r, err := newRouter(n, spec)
	if err != nil {
		return nil, err
	}
	if err := r.listen(); err != nil {
		return nil, err
	}
	n.byName[spec.Name], n.byID[spec.SystemID] = r, r
	return r, nil
}

func numberedID(number uint32) isis.SystemID {
	var id isis.SystemID
	binary.BigEndian.PutUint32(id[2:], number)
	return id
}

// Remove takes a router, its links and every copy of its LSPs out of the network.
func (n *Network) Remove(name string) {
	r := n.Router(name)
	if r == nil {
		return
	}
	defer r.Stop()
	n.mu.Lock()
	defer n.mu.Unlock()
	if r.removed {
		return
	}
	r.removed = true
	delete(n.byName, name)
	delete(n.byID, r.SystemID())
	n.departed.add(r.calls)
	for _, s := range r.speakers {
		n.withdraw(s)
	}
}

// Router returns the router of that name, or nil.
func (n *Network) Router(name string) *Router {
	n.mu.Lock()
	defer n.mu.Unlock()
	return n.byName[name]
}

// Routers returns the routers in the order that they were added.
func (n *Network) Routers() []*Router {
	n.mu.Lock()
	defer n.mu.Unlock()
	return slices.SortedFunc(maps.Values(n.byName), func(a, b *Router) int { return cmp.Compare(a.serial, b.serial) })
}

// Refresh gives every LSP a new sequence number, and lets purges age out.
func (n *Network) Refresh() {
	n.mu.Lock()
	defer n.mu.Unlock()
	for _, r := range n.byName {
		for _, s := range r.speakers {
			s.refreshes++
			s.outdated = true
		}
	}
}

// LSPs returns one router's database, by LSP ID. With an empty seenFrom it
// returns the current LSPs of all routers at that level.
func (n *Network) LSPs(level isis.Level, seenFrom string) []isis.LSP {
	n.mu.Lock()
	defer n.mu.Unlock()
	var records []*record
	if r := n.byName[seenFrom]; r != nil {
		records = r.database(level)
	} else if seenFrom == "" {
		for _, r := range n.byName {
			if s := r.speaker(level); s != nil {
				records = append(records, s.current()...)
			}
		}
		sortRecords(records)
	}
	lsps := make([]isis.LSP, len(records))
	for i, rec := range records {
		lsps[i] = rec.LSP
		lsps[i].Body = slices.Clone(rec.Body)
	}
	return lsps
}

// Calls returns the sum over all routers, removed ones included.
func (n *Network) Calls() Calls {
	n.mu.Lock()
	defer n.mu.Unlock()
	sum := n.departed
	for _, r := range n.byName {
		sum.add(r.calls)
	}
	return sum
}
