package interval

import "github.com/heaps/heaps/internal/array"

// layout is the [array.Layout] of the heap, and is [array.TwoEnded].
type layout struct{ array.BinaryLayout }

// Successors takes the side from the position of its first entry. An entry on that side bounds its
// neighbour, and the side's entries in the nodes below.
func (layout) Successors(side, n, i int, to []int) []int {
	if i&1 != side || i^1 >= n {
		return to
	}
	to = append(to, i^1)
	for node := firstBelow(i, lowSide); node < min(firstBelow(i, lowSide)+4, n); node += 2 {
		to = append(to, min(node+side, n-1))
	}
	return to
}

// Last returns the high end.
func (layout) Last(n int) int { return Last(n) }

// InOrder checks each node's interval, and that it lies within its parent's.
func (layout) InOrder(c *array.Core) bool {
	for low, n := 0, c.Len(); low < n; low += 2 {
		high := min(low+1, n-1)
		isReversed := high > low && c.Before(high, low)
		if isReversed || !isRoot(low) && (c.Before(low, above(low, lowSide)) || c.Before(above(low, highSide), high)) {
			return false
		}
	}
	return true
}
