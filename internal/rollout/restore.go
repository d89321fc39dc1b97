package rollout

import (
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Restoration is how far the deletion of a fabric has got in putting its switches back.
type Restoration struct {
	// Left names each router that is not as it was, and says why.
	Left []string
	// Until is when to give up. It is zero once there is nothing more to wait for.
	Until time.Time
}

// Restoration says what is left to restore, and how long to keep trying. The
// timeout runs from when an operator first saw the deletion. Each wave's soak is
// added to it, and one more for a wave that was already soaking then.
func (s Situation) Restoration(from time.Time, timeout time.Duration, untraced []string) Restoration {
	var r Restoration
	working := len(s.State.Entries) > 0
	for _, p := range s.Plans {
		var switches []string
		for _, o := range s.Ledger[p.ID].Originals {
			if d, there := p.decisionOn(o.Switch()); there && !d.AsWanted() {
				switches, working = append(switches, strings.TrimSuffix(d.Switch.Label()+" is "+d.Switch.Position()+": "+d.Why, ": ")), true
			} else if !there && o.Since != Unchanged {
				switches = append(switches, o.Switch().Label()+" is not shown by the router")
			}
		}
		if len(switches) > 0 {
			r.Left = append(r.Left, p.Name+" ("+text.Printable(strings.Join(switches, ", "), 160)+")")
		}
		// A router that has yet to answer may be one that seems abandoned.
		working = working || p.Pending
	}
	for _, name := range s.Abandoned(untraced) {
		r.Left = append(r.Left, name+" (its IsisRouter was deleted)")
	}
	soaks := s.State.Wave
	if soaks > 0 {
		soaks++
	}
	if deadline := from.Add(timeout + time.Duration(soaks)*s.Pace.Soak); working && !s.Frozen && s.Now.Before(deadline) {
		r.Until = deadline
	}
	return r
}
