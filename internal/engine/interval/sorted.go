package interval

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/sift"
)

// Sorted yields the entries in order from a side. It writes nothing to h. A change to the heap
// stops the iteration.
func Sorted[V, P any](h *array.Heap[V, P], side int, yield func(V, P) bool) {
	if h.Core.Len() == 0 {
		return
	}
	a := h.Array
	walked := walk(h.Core, side, func(i int) bool { return yield(a.Items[i].Value, a.Items[i].Priority) })
	if walked != nil {
		changes, rest := h.Core.Guard.Changes(), h.Engine.Clone()
		rest.Core.Remove(walked)
		sift.DrainCopy(&h.Core.Guard, changes, Engine(rest.Array, side).Pop, yield)
	}
}

// walk is [array.Core.Walk] from a side. An entry on that side bounds its neighbour, and the side's
// entries in the nodes below.
func walk(c *array.Core, side int, yield func(int) bool) guard.Marks {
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
