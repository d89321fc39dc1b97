package sim

import (
	"context"
	"slices"
	"time"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
)

// service is the gNMI target of whichever router was dialled.
type service struct{ gnmi.UnimplementedGNMIServer }

// admit lets a call in and counts it, then makes it wait as the router would.
func admit(ctx context.Context, call Calls) (*Router, error) {
	r := routerOf(ctx)
	unlock := r.lock()
	refusal := r.checkLogin(ctx)
	if refusal == nil {
		refusal = r.checkRate(time.Now())
	}
	if refusal == nil {
		r.calls.add(call)
	}
	hung, latency := r.hung, r.network.options.Latency
	unlock()

	if hung != nil {
		select {
		case <-hung:
		case <-ctx.Done():
		}
	}
	if latency > 0 {
		select {
		case <-time.After(latency):
		case <-ctx.Done():
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, status.FromContextError(err).Err()
	}
	return r, refusal
}

func (r *Router) checkLogin(ctx context.Context) error {
	login := r.network.options
	sent := func(key, want string) bool {
		return slices.Equal(metadata.ValueFromIncomingContext(ctx, key), []string{want})
	}
	if login.Username+login.Password == "" || sent("username", login.Username) && sent("password", login.Password) {
		return nil
	}
	r.calls.RefusedLogins++
	return status.Error(codes.Unauthenticated, "authentication failed")
}

func (r *Router) checkRate(now time.Time) error {
	limit := r.spec.Quirks.CallsPerMinute
	if limit <= 0 {
		return nil
	}
	r.lastMinute = slices.DeleteFunc(r.lastMinute, func(t time.Time) bool { return now.Sub(t) >= time.Minute })
	if len(r.lastMinute) >= limit {
		r.calls.Throttled++
		return status.Errorf(codes.ResourceExhausted, "rate limit of %d calls a minute reached", limit)
	}
	r.lastMinute = append(r.lastMinute, now)
	return nil
}

func (service) Capabilities(ctx context.Context, _ *gnmi.CapabilityRequest) (*gnmi.CapabilityResponse, error) {
	r, err := admit(ctx, Calls{Capabilities: 1})
	if err != nil {
		return nil, err
	}
	p := r.personality()
	return &gnmi.CapabilityResponse{SupportedModels: p.models, SupportedEncodings: p.advertised, GNMIVersion: "0.10.0"}, nil
}

func (service) Get(ctx context.Context, request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
	r, err := admit(ctx, Calls{Gets: 1})
	if err != nil {
		return nil, err
	}
	switch p := r.personality(); {
	case p.getsOnlyConfig && request.GetType() != gnmi.GetRequest_CONFIG:
		return nil, status.Errorf(codes.Unimplemented, "Get of type %s is not supported", request.GetType())
	case !slices.Contains(p.getEncodings, request.GetEncoding()):
		return nil, status.Errorf(codes.Unimplemented, "encoding %s is not supported in Get", request.GetEncoding())
	}
	targets, err := r.personality().locateAll(r.spec.Quirks, request.GetPrefix(), request.GetPath())
	if err != nil {
		return nil, err
	}
	if r.readsEmpty() {
		return &gnmi.GetResponse{Notification: []*gnmi.Notification{{Timestamp: time.Now().UnixNano()}}}, nil
	}
	reply := r.newReply(request.GetPrefix(), request.GetEncoding(), filterOf(request.GetType()))
	response := &gnmi.GetResponse{}
	for _, t := range targets {
		updates := reply.updates(t)
		if len(updates) == 0 {
			if updates, err = reply.absent(t); err != nil {
				return nil, err
			}
		}
		response.Notification = append(response.Notification, reply.notification(t, updates))
	}
	return response, nil
}

// readsEmpty reports whether this Get comes too soon after a Set.
func (r *Router) readsEmpty() bool {
	defer r.lock()()
	if r.emptyReads <= 0 {
		return false
	}
	r.emptyReads--
	return true
}

// updatesPerNotification is small, so that clients meet an LSP in several notifications.
const updatesPerNotification = 50

func (service) Subscribe(stream gnmi.GNMI_SubscribeServer) error {
	r, err := admit(stream.Context(), Calls{Subscribes: 1})
	if err != nil {
		return err
	}
	request, err := stream.Recv()
	if err != nil {
		return err
	}
	p, list := r.personality(), request.GetSubscribe()
	switch {
	case list == nil:
		return status.Error(codes.InvalidArgument, "the first message must hold a subscription list")
	case p.refusesSubscribe != codes.OK:
		return status.Error(p.refusesSubscribe, "Subscribe ONCE is not supported")
	case list.GetMode() != gnmi.SubscriptionList_ONCE:
		return status.Error(codes.Unimplemented, "the simulator serves only Subscribe ONCE")
	case !slices.Contains(p.subscribeEncodings, list.GetEncoding()):
		return status.Errorf(codes.Unimplemented, "encoding %s is not supported in Subscribe", list.GetEncoding())
	}
	var paths []*gnmi.Path
	for _, s := range list.GetSubscription() {
		paths = append(paths, s.GetPath())
	}
	targets, err := p.locateAll(r.spec.Quirks, list.GetPrefix(), paths)
	if err != nil {
		return err
	}
	if list.GetUpdatesOnly() {
		targets = nil
	}
	reply := r.newReply(list.GetPrefix(), list.GetEncoding(), everything)
	reply.quirks.LeafByLeaf = reply.quirks.LeafByLeaf || p.streamsLeaves
	for _, t := range targets {
		for updates := range slices.Chunk(reply.updates(t), updatesPerNotification) {
			update := &gnmi.SubscribeResponse_Update{Update: reply.notification(t, updates)}
			if err := stream.Send(&gnmi.SubscribeResponse{Response: update}); err != nil {
				return err
			}
		}
	}
	return stream.Send(&gnmi.SubscribeResponse{Response: &gnmi.SubscribeResponse_SyncResponse{SyncResponse: true}})
}
