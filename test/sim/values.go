package sim

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/openconfig/gnmi/proto/gnmi"
)

// decodeValue checks a value of a Set against the platform's encodings and the model.
func (p *personality) decodeValue(st step, value *gnmi.TypedValue) (any, error) {
	var text []byte
	switch v := value.GetValue().(type) {
	case *gnmi.TypedValue_JsonIetfVal:
		return p.decodeJSON(st, v.JsonIetfVal)
	case *gnmi.TypedValue_JsonVal:
		if slices.Contains(p.getEncodings, gnmi.Encoding_JSON) {
			return p.decodeJSON(st, v.JsonVal)
		}
	case *gnmi.TypedValue_BoolVal:
		text = strconv.AppendBool(nil, v.BoolVal)
	case *gnmi.TypedValue_UintVal:
		text = strconv.AppendUint(nil, v.UintVal, 10)
	case *gnmi.TypedValue_StringVal:
		text = appendString(nil, v.StringVal)
	}
	if text == nil || !p.takesScalars {
		return nil, errors.New("the value's encoding is not supported: use JSON_IETF")
	}
	return p.decodeJSON(st, text)
}

// decodeJSON checks a value against the node that st names.
func (p *personality) decodeJSON(st step, text []byte) (any, error) {
	var raw any
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber()
	if !json.Valid(text) || decoder.Decode(&raw) != nil {
		return nil, fmt.Errorf("the value for %s is not JSON", st.schema)
	}
	if len(st.given) > 0 {
		return p.decodeObject(st.schema, raw, st.given)
	}
	return p.decodeNode(st.schema, raw)
}

func (p *personality) decodeNode(s *schema, raw any) (any, error) {
	items, isArray := raw.([]any)
	switch {
	case s.state:
		return nil, fmt.Errorf("%s is state, not configuration", s)
	case (s.isList || s.isLeafList) && !isArray:
		return nil, fmt.Errorf("%s takes an array", s)
	case s.isList:
		var entries []object
		for _, item := range items {
			entry, err := p.decodeObject(s, item, nil)
			if err != nil {
				return nil, err
			}
			entries = append(entries, entry)
		}
		if sorted := s.mergeEntries(nil, entries); len(sorted) == len(entries) {
			return sorted, nil
		}
		return nil, fmt.Errorf("%s has two entries with the same key", s)
	case s.typ == nil:
		return p.decodeObject(s, raw, nil)
	case !s.isLeafList:
		items = []any{raw}
	}
	for i, item := range items {
		var err error
		if items[i], err = s.typ.decode(item, p.takesQuotedNumbers); err != nil {
			return nil, fmt.Errorf("%s: %w", s, err)
		}
	}
	if s.isLeafList {
		return items, nil
	}
	return items[0], nil
}

// decodeObject checks a container, or an entry whose path gave those keys.
func (p *personality) decodeObject(s *schema, raw any, keys object) (object, error) {
	members, ok := raw.(map[string]any)
	if !ok {
		return nil, fmt.Errorf("%s takes an object", s)
	}
	o := object{}
	for name, member := range members {
		c := s.child(name)
		if c == nil || c.changesModule() && name == c.name && s.parent != nil {
			return nil, fmt.Errorf("there is no node %.80q in %s/", name, s)
		}
		var err error
		if o[c.id], err = p.decodeNode(c, member); err != nil {
			return nil, err
		}
	}
	for _, key := range s.keys {
		switch inBody, inPath := o[key], keys[key]; {
		case inBody == nil && inPath == nil:
			return nil, fmt.Errorf("an entry of %s lacks its key %s", s, key)
		case inBody != nil && inPath != nil && inBody != inPath:
			return nil, fmt.Errorf("key %s of %s differs between the path and the value", key, s)
		}
	}
	return o, nil
}
