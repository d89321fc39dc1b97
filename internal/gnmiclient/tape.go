package gnmiclient

import (
	"context"
	"errors"
	"slices"
	"sync"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"
)

// Exchange is one call and what came of it. The login is no part of it.
type Exchange struct {
	Request proto.Message
	// Replies has one message, or those of a subscription.
	Replies []proto.Message
	// Code and Message are the error that the router answered with. If Fault is
	// set, they are not the router's: Message says why there was no usable answer.
	Code    codes.Code
	Fault   Fault
	Message string
}

// Tape keeps a Client's calls as they were, secrets in the replies included,
// and notes which parts of the replies were read.
type Tape struct {
	Trail Trail

	mu        sync.Mutex
	exchanges []Exchange
}

// Exchanges returns the calls in the order in which they ended.
func (t *Tape) Exchanges() []Exchange {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.Clone(t.exchanges)
}

// follow returns the trail on which to mark what is read of a reply to paths.
func (t *Tape) follow(paths []Path) *Trail {
	if t == nil {
		return nil
	}
	for _, p := range paths {
		Node{trail: &t.Trail}.At(p)
	}
	return &t.Trail
}

// keep adds a call that ended with err, which the client has worded as f.
// x is nil if the call was not taped.
func (t *Tape) keep(x *Exchange, err error, f *fault, l *login) {
	if x == nil {
		return
	}
	const longest = 16 * maxQuote
	_, misread := errors.AsType[*fault](err)
	switch {
	case f == nil, misread && f.kind != FaultTooLarge: // the replies tell it all
	case f.code == codes.OK, f.kind == FaultTooLarge:
		x.Fault, x.Message = f.kind, f.message
	default:
		words := l.scrub(status.Convert(err).Message())
		x.Code, x.Message = status.Code(err), words[:min(len(words), longest)]
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	t.exchanges = append(t.exchanges, *x)
}

// tap copies the messages of one call into an Exchange.
type tap struct {
	grpc.ClientConnInterface
	*Exchange
}

func (t tap) Invoke(ctx context.Context, method string, request, reply any, options ...grpc.CallOption) error {
	t.Request = request.(proto.Message)
	return t.received(reply, t.ClientConnInterface.Invoke(ctx, method, request, reply, options...))
}

func (t tap) NewStream(ctx context.Context, desc *grpc.StreamDesc, method string, options ...grpc.CallOption) (grpc.ClientStream, error) {
	t.Request = unsentSubscription()
	stream, err := t.ClientConnInterface.NewStream(ctx, desc, method, options...)
	return tappedStream{stream, t}, err
}

func (t tap) received(reply any, err error) error {
	if err == nil {
		t.Replies = append(t.Replies, reply.(proto.Message))
	}
	return err
}

type tappedStream struct {
	grpc.ClientStream
	tap tap
}

func (s tappedStream) SendMsg(request any) error {
	s.tap.Request = request.(proto.Message)
	return s.ClientStream.SendMsg(request)
}

func (s tappedStream) RecvMsg(reply any) error {
	return s.tap.received(reply, s.ClientStream.RecvMsg(reply))
}
