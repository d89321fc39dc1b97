package gnmiclient

import (
	"sync"
	"sync/atomic"
)

// Trail is the tree of the names that were looked for in a router's replies.
// What is not on it had no bearing on the result, so a recording can do without it.
type Trail struct {
	valueRead atomic.Bool

	mu    sync.Mutex
	below map[string]*Trail
}

// Below returns the trail under a name, which may have its module in front, or
// nil if that name was never looked for.
func (t *Trail) Below(name string) *Trail {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.below[LocalName(name)]
}

// ValueRead reports whether the node was read as a leaf, and not only passed through.
func (t *Trail) ValueRead() bool { return t.valueRead.Load() }

func (t *Trail) markValue() {
	if t != nil {
		t.valueRead.Store(true)
	}
}

// mark notes that a name was looked for. A nil Trail notes nothing.
func (t *Trail) mark(name string) *Trail {
	if t == nil {
		return nil
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.below == nil {
		t.below = map[string]*Trail{}
	}
	if t.below[name] == nil {
		t.below[name] = &Trail{}
	}
	return t.below[name]
}
