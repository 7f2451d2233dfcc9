package depth2

import (
	"math/bits"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// With a comparator, each step finds the places first and then writes, and leaves
// a valid heap.

//go:noinline
func opsFunc[V, P any]() *array.Ops[V, P] {
	s := new(array.Ops[V, P])
	// Pop puts the last entry of the tail in place of the top one.
	s.Pop = func(engine array.Receiver[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapFunc[V, P])
		t, c, last := &h.layout, &h.Array.Core, len(h.Array.Items)-1
		if t.mode != flatTail && last <= t.tail && last >= 0 {
			c.Guard.Change(order.CallsOutFunc)
			t.refillTail(last + 1)
		}
		if t.mode == flatTail || last < 0 {
			return binary.PopFunc(&h.Array, &h.Order, &t.flat)
		}
		top := h.Array.Items[c.First]
		fillFunc(h, h.Array.Items[last], last)
		h.Array.Items[last] = sift.Entry[V, P]{}
		h.Array.Items = h.Array.Items[:last]
		return top.Value, top.Priority, true
	}
	s.Replace = func(engine array.Receiver[V, P], value V, p P) (oldValue V, oldP P, ok bool) {
		h := engine.(*heapFunc[V, P])
		if len(h.Array.Items) == 0 {
			h.Array.Ops.Push(h, value, p)
			return oldValue, oldP, false
		}
		t, c := &h.layout, &h.Array.Core
		if t.mode == flatTail {
			return binary.ReplaceFunc(&h.Array, &h.Order, &t.flat, value, p)
		}
		if n := len(h.Array.Items); n > 1 && (t.mode == sortedTail || c.First >= t.tail && t.heapEnd < n) {
			// The tail is about to move, so a refusal must come now. The top is not compared.
			version := c.Guard.Begin(order.CallsOutFunc)
			h.Order.Before(p, h.Array.Items[order.Bit(c.First == 0)].Priority)
			c.Guard.End(order.CallsOutFunc, version)
		}
		if t.mode == sortedTail {
			c.Guard.Change(order.CallsOutFunc)
			t.reverseTail(c, len(h.Array.Items))
		}
		top := h.Array.Items[c.First]
		fillFunc(h, sift.Entry[V, P]{Value: value, Priority: p}, len(h.Array.Items))
		return top.Value, top.Priority, true
	}
	s.Push = pusherFunc[V, P]()
	return s
}

func (h *heapFunc[V, P]) Rebuild() {
	if h.layout.mayBeFlat {
		h.Array.Core.First = 0
		h.layout.flatten()
		binary.RebuildFunc(h.Array.Items, h.Order, &h.layout.flat)
	} else {
		h.layout.rebuild(&h.Array.Core, h, len(h.Array.Items))
	}
}

// fillFunc puts e in place of the top entry, and leaves the first n positions a heap.
func fillFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P], n int) {
	t, c, o, items, tail := &h.layout, &h.Array.Core, h.Order, h.Array.Items[:n], h.layout.tail
	top, best, mayStay := 0, t.tailFirst(n), n == len(h.Array.Items)
	inTree, isLast := c.First < tail, c.First == n
	for !inTree && !isLast && t.heapEnd < n {
		// Not past the second level: the first entry may have changed in place.
		slot, version := t.heapEnd-tail, c.Guard.Begin(order.CallsOutFunc)
		to := sift.FindUpFunc(o, items[tail:], slot, sift.Right(0), items[tail+slot].Priority)
		c.Guard.Commit(order.CallsOutFunc, version)
		sift.MoveUp(items[tail:], slot, to, items[tail+slot])
		t.heapEnd++
	}
	switch version := c.Guard.Begin(order.CallsOutFunc); {
	case inTree:
		top = descendFunc(h, e, n, version)
	case isLast:
		if tail < n && (tail == 0 || o.Before(items[best].Priority, items[0].Priority)) {
			top = best
		}
		c.Guard.Commit(order.CallsOutFunc, version)
	default:
		to, first := sift.FindDownFunc(o, items[tail:], 0, e.Priority, mayStay), e.Priority
		if to > 0 {
			first = items[tail+sift.Ancestor(to, 1)].Priority
		}
		if tail > 0 && o.Before(first, items[0].Priority) {
			top = tail
		}
		c.Guard.Commit(order.CallsOutFunc, version)
		sift.MoveDown(items[tail:], 0, to, e)
	}
	c.First, t.heapEnd = top, min(t.heapEnd, n)
}

// descendFunc puts e in place of the tree's top, moves it down to its place, and
// returns the new Top. Each group on the way is refilled from the child that its
// top owned.
func descendFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P], n int, version uint64) (top int) {
	t, g, o, items, k := &h.layout, &h.Array.Core.Guard, h.Order, h.Array.Items, h.layout.Arity()
	if t.tail > t.prefetcher.Cached {
		prefetchGroups(t, items)
	}
	var stops [bits.UintSize]uint16 // where each group's new entry belongs
	level, first := 0, e.Priority
	for start := 0; ; level++ {
		child, refill := t.child(start)
		p := e.Priority
		if refill = refill && o.Before(items[child].Priority, p); refill {
			p = items[child].Priority
		}
		// An entry from a child is often the best again, and so is a replacement.
		to := sift.FindDownFunc(o, items[start:start+k], 0, p, refill || n == len(items))
		g.Verify(version)
		if stops[level] = uint16(to); level == 0 {
			if first = p; to > 0 {
				first = items[sift.Ancestor(to, 1)].Priority
			}
		}
		if start = child; !refill {
			break
		}
	}
	if best := t.tailFirst(n); t.tail < n && o.Before(items[best].Priority, first) {
		top = best
	}
	g.Commit(order.CallsOutFunc, version)
	start := 0
	for i, to := range stops[:level+1] {
		child, _ := t.child(start)
		mover := e
		if i < level {
			mover = items[child]
		}
		sift.MoveDown(items[start:start+k], 0, int(to), mover)
		if start < len(t.claims) {
			sift.MoveDown(t.claims[start:start+k], 0, int(to), t.claims[start])
		}
		start = child
	}
	return top
}
