package binary

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/prefetch"
	"github.com/heaps/heaps/internal/sift"
)

// Comparing an ordered type cannot panic, so a hole moves as the comparisons go.

type heapOrdered[V any, P cmp.Ordered] struct {
	array.BaseOrdered[V, P]
	layout orderedLayout
}

type orderedLayout struct {
	array.BinaryLayout
	prefetcher prefetch.Prefetcher
}

// NewOrdered returns the array of an empty heap.
func NewOrdered[V any, P cmp.Ordered](o order.Ordered[P]) *array.Array[V, P] {
	h := new(heapOrdered[V, P])
	h.Order = o
	array.Bind(&h.Array, h, &h.layout, order.CallsOutOrdered)
	h.layout.prefetcher = prefetch.New(h.Array.Core.EntrySize())
	h.Array.Ops, h.Array.Engine = array.SharedOps(h, opsOrdered[V, P]), h
	return &h.Array
}

func (h *heapOrdered[V, P]) Clone() array.Heap[V, P] {
	c := *h
	array.Bind(&c.Array, &c, &c.layout, order.CallsOutOrdered)
	c.Array.Core.Detach()
	c.Array.Engine = &c
	return array.HeapOf(&c.Array)
}

//go:noinline
func opsOrdered[V any, P cmp.Ordered]() *array.Ops[V, P] {
	ops := new(array.Ops[V, P])
	// Push sifts up two levels for each branch: (i-3)>>2 is the grandparent of i. The last level
	// takes no branch, and stands for: if p precedes the parent { heap[hole], hole = parent's
	// entry, parent }.
	ops.Push = func(engine array.Engine[V, P], value V, p P) {
		h := engine.(*heapOrdered[V, P])
		o, hole := h.Order, len(h.Array.Items)
		if hole >= cap(h.Array.Items) {
			h.Array.Core.MakeRoom(1)
			h.Array.Ops.Push(h, value, p) // starting again is a little faster than going on
			return
		}
		h.Array.Core.Guard.Change(order.CallsOutOrdered)
		h.Array.Items = h.Array.Items[:hole+1]
		heap := h.Array.Items
		for i, n := uint(hole), uint(len(heap)); 2 < i && i < n; i = uint(hole) {
			above := heap[(i-3)>>2]
			if !o.Before(p, above.Priority) {
				break
			}
			heap[i], heap[(i-1)>>1], hole = heap[(i-1)>>1], above, int((i-3)>>2)
		}
		if hole > 0 {
			above := heap[sift.Parent(hole)]
			heap[hole] = above
			hole = sift.Choose(o.Pick(0, above.Priority, p), sift.Parent(hole), hole)
		}
		heap[hole] = sift.Entry[V, P]{Value: value, Priority: p}
	}
	ops.Pop = func(engine array.Engine[V, P]) (value V, p P, ok bool) {
		h := engine.(*heapOrdered[V, P])
		heap, last := h.Array.Items, len(h.Array.Items)-1
		if last < 0 {
			return value, p, false
		}
		h.Array.Core.Guard.Change(order.CallsOutOrdered)
		first, filler := heap[0], heap[last]
		heap[last] = sift.Entry[V, P]{}
		h.Array.Items = h.Array.Items[:last]
		if last > h.layout.prefetcher.Cached {
			siftDownFar(h, filler)
		} else if last > 0 {
			sift.DownOrdered(h.Order, heap[:last], filler)
		}
		return first.Value, first.Priority, true
	}
	ops.Replace = func(engine array.Engine[V, P], value V, p P) (oldValue V, oldP P, ok bool) {
		h := engine.(*heapOrdered[V, P])
		if len(h.Array.Items) == 0 {
			h.Array.Ops.Push(h, value, p)
			return oldValue, oldP, false
		}
		first := h.Array.Items[0]
		h.Array.Core.Guard.Change(order.CallsOutOrdered)
		if e := (sift.Entry[V, P]{Value: value, Priority: p}); len(h.Array.Items) > h.layout.prefetcher.Cached {
			siftDownFar(h, e)
		} else {
			sift.DownOrdered(h.Order, h.Array.Items, e)
		}
		return first.Value, first.Priority, true
	}
	return ops
}

func (h *heapOrdered[V, P]) Rebuild() { sift.HeapifyOrdered(h.Order, h.Array.Items, true) }

// siftDownFar is [sift.DownOrdered] for a heap that is too large for the cache. Past the
// part that stays there, a predicted branch starts the next load early.
func siftDownFar[V any, P cmp.Ordered](h *heapOrdered[V, P], e sift.Entry[V, P]) {
	o, heap := h.Order, h.Array.Items
	// Two cases gain nothing from branches. If the first two entries tie, there are probably many
	// ties, and sifts then keep to paths that are in cache. If e stays first, it needs no path at
	// all.
	second := heap[o.Pick(2, heap[1].Priority, heap[2].Priority)-1].Priority
	if !o.Before(heap[0].Priority, second) || !o.Before(second, e.Priority) {
		prefetchPaths(h, sift.DownOrdered(o, heap, e))
		return
	}
	slot, hole := 0, 0
	for right, near := sift.Right(0), heap[:min(len(heap), sift.NearSlots)]; uint(right) < uint(len(near)); {
		picked := o.Pick(right, near[right-1].Priority, near[right].Priority)
		slot, right = picked-1, 2*picked
		next := near[slot]
		heap[hole] = next
		hole = sift.Choose(o.Pick(0, e.Priority, next.Priority), slot, hole)
	}
	for sift.Left(slot) < len(heap) {
		if slot = sift.Left(slot); slot+1 < len(heap) && o.Before(heap[slot+1].Priority, heap[slot].Priority) {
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
	branches, due := h.layout.prefetcher.Visit(uint32(sift.Ancestor(leaf, branchLevel)))
	if !due {
		return
	}
	var slots [prefetch.Batch]int
	for i, branch := range branches {
		slots[i] = int(branch)
	}
	o, heap := h.Order, h.Array.Items
	for range sift.Log2(len(heap)) - branchLevel {
		for i := range slots {
			if right := sift.Right(slots[i]); uint(right) < uint(len(heap)) {
				slots[i] = o.Pick(right, heap[right-1].Priority, heap[right].Priority) - 1
			}
		}
	}
}
