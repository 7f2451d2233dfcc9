package kernel

import (
	"reflect"
	"runtime"
)

// Go has no prefetch instruction, but a load that nothing waits for does the
// same: its cache miss overlaps with those of the loads around it.

const (
	lineBytes = 64
	// cachedLines is the size, 1 MiB, up to which a heap stays in cache. Below
	// it prefetching measured as a loss, and above it as a gain.
	cachedLines = 1 << 14
	// prefetchLines is the most that one prefetch asks for: about as many misses
	// as a core can have in flight.
	prefetchLines = 16
	// prefetchBatch is how many pops share one wait for memory. On the hold
	// workload at 2^24, 8 is twice as fast as none, and no slower than 16.
	prefetchBatch = 8
)

// A prefetcher holds what an Array needs to load cache lines early.
//
// A large heap has 64 or so branches near its top. A pop goes down one of them,
// and leaves behind the path that the next pop down that branch will take.
// Loading several such paths in step overlaps their misses.
type prefetcher struct {
	perLine int // entries in a cache line, at least 1
	cached  int // entries that stay in cache
	waiting int
	visited [prefetchBatch]uint16 // the branches that pops took lately
}

func newPrefetcher[E any]() prefetcher {
	size := max(1, int(reflect.TypeFor[E]().Size()))
	return prefetcher{perLine: max(1, lineBytes/size), cached: cachedLines * lineBytes / size}
}

// visit notes the branch of one pop, and returns those of the pops before it
// when they make a batch. A run of pops down one branch is already in cache.
func (p *prefetcher) visit(branch uint16) (batch [prefetchBatch]uint16, due bool) {
	if p.waiting > 0 && p.visited[p.waiting-1] == branch {
		return batch, false
	}
	if due = p.waiting == prefetchBatch; due {
		batch, p.waiting = p.visited, 0
	}
	p.visited[p.waiting] = branch
	p.waiting++
	return batch, due
}

// prefetchSpare loads the slots that the next pushes will fill.
func (a *Array[V, P]) prefetchSpare() {
	spare := a.Items[len(a.Items):min(cap(a.Items), len(a.Items)+prefetchLines*a.perLine)]
	for i := 0; i < len(spare); i += a.perLine {
		runtime.KeepAlive(spare[i].Priority)
	}
}

// prefetchGroups loads, at depth 2, the groups that the next pop down each of
// some claims of the root group will pass through.
func (a *Array[V, P]) prefetchGroups(claims [prefetchBatch]uint16) {
	starts := make([]int, 0, prefetchBatch)
	for _, claim := range claims {
		if start, ok := a.claimedGroup(0, claim); ok {
			starts = append(starts, start)
		}
	}
	for items, step := a.Items, a.perLine; len(starts) > 0; {
		above := starts
		starts = starts[:0]
		for _, start := range above {
			if child, ok := a.ownedGroup(start); ok {
				starts = append(starts, child)
			}
		}
		for slot := 0; slot < min(a.Arity(), prefetchLines*step); slot += step {
			for _, start := range starts {
				runtime.KeepAlive(items[start+slot].Priority)
			}
		}
		for _, start := range starts {
			if start < len(a.Claims) {
				runtime.KeepAlive(a.Claims[start+a.Arity()-1])
			}
		}
	}
}
