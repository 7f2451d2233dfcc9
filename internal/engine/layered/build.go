package layered

import "github.com/heaps/heaps/internal/array"

// A orderer is the part of a heap that knows the order.
type orderer interface {
	// siftDown moves the entry at i down into the child that it owns at layer l, in a
	// heap that stops at end. At the base, it moves down its own group too.
	siftDown(l *layer, i, end int)
}

// prepare readies the array and the layers for one more entry.
func (r *layout) prepare(c *array.Core, s orderer) {
	n := c.Len() + 1
	if c.MakeRoom(1); r.arityRisesAt(n) {
		c.Rearrange(func() { r.rebuild(s, n-1, n) })
	}
	r.cover(n)
}

// rebuild orders any n entries, with the k that suits a heap of the given size.
func (r *layout) rebuild(s orderer, n, size int) {
	if r.reset(size); n > 0 {
		r.cover(n)
		build(s, r.outer, 0, n)
	}
}

// build orders the heap from start to end, from its last group back, in time linear in
// its size. Each slot of a group first comes to precede the child that it owns.
func build(s orderer, l *layer, start, end int) {
	for group := l.groupRoot(end - 1); group >= start; group = l.groupRoot(group - 1) {
		last := l.groupEnd(group, end) - 1
		if !l.hasClaims(group) {
			last = group - 1
			if l.inner == nil {
				last = group + (l.groupEnd(group, end)-group)/2 - 1 // the binary heap's last parent
			}
		}
		for i := last; i >= group; i-- {
			s.siftDown(l, i, end)
		}
		if l.inner != nil {
			build(s, l.inner, group, l.groupEnd(group, end))
		}
	}
}
