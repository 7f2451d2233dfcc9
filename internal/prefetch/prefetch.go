// Package prefetch loads cache lines early. Go has no prefetch instruction, but a
// load that nothing waits for does the same: its miss overlaps with those of the
// loads around it.
//
// A Prefetcher's notes outlive the entries that they were about. They only choose what to load, and
// every use checks its bounds, so a stale one costs a load and changes no result.
package prefetch

import (
	"runtime"

	"github.com/heaps/heaps/internal/invariant"
	"github.com/heaps/heaps/internal/sift"
)

const (
	lineBytes = 64
	// cachedBytes is the size up to which any heap stays in cache. Below it, prefetching measured
	// as a loss. How far above it the gain starts depends on the machine's last cache.
	cachedBytes = 1 << 20
	// leastCached entries count as cached however large they are. So the code for a heap beyond the
	// cache can rely on a root with two children.
	leastCached = 3
	// maxLines is the most that one prefetch asks for: about as many misses as a
	// core can have in flight.
	maxLines = 16
	// maxBytes is the largest entry worth prefetching. To load a larger one is to
	// copy it, and beyond 1 KiB to allocate.
	maxBytes = 4 * lineBytes
	// Batch is how many pops share one wait for memory. On the hold workload at
	// 2^24, 8 is twice as fast as none, and no slower than 16.
	Batch = 8
)

// A Prefetcher holds what a heap needs to look ahead.
//
// Near its root, a large heap divides into 64 or so subtrees, which are called branches here. A pop
// goes down one of them, and what it leaves there fixes the path of the next pop down that branch.
// Loading several such paths together overlaps their cache misses.
type Prefetcher = prefetcher[struct{}]

// prefetcher is generic so that Visit inlines.
type prefetcher[_ any] struct {
	Cached  int   // entries that stay in cache
	perLine uint8 // entries in a cache line, or 0 to load nothing
	waiting uint8
	visited [Batch]uint16 // the branches that pops took lately
}

// Worthwhile reports whether to load entries of the given size early.
func Worthwhile(size int) bool { return size <= maxBytes }

// New returns a Prefetcher for entries of the given size.
func New(size int) Prefetcher {
	p := Prefetcher{Cached: max(cachedBytes/size, leastCached)}
	if Worthwhile(size) {
		p.perLine = uint8(max(1, lineBytes/size))
	}
	return p
}

// Visit notes the branch of one pop, and returns those of the pops before it when they make a
// batch. A second pop in a row down the same branch is not noted, since its path is in cache.
func (p *prefetcher[_]) Visit(branch uint16) (batch [Batch]uint16, due bool) {
	if p.waiting > 0 && p.visited[p.waiting-1] == branch {
		return batch, false
	}
	due = p.waiting == Batch
	if due {
		batch = p.visited
		p.waiting = 0
	}
	p.visited[p.waiting] = branch
	p.waiting++
	return batch, due
}

// Touch loads the first lines of the n entries at each of starts.
func Touch[V, P any](p *Prefetcher, items []sift.Entry[V, P], starts []int, n int) {
	step := int(p.perLine)
	for slot := 0; slot < min(n, maxLines*step); slot += step {
		for _, start := range starts {
			runtime.KeepAlive(items[start+slot].Priority)
		}
	}
}

// Check requires that the notes fit in one batch, and that no two in a row are of one branch.
func Check(p *Prefetcher, c *invariant.Checker) {
	c.Require(p.waiting <= Batch, "more pops are noted than make a batch")
	for i := uint8(1); i < min(p.waiting, Batch); i++ {
		c.Require(p.visited[i] != p.visited[i-1], "a branch is noted twice in a row")
	}
}
