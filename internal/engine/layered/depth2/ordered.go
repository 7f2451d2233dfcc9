package depth2

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// Comparing an ordered type cannot panic, so a hole moves as the comparisons go.

//go:noinline
func opsOrdered[V any, P cmp.Ordered]() *array.Ops[V, P] {
	s := new(array.Ops[V, P])
	// Pop puts the last entry of the tail in place of the top one.
	s.Pop = func(engine array.Receiver[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapOrdered[V, P])
		t, c, items, last := &h.layout, &h.Array.Core, h.Array.Items, len(h.Array.Items)-1
		if last < 0 {
			return value, p, false
		}
		c.Guard.Change(order.CallsOutOrdered)
		if last <= t.tail {
			t.refillTail(last + 1)
		}
		top, filler := items[c.First], items[last]
		items[last] = sift.Entry[V, P]{}
		h.Array.Items = h.Array.Items[:last]
		t.heapEnd = min(t.heapEnd, last)
		switch {
		case c.First < t.tail:
			descendOrdered(h, filler)
		case c.First == last:
		case t.heapEnd == last:
			sift.DownOrdered(h.Order, items[t.tail:last], filler)
		default:
			orderTailOrdered(h, filler)
		}
		if c.First = 0; t.tail < last {
			if best := t.tailFirst(last); t.tail == 0 || h.Order.Before(items[best].Priority, items[0].Priority) {
				c.First = best
			}
		}
		return top.Value, top.Priority, true
	}
	s.Replace = func(engine array.Receiver[V, P], value V, p P) (oldValue V, oldP P, ok bool) {
		h := engine.(*heapOrdered[V, P])
		if len(h.Array.Items) == 0 {
			h.Array.Ops.Push(h, value, p)
			return oldValue, oldP, false
		}
		top := h.Array.Items[h.Array.Core.First]
		t, c, items := &h.layout, &h.Array.Core, h.Array.Items
		c.Guard.Change(order.CallsOutOrdered)
		if t.mode == sortedTail {
			t.reverseTail(c, len(items))
		}
		switch e := (sift.Entry[V, P]{Value: value, Priority: p}); {
		case c.First < t.tail:
			descendOrdered(h, e)
		case t.heapEnd == len(items):
			sift.DownOrdered(h.Order, items[t.tail:], e)
		default:
			orderTailOrdered(h, e)
		}
		if c.First = 0; 0 < t.tail && t.tail < len(items) && h.Order.Before(items[t.tail].Priority, items[0].Priority) {
			c.First = t.tail
		}
		return top.Value, top.Priority, true
	}
	s.Push = pusherOrdered[V, P]()
	return s
}

func (h *heapOrdered[V, P]) Rebuild() { h.layout.rebuild(&h.Array.Core, h, len(h.Array.Items)) }

// orderTailOrdered puts e in place of the first entry of a lazy tail, and makes a
// heap of all of it.
func orderTailOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], e sift.Entry[V, P]) {
	tail, heapEnd := h.Array.Items[h.layout.tail:], h.layout.heapEnd-h.layout.tail
	h.layout.heapEnd = len(h.Array.Items)
	if 2*heapEnd < len(tail) {
		tail[0] = e
		sift.HeapifyOrdered(h.Order, tail)
		return
	}
	sift.DownOrdered(h.Order, tail[:heapEnd], e)
	for slot := heapEnd; slot < len(tail); slot++ {
		sift.MoveUp(tail, slot, sift.FindUpOrdered(h.Order, tail, slot, 0, tail[slot].Priority), tail[slot])
	}
}

// descendOrdered puts e in place of the tree's top, and moves it down to its
// place. Each group on the way is refilled from the child that its top owned.
func descendOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], e sift.Entry[V, P]) {
	t, start := &h.layout, 0
	if t.tail > t.prefetcher.Cached {
		prefetchGroups(t, h.Array.Items)
	}
	for start < len(t.claims) {
		items, end := h.Array.Items, start+t.Arity()
		child, refill := t.child(start)
		if !refill || !h.Order.Before(items[child].Priority, e.Priority) {
			sift.DownWithClaimsOrdered(h.Order, items[start:end], t.claims[start:end], e)
			return
		}
		sift.DownWithClaimsOrdered(h.Order, items[start:end], t.claims[start:end], items[child])
		start = child
	}
	sift.DownOrdered(h.Order, h.Array.Items[start:start+t.Arity()], e)
}
