package depth2

import (
	"math/bits"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// The steps that are written by hand for a comparator. They do what ordered.go does, which is the
// easier one to read. But a comparator may panic, so each step finds out where the entries belong
// before it moves any, and leaves a valid heap. The first entry is never compared, since it may
// have changed in place.

// fillFunc is [fillOrdered] for a comparator.
func fillFunc[V, P any](h *heapFunc[V, P], p P, n int) (position int) {
	l, c, o := &h.layout, &h.Core, h.Order
	items, tail := h.Items[:n], l.tailStart
	first, tailFirst, isReplace := 0, l.tailFirst(n), n == len(h.Items)
	inTree, isLast := c.First < tail, c.First == n
	for !inTree && !isLast && l.heapEnd < n {
		// The hole is at the root of a lazy tail, so the entries that are in no order must join its
		// binary heap. They sift up no further than the root's children.
		slot, joiner := l.heapEnd-tail, items[l.heapEnd]
		to := sift.FindUpFunc(o, items[tail:], slot, sift.Right(0), joiner.Priority)
		sift.MoveUp(items[tail:], slot, to, joiner)
		l.heapEnd++
	}
	switch {
	case inTree:
		position, first = fillTreeFunc(h, p, n)
	case isLast: // as in a sorted tail, which leaves no hole
		position = n
		if tail < n && (tail == 0 || o.Before(items[tailFirst].Priority, items[0].Priority)) {
			first = tailFirst
		}
	default:
		to, newRoot := sift.FindDownFunc(o, items[tail:], 0, p, isReplace), p
		if to > 0 {
			newRoot = items[tail+sift.Ancestor(to, 1)].Priority
		}
		if tail > 0 && o.Before(newRoot, items[0].Priority) {
			first = tail
		}
		sift.HoleDown(items[tail:], 0, to)
		position = tail + to
	}
	h.Items[position].Priority = p
	c.First = first
	l.heapEnd = min(l.heapEnd, n)
	return position
}

// fillTreeFunc is [fillTreeOrdered] in two passes: one that compares, and one that moves. It
// returns the hole, and the position of the heap's new first entry.
func fillTreeFunc[V, P any](h *heapFunc[V, P], p P, n int) (hole, first int) {
	l, o := &h.layout, h.Order
	items, k := h.Items, l.Arity()
	if l.tailStart > l.prefetcher.Cached {
		prefetchGroups(l, items)
	}
	var slots [bits.UintSize]uint16 // for each group on the way, where its filler belongs
	level, newRoot := 0, p
	for root := 0; ; level++ {
		child, fromChild := l.child(root)
		filler := p
		fromChild = fromChild && o.Before(items[child].Priority, p)
		if fromChild {
			filler = items[child].Priority
		}
		// A filler from a child often stays at the root, and so does the new entry of a Replace.
		to := sift.FindDownFunc(o, items[root:root+k], 0, filler, fromChild || n == len(items))
		slots[level] = uint16(to)
		if level == 0 {
			newRoot = filler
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
	root := 0
	for i, to := range slots[:level+1] {
		child, _ := l.child(root)
		sift.HoleDown(items[root:root+k], 0, int(to))
		hole = root + int(to)
		if i < level {
			items[hole] = items[child]
		}
		if root < len(l.claims) {
			sift.MoveDown(l.claims[root:root+k], 0, int(to), l.claims[root])
		}
		root = child
	}
	return hole, first
}

// relieveTailFunc makes room in a full tail, for an entry with priority p. That moves entries
// between its comparisons, so a panic has to rebuild the heap.
func relieveTailFunc[V, P any](h *heapFunc[V, P], p P) {
	array.Vet(&h.BaseFunc, p)
	h.Core.Rearrange(func() {
		if h.layout.mode == flatTail {
			formGroupsFunc(h)
		} else {
			attachFunc(h)
		}
	}, h.Rebuild)
}
