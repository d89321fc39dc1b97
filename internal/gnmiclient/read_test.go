package gnmiclient_test

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
)

func TestOnlyNotFoundMeansAbsent(t *testing.T) {
	const xr = "gNMI: get-request: Requested element(s) not found"
	for _, c := range []struct {
		code  codes.Code
		words string
		// want is empty for an absence.
		want gnmiclient.Fault
	}{
		{codes.NotFound, "no data", ""},
		{codes.Unknown, xr, ""},
		{codes.Internal, xr, ""},
		{codes.PermissionDenied, xr, gnmiclient.FaultRefused},
		{codes.Unavailable, xr, gnmiclient.FaultBusy},
		{codes.Unknown, "not found", gnmiclient.FaultOther},
		{codes.Internal, "sysdb is restarting", gnmiclient.FaultOther},
		{codes.Unimplemented, "no such path", gnmiclient.FaultRefused},
		{codes.InvalidArgument, "bad key", gnmiclient.FaultRefused},
		{codes.Aborted, "locked", gnmiclient.FaultBusy},
		{codes.NotFound, `unknown tag: "box"`, gnmiclient.FaultRefused},
		{codes.ResourceExhausted, "too many requests", gnmiclient.FaultBusy},
		{codes.ResourceExhausted, "response size exceeds the limit", gnmiclient.FaultTooLarge},
		{codes.DeadlineExceeded, "slow", gnmiclient.FaultTimeout},
		{codes.Unauthenticated, "who?", gnmiclient.FaultLogin},
	} {
		t.Run(fmt.Sprint(c.code, " ", c.words), func(t *testing.T) {
			tree, err := failing(t, status.Error(c.code, c.words)).Read(t.Context(), boxQuery)
			if c.want != "" {
				wantFault(t, err, c.want, "")
			} else if err != nil || tree.At(box).Exists() {
				t.Errorf("got %v, want an absence", err)
			}
		})
	}
}

func TestAnErrorInsideAReplyIsAnError(t *testing.T) {
	client := scripted(t, &gnmitest.Target{OnGet: func(*gnmi.GetRequest) (*gnmi.GetResponse, error) {
		return &gnmi.GetResponse{Error: &gnmi.Error{Code: uint32(codes.Internal), Message: "out of memory"}}, nil //nolint:staticcheck // as old routers do
	}}, gnmiclient.Options{})
	_, err := client.Read(t.Context(), boxQuery)
	wantFault(t, err, gnmiclient.FaultOther, "out of memory")
}

func TestARoutersWordsAreSteadyShortAndPrintable(t *testing.T) {
	client := failing(t,
		status.Error(codes.Internal, "2026-03-01T10:00:01.5Z 192.0.2.1:50123 [2001:db8::1]:40001 waited 1.25s, request-id: 4f2a \x1b[2J"+strings.Repeat("x", 5000)),
		status.Error(codes.Internal, "2026-03-02T11:30:59Z 192.0.2.1:6001 [2001:db8::1]:40002 waited 980ms, request-id: 19 \x1b[2J"+strings.Repeat("x", 5000)))
	_, first := client.Read(t.Context(), boxQuery)
	_, second := client.Read(t.Context(), boxQuery)
	wantFault(t, first, gnmiclient.FaultOther, `waited _, _ \x1b[2J`)
	if first.Error() != second.Error() || len(first.Error()) > 400 {
		t.Errorf("got\n%v\nand then\n%v", first, second)
	}
}

func TestOneAbsentPathDoesNotHideTheOthers(t *testing.T) {
	var gets atomic.Int32
	client := scripted(t, &gnmitest.Target{OnGet: func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
		gets.Add(1)
		var updates []*gnmi.Update
		for _, path := range request.GetPath() {
			if path.GetElem()[2].GetName() == "lid" {
				return nil, status.Error(codes.NotFound, "no lid")
			}
			updates = append(updates, gnmitest.JSON(path, "7"))
		}
		return gnmitest.Reply(updates...), nil
	}}, gnmiclient.Options{})
	for _, wantGets := range []int32{4, 2, 2} {
		tree, err := client.Read(t.Context(), gnmiclient.Query{Optional: []gnmiclient.Path{box.To("width"), box.To("lid"), box.To("depth")}})
		check(t, err)
		if n := tree.At(box); n.Child("width").Text() != "7" || n.Child("depth").Text() != "7" || n.Child("lid").Exists() {
			t.Errorf("read %+v", n)
		}
		if got := gets.Swap(0); got != wantGets {
			t.Errorf("%d Gets, want %d", got, wantGets)
		}
	}
}

