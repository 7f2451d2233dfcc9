package depth2

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// rebuild orders any entries in O(n), and leaves those after the last whole group as a lazy tail.
//
// It works on positions, so it is compiled once for all types. Nearly all the entries are in
// leaves, which it leaves to heapify. That makes a binary heap of some positions, with no call for
// each.
func (l *layout) rebuild(c *array.Core, heapify func(start, end int)) {
	n := c.Len()
	c.First = 0
	l.flatten() // which drops the old tree
	l.mode = lazyTail
	if l.mayBeFlat || n >= groupsPayFrom(l.Arity()) {
		l.tailStart = l.groupRoot(n)
	}
	l.heapEnd = n
	l.flat.Forget()
	l.extendClaims()
	if l.tailStart < n {
		heapify(l.tailStart, n)
	}
	b := builder{l, c, c.Before}
	// From the last group back, so that a group's children are in order before it is.
	for root := l.tailStart - l.Arity(); root >= 0; root -= l.Arity() {
		if root >= len(l.claims) {
			heapify(root, root+l.Arity())
			continue
		}
		for i := root; i < root+l.Arity(); i++ {
			b.siftIntoChild(i)
		}
		for slot := l.Arity()/2 - 1; slot >= 0; slot-- {
			b.siftDown(root, slot)
		}
	}
	if 0 < l.tailStart && l.tailStart < n && c.Before(l.tailStart, 0) {
		c.First = l.tailStart
	}
}

type builder struct {
	*layout
	core   *array.Core
	before func(i, j int) bool
}

// siftIntoChild makes the entry at position i a proper owner. If the root of its child precedes it,
// the two trade places, and it goes on down the tree. It recurses once for each level of groups.
func (b builder) siftIntoChild(i int) {
	if child, ok := b.child(i); ok && b.before(child, i) {
		b.core.Swap(i, child)
		b.siftIntoChild(child)
		b.siftDown(child, 0)
	}
}

// siftDown moves the entry in a slot down its group, with its claim. It can only swap, so it swaps
// that slot with each one on the path, from the lowest up. That moves the others up by one level.
func (b builder) siftDown(root, slot int) {
	for to := sift.FindDown(root, b.Arity(), slot, root+slot, b.before); to > slot; to = sift.Parent(to) {
		i, j := root+slot, root+to
		b.core.Swap(i, j)
		if root < len(b.claims) {
			b.claims[i], b.claims[j] = b.claims[j], b.claims[i]
		}
	}
}
