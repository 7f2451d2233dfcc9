package layered

import (
	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/guard"
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/sift"
)

func (h *heapFunc[V, P]) Push(value V, p P) {
	lay, g, n := &h.layout, &h.Core.Guard, len(h.Items)
	if n >= lay.covered || n >= cap(h.Items) {
		if lay.arityRisesAt(n + 1) {
			array.Vet(&h.BaseFunc, p)
		}
		lay.prepare(&h.Core, h.Rebuild)
	}
	version := guard.Begin(g)
	o := guard.Admit(g, h.Order)
	lay.begin(n)
	_, steps := insertFunc(h, o, lay.outer, n, 0, p, version)
	guard.Commit(g, version)
	h.Items = h.Items[:n+1]
	finishFunc(h, steps, sift.Entry[V, P]{Value: value, Priority: p})
}

// Push, for an ordered type, gives the same result as a call of insertOrdered, with two shortcuts.
// A push starts in the last group of every layer, and those groups have no claims, so it sifts up
// the innermost one with no recursion. Most pushes end there. Those that do not can often follow
// the spine.
func (h *heapOrdered[V, P]) Push(value V, p P) {
	inline.Method(func() {
		lay, n, e := &h.layout, len(h.Items), sift.Entry[V, P]{Value: value, Priority: p}
		if n >= lay.covered || n >= cap(h.Items) {
			lay.prepare(&h.Core, h.Rebuild)
		}
		h.Core.Guard.Change()
		h.Items = h.Items[:n+1]
		items, hole := h.Items, n
		for root := lay.base.groupRoot(n); hole > root; {
			parent := root + sift.Parent(hole-root)
			if !h.Order.Before(p, items[parent].Priority) {
				items[hole] = e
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
			items[hole] = e
			return
		}
		hole, _ = insertOrdered(h, h.Order, lay.base, hole, 0, p)
		if hole > 0 && lay.base.isHeapRoot(hole) {
			lay.begin(hole)
			hole, _ = insertOrdered(h, h.Order, lay.outer, hole, 0, p)
		}
		h.Items[hole] = e
		if hole == 0 {
			lay.noteSpine(n)
		}
	})
}
