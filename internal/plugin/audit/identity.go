package audit

import (
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Identity is the router that was read, in the terms in which its CLI can be
// asked. Like the rest of a Report it has no null array, and is safe to print.
type Identity struct {
	Platform string `json:"platform"`
	// OS and Release are empty where the router did not show them.
	OS              string      `json:"os"`
	Release         string      `json:"release"`
	Instance        string      `json:"instance"`
	NetworkInstance string      `json:"networkInstance,omitempty"`
	SystemID        string      `json:"systemID"`
	Levels          []int       `json:"levels"`
	Areas           []isis.Area `json:"areas"`
	// Database is Raw, Decoded or None.
	Database string   `json:"database"`
	Switches []Switch `json:"switches"`
}

// Switch is one of the router's controls over sending parts, as it was read.
type Switch struct {
	Name string `json:"name"`
	// Level is 0 for a switch that acts at both levels.
	Level      isis.Level `json:"level"`
	On         bool       `json:"on"`
	Codepoints []string   `json:"codepoints"`
}
