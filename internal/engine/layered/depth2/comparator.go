package depth2

import (
	"math/bits"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/engine/binary"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// Pop and Replace for a comparator. They do what ordered.go does, which is the easier one to read.
// But a comparator may panic, so each step finds out where the entries belong before it moves any,
// and leaves a valid heap. The first entry is never compared, since it may have changed in place.

func (h *heapFunc[V, P]) Pop() (value V, p P, ok bool) {
	inline.Method(func() {
		l, c, last := &h.layout, &h.Core, len(h.Items)-1
		if l.mode != flatTail && last <= l.tailStart && last >= 0 {
			c.Guard.Announce()
			c.Guard.Change()
			l.refillTail(last + 1)
		}
		if l.mode == flatTail || last < 0 {
			value, p, ok = binary.PopFunc(&h.BaseFunc, &l.flat)
			l.extraLevels = min(l.extraLevels, len(h.Items))
			return
		}
		value, p, ok = h.At(c.First)
		fillFunc(h, h.Items[last], last)
		h.Items[last] = sift.Entry[V, P]{}
		h.Items = h.Items[:last]
	})
	return value, p, ok
}

func (h *heapFunc[V, P]) Replace(value V, p P) (oldValue V, oldP P, ok bool) {
	inline.Method(func() {
		l, c, n := &h.layout, &h.Core, len(h.Items)
		if n == 0 && l.mode != flatTail {
			prepareAndPushFunc(h, sift.Entry[V, P]{Value: value, Priority: p})
			return
		}
		if l.mode == flatTail {
			oldValue, oldP, ok = binary.ReplaceFunc(&h.BaseFunc, &l.flat, value, p)
			return
		}
		if reordersTail := l.mode == sortedTail || c.First >= l.tailStart && l.heapEnd < n; reordersTail {
			array.Vet(&h.BaseFunc, p)
		}
		if l.mode == sortedTail {
			c.Guard.Announce()
			c.Guard.Change()
			l.reverseTail(c, n)
		}
		oldValue, oldP, ok = h.At(c.First)
		fillFunc(h, sift.Entry[V, P]{Value: value, Priority: p}, n)
	})
	return oldValue, oldP, ok
}

func (h *heapFunc[V, P]) Rebuild() {
	if !h.layout.mayBeFlat {
		formGroupsFunc(h)
		return
	}
	h.Core.First = 0
	h.layout.flatten()
	binary.RebuildFunc(h.Items, h.Order, &h.layout.flat)
}

// fillFunc puts e in place of the first entry, and leaves positions 0 to n-1 a valid heap.
func fillFunc[V, P any](h *heapFunc[V, P], e sift.Entry[V, P], n int) {
	l, c := &h.layout, &h.Core
	items, tail := h.Items[:n], h.layout.tailStart
	first, tailFirst, isReplace := 0, l.tailFirst(n), n == len(h.Items)
	inTree, isLast := c.First < tail, c.First == n
	for !inTree && !isLast && l.heapEnd < n {
		// The hole is at the root of a lazy tail, so the entries that are in no order must join its
		// binary heap. They sift up no further than the root's children.
		version := guard.Begin(&c.Guard)
		o := guard.Admit(&c.Guard, h.Order)
		slot := l.heapEnd - tail
		to := sift.FindUpFunc(o, items[tail:], slot, sift.Right(0), items[tail+slot].Priority)
		guard.End(&c.Guard, version)
		c.Guard.Change()
		sift.MoveUp(items[tail:], slot, to, items[tail+slot])
		l.heapEnd++
	}
	version := guard.Begin(&c.Guard)
	o := guard.Admit(&c.Guard, h.Order)
	switch {
	case inTree:
		first = fillTreeFunc(h, o, e, n, version)
	case isLast: // as in a sorted tail, which leaves no hole
		if tail < n && (tail == 0 || o.Before(items[tailFirst].Priority, items[0].Priority)) {
			first = tailFirst
		}
		guard.End(&c.Guard, version)
		c.Guard.Change()
	default:
		to, newRoot := sift.FindDownFunc(o, items[tail:], 0, e.Priority, isReplace), e.Priority
		if to > 0 {
			newRoot = items[tail+sift.Ancestor(to, 1)].Priority
		}
		if tail > 0 && o.Before(newRoot, items[0].Priority) {
			first = tail
		}
		guard.End(&c.Guard, version)
		c.Guard.Change()
		sift.MoveDown(items[tail:], 0, to, e)
	}
	c.First = first
	l.heapEnd = min(l.heapEnd, n)
}

// fillTreeFunc is [fillTreeOrdered] in two passes: one that compares, and one that moves. It
// returns the position of the heap's new first entry.
func fillTreeFunc[V, P any](h *heapFunc[V, P], o order.Func[P], e sift.Entry[V, P], n int, version guard.Version) (first int) {
	l, g := &h.layout, &h.Core.Guard
	items, k := h.Items, h.layout.Arity()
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
	guard.End(g, version)
	g.Change()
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
