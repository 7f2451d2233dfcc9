package layered

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

// pusherFunc returns Push for a comparator, as the function literal that [array.Ops] calls for.
//
//go:noinline
func pusherFunc[V, P any]() func(array.Engine[V, P], V, P) {
	return func(engine array.Engine[V, P], value V, p P) {
		h := engine.(*heapFunc[V, P])
		lay, g, n := &h.layout, &h.Array.Core.Guard, len(h.Array.Items)
		if n >= lay.covered || n >= cap(h.Array.Items) {
			if lay.arityRisesAt(n + 1) {
				h.Leads(p) // if the comparator panics on p, nothing has moved yet, and an iteration goes on
			}
			lay.prepare(&h.Array.Core, h)
		}
		g.Interrupt() // this operation overwrites the path of any that is under way
		version := g.Begin(order.CallsOutFunc)
		h.version = version
		lay.begin(n)
		_, steps := insertFunc(h, lay.outer, n, 0, p)
		g.Commit(order.CallsOutFunc, version)
		h.Array.Items = h.Array.Items[:n+1]
		finishFunc(h, steps, sift.Entry[V, P]{Value: value, Priority: p})
	}
}

// pusherOrdered returns Push for an ordered type. It gives the same result as a call of
// insertOrdered, with two shortcuts. A push starts in the last group of every layer, and those
// groups have no claims, so it sifts up the innermost one with no recursion. Most pushes end there.
// Those that do not can often follow the spine.
//
//go:noinline
func pusherOrdered[V any, P cmp.Ordered]() func(array.Engine[V, P], V, P) {
	return func(engine array.Engine[V, P], value V, p P) {
		h := engine.(*heapOrdered[V, P])
		lay, n, e := &h.layout, len(h.Array.Items), sift.Entry[V, P]{Value: value, Priority: p}
		if n >= lay.covered || n >= cap(h.Array.Items) {
			lay.prepare(&h.Array.Core, h)
		}
		h.Array.Core.Guard.Change(order.CallsOutOrdered)
		h.Array.Items = h.Array.Items[:n+1]
		items, hole := h.Array.Items, n
		for root := lay.base.groupRoot(n); hole > root; {
			parent := root + sift.Parent(hole-root)
			if !h.Order.Before(p, items[parent].Priority) {
				items[hole] = e
				return
			}
			items[hole], hole = items[parent], parent
		}
		if n < lay.spineEnd {
			for _, owner := range lay.spine {
				if !h.Order.Before(p, items[owner].Priority) {
					break
				}
				items[hole], hole = items[owner], owner
			}
			items[hole] = e
			return
		}
		if hole, _ = insertAtDepth2Ordered(h, lay.base, hole, 0, p); hole > 0 && lay.base.isHeapRoot(hole) {
			lay.begin(hole)
			hole, _ = insertOrdered(h, lay.outer, hole, 0, p)
		}
		if h.Array.Items[hole] = e; hole == 0 {
			lay.noteSpine(n)
		}
	}
}
