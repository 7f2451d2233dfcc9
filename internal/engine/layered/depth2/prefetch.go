package depth2

import (
	"runtime"

	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
)

// prefetchGroups comes before a pop from a tree that is too large for the cache. A pop goes down
// one child of group 0, and what it leaves there fixes the path of the next pop down the same
// child. So every few calls, this loads the groups on several such paths together, and their misses
// overlap.
func prefetchGroups[V, P any](l *layout, items []sift.Entry[V, P]) {
	var buffer [prefetch.Batch]int
	for roots := l.dueGroups(buffer[:0]); len(roots) > 0; {
		roots = l.childGroups(roots)
		prefetch.Touch(&l.prefetcher, items, roots, l.Arity())
	}
}

// dueGroups notes the child of group 0 that a pop is about to go down. When enough have been noted,
// it appends the positions of their roots.
func (l *layout) dueGroups(roots []int) []int {
	child, ok := l.child(0)
	if !ok {
		return nil
	}
	groups, due := l.prefetcher.Visit(uint16(child >> l.log2k()))
	for i := 0; due && i < len(groups); i++ {
		if root := int(groups[i]) << l.log2k(); root < l.tailStart {
			roots = append(roots, root)
		}
	}
	return roots
}

// childGroups replaces each of roots with the root of the group that it owns, if any, and loads
// that group's claims.
func (l *layout) childGroups(roots []int) []int {
	children := roots[:0]
	for _, root := range roots {
		if child, ok := l.child(root); ok {
			children = append(children, child)
			if child < len(l.claims) {
				runtime.KeepAlive(l.claims[child+l.Arity()-1])
			}
		}
	}
	return children
}
