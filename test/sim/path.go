package sim

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

// step is a path element that a model has accepted.
type step struct {
	*schema
	// elem is the element as the client spelled it.
	elem *gnmi.PathElem
	// given holds the keys that are neither omitted nor *.
	given object
}

func (st step) hasSomeKeys() bool { return len(st.given) > 0 && len(st.given) < len(st.keys) }

// unknownNodeError is a path element that the model lacks.
type unknownNodeError struct {
	name   string
	parent *schema
}

func (e unknownNodeError) Error() string {
	return fmt.Sprintf("there is no node %.80q in %s/ under this origin", e.name, e.parent)
}

// GRPCStatus is the answer that the gNMI specification asks for.
func (e unknownNodeError) GRPCStatus() *status.Status {
	return status.New(codes.Unimplemented, e.Error())
}

// target is what one path of a request points at.
type target struct {
	origin string
	root   *schema
	steps  []step
}

// last returns the step that the target ends at.
func (t target) last() step {
	if len(t.steps) == 0 {
		return step{schema: t.root}
	}
	return t.steps[len(t.steps)-1]
}

// tops returns the top nodes that the target reaches into.
func (t target) tops() []*schema {
	if len(t.steps) == 0 {
		return t.root.children
	}
	return []*schema{t.steps[0].schema}
}

// locateAll finds the targets of a read.
func (p *personality) locateAll(q Quirks, prefix *gnmi.Path, paths []*gnmi.Path) ([]target, error) {
	if len(paths) == 0 {
		paths = []*gnmi.Path{nil} // the prefix alone
	}
	targets := make([]target, len(paths))
	for i, path := range paths {
		var err error
		targets[i], err = p.locate(prefix, path)
		if unknown, ok := errors.AsType[unknownNodeError](err); ok && p.unknownPath != nil {
			return nil, p.unknownPath(q, unknown.name)
		} else if err != nil {
			return nil, err
		}
		if p.refusesSomeKeys && slices.ContainsFunc(targets[i].steps, step.hasSomeKeys) {
			return nil, status.Error(codes.InvalidArgument, "give all of a list's keys, or none")
		}
	}
	return targets, nil
}

func (p *personality) locate(prefix, path *gnmi.Path) (target, error) {
	if prefix.GetOrigin() != "" && path.GetOrigin() != "" {
		return target{}, status.Error(cmp.Or(p.twoOrigins, codes.InvalidArgument), "the prefix and the path both have an origin")
	}
	name := prefix.GetOrigin() + path.GetOrigin()
	o, ok := p.origins[name]
	if !ok {
		return target{}, status.Errorf(codes.InvalidArgument, "%s has no origin %.80q", p.name, name)
	}
	steps, err := o.root.resolve(slices.Concat(prefix.GetElem(), path.GetElem()), o.needsModules)
	return target{name, o.root, steps}, err
}

// resolve checks a path against the model. A node that the model lacks is
// Unimplemented, and any other fault InvalidArgument.
func (s *schema) resolve(elems []*gnmi.PathElem, needsModules bool) ([]step, error) {
	var steps []step
	for i, elem := range elems {
		c := s.child(elem.GetName())
		switch {
		case c == nil:
			return nil, unknownNodeError{elem.GetName(), s}
		case needsModules && c.changesModule() && elem.GetName() == c.name:
			return nil, status.Errorf(codes.InvalidArgument, "%s must be written %s under this origin", c, c.qualifiedName())
		case c.isList && len(c.keys) == 0 && i < len(elems)-1:
			return nil, status.Errorf(codes.InvalidArgument, "%s has no key, so no path goes through it", c)
		}
		given, err := c.parseKeys(elem.GetKey())
		if err != nil {
			return nil, status.Errorf(codes.InvalidArgument, "%s: %v", c, err)
		}
		steps, s = append(steps, step{c, elem, given}), c
	}
	return steps, nil
}

func (s *schema) parseKeys(texts map[string]string) (object, error) {
	var given object
	for name, text := range texts {
		if !slices.Contains(s.keys, name) {
			return nil, fmt.Errorf("%.80q is not a key", name)
		}
		if text == "*" {
			continue
		}
		value, err := s.child(name).typ.parse(text)
		if err != nil {
			return nil, fmt.Errorf("key %s: %w", name, err)
		}
		given = given.with(name, value)
	}
	return given, nil
}

// wildcard returns the first step that could match several entries.
func wildcard(steps []step) (step, bool) {
	for _, st := range steps {
		if len(st.given) < len(st.keys) {
			return st, true
		}
	}
	return step{}, false
}

// elems builds a path. A word such as key=value is a key of the element before it.
func elems(words ...string) []*gnmi.PathElem {
	var path []*gnmi.PathElem
	for _, word := range words {
		if key, value, ok := strings.Cut(word, "="); ok {
			path[len(path)-1].Key[key] = value
		} else {
			path = append(path, &gnmi.PathElem{Name: word, Key: map[string]string{}})
		}
	}
	return path
}
