package interval

import "github.com/heaps/heaps/internal/array"

// rebuild orders any entries in O(n), from the last node back.
func rebuild(c *array.Core, orderer array.Orderer) {
	n := c.Len()
	for low := n&^1 - 2; low >= 0; low -= 2 {
		if orderer.Before(low+1, low) {
			c.Swap(low, low+1)
		}
		sink(c, Low, low, n, orderer.Before)
		sink(c, High, low+1, n, func(i, j int) bool { return orderer.Before(j, i) })
	}
}

// sink moves the entry at i down its side, whose order is before. Where it passes its
// neighbour in a node, the neighbour goes on in its stead.
func sink(c *array.Core, side, i, n int, before func(i, j int) bool) {
	for left := firstBelow(i, side); left-side < n; left = firstBelow(i, side) {
		child := min(left, n-1)
		if right := min(left+2, n-1); left+2-side < n && before(right, child) {
			child = right
		}
		if !before(child, i) {
			return
		}
		c.Swap(i, child)
		if i = child; i^1 < n && before(i^1, i) {
			c.Swap(i, i^1)
		}
	}
}

// layout is the [array.Layout] of the heap. An entry has two bounds, so its successors
// serve to check the order, and not to walk in it.
type layout struct{ array.BinaryLayout }

func (layout) Successors(_, n, i int, to []int) []int {
	if i&1 == High || i == n-1 {
		if !isRoot(i) {
			to = append(to, above(i, High))
		}
		return to
	}
	to = append(to, i+1)
	for child := firstBelow(i, Low); child < min(firstBelow(i, Low)+4, n); child += 2 {
		to = append(to, child)
	}
	return to
}
