package status

import (
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// Figures are the counts behind the metrics. Unlike the lists of a status, they are complete.
type Figures struct {
	Routers capability.Tally
	Gates   []Gate
	// Senders counts the routers whose parts reach one that has not shown support.
	Senders int
	// CouldSend is set if such parts are switched on anywhere.
	CouldSend bool
	// LeastHeadroom is that of the fullest object that reaches such a router. It
	// is negative if none is close to the limit.
	LeastHeadroom int
	// Unreadable counts the declared routers that were tried and could not be read.
	Unreadable int
	NextExpiry time.Time
	// ReadAt is when every scope that matters was last read. It is zero if one could not be.
	ReadAt time.Time
}

// Gate is the state of one scope's gates.
type Gate struct {
	Scope         capability.ScopeID
	Gated, Closed isis.Set
}

func (v *View) figures() Figures {
	f := Figures{Routers: v.tally(), LeastHeadroom: -1, NextExpiry: v.Policy.NextExpiry(v.Now), ReadAt: v.Now}
	sending := map[isis.SystemID]bool{}
	for _, s := range v.Report.Scopes {
		f.Gates = append(f.Gates, Gate{s.ID, s.Gated, v.Report.Closed(s, s.Gated)})
		f.CouldSend = f.CouldSend || !v.Report.AtRisk(s, s.On).Empty()
		if atRisk := v.Report.AtRisk(s, s.Sent); !atRisk.Empty() {
			for _, m := range senders(s, atRisk) {
				sending[m.ID] = true
			}
		}
		if crowded := v.crowded(s); len(crowded) > 0 && (f.LeastHeadroom < 0 || crowded[0].Headroom() < f.LeastHeadroom) {
			f.LeastHeadroom = crowded[0].Headroom()
		}
		if v.Matters(s) && !s.Read {
			f.ReadAt = time.Time{}
		} else if v.Matters(s) && s.Reading.At.Before(f.ReadAt) {
			f.ReadAt = s.Reading.At
		}
	}
	f.Senders = len(sending)
	f.Unreadable = len(where(v.Plans, func(p rollout.Plan) bool { return p.Silent() && !p.Pending }))
	return f
}
