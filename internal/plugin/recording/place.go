package recording

import (
	"encoding/json"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
)

// leftOut stands where the router sent something that no driver read. Dropping it
// would change the replay, because an empty node can mean something different from a
// full one.
const leftOut = "(left out)"

// place is a node of a reply that a driver has read, and what is known of it from above.
type place struct {
	trail *gnmiclient.Trail
	name  string
	// configuration is set if the reply may hold configuration. There even the name of a
	// node that is left out could give something away.
	configuration bool

	lspID, tlvType string
	inUndecodedTLV bool
	// keyless is set where no IS-IS key can lie: in PICS, and among the sub-TLVs
	// of Router Capability, where type 10 means something else.
	keyless bool
}

// child descends to a name, and reports whether any driver did.
func (at place) child(name string) (place, bool) {
	at.trail, at.name = at.trail.Below(name), gnmiclient.LocalName(name)
	switch at.name {
	case "unknown-tlv", "undefined-tlv":
		at.inUndecodedTLV, at.tlvType = true, ""
	case "isis-pics", "router-capabilities":
		at.keyless = true
	}
	return at, at.trail != nil
}

// note takes in one of the node's keys or leaves.
func (at *place) note(name, value string) {
	switch gnmiclient.LocalName(name) {
	case "lsp-id":
		at.lspID = value
	case "type":
		at.tlvType = value
	}
}

// unread returns what to call a node that is left out.
func (at place) unread(name string) string {
	if at.configuration {
		return leftOut
	}
	return name
}

// text returns what may be kept of a single value. Where the drivers expected a
// container, it could be a whole configuration in a form that is not understood.
func (at place) text(value string) string {
	if !at.trail.ValueRead() && value != "" && value != "true" {
		return leftOut
	}
	return at.withoutKeys(value)
}

// document returns what may be kept of the JSON value of an update.
func (at place) document(document []byte) []byte {
	switch {
	case strings.TrimSpace(string(document)) == "":
		return nil
	case !json.Valid(document):
		return []byte("(left out: not valid JSON)")
	}
	return at.appendValue(nil, gjson.ParseBytes(document), true)
}

// appendValue appends a value, or each of a list. top is set for a whole document.
func (at place) appendValue(b []byte, value gjson.Result, top bool) []byte {
	if !value.IsArray() {
		return at.appendEntry(b, value, top)
	}
	b = append(b, '[')
	for _, element := range value.Array() {
		b = at.appendEntry(separated(b), element, top)
	}
	return append(b, ']')
}

func (at place) appendEntry(b []byte, value gjson.Result, top bool) []byte {
	switch {
	case value.IsObject():
		return at.appendObject(b, value, top)
	case value.IsArray(): // within an array, which no model has
		return appendString(b, leftOut)
	}
	if kept := at.text(value.String()); kept != value.String() {
		return appendString(b, kept)
	}
	return append(b, strings.TrimSpace(value.Raw)...)
}

func (at place) appendObject(b []byte, object gjson.Result, top bool) []byte {
	members := 0
	for name, value := range object.ForEach {
		if members++; value.Type != gjson.JSON {
			at.note(name.Str, value.String())
		}
	}
	b = append(b, '{')
	shown := map[string]bool{}
	for name, value := range object.ForEach {
		child, read := at.child(name.Str)
		// Some routers wrap a value in the name of its own node.
		if top && members == 1 && child.name == at.name && (!read || value.Type == gjson.JSON) {
			child, read = at, true
		}
		if read {
			b = child.appendValue(append(appendString(separated(b), name.Str), ':'), value, false)
		} else if label := at.unread(name.Str); !shown[label] {
			shown[label] = true
			b = appendString(append(appendString(separated(b), label), ':'), leftOut)
		}
	}
	return append(b, '}')
}

func separated(b []byte) []byte {
	if last := b[len(b)-1]; last == '{' || last == '[' {
		return b
	}
	return append(b, ',')
}

func appendString(b []byte, s string) []byte { return gjson.AppendJSONString(b, s) }
