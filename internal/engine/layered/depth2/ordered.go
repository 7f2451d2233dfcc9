package depth2

import (
	"cmp"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/sift"
)

// Pop and Replace for ordered types. Comparing those cannot panic, so entries move as the
// comparisons go. Both take out the first entry, which leaves a hole, and sift another entry down
// from there: the last of the array for a Pop, and the new one for a Replace.

func (h *heapOrdered[V, P]) Pop() (value V, p P, ok bool) {
	inline.Method(func() {
		l, items, last := &h.layout, h.Items, len(h.Items)-1
		if last < 0 {
			return
		}
		if last <= l.tailStart {
			l.refillTail(last + 1)
		}
		first, filler := items[h.Core.First], items[last]
		value, p, ok = first.Value, first.Priority, true
		items[last] = sift.Entry[V, P]{}
		h.Items = h.Items[:last]
		l.heapEnd = min(l.heapEnd, last)
		fillOrdered(h, filler)
	})
	return value, p, ok
}

func (h *heapOrdered[V, P]) Replace(value V, p P) (oldValue V, oldP P, ok bool) {
	inline.Method(func() {
		oldValue, oldP, ok = h.At(h.Core.First)
		if !ok {
			prepareAndPushOrdered(h, sift.Entry[V, P]{Value: value, Priority: p})
			return
		}
		if h.layout.mode == sortedTail {
			h.layout.reverseTail(&h.Core, len(h.Items))
		}
		fillOrdered(h, sift.Entry[V, P]{Value: value, Priority: p})
	})
	return oldValue, oldP, ok
}

// fillOrdered puts e in the hole that the first entry has left, and finds the new first.
func fillOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], e sift.Entry[V, P]) {
	inline.Call(func() {
		l, c := &h.layout, &h.Core
		items, n := h.Items, len(h.Items)
		c.Guard.Change()
		switch {
		case c.First < l.tailStart:
			fillTreeOrdered(h, e)
		case c.First == n: // it was last, as in a sorted tail, and has left no hole
		case l.heapEnd == n:
			sift.DownOrdered(h.Order, items[l.tailStart:], e)
		default:
			fillLazyTailOrdered(h, e)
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

func (h *heapOrdered[V, P]) Rebuild() { formGroupsOrdered(h) }

// fillLazyTailOrdered puts e in place of the first entry of a lazy tail, and makes all of the tail
// a binary heap: from scratch if most of it is in no order, and otherwise by a push for each such
// entry.
func fillLazyTailOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], e sift.Entry[V, P]) {
	tail, inHeap := h.Items[h.layout.tailStart:], h.layout.heapEnd-h.layout.tailStart
	h.layout.heapEnd = len(h.Items)
	if 2*inHeap < len(tail) {
		tail[0] = e
		sift.HeapifyOrdered(h.Order, tail, false)
		return
	}
	sift.DownOrdered(h.Order, tail[:inHeap], e)
	for slot := inHeap; slot < len(tail); slot++ {
		sift.MoveUp(tail, slot, sift.FindUpOrdered(h.Order, tail, slot, 0, tail[slot].Priority), tail[slot])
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
