package gnmiclient

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Fault is the kind of a failed call.
type Fault string

// The faults.
const (
	FaultUnreachable Fault = "Unreachable"
	FaultTimeout     Fault = "Timeout"
	FaultBusy        Fault = "Busy"
	FaultLogin       Fault = "Login"
	FaultTLS         Fault = "TLS"
	FaultTooLarge    Fault = "TooLarge"
	// FaultRefused means that the router understood and said no.
	FaultRefused Fault = "Refused"
	FaultOther   Fault = "Other"
)

// Passing reports whether the fault may end with nobody's help.
func (f Fault) Passing() bool { return f == FaultUnreachable || f == FaultTimeout || f == FaultBusy }

// Classify returns the kind of an error from a Client, however it was wrapped.
func Classify(err error) Fault {
	if f, ok := errors.AsType[*fault](err); ok {
		return f.kind
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return FaultTimeout
	}
	return FaultOther
}

// Unsupported reports whether err is a router's word that it does not know the
// path, encoding or kind of request.
func Unsupported(err error) bool {
	f, ok := errors.AsType[*fault](err)
	return ok && (f.code == codes.Unimplemented || f.code == codes.InvalidArgument)
}

// maxQuote bounds the words of a router or a library within a message.
const maxQuote = 240

// fault is a failed call. Its text names the cause and the fix, and stays the
// same for as long as the cause does, because it is written to status.
type fault struct {
	kind    Fault
	message string
	// code is what the router answered, if it did.
	code codes.Code
}

func (f *fault) Error() string { return f.message }

func faultf(kind Fault, format string, args ...any) *fault {
	return &fault{kind: kind, message: fmt.Sprintf(format, args...)}
}

var (
	errClosed   = faultf(FaultOther, "the connection to the router was closed by this program")
	errTimeout  = faultf(FaultTimeout, "the router did not answer in time: check the path to it and its load, or raise the gNMI timeout")
	errLogin    = faultf(FaultLogin, "the router refused the login: check the username and password; retries are slow, so as not to lock the account")
	errRationed = faultf(FaultBusy, "the router allows only so many calls a minute, and they are used up: read it less often")
)

func tooLarge(limit int) *fault {
	size := fmt.Sprintf("%d bytes", limit)
	if limit%(1<<20) == 0 {
		size = fmt.Sprintf("%d MiB", limit>>20)
	}
	return faultf(FaultTooLarge, "the router's reply is over the limit of %s: raise the limit on gNMI replies", size)
}

func unreadable(why string) *fault {
	return faultf(FaultOther, "the router's reply cannot be read: %s; check that the right platform is set", why)
}

// answerFault words an error status that a call ended with.
func (c *Client) answerFault(method string, s *status.Status) *fault {
	said := fmt.Sprintf("%s: %s", s.Code(), c.quote(s.Message()))
	var f *fault
	switch code := s.Code(); {
	// Anyone who can log in may ask for capabilities.
	case code == codes.Unauthenticated, code == codes.PermissionDenied && method == methodCapabilities:
		return c.login.refused()
	case code == codes.DeadlineExceeded:
		return errTimeout
	case code == codes.ResourceExhausted && strings.HasPrefix(s.Message(), "grpc: received message") && method != methodSet:
		return tooLarge(c.options.MaxReplyBytes)
	case code == codes.ResourceExhausted && oversized().MatchString(s.Message()):
		f = faultf(FaultTooLarge, "the %s is over the router's own size limit: raise that limit on the router", method)
	// Aborted is also the answer to any Set that is rejected (gNMI specification, section 3.4.7).
	case code == codes.ResourceExhausted, code == codes.Unavailable, code == codes.Aborted && locked().MatchString(s.Message()):
		f = faultf(FaultBusy, "the router is busy (%s): if this lasts, look for a configuration lock or too many gNMI clients", said)
	case code == codes.PermissionDenied:
		f = faultf(FaultRefused, "the router refused the %s (%s): give the account the right to do it", method, said)
	case code == codes.Internal, code == codes.Unknown, code == codes.DataLoss, code == codes.Canceled:
		f = faultf(FaultOther, "the %s failed on the router (%s): see the router's log", method, said)
	default:
		f = faultf(FaultRefused, "the router refused the %s (%s): check its release and configuration", method, said)
	}
	f.code = meaning(s)
	return f
}

// meaning returns the code that the gNMI specification has for what a router
// said. Cisco publishes its words but not their codes. Under a code that has a
// meaning of its own, those words must not pass a failure off as an absence.
func meaning(s *status.Status) codes.Code {
	code := s.Code()
	vague := code == codes.Unknown || code == codes.Internal || code == codes.InvalidArgument
	switch {
	case (vague || code == codes.Aborted || code == codes.NotFound) && strings.Contains(s.Message(), "unknown tag"): // IOS XE
		return codes.Unimplemented
	case vague && strings.Contains(s.Message(), "Requested element(s) not found"): // IOS XR
		return codes.NotFound
	}
	return code
}

// locked matches the words for a configuration that someone else holds, but not "block" or "clock".
var locked = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(^|[^a-z])(lock(s|ed|ing)?|exclusive (access|configuration|lock|mode|session))([^a-z]|$)`)
})

var oversized = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)larger than max|too (large|big)|size.*exceed|exceed.*size`)
})

// fleeting matches what differs between two reports of one fault.
var fleeting = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)` + strings.Join([]string{
		`(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:?\d\d)?`,   // a time
		`(\b\d+(\.\d+){3}|\[[0-9a-f:.]+\]):\d+`,                             // an address and port
		`\b(\d+(\.\d+)?(ns|us|µs|ms|s|m|h))+\b|\b\d+ (seconds?|minutes?)\b`, // a duration
		`\b(request|transaction|trace)[-_ ]?id[ :=#]+[0-9a-f-]+`,            // a serial number
	}, "|"))
})

// quote makes a router's words fit for a message.
func (c *Client) quote(words string) string {
	words = c.login.scrub(words)
	words = words[:min(len(words), 8*maxQuote)]
	return text.Printable(fleeting().ReplaceAllString(words, "_"), maxQuote)
}
