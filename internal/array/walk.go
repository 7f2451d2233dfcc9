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
	inline.Inner(func() {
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
func Delete[F ~func(int) bool](h *Untyped, match F) (deleted int) {
	inline.Middle(func() {
		c := h.Core
		if n := c.Len(); n > 0 {
			var marked marks.Set
			marks.Pick(&marked, &c.Guard, 0, n, n, match)
			deleted = c.Remove(marked, h.engine.Rebuild)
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
		e := &h.Array.Items[i]
		return yield(e.Value, e.Priority)
	})
	if walked == nil {
		return
	}
	changes, rest := h.Core.Guard.Changes(), h.Engine.Clone()
	rest.Core.Remove(walked, rest.Engine.Rebuild)
	pop := func() (value V, p P, ok bool) {
		if n := len(rest.Array.Items); n > 0 {
			value, p, ok = rest.Array.At(rest.Core.end(end, n))
			rest.Engine.Pop()
		}
		return value, p, ok
	}
	sift.DrainCopy(&h.Core.Guard, changes, pop, yield)
}

// end returns the position of the entry at an end, among n > 0.
func (c *Core) end(end order.End, n int) int {
	if end == order.Last {
		return c.Layout.(TwoEnded).Last(n)
	}
	return c.First
}

// walk is [sift.WalkInOrder] on positions. If the loop wants more than the walk's limit, it returns
// the positions that it has yielded. The caller removes exactly those from its copy, since popping
// the copy as many times might take other entries of the same priority.
func (c *Core) walk(end order.End, yield func(int) bool) (walked marks.Set) {
	n := c.Len()
	root, before := c.end(end, n), c.Before
	if end == order.Last {
		before = func(i, j int) bool { return c.Before(j, i) }
	}
	successors := func(i int, to []int) []int { return c.Layout.Successors(root, n, i, to) }
	for _, i := range sift.WalkInOrder(&c.Guard, root, sift.WalkLimit(n), before, successors, yield) {
		walked.Add(i, n)
	}
	return walked
}
