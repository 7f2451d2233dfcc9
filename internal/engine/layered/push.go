package layered

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/sift"
)

func (h *heapFunc[V, P]) Push(p P) int {
	lay, n := &h.layout, len(h.Items)
	if n >= lay.covered || n >= cap(h.Items) {
		if lay.arityRisesAt(n + 1) {
			array.Vet(&h.BaseFunc, p)
		}
		lay.prepare(&h.Core, h.Rebuild)
	}
	lay.begin(n)
	hole, steps := insertFunc(h, h.Order, lay.outer, n, 0, p)
	h.Items = h.Items[:n+1]
	finishFunc(h, lay.outer, steps)
	h.Items[hole].Priority = p
	return hole
}

// Push, for an ordered type, gives the same result as a call of insertOrdered, with two shortcuts.
// A push starts in the last group of every layer, and those groups have no claims, so it sifts up
// the innermost one with no recursion. Most pushes end there. Those that do not can often follow
// the spine.
func (h *heapOrdered[V, P]) Push(p P) (hole int) {
	inline.Method(func() {
		lay, n := &h.layout, len(h.Items)
		if n >= lay.covered || n >= cap(h.Items) {
			lay.prepare(&h.Core, h.Rebuild)
		}
		h.Items = h.Items[:n+1]
		items := h.Items
		hole = n
		for root := lay.base.groupRoot(n); hole > root; {
			parent := root + sift.Parent(hole-root)
			if !h.Order.Before(p, items[parent].Priority) {
				items[hole].Priority = p
				return
			}
			items[hole] = items[parent]
			hole = parent
		}
		if n < lay.spineEnd {
			for _, owner := range lay.spine {
				if !h.Order.Before(p, items[owner].Priority) {
					break
				}
				items[hole] = items[owner]
				hole = owner
			}
			items[hole].Priority = p
			return
		}
		hole, _ = insertOrdered(h, h.Order, lay.base, hole, 0, p)
		if hole > 0 && lay.base.isHeapRoot(hole) {
			lay.begin(hole)
			hole, _ = insertOrdered(h, h.Order, lay.outer, hole, 0, p)
		}
		h.Items[hole].Priority = p
		if hole == 0 {
			lay.noteSpine(n)
		}
	})
	return hole
}
