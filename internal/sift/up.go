package sift

import "github.com/heaps/heaps/internal/order"

//go:generate go run ../cmd/gen the search of a sift up, and insertion sort

// FindUpFunc returns the slot at or above slot where p belongs. It stops at any slot up to floor.
func FindUpFunc[V, P any](o order.Func[P], heap []Entry[V, P], slot, floor int, p P) int {
	for slot > floor && o.Before(p, heap[Parent(slot)].Priority) {
		slot = Parent(slot)
	}
	return slot
}

// SortByInsertionFunc sorts a few items. items[:sorted] must be in order already. It is stable, and
// at each comparison items holds every entry once.
func SortByInsertionFunc[V, P any](o order.Func[P], items []Entry[V, P], sorted int) {
	for next := sorted; next < len(items); next++ {
		for i := next; i > 0 && o.Before(items[i].Priority, items[i-1].Priority); i-- {
			items[i], items[i-1] = items[i-1], items[i]
		}
	}
}
