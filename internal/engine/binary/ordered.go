package binary

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
)

// Comparing an ordered type cannot panic, so a hole moves as the comparisons go.

type layoutOrdered struct {
	array.BinaryLayout
	prefetcher prefetch.Prefetcher
}

func (l *layoutOrdered) Init(entrySize int) { l.prefetcher = prefetch.New(entrySize) }

// Push sifts up two levels for each branch: (i-3)>>2 is the grandparent of i. The last level takes
// no branch, and stands for:
//
//	if p precedes the parent {
//		heap[hole], hole = parent's entry, parent
//	}
func (h *heapOrdered[V, P]) Push(value V, p P) {
	inline.Method(func() {
		if len(h.Items) == cap(h.Items) {
			h.Core.MakeRoom(1)
		}
		o, hole := h.Order, len(h.Items)
		h.Core.Guard.Change()
		h.Items = h.Items[:hole+1]
		heap := h.Items
		for i, n := uint(hole), uint(len(heap)); 2 < i && i < n; i = uint(hole) {
			above := heap[(i-3)>>2]
			if !o.Before(p, above.Priority) {
				break
			}
			heap[i], heap[(i-1)>>1] = heap[(i-1)>>1], above
			hole = int((i - 3) >> 2)
		}
		if hole > 0 {
			above := heap[sift.Parent(hole)]
			heap[hole] = above
			hole = sift.Choose(o.Pick(0, above.Priority, p), sift.Parent(hole), hole)
		}
		heap[hole] = sift.Entry[V, P]{Value: value, Priority: p}
	})
}

func (h *heapOrdered[V, P]) Pop() (value V, p P, ok bool) {
	inline.Method(func() {
		heap, last := h.Items, len(h.Items)-1
		if last < 0 {
			return
		}
		h.Core.Guard.Change()
		value, p, ok = heap[0].Value, heap[0].Priority, true
		filler := heap[last]
		heap[last] = sift.Entry[V, P]{}
		h.Items = h.Items[:last]
		if last > h.layout.prefetcher.Cached {
			siftDownFar(h, filler)
		} else if last > 0 {
			sift.DownOrdered(h.Order, heap[:last], filler)
		}
	})
	return value, p, ok
}

func (h *heapOrdered[V, P]) Replace(value V, p P) (oldValue V, oldP P, ok bool) {
	inline.Method(func() {
		oldValue, oldP, ok = h.At(0)
		if !ok {
			h.Core.MakeRoom(1)
			h.Items = h.Items[:1] // a slot to replace
		}
		h.Core.Guard.Change()
		e := sift.Entry[V, P]{Value: value, Priority: p}
		if len(h.Items) > h.layout.prefetcher.Cached {
			siftDownFar(h, e)
		} else {
			sift.DownOrdered(h.Order, h.Items, e)
		}
	})
	return oldValue, oldP, ok
}

func (h *heapOrdered[V, P]) Rebuild() { sift.HeapifyOrdered(h.Order, h.Items, true) }

// siftDownFar is [sift.DownOrdered] for a heap that is too large for the cache. Past the
// part that stays there, a predicted branch starts the next load early.
func siftDownFar[V any, P cmp.Ordered](h *heapOrdered[V, P], e sift.Entry[V, P]) {
	o, heap := h.Order, h.Items
	// Two cases gain nothing from branches. If the first two entries tie, there are probably many
	// ties, and sifts then keep to paths that are in cache. If e stays first, it needs no path at
	// all.
	second := heap[o.Pick(2, heap[1].Priority, heap[2].Priority)-1].Priority
	if !o.Before(heap[0].Priority, second) || !o.Before(second, e.Priority) {
		prefetchPaths(h, sift.DownOrdered(o, heap, e))
		return
	}
	// The near part is a full tree. Whichever entry the sift leaves in its last slot goes on from
	// there.
	slot := sift.DownOrdered(o, heap[:min(len(heap), sift.NearSlots-1)], e)
	hole, e := slot, heap[slot]
	for sift.Left(slot) < len(heap) {
		slot = sift.Left(slot)
		if slot+1 < len(heap) && o.Before(heap[slot+1].Priority, heap[slot].Priority) {
			slot++
		}
		next := heap[slot]
		heap[hole] = next
		hole = sift.Choose(o.Pick(0, e.Priority, next.Priority), slot, hole)
	}
	heap[hole] = e
	prefetchPaths(h, slot)
}

// prefetchPaths runs after a sift that left the cache. Every few calls it walks, in step,
// the paths that later sifts will take; see [prefetch.Prefetcher].
func prefetchPaths[V any, P cmp.Ordered](h *heapOrdered[V, P], leaf int) {
	const branchLevel = 6
	if sift.Log2(leaf) < branchLevel {
		return
	}
	branches, due := h.layout.prefetcher.Visit(uint16(sift.Ancestor(leaf, branchLevel)))
	if !due {
		return
	}
	var slots [prefetch.Batch]int
	for i, branch := range branches {
		slots[i] = int(branch)
	}
	o, heap := h.Order, h.Items
	for range sift.Log2(len(heap)) - branchLevel {
		for i := range slots {
			if right := sift.Right(slots[i]); uint(right) < uint(len(heap)) {
				slots[i] = o.Pick(right, heap[right-1].Priority, heap[right].Priority) - 1
			}
		}
	}
}
