package layered

import (
	"cmp"

	"github.com/heaps/heaps/internal/array"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:noinline
func pusherFunc[V, P any]() func(array.Receiver[V, P], V, P) {
	return func(engine array.Receiver[V, P], value V, p P) {
		h := engine.(*heapFunc[V, P])
		r, g, n := &h.layout, &h.Array.Core.Guard, len(h.Array.Items)
		if n >= r.covered || n >= cap(h.Array.Items) {
			if r.arityRisesAt(n + 1) {
				h.Leads(p) // a refusal must come before anything moves, or it would end a loop
			}
			r.prepare(&h.Array.Core, h)
		}
		g.Interrupt() // any operation that is under way loses its path
		version := g.Begin(order.CallsOutFunc)
		h.version = version
		r.begin(n)
		_, steps := insertFunc(h, r.outer, n, 0, p)
		g.Commit(order.CallsOutFunc, version)
		h.Array.Items = h.Array.Items[:n+1]
		finishFunc(h, steps, sift.Entry[V, P]{Value: value, Priority: p})
	}
}

// pusherOrdered takes the path that insertOrdered would. A push starts in the last group of
// every layer, which has no claims to moveClaims, so it can begin at the innermost, where
// most pushes end.
//
//go:noinline
func pusherOrdered[V any, P cmp.Ordered]() func(array.Receiver[V, P], V, P) {
	return func(engine array.Receiver[V, P], value V, p P) {
		h := engine.(*heapOrdered[V, P])
		r, n, e := &h.layout, len(h.Array.Items), sift.Entry[V, P]{Value: value, Priority: p}
		if n >= r.covered || n >= cap(h.Array.Items) {
			r.prepare(&h.Array.Core, h)
		}
		h.Array.Core.Guard.Change(order.CallsOutOrdered)
		h.Array.Items = h.Array.Items[:n+1]
		items, hole := h.Array.Items, n
		for top := r.base.groupRoot(n); hole > top; {
			parent := top + sift.Parent(hole-top)
			if !h.Order.Before(p, items[parent].Priority) {
				items[hole] = e
				return
			}
			items[hole], hole = items[parent], parent
		}
		if n < r.spineEnd {
			for _, owner := range r.spine {
				if !h.Order.Before(p, items[owner].Priority) {
					break
				}
				items[hole], hole = items[owner], owner
			}
			items[hole] = e
			return
		}
		if hole, _ = insertAtDepth2Ordered(h, r.base, hole, 0, p); hole > 0 && r.base.isHeapRoot(hole) {
			r.begin(hole)
			hole, _ = insertOrdered(h, r.outer, hole, 0, p)
		}
		if h.Array.Items[hole] = e; hole == 0 {
			r.noteSpine(n)
		}
	}
}
