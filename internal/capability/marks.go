package capability

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// marks hold the newest sequence number seen of each LSP. A copy that shows a
// lower one is stale.
type marks map[isis.LSPID]mark

// mark keeps its times in Unix seconds, since there is one for every LSP.
type mark struct {
	sequence uint32
	// since is when the number was first seen. The mark ends at until, when its
	// LSP may have aged out and the numbers have started over.
	since, until int64
}

// maxAge is how long an LSP lives unrefreshed (ISO 10589).
const maxAge = 20 * time.Minute

func sequenced(lsp isis.LSP) bool {
	return lsp.Omits&isis.OmitsSequence == 0 && !lsp.BadChecksum && !lsp.Purged()
}

// stale reports whether a copy is behind on a router that floods to its holder.
// The LSPs of other routers rightly lag.
func (m marks) stale(c Copy, opts lsdb.Options, now time.Time) bool {
	var held *lsdb.Database
	for _, lsp := range c.LSPs {
		if seen := m[lsp.ID]; !sequenced(lsp) || lsp.Sequence >= seen.sequence || now.Unix() >= seen.until {
			continue
		}
		if held == nil {
			held = lsdb.New(c.LSPs, opts)
		}
		if holder, origin := held.Router(c.ID), held.Router(lsp.ID.System); holder != nil && origin != nil && holder.Island == origin.Island {
			return true
		}
	}
	return false
}

// after returns the marks once lsps have been seen. The reading is whole if no
// source failed. An LSP that a whole reading lacks is gone, and so is its mark.
func (m marks) after(lsps []isis.LSP, whole bool, now time.Time) marks {
	next := make(marks, len(m))
	for _, lsp := range lsps {
		if !sequenced(lsp) || lsp.Sequence < next[lsp.ID].sequence {
			continue
		}
		fresh := mark{lsp.Sequence, now.Unix(), now.Add(min(time.Duration(lsp.Lifetime)*time.Second, maxAge)).Unix()}
		switch seen := m[lsp.ID]; {
		case lsp.Sequence == seen.sequence:
			fresh.since = seen.since
		case lsp.Sequence < seen.sequence && now.Unix() < seen.until:
			fresh = seen // the far side of a partition lags
		}
		next[lsp.ID] = fresh
	}
	for id, seen := range m {
		if _, shown := next[id]; !shown && !whole && now.Unix() < seen.until {
			next[id] = seen
		}
	}
	return next
}

func (m marks) of(id isis.SystemID) mark { return m[isis.LSPID{NodeID: isis.NodeID{System: id}}] }

// UnchangedSince reports whether the router has issued no new LSP since a time.
// A router that restarts always issues one, so it has not restarted either.
func (r Reading) UnchangedSince(id isis.SystemID, since time.Time) bool {
	seen := r.marks.of(id)
	return seen.sequence != 0 && seen.since < since.Unix()
}

// Restarted reports signs that a router's software or configuration may be new
// since an earlier reading: it is back, its LSP did more than refresh once, or
// it changed what it advertises.
func (r Reading) Restarted(id isis.SystemID, earlier Reading) bool {
	if !r.Shows(id) || earlier.At.IsZero() {
		return false
	}
	was, is := earlier.marks.of(id).sequence, r.marks.of(id).sequence
	if is < was || is > was+1 {
		return true
	}
	return earlier.Database != nil && (!earlier.Shows(id) || earlier.Router(id).Support != r.Router(id).Support)
}

// Reissued reports whether the router has issued any LSP since an earlier
// reading. A quick restart leaves no other trace.
func (r Reading) Reissued(id isis.SystemID, earlier Reading) bool {
	return r.Shows(id) && !earlier.At.IsZero() && earlier.marks.of(id).sequence != r.marks.of(id).sequence
}
