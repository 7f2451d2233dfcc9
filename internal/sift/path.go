// Package sift holds the moves of an array binary heap, which every array engine shares. To sift an
// entry up or down is to move it toward the root, which is slot 0, or away from it, to its place.
//
//	up.go, comparator.go   find an entry's place and write nothing, since a comparator may panic
//	path.go                then moves the entries on the way there
//	down.go                finds and moves at once, for comparisons that cannot panic
//	heapify.go             orders many entries at once, in either way
//	positions.go           works on positions alone, for Sorted and for rebuilds
package sift

import "math/bits"

// An Entry is a value and the priority that ranks it. A heap of bare elements
// has an empty V, which takes no room because it comes first.
type Entry[V, P any] struct {
	Value    V
	Priority P
}

// Parent returns the slot above slot.
func Parent[I ~int](slot I) I { return (slot - 1) >> 1 }

// Left returns the first slot below slot.
func Left[I ~int](slot I) I { return 2*slot + 1 }

// Right returns the second slot below slot. It is even.
func Right[I ~int](slot I) I { return 2*slot + 2 }

// Log2 rounds down, and is 0 for 0.
func Log2[I ~int](n I) uint { return uint(bits.Len(uint(n|1))) - 1 }

// Ancestor returns the slot at or above slot that lies at the given level. The
// root is at level 0.
func Ancestor[I ~int](slot I, level uint) I { return (slot+1)>>(Log2(slot+1)-level) - 1 }

// Choose returns ifOne if bit is 1, and ifZero if it is 0, by a conditional move. Without the mask,
// a bit that comes from comparing floats would compile to a branch.
func Choose[I ~int](bit int, ifOne, ifZero I) I {
	if bit&1 != 0 {
		ifZero = ifOne
	}
	return ifZero
}

// HoleUp moves a hole up to its ancestor to. The entries on the way move down.
func HoleUp[E any](heap []E, from, to int) {
	for ; from > to; from = Parent(from) {
		heap[from] = heap[Parent(from)]
	}
}

// HoleDown moves a hole down to its descendant to. The entries on the way move up.
func HoleDown[E any](heap []E, from, to int) {
	for levels := bits.Len(uint(to+1)) - bits.Len(uint(from+1)); levels > 0; {
		levels--
		next := (to+1)>>(levels&63) - 1
		heap[from] = heap[next]
		from = next
	}
}

// MoveUp fills the hole at from. It puts e at the ancestor to, and those between
// move down.
func MoveUp[E any](heap []E, from, to int, e E) {
	HoleUp(heap, from, to)
	heap[to] = e
}

// MoveDown fills the hole at from. It puts e at the descendant to, and those
// between move up.
func MoveDown[E any](heap []E, from, to int, e E) {
	for ; to > from; to = Parent(to) {
		e, heap[to] = heap[to], e
	}
	heap[from] = e
}

// AppendChildren appends the children of index i in the binary heap that fills
// the indexes from start to end.
func AppendChildren(to []int, i, start, end int) []int {
	left := start + Left(i-start)
	for child := left; child < min(left+2, end); child++ {
		to = append(to, child)
	}
	return to
}

// NearSlots is how far down a search picks children with no branch. Further down, loads miss the
// cache, and a predicted branch is better, because it starts the next load early.
const NearSlots = 1 << 13
