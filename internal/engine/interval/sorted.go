package interval

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/marks"
)

// Walk is the [array.Walker] of an interval heap. An entry on a side bounds its neighbour, and the
// side's entries in the nodes below.
func Walk(c *array.Core, side int, yield func(int) bool) marks.Set {
	n := c.Len()
	before := c.Before
	if side == High {
		before = func(i, j int) bool { return c.Before(j, i) }
	}
	return c.Walk(End(side, n), before, func(i int, to []int) []int {
		if i&1 != side || i^1 >= n {
			return to
		}
		to = append(to, i^1)
		for node := firstBelow(i, Low); node < min(firstBelow(i, Low)+4, n); node += 2 {
			to = append(to, min(node+side, n-1))
		}
		return to
	}, yield)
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
