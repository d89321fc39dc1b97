package gnmiclient

import (
	"encoding/base64"
	"fmt"
	"slices"
	"strconv"

	"github.com/openconfig/gnmi/proto/gnmi"
)

// maxDepth bounds the length of a path and the nesting of JSON. Real models stay under 30.
const maxDepth = 256

var errTooDeep = unreadable(fmt.Sprintf("it is nested more than %d deep", maxDepth))

// Decode makes one tree of the notifications that answer a request for paths.
// The tree shares their bytes, which must not change afterward.
func Decode(notifications []*gnmi.Notification, paths []Path) (Node, error) {
	d := decoder{asked: paths}
	for _, n := range notifications {
		if err := d.add(n); err != nil {
			return Node{}, err
		}
	}
	return d.tree()
}

// decoder builds a tree, one notification at a time.
type decoder struct {
	asked []Path
	// documents are the values of the updates that have no path; top is where the others start.
	documents, top []piece
	// path and values are those of the update in hand.
	path   []*gnmi.PathElem
	values []piece
}

func (d *decoder) add(n *gnmi.Notification) (err error) {
	for _, u := range n.GetUpdate() {
		//nolint:staticcheck // skipping these would pass data off as absent
		if u.GetVal() == nil && u.GetValue() != nil || len(u.GetPath().GetElem()) == 0 && len(u.GetPath().GetElement()) > 0 {
			return unreadable("it is in the form of gNMI before 0.4")
		}
		d.path = append(append(d.path[:0], n.GetPrefix().GetElem()...), u.GetPath().GetElem()...)
		if len(d.path) > maxDepth {
			return errTooDeep
		}
		var at piece
		if len(d.path) > 0 {
			at = pieceAt(d.path[len(d.path)-1])
		}
		if d.values, err = appendValue(d.values[:0], at, u.GetVal()); err != nil {
			return err
		}
		if len(d.values) > 0 && !d.saysAbsent() {
			siblings := d.descend()
			*siblings = append(*siblings, d.values...)
		}
	}
	return nil
}

// saysAbsent reports whether the update only repeats a path that was asked for.
// Kept, it would make the list entries on that path seem to exist.
func (d *decoder) saysAbsent() bool {
	return !slices.ContainsFunc(d.values, piece.hasValue) &&
		slices.ContainsFunc(d.asked, func(a Path) bool { return len(d.path) <= len(a.elems) && onOneBranch(d.path, a.elems) })
}

// descend returns where the update's values belong. It shares steps only with
// the update before: routers send a subtree's leaves together, and a Node reads
// the same if they do not.
func (d *decoder) descend() *[]piece {
	if len(d.path) == 0 {
		return &d.documents
	}
	siblings := &d.top
	for _, e := range d.path[:len(d.path)-1] {
		last := len(*siblings) - 1
		if last < 0 || len((*siblings)[last].below) == 0 || !(*siblings)[last].isAt(e) {
			*siblings, last = append(*siblings, pieceAt(e)), last+1
		}
		siblings = &(*siblings)[last].below
	}
	return siblings
}

// tree returns what was added. Routers add things that nobody asked for. But
// beside a gap, data in an unknown place may be the answer, and must not be
// read as "nothing there".
func (d *decoder) tree() (Node, error) {
	paths := piece{below: d.top}
	root := Node{pieces: append(d.documents, paths)}
	if !slices.ContainsFunc(d.asked, func(a Path) bool { return root.At(a).Blank() }) {
		return root, nil
	}
	if paths.strays(d.asked, 0) || slices.ContainsFunc(d.documents, d.isRootless) {
		return Node{}, unreadable("its data is not at the path that was asked for")
	}
	return root, nil
}

// isRootless reports whether a document without a path has none of the top nodes asked for.
func (d *decoder) isRootless(document piece) bool {
	return document.hasValue() && !slices.ContainsFunc(d.asked, func(a Path) bool {
		return len(a.elems) == 0 || document.member(LocalName(a.elems[0].GetName())).Exists()
	})
}

// strays reports whether p, which lies so deep on each of the paths, holds a
// value that is on none of them.
func (p piece) strays(paths []Path, depth int) bool {
	if slices.ContainsFunc(paths, func(a Path) bool { return len(a.elems) == depth }) {
		return false
	}
	return len(paths) == 0 && p.hasValue() || slices.ContainsFunc(p.below, func(child piece) bool {
		return child.strays(slices.DeleteFunc(slices.Clone(paths), func(a Path) bool {
			return child.name != LocalName(a.elems[depth].GetName()) || !child.fits(a.elems[depth])
		}), depth+1)
	})
}

// appendValue adds a copy of at for each value that there is.
func appendValue(pieces []piece, at piece, value *gnmi.TypedValue) ([]piece, error) {
	switch v := value.GetValue().(type) {
	case nil:
		return append(pieces, at), nil
	case *gnmi.TypedValue_JsonIetfVal:
		return appendDocument(pieces, at, v.JsonIetfVal)
	case *gnmi.TypedValue_JsonVal:
		return appendDocument(pieces, at, v.JsonVal)
	case *gnmi.TypedValue_LeaflistVal:
		var err error
		for _, element := range v.LeaflistVal.GetElement() {
			if pieces, err = appendValue(pieces, at, element); err != nil {
				return nil, err
			}
		}
		return pieces, nil
	case *gnmi.TypedValue_AnyVal, *gnmi.TypedValue_ProtoBytes:
		return nil, unreadable("it holds a protobuf message of the vendor's own")
	case *gnmi.TypedValue_StringVal:
		at.text = v.StringVal
	case *gnmi.TypedValue_AsciiVal:
		at.text = v.AsciiVal
	case *gnmi.TypedValue_UintVal:
		at.text = strconv.FormatUint(v.UintVal, 10)
	case *gnmi.TypedValue_IntVal:
		at.text = strconv.FormatInt(v.IntVal, 10)
	case *gnmi.TypedValue_BoolVal:
		at.text = strconv.FormatBool(v.BoolVal)
	case *gnmi.TypedValue_BytesVal:
		at.text = base64.StdEncoding.EncodeToString(v.BytesVal) // as JSON has it
	case *gnmi.TypedValue_DoubleVal:
		at.text = strconv.FormatFloat(v.DoubleVal, 'f', -1, 64)
	default:
		at.text = "(a decimal)" // no leaf that is read here is one
	}
	at.form = scalar
	return append(pieces, at), nil
}
