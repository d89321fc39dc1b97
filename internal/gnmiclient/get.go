package gnmiclient

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
)

// The kinds of data that a Query can ask for.
const (
	AllData    = gnmi.GetRequest_ALL
	ConfigData = gnmi.GetRequest_CONFIG
	StateData  = gnmi.GetRequest_STATE
)

// Query is a reading of some subtrees of one origin.
type Query struct {
	Data gnmi.GetRequest_DataType
	// One of the Required paths has data on a router that is in order. If none
	// has, that is for the caller to report, except just after a Set.
	Required []Path
	// Optional paths may well have none.
	Optional []Path
	// Witness is a node that exists whenever the Optional paths can. It is read
	// only to tell, just after a Set, no data from no data yet.
	Witness Path
	// OrSubscribe allows Subscribe ONCE if the router refuses Get.
	OrSubscribe bool
}

// habits is what has been learned of how the router likes to be read.
type habits struct {
	getEncoding gnmi.Encoding
	// subscribes is set once Subscribe, in subscribeEncoding, has stood in for Get.
	subscribes        bool
	subscribeEncoding gnmi.Encoding
	// absent holds the names of the paths that had no data when last read. It is replaced, never changed.
	absent map[string]bool
}

func (c *Client) currentHabits() habits {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.habits
}

func (c *Client) changeHabits(change func(*habits)) {
	c.mu.Lock()
	defer c.mu.Unlock()
	change(&c.habits)
}

// fetch reads q once, by whichever RPC the router takes.
func (c *Client) fetch(ctx context.Context, q Query) (tree Node, _ error) {
	paths := slices.Concat(q.Required, q.Optional)
	defer func() { tree.trail = c.options.Tape.follow(paths) }()
	if len(paths) == 0 {
		return Node{}, nil
	}
	if q.OrSubscribe && c.currentHabits().subscribes {
		return c.subscribeAnyEncoding(ctx, paths)
	}
	notifications, err := c.getEach(ctx, q.Data, paths)
	switch {
	case q.OrSubscribe && Unsupported(err):
		return c.subscribeAnyEncoding(ctx, paths)
	case err != nil:
		return Node{}, err
	}
	return Decode(notifications, paths)
}

// getEach reads the paths in as few Gets as it can. One path without data
// fails a whole Get with NotFound, so such paths are asked for alone.
func (c *Client) getEach(ctx context.Context, data gnmi.GetRequest_DataType, paths []Path) ([]*gnmi.Notification, error) {
	absent := c.currentHabits().absent
	var together, alone []Path
	for _, p := range paths {
		if len(paths) == 1 || len(absent) > 0 && absent[p.names()] {
			alone = append(alone, p)
		} else {
			together = append(together, p)
		}
	}
	var all []*gnmi.Notification
	if len(together) > 0 {
		var err error
		if all, err = c.get(ctx, data, together); notFound(err) {
			alone = paths
		} else if err != nil {
			return nil, err
		}
	}
	for _, p := range alone {
		notifications, err := c.get(ctx, data, []Path{p})
		if err != nil && !notFound(err) {
			return nil, err
		}
		all = append(all, notifications...)
		if len(paths) > 1 {
			c.noteAbsent(p, err != nil)
		}
	}
	return all, nil
}

func (c *Client) noteAbsent(p Path, absent bool) {
	c.changeHabits(func(h *habits) {
		if names := p.names(); h.absent[names] != absent {
			next := map[string]bool{}
			maps.Copy(next, h.absent)
			next[names] = absent
			h.absent = next
		}
	})
}

func (c *Client) get(ctx context.Context, data gnmi.GetRequest_DataType, paths []Path) ([]*gnmi.Notification, error) {
	request := &gnmi.GetRequest{Type: data, Encoding: c.currentHabits().getEncoding}
	for _, p := range paths {
		request.Path = append(request.Path, p.proto())
	}
	var notifications []*gnmi.Notification
	err := c.call(ctx, methodGet, func(ctx context.Context, stub gnmi.GNMIClient, option grpc.CallOption) error {
		reply, err := stub.Get(ctx, request, option)
		if err == nil {
			err = legacyError(reply.GetError()) //nolint:staticcheck // old routers still report failure here
		}
		if err == nil {
			notifications = reply.GetNotification()
		}
		return err
	})
	return notifications, err
}

func notFound(err error) bool {
	f, ok := errors.AsType[*fault](err)
	return ok && f.code == codes.NotFound
}
