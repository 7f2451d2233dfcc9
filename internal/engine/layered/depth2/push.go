package depth2

import (
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../../cmd/gen

// pusherFunc appends to the tail, comparing with the tail's best and little else.
//
//go:noinline
func pusherFunc[V, P any]() func(array.Receiver[V, P], V, P) {
	return func(engine array.Receiver[V, P], value V, p P) {
		h := engine.(*heapFunc[V, P])
		t, c, n := &h.layout, &h.Array.Core, len(h.Array.Items)
		if n >= t.pushLimit || n >= cap(h.Array.Items) {
			prepareTailFunc(h, value, p)
			return
		}
		if order.CallsOutFunc && t.mode == flatTail {
			t.notePush(n, binary.PushFunc(&h.Array, &h.Order, &t.flat, value, p))
			return
		}
		e, items, tail := sift.Entry[V, P]{Value: value, Priority: p}, h.Array.Items[:n+1], t.tail
		version := c.Guard.Begin(order.CallsOutFunc)
		switch {
		case t.mode == sortedTail:
			if h.Order.Before(items[n-1].Priority, p) {
				c.Guard.Commit(order.CallsOutFunc, version)
				t.reverseTail(c, n)
				h.Array.Ops.Push(h, value, p)
				return
			}
			top := n
			if c.First < tail && !h.Order.Before(p, items[0].Priority) {
				top = 0
			}
			c.Guard.Commit(order.CallsOutFunc, version)
			c.First = top
		case h.Order.Before(p, items[tail].Priority):
			leads := c.First == tail || h.Order.Before(p, items[0].Priority)
			if c.Guard.Commit(order.CallsOutFunc, version); leads {
				c.First = tail
			}
			e, items[tail] = items[tail], e
		default:
			c.Guard.Commit(order.CallsOutFunc, version)
		}
		h.Array.Items = h.Array.Items[:n+1]
		items[n] = e
	}
}

// prepareTailFunc pushes when the tail may be full or empty, or the array must
// grow. It makes room before it places the newcomer.
func prepareTailFunc[V, P any](h *heapFunc[V, P], value V, p P) {
	t, c, n := &h.layout, &h.Array.Core, len(h.Array.Items)
	if t.pushLimit = 0; n == cap(h.Array.Items) {
		c.MakeRoom(1)
	}
	if order.CallsOutFunc && n >= t.full() {
		h.Leads(p) // a refusal must come before anything moves, or it would end a loop
		t.relieve(c, h, func() { attachFunc(h) })
	}
	if !order.CallsOutFunc && n >= t.full() {
		attachFunc(h)
	}
	if n > t.tail || t.mode == flatTail {
		t.pushLimit = t.full()
		h.Array.Ops.Push(h, value, p)
		return
	}
	// One entry is a run.
	version := c.Guard.Begin(order.CallsOutFunc)
	leads := n == 0 || h.Order.Before(p, h.Array.Items[0].Priority)
	if c.Guard.Commit(order.CallsOutFunc, version); leads {
		c.First = n
	}
	t.mode, t.pushLimit = sortedTail, n+sortedGroups*t.Arity()
	h.Array.Items = h.Array.Items[:n+1]
	h.Array.Items[n] = sift.Entry[V, P]{Value: value, Priority: p}
}

// attachFunc moves groups from a full tail into the tree. A sortedTail tail gives only
// its worst k entries, and keeps those that the next pops will want.
func attachFunc[V, P any](h *heapFunc[V, P]) {
	t, items, k := &h.layout, h.Array.Items, h.layout.Arity()
	if t.mode == sortedTail {
		// The best climb from the end of the run. What they displace is pushed onto the rest.
		leaf, stayed := t.addGroup(), k
		for stayed > 0 && climbFunc(h, leaf, leaf+stayed-1) {
			stayed--
		}
		group := items[leaf:][:k]
		slices.Reverse(group[:stayed])
		for slot := stayed; slot < k; slot++ {
			sift.MoveUp(group, slot, sift.FindUpFunc(h.Order, group, slot, 0, group[slot].Priority), group[slot])
		}
		return
	}
	for t.tail+k <= len(items) {
		group := items[t.tail:][:k]
		sift.HeapifyFunc(h.Order, group)
		for leaf, climbs := t.addGroup(), 0; climbs < k && climbFunc(h, leaf, leaf); climbs++ {
			sift.DownFunc(h.Order, group, group[0])
		}
	}
	h.Array.Core.First = 0
	if t.tail < len(items) { // what is left of a long run
		sift.HeapifyFunc(h.Order, items[t.tail:])
		if t.heapEnd = len(items); h.Before(t.tail, 0) {
			h.Array.Core.First = t.tail
		}
	}
}

// climbFunc takes the best entry of the new group at leaf, from its position. It
// trades places with the group's owner, and so on up, for as long as it precedes the
// owner. If it moved, the next best must try too, and will end lower.
func climbFunc[V, P any](h *heapFunc[V, P], leaf, position int) (moved bool) {
	t, o, items, k := &h.layout, h.Order, h.Array.Items, h.layout.Arity()
	for start, e := leaf, items[position]; start > 0; position = start {
		above, owner := t.owner(start)
		group, claims := items[above:][:k], t.claims[above:][:k]
		if !o.Before(e.Priority, group[owner].Priority) {
			break
		}
		to := sift.FindUpFunc(o, group, owner, 0, e.Priority)
		items[position], moved = group[owner], true
		sift.MoveUp(group, owner, to, e)
		sift.MoveUp(claims, owner, to, claims[owner])
		if start = above; to > 0 {
			break
		}
	}
	return moved
}
