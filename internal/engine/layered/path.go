package layered

import (
	"github.com/heaps/heaps/internal/inline"
	"github.com/heaps/heaps/internal/order"
	"github.com/heaps/heaps/internal/sift"
)

//go:generate go run ../../cmd/gen the moves along a hole's path

// With an ordered type, entries and claims move as the hole does. A comparator may panic, so there
// the steps are only noted in the path, and all the moves are made at the end, by finishFunc. The
// result is the same, because an operation never looks at a position that the hole has left.

// precedesFunc reports whether a leaves strictly before b. It panics if the comparator has changed
// the heap, since the path and the layers may then be gone.
func precedesFunc[V, P any](h *heapFunc[V, P], a, b P) (precedes bool) {
	inline.Call(func() {
		precedes = h.Order.Before(a, b)
		if order.CallsOutFunc {
			h.Array.Core.Guard.Verify(h.version)
		}
	})
	return precedes
}

// stepFunc moves the entry at next into the hole. It returns the new hole, and the number of steps.
func stepFunc[V, P any](h *heapFunc[V, P], items []sift.Entry[V, P], hole, next, steps int) (int, int) {
	if !order.CallsOutFunc {
		items[hole] = items[next]
	}
	h.layout.path[steps+1] = next
	return next, steps + 1
}

// takeClaimsAlongFunc makes the claims at layer l follow the entries that have moved within the
// hole's group, in the steps since the hole entered it.
func takeClaimsAlongFunc[V, P any](h *heapFunc[V, P], l *layer, hole, entered, steps int) {
	inline.Call(func() {
		if !order.CallsOutFunc && l.hasClaims(hole) && steps > entered {
			l.moveClaims(h.layout.path, entered, steps)
		}
	})
}

// finishFunc puts e in the hole at the end of the path, after any moves that are still due.
func finishFunc[V, P any](h *heapFunc[V, P], steps int, e sift.Entry[V, P]) {
	items, path := h.Array.Items, h.layout.path[:steps+1]
	if order.CallsOutFunc {
		for i, next := range path[1:] {
			items[path[i]] = items[next]
		}
		h.layout.moveOuterClaims(nil, steps)
	}
	items[path[steps]] = e
}
