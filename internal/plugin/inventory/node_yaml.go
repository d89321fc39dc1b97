package inventory

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

type yamlNode struct{ *yaml.Node }

func parseYAML(content string) (node, error) {
	if len(content) > maxYAMLBytes {
		return nil, fmt.Errorf("it is over the limit of %d MiB for YAML: %s", maxYAMLBytes>>20, viaAnsible)
	}
	var root node
	for decoder := yaml.NewDecoder(strings.NewReader(content)); ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil && strings.Contains(err.Error(), "anchor"): // the message quotes what follows the *
			return nil, errors.New("the YAML has a * that refers to no anchor: put quotes around a value that begins with *")
		case err != nil:
			return nil, fmt.Errorf("%s: correct the YAML there or just below%s", strings.TrimPrefix(err.Error(), "yaml: "), noBreakSpaceHint(content))
		case resolve(document.Content[0]).shape() == null:
		case root != nil:
			return nil, errorAt(document.Line, "a second YAML document begins, and an inventory is one: import each by itself")
		default:
			budget := maxYAMLValues
			if err := checkExpansion(&document, 0, &budget); err != nil {
				return nil, err
			}
			root = resolve(document.Content[0])
		}
	}
}

// noBreakSpaceHint points out a common cause of broken YAML that no editor shows.
func noBreakSpaceHint(content string) string {
	before, _, found := strings.Cut(content, "\u00a0")
	if !found {
		return ""
	}
	return fmt.Sprintf("\nLine %d has a no-break space, which YAML does not take for a space: type it again.", 1+strings.Count(before, "\n"))
}

// checkExpansion follows aliases, with which a small file can stand for an endless one.
func checkExpansion(n *yaml.Node, depth int, budget *int) error {
	if *budget--; *budget < 0 {
		return fmt.Errorf("with its aliases written out, it has more than the limit of %d values", maxYAMLValues)
	}
	if depth > maxDepth {
		return errorAt(n.Line, "the YAML is nested deeper than the limit of %d", maxDepth)
	}
	for _, child := range resolve(n).Content {
		if err := checkExpansion(child, depth+1, budget); err != nil {
			return err
		}
	}
	return nil
}

func resolve(n *yaml.Node) yamlNode {
	if n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	return yamlNode{n}
}

func (n yamlNode) shape() shape {
	switch {
	case strings.HasPrefix(n.Tag, "!vault"):
		return vault
	case n.Kind == yaml.MappingNode:
		return mapping
	case n.Kind == yaml.SequenceNode:
		return list
	case n.Tag == "!!null":
		return null
	}
	return scalar
}

func (n yamlNode) line() int { return n.Line }

func (n yamlNode) text() string {
	if n.shape() != scalar {
		return ""
	}
	return n.Value
}

func (n yamlNode) members() iter.Seq2[node, node] {
	return func(yield func(node, node) bool) {
		if n.shape() == list {
			for _, item := range n.Content {
				if !yield(resolve(item), nil) {
					return
				}
			}
		}
		for pair := range slices.Chunk(n.pairs(), 2) {
			if !yield(resolve(pair[0]), resolve(pair[1])) {
				return
			}
		}
	}
}

// pairs returns a mapping's keys and values in turn, with what << merges in and the mapping does not set itself.
func (n yamlNode) pairs() []*yaml.Node {
	isMerge := func(key *yaml.Node) bool { return key.Tag == "!!merge" }
	if n.shape() != mapping {
		return nil
	}
	if !slices.ContainsFunc(n.Content, isMerge) {
		return n.Content
	}
	var pairs, sources []*yaml.Node
	has := map[string]bool{}
	for pair := range slices.Chunk(n.Content, 2) {
		switch value := resolve(pair[1]); {
		case !isMerge(pair[0]):
			pairs, has[pair[0].Value] = append(pairs, pair...), true
		case value.shape() == list:
			sources = append(sources, value.Content...)
		default:
			sources = append(sources, value.Node)
		}
	}
	for _, source := range sources {
		for pair := range slices.Chunk(resolve(source).pairs(), 2) {
			if !has[pair[0].Value] {
				pairs, has[pair[0].Value] = append(pairs, pair...), true
			}
		}
	}
	return pairs
}
