package audit

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing"
)

// standIns has the system IDs that were made up for routers that a text calls
// only by a hostname, with what a report shows in their place.
type standIns map[string]System

func newStandIns(hostnames map[isis.SystemID]string) standIns {
	ids := slices.SortedFunc(maps.Keys(hostnames), isis.SystemID.Compare)
	names, taken := make(standIns, len(ids)), make(map[string]int, len(ids))
	for _, id := range ids {
		key := "hostname/" + hostnames[id]
		if taken[key]++; taken[key] > 1 {
			key = fmt.Sprintf("hostname-%d/%s", taken[key], hostnames[id])
		}
		names[id.String()] = System{SystemID: key, Hostname: hostnames[id]}
	}
	return names
}

// SystemID returns what the report calls a router of s in its systemID fields.
func (s *Scope) SystemID(id isis.SystemID) string {
	written := id.String()
	return cmp.Or(s.standIns[written].SystemID, written)
}

// hideIn takes every made-up system ID out of s.
func (names standIns) hideIn(s *Scope) {
	s.standIns = names
	for i := range s.Routers {
		r := &s.Routers[i]
		names.rename(&r.System)
		if r.Reason = names.replace(r.Reason); r.BigTLV != nil {
			r.BigTLV.Reason = names.replace(r.BigTLV.Reason)
		}
	}
	for i := range s.MultiPart {
		names.hideInSubject(&s.MultiPart[i].Subject)
	}
	for i := range s.NearLimit {
		names.hideInSubject(&s.NearLimit[i].Subject)
	}
	for i := range s.Findings {
		f := &s.Findings[i]
		names.rename(&f.System)
		f.Message = names.replace(f.Message)
	}
	for i, spot := range s.BlindSpots {
		s.BlindSpots[i] = names.replace(spot)
	}
}

func (names standIns) hideInSubject(s *Subject) {
	names.rename(&s.System)
	if s.Key = names.replace(s.Key); s.Neighbor != nil {
		names.rename(s.Neighbor)
	}
	for i := range s.Reaches {
		names.rename(&s.Reaches[i])
	}
}

func (names standIns) rename(s *System) {
	if named, ok := names[s.SystemID]; ok {
		*s = named
	}
}

// replace writes hostnames in place of the made-up system IDs in a message.
func (names standIns) replace(message string) string {
	const length = len("0000.0000.0000")
	var b strings.Builder
	for {
		at := strings.Index(message, listing.StandInPrefix)
		if at < 0 || at+length > len(message) {
			return b.String() + message
		}
		if named, ok := names[message[at:at+length]]; ok {
			b.WriteString(message[:at])
			b.WriteString(named.Hostname)
			message = message[at+length:]
		} else {
			b.WriteString(message[:at+1])
			message = message[at+1:]
		}
	}
}
