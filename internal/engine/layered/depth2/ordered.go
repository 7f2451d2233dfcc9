package depth2

import (
	"cmp"

	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/sift"
)

// The steps that are written by hand for ordered types. Comparing those cannot panic, so entries
// move as the comparisons go.

// fillOrdered drops the first entry, and makes a place for one with priority p. It returns the
// position, where the caller must store the value. Positions 0 to n-1 are then a valid heap.
func fillOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], p P, n int) (position int) {
	inline.Inner(func() {
		l, c, items := &h.layout, &h.Core, h.Items
		l.heapEnd = min(l.heapEnd, n)
		switch {
		case c.First < l.tailStart:
			position = fillTreeOrdered(h, p)
		case c.First == n: // it was last, as in a sorted tail, and has left no hole
			position = n
		default:
			tail := items[l.tailStart:n]
			if l.heapEnd < n {
				sift.JoinOrdered(h.Order, tail, l.heapEnd-l.tailStart)
				l.heapEnd = n
			}
			slot, _ := sift.DownOrdered(h.Order, tail, p)
			position = l.tailStart + slot
		}
		items[position].Priority = p
		c.First = 0
		if l.tailStart < n {
			first := l.tailFirst(n)
			if l.tailStart == 0 || h.Order.Before(items[first].Priority, items[0].Priority) {
				c.First = first
			}
		}
	})
	return position
}

// fillTreeOrdered is the paper's POP. It moves a hole from position 0 to where p belongs, and
// returns it. A hole at the root of a group goes down that group with its claim. It goes to the
// place for the first entry of the child that it claims, if that precedes p, and then on to the
// child. Otherwise it goes to the place for p.
func fillTreeOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], p P) int {
	l, root := &h.layout, 0
	if l.tailStart > l.prefetcher.Cached {
		prefetchGroups(l, h.Items)
	}
	for root < len(l.claims) {
		items, end := h.Items, root+l.Arity()
		child, ok := l.child(root)
		if !ok || !h.Order.Before(items[child].Priority, p) {
			slot, _ := sift.DownWithClaimsOrdered(h.Order, items[root:end], l.claims[root:end], p)
			return root + slot
		}
		slot, _ := sift.DownWithClaimsOrdered(h.Order, items[root:end], l.claims[root:end], items[child].Priority)
		items[root+slot] = items[child]
		root = child
	}
	slot, _ := sift.DownOrdered(h.Order, h.Items[root:root+l.Arity()], p)
	return root + slot
}

// relieveTailOrdered makes room in a full tail.
func relieveTailOrdered[V any, P cmp.Ordered](h *heapOrdered[V, P], _ P) { attachOrdered(h) }
