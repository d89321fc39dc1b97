package survey

import "time"

// soon is how near a router's next use must be for its connection to be kept.
// Routers allow few gNMI sessions, and each one costs the operator memory.
const soon = time.Minute

// keptAsSource spans several readings. Routers take turns as the second source, so
// in a small scope each is asked again before its connection would be closed.
func keptAsSource(c Cadence) time.Duration { return 4 * c.Interval }

// keptForSoak covers the reading at the end of the soak.
func keptForSoak(c Cadence) time.Duration {
	if c.Soak == 0 {
		return 0
	}
	return c.Soak + soon
}

// release hangs up on a router that has just been used, unless it is to be kept
// for a time, or is read so often that logging in again would cost more.
func (f *Fleet) release(s *session, keep func(Cadence) time.Duration) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if s.closed || f.cadence.Resync <= soon {
		return
	}
	if until := time.Now().Add(keep(f.cadence)); until.After(s.keepUntil) {
		s.keepUntil = until
	}
	if wait := time.Until(s.keepUntil); s.linger == nil {
		s.linger = time.AfterFunc(wait, s.client.HangUp)
	} else {
		s.linger.Reset(wait)
	}
}