func TestGetUsesAnEncodingThatTheRouterLists(t *testing.T) {
	client := scripted(t, &gnmitest.Target{
		Encodings: []gnmi.Encoding{gnmi.Encoding_ASCII, gnmi.Encoding_JSON},
		OnGet: func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
			value := &gnmi.TypedValue_JsonVal{JsonVal: fmt.Appendf(nil, "%q", request.GetEncoding())}
			return gnmitest.Reply(&gnmi.Update{Path: request.GetPath()[0], Val: &gnmi.TypedValue{Value: value}}), nil
		},
	}, gnmiclient.Options{})
	check(t, ping(t, client))
	tree, err := client.Read(t.Context(), boxQuery)
	check(t, err)
	if got := tree.At(box).Text(); got != "JSON" {
		t.Errorf("asked in %q, want JSON", got)
	}
}

func send(stream gnmi.GNMI_SubscribeServer, u *gnmi.Update) error {
	return stream.Send(&gnmi.SubscribeResponse{Response: &gnmi.SubscribeResponse_Update{Update: &gnmi.Notification{Update: []*gnmi.Update{u}}}})
}

var (
	syncResponse = &gnmi.SubscribeResponse{Response: &gnmi.SubscribeResponse_SyncResponse{SyncResponse: true}}
	streamQuery  = gnmiclient.Query{Optional: []gnmiclient.Path{box}, OrSubscribe: true}
)

func TestRepliesAreTakenUpToTheLimit(t *testing.T) {
	const mebibytes = 12
	chunk := strings.Repeat("x", 1<<20)
	getter := &gnmitest.Target{OnGet: func(*gnmi.GetRequest) (*gnmi.GetResponse, error) {
		return gnmitest.Reply(document("shelf/box", `"`+strings.Repeat(chunk, mebibytes)+`"`)), nil
	}}
	streamer := &gnmitest.Target{OnSubscribe: func(_ *gnmi.SubscriptionList, stream gnmi.GNMI_SubscribeServer) error {
		for range mebibytes {
			if err := send(stream, document("shelf/box", `"`+chunk+`"`)); err != nil {
				return err
			}
		}
		return stream.Send(syncResponse)
	}}
	for _, target := range []*gnmitest.Target{getter, streamer} {
		tree, err := scripted(t, target, gnmiclient.Options{}).Read(t.Context(), streamQuery)
		check(t, err)
		if got := len(strings.Join(tree.At(box).Texts(), "")); got != mebibytes<<20 {
			t.Errorf("read %d bytes, want %d MiB", got, mebibytes)
		}
		_, err = scripted(t, target, gnmiclient.Options{MaxReplyBytes: 5 << 20}).Read(t.Context(), streamQuery)
		wantFault(t, err, gnmiclient.FaultTooLarge, "over the limit of 5 MiB")
	}
}

func TestSubscribeStandsInForGetAndIsRemembered(t *testing.T) {
	var calls atomic.Int32
	client := scripted(t, &gnmitest.Target{
		OnGet: func(*gnmi.GetRequest) (*gnmi.GetResponse, error) {
			calls.Add(1)
			return nil, status.Error(codes.Unimplemented, "only CONFIG")
		},
		OnSubscribe: func(list *gnmi.SubscriptionList, stream gnmi.GNMI_SubscribeServer) error {
			if calls.Add(1); list.GetEncoding() != gnmi.Encoding_JSON || list.GetMode() != gnmi.SubscriptionList_ONCE {
				return status.Error(codes.InvalidArgument, "only JSON, once")
			}
			if err := send(stream, document("shelf/box", "7")); err != nil {
				return err
			}
			return stream.Send(syncResponse)
		},
	}, gnmiclient.Options{})
	for _, wantCalls := range []int32{3, 1} {
		tree, err := client.Read(t.Context(), streamQuery)
		check(t, err)
		if got := calls.Swap(0); got != wantCalls || tree.At(box).Text() != "7" {
			t.Errorf("read %q in %d calls, want 7 in %d", tree.At(box).Text(), got, wantCalls)
		}
	}
}

func TestASubscriptionThatEndsEarlyIsNotAReading(t *testing.T) {
	for _, end := range []error{nil, status.Error(codes.NotFound, "gone"), status.Error(codes.Unavailable, "restarting")} {
		client := scripted(t, &gnmitest.Target{OnSubscribe: func(_ *gnmi.SubscriptionList, stream gnmi.GNMI_SubscribeServer) error {
			if err := send(stream, document("shelf/box/width", "7")); err != nil {
				return err
			}
			return end
		}}, gnmiclient.Options{})
		if _, err := client.Read(t.Context(), streamQuery); err == nil {
			t.Errorf("a stream that ended with %v was taken as whole", end)
		}
	}
}
