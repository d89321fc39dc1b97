package gnmiclient

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
)

// Node is a place in a reply. It reads the same whether the router sent one
// JSON document, several, or leaf by leaf, and whether or not names have their
// module in front. JSON is parsed only where it is looked at, so an odd leaf
// that nobody wants does no harm. The zero Node is absent.
type Node struct {
	pieces []piece
	// trail is set while a Tape notes what is read.
	trail *Trail
}

// Exists reports whether the router mentioned n, even with nothing in it. At a
// path that was asked for, an empty value is no mention.
func (n Node) Exists() bool { return len(n.pieces) > 0 }

// Child descends by names, which have no module in front. At a list it takes
// all the entries as one.
func (n Node) Child(names ...string) Node {
	for _, name := range names {
		var child []piece
		for _, p := range n.pieces {
			child = p.appendChild(child, name)
		}
		n = Node{child, n.trail.mark(name)}
	}
	return n
}

// At descends from the root along a path, keeping the entries that its keys select.
func (n Node) At(path Path) Node {
	for _, e := range path.elems {
		n = n.Child(LocalName(e.GetName()))
		if n.trail != nil {
			for key := range e.GetKey() {
				n.trail.mark(key).markValue()
			}
		}
		n.pieces = slices.DeleteFunc(n.pieces, func(p piece) bool { return !p.fits(e) })
	}
	return n
}

// Entries splits a list into its entries, in the router's order. Without keys,
// each JSON element is an entry, and leaves that came one by one are another.
func (n Node) Entries(keys ...string) []Node {
	for _, key := range keys {
		n.trail.mark(key).markValue()
	}
	entries := make([]Node, 0, len(n.pieces))
	index := make(map[string]int, len(n.pieces))
	for i, p := range n.pieces {
		if len(p.keys) == 0 && !p.hasData() {
			continue
		}
		id, complete := p.identity(keys)
		at, known := index[id]
		identified := complete || len(p.below) > 0
		if known && identified {
			entries[at].pieces = append(entries[at].pieces, p)
			continue
		}
		if identified {
			index[id] = len(entries)
		}
		entries = append(entries, Node{n.pieces[i : i+1 : i+1], n.trail})
	}
	return entries
}

// Text returns a leaf's value, or "" if it has none. Numbers and booleans are
// as in JSON, and bytes are in base64.
func (n Node) Text() string {
	n.trail.markValue()
	for _, p := range slices.Backward(n.pieces) {
		if p.form == scalar {
			return p.text
		}
	}
	return ""
}

// IsLeaf reports whether n has a value and so is no container. True does not
// count: leaf by leaf, a bare presence container can come as that.
func (n Node) IsLeaf() bool {
	text := Node{pieces: n.pieces}.Text() // off the trail, for the value is not used
	return text != "" && text != "true"
}

// Texts returns the values of a leaf-list.
func (n Node) Texts() []string {
	n.trail.markValue()
	var texts []string
	for _, p := range n.pieces {
		if p.form == scalar {
			texts = append(texts, p.text)
		}
	}
	return texts
}

// Uint returns a leaf's value, sent as a number or a string, if it fits so many bits.
func (n Node) Uint(bits int) (uint64, error) {
	text := n.Text()
	if text == "" {
		return 0, errors.New("a number is missing")
	}
	value, err := strconv.ParseUint(text, 10, bits)
	if err != nil {
		return 0, fmt.Errorf("%.24q is not a number of %d bits", text, bits)
	}
	return value, nil
}

// Blank reports whether n is absent or has only empty values, such as {} or null.
func (n Node) Blank() bool { return !slices.ContainsFunc(n.pieces, piece.hasData) }
