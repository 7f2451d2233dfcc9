package depth2

import (
	"runtime"

	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
)

// prefetchGroups precedes a pop from a tree that is too large for the cache. Every
// few calls it loads, in step, the groups that later pops will pass through.
func prefetchGroups[V, P any](t *layout, items []sift.Entry[V, P]) {
	var buffer [prefetch.Batch]int
	for starts := t.dueBranches(buffer[:0]); len(starts) > 0; {
		starts = t.childGroups(starts)
		prefetch.Touch(&t.prefetcher, items, starts, t.Arity())
	}
}

// dueBranches notes the branch that a pop is about to take. When a batch is due,
// it appends the starts of the root's children that earlier pops went down.
func (t *layout) dueBranches(starts []int) []int {
	child, ok := t.child(0)
	if !ok {
		return nil
	}
	groups, due := t.prefetcher.Visit(uint32(child >> t.log2k()))
	for i := 0; due && i < len(groups); i++ {
		if start := int(groups[i]) << t.log2k(); start < t.tail {
			starts = append(starts, start)
		}
	}
	return starts
}

// childGroups replaces each of starts with the group that it owns, if any, and
// loads the claims there.
func (t *layout) childGroups(starts []int) []int {
	below := starts[:0]
	for _, start := range starts {
		if child, ok := t.child(start); ok {
			below = append(below, child)
			if child < len(t.claims) {
				runtime.KeepAlive(t.claims[child+t.Arity()-1])
			}
		}
	}
	return below
}
