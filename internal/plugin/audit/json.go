package audit

import (
	"bytes"
	"encoding/json"
	"io"
	"slices"
)

// StreamJSON writes the report's JSON one router at a time, where json.Marshal
// would hold it all. Line ends, and no other space, lie between its tokens.
func (r *Report) StreamJSON(w io.Writer) error {
	outline := *r
	outline.Scopes = slices.Clone(r.Scopes)
	for i := range outline.Scopes {
		outline.Scopes[i].Routers = []Router{}
	}
	var b bytes.Buffer
	if err := newEncoder(&b).Encode(outline); err != nil {
		return err
	}
	encoder := newEncoder(w)
	// The outline is cut after each empty list of routers. No string in it can be mistaken
	// for that place, because its quotes would be escaped.
	for i, piece := range bytes.SplitAfter(b.Bytes(), []byte(`"routers":[`)) {
		if _, err := w.Write(piece); err != nil || i == len(r.Scopes) {
			return err
		}
		if err := streamRouters(w, encoder, r.Scopes[i].Routers); err != nil {
			return err
		}
	}
	return nil
}

func streamRouters(w io.Writer, encoder *json.Encoder, routers []Router) error {
	var separator []byte
	for i := range routers {
		if _, err := w.Write(separator); err != nil {
			return err
		}
		if err := encoder.Encode(&routers[i]); err != nil {
			return err
		}
		separator = append(separator[:0], ',')
	}
	return nil
}

func newEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder
}
