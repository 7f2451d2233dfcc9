package depth2

import (
	"cmp"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// The fill for ordered types. Comparing those cannot panic, so entries move as the comparisons go.

// fillOrdered puts e in place of the first entry, and leaves positions 0 to n-1 a valid heap.
func fillOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], e sift.Entry[V, P], n int) {
	inline.Call(func() {
		l, c, items := &h.layout, &h.Core, h.Items
		c.Guard.Change()
		l.heapEnd = min(l.heapEnd, n)
		switch {
		case c.First < l.tailStart:
			fillTreeOrdered(h, e)
		case c.First == n: // it was last, as in a sorted tail, and has left no hole
		case l.heapEnd == n:
			sift.DownOrdered(h.Order, items[l.tailStart:n], e)
		default:
			fillLazyTailOrdered(h.Order, items[l.tailStart:n], l.heapEnd-l.tailStart, e)
			l.heapEnd = n
		}
		c.First = 0
		if l.tailStart < n {
			first := l.tailFirst(n)
			if l.tailStart == 0 || h.Order.Before(items[first].Priority, items[0].Priority) {
				c.First = first
			}
		}
	})
}

// fillLazyTailOrdered puts e in place of the first entry of a lazy tail, of which so many entries
// are in a binary heap. It makes all of the tail one: from scratch if most of it is in no order,
// and otherwise by a push for each such entry.
func fillLazyTailOrdered[V any, P cmp.Ordered](o order.Ordered[P], tail []sift.Entry[V, P], inHeap int, e sift.Entry[V, P]) {
	if 2*inHeap < len(tail) {
		tail[0] = e
		sift.HeapifyOrdered(o, tail, false)
		return
	}
	sift.DownOrdered(o, tail[:inHeap], e)
	for slot := inHeap; slot < len(tail); slot++ {
		sift.MoveUp(tail, slot, sift.FindUpOrdered(o, tail, slot, 0, tail[slot].Priority), tail[slot])
	}
}

// fillTreeOrdered is the paper's POP. It puts e in place of the entry at position 0. A hole at the
// root of a group is filled by e, or by the first entry of the child that the hole's claim names,
// if that precedes e. The filler sifts down the group with the claim, and may leave a hole in the
// child.
func fillTreeOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], e sift.Entry[V, P]) {
	l, root := &h.layout, 0
	if l.tailStart > l.prefetcher.Cached {
		prefetchGroups(l, h.Items)
	}
	for root < len(l.claims) {
		items, end := h.Items, root+l.Arity()
		child, ok := l.child(root)
		if !ok || !h.Order.Before(items[child].Priority, e.Priority) {
			sift.DownWithClaimsOrdered(h.Order, items[root:end], l.claims[root:end], e)
			return
		}
		sift.DownWithClaimsOrdered(h.Order, items[root:end], l.claims[root:end], items[child])
		root = child
	}
	sift.DownOrdered(h.Order, h.Items[root:root+l.Arity()], e)
}
