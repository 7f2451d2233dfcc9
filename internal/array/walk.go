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

// A Walker calls [Core.Walk] for one end of a heap that is not empty.
type Walker func(c *Core, end order.End, yield func(int) bool) marks.Set

// Sorted yields the entries in order from an end, which must be that of h's engine. It
// writes nothing to h. A change to the heap stops the iteration.
func Sorted[V, P any](h Heap[V, P], walk Walker, end order.End, yield func(V, P) bool) {
	if h.Core.Len() == 0 {
		return
	}
	walked := walk(h.Core, end, func(i int) bool {
		value, p, _ := h.Engine.At(i)
		return yield(value, p)
	})
	if walked != nil {
		changes, rest := h.Core.Guard.Changes(), h.Engine.Clone()
		rest.Core.Remove(walked, rest.Engine.Rebuild)
		sift.DrainCopy(&h.Core.Guard, changes, rest.Engine.Pop, yield)
	}
}

// WalkLayout is the Walker of a heap with one end, whose layout knows the way.
func WalkLayout(c *Core, _ order.End, yield func(int) bool) marks.Set {
	n := c.Len()
	successors := func(i int, to []int) []int { return c.Layout.Successors(c.First, n, i, to) }
	return c.Walk(c.First, c.Before, successors, yield)
}

// Walk is [sift.WalkInOrder] on positions. If the loop wants more than the walk's limit, it returns
// the positions that it has yielded. The caller removes exactly those from its copy, since popping
// the copy as many times might take other entries of the same priority.
func (c *Core) Walk(root int, before func(i, j int) bool, successors func(i int, to []int) []int, yield func(int) bool) (walked marks.Set) {
	n := c.Len()
	for _, i := range sift.WalkInOrder(&c.Guard, root, sift.WalkLimit(n), before, successors, yield) {
		walked.Add(i, n)
	}
	return walked
}
