package interval

import (
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the interval heap's rebuild

// Rebuild orders any entries in O(n), from the last node back. It only swaps, so the array holds
// each entry once at every comparison. Pick puts the two entries of a node in order with no branch,
// which stands for: if the second precedes the first, swap them.
func (h *endFunc[V, P]) Rebuild() {
	items, low, high := h.Items, h.Order, h.Order
	high.Flip = highSide
	for node := len(items)&^1 - 2; node >= 0; node -= 2 {
		first := low.Pick(node, items[node].Priority, items[node+1].Priority)
		items[node], items[node+1] = items[first], items[first^1]
		if firstBelow(node, lowSide) < len(items) {
			siftDownFunc(low, items, node)
			siftDownFunc(high, items, node+1)
		}
	}
}

// siftDownFunc moves the entry at i down o's side. Where it passes its neighbour in a node, the
// neighbour goes on in its stead.
func siftDownFunc[V, P any](o order.Func[P], items []sift.Entry[V, P], i int) {
	side, last := o.Flip, len(items)-1
	for left := firstBelow(i, side); left-side <= last; left = firstBelow(i, side) {
		// A last node may have one entry, or no sibling.
		child := min(left, last)
		if left+2-side <= last {
			right := min(left+2, last)
			child += (right - child) * o.Pick(0, items[child].Priority, items[right].Priority)
		}
		if !o.Before(items[child].Priority, items[i].Priority) {
			return
		}
		items[i], items[child] = items[child], items[i]
		i = child
		if i^1 <= last {
			first := i ^ o.Pick(0, items[i].Priority, items[i^1].Priority)
			items[i], items[i^1] = items[first], items[first^1]
		}
	}
}
