package inventory

import (
	"encoding/json"
	"errors"
	"iter"
	"slices"
	"strings"

	"github.com/tidwall/gjson"
)

// jsonNode is parsed only as far as it is read. Most of what NetBox says of a device never is.
type jsonNode struct {
	value    gjson.Result
	lineEnds []int
}

func parseJSON(content string) (node, error) {
	var lineEnds []int
	end := -1
	for line := range strings.Lines(content) {
		end += len(line)
		lineEnds = append(lineEnds, end)
	}
	// The decoder's own message would quote from the file.
	if bad, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(content), new(unread))); ok {
		return nil, errorAt(lineAt(lineEnds, int(bad.Offset)-1),
			"the JSON is broken, cut short or nested too deeply: give the whole output of ansible-inventory --list, and nothing else")
	}
	root := gjson.Parse(content)
	root.Index = strings.Index(content, "{")
	return jsonNode{root, lineEnds}, nil
}

// unread lets json.Unmarshal check the syntax and do no more.
type unread struct{}

func (*unread) UnmarshalJSON([]byte) error { return nil }

func lineAt(lineEnds []int, offset int) int {
	before, _ := slices.BinarySearch(lineEnds, offset)
	return before + 1
}

// child unwraps the text that Ansible has marked as not to be templated.
func (n jsonNode) child(value gjson.Result) node {
	if isWrapped(value, "__ansible_unsafe") {
		value = value.Get("__ansible_unsafe")
	}
	return jsonNode{value, n.lineEnds}
}

func isWrapped(value gjson.Result, key string) bool {
	return value.IsObject() && strings.HasPrefix(strings.TrimLeft(value.Raw[1:], " \t\n\""), key)
}

func (n jsonNode) shape() shape {
	switch {
	case isWrapped(n.value, "__ansible_vault"):
		return vault
	case n.value.IsObject():
		return mapping
	case n.value.IsArray():
		return list
	case n.value.Type == gjson.Null:
		return null
	}
	return scalar
}

func (n jsonNode) line() int { return lineAt(n.lineEnds, n.value.Index) }

func (n jsonNode) text() string {
	switch {
	case n.value.Type == gjson.String:
		return n.value.Str
	case n.shape() == scalar:
		return n.value.Raw
	}
	return ""
}

func (n jsonNode) members() iter.Seq2[node, node] {
	return func(yield func(node, node) bool) {
		switch n.shape() {
		case mapping:
			n.value.ForEach(func(key, value gjson.Result) bool { return yield(n.child(key), n.child(value)) })
		case list:
			n.value.ForEach(func(_, item gjson.Result) bool { return yield(n.child(item), nil) })
		}
	}
}
