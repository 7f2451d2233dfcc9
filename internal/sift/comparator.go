package sift

import "github.com/heaps/heaps/internal/order"

// FindDownFunc returns the slot at or below slot where p belongs. It does not look at the entry in
// slot itself. Most entries belong near the leaves, so it follows the first of each two children
// all the way down, and then backs up. That takes about one comparison a level.
//
// It first checks whether p stays where it is, if mayStay is true, or if the two children tie. The
// priorities are then probably all equal, and the search ends after two comparisons.
func FindDownFunc[V, P any](o order.Func[P], heap []Entry[V, P], slot int, p P, mayStay bool) int {
	origin, right := slot, Right(slot)
	if right < len(heap) {
		picked, tie := o.PickOrTie(right, heap[right-1].Priority, heap[right].Priority)
		if mayStay || tie {
			if !o.Before(heap[picked-1].Priority, p) {
				return slot
			}
			origin = picked - 1
		}
		right = 2 * picked
	}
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
	slot = Parent(right)
	if right == len(heap) {
		slot = right - 1
	}
	for slot > origin && o.Before(p, heap[slot].Priority) {
		slot = Parent(slot)
	}
	return slot
}
