package sift

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
)

// These know the entries only by position, so they are compiled once for every type.

// BestFirst yields the nodes of a heap-ordered tree in order. It looks only at the
// successors of the nodes yielded so far. A change to the heap ends it, whether
// the loop or the comparator made it.
func BestFirst(g *guard.Guard, root int, before func(i, j int) bool, successors func(i int, to []int) []int, yield func(int) bool) {
	changes, frontier := g.Changes(), []int{root} // a binary heap
	unchanged := func() bool { return g.Changes() == changes }
	precedes := func(i, j int) bool { return unchanged() && before(frontier[i], frontier[j]) }
	for len(frontier) > 0 && unchanged() && yield(frontier[0]) {
		first, last := frontier[0], len(frontier)-1
		if MoveDown(frontier, 0, SinkTo(0, last, 0, last, precedes), frontier[last]); !unchanged() {
			return
		}
		if frontier = successors(first, frontier[:last]); len(frontier) > 2*last {
			for slot := Parent(len(frontier) - 1); slot >= 0; slot-- {
				MoveDown(frontier, slot, SinkTo(0, len(frontier), slot, slot, precedes), frontier[slot])
			}
			continue
		}
		for slot := last; slot < len(frontier); slot++ {
			to := slot
			for to > 0 && precedes(slot, Parent(to)) {
				to = Parent(to)
			}
			MoveUp(frontier, slot, to, frontier[slot])
		}
	}
}

// SinkTo returns the slot at or below slot where the element at position mover
// belongs, in the binary heap of n slots that starts at position start. It is
// [SinkToFunc] on positions.
func SinkTo(start, n, slot, mover int, before func(i, j int) bool) int {
	top := slot
	for child := Left(slot); child < n; child = Left(slot) {
		if child+1 < n {
			child += order.Bit(before(start+child+1, start+child))
		}
		if slot == top && !before(start+child, mover) {
			return top
		}
		slot = child
	}
	for slot > Right(top) && !before(start+slot, mover) {
		slot = Parent(slot)
	}
	return slot
}
