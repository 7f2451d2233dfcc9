package depth2

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// A orderer is the part of a heap that knows the order.
type orderer interface {
	Before(i, j int) bool
	heapify(start, end int)
}

// rebuild orders any entries in O(n). Nearly all of them are in leaves, which the
// orderer orders itself.
func (t *layout) rebuild(c *array.Core, r orderer, n int) {
	c.First, t.tail, t.heapEnd, t.pushLimit, t.mode = 0, t.groupStart(n), n, 0, lazyTail
	t.claims = t.claims[:0]
	t.extendClaims()
	if t.tail < n {
		r.heapify(t.tail, n)
	}
	b := builder{t, c, r.Before}
	// From the last group back, so a group's children are done before it.
	for start := t.tail - t.Arity(); start >= 0; start -= t.Arity() {
		if start >= len(t.claims) {
			r.heapify(start, start+t.Arity())
			continue
		}
		for i := start; i < start+t.Arity(); i++ {
			b.refill(i)
		}
		for slot := t.Arity()/2 - 1; slot >= 0; slot-- {
			b.sink(start, slot)
		}
	}
	if 0 < t.tail && t.tail < n && r.Before(t.tail, 0) {
		c.First = t.tail
	}
}

// relieve makes room in a full tail, under a comparator. Both ways write between
// their comparisons.
func (t *layout) relieve(c *array.Core, r orderer, attach func()) {
	if t.mode == flatTail {
		c.Rearrange(func() { t.rebuild(c, r, c.Len()) })
	} else {
		c.Rearrange(attach)
	}
}

type builder struct {
	*layout
	core   *array.Core
	before func(i, j int) bool
}

// refill trades the entry at i for the top of the group that it owns, if that is
// better, and moves it on down the tree. It recurses once for each level.
func (b builder) refill(i int) {
	if child, ok := b.child(i); ok && b.before(child, i) {
		b.core.Swap(i, child)
		b.refill(child)
		b.sink(child, 0)
	}
}

// sink moves an entry down the group at start, with its claim. Swapping each slot
// of the path with its first, last slot first, moves the others up one.
func (b builder) sink(start, slot int) {
	for to := sift.FindDown(start, b.Arity(), slot, start+slot, b.before); to > slot; to = sift.Parent(to) {
		i, j := start+slot, start+to
		b.core.Swap(i, j)
		if start < len(b.claims) {
			b.claims[i], b.claims[j] = b.claims[j], b.claims[i]
		}
	}
}
