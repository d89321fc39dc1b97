package sim

import (
	"os"
	"sync/atomic"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Router is one simulated router.
type Router struct {
	network *Network
	// running is replaced, under the network's lock, when the release changes.
	running atomic.Pointer[personality]
	spec    Spec
	// serial and firstPrefix number its addresses.
	serial, firstPrefix uint32
	speakers            []*speaker

	// The network's lock guards the rest.
	removed  bool
	supports bool
	denies   isis.Set
	// config is the writable model's tree. It is replaced and never changed.
	config object
	// byHand holds the hand edits of a platform whose models have no switch.
	byHand map[handSwitch]bool

	amnesic          bool
	frozen, recorded map[isis.Level][]*record

	address string
	port    *port
	// reserved holds the address while the port is closed.
	reserved *os.File
	// hung is closed when the router stops hanging.
	hung       chan struct{}
	calls      Calls
	lastMinute []time.Time
	emptyReads int
	onSet      func() SetFault
	afterSet   func()
}

// Calls counts what a router was asked. A call that was refused for its login
// or its rate counts only as that.
type Calls struct {
	Connections, Capabilities, Gets, Subscribes, Sets int
	// LSDBReads counts each level's database that a call listed.
	LSDBReads     int
	RefusedLogins int
	// Throttled counts the calls past the limit for one minute.
	Throttled int
}

func (c *Calls) add(other Calls) {
	c.Connections += other.Connections
	c.Capabilities += other.Capabilities
	c.Gets += other.Gets
	c.Subscribes += other.Subscribes
	c.Sets += other.Sets
	c.LSDBReads += other.LSDBReads
	c.RefusedLogins += other.RefusedLogins
	c.Throttled += other.Throttled
}

// SetFault is what becomes of a Set.
type SetFault int

// The kinds of SetFault.
const (
	Accept SetFault = iota
	// Refuse answers Aborted, as section 3.4.7 of the gNMI specification has it.
	Refuse
	// Busy applies nothing and names a lock, under Aborted on IOS XR and Unavailable elsewhere.
	Busy
	// Ignore answers OK and applies nothing.
	Ignore
	// LoseReply applies the Set and answers Unavailable.
	LoseReply
)

func newRouter(n *Network, spec Spec) (*Router, error) {
	n.routers++
	r := &Router{
		network:     n,
		spec:        spec,
		serial:      n.routers,
		firstPrefix: n.prefixes,
		supports:    spec.Supports,
		denies:      spec.Denies,
	}
	r.running.Store(personalityOf(spec.Platform, spec.Release))
	n.prefixes += uint32(spec.Prefixes)
	for _, level := range spec.Levels {
		s := &speaker{router: r, level: level, outdated: true}
		s.domain = &domain{members: []*speaker{s}}
		r.speakers = append(r.speakers, s)
	}
	return r, r.configure(spec.GenerationOff)
}

func (r *Router) personality() *personality { return r.running.Load() }

// lock takes the network's lock and returns its release.
func (r *Router) lock() func() {
	r.network.mu.Lock()
	return r.network.mu.Unlock
}

func (r *Router) speaker(level isis.Level) *speaker {
	for _, s := range r.speakers {
		if s.level == level {
			return s
		}
	}
	return nil
}

// Name returns the hostname.
func (r *Router) Name() string { return r.spec.Name }

// SystemID returns the system ID.
func (r *Router) SystemID() isis.SystemID { return r.spec.SystemID }

// Address returns the gNMI port as 127.0.0.1:port, or "" if Unmanaged.
func (r *Router) Address() string {
	defer r.lock()()
	return r.address
}

// Fingerprint returns the SHA-256 of the router's certificate in hex, or "" if Plaintext.
func (r *Router) Fingerprint() string { return r.network.pki.fingerprint(r.spec.Certificate) }

// SetSupport starts or stops the sending of sub-TLV 30.
func (r *Router) SetSupport(supports bool) {
	defer r.lock()()
	r.supports = supports
	for _, s := range r.speakers {
		s.outdated = true
	}
}

// SetDenies replaces what PICS calls false.
func (r *Router) SetDenies(denies isis.Set) {
	defer r.lock()()
	r.denies = denies
}

// Hang makes calls wait until the router is released or the caller gives up.
func (r *Router) Hang(hang bool) {
	defer r.lock()()
	switch {
	case hang && r.hung == nil:
		r.hung = make(chan struct{})
	case !hang && r.hung != nil:
		close(r.hung)
		r.hung = nil
	}
}

// Calls returns the counts so far.
func (r *Router) Calls() Calls {
	defer r.lock()()
	return r.calls
}

// OnSet has hook decide the fate of each Set, before it applies. The hook may
// block or call the network. nil clears it.
func (r *Router) OnSet(hook func() SetFault) {
	defer r.lock()()
	r.onSet = hook
}

// AfterSet has hook called once a Set has applied, before the reply. The hook
// may block or call the network. nil clears it.
func (r *Router) AfterSet(hook func()) {
	defer r.lock()()
	r.afterSet = hook
}
