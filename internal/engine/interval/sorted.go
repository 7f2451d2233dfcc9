package interval

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/sift"
)

// Sorted yields the positions in order from a side. A change to the heap ends the loop.
// An entry on that side bounds its neighbour, and the side's entries in the nodes below.
func Sorted(c *array.Core, side int, yield func(int) bool) {
	n := c.Len()
	if n == 0 {
		return
	}
	before := c.Before
	if side == High {
		before = func(i, j int) bool { return c.Before(j, i) }
	}
	sift.BestFirst(&c.Guard, End(side, n), before, func(i int, to []int) []int {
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
