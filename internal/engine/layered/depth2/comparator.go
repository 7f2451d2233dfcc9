package depth2

import (
	"math/bits"

	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// The fill for a comparator. It does what ordered.go does, which is the easier one to read. But a
// comparator may panic, so each step finds out where the entries belong before it moves any, and
// leaves a valid heap. The first entry is never compared, since it may have changed in place.

// fillFunc puts e in place of the first entry, and leaves positions 0 to n-1 a valid heap.
func fillFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P], n int) {
	l, c, g := &h.layout, &h.Core, &h.Core.Guard
	items, tail := h.Items[:n], l.tailStart
	first, tailFirst, isReplace := 0, l.tailFirst(n), n == len(h.Items)
	inTree, isLast := c.First < tail, c.First == n
	for !inTree && !isLast && l.heapEnd < n {
		// The hole is at the root of a lazy tail, so the entries that are in no order must join its
		// binary heap. They sift up no further than the root's children.
		version := guard.Begin(g)
		o := guard.Admit(g, h.Order)
		slot, joiner := l.heapEnd-tail, items[l.heapEnd]
		to := sift.FindUpFunc(o, items[tail:], slot, sift.Right(0), joiner.Priority)
		guard.Commit(g, version)
		sift.MoveUp(items[tail:], slot, to, joiner)
		l.heapEnd++
	}
	version := guard.Begin(g)
	o := guard.Admit(g, h.Order)
	switch {
	case inTree:
		first = fillTreeFunc(h, o, e, n, version)
	case isLast: // as in a sorted tail, which leaves no hole
		if tail < n && (tail == 0 || o.Before(items[tailFirst].Priority, items[0].Priority)) {
			first = tailFirst
		}
		guard.Commit(g, version)
	default:
		to, newRoot := sift.FindDownFunc(o, items[tail:], 0, e.Priority, isReplace), e.Priority
		if to > 0 {
			newRoot = items[tail+sift.Ancestor(to, 1)].Priority
		}
		if tail > 0 && o.Before(newRoot, items[0].Priority) {
			first = tail
		}
		guard.Commit(g, version)
		sift.MoveDown(items[tail:], 0, to, e)
	}
	c.First = first
	l.heapEnd = min(l.heapEnd, n)
}

// fillTreeFunc is [fillTreeOrdered] in two passes: one that compares, and one that moves. It
// returns the position of the heap's new first entry.
func fillTreeFunc[V, P any](h *heapFunc[V, P], o order.Func[P], e sift.Entry[V, P], n int, version guard.Version) (first int) {
	l, g := &h.layout, &h.Core.Guard
	items, k := h.Items, l.Arity()
	if l.tailStart > l.prefetcher.Cached {
		prefetchGroups(l, items)
	}
	var slots [bits.UintSize]uint16 // for each group on the way, where its filler belongs
	level, newRoot := 0, e.Priority
	for root := 0; ; level++ {
		child, fromChild := l.child(root)
		p := e.Priority
		fromChild = fromChild && o.Before(items[child].Priority, p)
		if fromChild {
			p = items[child].Priority
		}
		// A filler from a child often stays at the root, and so does the new entry of a Replace.
		to := sift.FindDownFunc(o, items[root:root+k], 0, p, fromChild || n == len(items))
		guard.Verify(g, version)
		slots[level] = uint16(to)
		if level == 0 {
			newRoot = p
			if to > 0 {
				newRoot = items[sift.Ancestor(to, 1)].Priority
			}
		}
		root = child
		if !fromChild {
			break
		}
	}
	if tailFirst := l.tailFirst(n); l.tailStart < n && o.Before(items[tailFirst].Priority, newRoot) {
		first = tailFirst
	}
	guard.Commit(g, version)
	root := 0
	for i, to := range slots[:level+1] {
		child, _ := l.child(root)
		filler := e
		if i < level {
			filler = items[child]
		}
		sift.MoveDown(items[root:root+k], 0, int(to), filler)
		if root < len(l.claims) {
			sift.MoveDown(l.claims[root:root+k], 0, int(to), l.claims[root])
		}
		root = child
	}
	return first
}
