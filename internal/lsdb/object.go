package lsdb

import (
	"fmt"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Subject says who sends a link, prefix or sub-TLV, and how large it is.
type Subject struct {
	Sender isis.SystemID
	// Codepoint is isis.BigTLV for an object that is sent in containers.
	Codepoint isis.Codepoint
	// TLV is the top-level TLV that it is, or that it is in.
	TLV uint8
	Key string
	// FarEnd is the router or LAN at the other end of a link, and else zero.
	FarEnd isis.NodeID
	// Octets is the length of its value, with any parts joined.
	Octets int
	// Estimated is set if the source shows no lengths.
	Estimated bool
}

// subjectOf describes a top-level item. Its Key is left to the caller.
func (rd *reader) subjectOf(p *part) Subject {
	farEnd, _ := p.FarEnd()
	return Subject{
		Sender: rd.n.router.ID, Codepoint: isis.TopLevel(p.Type), TLV: p.Type, FarEnd: farEnd,
		Octets: p.Size(), Estimated: p.lsp.Omits&isis.OmitsLengths != 0,
	}
}

// Object is a link, prefix or sub-TLV that a router sends in several parts.
type Object struct {
	Subject
	Parts int
	// FitsOne is set if nothing forced the split: the parts would fit one TLV.
	FitsOne bool
	// Attributes is what a receiver holds once it has joined the parts.
	Attributes []Attribute
	// Lost names what a receiver that keeps only the first part lacks.
	Lost []string
}

// Attribute is one sub-TLV, or one value of a list.
type Attribute struct {
	Name  string
	Value []byte
}

// attribute is an Attribute on its way up from the sub-TLV that holds it.
type attribute struct {
	Attribute
	// part is the first of the parts being joined that has it.
	part int
	// kind is Name without keys, for counting.
	kind string
}

// lost sums up the attributes that the first part lacks.
func lost(attributes []attribute) []string {
	var kinds []string
	count := map[string]int{}
	for _, a := range attributes {
		if a.part > 0 && a.kind != "" {
			if count[a.kind]++; count[a.kind] == 1 {
				kinds = append(kinds, a.kind)
			}
		}
	}
	for i, kind := range kinds {
		if count[kind] > 1 {
			kinds[i] = fmt.Sprintf("%d x %s", count[kind], kind)
		}
	}
	return kinds
}

// describe names a codepoint in a message.
func describe(c isis.Codepoint) string {
	kind := "sub-TLV"
	if c.Registry == isis.RegistryTLV {
		kind = "TLV"
	}
	if entry, ok := isis.Lookup(c); ok {
		return fmt.Sprintf("%s (%s %d)", entry.Title, kind, c.Value)
	}
	return fmt.Sprintf("%s %d", kind, c.Value)
}
