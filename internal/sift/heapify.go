package sift

import (
	"cmp"

	"github.com/heaps/heaps/internal/order"
)

// HeapifyOrdered orders heap in O(n), bottom up (Floyd), with the loop that [DownOrdered]
// explains. mayStay says to check first whether each entry stays where it is. That is much faster
// if most do, and a little slower on entries in random order.
func HeapifyOrdered[V any, P cmp.Ordered](o order.Ordered[P], heap []Entry[V, P], mayStay bool) {
	for root := Parent(len(heap) - 1); root >= 0; root-- {
		e, hole, right := heap[root], root, Right(root)
		if mayStay && right < len(heap) {
			hole = o.Pick(right, heap[right-1].Priority, heap[right].Priority) - 1
			if !o.Before(heap[hole].Priority, e.Priority) {
				continue
			}
			heap[root] = heap[hole]
			right = Right(hole)
		}
		for uint(right) < uint(len(heap)) {
			picked := o.Pick(right, heap[right-1].Priority, heap[right].Priority)
			next := heap[picked-1]
			heap[hole] = next
			right = 2 * picked
			hole = Choose(o.Pick(0, e.Priority, next.Priority), picked-1, hole)
		}
		if right == len(heap) && o.Before(heap[right-1].Priority, e.Priority) {
			heap[hole] = heap[right-1]
			hole = right - 1
		}
		heap[hole] = e
	}
}

// HeapifyFunc is [HeapifyOrdered] for a comparator. At each comparison, heap holds every entry
// once.
func HeapifyFunc[V, P any](o order.Func[P], heap []Entry[V, P], mayStay bool) {
	for root := Parent(len(heap) - 1); root >= 0; root-- {
		MoveDown(heap, root, FindDownFunc(o, heap, root, heap[root].Priority, mayStay), heap[root])
	}
}

// DownFunc puts e in place of the root of heap, and sifts it down.
func DownFunc[V, P any](o order.Func[P], heap []Entry[V, P], e Entry[V, P]) {
	MoveDown(heap, 0, FindDownFunc(o, heap, 0, e.Priority, false), e)
}
