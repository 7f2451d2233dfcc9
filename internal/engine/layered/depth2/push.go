package depth2

import (
	"slices"

	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../../cmd/gen the push at depth 2

// Push appends to the tail. It handles the two common cases itself, with one comparison each:
//
//   - The tail is sorted and holds the heap's first entry, which does not precede the new one.
//   - The tail is lazy, and the new entry does not precede the tail's first.
func (h *heapFunc[V, P]) Push(p P) (position int) {
	inline.Method(func() {
		l, c, n := &h.layout, &h.Core, len(h.Items)
		if order.CallsOutFunc && l.staysFlat(n) {
			position = binary.PushFunc(&h.BaseFunc, &l.flat, p)
			l.countLevels(n, position)
			return
		}
		if n < l.pushLimit && n < cap(h.Items) {
			items, leadsTail := h.Items[:n+1], true
			if l.mode == sortedTail {
				leadsTail = !h.Order.Before(items[n-1].Priority, p)
				if leadsTail && c.First == n-1 {
					h.Items = h.Items[:n+1]
					items[n].Priority = p
					c.First = n
					position = n
					return
				}
			} else if !h.Order.Before(p, items[l.tailStart].Priority) {
				h.Items = h.Items[:n+1]
				items[n].Priority = p
				position = n
				return
			}
			position = finishPushFunc(h, p, leadsTail)
		} else {
			position = prepareAndPushFunc(h, p)
		}
	})
	return position
}

// finishPushFunc is the rest of a push that is not one of the two common cases. leadsTail says that
// the new entry is the tail's first.
func finishPushFunc[V, P any](h *heapFunc[V, P], p P, leadsTail bool) (position int) {
	l, c, n := &h.layout, &h.Core, len(h.Items)
	leadsHeap := leadsTail && (c.First >= l.tailStart || h.Order.Before(p, h.Items[0].Priority))
	h.Items = h.Items[:n+1]
	position = n
	switch {
	case n == l.tailStart:
		l.mode = sortedTail // as any single entry is
	case l.mode == sortedTail && !leadsTail:
		l.reverseTail(c, n) // the tail turns lazy, and the new entry is its only one in no order
	case l.mode == lazyTail && leadsTail:
		position = l.tailStart
		h.Items[n] = h.Items[position]
	}
	h.Items[position].Priority = p
	if leadsHeap {
		c.First = position
	}
	return position
}

// prepareAndPushFunc makes room for an entry, in the array and in the tail, and then pushes it.
func prepareAndPushFunc[V, P any](h *heapFunc[V, P], p P) (position int) {
	l, n := &h.layout, len(h.Items)
	if n == cap(h.Items) {
		h.Core.MakeRoom(1)
	}
	l.pushLimit = checkNextPush // in case the comparator panics
	if n >= l.fullAt() {
		relieveTailFunc(h, p)
	}
	leadsTail := n == l.tailStart || // a tail that has entries is asked what Push would ask it
		l.mode == sortedTail && !h.Order.Before(h.Items[n-1].Priority, p) ||
		l.mode == lazyTail && h.Order.Before(p, h.Items[l.tailStart].Priority)
	position = finishPushFunc(h, p, leadsTail)
	l.pushLimit = l.fullAt()
	return position
}

// attachFunc moves groups from a full tail into the tree. The entries of a new leaf climb, its
// first entry first, until one stays where it is. All the others then follow the leaf's owner too.
func attachFunc[V, P any](h *heapFunc[V, P]) {
	l, items, k := &h.layout, h.Items, h.layout.Arity()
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
			sift.SinkRootFunc(h.Order, group)
		}
	}
	h.Core.First = 0
	if l.tailStart < len(items) { // a tail that was sorted can be of any length
		sift.HeapifyFunc(h.Order, items[l.tailStart:], false)
		l.heapEnd = len(items)
		if h.Order.Before(items[l.tailStart].Priority, items[0].Priority) {
			h.Core.First = l.tailStart
		}
	}
}

// climbFunc is the paper's INSERT, for the entry at a position in a new leaf. If the entry precedes
// the leaf's owner, the two trade places, and the entry sifts up the owner's group with the owner's
// claim. If it reaches that group's root, it does the same again. It reports whether it left the
// leaf.
func climbFunc[V, P any](h *heapFunc[V, P], leaf, position int) (moved bool) {
	l, o := &h.layout, h.Order
	items, k := h.Items, h.layout.Arity()
	for root, e := leaf, items[position]; root > 0; position = root {
		parent, owner := l.owner(root)
		group, claims := items[parent:][:k], l.claims[parent:][:k]
		if !o.Before(e.Priority, group[owner].Priority) {
			break
		}
		to := sift.FindUpFunc(o, group, owner, 0, e.Priority)
		items[position] = group[owner]
		moved = true
		sift.MoveUp(group, owner, to, e)
		sift.MoveUp(claims, owner, to, claims[owner])
		root = parent
		if to > 0 {
			break
		}
	}
	return moved
}
