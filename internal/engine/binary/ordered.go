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

// Push sifts up two levels for each branch. The last level takes no branch, and stands for:
//
//	if p precedes the parent {
//		heap[hole], hole = parent's entry, parent
//	}
func (h *heapOrdered[V, P]) Push(p P) (hole int) {
	inline.Method(func() {
		if len(h.Items) == cap(h.Items) {
			h.Core.MakeRoom(1)
		}
		hole = len(h.Items)
		h.Items = h.Items[:hole+1]
		o, heap := h.Order, h.Items
		for i, n := uint(hole), uint(len(heap)); 2 < i && i < n; i = uint(hole) {
			parent, grandparent := (i-1)>>1, (i-3)>>2
			above := heap[grandparent].Priority
			if !o.Before(p, above) {
				break
			}
			heap[i] = heap[parent]
			heap[parent].Value = heap[grandparent].Value
			heap[parent].Priority = above
			hole = int(grandparent)
		}
		if hole > 0 {
			parent := sift.Parent(hole)
			above := heap[parent].Priority
			heap[hole] = heap[parent]
			hole = sift.Choose(o.Pick(0, above, p), parent, hole)
		}
		heap[hole].Priority = p
	})
	return hole
}

func (h *heapOrdered[V, P]) Pop() {
	inline.Method(func() {
		heap, last := h.Items, len(h.Items)-1
		h.Items = h.Items[:last]
		hole := siftDown(h, heap[last].Priority)
		heap[hole] = heap[last]
		heap[last] = sift.Entry[V, P]{}
	})
}

func (h *heapOrdered[V, P]) Replace(p P) (hole int) {
	hole = siftDown(h, p)
	h.Items[hole].Priority = p
	return hole
}

func (h *heapOrdered[V, P]) Rebuild() { sift.HeapifyOrdered(h.Order, h.Items, true) }

// siftDown moves a hole from the root to where p belongs, and returns it.
func siftDown[V any, P cmp.Ordered](h *heapOrdered[V, P], p P) (hole int) {
	inline.Inner(func() {
		if len(h.Items) > h.layout.prefetcher.Cached {
			hole = siftDownFar(h, p)
		} else {
			hole, _ = sift.DownOrdered(h.Order, h.Items, p)
		}
	})
	return hole
}

// siftDownFar is siftDown for a heap that is too large for the cache. Past the part that stays
// there, a predicted branch starts the next load early.
func siftDownFar[V any, P cmp.Ordered](h *heapOrdered[V, P], p P) int {
	o, heap := h.Order, h.Items
	// Two cases gain nothing from branches. If the first two entries tie, there are probably many
	// ties, and sifts then keep to paths that are in cache. If p stays first, it needs no path at
	// all.
	second := heap[o.Pick(2, heap[1].Priority, heap[2].Priority)-1].Priority
	if !o.Before(heap[0].Priority, second) || !o.Before(second, p) {
		hole, slot := sift.DownOrdered(o, heap, p)
		prefetchPaths(h, slot)
		return hole
	}
	// The near part is a full tree. If the hole reaches its last level, it goes on from there.
	hole, slot := sift.DownOrdered(o, heap[:min(len(heap), sift.NearSlots-1)], p)
	if hole != slot {
		return hole
	}
	for sift.Left(slot) < len(heap) {
		slot = sift.Left(slot)
		if slot+1 < len(heap) && o.Before(heap[slot+1].Priority, heap[slot].Priority) {
			slot++
		}
		next := heap[slot].Priority
		heap[hole] = heap[slot]
		hole = sift.Choose(o.Pick(0, p, next), slot, hole)
	}
	prefetchPaths(h, slot)
	return hole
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
