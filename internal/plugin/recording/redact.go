package recording

import (
	"encoding/base64"
	"slices"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/protobuf/proto"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
)

// redact builds an exchange's replies anew from what the drivers read of them,
// so that nothing is kept merely because nobody thought to remove it.
func redact(x gnmiclient.Exchange, trail *gnmiclient.Trail) gnmiclient.Exchange {
	get, isGet := x.Request.(*gnmi.GetRequest)
	root := place{trail: trail, configuration: !isGet || get.GetType() != gnmiclient.StateData}
	replies := x.Replies
	x.Replies = nil
	for _, reply := range replies {
		// An error inside a reply ends the exchange. x already holds its code and its message.
		if failed, ok := reply.(interface{ GetError() *gnmi.Error }); ok && failed.GetError().GetCode() != 0 { //nolint:staticcheck // old routers send it
			break
		}
		if kept := root.reply(reply); kept != nil {
			x.Replies = append(x.Replies, kept)
		}
	}
	return x
}

func (at place) reply(reply proto.Message) proto.Message {
	switch reply := reply.(type) {
	case *gnmi.CapabilityResponse:
		return &gnmi.CapabilityResponse{SupportedModels: reply.GetSupportedModels(), SupportedEncodings: reply.GetSupportedEncodings(), GNMIVersion: reply.GetGNMIVersion()}
	case *gnmi.GetResponse:
		kept := &gnmi.GetResponse{}
		for _, n := range reply.GetNotification() {
			kept.Notification = append(kept.Notification, at.notification(n))
		}
		return kept
	case *gnmi.SubscribeResponse:
		if reply.GetSyncResponse() {
			return &gnmi.SubscribeResponse{Response: &gnmi.SubscribeResponse_SyncResponse{SyncResponse: true}}
		}
		return &gnmi.SubscribeResponse{Response: &gnmi.SubscribeResponse_Update{Update: at.notification(reply.GetUpdate())}}
	}
	return nil
}

func (at place) notification(n *gnmi.Notification) *gnmi.Notification {
	at, prefix, prefixRead := at.along(n.GetPrefix())
	kept := &gnmi.Notification{Prefix: prefix}
	for _, u := range n.GetUpdate() {
		update := &gnmi.Update{Val: stringValue(leftOut)}
		if prefixRead {
			update = at.update(u)
		}
		// A router may send each leaf as an update of its own. Those of a subtree that is left
		// out then all look the same, so only the first is kept.
		if last := len(kept.Update) - 1; last < 0 || update.GetVal().GetStringVal() != leftOut || !proto.Equal(update, kept.Update[last]) {
			kept.Update = append(kept.Update, update)
		}
	}
	return kept
}

//nolint:staticcheck // a reply in the form of gNMI before 0.4 must be refused in a replay too
func (at place) update(u *gnmi.Update) *gnmi.Update {
	if u.GetVal() == nil && u.GetValue() != nil || len(u.GetPath().GetElem()) == 0 && len(u.GetPath().GetElement()) > 0 {
		return &gnmi.Update{Value: &gnmi.Value{}}
	}
	at, path, read := at.along(u.GetPath())
	if !read {
		return &gnmi.Update{Path: path, Val: stringValue(leftOut)}
	}
	return &gnmi.Update{Path: path, Val: at.value(u.GetVal())}
}

// along follows a path for as long as the drivers did, and returns that much of it.
func (at place) along(path *gnmi.Path) (_ place, kept *gnmi.Path, read bool) {
	if path == nil {
		return at, nil, true
	}
	kept = &gnmi.Path{Origin: path.GetOrigin()}
	for _, e := range path.GetElem() {
		if at, read = at.child(e.GetName()); !read {
			kept.Elem = append(kept.Elem, &gnmi.PathElem{Name: at.unread(e.GetName())})
			return at, kept, false
		}
		for name, value := range e.GetKey() {
			at.note(name, value)
		}
		kept.Elem = append(kept.Elem, e)
	}
	return at, kept, true
}

func (at place) value(value *gnmi.TypedValue) *gnmi.TypedValue {
	switch v := value.GetValue().(type) {
	case nil:
		return nil
	case *gnmi.TypedValue_JsonIetfVal:
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_JsonIetfVal{JsonIetfVal: at.document(v.JsonIetfVal)}}
	case *gnmi.TypedValue_JsonVal:
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_JsonVal{JsonVal: at.document(v.JsonVal)}}
	case *gnmi.TypedValue_LeaflistVal:
		elements := slices.Clone(v.LeaflistVal.GetElement())
		for i, element := range elements {
			elements[i] = at.value(element)
		}
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_LeaflistVal{LeaflistVal: &gnmi.ScalarArray{Element: elements}}}
	case *gnmi.TypedValue_AnyVal, *gnmi.TypedValue_ProtoBytes:
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_ProtoBytes{ProtoBytes: []byte(leftOut)}}
	case *gnmi.TypedValue_StringVal:
		return stringValue(at.text(v.StringVal))
	case *gnmi.TypedValue_AsciiVal:
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_AsciiVal{AsciiVal: at.text(v.AsciiVal)}}
	case *gnmi.TypedValue_BytesVal:
		kept := at.text(base64.StdEncoding.EncodeToString(v.BytesVal))
		if octets, err := base64.StdEncoding.DecodeString(kept); err == nil {
			return &gnmi.TypedValue{Value: &gnmi.TypedValue_BytesVal{BytesVal: octets}}
		}
		return stringValue(kept)
	}
	// What is left is a number or a boolean. It is kept unless this leaf can depend on a
	// key, which is tested by seeing whether a digit would be kept here.
	if at.withoutKeys("0") != "0" {
		return stringValue(leftOut)
	}
	return value
}

func stringValue(s string) *gnmi.TypedValue {
	return &gnmi.TypedValue{Value: &gnmi.TypedValue_StringVal{StringVal: s}}
}
