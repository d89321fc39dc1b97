package inventory

import "iter"

// node is a value in YAML or JSON, so that one reader serves Ansible's two forms.
type node interface {
	shape() shape
	line() int
	// text is a scalar as it was written: the release 7.10 is not the number 7.1.
	text() string
	// members yields a mapping's keys and values, or a list's items with a nil value.
	members() iter.Seq2[node, node]
}

type shape int

const (
	null shape = iota
	scalar
	list
	mapping
	// vault is a value that Ansible Vault has encrypted. It has no text.
	vault
)

func shapeOf(n node) shape {
	if n == nil {
		return null
	}
	return n.shape()
}

// member returns a mapping's value under a key, or nil.
func member(n node, key string) (found node) {
	if shapeOf(n) == mapping {
		for k, v := range n.members() {
			if k.text() == key {
				found = v
			}
		}
	}
	return found
}
