package sim

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

// edit is one checked operation of a Set. It cannot fail to apply.
type edit struct {
	result *gnmi.UpdateResult
	steps  []step
	value  any
}

func (service) Set(ctx context.Context, request *gnmi.SetRequest) (*gnmi.SetResponse, error) {
	r, err := admit(ctx, Calls{Sets: 1})
	if err != nil {
		return nil, err
	}
	unlock := r.lock()
	hook := r.onSet
	unlock()
	fault := Accept
	if hook != nil {
		fault = hook()
	}
	switch fault {
	case Refuse:
		return nil, status.Error(codes.Aborted, "the commit failed")
	case Busy:
		return nil, status.Error(cmp.Or(r.personality().busy, codes.Unavailable), "another session holds the configuration lock")
	default:
	}
	p := r.personality()
	edits, err := p.check(request)
	if err != nil {
		return nil, err
	}
	if fault != Ignore {
		if after := r.commit(p, edits); after != nil {
			after()
		}
	}
	if fault == LoseReply {
		return nil, status.Error(codes.Unavailable, "the connection was lost")
	}
	response := &gnmi.SetResponse{Prefix: request.GetPrefix(), Timestamp: time.Now().UnixNano()}
	for _, e := range edits {
		response.Response = append(response.Response, e.result)
	}
	return response, nil
}

// commit applies edits at once, and returns the hook to call next.
func (r *Router) commit(checkedBy *personality, edits []edit) func() {
	defer r.lock()()
	if r.personality() != checkedBy {
		return nil // the router restarted in the middle of the call
	}
	r.reconfigure(func() {
		for _, e := range edits {
			if model, op := r.personality().switches.model, e.result.GetOp(); op == gnmi.UpdateResult_DELETE {
				r.config = model.erase(r.config, e.steps)
			} else {
				r.config = model.write(r.config, e.steps, e.value, op == gnmi.UpdateResult_REPLACE)
			}
		}
	})
	r.emptyReads = r.spec.Quirks.EmptyReadsAfterSet
	return r.afterSet
}

// check returns a request's edits in the order that they apply.
func (p *personality) check(request *gnmi.SetRequest) ([]edit, error) {
	if len(request.GetUnionReplace()) > 0 || len(request.GetExtension()) > 0 {
		return nil, status.Error(codes.Unimplemented, "union_replace and extensions are not supported")
	}
	var deletes []*gnmi.Update
	for _, path := range request.GetDelete() {
		deletes = append(deletes, &gnmi.Update{Path: path})
	}
	var edits []edit
	for _, group := range []struct {
		op      gnmi.UpdateResult_Operation
		updates []*gnmi.Update
	}{
		{gnmi.UpdateResult_DELETE, deletes},
		{gnmi.UpdateResult_REPLACE, request.GetReplace()},
		{gnmi.UpdateResult_UPDATE, request.GetUpdate()},
	} {
		for _, u := range group.updates {
			e, err := p.checkEdit(request.GetPrefix(), group.op, u)
			if err != nil {
				s := status.Convert(err)
				if s.Code() == codes.Internal {
					return nil, err
				}
				return nil, status.Error(codes.InvalidArgument, s.Message())
			}
			edits = append(edits, e)
		}
	}
	return edits, nil
}

func (p *personality) checkEdit(prefix *gnmi.Path, op gnmi.UpdateResult_Operation, u *gnmi.Update) (edit, error) {
	t, err := p.locate(prefix, u.GetPath())
	if err != nil {
		return edit{}, err
	}
	e, last := edit{result: &gnmi.UpdateResult{Path: u.GetPath(), Op: op}, steps: t.steps}, t.last()
	switch {
	case last.state:
		return e, fmt.Errorf("%s is state, not configuration", last.schema)
	case p.switches == nil || !slices.Contains(t.tops(), p.switches.model.children[0]):
		return e, fmt.Errorf("the simulated %s takes no Set in this model", p.name)
	case last.isKey:
		return e, fmt.Errorf("%s is a key: write or delete its entry", last.schema)
	case op == gnmi.UpdateResult_DELETE:
		return e, nil
	}
	// A list that is named with no key at all takes an array.
	if st, ok := wildcard(t.steps); ok && (st.schema != last.schema || len(st.elem.GetKey()) > 0) {
		return e, fmt.Errorf("%s needs a value for each of its keys %v", st.schema, st.keys)
	}
	e.value, err = p.decodeValue(last, u.GetVal())
	return e, err
}
