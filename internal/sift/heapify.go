package sift

import "github.com/heaps/heaps/internal/order"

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
