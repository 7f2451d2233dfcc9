package depth2

import (
	"slices"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../../cmd/gen the push at depth 2

// Push appends to the tail. It handles the two common cases itself, with one comparison each:
//
//   - The tail is sorted and holds the heap's first entry, which does not precede the new one.
//   - The tail is lazy, and the new entry does not precede the tail's first.
func (h *heapFunc[V, P]) Push(value V, p P) {
	inline.Method(func() {
		l, c, n := &h.layout, &h.Core, len(h.Items)
		if order.CallsOutFunc && l.staysFlat(n) {
			l.countLevels(n, binary.PushFunc(&h.BaseFunc, &l.flat, value, p))
			return
		}
		e := sift.Entry[V, P]{Value: value, Priority: p}
		if n >= l.pushLimit || n >= cap(h.Items) {
			prepareAndPushFunc(h, e)
			return
		}
		version := guard.Begin(&c.Guard)
		o := guard.Admit(&c.Guard, h.Order)
		items, first := h.Items[:n+1], c.First
		if l.mode == sortedTail {
			leadsTail := !o.Before(items[n-1].Priority, p)
			if !leadsTail || first < l.tailStart {
				finishPushFunc(h, o, e, leadsTail, version)
				return
			}
			first = n
		} else if o.Before(p, items[l.tailStart].Priority) {
			finishPushFunc(h, o, e, true, version)
			return
		}
		guard.Commit(&c.Guard, version)
		c.First = first
		h.Items = h.Items[:n+1]
		items[n] = e
	})
}

// finishPushFunc is the rest of a push that is not one of the two common cases. leadsTail says that
// e is the tail's new first entry.
func finishPushFunc[V, P any](h *heapFunc[V, P], o order.Func[P], e sift.Entry[V, P], leadsTail bool, version guard.Version) {
	l, c, n := &h.layout, &h.Core, len(h.Items)
	leadsHeap := leadsTail && (c.First >= l.tailStart || o.Before(e.Priority, h.Items[0].Priority))
	guard.Commit(&c.Guard, version)
	h.Items = h.Items[:n+1]
	h.Items[n] = e
	switch {
	case n == l.tailStart:
		l.mode = sortedTail // as any single entry is
	case l.mode == sortedTail && !leadsTail:
		l.reverseTail(c, n) // the tail turns lazy, and e is its one entry in no order
	case l.mode == lazyTail && leadsTail:
		h.Items[n], h.Items[l.tailStart] = h.Items[l.tailStart], e
	}
	if leadsHeap {
		c.First = l.tailFirst(n + 1)
	}
}

// prepareAndPushFunc makes room for e, in the array and in the tail, and then pushes it.
func prepareAndPushFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P]) {
	l, c, n := &h.layout, &h.Core, len(h.Items)
	if n == cap(h.Items) {
		c.MakeRoom(1)
	}
	l.pushLimit = checkNextPush // in case the comparator panics
	if order.CallsOutFunc && n >= l.fullAt() {
		array.Vet(&h.BaseFunc, e.Priority)
		c.Rearrange(func() {
			if l.mode == flatTail {
				formGroupsFunc(h)
			} else {
				attachFunc(h)
			}
		}, h.Rebuild)
	}
	if !order.CallsOutFunc && n >= l.fullAt() {
		attachFunc(h)
	}
	version := guard.Begin(&c.Guard)
	o := guard.Admit(&c.Guard, h.Order)
	leadsTail := n == l.tailStart || // a tail that has entries is asked what Push would ask it
		l.mode == sortedTail && !o.Before(h.Items[n-1].Priority, e.Priority) ||
		l.mode == lazyTail && o.Before(e.Priority, h.Items[l.tailStart].Priority)
	finishPushFunc(h, o, e, leadsTail, version)
	l.pushLimit = l.fullAt()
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
			sift.DownFunc(h.Order, group, group[0])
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
