package gnmiclient

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/openconfig/gnmi/proto/gnmi"
	"golang.org/x/time/rate"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
)

const (
	methodCapabilities = "Capabilities"
	methodGet          = "Get"
	methodSubscribe    = "Subscribe"
	methodSet          = "Set"
)

// Client is the one connection to a router. It is safe for concurrent use.
type Client struct {
	address string
	proxy   Proxy
	login   *login
	trust   *trust // nil for plaintext
	options Options
	player  *player // nil unless a recording stands in for the router

	mu     sync.Mutex
	link   *link // nil until a call needs it, and after it fails
	closed bool
	// Calls wait out redial, which is short, and fail during relogin, which is long.
	redial, relogin backoff
	// refusal is the fault that started relogin: the router's, or the proxy's.
	refusal *fault
	ration  *rate.Limiter
	habits  habits
	written lastWrite
}

// New checks the settings and returns a Client, which connects at its first call.
func New(config Config, options Options) (*Client, error) {
	if options.Timeout < 0 || options.MaxReplyBytes < 0 {
		return nil, errors.New("the gNMI timeout and reply limit cannot be negative")
	}
	options.Timeout = cmp.Or(options.Timeout, DefaultTimeout)
	options.MaxReplyBytes = cmp.Or(options.MaxReplyBytes, DefaultMaxReplyBytes)
	c := &Client{
		address: config.Address,
		options: options,
		redial:  backoff{first: 50 * time.Millisecond, most: time.Second},
		relogin: backoff{first: 30 * time.Second, most: 10 * time.Minute},
		habits:  habits{getEncoding: gnmi.Encoding_JSON_IETF},
	}
	host, err := hostOf(config.Address)
	if err != nil {
		return nil, err
	}
	if c.proxy, err = config.Proxy.checked(config.Address); err != nil {
		return nil, err
	}
	if c.login, err = newLogin(config); err != nil {
		return nil, err
	}
	if !config.TLS.Plaintext {
		if c.trust, err = newTrust(config.TLS, host); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// Close ends the connection and any call on it. Later calls fail.
func (c *Client) Close() error {
	c.mu.Lock()
	l := c.link
	c.link, c.closed = nil, true
	c.mu.Unlock()
	if l == nil {
		return nil
	}
	return l.channel.Close()
}

// RetryNow lets the next call go to the router at once, whatever failed before.
func (c *Client) RetryNow() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.redial.reset()
	c.relogin.reset()
}

// Ration keeps the client, from now on, under so many calls in any minute. A
// call waits for its turn, or is FaultBusy if that would outlast the timeout.
func (c *Client) Ration(callsPerMinute int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.ration == nil {
		// A minute can hold a full burst, a minute's refill, and the calls made before this one.
		const spare = 2
		burst := max(1, callsPerMinute/3)
		c.ration = rate.NewLimiter(rate.Every(time.Minute/time.Duration(max(1, callsPerMinute-burst-spare))), burst)
	}
}

// rpc makes one call, passing on the option that it is given.
type rpc func(context.Context, gnmi.GNMIClient, grpc.CallOption) error

// call runs do once, under the deadline, and returns a *fault or the error of ctx.
func (c *Client) call(ctx context.Context, method string, do rpc) error {
	if err := c.awaitTurn(ctx); err != nil {
		return err
	}
	l, err := c.acquire()
	if err != nil {
		return err
	}
	bounded, cancel := context.WithTimeout(ctx, c.options.Timeout)
	defer cancel()
	if method != methodSet { // which the router must not start once it is too late
		bounded = unannounced{bounded}
	}
	var trailer metadata.MD
	start := time.Now()
	channel, taped := c.channelOf(l)
	err = do(bounded, gnmi.NewGNMIClient(channel), grpc.Trailer(&trailer))
	if c.options.Observe != nil {
		c.options.Observe(method, status.Code(err), time.Since(start))
	}

	answered := err == nil || len(trailer) > 0
	f, worded := errors.AsType[*fault](err)
	switch code := status.Code(err); {
	case err == nil, worded:
	case errors.Is(ctx.Err(), context.Canceled):
		c.options.Tape.keep(taped, err, faultf(FaultOther, "%s", ctx.Err()), c.login)
		c.release(l, false)
		return ctx.Err()
	case bounded.Err() != nil:
		f = errTimeout
	case code == codes.Unavailable && !answered:
		f = l.blame.Load()
	case code == codes.Canceled && !answered:
		f = c.whoCanceled(method)
	default:
		f = c.answerFault(method, status.Convert(err))
	}
	c.options.Tape.keep(taped, err, f, c.login)
	c.learn(method, f)
	// After a silence the connection may be dead, which TCP takes minutes to tell.
	c.release(l, f != nil && !answered && slices.Contains([]Fault{FaultUnreachable, FaultTLS, FaultTimeout, FaultLogin}, f.kind))
	if f == nil {
		return nil
	}
	return f
}

// whoCanceled tells Close from a router that reset the stream. gRPC has one code for both.
func (c *Client) whoCanceled(method string) *fault {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return errClosed
	}
	return faultf(FaultOther, "the router broke off the %s without an answer: see the router's log", method)
}

// channelOf returns what a call goes through, and where it is taped, if it is.
func (c *Client) channelOf(l *link) (grpc.ClientConnInterface, *Exchange) {
	switch {
	case c.player != nil:
		return c.player, nil
	case c.options.Tape != nil:
		taped := &Exchange{}
		return tap{l.channel, taped}, taped
	}
	return l.channel, nil
}

func (c *Client) awaitTurn(ctx context.Context) error {
	c.mu.Lock()
	now := time.Now()
	lockedOut, refusal, pause, ration := c.relogin.left(now) > 0, c.refusal, c.redial.left(now), c.ration
	c.mu.Unlock()
	if lockedOut {
		return refusal
	}
	if ration != nil {
		turn := ration.Reserve()
		if turn.Delay() > c.options.Timeout {
			turn.Cancel()
			return errRationed
		}
		pause = max(pause, turn.Delay())
	}
	err := sleep(ctx, pause)
	if errors.Is(err, context.DeadlineExceeded) {
		return errTimeout
	}
	return err
}

// learn moves the back-offs on by the outcome of a call.
func (c *Client) learn(method string, f *fault) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case f == nil:
		c.redial.reset()
		if method != methodCapabilities { // which some routers answer for anyone
			c.relogin.reset()
		}
	case f.kind == FaultLogin:
		c.relogin.fail(time.Now())
		c.refusal = f
	case f.kind == FaultUnreachable, f.kind == FaultTLS, f.kind == FaultBusy:
		c.redial.fail(time.Now())
	}
}

func (c *Client) acquire() (*link, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.closed {
		return nil, errClosed
	}
	if c.link == nil {
		l, err := c.newLink()
		if err != nil {
			return nil, faultf(FaultOther, "cannot prepare a connection (%s): check the address", c.quote(err.Error()))
		}
		c.link = l
	}
	c.link.users++
	return c.link, nil
}

// release ends a use of l. A broken link takes no new call, but is closed only
// after its last: that one may be a Set.
func (c *Client) release(l *link, broken bool) {
	c.mu.Lock()
	l.users--
	if broken && c.link == l {
		c.link = nil
	}
	unused := c.link != l && l.users == 0
	c.mu.Unlock()
	if unused {
		_ = l.channel.Close() // fails only if Close came first
	}
}
