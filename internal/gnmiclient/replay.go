package gnmiclient

import (
	"context"
	"io"
	"math"
	"slices"
	"sync"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"
)

// errNotRecorded must never pass for a router's word that it has no such data.
var errNotRecorded = faultf(FaultOther, "this version asks the router something that the recording does not hold: record again, or replay with the version that recorded")

// Replay returns a Client that dials nothing, and answers each call with the
// first unused Exchange that has the same request.
func Replay(exchanges []Exchange) (*Client, error) {
	c, err := New(Config{Address: "recording.invalid:1", TLS: TLS{Plaintext: true}}, Options{MaxReplyBytes: math.MaxInt32})
	if err == nil {
		c.player = &player{left: slices.Clone(exchanges)}
	}
	return c, err
}

// unsentSubscription stands for the request of a stream that could not be opened.
func unsentSubscription() proto.Message { return &gnmi.SubscribeRequest{} }

// player stands in for a gRPC channel.
type player struct {
	mu   sync.Mutex
	left []Exchange
}

func (p *player) take(request proto.Message) Exchange {
	p.mu.Lock()
	defer p.mu.Unlock()
	i := slices.IndexFunc(p.left, func(x Exchange) bool { return proto.Equal(x.Request, request) })
	if i < 0 && proto.MessageName(request) == proto.MessageName(unsentSubscription()) {
		i = slices.IndexFunc(p.left, func(x Exchange) bool { return proto.Equal(x.Request, unsentSubscription()) })
	}
	if i < 0 {
		return Exchange{Fault: errNotRecorded.kind, Message: errNotRecorded.message}
	}
	x := p.left[i]
	p.left = slices.Delete(p.left, i, i+1)
	return x
}

func (p *player) Invoke(_ context.Context, _ string, request, reply any, options ...grpc.CallOption) error {
	stream := playedStream{Exchange: p.take(request.(proto.Message)), options: options}
	if err := stream.RecvMsg(reply); err != io.EOF { //nolint:errorlint // it is never wrapped
		return err
	}
	return errNotRecorded
}

func (p *player) NewStream(_ context.Context, _ *grpc.StreamDesc, _ string, options ...grpc.CallOption) (grpc.ClientStream, error) {
	return &playedStream{player: p, options: options}, nil
}

// playedStream has only the methods that a subscription uses.
type playedStream struct {
	grpc.ClientStream
	Exchange
	player  *player
	options []grpc.CallOption
}

func (s *playedStream) SendMsg(request any) error {
	s.Exchange = s.player.take(request.(proto.Message))
	return nil
}

func (s *playedStream) RecvMsg(reply any) error {
	if len(s.Replies) > 0 {
		proto.Merge(reply.(proto.Message), s.Replies[0])
		s.Replies = s.Replies[1:]
		return nil
	}
	if s.Fault != "" {
		return &fault{kind: s.Fault, message: s.Message}
	}
	// A trailer is how the client tells a router's answer from a lost connection.
	for _, option := range s.options {
		if trailer, ok := option.(grpc.TrailerCallOption); ok {
			*trailer.TrailerAddr = metadata.Pairs("content-type", "application/grpc")
		}
	}
	if err := status.Error(s.Code, s.Message); err != nil {
		return err
	}
	return io.EOF
}
