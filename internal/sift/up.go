package sift

import "github.com/heaps/heaps/internal/order"

//go:generate go run ../cmd/gen the search of a sift up

// FindUpFunc returns the slot at or above slot where p belongs. It stops at any slot up to floor.
func FindUpFunc[V, P any](o order.Func[P], heap []Entry[V, P], slot, floor int, p P) int {
	for slot > floor && o.Before(p, heap[Parent(slot)].Priority) {
		slot = Parent(slot)
	}
	return slot
}
