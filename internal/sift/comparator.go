package sift

import "github.com/heaps/heaps/internal/order"

// FindDownFunc returns the slot at or below slot where p belongs. It does not look at the entry in
// slot itself. Most entries belong near the leaves, so it follows the first of each two children
// all the way down, and then backs up. That takes about one comparison a level. If mayStay is true,
// it first checks whether p stays where it is, which takes two comparisons.
func FindDownFunc[V, P any](o order.Func[P], heap []Entry[V, P], slot int, p P, mayStay bool) int {
	if mayStay && Right(slot) < len(heap) {
		right := Right(slot)
		child := o.Pick(right, heap[right-1].Priority, heap[right].Priority) - 1
		if !o.Before(heap[child].Priority, p) {
			return slot
		}
		slot = child
	}
	origin, right := slot, Right(slot)
	for near := heap[:min(len(heap), NearSlots)]; uint(right) < uint(len(near)); {
		right = 2 * o.Pick(right, near[right-1].Priority, near[right].Priority)
	}
	for uint(right) < uint(len(heap)) {
		if o.Before(heap[right].Priority, heap[right-1].Priority) {
			right = Right(right)
		} else {
			right = Right(right - 1)
		}
	}
	if slot = Parent(right); right == len(heap) {
		slot = right - 1
	}
	for slot > origin && o.Before(p, heap[slot].Priority) {
		slot = Parent(slot)
	}
	return slot
}
