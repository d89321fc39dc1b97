package lsdb

import (
	"runtime"
	"sync"
)

// leastShare is enough nodes to be worth a goroutine.
const leastShare = 256

// inShares divides the nodes among the processors, and waits for all of them.
// work may change the nodes of its share, and must leave all else as it is.
func inShares(nodes []*node, work func(share []*node)) {
	size := max(leastShare, len(nodes)/runtime.GOMAXPROCS(0)+1)
	var workers sync.WaitGroup
	for ; len(nodes) > size; nodes = nodes[size:] {
		share := nodes[:size]
		workers.Go(func() { work(share) })
	}
	work(nodes)
	workers.Wait()
}
