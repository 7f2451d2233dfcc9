package sift

import "github.com/heaps/heaps/internal/order"

// FindDownFunc returns the slot at or below slot where p belongs, and does not look
// at slot itself. Most entries belong near the leaves, so it follows the better
// children all the way down and then backs up: about one comparison a level. If p
// mayStay where it is, that is found out first, in two comparisons.
func FindDownFunc[V, P any](o order.Func[P], heap []Entry[V, P], slot int, p P, mayStay bool) int {
	if mayStay && Right(slot) < len(heap) {
		right := Right(slot)
		child := o.Pick(right, heap[right-1].Priority, heap[right].Priority) - 1
		if !o.Before(heap[child].Priority, p) {
			return slot
		}
		slot = child
	}
	top, right := slot, Right(slot)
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
	for slot > top && o.Before(p, heap[slot].Priority) {
		slot = Parent(slot)
	}
	return slot
}
