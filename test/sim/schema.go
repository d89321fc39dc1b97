package sim

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// schema is a node of a YANG model.
type schema struct {
	name, module string
	// id is the node's key in an object: its name, and at the top its module too.
	id       string
	parent   *schema
	children []*schema
	// typ is set on a leaf or leaf-list.
	typ                    *leafType
	isList, isLeafList     bool
	keys                   []string
	state, presence, isKey bool
}

var schemaLine = regexp.MustCompile(`^(\t*)(?:([\w-]+):)?([\w-]+)(\*|\[[\w ,-]*\])?((?: \S+)*)$`)

// parseSchema reads models written one node a line and indented by tabs:
//
//	module:container presence
//		list[key1,key2] ro
//			leaf u8(1..2)
//			leaf-list* enum(a|b)
//
// It returns their common root. The texts are constants, so a fault panics.
func parseSchema(texts ...string) *schema {
	root := &schema{}
	ancestors := []*schema{root}
	for line := range strings.Lines(strings.Join(texts, "\n")) {
		if line = strings.TrimRight(line, "\t\n"); line == "" {
			continue
		}
		m := schemaLine.FindStringSubmatch(line)
		if m == nil || len(m[1]) >= len(ancestors) {
			panic(fmt.Sprintf("sim: bad schema line %q", line))
		}
		ancestors = ancestors[:len(m[1])+1]
		ancestors = append(ancestors, ancestors[len(m[1])].add(m[2], m[3], m[4], strings.Fields(m[5])))
	}
	return root
}

func (s *schema) add(module, name, suffix string, words []string) *schema {
	c := &schema{name: name, module: s.module, id: name, parent: s, state: s.state, isKey: slices.Contains(s.keys, name)}
	if module != "" {
		c.module = module
	}
	if s.parent == nil {
		c.id = c.qualifiedName()
	}
	c.isLeafList, c.isList = suffix == "*", strings.HasPrefix(suffix, "[")
	if c.isList {
		c.keys = strings.FieldsFunc(strings.Trim(suffix, "[]"), func(r rune) bool { return r == ',' })
	}
	for _, word := range words {
		switch word {
		case "ro":
			c.state = true
		case "presence":
			c.presence = true
		default:
			c.typ = parseLeafType(word)
		}
	}
	s.children = append(s.children, c)
	return c
}

// indent nests a schema text depth levels down.
func indent(depth int, text string) string {
	return strings.ReplaceAll(text, "\n", "\n"+strings.Repeat("\t", depth))
}

// without removes nodes, as a deviation does. Each is named by the end of its path.
func (s *schema) without(suffixes ...string) *schema {
	s.children = slices.DeleteFunc(s.children, func(c *schema) bool {
		path := c.String()
		return slices.ContainsFunc(suffixes, func(suffix string) bool { return strings.HasSuffix(path, "/"+suffix) })
	})
	for _, c := range s.children {
		c.without(suffixes...)
	}
	return s
}

// joinRoots returns a root with the top nodes of all the given ones.
func joinRoots(roots ...*schema) *schema {
	joined := &schema{}
	for _, root := range roots {
		joined.children = append(joined.children, root.children...)
	}
	return joined
}

// child finds a node by its name, with or without its module.
func (s *schema) child(name string) *schema {
	module, local, qualified := strings.Cut(name, ":")
	for _, c := range s.children {
		if c.name == name || qualified && c.name == local && c.module == module {
			return c
		}
	}
	return nil
}

func (s *schema) qualifiedName() string { return s.module + ":" + s.name }

// changesModule reports whether RFC 7951 wants the node's module named.
func (s *schema) changesModule() bool { return s.module != s.parent.module }

func (s *schema) String() string {
	if s.parent == nil {
		return ""
	}
	return s.parent.String() + "/" + s.name
}
