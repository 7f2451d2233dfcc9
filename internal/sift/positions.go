package sift

import (
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/pieces"
)

// These know the entries only by position, so they are compiled once for every type.

// WalkLimit is how many of n entries Sorted should take from [WalkInOrder]. A step of that walk
// costs as much as four or five pops, so a longer loop goes on by popping a private copy of the
// heap. By then it has yielded enough to pay for the copy, in time and in memory. The least
// limit is among the thresholds in internal/suite/helper_variants_test.go.
func WalkLimit(n int) int { return 8 + n/128 }

// WalkInOrder yields up to limit nodes of a heap-ordered tree, in order. It looks only at the
// successors of the nodes yielded so far. A change to the heap ends it, whether the loop or the
// comparator made it. If only the limit has ended it, it returns the nodes that it has yielded.
func WalkInOrder(g *guard.Guard, root, limit int, before func(i, j int) bool, successors func(i int, to []int) []int, yield func(int) bool) []int {
	buffer := [16]int{root}
	changes, frontier, walked := g.Changes(), buffer[:1:8], buffer[8:8] // frontier is a binary heap
	unchanged := func() bool { return g.Changes() == changes }
	precedes := func(i, j int) bool { return unchanged() && before(frontier[i], frontier[j]) }
	for len(frontier) > 0 && unchanged() && yield(frontier[0]) && unchanged() {
		walked = pieces.Append(walked, frontier[0])
		if len(walked) == limit {
			return walked
		}
		first, last := frontier[0], len(frontier)-1
		MoveDown(frontier, 0, FindDown(0, last, 0, last, precedes), frontier[last])
		if !unchanged() {
			break
		}
		frontier = successors(first, frontier[:last])
		if len(frontier) > 2*last {
			for slot := Parent(len(frontier) - 1); slot >= 0; slot-- {
				MoveDown(frontier, slot, FindDown(0, len(frontier), slot, slot, precedes), frontier[slot])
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
	return nil
}

// DrainCopy goes on from where [WalkInOrder] has reached its limit. It yields what pop takes from a
// copy of the heap, until the original, which g guards, changes.
func DrainCopy[V, P any](g *guard.Guard, changes int64, pop func() (V, P, bool), yield func(V, P) bool) {
	for g.Changes() == changes {
		v, p, ok := pop()
		if !ok || g.Changes() != changes || !yield(v, p) {
			return
		}
	}
}

// FindDown returns the slot at or below slot where the element at position mover
// belongs, in the binary heap of n slots that starts at position start. It is
// [FindDownFunc] on positions.
func FindDown(start, n, slot, mover int, before func(i, j int) bool) int {
	origin := slot
	for child := Left(slot); child < n; child = Left(slot) {
		if child+1 < n {
			child += order.Bit(before(start+child+1, start+child))
		}
		if slot == origin && !before(start+child, mover) {
			return origin
		}
		slot = child
	}
	for slot > Right(origin) && !before(start+slot, mover) {
		slot = Parent(slot)
	}
	return slot
}
