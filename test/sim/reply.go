package sim

import (
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

// reply shapes the answer to one Get or Subscribe.
type reply struct {
	*reading
	quirks   Quirks
	style    style
	encoding gnmi.Encoding
	// gnmiTarget is the request's name for the router, which replies repeat.
	gnmiTarget string
}

func (r *Router) newReply(prefix *gnmi.Path, encoding gnmi.Encoding, f filter) *reply {
	q := r.spec.Quirks
	ietf := encoding == gnmi.Encoding_JSON_IETF
	q.LeafByLeaf = q.LeafByLeaf || encoding == gnmi.Encoding_PROTO
	y := style{
		filter:        f,
		modules:       ietf && !q.Unqualified,
		quotedNumbers: q.QuotedNumbers,
		bareNumbers:   q.BareNumbers || !ietf,
		unknownFields: q.UnknownFields,
	}
	return &reply{r.read(), q, y, encoding, prefix.GetTarget()}
}

// updates returns the data at t, under whole paths.
func (p *reply) updates(t target) []*gnmi.Update {
	var updates []*gnmi.Update
	s := t.last().schema
	for m := range find(p.tree(t), t.steps, p.style.filter) {
		path := make([]*gnmi.PathElem, len(t.steps))
		for i, st := range t.steps {
			path[i] = st.elem
			if len(st.given) < len(st.keys) {
				path[i] = p.elem(st.elem.GetName(), st.schema, m.entries[i])
			}
		}
		if p.quirks.LeafByLeaf {
			updates = p.appendLeaves(updates, path, s, m.value)
		} else {
			updates = p.appendJSON(updates, path, s, m.value)
		}
	}
	return updates
}

func (p *reply) elem(name string, s *schema, entry object) *gnmi.PathElem {
	elem := &gnmi.PathElem{Name: name, Key: make(map[string]string, len(s.keys))}
	for _, key := range s.keys {
		elem.Key[key] = p.style.text(s.child(key).typ, entry[key])
	}
	return elem
}

func (p *reply) appendJSON(updates []*gnmi.Update, path []*gnmi.PathElem, s *schema, value any) []*gnmi.Update {
	if entry, ok := value.(object); ok && s.isList && p.quirks.WrapEntries {
		value = []object{entry}
	}
	b, ok := p.style.appendValue(nil, s, value, p.router.personality().qualifiesTop)
	if !ok {
		return updates
	}
	update := &gnmi.Update{Path: &gnmi.Path{Elem: path}}
	if !p.quirks.BareWithoutValue || string(b) != "{}" {
		update.Val = p.jsonValue(b)
	}
	return append(updates, update)
}

func (p *reply) jsonValue(b []byte) *gnmi.TypedValue {
	if p.encoding == gnmi.Encoding_JSON {
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_JsonVal{JsonVal: b}}
	}
	return &gnmi.TypedValue{Value: &gnmi.TypedValue_JsonIetfVal{JsonIetfVal: b}}
}

// appendLeaves adds one update for each leaf. What has no leaf with a path of
// its own, a bare container or a list without keys, goes as JSON.
func (p *reply) appendLeaves(updates []*gnmi.Update, path []*gnmi.PathElem, s *schema, value any) []*gnmi.Update {
	o, isObject := value.(object)
	switch {
	case value == nil:
		return updates
	case s.typ != nil && p.encoding == gnmi.Encoding_PROTO:
		if items, ok := value.([]any); ok && len(items) == 0 {
			return updates
		}
		return append(updates, &gnmi.Update{Path: &gnmi.Path{Elem: path}, Val: p.scalar(s.typ, value)})
	case !isObject:
		return p.appendJSON(updates, path, s, value)
	}
	before := len(updates)
	for _, c := range s.children {
		if o[c.id] == nil || p.style.filter.hides(c) {
			continue
		}
		name, member := c.name, o.member(c.id, nil)
		if p.style.modules && c.changesModule() {
			name = c.qualifiedName()
		}
		if len(c.keys) == 0 {
			updates = p.appendLeaves(updates, append(slices.Clip(path), &gnmi.PathElem{Name: name}), c, member)
			continue
		}
		entries, _ := member.([]object)
		for _, entry := range entries {
			updates = p.appendLeaves(updates, append(slices.Clip(path), p.elem(name, c, entry)), c, entry)
		}
	}
	switch bare := len(updates) == before+len(s.keys); {
	case bare && !p.style.filter.keepsBare(s):
		return updates[:before]
	case bare && s.presence:
		return p.appendJSON(updates, path, s, value)
	}
	return updates
}

func (p *reply) scalar(t *leafType, value any) *gnmi.TypedValue {
	switch v := value.(type) {
	case []any:
		items := &gnmi.ScalarArray{}
		for _, item := range v {
			items.Element = append(items.Element, p.scalar(t, item))
		}
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_LeaflistVal{LeaflistVal: items}}
	case bool:
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_BoolVal{BoolVal: v}}
	case []byte:
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_BytesVal{BytesVal: v}}
	}
	if t.isNumber() && !p.quirks.QuotedNumbers {
		return &gnmi.TypedValue{Value: &gnmi.TypedValue_UintVal{UintVal: number(value)}}
	}
	return &gnmi.TypedValue{Value: &gnmi.TypedValue_StringVal{StringVal: strings.ToValidUTF8(p.style.text(t, value), "\uFFFD")}}
}

// absent answers a Get that found nothing at t.
func (p *reply) absent(t target) ([]*gnmi.Update, error) {
	switch p.quirks.Absent {
	case AbsentElementsNotFound:
		return nil, status.Error(codes.Unknown, "gNMI: get-request: Requested element(s) not found")
	case AbsentEmptyValue:
		path := &gnmi.Path{}
		for _, st := range t.steps {
			path.Elem = append(path.Elem, st.elem)
		}
		return []*gnmi.Update{{Path: path, Val: p.jsonValue([]byte("{}"))}}, nil
	case AbsentNoUpdate:
		return nil, nil
	default:
		return nil, status.Errorf(codes.NotFound, "there is no data at %s", t.last().schema)
	}
}

// notification wraps updates, and takes them over.
func (p *reply) notification(t target, updates []*gnmi.Update) *gnmi.Notification {
	n := &gnmi.Notification{Timestamp: time.Now().UnixNano(), Update: updates}
	if p.gnmiTarget != "" {
		n.Prefix = &gnmi.Path{Target: p.gnmiTarget}
	}
	if !p.quirks.Prefix || len(updates) == 0 {
		for _, u := range updates {
			u.Path.Origin = t.origin
		}
		return n
	}
	shared := updates[0].GetPath().GetElem()
	for _, u := range updates {
		path, i := u.GetPath().GetElem(), 0
		for i < len(shared) && i < len(path)-1 && sameElem(shared[i], path[i]) {
			i++
		}
		shared = shared[:i]
	}
	n.Prefix = &gnmi.Path{Target: p.gnmiTarget, Origin: t.origin, Elem: shared}
	for _, u := range updates {
		u.Path.Elem = u.GetPath().GetElem()[len(shared):]
	}
	return n
}

func sameElem(a, b *gnmi.PathElem) bool {
	return a == b || a.GetName() == b.GetName() && maps.Equal(a.GetKey(), b.GetKey())
}
