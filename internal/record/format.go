package record

import (
	"encoding/hex"
	"errors"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// document is the stored format. Fields may be added, but none may change its
// name or meaning. Sets and scopes are written once and referred to by index.
type document struct {
	Version  int        `json:"version"`
	Sets     [][]string `json:"sets"`
	Scopes   []scope    `json:"scopes"`
	Routers  []router   `json:"routers"`
	Rollout  state      `json:"rollout,omitzero"`
	Untraced []string   `json:"untraced,omitempty"`
}

type scope struct {
	Level isis.Level `json:"level"`
	Area  isis.Area  `json:"area,omitempty"`
}

type router struct {
	ID        systemID   `json:"id"`
	Hostname  string     `json:"hostname,omitempty"`
	Name      string     `json:"name,omitempty"`
	Supported int        `json:"picsTrue,omitempty"`
	Denied    int        `json:"picsFalse,omitempty"`
	In        []presence `json:"in,omitempty"`
	Originals []original `json:"originals,omitempty"`
}

type presence struct {
	Scope      int       `json:"scope"`
	Advertised bool      `json:"subTLV30,omitempty"`
	BigTLV     bool      `json:"bigTLV,omitempty"`
	Vouched    int       `json:"claims,omitempty"`
	GoneSince  time.Time `json:"gone,omitzero"`
}

type position struct {
	Switch string `json:"switch"`
	On     bool   `json:"on,omitempty"`
}

type original struct {
	position
	Changed bool `json:"changed,omitempty"`
	Unsure  bool `json:"unsure,omitempty"`
}

type state struct {
	Phase      string  `json:"phase,omitempty"`
	Generation int64   `json:"generation,omitempty"`
	Request    string  `json:"request,omitempty"`
	Wave       int     `json:"wave,omitempty"`
	Done       int     `json:"done,omitempty"`
	Total      int     `json:"total,omitempty"`
	Entries    []entry `json:"entries,omitempty"`
	// Watched is absent, as opposed to empty, for a wave that is judged by its counts.
	Watched     []watch   `json:"watched,omitzero"`
	PassedOver  []string  `json:"passedOver,omitempty"`
	Started     time.Time `json:"started,omitzero"`
	Since       time.Time `json:"since,omitzero"`
	PausedSince time.Time `json:"pausedSince,omitzero"`
	Retry       retry     `json:"retry,omitzero"`
	Failure     string    `json:"failure,omitempty"`
	Refusals    []refusal `json:"refusals,omitempty"`
	Harmful     bool      `json:"harmful,omitempty"`
	Halt        *state    `json:"halt,omitempty"`
}

type entry struct {
	ID      systemID   `json:"id"`
	Moves   []position `json:"moves"`
	Own     int        `json:"own,omitempty"`
	Nearby  int        `json:"nearby,omitempty"`
	Tries   int        `json:"tries,omitempty"`
	Reverts int        `json:"reverts,omitempty"`
}

type watch struct {
	Scope     int        `json:"scope"`
	ID        systemID   `json:"id"`
	Neighbors []systemID `json:"neighbors,omitempty"`
	Parallel  int        `json:"parallel,omitempty"`
}

type retry struct {
	Setbacks int       `json:"setbacks"`
	At       time.Time `json:"at"`
	Why      string    `json:"why"`
}

type refusal struct {
	ID  systemID `json:"id"`
	Why string   `json:"why"`
}

// systemID is stored as 12 hex digits.
type systemID isis.SystemID

func (id systemID) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, id[:]), nil }

func (id *systemID) UnmarshalText(digits []byte) error {
	if len(digits) != hex.EncodedLen(len(id)) {
		return errors.New("a system ID has the wrong length")
	}
	_, err := hex.Decode(id[:], digits)
	return err
}

// each converts a list, and keeps nil apart from empty.
func each[A, B any](list []A, convert func(A) B) []B {
	if list == nil {
		return nil
	}
	converted := make([]B, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}
