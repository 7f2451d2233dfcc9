package depth2

import (
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../../cmd/gen the push at depth 2

// pusherFunc returns Push, as the function literal that [array.Ops] calls for. A push appends to
// the tail. It compares with the tail's first entry, and only if it precedes that, with the tree's.
//
//go:noinline
func pusherFunc[V, P any]() func(array.Engine[V, P], V, P) {
	return func(engine array.Engine[V, P], value V, p P) {
		h := engine.(*heapFunc[V, P])
		l, c, n := &h.layout, &h.Array.Core, len(h.Array.Items)
		if n >= l.pushLimit || n >= cap(h.Array.Items) {
			if pushed := prepareTailFunc(h, value, p); pushed {
				return
			}
		}
		if order.CallsOutFunc && l.mode == flatTail {
			l.countLevels(n, binary.PushFunc(&h.Array, &h.Order, &l.flat, value, p))
			return
		}
		e, items, tail := sift.Entry[V, P]{Value: value, Priority: p}, h.Array.Items[:n+1], l.tailStart
		version := c.Guard.Begin(order.CallsOutFunc)
		switch {
		case l.mode == sortedTail:
			if h.Order.Before(items[n-1].Priority, p) {
				// e breaks the order. The tail turns lazy, and e is its one entry in no order.
				c.Guard.Commit(order.CallsOutFunc, version)
				h.Array.Items, items[n] = items, e
				l.reverseTail(c, n)
				return
			}
			// e is the tail's new first, and the tail stays sorted.
			first := n
			if c.First < tail && !h.Order.Before(p, items[0].Priority) {
				first = 0
			}
			c.Guard.Commit(order.CallsOutFunc, version)
			c.First = first
		case h.Order.Before(p, items[tail].Priority):
			// e is the lazy tail's new first. The entry that it displaces goes to the end.
			isFirst := c.First == tail || h.Order.Before(p, items[0].Priority)
			if c.Guard.Commit(order.CallsOutFunc, version); isFirst {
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

// prepareTailFunc makes room for an entry, in the array and in the tail. If the tail is then empty,
// there is nothing in it to compare with, so this also pushes the entry, and reports that it has.
func prepareTailFunc[V, P any](h *heapFunc[V, P], value V, p P) (pushed bool) {
	l, c, n := &h.layout, &h.Array.Core, len(h.Array.Items)
	if l.pushLimit = checkNextPush; n == cap(h.Array.Items) {
		c.MakeRoom(1)
	}
	if order.CallsOutFunc && (n >= l.fullAt() || l.wantsGroups(n)) {
		h.Leads(p) // if the comparator panics on p, nothing has moved yet, and an iteration goes on
		c.Rearrange(func() {
			if l.mode == flatTail {
				l.rebuild(c, h, n)
			} else {
				attachFunc(h)
			}
		})
	}
	if !order.CallsOutFunc && n >= l.fullAt() {
		attachFunc(h)
	}
	if n > l.tailStart || l.mode == flatTail {
		l.pushLimit = l.fullAt()
		return false
	}
	version := c.Guard.Begin(order.CallsOutFunc)
	isFirst := n == 0 || h.Order.Before(p, h.Array.Items[0].Priority)
	if c.Guard.Commit(order.CallsOutFunc, version); isFirst {
		c.First = n
	}
	l.mode = sortedTail // as any single entry is
	l.pushLimit = l.fullAt()
	h.Array.Items = h.Array.Items[:n+1]
	h.Array.Items[n] = sift.Entry[V, P]{Value: value, Priority: p}
	return true
}

// attachFunc moves groups from a full tail into the tree. The entries of a new leaf climb, its
// first entry first, until one stays where it is. All the others then follow the leaf's owner too.
func attachFunc[V, P any](h *heapFunc[V, P]) {
	l, items, k := &h.layout, h.Array.Items, h.layout.Arity()
	if l.mode == sortedTail {
		// The new leaf is sorted backward, so its entries climb from its end. Those that stay are a
		// binary heap once reversed, and the owners that came down are then pushed onto that.
		leaf, stayed := l.addGroup(), k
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
	for l.tailStart+k <= len(items) {
		// Entries that each arrived as the last to leave, as timers do, are a binary heap already.
		group, inOrder := items[l.tailStart:][:k], 1
		for inOrder < len(group) && !h.Order.Before(group[inOrder].Priority, group[inOrder-1].Priority) {
			inOrder++
		}
		if inOrder < k {
			sift.HeapifyFunc(h.Order, group, false)
		}
		for leaf, climbs := l.addGroup(), 0; climbs < k && climbFunc(h, leaf, leaf); climbs++ {
			sift.DownFunc(h.Order, group, group[0])
		}
	}
	h.Array.Core.First = 0
	if l.tailStart < len(items) { // a tail that was sorted can be of any length
		sift.HeapifyFunc(h.Order, items[l.tailStart:], false)
		if l.heapEnd = len(items); h.Order.Before(items[l.tailStart].Priority, items[0].Priority) {
			h.Array.Core.First = l.tailStart
		}
	}
}

// climbFunc is the paper's INSERT, for the entry at a position in a new leaf. If the entry precedes
// the leaf's owner, the two trade places, and the entry sifts up the owner's group with the owner's
// claim. If it reaches that group's root, it does the same again. It reports whether it left the
// leaf.
func climbFunc[V, P any](h *heapFunc[V, P], leaf, position int) (moved bool) {
	l, o, items, k := &h.layout, h.Order, h.Array.Items, h.layout.Arity()
	for root, e := leaf, items[position]; root > 0; position = root {
		parent, owner := l.owner(root)
		group, claims := items[parent:][:k], l.claims[parent:][:k]
		if !o.Before(e.Priority, group[owner].Priority) {
			break
		}
		to := sift.FindUpFunc(o, group, owner, 0, e.Priority)
		items[position], moved = group[owner], true
		sift.MoveUp(group, owner, to, e)
		sift.MoveUp(claims, owner, to, claims[owner])
		if root = parent; to > 0 {
			break
		}
	}
	return moved
}
