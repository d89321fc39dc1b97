package sim

import (
	"bytes"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	lspSize      = 1492
	lspLifetime  = 1199
	maxFragments = 256
)

// speaker is a router at one level.
type speaker struct {
	router      *Router
	level       isis.Level
	domain      *domain
	links       []link
	lans        []*lan
	pseudonodes uint8

	// records are its LSPs and those of its pseudonodes, as last encoded. The
	// slice is replaced and never changed.
	records []*record
	// outdated and refreshes say what has happened since.
	outdated  bool
	refreshes uint32

	alarms alarms
	// inParts is how many links records sends in parts.
	inParts uint64
	// heard is each sender's alarms.originated when s last listened.
	heard map[*speaker]uint64
}

// alarms are the counters of RFC 9885 section 8.1, for TLV 22.
type alarms struct{ originated, truncated, received uint64 }

// neighbors yields the speakers adjacent to s, once for each link.
func (s *speaker) neighbors(yield func(*speaker) bool) {
	for _, l := range s.links {
		if !yield(l.peer) {
			return
		}
	}
	for _, l := range s.lans {
		for _, member := range l.members {
			if member != s && !yield(member) {
				return
			}
		}
	}
}

// current returns the speaker's LSPs, encoding those that have changed.
func (s *speaker) current() []*record {
	if !s.outdated {
		return s.records
	}
	old := make(map[isis.LSPID]*record, len(s.records))
	for _, rec := range s.records {
		old[rec.ID] = rec
	}
	var records []*record
	for _, lsp := range s.originate() {
		records = append(records, s.succeed(old[lsp.ID], lsp))
		delete(old, lsp.ID)
	}
	for _, rec := range old {
		purge := isis.LSP{Level: s.level, ID: rec.ID, Flags: rec.Flags}
		if !rec.Purged() || s.refreshes == 0 {
			records = append(records, s.succeed(rec, purge))
		}
	}
	sortRecords(records)
	s.records, s.outdated, s.refreshes = records, false, 0
	return records
}

// succeed numbers lsp after the copy that it replaces, or keeps that copy.
func (s *speaker) succeed(old *record, lsp isis.LSP) *record {
	switch {
	case old == nil:
		lsp.Sequence = 1 + s.refreshes
	case s.refreshes == 0 && old.Purged() == lsp.Purged() && bytes.Equal(old.Body, lsp.Body):
		return old
	default:
		lsp.Sequence = old.Sequence + max(1, s.refreshes)
	}
	return newRecord(lsp)
}

// originate lays out the speaker's LSPs, all but their sequence numbers.
func (s *speaker) originate() []isis.LSP {
	r := s.router
	var bodies [][]byte
	// One router in four keeps TLV 242 out of fragment zero, as some real ones do.
	if r.SystemID()[5]%4 == 3 {
		bodies = fragment(slices.Concat(r.identityTLVs(), s.neighborTLVs(), r.prefixTLVs()))
		bodies = slices.Insert(bodies, 1, r.capabilityTLV())
	} else {
		bodies = fragment(slices.Concat(r.identityTLVs(), r.capabilityTLV(), s.neighborTLVs(), r.prefixTLVs()))
	}
	lsps := s.number(isis.NodeID{System: r.SystemID()}, bodies)
	for _, l := range s.lans {
		if l.members[0] == s {
			lsps = append(lsps, s.number(l.id(), fragment(l.memberTLVs()))...)
		}
	}
	return lsps
}

func (s *speaker) number(node isis.NodeID, bodies [][]byte) []isis.LSP {
	const level1System, level2System, attachedByDefaultMetric = 0x01, 0x03, 0x08
	lsps := make([]isis.LSP, min(len(bodies), maxFragments))
	for i := range lsps {
		flags := uint8(level1System)
		if s.router.speaker(isis.Level2) != nil {
			flags = level2System
			if s.level == isis.Level1 && i == 0 && node.Pseudonode == 0 {
				flags |= attachedByDefaultMetric
			}
		}
		id := isis.LSPID{NodeID: node, Fragment: uint8(i)}
		lsps[i] = isis.LSP{Level: s.level, ID: id, Lifetime: lspLifetime, Flags: flags, Body: bodies[i]}
	}
	return lsps
}

// fragment cuts a run of TLVs into the bodies of LSPs.
func fragment(tlvs []byte) [][]byte {
	var bodies [][]byte
	start := 0
	for _, t := range wellFormed(tlvs) {
		if end := t.Offset + 2 + len(t.Value); end-start > lspSize-isis.HeaderLength {
			bodies = append(bodies, tlvs[start:t.Offset])
			start = t.Offset
		}
	}
	return append(bodies, tlvs[start:])
}

// countAlarms brings the counters up to date. It costs one step for each router
// that has an oversized link, and nothing for the others.
func (s *speaker) countAlarms() alarms {
	for sender := range s.router.network.oversized {
		if sender.domain != s.domain {
			continue
		}
		sender.current()
		if sender == s || s.heard[sender] == sender.alarms.originated {
			continue
		}
		if s.heard == nil {
			s.heard = map[*speaker]uint64{}
		}
		s.heard[sender] = sender.alarms.originated
		if !s.router.generates(s.level, tlvNeighbors) {
			s.alarms.received += sender.inParts
		}
	}
	return s.alarms
}
