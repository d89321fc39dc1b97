package survey

import (
	"context"
	"fmt"
	"time"
)

// silentCalls is how many call deadlines may pass without any router sending its
// LSDB. One scope needs five to try all the sources that it may.
const silentCalls = 6

// whileCopiesArrive returns a context that ends once no LSDB has arrived for a
// long time. If the management network drops every packet, hundreds of areas
// would otherwise time out one after the other, and all that time the status
// would stay as green as it was.
func (f *Fleet) whileCopiesArrive(parent context.Context) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(parent)
	began, longest := time.Now().UnixNano(), silentCalls*f.opts.Client.Timeout
	go func() {
		for silence := time.Duration(0); silence < longest; silence = time.Since(time.Unix(0, max(began, f.lastCopy.Load()))) {
			select {
			case <-time.After(longest - silence):
			case <-ctx.Done():
				return
			}
		}
		cancel(fmt.Errorf("no router has sent its LSDB for %s; check the management network", longest))
	}()
	return ctx, func() { cancel(nil) }
}
