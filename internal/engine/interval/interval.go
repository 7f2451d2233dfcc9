// Package interval is the interval heap (van Leeuwen and Wood, 1993). It is a binary
// tree whose node i holds a low entry at position 2i and a high one at 2i+1:
//
//	          [1 9]
//	     [2 7]     [3 8]
//	[4 5]     [6]
//
// Each node's interval lies within its parent's. So the low side is a heap with the
// least first, and the high side one with the greatest first. A last node with one
// entry belongs to both sides. A side is 0 or 1, and is its order's Flip.
//
// Each end is an [array.Engine], and the two share one array.
package interval

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// The two sides.
const (
	lowSide  = order.First
	highSide = order.Last
)

// HighEnd returns the same array as h, as a heap that pops from the high side.
func HighEnd[V, P any](h array.Heap[V, P]) array.Heap[V, P] {
	return h.Engine.(interface{ highEnd() array.Heap[V, P] }).highEnd()
}

// Last returns the position of the greatest entry, among n > 0.
func Last[I ~int](n I) I { return endOf(I(highSide), n) }

// endOf returns the position of a side's first entry, among n > 0.
func endOf[I ~int](side, n I) I { return min(side, n-1) }

// nearEntries is how far a search goes with no branch. Further down, loads miss the
// cache, and a predicted branch starts the next one early.
const nearEntries = 1 << 15

// isRoot reports whether a position is in the top node.
func isRoot[I ~int](position I) bool { return position < 2 }

// above returns the position on a side of the parent node, or a negative one.
func above[I ~int](position, side I) I { return (position>>1-1)&^1 | side }

// firstBelow returns the position on a side of the left child node. That of the
// right one is two further on.
func firstBelow[I ~int](position, side I) I { return position>>1<<2 + 2 + side }

// partner returns the position that bounds a leaf's entry from the other side: its
// neighbour in the node, or for a lone entry among n, the parent's.
func partner[I ~int](position, side, n I) I {
	if position^1 < n {
		return position ^ 1
	}
	return above(position, 1-side)
}

// holeUp moves a hole up a side, and the entries on its way down.
func holeUp[E any](items []E, side, from, to int) {
	for ; from > to; from = above(from, side) {
		items[from] = items[above(from, side)]
	}
}

// holeDown moves a hole from the top node down a side, and the entries on its way up.
func holeDown[E any](items []E, side, to int) {
	node, hole := to/2, side
	for level := range sift.Log2(node + 1) {
		next := min(2*sift.Ancestor(node, level+1)+side, to) // a last node may have one entry
		items[hole] = items[next]
		hole = next
	}
}
