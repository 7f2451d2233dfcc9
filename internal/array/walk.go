package array

import (
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/marks"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// All yields every position. A change to the heap stops the iteration. It compiles into its caller,
// so that the body of the user's loop is the only call for each entry.
func All[F ~func(int) bool](c *Core, yield F) {
	inline.Call(func() {
		if n := c.Len(); n > 0 {
			changes := c.Guard.Changes()
			for i := 0; i < n && yield(i) && c.Guard.Changes() == changes; {
				i++
			}
		}
	})
}

// Delete removes the entries at the positions that match, and counts them. Nothing moves until
// match has seen them all. It compiles into its caller, as [marks.Pick] does.
func Delete[V, P any](h *Heap[V, P], match func(int) bool) (deleted int) {
	inline.Second(func() {
		if n := h.Core.Len(); n > 0 {
			var marked marks.Set
			marks.Pick(&marked, &h.Core.Guard, 0, n, n, match)
			deleted = h.Core.Remove(marked, h.Engine.Rebuild)
		}
	})
	return deleted
}

// Sorted yields the entries in order from an end, which must be that of h's engine. It
// writes nothing to h. A change to the heap stops the iteration.
func Sorted[V, P any](h Heap[V, P], end order.End, yield func(V, P) bool) {
	if h.Core.Len() == 0 {
		return
	}
	walked := h.Core.walk(end, func(i int) bool {
		value, p, _ := h.Engine.At(i)
		return yield(value, p)
	})
	if walked != nil {
		changes, rest := h.Core.Guard.Changes(), h.Engine.Clone()
		rest.Core.Remove(walked, rest.Engine.Rebuild)
		sift.DrainCopy(&h.Core.Guard, changes, rest.Engine.Pop, yield)
	}
}

// walk is [sift.WalkInOrder] on positions. If the loop wants more than the walk's limit, it returns
// the positions that it has yielded. The caller removes exactly those from its copy, since popping
// the copy as many times might take other entries of the same priority.
func (c *Core) walk(end order.End, yield func(int) bool) (walked marks.Set) {
	n, root, before := c.Len(), c.First, c.Before
	if end == order.Last {
		root = min(1, n-1) // as in an interval heap, which is the only one with two ends
		before = func(i, j int) bool { return c.Before(j, i) }
	}
	successors := func(i int, to []int) []int { return c.Layout.Successors(root, n, i, to) }
	for _, i := range sift.WalkInOrder(&c.Guard, root, sift.WalkLimit(n), before, successors, yield) {
		walked.Add(i, n)
	}
	return walked
}
