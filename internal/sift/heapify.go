package sift

import (
	"cmp"

	"github.com/heaps/heaps/internal/order"
)

// HeapifyOrdered orders heap in O(n), bottom up (Floyd). mayStay says to check first whether each
// entry stays where it is. That is much faster if most do, and a little slower on entries in random
// order.
func HeapifyOrdered[V any, P cmp.Ordered](o order.Ordered[P], heap []Entry[V, P], mayStay bool) {
	sinkEach(o, heap, 0, Parent(len(heap)-1), mayStay)
}

// bulkJoin is how many entries repay joining in bulk. A sift up for each takes fewer steps, but
// ends in a branch that cannot be predicted.
const bulkJoin = 12

// JoinOrdered makes a binary heap of all of heap. Its first inHeap entries are one already, and no
// entry precedes the root, which stays where it is.
//
// Many entries join in bulk: their parents sift down, then those parents' parents, and so on. If
// only the root is in the heap, that is Floyd's method.
func JoinOrdered[V any, P cmp.Ordered](o order.Ordered[P], heap []Entry[V, P], inHeap int) {
	if len(heap)-inHeap < bulkJoin {
		for slot := inHeap; slot < len(heap); slot++ {
			MoveUp(heap, slot, FindUpOrdered(o, heap, slot, 0, heap[slot].Priority), heap[slot])
		}
		return
	}
	for low, high := Parent(inHeap), Parent(len(heap)-1); high > 0; {
		sinkEach(o, heap, max(low, 1), high, false)
		low, high = Parent(low), min(Parent(high), low-1)
	}
}

// sinkEach sifts down the entry in each slot from high to low, with the loop that [DownOrdered]
// explains.
func sinkEach[V any, P cmp.Ordered](o order.Ordered[P], heap []Entry[V, P], low, high int, mayStay bool) {
	for root := high; root >= low; root-- {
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
			next := heap[picked-1].Priority
			heap[hole] = heap[picked-1]
			right = 2 * picked
			hole = Choose(o.Pick(0, e.Priority, next), picked-1, hole)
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

// SinkRootFunc sifts down the entry at the root of heap.
func SinkRootFunc[V, P any](o order.Func[P], heap []Entry[V, P]) {
	MoveDown(heap, 0, FindDownFunc(o, heap, 0, heap[0].Priority, false), heap[0])
}

// SinkRootOrdered is [SinkRootFunc] for an ordered type.
func SinkRootOrdered[V any, P cmp.Ordered](o order.Ordered[P], heap []Entry[V, P]) {
	e := heap[0]
	hole, _ := DownOrdered(o, heap, e.Priority)
	heap[hole] = e
}
